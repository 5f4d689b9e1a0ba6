package seaskin.forcing.align;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import seaskin.time.TimeSteps;

/**
 * De-accumulates: turns means and totals over intervals that overlap into means over each step
 * alone, and overlapping forecasts into one series.
 */
final class Deaccumulation {
  private Deaccumulation() {}

  /** Takes records in order of their ends, and gives them as they are if none overlap so. */
  static List<ForcingRecord> of(List<ForcingRecord> records) {
    boolean overlap =
        IntStream.range(1, records.size())
            .anyMatch(i -> rivals(records.get(i - 1), records.get(i)));
    return overlap ? shortestLeads(differences(records)) : records;
  }

  private static boolean rivals(ForcingRecord first, ForcingRecord second) {
    return first.cycle() != second.cycle()
        ? second.start() < first.end() || second.end() == first.end()
        : first.start() == second.start()
            && first.end() != second.end()
            && first.quantity().measure().isFlux();
  }

  private static List<ForcingRecord> differences(List<ForcingRecord> records) {
    Map<List<Long>, List<ForcingRecord>> runs =
        records.stream()
            .collect(
                Collectors.groupingBy(
                    one -> List.of(one.cycle(), one.start()),
                    LinkedHashMap::new,
                    Collectors.toList()));
    List<ForcingRecord> plain = new ArrayList<>();
    for (List<ForcingRecord> run : runs.values()) {
      ForcingRecord first = run.get(0);
      long next =
          run.stream()
                  .mapToLong(ForcingRecord::end)
                  .filter(end -> end > first.end())
                  .findFirst()
                  .orElse(Long.MAX_VALUE / 4)
              - first.end();
      // Files that begin late in a forecast say nothing of how its start went.
      boolean late = first.end() - first.start() > Math.max(TimeSteps.LONGEST_BRIDGE, 2 * next);
      ForcingRecord before = null;
      ForcingRecord last = first;
      for (ForcingRecord record : run) {
        before = record.end() > last.end() ? last : before;
        last = record;
        if (before != null || !late) {
          plain.add(before == null ? record : since(before, record));
        }
      }
    }
    return plain;
  }

  /** The mean between the ends of two records that have one start. */
  static ForcingRecord since(ForcingRecord before, ForcingRecord record) {
    double step = (double) (record.end() - before.end());
    return new ForcingRecord(
        record.source(),
        record.record(),
        before.end(),
        record.end(),
        record.scale() * (record.end() - record.start()) / step,
        new ForcingRecord(
            before.source(),
            before.record(),
            before.start(),
            before.end(),
            before.scale() * (before.end() - before.start()) / step));
  }

  private static List<ForcingRecord> shortestLeads(List<ForcingRecord> records) {
    NavigableMap<Long, ForcingRecord> byEnd = new TreeMap<>();
    List<ForcingRecord> kept = new ArrayList<>();
    for (ForcingRecord record :
        records.stream()
            .sorted(Comparator.comparingLong(ForcingRecord::cycle).reversed())
            .toList()) {
      Map.Entry<Long, ForcingRecord> next =
          record.isMean() ? byEnd.higherEntry(record.start()) : byEnd.ceilingEntry(record.end());
      ForcingRecord rival = next == null ? null : next.getValue();
      if (rival == null
          || rival.cycle() == record.cycle()
          || !(rival.start() < record.end() || rival.end() == record.end())) {
        byEnd.put(record.end(), record);
        kept.add(record);
      }
    }
    kept.sort(Comparator.comparingLong(ForcingRecord::end));
    return kept;
  }

  /** What was done to a series, for the summary; mostly empty. */
  static String describe(RecordSeries series) {
    if (series.sources().stream()
            .allMatch(source -> source.time() == null || source.time().cycles().length == 0)
        && series.entries().stream().limit(100).allMatch(one -> one.less() == null)) {
      return "";
    }
    return (series.entries().stream().anyMatch(one -> one.less() != null)
            ? "; they are accumulated from a common start, and are de-accumulated"
            : "")
        + (series.entries().stream().mapToLong(ForcingRecord::cycle).distinct().count() > 1
            ? "; where forecasts overlap, the shorter lead wins"
            : "");
  }
}
