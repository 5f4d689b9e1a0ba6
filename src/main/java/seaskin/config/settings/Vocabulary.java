package seaskin.config.settings;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import seaskin.BadInputException;
import seaskin.text.Spelling;

/** The names of groups and keys that seaskin or NEMO has, and advice on those that neither has. */
final class Vocabulary {
  private final List<Key<?>> keys;
  private final Set<String> groupsRead = new LinkedHashSet<>();

  Vocabulary(List<Key<?>> keys) {
    this.keys = keys;
    for (Key<?> key : keys) {
      groupsRead.add(key.group());
    }
  }

  boolean reads(String group) {
    return groupsRead.contains(group);
  }

  boolean isNemoGroup(String group) {
    return NemoNames.groups().contains(group);
  }

  @Nullable Key<?> find(String group, String name) {
    return Iterables.find(keys, key -> key.group().equals(group) && key.answersTo(name), null);
  }

  @Nullable Key<?> inAnyGroup(String name) {
    return Iterables.find(keys, key -> key.answersTo(name), null);
  }

  Optional<String> nearestGroupRead(String group) {
    // Nearly every group starts with "nam", so those letters are no sign of likeness.
    Map<String, String> byStem = new LinkedHashMap<>();
    for (String known : groupsRead) {
      byStem.put(group.startsWith("nam") ? known.substring(3) : known, known);
    }
    String stem = group.startsWith("nam") ? group.substring(3) : group;
    return Spelling.nearest(stem, byStem.keySet()).map(byStem::get);
  }

  /** Refuses a key that seaskin does not read, unless NEMO may have it in this group. */
  void requireNemoKey(String group, String name, String place) {
    if (!reads(group) && !isNemoGroup(group)) {
      Key<?> key = inAnyGroup(name);
      Optional<String> meant = key == null ? nearestGroupRead(group) : Optional.of(key.group());
      String fix =
          meant.isPresent()
              ? "Did you mean " + meant.get() + "?"
              : "seaskin reads " + String.join(", ", groupsRead) + ".";
      throw new BadInputException(place + ": there is no group " + group + ". " + fix);
    }
    Set<String> nemoKeys = NemoNames.keys(group);
    boolean unlisted = !reads(group) && nemoKeys.isEmpty();
    if (!unlisted && !nemoKeys.contains(name.toLowerCase(Locale.ROOT))) {
      throw new BadInputException(
          place + ": &" + group + " has no key " + name + ". " + advice(group, name));
    }
  }

  private String advice(String group, String name) {
    Key<?> elsewhere = inAnyGroup(name);
    if (elsewhere != null) {
      return "It belongs in &" + elsewhere.group() + ".";
    }
    List<String> ours = new ArrayList<>();
    List<String> everywhere = new ArrayList<>();
    for (Key<?> key : keys) {
      everywhere.add(key.name());
      if (key.group().equals(group)) {
        ours.add(key.name());
      }
    }
    List<String> here = new ArrayList<>(ours);
    here.addAll(NemoNames.keys(group));
    Optional<String> near = Spelling.nearest(name, here);
    if (near.isPresent()) {
      return "Did you mean " + near.get() + "?";
    }
    for (String other : NemoNames.groups()) {
      if (NemoNames.keys(other).contains(name.toLowerCase(Locale.ROOT))) {
        return "It belongs in &" + other + ".";
      }
    }
    Optional<Key<?>> far = Spelling.nearest(name, everywhere).map(this::inAnyGroup);
    if (far.isPresent()) {
      return "Did you mean " + far.get().name() + " in &" + far.get().group() + "?";
    }
    return ours.isEmpty()
        ? "Remove it."
        : "Remove it, or use one of " + String.join(", ", ours) + ".";
  }
}
