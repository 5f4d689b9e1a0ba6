package seaskin.config.namelist;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Fortran's spellings of numbers. */
public final class FortranNumbers {
  private FortranNumbers() {}

  /** Kept apart so that a run with no namelist compiles no pattern. */
  private static final class Syntax {
    // The exponent's letter may be left out if it has a sign: 1.5+3.
    static final Pattern REAL =
        Pattern.compile("([+-]?(?:\\d++\\.?\\d*+|\\.\\d++))(?:(?:[eEdDqQ]|(?=[+-]))([+-]?\\d++))?");
    static final Pattern WHOLE = Pattern.compile("[+-]?0*\\d{1,10}");
  }

  /** Returns null unless the text is a finite real. */
  public static @Nullable Double real(String text) {
    Matcher parts = Syntax.REAL.matcher(withPlainMinus(text));
    if (!parts.matches()) {
      return null;
    }
    String exponent = parts.group(2) == null ? "" : "e" + parts.group(2);
    double value = Double.parseDouble(parts.group(1) + exponent);
    return Double.isFinite(value) ? value : null;
  }

  /** Returns null unless the text is a 32-bit integer. */
  public static @Nullable Integer whole(String text) {
    String plain = withPlainMinus(text);
    if (!Syntax.WHOLE.matcher(plain).matches()) {
      return null;
    }
    long value = Long.parseLong(plain);
    return value == (int) value ? (int) value : null;
  }

  /** Writes text that reads back to the same value. */
  public static String write(double value) {
    String text = Double.toString(value).replace('E', 'e');
    return text.endsWith(".0") ? text.substring(0, text.length() - 2) : text;
  }

  private static String withPlainMinus(String text) {
    return text.replace('−', '-').replace('–', '-');
  }
}
