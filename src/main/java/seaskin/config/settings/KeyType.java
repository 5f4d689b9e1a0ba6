package seaskin.config.settings;

import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import seaskin.config.namelist.FortranNumbers;
import seaskin.config.namelist.Namelist.Entry;
import seaskin.config.namelist.Namelist.Value;

/**
 * How the values of one type are read from namelist text and written back.
 *
 * @param expected what a value must be, such as "one number"
 * @param reader gives the value after an assignment from the one before, or null if the assignment
 *     is not of this type
 */
record KeyType<T>(
    String expected, BiFunction<Entry, T, @Nullable T> reader, Function<T, String> writer) {
  static final KeyType<Double> REAL =
      scalar(
          "one number",
          value -> value.quoted() ? null : FortranNumbers.real(value.text()),
          FortranNumbers::write);
  static final KeyType<Integer> WHOLE =
      scalar(
          "one whole number",
          value -> value.quoted() ? null : FortranNumbers.whole(value.text()),
          String::valueOf);
  static final KeyType<Boolean> LOGICAL =
      scalar(".true. or .false.", KeyType::logical, value -> value ? ".true." : ".false.");

  /** Trailing blanks are padding, as in Fortran. */
  static final KeyType<String> TEXT =
      scalar(
          "one text in quotes",
          value -> value.isNull() ? null : value.text().stripTrailing(),
          text -> "'" + text.replace("'", "''") + "'");

  /** One of some lower-case words. */
  static KeyType<String> choice(List<String> choices) {
    return scalar(
        "one of '" + String.join("', '", choices) + "'",
        value -> {
          String word = value.text().strip().toLowerCase(Locale.ROOT);
          return choices.contains(word) ? word : null;
        },
        TEXT.writer);
  }

  /** A type that takes exactly one value. */
  private static <T> KeyType<T> scalar(
      String expected, Function<Value, @Nullable T> convert, Function<T, String> writer) {
    return new KeyType<>(
        expected,
        (entry, previous) -> isOneValue(entry) ? convert.apply(entry.values().get(0)) : null,
        writer);
  }

  private static boolean isOneValue(Entry entry) {
    return entry.selector().isEmpty() && entry.values().stream().skip(1).allMatch(Value::isNull);
  }

  /** Fortran reads only the first letter. Without the dot, that would make "fast" false. */
  private static @Nullable Boolean logical(Value value) {
    String word = value.quoted() ? "" : value.text().toLowerCase(Locale.ROOT);
    if (word.startsWith(".t") || word.startsWith(".f")) {
      return word.charAt(1) == 't';
    }
    return switch (word) {
      case "t", "t.", "true", "true." -> true;
      case "f", "f.", "false", "false." -> false;
      default -> null;
    };
  }
}
