package seaskin.forcing.select;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import seaskin.BadInputException;
import seaskin.cf.TimeAxis;
import seaskin.format.dataset.Variable;
import seaskin.time.CfCalendar;
import seaskin.time.Millis;

/** Dates satellite composites, which often have no time axis, or one that spans many years. */
public final class CompositeTimes {
  private static final long YEAR = 366 * Millis.DAY;
  private static final CfCalendar CALENDAR = CfCalendar.STANDARD;

  private CompositeTimes() {}

  /** A composite's time axis; null for one map. Twelve records without dates are the months. */
  static @Nullable TimeAxis axis(Variable variable) {
    RecordDates dates = RecordDates.of(variable);
    TimeAxis dated = dates.dated();
    if (dated != null) {
      return spansYears(dated.bounds()) ? dated.withBounds() : dated;
    }
    if (dates.records() != RecordDates.MONTHS) {
      return null;
    }
    // Any year would do.
    return axis(
        dates.dimensions(),
        IntStream.rangeClosed(1, RecordDates.MONTHS)
            .mapToLong(
                month ->
                    (CALENDAR.midnight(2001, month, 1) + CALENDAR.midnight(2001, month + 1, 1)) / 2)
            .toArray());
  }

  private static TimeAxis axis(List<String> dimensions, long... timestamps) {
    return new TimeAxis("time", dimensions, CALENDAR, timestamps, "", new long[0]);
  }

  /** One of several files. If it has no time axis, its global attributes date it. */
  public static FieldSource dated(FieldSource source) {
    if (source.time() != null) {
      return source;
    }
    long[] period = coverage(source.variable());
    if (period.length == 0) {
      throw source
          .variable()
          .mistake(
              "it is one of several maps of "
                  + source.quantity()
                  + ", and has no date. Give one map, or give each file a time axis, or time_coverage_start and time_coverage_end");
    }
    if (!spansYears(period)) {
      return source.withTime(axis(List.of(), (period[0] + period[1]) / 2).withBounds(period));
    }
    // From the first July to the last: the middle of the season, in the first year.
    double season = CALENDAR.yearFraction(period[1]) - CALENDAR.yearFraction(period[0]);
    long length = Math.round((season - Math.floor(season)) * YEAR);
    return source.withTime(axis(List.of(), period[0] + length / 2));
  }

  /** Whether its file says that a composite stands for a time of year, in any year. */
  public static boolean isClimatology(Variable variable) {
    RecordDates dates = RecordDates.of(variable);
    TimeAxis dated = dates.dated();
    return dated != null
        ? dates.climatological() || spansYears(dated.bounds())
        : dates.records() > 1 || spansYears(coverage(variable));
  }

  private static boolean spansYears(long[] bounds) {
    return bounds.length > 0 && bounds[1] - bounds[0] > YEAR;
  }

  /** To the nearest midnights, since the orbits of one day run into the next; empty if unknown. */
  private static long[] coverage(Variable variable) {
    try {
      return Stream.of("time_coverage_start", "time_coverage_end")
          .mapToLong(name -> CALENDAR.parse(variable.dataset().attributes().text(name)))
          .map(time -> Math.floorDiv(time + Millis.DAY / 2, Millis.DAY) * Millis.DAY)
          .toArray();
    } catch (BadInputException noDate) {
      return new long[0];
    }
  }
}
