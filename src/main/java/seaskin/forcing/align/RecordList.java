package seaskin.forcing.align;

import com.google.common.collect.Sets;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.Set;
import java.util.stream.IntStream;
import seaskin.forcing.select.FieldSource;

/** Records held as runs of evenly spaced ones, so that a century of hours takes a few objects. */
final class RecordList extends AbstractList<ForcingRecord> implements RandomAccess {
  /** A record at an index of the list, and the time to each that follows it in its source. */
  private static final class Run {
    private final int index;
    private final ForcingRecord first;
    private long step;

    Run(int index, ForcingRecord first) {
      this.index = index;
      this.first = first;
    }

    ForcingRecord get(int later) {
      return later == 0
          ? first
          : new ForcingRecord(
              first.source(),
              first.record() + later,
              first.start() + later * step,
              first.end() + later * step,
              first.scale());
    }
  }

  private final List<Run> runs = new ArrayList<>();
  private int size;

  /** Where the last search ended. Threads that race for it only search again. */
  private int latest;

  @Override
  @CanIgnoreReturnValue
  public boolean add(ForcingRecord record) {
    Run last = runs.isEmpty() ? null : runs.get(runs.size() - 1);
    if (last != null && size - last.index == 1) {
      last.step = record.end() - last.first.end();
    }
    if (last == null || !last.get(size - last.index).equals(record)) {
      runs.add(new Run(size, record));
    }
    size++;
    return true;
  }

  /** Adds another list's records run by run. */
  void append(RecordList other) {
    for (Run run : other.runs) {
      Run copy = new Run(size + run.index, run.first);
      copy.step = run.step;
      runs.add(copy);
    }
    size += other.size;
  }

  static RecordList of(List<ForcingRecord> records) {
    if (records instanceof RecordList same) {
      return same;
    }
    RecordList list = new RecordList();
    list.addAll(records);
    return list;
  }

  /** The sources, in order of first use. */
  List<FieldSource> sources() {
    Set<FieldSource> seen = Sets.newIdentityHashSet();
    return runs.stream().map(run -> run.first.source()).filter(seen::add).toList();
  }

  /**
   * Whether each record lies wholly after the one before. A run's first two stand for all of it.
   */
  boolean isSequence() {
    return runs.stream().allMatch(run -> follows(run.index) && follows(run.index + 1));
  }

  /** The longest time between a record's end and the next one's start. */
  long longestGap() {
    return runs.stream()
        .flatMapToInt(run -> IntStream.of(run.index, run.index + 1))
        .filter(index -> index > 0 && index < size)
        .mapToLong(index -> start(index) - end(index - 1))
        .max()
        .orElse(0);
  }

  private boolean follows(int index) {
    return index == 0
        || index == size
        || (start(index) >= end(index - 1)
            && start(index) > start(index - 1)
            && end(index) > end(index - 1));
  }

  @Override
  public ForcingRecord get(int index) {
    Run run = runOf(index);
    return run.get(index - run.index);
  }

  long start(int index) {
    Run run = runOf(index);
    return run.first.start() + (index - run.index) * run.step;
  }

  long end(int index) {
    Run run = runOf(index);
    return run.first.end() + (index - run.index) * run.step;
  }

  private Run runOf(int index) {
    Objects.checkIndex(index, size);
    int low = latest;
    if (runs.get(low).index > index
        || (low + 1 < runs.size() && runs.get(low + 1).index <= index)) {
      low = 0;
      for (int high = runs.size() - 1; low < high; ) {
        int middle = (low + high + 1) >>> 1;
        if (runs.get(middle).index <= index) {
          low = middle;
        } else {
          high = middle - 1;
        }
      }
      latest = low;
    }
    return runs.get(low);
  }

  @Override
  public int size() {
    return size;
  }
}
