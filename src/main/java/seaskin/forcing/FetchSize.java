package seaskin.forcing;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import seaskin.forcing.recipe.InputRecipe;
import seaskin.forcing.select.Candidate;
import seaskin.format.dataset.Variable;
import seaskin.quantity.Quantity;

/** Says how much a run is about to take from servers. */
final class FetchSize {
  private static final double LARGE = 500e6;

  private FetchSize() {}

  static Optional<String> warning(InputRecipe recipe) {
    return recipe.missing().isEmpty() && ofRun(recipe) >= LARGE
        ? Optional.of("the run will fetch " + describe(recipe))
        : Optional.empty();
  }

  static String describe(InputRecipe recipe) {
    double bytes = ofRun(recipe);
    return String.format(
        Locale.ROOT,
        "chunks of about %s, less what their compression saves",
        bytes < LARGE
            ? Math.round(bytes / 1e6) + " MB"
            : String.format(Locale.ROOT, "%.1f GB", bytes / 1e9));
  }

  /** Whether servers hold so much of the fields that only a run should look through them. */
  static boolean isCostly(InputRecipe recipe) {
    return Stream.of(recipe.forcing(), recipe.sea())
            .distinct()
            .flatMap(
                catalog -> Quantity.INPUTS.stream().filter(catalog::has).map(catalog::favourites))
            .flatMap(List::stream)
            .mapToDouble(FetchSize::bytes)
            .sum()
        > LARGE / 10;
  }

  private static double ofRun(InputRecipe recipe) {
    return recipe.used().entrySet().stream()
        .flatMap(use -> use.getValue().favourites(use.getKey()).stream())
        .mapToDouble(FetchSize::bytes)
        .sum();
  }

  private static double bytes(Candidate candidate) {
    Variable field = candidate.variable();
    if (!field.dataset().isOnServer()) {
      return 0;
    }
    int[] count = field.shape().clone();
    // The land is read at one time.
    if (candidate.meaning().quantity() == Quantity.LAND && count.length > 2) {
      count[0] = Math.min(1, count[0]);
    }
    return Arrays.stream(requireNonNull(field.chunkShape()))
        .asDoubleStream()
        .reduce(field.chunksIn(count) * field.type().width(), (a, b) -> a * b);
  }
}
