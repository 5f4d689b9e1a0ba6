package seaskin.engine.step;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import seaskin.grid.Grid;
import seaskin.grid.Window;
import seaskin.model.FillReason;
import seaskin.quantity.Quantity;
import seaskin.time.Millis;

/**
 * What a run's report shows, summed as the run goes. A slot is one cell of a thinned grid, or at a
 * station or ship one interval of time, so the size is that of a picture whatever the run's. Each
 * slot belongs to one patch, and so to one thread at a time.
 */
public final class Overview {
  /** The width of a class of wind speed, in m/s. */
  static final double WIND_CLASS = 0.5;

  private static final int MOST_CELLS = 66_000;
  private static final int MOST_INTERVALS = 500;
  private static final Set<Quantity> HIDDEN =
      Set.of(Quantity.LATITUDE, Quantity.LONGITUDE, Quantity.EASTING, Quantity.GUSTY_STRESS);

  /** The inputs of the scheme and of the bulk formulas, the SST first. */
  public final List<Quantity> inputs;

  /** The curves of all the patches that have been included. */
  public final Curves curves = new Curves();

  final StepPlan plan;
  final int slots;

  /** By input, then by slot. */
  final double[][] sums;

  /** The number of samples, by {@link FillReason} and then by slot. */
  final int[][] counts;

  final double[] rangeSums;
  final int[] days;

  /** One of so many rows and columns is sampled. */
  public final int stride;

  /** The slots in a row of the thinned grid. */
  public final int columns;

  /** The milliseconds of a slot; 0 if slots are cells. */
  public final long interval;

  /** Means against the local time and the wind. */
  public static final class Curves {
    public final BinnedMeans sunlight = new BinnedMeans(24, 1);
    public final BinnedMeans warmLayer = new BinnedMeans(24, 1);
    public final BinnedMeans coolSkin = new BinnedMeans(24, 1);
    public final BinnedMeans afternoon = new BinnedMeans(50, WIND_CLASS);
  }

  public Overview(StepPlan plan) {
    this.plan = plan;
    inputs =
        Stream.concat(Stream.of(Quantity.SST), Arrays.stream(Quantity.values()))
            .filter(input -> plan.model().knows(input) && !HIDDEN.contains(input))
            .distinct()
            .toList();
    Window rows = plan.rows();
    stride =
        IntStream.iterate(1, step -> step + 1)
            .filter(
                step -> thinned(rows.rows(), step) * thinned(rows.columns(), step) <= MOST_CELLS)
            .findFirst()
            .orElseThrow();
    columns = thinned(rows.columns(), stride);
    long period = plan.schedule().end() - plan.schedule().start();
    // Long intervals are whole days, or the daily cycle would beat against them.
    long unit = period / MOST_INTERVALS < 6 * Millis.HOUR ? Millis.HOUR : Millis.DAY;
    interval = plan.grid().isOnePlace() ? unit * (period / MOST_INTERVALS / unit + 1) : 0;
    slots = isSeries() ? slotAt(plan.schedule().end()) + 1 : thinned(rows.rows(), stride) * columns;
    sums = new double[inputs.size()][slots];
    counts = new int[FillReason.values().length][slots];
    rangeSums = new double[slots];
    days = new int[slots];
  }

  private static int thinned(int length, int step) {
    return (length - 1) / step + 1;
  }

  /** Whether the slots are intervals of time. */
  public boolean isSeries() {
    return interval > 0;
  }

  int slotAt(long time) {
    return (int) (Math.max(0, time - plan.schedule().start() - 1) / interval);
  }

  /** The slot of a cell of the run's grid; -1 if it is not sampled. */
  int slotOf(int row, int column) {
    int down = row - plan.rows().firstRow();
    if (isSeries()) {
      return down == plan.rows().rows() / 2 && column == plan.rows().columns() / 2 ? 0 : -1;
    }
    return down % stride == 0 && column % stride == 0
        ? down / stride * columns + column / stride
        : -1;
  }

  /** The middle of a slot of a series. */
  public long time(int slot) {
    return plan.schedule().start() + slot * interval + interval / 2;
  }

  /** Where the slots lie. */
  public Grid places() {
    Grid grid = plan.grid();
    if (isSeries()) {
      return Grid.points(
          doubles(slots, slot -> grid.at(time(slot)).latitude(0, 0)),
          doubles(slots, slot -> grid.at(time(slot)).longitude(0, 0)),
          List.of());
    }
    if (stride == 1) {
      return grid.part(plan.rows());
    }
    int rows = slots / columns;
    IntUnaryOperator row = index -> plan.rows().firstRow() + index * stride;
    if (!grid.isPlaced()) {
      return Grid.unplaced(rows, columns);
    }
    if (grid.isRegular()) {
      return Grid.regular(
          doubles(rows, j -> grid.latitude(row.applyAsInt(j), 0)),
          doubles(columns, i -> grid.longitude(0, i * stride)));
    }
    double[] north =
        doubles(slots, i -> grid.latitude(row.applyAsInt(i / columns), i % columns * stride));
    double[] east =
        doubles(slots, i -> grid.longitude(row.applyAsInt(i / columns), i % columns * stride));
    return grid.isList()
        ? Grid.points(north, east, List.of())
        : Grid.curvilinear(rows, columns, north, east);
  }

  private static double[] doubles(int count, IntToDoubleFunction value) {
    return IntStream.range(0, count).mapToDouble(value).toArray();
  }

  /** A value for each slot. */
  public float[] bySlot(IntToDoubleFunction value) {
    float[] values = new float[slots];
    for (int slot = 0; slot < slots; slot++) {
      values[slot] = (float) value.applyAsDouble(slot);
    }
    return values;
  }

  /** The mean of an input while it was used; NaN where it never was. */
  public float[] mean(Quantity input) {
    double[] sum = sums[inputs.indexOf(input)];
    return bySlot(slot -> sum[slot] / count(FillReason.NONE, slot));
  }

  /** The mean range of the skin minus the foundation over whole local days; NaN without one. */
  public float[] dailyRange() {
    return bySlot(slot -> rangeSums[slot] / days[slot]);
  }

  /** The number of a slot's samples that were missing for a reason, or that were not. */
  public int count(FillReason reason, int slot) {
    return counts[reason.ordinal()][slot];
  }
}
