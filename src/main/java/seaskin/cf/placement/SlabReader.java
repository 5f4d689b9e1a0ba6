package seaskin.cf.placement;

import com.google.common.collect.Lists;
import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import seaskin.cf.TimeAxis;
import seaskin.cf.VerticalCoordinate;
import seaskin.format.dataset.Overrides;
import seaskin.format.dataset.Variable;
import seaskin.grid.Grid;
import seaskin.grid.Window;

/** Reads a variable one horizontal slab at a time, whatever the order of its dimensions. */
public final class SlabReader {
  private static final int FEW_VALUES = 1 << 17;

  private final Variable variable;
  private final GridPlacement placement;
  private final int[] recordAxes;
  private final int levelAxis;
  private final List<String> time;
  private final @Nullable String level;
  private final int[] shape;

  /**
   * Takes the dimensions of time and the one of levels, if any. Any other that is not horizontal
   * must have length one.
   */
  public SlabReader(
      Variable variable, GridPlacement placement, List<String> time, @Nullable String level) {
    this.variable = variable;
    this.placement = placement;
    this.time = time;
    this.level = level;
    shape = variable.shape();
    List<String> dimensions = variable.dimensions();
    recordAxes = time.stream().filter(dimensions::contains).mapToInt(dimensions::indexOf).toArray();
    levelAxis = level == null ? -1 : dimensions.indexOf(level);
    for (int axis = 0; axis < shape.length; axis++) {
      boolean known =
          axis == levelAxis
              || axis == placement.rowAxis()
              || axis == placement.columnAxis()
              || placement.outerAxes().contains(axis)
              || time.contains(dimensions.get(axis));
      if (!known && shape[axis] != 1) {
        String name = dimensions.get(axis);
        throw variable.mistake(
            "its dimension '"
                + name
                + "' has length "
                + shape[axis]
                + " and is neither time nor position. "
                + advice(variable, name));
      }
    }
  }

  /** Names an index only where the file tells which lies at the surface, or where any will do. */
  private static String advice(Variable field, String dimension) {
    if (TimeAxis.isTimeLike(dimension)) {
      String epoch = TimeAxis.epochAdvice(field);
      return epoch.isEmpty() ? "If it is time, the file lacks the times themselves" : epoch;
    }
    int surface = VerticalCoordinate.surfaceIndex(field, dimension);
    String range = "from 0 to " + (field.length(dimension) - 1);
    if (surface >= 0) {
      return "For the level nearest the surface, give " + Overrides.option(dimension, surface);
    }
    Variable labels = field.dataset().find(dimension);
    int member = 0;
    if (labels != null && labels.attributes().has(Overrides.BY_VALUE)) {
      range = "by its number";
      member = (int) labels.readAll()[0];
    }
    return dimension.matches("(?i).*(member|number|ens|reali[sz]ation).*")
        ? "Choose a member " + range + ", as in " + Overrides.option(dimension, member)
        : "The file does not tell which index is meant. Choose one "
            + range
            + ": "
            + Overrides.option(dimension, "INDEX");
  }

  /** A reader of the same slabs from another variable. */
  public SlabReader of(Variable other) {
    return other.equals(variable) ? this : new SlabReader(other, placement, time, level);
  }

  public Variable variable() {
    return variable;
  }

  public GridPlacement placement() {
    return placement;
  }

  public Grid grid() {
    return placement.grid();
  }

  /**
   * The names of its dimensions of rows and columns; empty for one that it lacks, or that is
   * several.
   */
  public List<String> dimensionNames() {
    return IntStream.of(
            placement.outerAxes().isEmpty() ? placement.rowAxis() : -1, placement.columnAxis())
        .mapToObj(axis -> axis < 0 ? "" : variable.dimensions().get(axis))
        .toList();
  }

  public int levels() {
    return levelAxis < 0 ? 1 : shape[levelAxis];
  }

  /** The records, rows and columns that must be decoded together; null if there are none such. */
  public int @Nullable [] chunk() {
    int[] chunk = variable.chunkShape();
    if (chunk == null || !placement.outerAxes().isEmpty()) {
      return null;
    }
    return new int[] {
      recordAxes.length == 1 ? Math.min(chunk[recordAxes[0]], shape[recordAxes[0]]) : 1,
      placement.rowAxis() < 0 ? 1 : chunk[placement.rowAxis()],
      placement.columnAxis() < 0 ? 1 : chunk[placement.columnAxis()]
    };
  }

  /** Reads a window of one record and level, row by row. */
  public void read(int record, int level, Window window, float[] into) {
    if (!placement.outerAxes().isEmpty()) {
      int length = shape[placement.rowAxis()];
      float[] line = new float[length];
      for (int from = window.firstRow(), count; from < window.endRow(); from += count) {
        count = Math.min(window.endRow() - from, length - from % length);
        Window piece = new Window(from, 0, count, 1);
        variable.read(origin(record, level, piece), count(piece), line);
        System.arraycopy(line, 0, into, from - window.firstRow(), count);
      }
      return;
    }
    if (placement.rowAxis() <= placement.columnAxis()
        || window.rows() == 1
        || window.columns() == 1) {
      variable.read(origin(record, level, window), count(window), into);
      return;
    }
    float[] turned = new float[window.cells()];
    variable.read(origin(record, level, window), count(window), turned);
    for (int cell = 0; cell < turned.length; cell++) {
      into[cell % window.rows() * window.columns() + cell / window.rows()] = turned[cell];
    }
  }

  /**
   * Reads a window of records from one on, one after another, and tells how many that was: as many
   * as are wanted, fit the array and lie in a few chunks.
   */
  public int readOn(int record, int wanted, int level, Window window, float[] into) {
    boolean plain =
        recordAxes.length == 1
            && placement.outerAxes().isEmpty()
            && (placement.columnAxis() < 0 || placement.rowAxis() < placement.columnAxis())
            && IntStream.of(placement.rowAxis(), placement.columnAxis())
                .allMatch(axis -> axis < 0 || axis > recordAxes[0]);
    if (!plain) {
      read(record, level, window, into);
      return 1;
    }
    int[] count = count(window);
    count[recordAxes[0]] =
        Ints.min(
            wanted,
            into.length / window.cells(),
            shape[recordAxes[0]] - record,
            inFewChunks(record, window));
    variable.read(origin(record, level, window), count, into);
    return count[recordAxes[0]];
  }

  /** Small chunks are taken many at a time, so that threads can share their decoding. */
  private int inFewChunks(int record, Window window) {
    int[] chunk = chunk();
    if (chunk == null) {
      return Integer.MAX_VALUE;
    }
    long values = Math.max((long) chunk[0] * window.cells(), (long) chunk[0] * chunk[1] * chunk[2]);
    return (int) Math.max(1, FEW_VALUES / values) * chunk[0] - record % chunk[0];
  }

  public void prefetch(int record, int level, Window window) {
    if (placement.outerAxes().isEmpty()) {
      variable.prefetch(origin(record, level, window), count(window));
    }
  }

  private int[] origin(int record, int level, Window window) {
    int[] origin = new int[shape.length];
    int rest = record;
    for (int i = recordAxes.length - 1; i >= 0; i--) {
      origin[recordAxes[i]] = rest % shape[recordAxes[i]];
      rest /= shape[recordAxes[i]];
    }
    set(origin, levelAxis, level);
    set(origin, placement.rowAxis(), window.firstRow());
    set(origin, placement.columnAxis(), window.firstColumn());
    int inner = placement.rowAxis();
    for (int outer : Lists.reverse(placement.outerAxes())) {
      origin[outer] = origin[inner] / shape[inner];
      origin[inner] %= shape[inner];
      inner = outer;
    }
    return origin;
  }

  private int[] count(Window window) {
    int[] count = new int[shape.length];
    Arrays.fill(count, 1);
    set(count, placement.rowAxis(), window.rows());
    set(count, placement.columnAxis(), window.columns());
    return count;
  }

  private static void set(int[] box, int axis, int value) {
    if (axis >= 0) {
      box[axis] = value;
    }
  }

  /** Where a record and level of the first cell lie among all the variable's values. */
  public int index(int record, int level) {
    int[] origin = origin(record, level, new Window(0, 0, 1, 1));
    int index = 0;
    for (int axis = 0; axis < shape.length; axis++) {
      index = index * shape[axis] + origin[axis];
    }
    return index;
  }
}
