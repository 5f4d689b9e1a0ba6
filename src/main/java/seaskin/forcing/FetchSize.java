package seaskin.forcing;

import static java.util.Objects.requireNonNull;

import java.util.Locale;
import java.util.Optional;
import seaskin.forcing.recipe.InputRecipe;
import seaskin.forcing.select.Candidate;
import seaskin.format.dataset.Dataset;
import seaskin.format.dataset.Variable;
import seaskin.format.storage.ValueEncoding;

/** Says how much a run is about to take from servers. */
final class FetchSize {
  private static final double LARGE = 500e6;

  private FetchSize() {}

  static Optional<String> warning(InputRecipe recipe) {
    double bytes =
        recipe.used().entrySet().stream()
            .flatMap(use -> use.getValue().candidates(use.getKey()).stream())
            .map(Candidate::variable)
            .filter(field -> field.dataset().attributes().text(Dataset.STORE).equals("server"))
            .mapToDouble(FetchSize::bytes)
            .sum();
    return bytes < LARGE
        ? Optional.empty()
        : Optional.of(
            String.format(
                Locale.ROOT,
                "the run will fetch chunks of about %.1f GB, less what their compression saves",
                bytes / 1e9));
  }

  private static double bytes(Variable field) {
    int[] chunk = requireNonNull(field.chunkShape());
    double bytes = ValueEncoding.width(field.type());
    for (int d = 0; d < chunk.length; d++) {
      bytes *= chunk[d] * Math.ceil((double) field.shape()[d] / chunk[d]);
    }
    return bytes;
  }
}
