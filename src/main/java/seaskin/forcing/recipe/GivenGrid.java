package seaskin.forcing.recipe;

import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import seaskin.cf.Coordinates;
import seaskin.cf.GridPlacement;
import seaskin.forcing.align.MaskSource;
import seaskin.format.dataset.Dataset;
import seaskin.format.dataset.Variable;
import seaskin.grid.Grid;

/**
 * The places at which the user wants the result.
 *
 * @param name that of their file
 * @param land the mask that this file declares, if any
 */
public record GivenGrid(String name, Grid grid, @Nullable MaskSource land) {
  /** The grid of a file's largest placed field, or of its bare coordinates. */
  public static GivenGrid of(Dataset file) {
    List<Variable> numbers =
        file.variables().stream()
            .filter(Variable::isNumeric)
            .sorted(
                Comparator.comparing(Coordinates::isCoordinate)
                    .thenComparingDouble(one -> -one.size()))
            .toList();
    Variable field =
        numbers.stream()
            .filter(
                one ->
                    !Coordinates.isCoordinate(one)
                        && spans(one, Coordinates.latitude(one))
                        && spans(one, Coordinates.longitude(one)))
            .findFirst()
            .orElse(null);
    if (field == null) {
      return new GivenGrid(file.name(), GridPlacement.bare(file), null);
    }
    Variable time = Coordinates.time(field);
    List<String> records =
        time == null
            ? List.of()
            : time.dimensions().stream()
                .limit(1)
                .filter(name -> name.equals(time.name()) || field.length(name) == 1)
                .toList();
    return new GivenGrid(
        file.name(),
        new GridPlacement.Finder().find(field, records).grid(),
        MaskSource.beside(field, List.of()));
  }

  private static boolean spans(Variable field, @Nullable Variable angle) {
    return angle != null && field.dimensions().containsAll(angle.dimensions());
  }
}
