package seaskin.config.settings;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A namelist key that seaskin reads.
 *
 * @param group in lower case
 * @param name in NEMO's letter case
 * @param aliases the names that older versions of NEMO gave it
 * @param unit empty for a pure number, a logical or a text
 */
public record Key<T>(
    String group,
    String name,
    List<String> aliases,
    KeyType<T> kind,
    T defaultValue,
    String unit,
    KeyRange range,
    String description) {
  /** Whether {@code --set} takes an unquoted value as it stands. */
  boolean isText() {
    return defaultValue instanceof String;
  }

  boolean answersTo(String word) {
    return name.equalsIgnoreCase(word) || aliases.stream().anyMatch(word::equalsIgnoreCase);
  }

  // A record's own hashing is slow to start, and each key exists once.
  @Override
  public int hashCode() {
    return name.hashCode();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Key<?> key && name.equals(key.name) && group.equals(key.group);
  }

  /** Returns {@code group.name}, as {@code --set} takes it. */
  @Override
  public String toString() {
    return group + "." + name;
  }
}
