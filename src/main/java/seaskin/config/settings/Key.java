package seaskin.config.settings;

import java.util.List;

/**
 * A namelist key that seaskin reads. Each is a constant of a holder class listed in {@code Keys}.
 */
public final class Key<T> {
  private final String group;
  private final String name;
  private final KeyType<T> kind;
  private final T defaultValue;
  private final String unit;
  private final KeyRange range;
  private final String description;
  private final List<String> aliases;

  private Key(
      String group,
      String name,
      KeyType<T> kind,
      T defaultValue,
      String unit,
      KeyRange range,
      String description,
      List<String> aliases) {
    this.group = group;
    this.name = name;
    this.kind = kind;
    this.defaultValue = defaultValue;
    this.unit = unit;
    this.range = range;
    this.description = description;
    this.aliases = aliases;
  }

  public static Key<Double> real(
      String group, String name, double value, String unit, KeyRange range, String description) {
    return new Key<>(group, name, new KeyType.Real(), value, unit, range, description, List.of());
  }

  public static Key<Integer> integer(
      String group, String name, int value, String unit, KeyRange range, String description) {
    return new Key<>(group, name, new KeyType.Whole(), value, unit, range, description, List.of());
  }

  public static Key<List<Double>> reals(
      String group,
      String name,
      List<Double> value,
      String unit,
      KeyRange range,
      String description) {
    return new Key<>(group, name, new RealList(), value, unit, range, description, List.of());
  }

  public static Key<Boolean> logical(String group, String name, boolean value, String description) {
    return new Key<>(
        group, name, new KeyType.Logical(), value, "", KeyRange.ANY, description, List.of());
  }

  public static Key<String> text(String group, String name, String value, String description) {
    return choice(group, name, value, List.of(), description);
  }

  /** The choices are in lower case, and so is the value however it was written. */
  public static Key<String> choice(
      String group, String name, String value, List<String> choices, String description) {
    return new Key<>(
        group, name, new KeyType.Text(choices), value, "", KeyRange.ANY, description, List.of());
  }

  /** Returns this key with the names that older versions of NEMO gave it. */
  public Key<T> formerly(String... names) {
    return new Key<>(group, name, kind, defaultValue, unit, range, description, List.of(names));
  }

  /** The group's name, in lower case. */
  public String group() {
    return group;
  }

  /** The name in NEMO's letter case. */
  public String name() {
    return name;
  }

  /** The value when nothing sets the key. */
  public T defaultValue() {
    return defaultValue;
  }

  /** The unit; empty for a pure number, a logical or a text. */
  public String unit() {
    return unit;
  }

  /** One line on what the key does. */
  public String description() {
    return description;
  }

  KeyType<T> kind() {
    return kind;
  }

  public KeyRange range() {
    return range;
  }

  List<String> aliases() {
    return aliases;
  }

  boolean answersTo(String word) {
    for (String alias : aliases) {
      if (alias.equalsIgnoreCase(word)) {
        return true;
      }
    }
    return name.equalsIgnoreCase(word);
  }

  /** Returns {@code group.name}, as {@code --set} takes it. */
  @Override
  public String toString() {
    return group + "." + name;
  }
}
