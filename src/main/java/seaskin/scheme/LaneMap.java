package seaskin.scheme;

import java.util.Arrays;
import java.util.BitSet;

/**
 * Which cell of a window each lane of a batch stands for. The sea comes in stretches, so values
 * move between the two a stretch at a time.
 */
public final class LaneMap {
  /** A map of no lanes. */
  public static final LaneMap EMPTY = new LaneMap(new int[0], 0);

  /** The first lane of each stretch, and then the number of lanes. */
  private final int[] starts;

  /** The first cell of each stretch; -1 for one of masked lanes. */
  private final int[] firstCells;

  /** A masked lane borrows this cell's values, to stay finite. */
  private final int donor;

  /** Takes the cell of each of so many lanes, or -1 for one that is masked. */
  public LaneMap(int[] cells, int size) {
    int[] found = new int[size + 1];
    int count = 0;
    int last = 0;
    for (int lane = 0; lane < size; lane++) {
      if (lane == 0 || cells[lane] != (cells[lane - 1] < 0 ? -1 : cells[lane - 1] + 1)) {
        found[count++] = lane;
        last = Math.max(last, cells[lane]);
      }
    }
    found[count] = size;
    starts = Arrays.copyOf(found, count + 1);
    firstCells = new int[count];
    Arrays.setAll(firstCells, stretch -> cells[found[stretch]]);
    donor = last;
  }

  public int size() {
    return starts[firstCells.length];
  }

  /** Gives every lane its cell's value. */
  public void gather(float[] byCell, float[] byLane) {
    for (int stretch = 0; stretch < firstCells.length; stretch++) {
      int from = starts[stretch];
      int to = starts[stretch + 1];
      if (firstCells[stretch] < 0) {
        Arrays.fill(byLane, from, to, byCell[donor]);
      } else {
        System.arraycopy(byCell, firstCells[stretch], byLane, from, to - from);
      }
    }
  }

  /** Gives the cells, which begin at an offset, the values of the lanes that are not masked. */
  public void scatter(float[] byLane, float[] byCell, int offset) {
    for (int stretch = 0; stretch < firstCells.length; stretch++) {
      int from = starts[stretch];
      if (firstCells[stretch] >= 0) {
        System.arraycopy(
            byLane, from, byCell, offset + firstCells[stretch], starts[stretch + 1] - from);
      }
    }
  }

  /** Sets the cells of the lanes that are not masked. */
  public void mark(BitSet cells) {
    for (int stretch = 0; stretch < firstCells.length; stretch++) {
      if (firstCells[stretch] >= 0) {
        cells.set(firstCells[stretch], firstCells[stretch] + starts[stretch + 1] - starts[stretch]);
      }
    }
  }

  /** Puts NaN into the lanes that are masked. */
  public void blank(float[] byLane) {
    for (int stretch = 0; stretch < firstCells.length; stretch++) {
      if (firstCells[stretch] < 0) {
        Arrays.fill(byLane, starts[stretch], starts[stretch + 1], Float.NaN);
      }
    }
  }
}
