package seaskin.format.grib;

import java.io.IOException;
import java.util.Arrays;

/**
 * A regular grid of latitude and longitude, with its corners in thousandths of a degree. It is
 * shown with its rows in the file's order and its columns from west to east.
 */
record GribGrid(
    int columns,
    int rows,
    int firstLatitude,
    int lastLatitude,
    int west,
    int east,
    boolean westward,
    boolean byColumn) {
  private static final int CIRCLE = 360_000;
  private static final int VARYING = 0xffff;

  static GribGrid of(GribSection section) throws IOException {
    int type = section.at(6);
    int columns = section.unsigned(7, 8);
    int rows = section.unsigned(9, 10);
    if (type != 0 || columns == VARYING || rows == VARYING) {
      throw new NeedsEccodes("a grid that is not regular in latitude and longitude");
    }
    if (columns == 0 || rows == 0 || (long) columns * rows > Integer.MAX_VALUE) {
      throw new IOException("its grid has an impossible size");
    }
    int scanning = section.at(28);
    boolean westward = (scanning & 0x80) != 0;
    int west = westward ? section.signed(21, 23) : section.signed(14, 16);
    int east = westward ? section.signed(14, 16) : section.signed(21, 23);
    if (columns > 1 && east <= west) {
      if (west >= CIRCLE / 2) {
        west -= CIRCLE;
      }
      while (east <= west) {
        east += CIRCLE;
      }
    }
    return new GribGrid(
        columns,
        rows,
        section.signed(11, 13),
        section.signed(18, 20),
        west,
        east,
        westward,
        (scanning & 0x20) != 0);
  }

  int points() {
    return columns * rows;
  }

  /** A point's place in the message. */
  int index(int row, int column) {
    int along = westward ? columns - 1 - column : column;
    return byColumn ? along * rows + row : row * columns + along;
  }

  double[] latitudes() {
    return degrees(firstLatitude, lastLatitude, rows);
  }

  double[] longitudes() {
    return degrees(west, east, columns);
  }

  /** The corners give the spacing more exactly than the stated increment does. */
  private static double[] degrees(int first, int last, int count) {
    double[] degrees = new double[count];
    Arrays.setAll(
        degrees, i -> (first + (double) (last - first) * i / Math.max(1, count - 1)) / 1000);
    return degrees;
  }
}
