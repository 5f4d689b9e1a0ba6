package seaskin.config.settings;

import java.util.Collections;
import java.util.List;
import java.util.StringJoiner;
import seaskin.BadInputException;
import seaskin.config.namelist.FortranNumbers;
import seaskin.config.namelist.Namelist.Entry;
import seaskin.config.namelist.Namelist.Value;

/** The value of one key, and the place it came from. */
record Setting<T>(Key<T> key, T value, String origin) {
  static final String DEFAULT = "default";
  static final String COMMAND_LINE = "--set";

  private static final int LONGEST_ECHO = 60;

  static <T> Setting<T> byDefault(Key<T> key) {
    return new Setting<>(key, key.defaultValue(), DEFAULT);
  }

  /** Returns the setting after an assignment. Null values alone change nothing. */
  Setting<T> assign(Entry entry) {
    if (Collections.frequency(entry.values(), Value.NULL) == entry.values().size()) {
      return this;
    }
    T next = key.kind().reader().apply(entry, value);
    if (next == null) {
      throw new BadInputException(
          entry.place()
              + ": cannot read "
              + echo(entry)
              + " in &"
              + key.group()
              + ". Give "
              + key.kind().expected()
              + hint(entry)
              + ".");
    }
    return new Setting<>(key, next, entry.place());
  }

  private String hint(Entry entry) {
    List<Value> values = entry.values();
    if (!entry.selector().isEmpty() && !(value instanceof List)) {
      return ", without " + entry.selector();
    }
    if (value instanceof Double
        && values.size() == 2
        && FortranNumbers.whole(values.get(0).text()) != null
        && FortranNumbers.real(values.get(1).text()) != null) {
      return ", with a decimal point rather than a comma, and nothing between thousands";
    }
    if (values.size() > 1 && !(value instanceof List)) {
      return "; a comment starts with !";
    }
    return values.get(0).quoted() && !key.isText() ? ", without quotes" : "";
  }

  private static String echo(Entry entry) {
    StringJoiner values = new StringJoiner(", ");
    for (Value value : entry.values()) {
      values.add(value.quoted() ? "'" + value.text() + "'" : value.text());
      if (values.length() > LONGEST_ECHO) {
        return entry.name()
            + entry.selector()
            + " = "
            + values.toString().substring(0, LONGEST_ECHO)
            + "...";
      }
    }
    return entry.name() + entry.selector() + " = " + values;
  }

  void checkRange() {
    for (Object item : value instanceof List<?> list ? list : List.of(value)) {
      if (item instanceof Number number && !key.range().contains(number.doubleValue())) {
        String unit = key.unit().isEmpty() ? "" : " " + key.unit();
        throw new BadInputException(
            origin
                + ": "
                + key
                + " = "
                + FortranNumbers.write(number.doubleValue())
                + " is out of range. It must be "
                + key.range().describe()
                + unit
                + ".");
      }
    }
  }

  boolean isGiven() {
    return !origin.equals(DEFAULT);
  }

  boolean differsFromDefault() {
    return !value.equals(key.defaultValue());
  }

  /** The value as a namelist would have it. */
  String text() {
    return key.kind().writer().apply(value);
  }
}
