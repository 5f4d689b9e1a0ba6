package seaskin.config.settings;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import seaskin.BadInputException;
import seaskin.config.namelist.Namelist;
import seaskin.config.namelist.Namelist.Entry;
import seaskin.config.namelist.Namelist.Group;
import seaskin.config.namelist.Namelist.Value;
import seaskin.config.namelist.NamelistCursor;
import seaskin.config.namelist.NamelistParser;
import seaskin.text.Numbers;
import seaskin.text.TextFiles;

/** Applies namelists and assignments to settings, and keeps account of what it passes over. */
final class SettingsReader {
  private static final int LARGEST_FILE_MEBIBYTES = 2;
  private static final int NAMES_SHOWN = 3;
  private static final int DOUBTS_SHOWN = 10;

  private final Map<Key<?>, Setting<?>> settings;
  final UnreadKeys unread = new UnreadKeys();
  private final Vocabulary vocabulary;
  private final Set<String> doubts = new LinkedHashSet<>();
  private final Set<String> passedGroups = new LinkedHashSet<>();
  private final Set<String> passedKeys = new LinkedHashSet<>();
  private final Set<String> passedAssignments = new LinkedHashSet<>();

  /** The map holds every key, and is changed in place. */
  SettingsReader(Map<Key<?>, Setting<?>> settings) {
    this.settings = settings;
    this.vocabulary = new Vocabulary(List.copyOf(settings.keySet()));
  }

  void readFile(Path file) {
    Namelist namelist =
        NamelistParser.parse(TextFiles.read(file, LARGEST_FILE_MEBIBYTES), file.toString());
    if (namelist.groups().isEmpty()) {
      doubts.add(file + " holds no namelist group, so it sets nothing.");
    }
    Set<Key<?>> assigned = new HashSet<>();
    for (Group group : namelist.groups()) {
      if (vocabulary.reads(group.name())) {
        for (Entry entry : group.entries()) {
          readEntry(group.name(), entry, assigned);
        }
      } else {
        passOver(group);
      }
    }
    for (Entry stray : namelist.strays()) {
      Key<?> key = vocabulary.inAnyGroup(stray.name());
      if (key != null) {
        doubts.add(
            stray.place()
                + ": "
                + stray.name()
                + " is outside every group, so it is not read. Put it between &"
                + key.group()
                + " and its /.");
      }
    }
  }

  private void readEntry(String group, Entry entry, Set<Key<?>> assignedInFile) {
    Key<?> key = vocabulary.find(group, entry.name());
    if (key == null) {
      checkForLostKey(group, entry);
      if (!entry.name().isEmpty()) {
        vocabulary.requireNemoKey(group, entry.name(), entry.place());
        if (!unread.take(group, entry)) {
          passedKeys.add(group + "." + entry.name().toLowerCase(Locale.ROOT));
        }
      }
      return;
    }
    Setting<?> before = Objects.requireNonNull(settings.get(key));
    Setting<?> after = before.assign(entry);
    settings.put(key, after);
    // NEMO reads only the first of a repeated group, so the user may expect the other value.
    if (!assignedInFile.add(key)
        && entry.selector().isEmpty()
        && !after.value().equals(before.value())) {
      doubts.add(
          entry.place()
              + ": "
              + key
              + " was already set at "
              + before.origin()
              + ". The later value is used.");
    }
  }

  /** A key without its = would pass for one more value of the entry before it. */
  private void checkForLostKey(String group, Entry entry) {
    for (Value value : entry.values()) {
      boolean isKey =
          !value.quoted() && vocabulary.find(group, value.text().replace(":", "")) != null;
      if (isKey || (entry.name().isEmpty() && !value.isNull())) {
        throw new BadInputException(
            entry.place()
                + ": in &"
                + group
                + ", "
                + value.text()
                + " (here or just below) has no =. Write key = value, and start a comment with !.");
      }
    }
  }

  private void passOver(Group group) {
    if (!vocabulary.isNemoGroup(group.name())) {
      Optional<String> meant = vocabulary.nearestGroupRead(group.name());
      for (Entry entry : group.entries()) {
        Key<?> key = vocabulary.inAnyGroup(entry.name());
        if (meant.isEmpty() && key != null) {
          meant = Optional.of(key.group());
        }
      }
      if (meant.isPresent()) {
        doubts.add(
            group.place()
                + ": the group &"
                + group.name()
                + " is unknown and is not read. Did you mean &"
                + meant.get()
                + "?");
        return;
      }
    }
    group.entries().forEach(entry -> unread.take(group.name(), entry));
    passedGroups.add(group.name());
  }

  void readAssignment(String assignment) {
    String place = Setting.COMMAND_LINE + " " + assignment;
    int equals = assignment.indexOf('=');
    String target = (equals < 0 ? assignment : assignment.substring(0, equals)).strip();
    int dot = target.indexOf('.');
    if (equals < 0 || dot < 1 || dot == target.length() - 1) {
      Key<?> meant = vocabulary.inAnyGroup(target.substring(dot + 1));
      throw new BadInputException(
          place
              + ": write it as group.key=value, such as "
              + (meant == null ? "namdom.rn_Dt=900" : meant + "=...")
              + ".");
    }
    String group = target.substring(0, dot).toLowerCase(Locale.ROOT);
    String name = target.substring(dot + 1).split("[(%]", -1)[0];
    Key<?> key = vocabulary.find(group, name);
    if (key == null) {
      vocabulary.requireNemoKey(group, name, place);
      passedAssignments.add(target);
      return;
    }
    String selector = target.substring(dot + 1 + name.length()).replace(" ", "");
    List<Value> values = values(key, assignment.substring(equals + 1).strip(), place);
    Entry entry = new Entry(name, selector, Setting.COMMAND_LINE, values);
    settings.put(key, Objects.requireNonNull(settings.get(key)).assign(entry));
  }

  private static List<Value> values(Key<?> key, String text, String place) {
    if (key.isText() && (text.isEmpty() || !NamelistCursor.isQuote(text.charAt(0)))) {
      return List.of(new Value(text, true));
    }
    List<Value> values = NamelistParser.parseValues(text, place);
    if (Collections.frequency(values, Value.NULL) == values.size()) {
      throw new BadInputException(
          place + ": the value is missing. Give " + key.kind().expected() + ".");
    }
    return values;
  }

  List<String> warnings() {
    List<String> passed = new ArrayList<>();
    if (!passedAssignments.isEmpty()) {
      passed.add(Setting.COMMAND_LINE + " " + String.join(", ", passedAssignments));
    }
    if (!passedGroups.isEmpty()) {
      passed.add(brief("group", passedGroups));
    }
    if (!passedKeys.isEmpty()) {
      passed.add(brief("NEMO key", passedKeys));
    }
    List<String> warnings = new ArrayList<>();
    if (!passed.isEmpty()) {
      warnings.add("Passed over, with no effect in seaskin: " + String.join("; ", passed) + ".");
    }
    warnings.addAll(List.copyOf(doubts).subList(0, Math.min(doubts.size(), DOUBTS_SHOWN)));
    if (doubts.size() > DOUBTS_SHOWN) {
      warnings.add("The namelists have " + (doubts.size() - DOUBTS_SHOWN) + " more such places.");
    }
    return warnings;
  }

  /** A whole namelist's are only counted, since the first few would tell nothing. */
  private static String brief(String noun, Set<String> names) {
    return names.size() > NAMES_SHOWN
        ? Numbers.count(names.size(), noun)
        : noun + (names.size() > 1 ? "s " : " ") + String.join(", ", names);
  }
}
