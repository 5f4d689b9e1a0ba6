package seaskin.forcing.align;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import seaskin.forcing.select.FieldSource;
import seaskin.quantity.Meaning;
import seaskin.quantity.Quantity;
import seaskin.time.Millis;
import seaskin.time.TimeSteps;

/** All the records of one quantity, in order of time, and how to get its value at any time. */
public final class RecordSeries {

  private static final long MONTH = 32 * Millis.DAY;

  /** The value at a time is the first record's, plus the weight times the step to the second's. */
  public record Bracket(ForcingRecord first, ForcingRecord second, double weight) {}

  private final RecordList entries;
  private final long firstEnd;
  private final List<FieldSource> sources;
  private final long spacing;
  private final long link;
  private final long reach;

  /** How long the first and last records serve beyond the ends. */
  private final long hold;

  private final boolean constant;

  /** Takes records in order, and the usual time between them (0 if there is only one). */
  RecordSeries(List<ForcingRecord> entries, long spacing) {
    this(entries, spacing, usualLink(entries.get(0).quantity(), spacing));
  }

  /** Takes the longest time between two records that is interpolated across. */
  RecordSeries(List<ForcingRecord> entries, long spacing, long link) {
    this(entries, spacing, link, null);
  }

  private RecordSeries(List<ForcingRecord> entries, long spacing, long link, @Nullable Long hold) {
    this.entries = RecordList.of(entries);
    firstEnd = this.entries.end(0);
    sources = this.entries.sources();
    this.spacing = spacing;
    this.link = link;
    constant = last().source().time() == null || quantity().isStatic();
    if (!quantity().isWeather()) {
      reach = Millis.DAY;
    } else if (quantity().measure().isFlux() && last().isMean()) {
      reach = 0;
    } else {
      reach = Math.max(TimeSteps.LONGEST_BRIDGE, Math.min(spacing, Millis.DAY));
    }
    this.hold = hold == null ? reach : hold;
  }

  private static long usualLink(Quantity quantity, long spacing) {
    return !quantity.isWeather()
        ? TimeSteps.LONGEST_SLOW_BRIDGE
        : spacing <= Millis.DAY
            ? Math.max(spacing, TimeSteps.LONGEST_BRIDGE)
            : TimeSteps.LONGEST_BRIDGE;
  }

  /** This series, interpolated between weekly or monthly records too. */
  public RecordSeries loosened() {
    return spacing > MONTH
        ? this
        : new RecordSeries(entries, spacing, Math.max(link, spacing * 3 / 2), hold);
  }

  /**
   * This series, extended by {@code length} milliseconds before its first record and after its
   * last.
   */
  public RecordSeries heldFor(long length) {
    return new RecordSeries(entries, spacing, link, length);
  }

  /**
   * This series with each record read with another meaning. Totals are over the records' own
   * lengths.
   */
  public RecordSeries reread(Meaning meaning) {
    IdentityHashMap<FieldSource, FieldSource> others = new IdentityHashMap<>();

    return new RecordSeries(
        entries.stream()
            .map(
                one ->
                    reread(
                        one,
                        one.end() - one.start(),
                        source -> others.computeIfAbsent(source, key -> key.withMeaning(meaning))))
            .toList(),
        spacing);
  }

  private static ForcingRecord reread(
      ForcingRecord one, long length, UnaryOperator<FieldSource> change) {
    FieldSource other = change.apply(one.source());
    ForcingRecord less = one.less();
    double scale = RecordTiming.scale(other, length);
    // The two sides of a difference keep their weights.
    boolean weighted = less != null || length != one.end() - one.start();
    return new ForcingRecord(
        other,
        one.record(),
        one.start(),
        one.end(),
        weighted ? scale * one.scale() / RecordTiming.scale(one.source(), length) : scale,
        less == null ? null : reread(less, length, change));
  }

  /** This series from its second record on. */
  public RecordSeries withoutFirst() {
    return new RecordSeries(entries.subList(1, entries.size()), spacing);
  }

  /** This series with a record in front, in place of the first if the two end together. */
  RecordSeries startingWith(ForcingRecord head) {
    List<ForcingRecord> all = new RecordList();
    all.add(head);
    all.addAll(entries.subList(head.end() == firstEnd ? 1 : 0, entries.size()));
    return new RecordSeries(all, spacing > 0 ? spacing : first().end() - head.end());
  }

  public List<ForcingRecord> entries() {
    return entries;
  }

  public ForcingRecord first() {
    return entries.get(0);
  }

  public ForcingRecord last() {
    return entries.get(entries.size() - 1);
  }

  ForcingRecord middle() {
    return entries.get(entries.size() / 2);
  }

  /** The source of the last record, which stands for all in messages and guesses. */
  public FieldSource source() {
    return last().source();
  }

  public Quantity quantity() {
    return sources.get(0).quantity();
  }

  public long spacing() {
    return spacing > 0 ? spacing : last().end() - last().start();
  }

  public boolean isConstant() {
    return constant;
  }

  /** The sources, in order of first use. */
  public List<FieldSource> sources() {
    return sources;
  }

  /** The index of the first record that ends at or after a time; the count if none does. */
  int indexAt(double time) {
    // Records are mostly evenly spaced, and a search through a million of them is slow.
    int guess = (int) Math.ceil((time - firstEnd) / Math.max(1, spacing));
    if (guess > 0
        && guess < entries.size()
        && entries.end(guess - 1) < time
        && entries.end(guess) >= time) {
      return guess;
    }
    int low = 0;
    int high = entries.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (entries.end(middle) < time) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** Whether a time lies in a record, between two that are joined, or near enough to hold one. */
  public boolean covers(double time) {
    int next = indexAt(time);
    return isConstant()
        || joined(next - 1)
        || (next < entries.size() && entries.start(next) - time <= (next == 0 ? hold : reach))
        || (next > 0 && time - entries.end(next - 1) <= (next == entries.size() ? hold : reach));
  }

  /**
   * Whether it covers another series' record. The hour at each end is let off, since series may be
   * offset.
   */
  public boolean covers(ForcingRecord other) {
    for (long time = other.start() + Millis.HOUR; time < other.end(); time += Millis.HOUR) {
      if (!covers((double) time)) {
        return false;
      }
    }
    return covers(other.centre());
  }

  /**
   * Whether it plainly covers every time from one to another; if not, some may still be covered.
   */
  public boolean spans(double from, double to) {
    return covers(from) && covers(to) && entries.longestGap() <= link;
  }

  private boolean joined(int before) {
    return before >= 0
        && before + 1 < entries.size()
        && entries.start(before + 1) - entries.end(before) <= link;
  }

  /** The records that give the value at a time. Where none are joined, the nearest is held. */
  public Bracket bracket(double time) {
    if (isConstant()) {
      return held(first());
    }
    int next = indexAt(time);
    if (next < entries.size() && entries.start(next) <= time) {
      ForcingRecord holder = entries.get(next);
      // A daily mean of the sea's state stands for its noon; a flux holds over its whole interval.
      boolean smooth =
          !quantity().isWeather()
              && !quantity().measure().isFlux()
              && holder.end() - holder.start() > TimeSteps.LONGEST_BRIDGE;
      int before = time < holder.centre() ? next - 1 : next;
      return smooth && joined(before) ? between(before, time) : held(holder);
    }
    if (joined(next - 1)) {
      return between(next - 1, time);
    }
    boolean earlier =
        next == entries.size()
            || (next > 0 && time - entries.end(next - 1) <= entries.start(next) - time);
    return held(entries.get(earlier ? next - 1 : next));
  }

  private static Bracket held(ForcingRecord entry) {
    return new Bracket(entry, entry, 0);
  }

  private Bracket between(int before, double time) {
    ForcingRecord first = entries.get(before);
    ForcingRecord second = entries.get(before + 1);
    return time == first.centre()
        ? held(first)
        : new Bracket(first, second, (time - first.centre()) / (second.centre() - first.centre()));
  }

  /** The record before a time that a later run needs to go on as an unbroken one would. */
  public ForcingRecord lastUpTo(long time) {
    int index = Math.min(indexAt((double) time), entries.size() - 1);
    return entries.get(index > 0 && entries.get(index).centre() > time ? index - 1 : index);
  }
}
