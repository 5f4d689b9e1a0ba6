package seaskin.report;

import java.util.Arrays;
import java.util.stream.IntStream;
import seaskin.grid.Grid;

/** The longitudes and latitudes that a grid covers, in degrees; eastward may pass 180 or 360. */
record MapBounds(ValueRange eastward, ValueRange northward, double cellWidth, double cellHeight) {
  /** The size given to a cell that has no neighbour. */
  private static final double LONE_CELL = 0.25;

  static MapBounds of(Grid grid) {
    double[] north = Arrays.stream(known(grid, grid.latitudes())).sorted().toArray();
    double[] east =
        Arrays.stream(known(grid, grid.longitudes())).map(Grid::wrap).sorted().toArray();
    if (north.length == 0 || east.length == 0) {
      return new MapBounds(
          new ValueRange(-180, 180), new ValueRange(-90, 90), LONE_CELL, LONE_CELL);
    }
    // The map is cut at the widest gap between longitudes.
    double west = east[0];
    double gap = east[0] + 360 - east[east.length - 1];
    for (int i = 1; i < east.length; i++) {
      if (east[i] - east[i - 1] > gap) {
        gap = east[i] - east[i - 1];
        west = east[i];
      }
    }
    double tall = north[north.length - 1] - north[0];
    double height = tall / Math.max(1, grid.rows() - 1);
    double width = (360 - gap) / Math.max(1, grid.columns() - 1);
    if (!grid.isRegular() && Math.min(grid.rows(), grid.columns()) == 1) {
      width = 0;
      height = 0;
    }
    width = width > 0 ? width : height > 0 ? height : LONE_CELL;
    height = height > 0 ? height : Math.min(width, 10);
    ValueRange eastward = new ValueRange(west, west + 360 - gap).padded(width / 2);
    if (gap < 1.5 * width) {
      boolean fromGreenwich =
          grid.isRegular() && Arrays.stream(grid.longitudes()).allMatch(x -> x >= 0);
      eastward = fromGreenwich ? new ValueRange(0, 360) : new ValueRange(-180, 180);
    }
    return new MapBounds(
        eastward,
        new ValueRange(
            Math.max(-90, north[0] - height / 2),
            Math.min(90, north[north.length - 1] + height / 2)),
        width,
        height);
  }

  /** Leaves out fill values, and the 0 or -1 with which NEMO blanks an all-land subdomain. */
  private static double[] known(Grid grid, double[] degrees) {
    return IntStream.range(0, degrees.length)
        .filter(
            i ->
                Math.abs(degrees[i]) <= 720
                    && (grid.isRegular()
                        || grid.isPoint()
                        || isReal(grid.latitudes()[i], grid.longitudes()[i])))
        .mapToDouble(i -> degrees[i])
        .toArray();
  }

  private static boolean isReal(double latitude, double longitude) {
    return Math.abs(latitude) <= 90
        && !(latitude == longitude && (latitude == 0 || latitude == -1));
  }

  /** The length of a degree eastward over that of one northward, as the map draws them. */
  double squeeze() {
    return eastward.width() > 180 ? 1 : Math.max(0.1, Math.cos(Math.toRadians(northward.middle())));
  }
}
