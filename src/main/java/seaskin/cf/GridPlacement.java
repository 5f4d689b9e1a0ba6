package seaskin.cf;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import seaskin.BadInputException;
import seaskin.format.dataset.Dataset;
import seaskin.format.dataset.ValueType;
import seaskin.format.dataset.Variable;
import seaskin.grid.Grid;

/**
 * Where a variable's values lie on the earth.
 *
 * @param rowAxis which of its dimensions runs along the grid's rows; -1 if none does
 * @param columnAxis the same for columns
 * @param outerAxes those along which a list of points goes on, slowest first, as over a cubed
 *     sphere's faces
 */
public record GridPlacement(Grid grid, int rowAxis, int columnAxis, List<Integer> outerAxes) {
  public GridPlacement(Grid grid, int rowAxis, int columnAxis) {
    this(grid, rowAxis, columnAxis, List.of());
  }

  /** Reads each file's coordinates once, and shares one grid among the files that agree. */
  public static final class Finder {
    private final Map<List<Variable>, Grid> read = new HashMap<>();
    private final List<Grid> distinct = new ArrayList<>();

    private final List<Dataset> companions;

    public Finder() {
      this(List.of());
    }

    /** Takes the files that may hold the positions which a field's own file lacks. */
    public Finder(List<Dataset> companions) {
      this.companions = companions;
    }

    /** Places a variable; {@code taken} names its dimensions that are time or depth. */
    public GridPlacement find(Variable variable, List<String> taken) {
      Variable latitude = Coordinates.latitude(variable);
      Variable longitude = Coordinates.longitude(variable);
      if (latitude == null || longitude == null || Coordinates.isNominal(latitude)) {
        List<Variable> others =
            Coordinates.ofEachCell(
                variable, Lists.asList(variable.dataset(), companions.toArray(Dataset[]::new)));
        latitude = others.isEmpty() ? latitude : others.get(0);
        longitude = others.isEmpty() ? longitude : others.get(1);
      }
      if (latitude == null || longitude == null) {
        return unplaced(variable, taken);
      }
      List<Integer> north = axes(latitude, variable, taken);
      List<Integer> east = axes(longitude, variable, taken);
      boolean regular =
          north.size() < 2 && east.size() < 2 && (north.isEmpty() || !north.equals(east));
      if (!regular && !north.equals(east)) {
        throw variable.mistake(
            latitude.name()
                + " and "
                + longitude.name()
                + " have different dimensions; give them the same");
      }
      List<Integer> spanned = north.stream().filter(axis -> variable.shape()[axis] > 1).toList();
      if (!regular && (north.size() == 1 ? spanned.size() == 1 : spanned.size() > 2)) {
        return points(variable, latitude, longitude, spanned);
      }
      int rowAxis = regular ? last(north, 1) : last(north, 2);
      int columnAxis = last(east, 1);
      int rows = length(variable, rowAxis);
      int columns = length(variable, columnAxis);
      checkSize(variable, rows, columns);
      Grid grid = read.get(List.of(latitude, longitude));
      if (grid == null && rows * columns == 1 && latitude.size() * longitude.size() > 1) {
        grid = shared(PlatformPosition.read(variable, latitude, longitude));
        read.put(List.of(latitude, longitude), grid);
      } else if (grid == null) {
        double[] latitudes = values(latitude, regular ? rows : rows * columns, 90.001);
        double[] longitudes = values(longitude, regular ? columns : rows * columns, 720);
        if (!regular && !variable.dataset().overrides().asStated()) {
          blankHoles(latitudes, longitudes);
        }
        grid =
            shared(
                regular
                    ? Grid.regular(latitudes, longitudes)
                    : Grid.curvilinear(rows, columns, latitudes, longitudes));
        read.put(List.of(latitude, longitude), grid);
      }
      return new GridPlacement(grid, rowAxis, columnAxis);
    }

    private GridPlacement points(
        Variable variable, Variable latitude, Variable longitude, List<Integer> axes) {
      int count =
          axes.stream().mapToInt(axis -> variable.shape()[axis]).reduce(1, Math::multiplyExact);
      List<String> names =
          variable.dataset().variables().stream()
              .filter(
                  id ->
                      id.attributes().text("cf_role").equals("timeseries_id")
                          && id.dimensions().indexOf(variable.dimensions().get(axes.get(0))) == 0)
              .map(
                  id ->
                      id.isNumeric()
                          ? Arrays.stream(id.readAll())
                              .mapToObj(number -> "" + (long) number)
                              .toList()
                          : id.readText())
              .filter(ids -> ids.size() == count)
              .findFirst()
              .orElse(List.of());
      Grid grid =
          read.computeIfAbsent(
              List.of(latitude, longitude),
              key ->
                  shared(
                      Grid.points(
                          values(latitude, count, 90.001), values(longitude, count, 720), names)));
      return new GridPlacement(grid, last(axes, 1), -1, axes.subList(0, axes.size() - 1));
    }

    private Grid shared(Grid grid) {
      for (Grid known : distinct) {
        if (known.isRegular() == grid.isRegular() && known.matches(grid)) {
          return known;
        }
      }
      distinct.add(grid);
      return grid;
    }
  }

  private static GridPlacement unplaced(Variable variable, List<String> taken) {
    List<Integer> free = axes(variable, variable, taken);
    int rows = length(variable, last(free, 2));
    int columns = length(variable, last(free, 1));
    checkSize(variable, rows, columns);
    return new GridPlacement(Grid.unplaced(rows, columns), last(free, 2), last(free, 1));
  }

  private static void checkSize(Variable variable, int rows, int columns) {
    if (rows == 0 || columns == 0) {
      throw variable.mistake("it has no cells; check the area that was asked for");
    }
    try {
      Grid.checkSize(rows, columns);
    } catch (BadInputException tooLarge) {
      throw variable.mistake(requireNonNull(tooLarge.getMessage()));
    }
  }

  /** The field's axes along which a coordinate varies, in its own order. */
  private static List<Integer> axes(Variable coordinate, Variable field, List<String> taken) {
    List<Integer> axes = new ArrayList<>();
    for (String dimension : coordinate.dimensions()) {
      if (field.dimensions().contains(dimension) && !taken.contains(dimension)) {
        axes.add(field.dimensions().indexOf(dimension));
      }
    }
    return axes;
  }

  private static int last(List<Integer> axes, int fromEnd) {
    return axes.size() < fromEnd ? -1 : axes.get(axes.size() - fromEnd);
  }

  private static int length(Variable variable, int axis) {
    return axis < 0 ? 1 : variable.shape()[axis];
  }

  /** A coordinate that is repeated for every time is taken once, if it stays put. */
  private static double[] values(Variable coordinate, int count, double greatest) {
    double[] all = coordinate.readAll();
    double sign = Coordinates.toDegrees(coordinate);
    for (int i = 0; i < all.length; i++) {
      all[i] *= sign;
      if (Math.abs(all[i]) > greatest) {
        throw coordinate.mistake(all[i] + " is no position in degrees; mend the coordinate");
      }
      if (Math.abs(all[i] - all[i % count]) > 0.1) {
        throw coordinate.mistake(
            "the grid moves with time, and only a single point may; give one track, or a fixed grid");
      }
    }
    double[] first = all.length == count ? all : Arrays.copyOf(all, count);
    for (int i = 0; i < count && coordinate.dimensions().size() < 2; i++) {
      first[i] = tidy(coordinate, first[i]);
    }
    return first;
  }

  /** Single precision turns 50.1 into 50.099998; axes are short enough to turn back. */
  static double tidy(Variable coordinate, double degrees) {
    double rounded = Math.rint(degrees * 1e4) / 1e4;
    return coordinate.type() == ValueType.FLOAT && (float) rounded == (float) degrees
        ? rounded
        : degrees;
  }

  /** Where NEMO drops a subdomain that is all land, it leaves 0 or -1 in both coordinates. */
  private static void blankHoles(double[] latitudes, double[] longitudes) {
    for (double mark : new double[] {0, -1}) {
      int[] holes =
          IntStream.range(0, latitudes.length)
              .filter(cell -> latitudes[cell] == mark && longitudes[cell] == mark)
              .toArray();
      int beside = holes.length == 0 || holes[0] == 0 ? 1 : holes[0] - 1;
      if (holes.length < latitudes.length
          && (holes.length > 1
              || (holes.length == 1
                  && latitudes.length > 8
                  && Math.hypot(latitudes[beside] - mark, Grid.wrap(longitudes[beside] - mark)) > 5
                  && Math.abs(latitudes[beside] - mark) > 5))) {
        for (int cell : holes) {
          latitudes[cell] = Double.NaN;
          longitudes[cell] = Double.NaN;
        }
      }
    }
  }

  /** The grid of a file that has nothing but its coordinates. */
  public static Grid bare(Dataset file) {
    Variable latitude = Coordinates.inFile(file, true);
    Variable longitude = Coordinates.inFile(file, false);
    if (latitude == null || longitude == null) {
      throw new BadInputException(file.name() + ": it has no latitudes and longitudes");
    }
    double[] north = values(latitude, (int) latitude.size(), 90.001);
    double[] east = values(longitude, (int) longitude.size(), 720);
    int[] shape = latitude.shape();
    return !latitude.dimensions().equals(longitude.dimensions())
        ? Grid.regular(north, east)
        : shape.length < 2
            ? Grid.points(north, east, List.of())
            : Grid.curvilinear(
                north.length / shape[shape.length - 1], shape[shape.length - 1], north, east);
  }
}
