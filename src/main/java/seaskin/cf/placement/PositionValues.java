package seaskin.cf.placement;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import seaskin.cf.Angle;
import seaskin.cf.Coordinates;
import seaskin.cf.Suspicion;
import seaskin.format.dataset.Dataset;
import seaskin.format.dataset.Overrides;
import seaskin.format.dataset.ValueType;
import seaskin.format.dataset.Variable;
import seaskin.grid.Grid;
import seaskin.text.Numbers;

/** Reads the latitudes and longitudes of places that stay put, and refuses those that seem lost. */
final class PositionValues {

  /** NEMO repeats a station 3 x 3 times. */
  private static final int STATION_CELLS = 9;

  private PositionValues() {}

  /**
   * The grid of a field, with positions for each row and column if it is regular, and else for each
   * cell.
   */
  static Grid grid(Variable field, Coordinates.Pair pair, boolean regular, int rows, int columns) {
    double[] latitudes = values(pair.latitude(), regular ? rows : rows * columns, 90.001);
    double[] longitudes = values(pair.longitude(), regular ? columns : rows * columns, 720);
    checkPresent(pair, latitudes, longitudes);
    // A station may be repeated, and a section may keep to one latitude.
    boolean station =
        rows * columns <= STATION_CELLS
            && isOneValue(latitudes)
            && isOneValue(longitudes)
            && !(regular && latitudes[0] == 0 && longitudes[0] == 0);
    if (!station && (regular || (rows > 1 && columns > 1))) {
      checkVaries(pair.latitude(), latitudes);
      checkVaries(pair.longitude(), longitudes);
    }
    if (!regular && !field.dataset().overrides().asStated()) {
      blankHoles(latitudes, longitudes);
    }
    return regular
        ? Grid.regular(latitudes, longitudes)
        : Grid.curvilinear(rows, columns, latitudes, longitudes);
  }

  /** The list of points that runs along some axes of a field. */
  static Grid points(Variable field, Coordinates.Pair pair, List<Integer> axes) {
    int count = axes.stream().mapToInt(axis -> field.shape()[axis]).reduce(1, Math::multiplyExact);
    List<String> names = stationNames(field.dataset(), field.dimensions().get(axes.get(0)), count);
    double[] north = values(pair.latitude(), count, 90.001);
    double[] east = values(pair.longitude(), count, 720);
    checkPresent(pair, north, east);
    if (isOneValue(east) && ((east[0] == 0 && north[0] == 0) || count >= Angle.MESH)) {
      checkVaries(pair.latitude(), north);
    }
    return Grid.points(north, east, names);
  }

  private static List<String> stationNames(Dataset file, String dimension, int count) {
    return file.variables().stream()
        .filter(
            id ->
                id.attributes().text("cf_role").equals("timeseries_id")
                    && id.dimensions().indexOf(dimension) == 0)
        .map(
            id ->
                id.isNumeric()
                    ? Arrays.stream(id.readAll()).mapToObj(number -> "" + (long) number).toList()
                    : id.readText())
        .filter(ids -> ids.size() == count)
        .findFirst()
        .orElse(List.of());
  }

  /** A coordinate that is repeated for every time is taken once, if it stays put. */
  private static double[] values(Variable coordinate, int count, double greatest) {
    double[] all = coordinate.readAll();
    double sign = Angle.toDegrees(coordinate);
    for (int i = 0; i < all.length; i++) {
      all[i] *= sign;
      if (Math.abs(all[i]) > greatest) {
        throw coordinate.mistake(
            sign > 1
                ? all[i] / sign
                    + " is no position in radians. If it is in degrees, give "
                    + Overrides.option(coordinate, "units", "degrees")
                : all[i] + " is no position in degrees; mend the coordinate");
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
    for (double sentinel : new double[] {0, -1}) {
      int[] holes =
          IntStream.range(0, latitudes.length)
              .filter(cell -> latitudes[cell] == sentinel && longitudes[cell] == sentinel)
              .toArray();
      int beside = holes.length == 0 || holes[0] == 0 ? 1 : holes[0] - 1;
      if (holes.length < latitudes.length
          && (holes.length > 1
              || (holes.length == 1
                  && latitudes.length > 8
                  && Math.hypot(
                          latitudes[beside] - sentinel, Grid.wrap(longitudes[beside] - sentinel))
                      > 5
                  && Math.abs(latitudes[beside] - sentinel) > 5))) {
        for (int cell : holes) {
          latitudes[cell] = Double.NaN;
          longitudes[cell] = Double.NaN;
        }
      }
    }
  }

  private static void checkPresent(Coordinates.Pair pair, double[] north, double[] east) {
    boolean noNorth = Arrays.stream(north).allMatch(Double::isNaN);
    if (noNorth || Arrays.stream(east).allMatch(Double::isNaN)) {
      Suspicion.refuse(
          noNorth ? pair.latitude() : pair.longitude(),
          "has only missing values, so the positions seem lost",
          Suspicion.FETCH_AGAIN);
    }
  }

  private static void checkVaries(Variable coordinate, double[] values) {
    if (values.length > 1 && isOneValue(values)) {
      Suspicion.refuse(
          coordinate,
          "is " + Numbers.brief(values[0]) + " in every cell, so the positions seem lost",
          Suspicion.FETCH_AGAIN);
    }
  }

  private static boolean isOneValue(double[] values) {
    return Arrays.stream(values).allMatch(value -> value == values[0]);
  }
}
