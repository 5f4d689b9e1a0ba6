package seaskin.cf.placement;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import seaskin.BadInputException;
import seaskin.cf.Angle;
import seaskin.cf.Coordinates;
import seaskin.format.dataset.ComputedVariable;
import seaskin.format.dataset.Dataset;
import seaskin.format.dataset.Variable;
import seaskin.grid.Grid;

/**
 * Where a variable's values lie on the earth.
 *
 * @param rowAxis which of its dimensions runs along the grid's rows; -1 if none does
 * @param columnAxis the same for columns
 * @param outerAxes those along which a list of points goes on, slowest first, as over a cubed
 *     sphere's faces
 * @param doubts what was guessed about the positions
 */
public record GridPlacement(
    Grid grid, int rowAxis, int columnAxis, List<Integer> outerAxes, List<String> doubts) {
  /** The places on a mesh that are not those of its cells' values. */
  private static final Pattern RIM = Pattern.compile("(?i).*(edg|vert|corner).*");

  public GridPlacement(Grid grid, int rowAxis, int columnAxis) {
    this(grid, rowAxis, columnAxis, List.of(), List.of());
  }

  /**
   * The places that a file describes: those of its largest field, or its bare coordinates. The
   * edges and corners of a mesh come last, and positions that the user has named come first.
   */
  public static GridPlacement of(Dataset file) {
    Comparator<Variable> preferred =
        Comparator.comparing((Variable north) -> !north.isGiven("standard_name"))
            .thenComparing(north -> RIM.matcher(north.name() + north.dimensions()).matches());
    Map.Entry<Variable, Variable> best =
        latitudesOfFields(file).entrySet().stream()
            .min(
                Map.Entry.<Variable, Variable>comparingByValue(preferred)
                    .thenComparingDouble(one -> -one.getKey().size()))
            .orElse(null);
    Coordinates.Pair pair =
        Coordinates.pairs(file).stream()
            .min(Comparator.comparing(Coordinates.Pair::latitude, preferred))
            .orElse(null);
    if (pair != null && (best == null || preferred.compare(pair.latitude(), best.getValue()) < 0)) {
      return new PlacementFinder()
          .place(cellsOf(pair.latitude(), pair.longitude()), List.of(), pair);
    }
    if (best == null) {
      String advice = Angle.advice(file.variables().stream());
      throw new BadInputException(
          file.name()
              + ": it has no latitudes and longitudes. "
              + (advice.isEmpty()
                  ? "Give a table with the columns lat and lon, or name two of its variables with --attribute NAME:standard_name=latitude and --attribute NAME:standard_name=longitude"
                  : advice));
    }
    Variable field = best.getKey();
    Variable time = Coordinates.time(field);
    List<String> records =
        time == null
            ? List.of()
            : time.dimensions().stream()
                .limit(1)
                .filter(name -> name.equals(time.name()) || field.length(name) == 1)
                .toList();
    return new PlacementFinder().find(field, records);
  }

  /** Each field that has positions, with its latitude. */
  private static Map<Variable, Variable> latitudesOfFields(Dataset file) {
    Map<Variable, Variable> placed = new LinkedHashMap<>();
    for (Variable one : file.variables()) {
      Variable north =
          one.isNumeric() && !Coordinates.isCoordinate(one) ? Coordinates.latitude(one) : null;
      Variable east = north == null ? null : Coordinates.longitude(one);
      if (north != null
          && east != null
          && one.dimensions().containsAll(north.dimensions())
          && one.dimensions().containsAll(east.dimensions())) {
        placed.put(one, north);
      }
    }
    return placed;
  }

  /** A field without values that has the dimensions of bare coordinates. */
  private static Variable cellsOf(Variable north, Variable east) {
    List<String> names =
        Stream.concat(north.dimensions().stream(), east.dimensions().stream()).distinct().toList();
    int[] shape =
        names.stream().mapToInt(name -> Math.max(north.length(name), east.length(name))).toArray();
    return new ComputedVariable(north, names, shape, (box, into) -> {});
  }
}
