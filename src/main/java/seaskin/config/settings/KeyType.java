package seaskin.config.settings;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import seaskin.config.namelist.FortranNumbers;
import seaskin.config.namelist.Namelist.Entry;
import seaskin.config.namelist.Namelist.Value;

/** How the values of one type are read from namelist text and written back. */
abstract class KeyType<T> {
  /** Says what a value must be, such as "a number". */
  abstract String expected();

  /** Returns the value after the assignment, or null if it is not of this kind. */
  abstract @Nullable T read(Entry entry, T previous);

  abstract String write(T value);

  /** Whether {@code --set} takes an unquoted value as it stands. */
  boolean isText() {
    return false;
  }

  /** The numbers in a value, for the check of its range. */
  List<Double> numbers(T value) {
    return List.of();
  }

  /** A kind that takes exactly one value. */
  abstract static class Scalar<T> extends KeyType<T> {
    abstract @Nullable T convert(Value value);

    @Override
    final @Nullable T read(Entry entry, T previous) {
      List<Value> values = entry.values();
      for (Value surplus : values.subList(1, values.size())) {
        if (!surplus.isNull()) {
          return null;
        }
      }
      return entry.selector().isEmpty() ? convert(values.get(0)) : null;
    }
  }

  static final class Real extends Scalar<Double> {
    @Override
    String expected() {
      return "one number";
    }

    @Override
    @Nullable Double convert(Value value) {
      return value.quoted() ? null : FortranNumbers.real(value.text());
    }

    @Override
    String write(Double value) {
      return FortranNumbers.write(value);
    }

    @Override
    List<Double> numbers(Double value) {
      return List.of(value);
    }
  }

  static final class Whole extends Scalar<Integer> {
    @Override
    String expected() {
      return "one whole number";
    }

    @Override
    @Nullable Integer convert(Value value) {
      return value.quoted() ? null : FortranNumbers.whole(value.text());
    }

    @Override
    String write(Integer value) {
      return value.toString();
    }

    @Override
    List<Double> numbers(Integer value) {
      return List.of(value.doubleValue());
    }
  }

  static final class Logical extends Scalar<Boolean> {
    @Override
    String expected() {
      return ".true. or .false.";
    }

    /** Fortran reads only the first letter. Without the dot, that would make "fast" false. */
    @Override
    @Nullable Boolean convert(Value value) {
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

    @Override
    String write(Boolean value) {
      return value ? ".true." : ".false.";
    }
  }

  /** Any text, or one of some lower-case words. Trailing blanks are padding, as in Fortran. */
  static final class Text extends Scalar<String> {
    private final List<String> choices;

    Text(List<String> choices) {
      this.choices = choices;
    }

    @Override
    String expected() {
      return choices.isEmpty()
          ? "one text in quotes"
          : "one of '" + String.join("', '", choices) + "'";
    }

    @Override
    @Nullable String convert(Value value) {
      if (choices.isEmpty()) {
        return value.isNull() ? null : value.text().stripTrailing();
      }
      String word = value.text().strip().toLowerCase(Locale.ROOT);
      return choices.contains(word) ? word : null;
    }

    @Override
    String write(String value) {
      return "'" + value.replace("'", "''") + "'";
    }

    @Override
    boolean isText() {
      return true;
    }
  }
}
