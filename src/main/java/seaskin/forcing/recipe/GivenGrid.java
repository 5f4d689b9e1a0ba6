package seaskin.forcing.recipe;

import java.util.List;
import org.jspecify.annotations.Nullable;
import seaskin.cf.placement.GridPlacement;
import seaskin.forcing.align.MaskSource;
import seaskin.format.dataset.Dataset;
import seaskin.grid.Grid;

/**
 * The places at which the user wants the result.
 *
 * @param name that of their file
 * @param land the mask that this file declares, if any
 * @param doubts what was guessed about the positions
 */
public record GivenGrid(String name, Grid grid, @Nullable MaskSource land, List<String> doubts) {
  public static GivenGrid of(Dataset file) {
    GridPlacement places = GridPlacement.of(file);
    return new GivenGrid(
        file.name(), places.grid(), MaskSource.on(places.grid(), file), places.doubts());
  }
}
