package seaskin.forcing.align;

import org.jspecify.annotations.Nullable;
import seaskin.cf.SlabReader;
import seaskin.grid.Window;

/**
 * Reads a small window many records at a time, where reading them singly would be mostly overhead.
 */
final class ReadAhead {
  private static final int VALUES = 1 << 15;

  private final Window window;
  private final float[] values;
  private @Nullable SlabReader slabs;
  private int level;
  private int first;
  private int count;

  ReadAhead(Window window) {
    this.window = window;
    values = new float[Math.max(1, Math.min(1024, VALUES / window.cells())) * window.cells()];
  }

  void read(SlabReader from, int record, int ofLevel, float[] into) {
    if (!from.equals(slabs) || ofLevel != level || record < first || record >= first + count) {
      slabs = null;
      count = from.readOn(record, ofLevel, window, values);
      slabs = from;
      level = ofLevel;
      first = record;
    }
    System.arraycopy(values, (record - first) * window.cells(), into, 0, window.cells());
  }
}
