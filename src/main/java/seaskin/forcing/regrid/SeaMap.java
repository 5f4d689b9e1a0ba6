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
    for (int j = Math.max(0, row - reach); j <= Math.min(grid.rows() - 1, row + reach); j++) {
      for (int i = Math.max(0, column - reach);
          i <= Math.min(grid.columns() - 1, column + reach);
          i++) {
        if (!land.get(j * grid.columns() + i)) {
          double distance =
              new Track.Fix(0, latitude, longitude)
                  .distance(grid.latitude(j, i), grid.longitude(j, i));
          best = distance < least ? j * grid.columns() + i : best;
          least = Math.min(least, distance);
        }
      }
    }
    return best;
  }
}
