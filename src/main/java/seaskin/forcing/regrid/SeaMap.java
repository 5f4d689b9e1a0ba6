package seaskin.forcing.regrid;

import java.util.BitSet;
import seaskin.grid.Grid;
import seaskin.grid.Track;

/** The land of a grid that a field comes from. */
public record SeaMap(Grid grid, BitSet land) {
  /** The rows and columns over which a place without a sea corner looks for the sea. */
  static final int REACH = 2;

  boolean isLand(int cell) {
    return land.get(cell);
  }

  /** The columns that make one turn of the earth; 0 if the grid does not go round. */
  int turn() {
    if (!grid.isRegular() || grid.columns() < 3) {
      return 0;
    }
    double step = Math.abs(CellMeans.step(grid.longitudes()));
    return step * (grid.columns() + 0.5) > 360 ? (int) Math.round(360 / step) : 0;
  }

  /**
   * The sea cell nearest to a place, among those within reach of the cell that holds it; -1 if none
   * is.
   */
  int nearest(int holder, double latitude, double longitude) {
    int best = -1;
    double least = Double.POSITIVE_INFINITY;
    int reach = grid.isList() ? 0 : REACH;
    int row = holder / grid.columns();
    int column = holder % grid.columns();
    int turn = turn();
    // The northern of two that are as near wins, whichever way the rows run.
    int south = grid.latitude(0, column) < grid.latitude(grid.rows() - 1, column) ? -1 : 1;
    for (int step = -reach; step <= reach; step++) {
      int j = row + south * step;
      for (int at = column - reach; j >= 0 && j < grid.rows() && at <= column + reach; at++) {
        int i = at < 0 ? at + turn : at < grid.columns() ? at : at - turn;
        if (i >= 0 && i < grid.columns() && !land.get(j * grid.columns() + i)) {
          double distance =
              new Track.Fix(0, latitude, longitude)
                  .distance(grid.latitude(j, i), grid.longitude(j, i));
          // Rounding, which depends on where longitudes begin, must not settle a tie.
          best = distance < least * (1 - 1e-9) ? j * grid.columns() + i : best;
          least = Math.min(least, distance);
        }
      }
    }
    return best;
  }
}
