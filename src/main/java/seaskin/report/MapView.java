package seaskin.report;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import seaskin.grid.Grid;
import seaskin.output.ResultFile;

/**
 * Which cell of a grid each pixel of its map shows. Its size is that of the picture, whatever the
 * size of the grid.
 */
public final class MapView {
  private static final double WIDEST = 720;
  private static final double TALLEST = 480;

  /** A thinner map is given margins, to leave room for its title and colour bar. */
  private static final double LEAST_ASPECT = 0.8;

  private static final double MOST_ASPECT = 3.6;

  /** Half the side of the smallest square that stands for a lone point, in pixels. */
  private static final int DOT = 5;

  /** More points than this are drawn as the surface that they reach over. */
  private static final int MOST_DOTS = 500;

  private static final int COAST_RECORDS = 5;

  private final boolean placed;
  private final ValueRange eastward;
  private final ValueRange northward;
  private final double scale;
  private final int width;
  private final int height;

  /** For each pixel from the top left, its place in {@link #cells}; negative outside the grid. */
  private final int[] shown;

  private final int[] cells;

  private final BitSet coast = new BitSet();

  public MapView(Grid grid) {
    this(grid, Canvas.SCALE);
  }

  /** A view with so many pixels to a point of the picture. Fewer are quicker to draw. */
  public MapView(Grid grid, double scale) {
    this.scale = scale;
    placed = grid.isPlaced();
    MapBounds extent =
        placed
            ? MapBounds.of(grid)
            : new MapBounds(
                new ValueRange(-0.5, grid.columns() - 0.5),
                new ValueRange(-0.5, grid.rows() - 0.5),
                1,
                1);
    double squeeze = placed ? extent.squeeze() : 1;
    double natural = extent.eastward().width() * squeeze / extent.northward().width();
    double aspect = Math.max(LEAST_ASPECT, Math.min(MOST_ASPECT, natural));
    eastward = stretched(extent.eastward(), aspect / natural);
    northward = stretched(extent.northward(), natural / aspect);
    width = (int) Math.round(scale * Math.min(WIDEST, TALLEST * aspect));
    height = (int) Math.round(width / aspect);
    int[] found = new int[width * height];
    Arrays.fill(found, -1);
    boolean isMesh = !grid.isRegular() && grid.names().isEmpty() && grid.cells() > MOST_DOTS;
    if (placed && !isMesh && (grid.isPoint() || Math.min(grid.rows(), grid.columns()) == 1)) {
      stamp(grid, extent, found);
    } else {
      locate(grid, found);
    }
    cells = distinct(found);
    shown = Arrays.stream(found).map(cell -> Arrays.binarySearch(cells, cell)).toArray();
  }

  private static int[] distinct(int[] found) {
    int[] sorted = Arrays.stream(found).filter(cell -> cell >= 0).sorted().toArray();
    return IntStream.range(0, sorted.length)
        .filter(i -> i == 0 || sorted[i] != sorted[i - 1])
        .map(i -> sorted[i])
        .toArray();
  }

  private static ValueRange stretched(ValueRange span, double factor) {
    return span.padded(span.width() * Math.max(0, factor - 1) / 2);
  }

  private void locate(Grid grid, int[] found) {
    NearestCell nearest = placed ? new NearestCell(grid) : null;
    for (int pixel = 0; pixel < found.length; pixel++) {
      int row = pixel / width;
      double north = northward.at(1 - (row + 0.5) / height);
      double east = eastward.at((pixel % width + 0.5) / width);
      if (nearest != null) {
        found[pixel] = Math.abs(north) <= 90 ? nearest.cell(north, east) : -1;
      } else if (Math.min(north, east) >= -0.5
          && north < grid.rows() - 0.5
          && east < grid.columns() - 0.5) {
        found[pixel] = (int) (Math.round(north) * grid.columns() + Math.round(east));
      }
    }
  }

  /** Draws each cell as a box, where the cells form no surface. */
  private void stamp(Grid grid, MapBounds extent, int[] found) {
    double halfWidth = Math.max(DOT, width * extent.cellWidth() / eastward.width() / 2 + 0.5);
    double halfHeight = Math.max(DOT, height * extent.cellHeight() / northward.width() / 2 + 0.5);
    for (int i = 0; i < grid.cells(); i++) {
      int cell = grid.isPoint() ? grid.cells() / 2 : i;
      int row = cell / grid.columns();
      int column = cell % grid.columns();
      double east = eastward.middle() + Grid.wrap(grid.longitude(row, column) - eastward.middle());
      double x = width * eastward.place(east);
      double y = height * (1 - northward.place(grid.latitude(row, column)));
      for (int down = (int) Math.max(0, y - halfHeight);
          down < Math.min(height, y + halfHeight);
          down++) {
        for (int right = (int) Math.max(0, x - halfWidth);
            right < Math.min(width, x + halfWidth);
            right++) {
          found[down * width + right] = cell;
        }
      }
    }
  }

  /**
   * Marks the pixels between a result's sea and the cells that lack values, as land does. The
   * result may be on another grid.
   */
  public void addCoast(ResultFile result) {
    Grid grid = result.grid();
    if (grid.isOnePlace()
        || !grid.names().isEmpty()
        || (grid.isList() && grid.cells() <= MOST_DOTS)) {
      return;
    }
    int[] found = new int[shown.length];
    locate(grid, found);
    int[] seen = distinct(found);
    OutputLayer layer = new OutputLayer(result, result.field(result.names().get(0)), 0);
    RecordRange all = RecordRange.between(result, null, null);
    BitSet sea = new BitSet();
    // Ice comes and goes, so several records are asked.
    for (int i = 0; i < COAST_RECORDS && seen.length > 0; i++) {
      float[] values = layer.maximum(seen, all.only((all.count() - 1) * i / (COAST_RECORDS - 1)));
      IntStream.range(0, seen.length)
          .filter(k -> !Float.isNaN(values[k]))
          .forEach(k -> sea.set(seen[k]));
    }
    for (int pixel = 0; pixel < found.length - width; pixel++) {
      for (int next : new int[] {(pixel + 1) % width == 0 ? pixel : pixel + 1, pixel + width}) {
        if (Math.min(found[pixel], found[next]) >= 0
            && sea.get(found[pixel]) != sea.get(found[next])) {
          coast.set(pixel);
          coast.set(next);
        }
      }
    }
  }

  /** The cells that can be seen, increasing. Not a copy. */
  int[] cells() {
    return cells;
  }

  /** Draws one value a cell, row by row. NaN is grey, and what is outside the grid white. */
  public Figure drawCells(String title, String note, float[] values, Colours colours) {
    float[] seen = new float[cells.length];
    for (int i = 0; i < seen.length; i++) {
      seen[i] = values[cells[i]];
    }
    return draw(title, note, seen, colours);
  }

  /** Draws a value for each of {@link #cells}. */
  Figure draw(String title, String note, float[] values, Colours colours) {
    float[] pixels = new float[shown.length];
    for (int pixel = 0; pixel < shown.length; pixel++) {
      pixels[pixel] = shown[pixel] < 0 ? Float.NaN : values[shown[pixel]];
    }
    Raster raster = Raster.of(width, pixels, pixel -> shown[pixel] >= 0, colours);
    coast.stream().forEach(pixel -> raster.rgb()[pixel] = 0);
    return new Canvas(
            title,
            note,
            placed
                ? new Axis("", Ticks::longitudes, eastward)
                : Axis.numbers("Column").over(eastward),
            placed
                ? new Axis("", Ticks::latitudes, northward)
                : Axis.numbers("Row").over(northward),
            raster)
        .draw(width / scale, height / scale);
  }
}
