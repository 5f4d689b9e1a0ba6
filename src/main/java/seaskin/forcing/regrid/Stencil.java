package seaskin.forcing.regrid;

import com.google.common.primitives.Doubles;
import com.google.common.primitives.Ints;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import seaskin.grid.Grid;
import seaskin.grid.Locator;
import seaskin.grid.Window;
import seaskin.quantity.Quantity;

/** Takes a field from another grid to a window: bilinearly, and from sea points only. */
public final class Stencil implements Regridder {

  private static final int CORNERS = Locator.CORNERS;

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
          || (columns > 1 && used[slot + 1] / columns != used[slot] / columns)
          || used[slot + 1] - used[slot] > Math.max(256, columns / 8)) {
        pieces.add(
            columns == 1
                ? new Window(used[from], 0, piecePlace[slot] + 1, 1)
                : new Window(used[from] / columns, used[from] % columns, 1, piecePlace[slot] + 1));
        largest = Math.max(largest, piecePlace[slot] + 1);
        from = slot + 1;
        firstSlot[pieces.size()] = from;
      }
    }
    largestPiece = largest;
  }

  public static Stencil bilinear(Grid source, Grid target, Window window, @Nullable SeaMap sea) {
    int[] cells = new int[CORNERS * window.cells()];
    float[] weights = new float[cells.length];
    int[] corners = new int[CORNERS];
    double[] shares = new double[CORNERS];
    Locator locator = source.locator();
    for (int cell = 0; cell < window.cells(); cell++) {
      double latitude = target.latitude(window.row(cell), window.column(cell));
      double longitude = target.longitude(window.row(cell), window.column(cell));
      // One point stands for a whole grid; the plan has checked that it lies there.
      boolean found =
          source.isPoint()
              ? locator.locate(source.latitude(0, 0), source.longitude(0, 0), corners, shares)
              : locator.locate(latitude, longitude, corners, shares);
      if (found && sea != null) {
        keepToSea(sea, corners, shares, latitude, longitude);
      }
      for (int corner = 0; found && corner < CORNERS; corner++) {
        cells[CORNERS * cell + corner] = corners[corner];
        weights[CORNERS * cell + corner] = (float) shares[corner];
      }
    }
    return new Stencil(cells, weights, source.columns());
  }

  private static void keepToSea(
      SeaMap sea, int[] corners, double[] shares, double latitude, double longitude) {
    int holder = corners[Doubles.indexOf(shares, Doubles.max(shares))];
    Arrays.setAll(shares, corner -> sea.isLand(corners[corner]) ? 0 : shares[corner]);
    if (Doubles.max(shares) < SeaMean.LEAST_WEIGHT) {
      Arrays.fill(shares, 0);
      corners[0] = sea.nearest(holder, latitude, longitude);
      shares[0] = corners[0] < 0 ? 0 : 1;
    }
  }

  /** Averages the two faces of each cell of a C grid, along rows or columns. */
  public static Stencil staggered(
      Grid faces, Grid centres, Window window, int rowStep, int columnStep) {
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

  /** Takes some cells of a grid with so many columns, as they are. */
  public static Stencil of(int[] chosen, int columns) {
    int[] cells = new int[CORNERS * chosen.length];
    float[] weights = new float[cells.length];
    for (int i = 0; i < chosen.length; i++) {
      cells[CORNERS * i] = chosen[i];
      weights[CORNERS * i] = 1;
    }
    return new Stencil(cells, weights, columns);
  }

  @Override
  public boolean isEmpty() {
    return pieces.isEmpty();
  }

  @Override
  public void apply(Reader reader, Quantity quantity, boolean masked, float[] into) {
    float[] values = new float[Math.max(1, piecePlace.length)];
    float[] piece = new float[largestPiece];
    for (int i = 0; i < pieces.size(); i++) {
      reader.read(pieces.get(i), piece);
      for (int slot = firstSlot[i]; slot < firstSlot[i + 1]; slot++) {
        values[slot] = piece[piecePlace[slot]];
      }
    }
    SeaMean mean = new SeaMean(quantity, masked);
    for (int cell = 0; cell < slots.length / CORNERS; cell++) {
      for (int at = CORNERS * cell; at < CORNERS * (cell + 1); at++) {
        mean.add(values[slots[at]], weights[at]);
      }
      into[cell] = mean.take();
    }
  }
}
