package seaskin.forcing.regrid;

import com.google.common.collect.Iterables;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import seaskin.grid.Grid;
import seaskin.grid.Window;
import seaskin.quantity.Quantity;

/**
 * Averages a far finer regular grid over each cell. A cell is sea if its middle or half of it is.
 */
public final class CellMeans implements Regridder {
  private static final double FINER = 5;
  private static final int READ_AT_ONCE = 1 << 20;

  /** Edges are rounded to so many parts of a fine cell, which makes sums of them exact. */
  private static final double PARTS = 1 << 20;

  /** Cells from one to before another, and the part of the fine grid under them. */
  private record Group(int from, int to, Window box) {}

  private final Grid source;
  private final boolean circles;

  /** The four edges of each cell, in rows and columns of the fine grid from its outer corner. */
  private final double[][] edges;

  private final List<Group> groups = new ArrayList<>();

  /** Whether a grid is even, and fine enough beside the run's. */
  public static boolean suits(Grid source, Grid target) {
    if (!source.isRegular() || Math.min(source.rows(), source.columns()) < 3 || target.isList()) {
      return false;
    }
    double[] fine = source.span(source.rows() / 2, source.columns() / 2);
    double[] coarse = target.span(target.rows() / 2, target.columns() / 2);
    return Math.min(coarse[0] / fine[0], coarse[1] / fine[1]) > 0.999 * FINER
        && isEven(source.latitudes())
        && isEven(source.longitudes());
  }

  /** Longitudes may jump by a turn on their way. */
  static double step(double[] axis) {
    int steps = axis.length - 1;
    double span = axis[steps] - axis[0];
    return (span + 360 * Math.rint((Grid.wrap(axis[1] - axis[0]) * steps - span) / 360)) / steps;
  }

  private static boolean isEven(double[] axis) {
    return IntStream.range(0, axis.length)
        .allMatch(
            i ->
                Math.abs(Grid.wrap(axis[i] - axis[0] - i * step(axis)))
                    < 0.2 * Math.abs(step(axis)));
  }

  public CellMeans(Grid source, Grid target, Window window) {
    this.source = source;
    double down = step(source.latitudes());
    double along = step(source.longitudes());
    circles = Math.abs(Math.abs(along) * source.columns() - 360) < Math.abs(along) / 2;
    double middle = source.longitudes()[0] + along * (source.columns() - 1) / 2;
    edges = new double[window.cells()][];

    for (int cell = 0; cell < edges.length; cell++) {
      double[] span = target.span(window.row(cell), window.column(cell));
      double y = target.latitude(window.row(cell), window.column(cell));
      double x =
          middle + Grid.wrap(target.longitude(window.row(cell), window.column(cell)) - middle);
      double high = Math.copySign(span[0], down) / 2;
      double wide = Math.copySign(Math.min(source.columns() * Math.abs(along), span[1]), along) / 2;
      edges[cell] =
          new double[] {
            place(source.latitudes(), y - high, false), place(source.latitudes(), y + high, false),
            place(source.longitudes(), x - wide, circles),
                place(source.longitudes(), x + wide, circles)
          };
      Window own = under(edges[cell]);
      if (own != null) {
        addToGroups(cell, own);
      }
    }
  }

  /** A cell joins the group of the one before it, unless that would read much more. */
  private void addToGroups(int cell, Window own) {
    Group last = Iterables.getLast(groups, null);
    if (last != null && last.to == cell) {
      Window both = around(last.box, own);
      if ((long) both.rows() * both.columns()
          <= Math.min(READ_AT_ONCE, 2L * (last.box.cells() + own.cells()))) {
        groups.set(groups.size() - 1, new Group(last.from, cell + 1, both));
        return;
      }
    }
    groups.add(new Group(cell, cell + 1, own));
  }

  /** Cells from an axis's outer edge. Only the two nearest count, so that a cut changes nothing. */
  private static double place(double[] axis, double degrees, boolean circles) {
    double rough = (degrees - axis[0]) / step(axis);
    int before = (int) Math.floor(rough);
    if (!circles && (before < 0 || before >= axis.length - 1)) {
      return rough + 0.5;
    }
    double from = axis[Math.floorMod(before, axis.length)];
    double to = axis[Math.floorMod(before + 1, axis.length)];
    return before
        + 0.5
        + Math.rint(PARTS * Grid.wrap(degrees - from) / Grid.wrap(to - from)) / PARTS;
  }

  private @Nullable Window under(double[] edge) {
    boolean crosses = circles && (edge[2] < 0 || edge[3] > source.columns());
    int top = (int) Math.max(0, edge[0]);
    int left = crosses ? 0 : (int) Math.max(0, edge[2]);
    int rows = (int) Math.min(source.rows(), Math.ceil(edge[1])) - top;
    int columns =
        (crosses ? source.columns() : (int) Math.min(source.columns(), Math.ceil(edge[3]))) - left;
    return rows > 0 && columns > 0 ? new Window(top, left, rows, columns) : null;
  }

  private static Window around(Window first, Window second) {
    int top = Math.min(first.firstRow(), second.firstRow());
    int left = Math.min(first.firstColumn(), second.firstColumn());
    return new Window(
        top,
        left,
        Math.max(first.endRow(), second.endRow()) - top,
        Math.max(first.firstColumn() + first.columns(), second.firstColumn() + second.columns())
            - left);
  }

  @Override
  public boolean isEmpty() {
    return groups.isEmpty();
  }

  @Override
  public void apply(Reader reader, Quantity quantity, boolean masked, float[] into) {
    Arrays.fill(into, 0, edges.length, Float.NaN);
    SeaMean mean = new SeaMean(quantity, masked);
    for (Group group : groups) {
      float[] values = new float[group.box.cells()];
      reader.read(group.box, values);
      for (int cell = group.from; cell < group.to; cell++) {
        into[cell] = average(edges[cell], group.box, values, mean);
      }
    }
  }

  private float average(double[] edge, Window box, float[] values, SeaMean mean) {
    double whole = 0;
    boolean seaInTheMiddle = false;
    for (int row = (int) Math.max(0, edge[0]); row < Math.min(source.rows(), edge[1]); row++) {
      double high = Math.min(row + 1, edge[1]) - Math.max(row, edge[0]);
      int start = box.cell(row, 0);
      for (int at = (int) Math.floor(edge[2]); at < edge[3]; at++) {
        int column =
            at >= 0 && at < source.columns()
                ? at
                : circles ? Math.floorMod(at, source.columns()) : -1;
        if (column >= 0) {
          double share = high * (Math.min(at + 1, edge[3]) - Math.max(at, edge[2]));
          float value = values[start + column];
          mean.add(value, share);
          whole += share;
          seaInTheMiddle |=
              !Float.isNaN(value)
                  && Math.abs(2 * row + 1 - edge[0] - edge[1]) < 1.01
                  && Math.abs(2 * at + 1 - edge[2] - edge[3]) < 1.01;
        }
      }
    }
    boolean isSea = seaInTheMiddle || mean.weight() == 0 || mean.weight() >= whole / 2;
    float value = mean.take();
    return isSea ? value : Float.NaN;
  }
}
