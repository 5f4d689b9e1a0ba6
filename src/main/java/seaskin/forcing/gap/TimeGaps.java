package seaskin.forcing.gap;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import seaskin.forcing.align.ForcingRecord;
import seaskin.forcing.align.RecordSeries;
import seaskin.text.Numbers;
import seaskin.time.CfCalendar;
import seaskin.time.Millis;
import seaskin.time.TimeSpan;
import seaskin.time.TimeSteps;

/** Reports the records that are absent from the forcing's time axis. */
public final class TimeGaps {
  public static final int LISTED = 3;

  private TimeGaps() {}

  public static Optional<String> warning(
      List<TimeSpan> spans, boolean restarted, CfCalendar calendar) {
    List<String> gaps = new ArrayList<>();
    for (int i = restarted ? 0 : 1; i < spans.size(); i++) {
      if (spans.get(i).fresh()) {
        gaps.add(
            i == 0
                ? "before " + calendar.format(spans.get(i).from())
                : calendar.format(spans.get(i - 1).to(), spans.get(i).from()));
      }
    }
    return gaps.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "the forcing has "
                + Numbers.count(gaps.size(), "gap")
                + " of more than "
                + Millis.format(TimeSteps.LONGEST_BRIDGE)
                + " ("
                + firstFew(gaps, LISTED)
                + "). The state starts afresh after each, and the variable spin_up marks the day that follows");
  }

  public static String firstFew(List<String> items, int most) {
    return String.join(", ", items.subList(0, Math.min(most, items.size())))
        + (items.size() > most ? ", ..." : "");
  }

  /** Means with time between them lack heat that nothing can bring back. */
  public static Optional<String> bridged(RecordSeries leader, long start, long end) {
    long missing = 0;
    ForcingRecord before = null;
    for (ForcingRecord record : leader.entries()) {
      long gap =
          before == null || !record.isMean() || record.end() <= start || record.start() >= end
              ? 0
              : record.start() - before.end();
      missing += gap <= TimeSteps.LONGEST_BRIDGE ? gap : 0;
      before = record;
    }
    return missing * 20 <= end - start
        ? Optional.empty()
        : Optional.of(
            leader.source().variable().describe()
                + " covers only "
                + Math.round(100 - 100.0 * missing / (end - start))
                + " % of the run, as a download of some hours does. The gaps between its records are interpolated; give every record if you can");
  }

  /**
   * Where files of an accumulated flux are lost, de-accumulation gives one long mean in place of a
   * gap.
   */
  public static Optional<String> lumped(
      RecordSeries series, long start, long end, CfCalendar calendar) {
    List<ForcingRecord> records = series.entries();
    if (!series.quantity().isWeather() || !series.last().isMean() || records.size() < 2) {
      return Optional.empty();
    }
    IntToLongFunction length =
        i -> i < 0 || i >= records.size() ? 0 : records.get(i).end() - records.get(i).start();
    // Forecasts lengthen their steps, up to fourfold, but never shorten them again.
    List<String> periods =
        IntStream.range(0, records.size())
            .filter(i -> length.applyAsLong(i) > TimeSteps.LONGEST_BRIDGE)
            .filter(
                i ->
                    i + 1 < records.size()
                        ? length.applyAsLong(i)
                            >= 2 * Math.max(length.applyAsLong(i - 1), length.applyAsLong(i + 1))
                        : length.applyAsLong(i) > 4 * length.applyAsLong(i - 1))
            .mapToObj(records::get)
            .filter(record -> record.end() > start && record.start() < end)
            .map(record -> calendar.format(record.start(), record.end()))
            .toList();
    return periods.isEmpty()
        ? Optional.empty()
        : Optional.of(
            series.source().variable().describe()
                + " has one mean for all of "
                + firstFew(periods, LISTED)
                + ", though the records beside it are far shorter, as when files of a forecast are lost. The weather within is unknown; give every file if you can");
  }
}
