package seaskin.format.table;

import com.google.common.base.Ascii;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import seaskin.BadInputException;
import seaskin.time.CfCalendar;

/** Reads numbers and times as tables hold them. Its mistakes lack the place. */
final class TableCells {
  private static final Pattern MISSING =
      Pattern.compile("(?i)|nan|nat|#?n/?a|null|none|missing|mm|-+");
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
  private static final Pattern YEAR_FIRST =
      Pattern.compile("\\d{4}[-/]\\w+[-/]\\d.*|\\d{8}([T _].*|\\d{2,6}Z?)?");
  private static final Pattern YEAR_LAST =
      Pattern.compile("(\\d{1,2})([-/. ])(\\d{1,2}|[A-Za-z]{3})\\2(\\d{4}),?(.*)");
  private static final Pattern HALF_DAY =
      Pattern.compile("(?i)(.*[ T])(\\d{1,2})(:[\\d:.]+) ?([AP])M");

  private TableCells() {}

  static boolean isMissing(String text) {
    return MISSING.matcher(text).matches();
  }

  /** NaN for a missing value. A comma is a decimal mark. */
  static double number(String text) {
    if (isPlainNumber(text)) {
      return Double.parseDouble(text);
    }
    String plain = text.replace(',', '.').replace('\u2212', '-');
    if (NUMBER.matcher(plain).matches()) {
      return Double.parseDouble(plain);
    } else if (isMissing(text)) {
      return Double.NaN;
    }
    throw new BadInputException("'" + text + "' is not a number; mend it, or leave it empty");
  }

  /** Degrees, which may end in a letter for the hemisphere. */
  static double angle(String text, char positive, char negative) {
    char last =
        text.length() < 2 || isMissing(text)
            ? ' '
            : Character.toUpperCase(text.charAt(text.length() - 1));
    boolean lettered = last == positive || last == negative;
    return (last == negative ? -1 : 1)
        * number(
            (lettered ? text.substring(0, text.length() - 1) : text).replace("\u00b0", "").strip());
  }

  /** Takes the order of day and month, "dmy" or "mdy", or "" if the user gave none. */
  static long time(String given, String order) {
    String text = given;
    Matcher clock = HALF_DAY.matcher(text);
    if (Ascii.toUpperCase(text).endsWith("M") && clock.matches()) {
      text =
          clock.group(1)
              + (Integer.parseInt(clock.group(2)) % 12
                  + (clock.group(4).equalsIgnoreCase("P") ? 12 : 0))
              + clock.group(3);
    }
    if (YEAR_FIRST.matcher(text).matches()) {
      return CfCalendar.STANDARD.parse(text);
    }
    Matcher date = YEAR_LAST.matcher(text);
    if (!date.matches()) {
      throw new BadInputException(
          "'" + given + "' is not a time with a full date; write it like 2020-05-01T13:00");
    }
    boolean dayFirst = true;
    if (Character.isDigit(date.group(3).charAt(0))) {
      int first = Integer.parseInt(date.group(1));
      int second = Integer.parseInt(date.group(3));
      if (order.isEmpty()
          && first <= 12
          && second <= 12
          && first != second
          && !date.group(2).equals(".")) {
        throw new BadInputException(
            "in '"
                + given
                + "', either the day or the month may come first. Give --date-order dmy or mdy");
      }
      dayFirst = order.isEmpty() ? second <= 12 : order.equals("dmy");
    }
    return CfCalendar.STANDARD.parse(
        date.group(4)
            + "-"
            + date.group(dayFirst ? 3 : 1)
            + "-"
            + date.group(dayFirst ? 1 : 3)
            + date.group(5));
  }

  /**
   * Digits with at most a minus and a point, as nearly all cells are; a pattern would be ten times
   * slower.
   */
  private static boolean isPlainNumber(String text) {
    int points = 0;
    for (int i = 0; i < text.length(); i++) {
      char letter = text.charAt(i);
      points +=
          letter == '.' ? 1 : (letter >= '0' && letter <= '9') || (i == 0 && letter == '-') ? 0 : 2;
    }
    return points < 2 && !text.isEmpty() && Character.isDigit(text.charAt(text.length() - 1));
  }
}
