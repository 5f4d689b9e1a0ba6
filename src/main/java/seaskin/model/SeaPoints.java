package seaskin.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import seaskin.scheme.Field;
import seaskin.scheme.Scheme;

/**
 * Packs the sea cells of a patch or a host into batches, so that land costs neither time nor
 * memory. A cell gets a lane when it first has forcing, and keeps it while ice or a hole masks it.
 */
public final class SeaPoints {
  /** What it keeps for a cell beside the state. */
  public static final int BYTES_PER_CELL = 20;

  /** Which cells have a state; the others hold zeros, as land does in NEMO's restart. */
  public static final Field ACTIVE = Field.of("active", "1", "1 where the cell has a state");

  private final Scheme scheme;

  private final List<Field> fields;
  private final int capacity;
  private final List<Batch> batches = new ArrayList<>();
  private final int[] laneOfCell;

  /** 0 at a live cell and NaN at any other, so that it can be compared whole with the forcing's. */
  private final float[] live;

  private final BitSet forced = new BitSet();
  private int lanes;
  private boolean loaded;

  public SeaPoints(Scheme scheme, int cells) {
    this.scheme = scheme;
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

  /** Whether a cell has a state. */
  public boolean isLive(int cell) {
    return live[cell] == 0;
  }

  private Batch batchOf(int cell) {
    return batches.get(laneOfCell[cell] / capacity);
  }

  private int laneOf(int cell) {
    return laneOfCell[cell] % capacity;
  }

  /**
   * Makes the cells whose validity is 0 live, and masks those where it is NaN. Tells whether any
   * changed.
   */
  public boolean update(float[] validity) {
    if (Arrays.equals(validity, live) && !loaded) {
      return false;
    }
    loaded = false;
    take(validity, true);
    countLive();
    return true;
  }

  /** Sets which cells are live, for a state that is about to be loaded. */
  private void reset(IntPredicate active) {
    float[] validity = new float[live.length];
    for (int cell = 0; cell < live.length; cell++) {
      validity[cell] = active.test(cell) ? 0 : Float.NaN;
    }
    loaded = true;
    take(validity, false);
  }

  /** Gives up the state of all cells. */
  public void clear() {
    if (lanes > 0) {
      reset(cell -> false);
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
    Batch batch = batchOf(cell);
    int lane = laneOf(cell);
    live[cell] = alive ? 0 : Float.NaN;
    batch.live += alive ? 1 : -1;
    batch.cells[lane] = alive ? cell : -1;
    batch.fresh.set(lane, alive && fresh);
  }

  /** Copies one row of the state in by cell. */
  private void loadRow(int row, double[] byCell) {
    for (int cell = 0; cell < live.length; cell++) {
      if (isLive(cell)) {
        batchOf(cell).state.set(row, laneOf(cell), byCell[cell]);
      }
    }
  }

  /** Counts the cells that have a state among those that have had forcing. */
  public void countLive() {
    for (Batch batch : batches) {
      batch.lanes.mark(forced);
    }
  }

  /**
   * Hands out each level of the scheme's state, with zeros where a cell has none, and then {@link
   * #ACTIVE}. One array is used for all.
   */
  public void save(StateLevels sink) {
    double[] values = new double[live.length];
    int row = 0;
    for (Field field : fields) {
      for (int level = 0; level < field.levels(); level++, row++) {
        for (int cell = 0; cell < live.length; cell++) {
          values[cell] = isLive(cell) ? batchOf(cell).state.get(row, laneOf(cell)) : 0;
        }
        sink.transfer(field, level, values);
      }
    }
    Arrays.setAll(values, cell -> isLive(cell) ? 1 : 0);
    sink.transfer(ACTIVE, 0, values);
  }

  /**
   * Replaces the state.
   *
   * @param held what the source holds beside {@link #ACTIVE}; a {@link Scheme#formerState} is
   *     migrated
   */
  public void load(List<Field> held, StateLevels source) {
    double[] values = new double[live.length];
    source.transfer(ACTIVE, 0, values);
    reset(cell -> values[cell] == 1);
    boolean former = held.size() != fields.size();
    List<double[]> formerRows = new ArrayList<>();
    int row = 0;
    for (Field field : held) {
      for (int level = 0; level < field.levels(); level++) {
        source.transfer(field, level, values);
        if (former) {
          formerRows.add(values.clone());
        } else {
          loadRow(row++, values);
        }
      }
    }
    if (former) {
      for (double[] migrated : scheme.migrate(formerRows.toArray(double[][]::new))) {
        loadRow(row++, migrated);
      }
    }
  }

  /** The first cell whose Dsst the scheme would ignore, as {@link Scheme#ignoresWarmLayer} says. */
  public OptionalInt firstIgnoredWarmLayer() {
    return IntStream.range(0, live.length)
        .filter(cell -> isLive(cell) && scheme.ignoresWarmLayer(batchOf(cell).state, laneOf(cell)))
        .findFirst();
  }

  /** Tells the user why an edit of Dsst has no effect. */
  public static String whyIgnored(Scheme scheme) {
    return "In scheme "
        + scheme.name()
        + " it is a diagnostic, worked out from the rest of the state; nemo and ecmwf start from Dsst";
  }
}
