package seaskin.forcing.regrid;

import java.io.Reader;
import java.util.Arrays;
import java.util.BitSet;
import java.util.IntSummaryStatistics;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import seaskin.arithmetic.FloatRows;
import seaskin.grid.Grid;
import seaskin.grid.Locator;
import seaskin.grid.Window;
import seaskin.quantity.Quantity;

/**
 * What a {@link Stencil} does between two regular grids, at a fraction of its cost: along the few
 * rows of the forcing, and then between them in a loop that vectorises. Only the coast is taken
 * cell by cell.
 */
public final class AxisStencil implements Regridder {
  /**
   * For each row or column of the window, the two of the box that it lies between, and the second's
   * weight.
   */
  private record Axis(int[] first, int[] second, float[] weight) {
    /** The least index that is read, and one past the greatest. */
    int[] extent(int length) {
      IntSummaryStatistics used =
          IntStream.range(0, first.length)
              .filter(i -> !Float.isNaN(weight[i]))
              .flatMap(i -> IntStream.of(first[i], second[i]))
              .summaryStatistics();
      return used.getCount() == 0
          ? new int[2]
          : new int[] {
            Math.max(0, used.getMin() - SeaMap.REACH),
            Math.min(length, used.getMax() + 1 + SeaMap.REACH)
          };
    }

    void shift(int origin) {
      Arrays.setAll(first, i -> Math.max(0, first[i] - origin));
      Arrays.setAll(second, i -> Math.max(0, second[i] - origin));
    }
  }

  private static final int NO_SEA = -1;
  private static final int BY_CORNERS = -2;

  private final Axis north;
  private final Axis east;
  private final Window box;
  private final int[] land;

  /**
   * The cells with a sea corner and a land one, or with sea only nearby, each with the cell of the
   * box that stands in.
   */
  private final int[] coast;

  public AxisStencil(Grid source, Grid target, Window window, SeaMap sea) {
    north = axis(source, window.rows(), row -> target.latitude(window.firstRow() + row, 0), true);
    east =
        axis(
            source,
            window.columns(),
            column -> target.longitude(0, window.firstColumn() + column),
            false);
    int[] rows = north.extent(source.rows());
    int[] columns = east.extent(source.columns());
    if (sea.turn() > 0 && columns[1] > 0 && (columns[0] == 0 || columns[1] == source.columns())) {
      // The nearest sea may lie beyond the seam.
      columns = new int[] {0, source.columns()};
    }
    box = new Window(rows[0], columns[0], rows[1] - rows[0], columns[1] - columns[0]);
    north.shift(box.firstRow());
    east.shift(box.firstColumn());
    land =
        IntStream.range(0, box.cells())
            .filter(cell -> sea.isLand(box.row(cell) * source.columns() + box.column(cell)))
            .toArray();
    coast = findCoast(source, target, window, sea);
  }

  private static Axis axis(
      Grid source, int count, IntToDoubleFunction degrees, boolean isLatitude) {
    Axis axis = new Axis(new int[count], new int[count], new float[count]);
    int[] cells = new int[Locator.CORNERS];
    double[] weights = new double[Locator.CORNERS];
    int next = isLatitude ? 2 : 1;
    for (int i = 0; i < count; i++) {
      double latitude = isLatitude ? degrees.applyAsDouble(i) : source.latitude(0, 0);
      double longitude = isLatitude ? source.longitude(0, 0) : degrees.applyAsDouble(i);
      if (!source.locator().locate(latitude, longitude, cells, weights)) {
        axis.weight[i] = Float.NaN;
        continue;
      }
      double weight = weights[next] + weights[3];
      // A corner without weight must not bring in its gaps.
      int first = cells[weight == 1 ? next : 0];
      int second = cells[weight == 0 ? 0 : next];
      axis.first[i] = isLatitude ? first / source.columns() : first % source.columns();
      axis.second[i] = isLatitude ? second / source.columns() : second % source.columns();
      axis.weight[i] = (float) weight;
    }
    return axis;
  }

  private int[] findCoast(Grid source, Grid target, Window window, SeaMap sea) {
    float[] landAsNaN = new float[box.cells()];
    Arrays.stream(land).forEach(cell -> landAsNaN[cell] = Float.NaN);
    float[] touched = new float[window.cells()];
    blend(landAsNaN, touched);
    SeaMean mean = new SeaMean(Quantity.LAND, false);
    BitSet inland = new BitSet();
    IntStream.Builder pairs = IntStream.builder();
    for (int cell = 0; land.length > 0 && cell < touched.length; cell++) {
      int row = cell / window.columns();
      int column = cell % window.columns();
      if (Float.isNaN(touched[cell]) && !Float.isNaN(north.weight[row] + east.weight[column])) {
        int holder =
            (north.weight[row] > 0.5 ? north.second : north.first)[row] * box.columns()
                + (east.weight[column] > 0.5 ? east.second : east.first)[column];
        int from =
            inland.get(holder)
                ? NO_SEA
                : !Float.isNaN(byCorners(landAsNaN, row, column, mean))
                    ? BY_CORNERS
                    : sea.nearest(
                        box.row(holder) * source.columns() + box.column(holder),
                        target.latitude(window.row(cell), 0),
                        target.longitude(0, window.column(cell)));
        inland.set(holder, from == NO_SEA);
        if (from != NO_SEA) {
          pairs
              .add(cell)
              .add(
                  from == BY_CORNERS
                      ? from
                      : box.cell(from / source.columns(), from % source.columns()));
        }
      }
    }
    return pairs.build().toArray();
  }

  @Override
  public boolean isEmpty() {
    return box.cells() == 0;
  }

  @Override
  public void apply(Reader reader, Quantity quantity, boolean masked, float[] into) {
    int width = east.weight.length;
    float[] values = new float[box.cells()];
    if (!isEmpty()) {
      reader.read(box, values);
    }
    for (int cell : land) {
      values[cell] = Float.NaN;
    }
    float[] sound = values.clone();
    int gaps = 0;
    for (int cell = 0; cell < sound.length; cell++) {
      if (!quantity.allows(sound[cell]) || Float.isNaN(sound[cell])) {
        sound[cell] = Float.NaN;
        gaps++;
      }
    }
    blend(sound, into);
    SeaMean mean = new SeaMean(quantity, masked);
    for (int cell = 0; gaps > land.length && cell < width * north.weight.length; cell++) {
      into[cell] =
          Float.isNaN(into[cell])
              ? byCorners(values, cell / width, cell % width, mean)
              : into[cell];
    }
    for (int at = 0; at < coast.length; at += 2) {
      int cell = coast[at];
      into[cell] =
          coast[at + 1] == BY_CORNERS
              ? byCorners(values, cell / width, cell % width, mean)
              : values[coast[at + 1]];
    }
  }

  private float byCorners(float[] values, int row, int column, SeaMean mean) {
    int upper = north.first[row] * box.columns();
    int lower = north.second[row] * box.columns();
    double down = north.weight[row];
    double along = east.weight[column];
    mean.add(values[upper + east.first[column]], (1 - down) * (1 - along));
    mean.add(values[upper + east.second[column]], (1 - down) * along);
    mean.add(values[lower + east.first[column]], down * (1 - along));
    mean.add(values[lower + east.second[column]], down * along);
    return mean.take();
  }

  /** Plain bilinear, with NaN wherever a corner has it. */
  private void blend(float[] values, float[] into) {
    int width = east.weight.length;
    if (isEmpty()) {
      Arrays.fill(into, 0, width * north.weight.length, Float.NaN);
      return;
    }
    float[][] lines = new float[box.rows()][];
    float[] mixed = new float[width];
    for (int row = 0; row < north.weight.length; row++) {
      FloatRows.mix(
          line(values, north.first[row], lines),
          line(values, north.second[row], lines),
          north.weight[row],
          mixed);
      System.arraycopy(mixed, 0, into, row * width, width);
    }
  }

  private float[] line(float[] values, int row, float[][] lines) {
    if (lines[row] == null) {
      float[] line = new float[east.weight.length];
      int start = row * box.columns();
      for (int i = 0; i < line.length; i++) {
        float first = values[start + east.first[i]];
        line[i] = first + east.weight[i] * (values[start + east.second[i]] - first);
      }
      lines[row] = line;
    }
    return lines[row];
  }
}
