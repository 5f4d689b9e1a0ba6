package seaskin.cf.placement;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import seaskin.BadInputException;
import seaskin.cf.Angle;
import seaskin.cf.Coordinates;
import seaskin.cf.Suspicion;
import seaskin.format.dataset.Dataset;
import seaskin.format.dataset.Variable;
import seaskin.grid.Grid;

/**
 * Finds a field's positions and the axes that they run along. It reads each file's coordinates
 * once, and shares one grid among the files that agree.
 */
public final class PlacementFinder {

  private final Map<Coordinates.Pair, Grid> read = new HashMap<>();
  private final Map<Coordinates.Pair, List<String>> doubts = new HashMap<>();
  private final List<Grid> distinct = new ArrayList<>();
  private final List<Dataset> companions;

  public PlacementFinder() {
    this(List.of());
  }

  /** Takes the files that may hold the positions which a field's own file lacks. */
  public PlacementFinder(List<Dataset> companions) {
    this.companions = companions;
  }

  /** Places a variable; {@code taken} names its dimensions that are time or depth. */
  public GridPlacement find(Variable variable, List<String> taken) {
    Variable latitude = Coordinates.latitude(variable);
    Variable longitude = Coordinates.longitude(variable);
    Coordinates.Pair own =
        latitude == null || longitude == null ? null : new Coordinates.Pair(latitude, longitude);
    Coordinates.Pair pair =
        own == null || Coordinates.isNominal(latitude)
            ? elsewhere(variable, taken).orElse(own)
            : own;
    if (pair != null) {
      return place(variable, taken, pair);
    }
    List<Integer> free = axes(variable, variable, taken);
    int rows = length(variable, last(free, 2));
    int columns = length(variable, last(free, 1));
    checkSize(variable, rows, columns);
    Variable lone = latitude == null ? longitude : latitude;
    if (lone != null && lone.size() > 1 && rows > 1 && columns > 1) {
      Suspicion.refuse(
          variable,
          "has "
              + lone.name()
              + " but no "
              + (latitude == null ? "latitudes" : "longitudes")
              + ", so they seem lost",
          Coordinates.advice(variable, Suspicion.FETCH_AGAIN));
    }
    return new GridPlacement(Grid.unplaced(rows, columns), last(free, 2), last(free, 1));
  }

  /** The positions of a field's cells from the first file that has them. */
  private Optional<Coordinates.Pair> elsewhere(Variable field, List<String> taken) {
    List<String> free =
        field.dimensions().stream()
            .filter(name -> !taken.contains(name) && field.length(name) > 1)
            .toList();
    for (Dataset file : Lists.asList(field.dataset(), companions.toArray(Dataset[]::new))) {
      for (Coordinates.Pair pair : Coordinates.pairs(file)) {
        Variable north = pair.latitude();
        List<String> own = north.dimensions();
        boolean same =
            own.stream()
                .allMatch(
                    name ->
                        field.dimensions().contains(name)
                            && field.length(name) == north.length(name));
        // A mesh's file and a model's output often name the one dimension differently.
        boolean list =
            own.size() == 1
                && free.size() == 1
                && north.size() == field.length(free.get(0))
                && north.size() >= Angle.MESH;
        if (own.equals(pair.longitude().dimensions())
            && (list || (same && (own.size() == 2 || (own.size() == 1 && own.equals(free)))))) {
          return Optional.of(pair);
        }
      }
    }
    return Optional.empty();
  }

  GridPlacement place(Variable variable, List<String> taken, Coordinates.Pair pair) {
    List<String> guesses =
        doubts.computeIfAbsent(pair, key -> Angle.doubts(pair.latitude(), pair.longitude()));
    try {
      return layOut(variable, taken, pair, guesses);
    } catch (BadInputException refusal) {
      throw guesses.isEmpty()
          ? refusal
          : new BadInputException(refusal.getMessage() + ". " + String.join(". ", guesses));
    }
  }

  private GridPlacement layOut(
      Variable variable, List<String> taken, Coordinates.Pair pair, List<String> guesses) {
    Variable latitude = pair.latitude();
    Variable longitude = pair.longitude();
    boolean renamed =
        !latitude.dataset().equals(variable.dataset()) && latitude.dimensions().size() == 1;
    List<Integer> north =
        renamed
            ? axes(variable, variable, taken).stream()
                .filter(axis -> variable.shape()[axis] > 1)
                .toList()
            : axes(latitude, variable, taken);
    List<Integer> east = renamed ? north : axes(longitude, variable, taken);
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
      Grid points = grid(pair, () -> PositionValues.points(variable, pair, spanned));
      return new GridPlacement(
          points, last(spanned, 1), -1, spanned.subList(0, spanned.size() - 1), guesses);
    }
    int rowAxis = regular ? last(north, 1) : last(north, 2);
    int columnAxis = last(east, 1);
    int rows = length(variable, rowAxis);
    int columns = length(variable, columnAxis);
    checkSize(variable, rows, columns);
    Grid grid =
        grid(
            pair,
            () ->
                rows * columns == 1 && latitude.size() * longitude.size() > 1
                    ? PlatformPosition.read(variable, latitude, longitude)
                    : PositionValues.grid(variable, pair, regular, rows, columns));
    return new GridPlacement(grid, rowAxis, columnAxis, List.of(), guesses);
  }

  private Grid grid(Coordinates.Pair pair, Supplier<Grid> reader) {
    return read.computeIfAbsent(pair, key -> shared(reader.get()));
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
}
