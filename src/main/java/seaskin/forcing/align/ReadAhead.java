package seaskin.forcing.align;

import org.jspecify.annotations.Nullable;
import seaskin.cf.placement.SlabReader;
import seaskin.grid.Window;

/**
 * Reads a small window many records at a time, where reading them singly would be mostly overhead.
 */
final class ReadAhead {
  private static final int VALUES = 1 << 15;

  private final ForcingRecord last;
  private final float[] values;
  private @Nullable SlabReader slabs;
  private int level;
  private int first;
  private int count;

  /** Takes the last record that the run needs, since what follows may be far away or damaged. */
  ReadAhead(int cells, ForcingRecord last) {
    this.last = last;
    values = new float[Math.max(1, Math.min(1024, VALUES / cells)) * cells];
  }

  /** A source must come with the same window each time. */
  void read(SlabReader from, int record, int ofLevel, Window window, float[] into) {
    if (!from.equals(slabs) || ofLevel != level || record < first || record >= first + count) {
      slabs = null;
      int wanted =
          from.equals(last.source().slabs())
              ? Math.max(1, last.record() + 1 - record)
              : Integer.MAX_VALUE;
      count = from.readOn(record, wanted, ofLevel, window, values);
      slabs = from;
      level = ofLevel;
      first = record;
    }
    System.arraycopy(values, (record - first) * window.cells(), into, 0, window.cells());
  }
}
