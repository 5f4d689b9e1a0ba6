package seaskin.forcing.align;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import seaskin.forcing.select.CompositeTimes;
import seaskin.forcing.select.RecordDates;
import seaskin.text.Numbers;
import seaskin.time.CfCalendar;
import seaskin.time.Millis;

/** Repeats a climatology of composites in every year of the weather. */
public final class Climatology {
  private static final long YEAR = 366 * Millis.DAY;

  /** From the middle of a month to the day after its end. */
  private static final long HALF_MONTH = 17 * Millis.DAY;

  private Climatology() {}

  /**
   * The series in all years if it is a climatology, or the twelve months of another year; else as
   * it is.
   */
  public static RecordSeries repeat(
      RecordSeries series,
      RecordSeries weather,
      CfCalendar calendar,
      Consumer<String> notes,
      Consumer<String> warnings) {
    if (!series.quantity().isComposite() || series.isConstant()) {
      return series;
    }
    long start = weather.first().start();
    long end = weather.last().end();
    ToDoubleFunction<ForcingRecord> timeOfYear = one -> calendar.yearFraction((long) one.centre());
    List<ForcingRecord> season =
        series.entries().stream().sorted(Comparator.comparingDouble(timeOfYear)).toList();
    long months =
        season.stream().map(one -> calendar.dayOf((long) one.centre()).month()).distinct().count();
    boolean twelve = season.size() == RecordDates.MONTHS && months == RecordDates.MONTHS;
    long first = (long) series.first().centre();
    long last = (long) series.last().centre();
    if (!twelve
        && last - first >= YEAR - Millis.DAY
        && calendar.dayOf(first).year() < calendar.dayOf(last).year()) {
      return series;
    }
    if (series.sources().stream().allMatch(one -> CompositeTimes.isClimatology(one.variable()))) {
      notes.accept(
          series.quantity().key()
              + " is a climatology of "
              + Numbers.count(season.size(), "record")
              + ", which serves every year");
    } else if (twelve && (start < first - HALF_MONTH || end > last + HALF_MONTH)) {
      warnings.accept(
          SeriesDescriptions.coverage(series, calendar)
              + ", which the weather does not keep to, so its twelve months are taken as a climatology");
    } else {
      return series;
    }
    List<ForcingRecord> all = new ArrayList<>();
    for (int year = calendar.dayOf(start).year() - 1;
        year <= calendar.dayOf(end).year() + 1;
        year++) {
      long newYear = calendar.midnight(year, 1, 1);
      long length = calendar.midnight(year + 1, 1, 1) - newYear;
      for (ForcingRecord one : season) {
        long time = newYear + Math.round(timeOfYear.applyAsDouble(one) * length);
        all.add(new ForcingRecord(one.source(), one.record(), time, time, one.scale()));
      }
    }
    return new RecordSeries(all, series.spacing(), YEAR);
  }
}
