package seaskin.grid;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import seaskin.BadInputException;

/**
 * The cells that a run covers: the forcing's grid, or a part of it.
 *
 * @param parent the forcing's whole grid
 * @param window where the part lies in the parent; null if it joins the parent's two ends
 * @param region the box that was asked for, which a curvilinear part overhangs
 */
public record Domain(Grid grid, Grid parent, @Nullable Window window, @Nullable Region region) {
  /** Whether a record is so small that what it costs to get one outweighs the work on it. */
  public boolean isSmall() {
    return grid.cells() <= 4096;
  }

  public static Domain whole(Grid grid) {
    return new Domain(grid, grid, grid.whole(), null);
  }

  /** The smallest rectangle of cells that holds those of a region. */
  public static Domain within(Grid parent, Region region) {
    BitSet rows = new BitSet();
    BitSet columns = new BitSet();
    if (parent.isRegular()) {
      for (int row = 0; row < parent.rows(); row++) {
        rows.set(row, region.containsLatitude(parent.latitudes()[row]));
      }
      for (int column = 0; column < parent.columns(); column++) {
        columns.set(column, region.containsLongitude(parent.longitudes()[column]));
      }
    } else {
      for (int cell = 0; cell < parent.latitudes().length; cell++) {
        if (region.contains(parent.latitudes()[cell], parent.longitudes()[cell])) {
          rows.set(cell / parent.columns());
          columns.set(cell % parent.columns());
        }
      }
    }
    if (rows.isEmpty() || columns.isEmpty()) {
      throw new BadInputException(
          "the region "
              + region
              + " holds no cell of the forcing ("
              + parent
              + "); give --region as south,north,west,east");
    }
    int firstRow = rows.nextSetBit(0);
    int firstColumn = columns.nextSetBit(0);
    Window window =
        new Window(firstRow, firstColumn, rows.length() - firstRow, columns.length() - firstColumn);
    Grid part = parent.part(window);
    if (!parent.isRegular()) {
      return new Domain(part, parent, window, region);
    }
    double[] eastward =
        columns.stream()
            .mapToDouble(column -> parent.longitudes()[column])
            .map(
                longitude -> longitude - 360 * Math.floor((longitude - region.west() + 1e-3) / 360))
            .toArray();
    if (eastward.length < window.columns()) {
      double[] joined = Arrays.stream(eastward).sorted().distinct().toArray();
      return new Domain(Grid.regular(part.latitudes(), joined), parent, null, region);
    }
    // An axis that goes from 179.75 to -180 is written without that jump.
    boolean jumps = rises(eastward) && !rises(part.longitudes());
    return new Domain(
        jumps ? Grid.regular(part.latitudes(), eastward) : part, parent, window, region);
  }

  private static boolean rises(double[] axis) {
    return IntStream.range(1, axis.length).allMatch(i -> axis[i] > axis[i - 1]);
  }

  /** Whether the grid may reach beyond the region, as a curvilinear one does. */
  public boolean leavesCellsOut() {
    return region != null && !grid.isRegular();
  }

  /** Whether a cell of the grid was asked for. */
  public boolean includes(int row, int column) {
    return region == null
        || grid.isRegular()
        || region.contains(grid.latitude(row, column), grid.longitude(row, column));
  }
}
