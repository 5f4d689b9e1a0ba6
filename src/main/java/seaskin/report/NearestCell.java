package seaskin.report;

import seaskin.grid.Grid;
import seaskin.grid.Locator;

/** Finds the cell that holds a place. For one thread. */
final class NearestCell {
  private final Locator locator;
  private final int[] cells = new int[Locator.CORNERS];
  private final double[] weights = new double[Locator.CORNERS];

  NearestCell(Grid grid) {
    locator = grid.locator();
  }

  /** The cell as row * columns + column, or -1 outside the grid. */
  int cell(double latitude, double longitude) {
    if (!locator.locate(latitude, longitude, cells, weights)) {
      return -1;
    }
    int heaviest = 0;
    for (int corner = 1; corner < cells.length; corner++) {
      heaviest = weights[corner] > weights[heaviest] ? corner : heaviest;
    }
    return cells[heaviest];
  }
}
