package seaskin.forcing.align;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import seaskin.forcing.quantity.Quantity;
import seaskin.grid.Grid;
import seaskin.grid.Locator;
import seaskin.grid.Window;

/** Takes a field from another grid to a window: bilinearly, and from sea points only. */
final class Stencil {
  /** Less weight than this on sea points means that the place is on land. */
  private static final float LEAST_WEIGHT = 1e-3f;

  private static final int CORNERS = Locator.CORNERS;

  /** Reads a window of the other grid, in SI units with NaN on land. */
  interface Reader {
    void read(Window window, float[] into);
  }

  private final List<Window> pieces = new ArrayList<>();
  private final int[] slots;
  private final float[] weights;
  private final int[] piecePlace;
  private final int[] firstSlot;
  private final int largestPiece;

  /** Takes four cells of the other grid and their weights for each cell of the window. */
  private Stencil(int[] cells, float[] weights, int columns) {
    this.weights = weights;
    int[] used =
        IntStream.range(0, cells.length)
            .filter(i -> weights[i] > 0)
            .map(i -> cells[i])
            .sorted()
            .distinct()
            .toArray();
    slots = new int[cells.length];
    for (int i = 0; i < cells.length; i++) {
      slots[i] = weights[i] > 0 ? Arrays.binarySearch(used, cells[i]) : 0;
    }
    // Only stretches of the rows that are needed get read, which matters for a 1 km analysis.
    piecePlace = new int[used.length];
    firstSlot = new int[used.length + 1];
    int largest = 0;
    int from = 0;
    for (int slot = 0; slot < used.length; slot++) {
      piecePlace[slot] = used[slot] - used[from];
      if (slot + 1 == used.length
          || used[slot + 1] / columns != used[slot] / columns
          || used[slot + 1] - used[slot] > Math.max(256, columns / 8)) {
        pieces.add(new Window(used[from] / columns, used[from] % columns, 1, piecePlace[slot] + 1));
        largest = Math.max(largest, piecePlace[slot] + 1);
        from = slot + 1;
        firstSlot[pieces.size()] = from;
      }
    }
    largestPiece = largest;
  }

  static Stencil bilinear(Grid source, Grid target, Window window) {
    int[] cells = new int[CORNERS * window.cells()];
    float[] weights = new float[cells.length];
    int[] corners = new int[CORNERS];
    double[] shares = new double[CORNERS];
    Locator locator = source.locator();
    for (int cell = 0; cell < window.cells(); cell++) {
      // One point stands for a whole grid; the plan has checked that it lies there.
      boolean found =
          source.isPoint()
              ? locator.locate(source.latitude(0, 0), source.longitude(0, 0), corners, shares)
              : locator.locate(
                  target.latitude(window.row(cell), window.column(cell)),
                  target.longitude(window.row(cell), window.column(cell)),
                  corners,
                  shares);
      for (int corner = 0; found && corner < CORNERS; corner++) {
        cells[CORNERS * cell + corner] = corners[corner];
        weights[CORNERS * cell + corner] = (float) shares[corner];
      }
    }
    return new Stencil(cells, weights, source.columns());
  }

  /** Averages the two faces of each cell of a C grid, along rows or columns. */
  static Stencil staggered(Grid faces, Grid centres, Window window, int rowStep, int columnStep) {
    int[] cells = new int[CORNERS * window.cells()];
    float[] weights = new float[cells.length];
    int ahead = faces.cells() > centres.cells() ? 1 : 0;
    for (int cell = 0; cell < window.cells(); cell++) {
      for (int side = 0; side < 2; side++) {
        int row =
            Ints.constrainToRange(window.row(cell) + (ahead - side) * rowStep, 0, faces.rows() - 1);
        int column =
            Ints.constrainToRange(
                window.column(cell) + (ahead - side) * columnStep, 0, faces.columns() - 1);
        cells[CORNERS * cell + side] = row * faces.columns() + column;
        weights[CORNERS * cell + side] = 0.5f;
      }
    }
    return new Stencil(cells, weights, faces.columns());
  }

  /** Gives every cell the first cell's value, for a single profile without a position. */
  static Stencil uniform(Window window) {
    float[] weights = new float[CORNERS * window.cells()];
    for (int cell = 0; cell < window.cells(); cell++) {
      weights[CORNERS * cell] = 1;
    }
    return new Stencil(new int[weights.length], weights, 1);
  }

  boolean isEmpty() {
    return pieces.isEmpty();
  }

  /**
   * Interpolates. A value outside the quantity's bounds is passed on whole, so that it is refused
   * and not diluted.
   *
   * @param masked whether the user has said where the land is, so that such a value beside sound
   *     ones is taken for it
   */
  void apply(Reader reader, Quantity quantity, boolean masked, float[] into) {
    float[] values = new float[Math.max(1, piecePlace.length)];
    float[] piece = new float[largestPiece];
    for (int i = 0; i < pieces.size(); i++) {
      reader.read(pieces.get(i), piece);
      for (int slot = firstSlot[i]; slot < firstSlot[i + 1]; slot++) {
        values[slot] = piece[piecePlace[slot]];
      }
    }
    for (int cell = 0; cell < slots.length / CORNERS; cell++) {
      double sum = 0;
      double weight = 0;
      float odd = Float.NaN;
      for (int at = CORNERS * cell; at < CORNERS * (cell + 1); at++) {
        float value = weights[at] > 0 ? values[slots[at]] : Float.NaN;
        if (value < quantity.lowest() || value > quantity.highest()) {
          odd = value;
        } else if (!Float.isNaN(value)) {
          sum += (double) weights[at] * value;
          weight += weights[at];
        }
      }
      into[cell] =
          weight < LEAST_WEIGHT || !(masked || Float.isNaN(odd)) ? odd : (float) (sum / weight);
    }
  }
}
