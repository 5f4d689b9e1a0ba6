package seaskin.format.table;

import com.google.common.collect.ImmutableMap;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import seaskin.BadInputException;
import seaskin.time.CfCalendar;
import seaskin.time.TimeUnits;

/** Reads the time of each row, from one column or from a date and a clock. */
final class TableTimes {
  private static final Pattern UNIVERSAL =
      Pattern.compile("(?i)|utc|gmt|ut|z|iso.*|-|[ymdhst:/. -]{5,}(z|utc)?");

  /** The column that the times take the place of. */
  final int column;

  private final int dateColumn;
  private final String dateOrder;
  private final @Nullable TimeUnits counted;
  private boolean withoutClock;

  TableTimes(TableHeader header, String dateOrder) {
    this.dateOrder = dateOrder;
    dateColumn = header.column(TableHeader.Role.DATE);
    column =
        header.column(TableHeader.Role.TIME) < 0
            ? dateColumn
            : header.column(TableHeader.Role.TIME);
    String units = header.units.get(column);
    try {
      counted =
          UNIVERSAL.matcher(units).matches() ? null : TimeUnits.parse(units, CfCalendar.STANDARD);
    } catch (BadInputException unknown) {
      throw new BadInputException(
          "the times are in '"
              + units
              + "'. Give them in UTC, with an offset as in 2020-05-01T13:00+02:00, or in units like 'hours since 2020-05-01'",
          unknown);
    }
  }

  /** Milliseconds since 1970; NaN if the row has no time. */
  double of(List<String> row) {
    String time = row.get(column);
    if (TableCells.isMissing(time)) {
      return Double.NaN;
    }
    if (counted != null) {
      return (double) counted.toTime(TableCells.number(time), false);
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

  /** The number of fields that a row needs to have a time. */
  int width() {
    return Math.max(column, dateColumn) + 1;
  }

  ImmutableMap<String, Object> attributes() {
    return ImmutableMap.of(
        "standard_name",
        "time",
        "units",
        "milliseconds since 1970-01-01",
        "comment",
        withoutClock ? "dates without a time of day are taken at 00:00 UTC" : "");
  }
}
