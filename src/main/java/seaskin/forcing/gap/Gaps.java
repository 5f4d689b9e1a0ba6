package seaskin.forcing.gap;

import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import seaskin.forcing.align.RecordSeries;
import seaskin.forcing.align.SeriesDescriptions;
import seaskin.quantity.Quantity;
import seaskin.text.Numbers;
import seaskin.time.CfCalendar;

/**
 * The times at which sea cells have lost their forcing, or got it back. Patches collect their own,
 * and the sum is the same for any split.
 */
public final class Gaps {
  /** Stands for zeros in every flux, among the names of what is lacking. */
  static final int ZEROS = Quantity.values().length;

  private static final int LOST = 0;
  private static final int REGAINED = 1;

  /** What some changes of one kind add up to. */
  private static final class Tally {
    /** The cells that have lost their forcing, and those that have regained it, by time. */
    final TreeMap<Long, long[]> changes = new TreeMap<>();

    /** The quantities that were lacking, by their ordinal. */
    final BitSet lacking = new BitSet();

    void add(long time, int kind, long cells) {
      changes.computeIfAbsent(time, key -> new long[2])[kind] += cells;
    }

    void include(Tally other) {
      lacking.or(other.lacking);
      other.changes.forEach(
          (time, cells) -> {
            add(time, LOST, cells[LOST]);
            add(time, REGAINED, cells[REGAINED]);
          });
    }
  }

  private Tally certain = new Tally();

  /** The changes that are no gap if the sea has tidal flats. */
  private Tally possiblyTidal = new Tally();

  private boolean isTidal;

  void note(long time, boolean regained, BitSet lacking, boolean couldBeTide) {
    Tally tally = couldBeTide ? possiblyTidal : certain;
    tally.add(time, regained ? REGAINED : LOST, 1);
    tally.lacking.or(lacking);
  }

  public boolean isTidal() {
    return isTidal;
  }

  void noteTide() {
    isTidal = true;
  }

  /** Moves another's findings here. */
  public void take(Gaps other) {
    certain.include(other.certain);
    possiblyTidal.include(other.possiblyTidal);
    isTidal |= other.isTidal;
    other.certain = new Tally();
    other.possiblyTidal = new Tally();
  }

  private Tally counted() {
    Tally all = new Tally();
    all.include(certain);
    if (!isTidal) {
      all.include(possiblyTidal);
    }
    return all;
  }

  /** The times at which some cell has started afresh after a gap. */
  public NavigableSet<Long> ends() {
    return new TreeSet<>(
        Maps.filterValues(counted().changes, cells -> cells[REGAINED] > 0).keySet());
  }

  /** All of it as numbers, for a checkpoint. */
  public List<Double> numbers() {
    List<Number> numbers = new ArrayList<>(List.of(isTidal ? 1 : 0));
    for (Tally tally : List.of(certain, possiblyTidal)) {
      numbers.add(tally.lacking.cardinality());
      tally.lacking.stream().forEach(numbers::add);
      numbers.add(tally.changes.size());
      tally.changes.forEach(
          (time, cells) -> numbers.addAll(List.of(time, cells[LOST], cells[REGAINED])));
    }
    return numbers.stream().map(Number::doubleValue).toList();
  }

  public void restore(Iterator<Double> numbers) {
    isTidal = numbers.next() > 0;
    for (Tally tally : List.of(certain, possiblyTidal)) {
      for (int left = numbers.next().intValue(); left > 0; left--) {
        tally.lacking.set(numbers.next().intValue());
      }
      for (int left = numbers.next().intValue(); left > 0; left--) {
        tally.changes.put(
            numbers.next().longValue(),
            new long[] {numbers.next().longValue(), numbers.next().longValue()});
      }
    }
  }

  /** Reports the gaps in a run from one time to another, if there are any. */
  public Optional<String> warning(
      Collection<RecordSeries> series, long start, long end, CfCalendar calendar) {
    Tally all = counted();
    if (all.changes.isEmpty()) {
      return Optional.empty();
    }
    // Cells that regain what they were not seen to lose have lacked it from the start.
    long open = 0;
    long sum = 0;
    for (long[] cells : all.changes.values()) {
      sum += cells[REGAINED] - cells[LOST];
      open = Math.max(open, sum);
    }
    List<String> periods = new ArrayList<>();
    long since = start;
    long most = open;
    for (Map.Entry<Long, long[]> change : all.changes.entrySet()) {
      since = open == 0 ? change.getKey() : since;
      open += change.getValue()[LOST] - change.getValue()[REGAINED];
      most = Math.max(most, open);
      if (open == 0) {
        periods.add(calendar.format(since, change.getKey()));
      }
    }
    if (open > 0) {
      periods.add(calendar.format(since, end));
    }
    return Optional.of(
        lack(series, all.lacking)
            + " at "
            + (most > 1 ? "up to " : "")
            + Numbers.count(most, "sea cell")
            + " with forcing at other times: "
            + Numbers.count(periods.size(), "gap")
            + " ("
            + TimeGaps.firstFew(periods, TimeGaps.LISTED)
            + "). The output has missing values there, the state starts afresh after a gap, and the variable spin_up marks the day that follows."
            + " Give complete files"
            + (possiblyTidal.changes.isEmpty() || isTidal
                ? ""
                : "; or if those cells are land, give a --mask that says so")
            + (all.lacking.get(ZEROS) ? "; or if the zeros are true, add --as-stated" : ""));
  }

  private static String lack(Collection<RecordSeries> series, BitSet lacking) {
    List<RecordSeries> lacked =
        series.stream().filter(one -> lacking.get(one.quantity().ordinal())).toList();
    String files =
        SeriesDescriptions.files(
            lacked.stream()
                .flatMap(one -> one.sources().stream())
                .map(source -> source.variable().dataset())
                .distinct()
                .toList());
    String names =
        lacked.stream()
            .map(one -> one.source().variable().name())
            .distinct()
            .collect(Collectors.joining(", "));
    return files
        + ": "
        + names
        + (lacked.size() > 1 ? " are" : " is")
        + (lacking.get(ZEROS) ? " exactly zero or missing" : " missing");
  }
}
