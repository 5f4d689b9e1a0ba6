package seaskin.engine.step;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import seaskin.scheme.BatchState;
import seaskin.scheme.Field;
import seaskin.scheme.LaneMap;
import seaskin.scheme.Scheme;

/**
 * Packs the sea cells of a tile into batches, so that land costs neither time nor memory. A cell
 * gets a lane when it first has forcing, and keeps it while ice or a hole masks it.
 */
public final class SeaPoints {
  /** What it keeps for a cell beside the state. */
  static final int BYTES_PER_CELL = 20;

  /** Some lanes and their state. */
  static final class Batch {
    BatchState state;

    /** The cell of each lane; -1 while it is masked. */
    final int[] cells;

    /** The same by stretches. */
    LaneMap lanes = LaneMap.EMPTY;

    /** The lanes that must start afresh before the next step. */
    final BitSet fresh = new BitSet();

    int size;
    int live;

    /** The lanes that the state has room for. */
    private int room;

    Batch(List<Field> fields, int capacity) {
      state = new BatchState(fields, 0);
      cells = new int[capacity];
    }

    /**
     * Follows a change in its cells. Land takes no room, and a state that has had to grow, as ice
     * melts, need not again.
     */
    void fitLanes(List<Field> fields) {
      lanes = new LaneMap(cells, size);
      if (size > room) {
        room = room == 0 ? size : cells.length;
        BatchState larger = new BatchState(fields, room);
        larger.copyFrom(state);
        state = larger;
      }
    }
  }

  private final List<Field> fields;
  private final int capacity;
  private final List<Batch> batches = new ArrayList<>();
  private final int[] laneOfCell;

  /** 0 at a live cell and NaN at any other, so that it can be compared whole with the forcing's. */
  private final float[] live;

  private final BitSet forced = new BitSet();
  private int lanes;
  private boolean loaded;

  SeaPoints(Scheme scheme, int cells) {
    fields = scheme.state();
    capacity = capacity(scheme, cells);
    laneOfCell = new int[cells];
    live = new float[cells];
    Arrays.fill(live, Float.NaN);
    Arrays.fill(laneOfCell, -1);
  }

  static int capacity(Scheme scheme, int cells) {
    return Math.min(scheme.batchSize(), cells);
  }

  List<Batch> batches() {
    return batches;
  }

  /** The number of cells that have ever had forcing. NEMO's restart gives land a state too. */
  public int used() {
    return forced.cardinality();
  }

  boolean isLive(int cell) {
    return live[cell] == 0;
  }

  /**
   * Makes the cells whose validity is 0 live, and masks those where it is NaN. Tells whether any
   * changed.
   */
  boolean update(float[] validity) {
    if (Arrays.equals(validity, live) && !loaded) {
      return false;
    }
    loaded = false;
    take(validity, true);
    countLive();
    return true;
  }

  /** Sets which cells are live, for a state that is about to be loaded. */
  void reset(boolean[] active) {
    float[] validity = new float[live.length];
    for (int cell = 0; cell < live.length; cell++) {
      validity[cell] = active[cell] ? 0 : Float.NaN;
    }
    loaded = true;
    take(validity, false);
  }

  /** Gives up the state of all cells. */
  void clear() {
    if (lanes > 0) {
      reset(new boolean[live.length]);
    }
  }

  private void take(float[] validity, boolean fresh) {
    for (int cell = 0; cell < live.length; ) {
      int same = Arrays.mismatch(validity, cell, live.length, live, cell, live.length);
      if (same < 0) {
        break;
      }
      cell += same;
      if (laneOfCell[cell] < 0) {
        cell += admit(validity, cell, fresh);
      } else {
        toggle(cell++, fresh);
      }
    }
    for (Batch batch : batches) {
      batch.fitLanes(fields);
    }
  }

  /**
   * Gives lanes to a stretch of cells that have none, as far as one batch holds it. Tells how many.
   */
  private int admit(float[] validity, int first, boolean fresh) {
    if (lanes % capacity == 0) {
      batches.add(new Batch(fields, capacity));
    }
    Batch batch = batches.get(lanes / capacity);
    int end = Math.min(live.length, first + capacity - batch.size);
    int count = number(validity, first, end, batch);
    batch.fresh.set(batch.size, batch.size + count, fresh);
    batch.size += count;
    batch.live += count;
    lanes += count;
    return count;
  }

  private int number(float[] validity, int first, int end, Batch batch) {
    int count = 0;
    for (int cell = first; cell < end && validity[cell] == 0 && laneOfCell[cell] < 0; cell++) {
      laneOfCell[cell] = lanes + count;
      batch.cells[batch.size + count++] = cell;
      live[cell] = 0;
    }
    return count;
  }

  private void toggle(int cell, boolean fresh) {
    boolean alive = !isLive(cell);
    Batch batch = batches.get(laneOfCell[cell] / capacity);
    int lane = laneOfCell[cell] % capacity;
    live[cell] = alive ? 0 : Float.NaN;
    batch.live += alive ? 1 : -1;
    batch.cells[lane] = alive ? cell : -1;
    batch.fresh.set(lane, alive && fresh);
  }

  /** Copies one row of the state out by cell, with zeros where there is none. */
  void export(int row, double[] byCell) {
    for (int cell = 0; cell < live.length; cell++) {
      byCell[cell] =
          isLive(cell)
              ? batches.get(laneOfCell[cell] / capacity).state.get(row, laneOfCell[cell] % capacity)
              : 0;
    }
  }

  /** Copies one row of the state in by cell. */
  void load(int row, double[] byCell) {
    for (int cell = 0; cell < live.length; cell++) {
      if (isLive(cell)) {
        batches
            .get(laneOfCell[cell] / capacity)
            .state
            .set(row, laneOfCell[cell] % capacity, byCell[cell]);
      }
    }
  }

  void countLive() {
    for (Batch batch : batches) {
      batch.lanes.mark(forced);
    }
  }
}
