package seaskin.grid;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A k-d tree of places on the unit sphere, laid out in one array: each part's root is at its
 * middle.
 */
final class PointTree {
  /**
   * The points nearest to a place, in order, with their squared chords; -1 where there are too few.
   */
  record Nearest(int[] points, double[] squares) {
    private void offer(int point, double square) {
      for (int at = points.length - 1; at >= 0 && square < squares[at]; at--) {
        if (at + 1 < points.length) {
          points[at + 1] = points[at];
          squares[at + 1] = squares[at];
        }
        points[at] = point;
        squares[at] = square;
      }
    }
  }

  private final double[][] space;
  private final int[] order;

  PointTree(Grid grid) {
    space = new double[3][grid.cells()];
    for (int cell = 0; cell < grid.cells(); cell++) {
      double[] place =
          inSpace(
              grid.latitude(cell / grid.columns(), cell % grid.columns()),
              grid.longitude(cell / grid.columns(), cell % grid.columns()));
      for (int axis = 0; axis < 3; axis++) {
        space[axis][cell] = place[axis];
      }
    }
    order =
        IntStream.range(0, grid.cells()).filter(cell -> !Double.isNaN(space[0][cell])).toArray();
    build(0, order.length, 0, new long[order.length]);
  }

  private static double[] inSpace(double latitude, double longitude) {
    double north = Math.toRadians(latitude);
    double east = Math.toRadians(longitude);
    return new double[] {
      Math.cos(north) * Math.cos(east), Math.cos(north) * Math.sin(east), Math.sin(north)
    };
  }

  private void build(int from, int to, int axis, long[] keys) {
    if (to - from > 1) {
      for (int i = from; i < to; i++) {
        keys[i] = (long) (space[axis][order[i]] * Integer.MAX_VALUE) << Integer.SIZE | order[i];
      }
      Arrays.sort(keys, from, to);
      for (int i = from; i < to; i++) {
        order[i] = (int) keys[i];
      }
      int middle = (from + to) >>> 1;
      build(from, middle, (axis + 1) % 3, keys);
      build(middle + 1, to, (axis + 1) % 3, keys);
    }
  }

  /** So many of the points that lie within a chord of a place. */
  Nearest nearest(double latitude, double longitude, int count, double chord) {
    Nearest found = new Nearest(new int[count], new double[count]);
    Arrays.fill(found.points, -1);
    Arrays.fill(found.squares, chord * chord);
    search(inSpace(latitude, longitude), 0, order.length, 0, found);
    return found;
  }

  private void search(double[] place, int from, int to, int axis, Nearest found) {
    if (from >= to) {
      return;
    }
    int middle = (from + to) >>> 1;
    int point = order[middle];
    double square = 0;
    for (int k = 0; k < 3; k++) {
      square += (place[k] - space[k][point]) * (place[k] - space[k][point]);
    }
    found.offer(point, square);
    double beyond = place[axis] - space[axis][point];
    search(place, beyond < 0 ? from : middle + 1, beyond < 0 ? middle : to, (axis + 1) % 3, found);
    if (beyond * beyond < found.squares[found.squares.length - 1]) {
      search(
          place, beyond < 0 ? middle + 1 : from, beyond < 0 ? to : middle, (axis + 1) % 3, found);
    }
  }
}
