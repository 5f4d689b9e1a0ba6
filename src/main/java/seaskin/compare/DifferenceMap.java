package seaskin.compare;

import java.util.Arrays;
import java.util.stream.IntStream;
import seaskin.compare.match.MatchUp;
import seaskin.grid.Grid;
import seaskin.grid.Window;
import seaskin.output.ResultFile;
import seaskin.report.Colours;
import seaskin.report.Figure;
import seaskin.report.MapView;
import seaskin.text.Numbers;

/** The mean difference in each quarter degree of the globe, drawn over the part that has any. */
final class DifferenceMap {
  private static final double STEP = 0.25;
  private static final int ROWS = 720;
  private static final int COLUMNS = 1440;
  private static final int MOST_BOXES = 30_000;
  private static final int FEWEST_BOXES = 900;

  /** How many cells the side of a box may hold; each divides the globe. */
  private static final int[] SIDES = {1, 2, 4, 8, 12, 20};

  private final double[] sums = new double[ROWS * COLUMNS];
  private final int[] counts = new int[ROWS * COLUMNS];

  void add(MatchUp match) {
    int row = Math.min(ROWS - 1, (int) ((match.latitude + 90) / STEP));
    int cell = row * COLUMNS + (int) ((match.longitude + 180) / STEP) % COLUMNS;
    sums[cell] += match.model - match.observed;
    counts[cell]++;
  }

  /** There must be a match-up. */
  Figure draw(ResultFile model) {
    int[] cells = IntStream.range(0, counts.length).filter(cell -> counts[cell] > 0).toArray();
    int[] columns = Arrays.stream(cells).map(cell -> cell % COLUMNS).distinct().sorted().toArray();
    int west = columns[0];
    int gap = west + COLUMNS - columns[columns.length - 1];
    for (int i = 1; i < columns.length; i++) {
      if (columns[i] - columns[i - 1] > Math.max(gap, COLUMNS / 12)) {
        gap = columns[i] - columns[i - 1];
        west = columns[i];
      }
    }
    int south = cells[0] / COLUMNS;
    Window used =
        new Window(south, west, cells[cells.length - 1] / COLUMNS - south + 1, COLUMNS - gap + 1);
    // Sparse measurements get larger boxes, so that they can be seen.
    int boxes = Math.max(FEWEST_BOXES, Math.min(MOST_BOXES, 20 * cells.length));
    int side =
        Arrays.stream(SIDES)
            .filter(tried -> used.cells() / tried / tried <= boxes)
            .findFirst()
            .orElse(SIDES[SIDES.length - 1]);
    return draw(cells, used, side, model);
  }

  private Figure draw(int[] cells, Window used, int side, ResultFile model) {
    int south = Math.max(0, used.firstRow() / side - 1);
    int rows = Math.min(ROWS / side, (used.firstRow() + used.rows() - 1) / side + 2) - south;
    int around = COLUMNS / side;
    int west = used.firstColumn() / side - 1;
    int columns = Math.min(around, (used.firstColumn() + used.columns() - 1) / side + 2 - west);
    double[] sum = new double[rows * columns];
    long[] count = new long[sum.length];
    for (int cell : cells) {
      int box =
          (cell / COLUMNS / side - south) * columns
              + Math.floorMod(cell % COLUMNS / side - west, around);
      sum[box] += sums[cell];
      count[box] += counts[cell];
    }
    float[] means = new float[sum.length];
    for (int box = 0; box < means.length; box++) {
      means[box] = (float) (sum[box] / count[box]);
    }
    double[] sizes =
        IntStream.range(0, means.length)
            .filter(box -> count[box] > 0)
            .mapToDouble(box -> Math.abs(means[box]))
            .sorted()
            .toArray();
    double degrees = side * STEP;
    MapView view =
        new MapView(
            Grid.regular(
                centres(-90 + south * degrees, degrees, rows),
                centres(-180 + west * degrees, degrees, columns)));
    view.addCoast(model);
    return view.drawCells(
        "Model minus observed",
        "Means in boxes of "
            + Numbers.brief(degrees)
            + "\u00b0; grey has no match-ups; any black line is the model's coast",
        means,
        Colours.diverging("Difference (K)", Math.max(0.1, sizes[sizes.length * 98 / 100])));
  }

  private static double[] centres(double edge, double step, int count) {
    return IntStream.range(0, count).mapToDouble(i -> edge + (i + 0.5) * step).toArray();
  }
}
