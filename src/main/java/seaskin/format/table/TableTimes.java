package seaskin.format.table;

import com.google.common.collect.ImmutableMap;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import seaskin.BadInputException;
import seaskin.format.dataset.Dataset;
import seaskin.format.dataset.Overrides;
import seaskin.time.CfCalendar;
import seaskin.time.Millis;
import seaskin.time.TimeUnits;

/** Reads the time of each row, from one column or from a date and a clock. */
final class TableTimes {
  private static final Pattern UNIVERSAL =
      Pattern.compile("(?i)|utc|gmt|ut|z|iso.*|-|[ymdhst:/. -]{5,}(z|utc)?");

  /** A spreadsheet's number for a day from 1982 to 2036, and the day that it counts from. */
  private static final Pattern DAY_NUMBER = Pattern.compile("[34]\\d{4}([.,]\\d+)?");

  private static final long SPREADSHEET = CfCalendar.STANDARD.parse("1899-12-30");

  /** The column that the times take the place of. */
  final int column;

  private final int dateColumn;
  private final int[] parts;
  private final String dateOrder;
  private final @Nullable TimeUnits counted;
  private final boolean guesses;
  private final String name;
  private boolean withoutClock;
  private boolean hasDayNumbers;

  TableTimes(TableHeader header, String dateOrder, Overrides overrides) {
    this.dateOrder = dateOrder;
    dateColumn = header.column(TableHeader.Role.DATE);
    int clock = header.column(TableHeader.Role.TIME);
    parts = clock < 0 && dateColumn < 0 ? header.dateParts() : new int[0];
    column = parts.length > 0 ? parts[0] : clock < 0 ? dateColumn : clock;
    guesses = !overrides.asStated();
    name = isInParts() ? "time" : header.names.get(column);
    String units = parts.length > 0 ? "" : header.units.get(column);
    for (Overrides.Stated stated : overrides.attributes()) {
      if (TableHeader.name(stated.variable()).equals(name)) {
        if (stated.name().equals("calendar")) {
          throw new BadInputException(
              stated + ": a table's times have the standard calendar; leave it out");
        }
        units = stated.name().equals("units") ? stated.value() : units;
      }
    }
    try {
      counted =
          UNIVERSAL.matcher(units).matches() ? null : TimeUnits.parse(units, CfCalendar.STANDARD);
    } catch (BadInputException unknown) {

      throw new BadInputException(
          "the times are in '"
              + units
              + "'. If they count from an epoch, give "
              + new Overrides.Stated(name, "units", "hours since YYYY-MM-DD")
              + ". If they are local, give "
              + new Overrides.Stated(name, "units", "")
              + " "
              + new Overrides.Stated(name, "utc_offset", "HOURS"),
          unknown);
    }
  }

  /** Milliseconds since 1970; NaN if the row has no time. */
  double of(List<String> row) {
    String time = row.get(column);
    if (TableCells.isMissing(time)) {
      return Double.NaN;
    }
    if (parts.length > 0) {
      return fromParts(row);
    }
    if (counted != null) {
      return (double) counted.toTime(TableCells.number(time), false);
    }
    String date = row.get(dateColumn < 0 ? column : dateColumn);
    if (guesses
        && date.length() > 4
        && (date.length() == 5 || date.charAt(5) == '.' || date.charAt(5) == ',')
        && DAY_NUMBER.matcher(date).matches()) {
      hasDayNumbers = true;
      return SPREADSHEET
          + inDays(date)
          + (dateColumn < 0 || dateColumn == column
              ? 0
              : time.contains(":")
                  ? (double) TableCells.time("1970-01-01 " + time, "")
                  : inDays(time));
    }
    if (dateColumn >= 0 && time.indexOf(':') > 0 && time.indexOf(':') <= 2) {
      if (TableCells.isMissing(row.get(dateColumn))) {
        return Double.NaN;
      }
      time = row.get(dateColumn) + " " + time;
    }
    withoutClock |= time.length() <= "2020-05-01".length() && !time.matches("\\d{10}");
    return (double) TableCells.time(time, dateOrder);
  }

  /**
   * Milliseconds, to the minute where the decimals that were kept allow that, else to the second.
   */
  private static double inDays(String text) {
    double time = TableCells.number(text) * Millis.DAY;
    double minute = Math.rint(time / Millis.MINUTE) * Millis.MINUTE;
    double error = Millis.DAY * Math.pow(10, -text.replaceFirst("^[^.,]*.?", "").length());
    return Math.abs(time - minute) <= error
        ? minute
        : Math.rint(time / Millis.SECOND) * Millis.SECOND;
  }

  /** The number of fields that a row needs to have a time. */
  int width() {
    return Arrays.stream(parts).reduce(Math.max(column, dateColumn), Math::max) + 1;
  }

  ImmutableMap<String, Object> attributes() {
    return ImmutableMap.of(
        "standard_name",
        "time",
        "units",
        "milliseconds since 1970-01-01",
        Dataset.GUESS,
        hasDayNumbers
            ? "is taken as a spreadsheet's days, counted from 1899-12-30 (--as-stated overrules this guess). For another epoch, give "
                + new Overrides.Stated(name, "units", "days since YYYY-MM-DD")
            : "",
        "comment",
        withoutClock ? "dates without a time of day are taken at 00:00 UTC" : "");
  }

  private double fromParts(List<String> row) {
    double[] numbers = new double[6];
    Arrays.setAll(numbers, i -> i < parts.length ? TableCells.number(row.get(parts[i])) : 0);
    // NDBC wrote two digits for the years before 1999.
    int year = (int) numbers[0] + (numbers[0] < 50 ? 2000 : numbers[0] < 100 ? 1900 : 0);
    if (!(numbers[3] >= 0 && numbers[3] <= 24 && numbers[4] >= 0 && numbers[4] < 60)) {
      throw new BadInputException("the hour and minute are no time of day; mend them");
    }
    return CfCalendar.STANDARD.parse(year + "-" + (int) numbers[1] + "-" + (int) numbers[2])
        + Math.rint(((numbers[3] * 60 + numbers[4]) * 60 + numbers[5]) * Millis.SECOND);
  }

  /** Whether the time is put together from a column for each of its parts. */
  boolean isInParts() {
    return parts.length > 0;
  }
}
