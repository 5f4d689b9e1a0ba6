package seaskin.engine.plan;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import seaskin.config.keys.RunKeys;
import seaskin.config.settings.Settings;
import seaskin.output.OceanState;

/** Which restarts a run reads and writes: those of the options, or else those of {@code namrun}. */
final class RestartPaths {
  private RestartPaths() {}

  static @Nullable Path in(RunOptions options, Settings settings) {
    if (options.inputs().restart() != null || !settings.get(RunKeys.RESTART)) {
      return options.inputs().restart();
    }
    Path named =
        Path.of(settings.get(RunKeys.RESTART_IN_FOLDER)).resolve(settings.get(RunKeys.RESTART_IN));
    return Files.isRegularFile(named) ? named : withExtension(named);
  }

  /** {@code steps} goes into the name if an experiment is named, as it does in NEMO. */
  static @Nullable Path out(
      RunOptions options, Settings settings, long steps, Consumer<String> warnings) {
    if (options.outputs().restart() != null
        || settings.get(RunKeys.RESTART_OUT).isBlank()
        || settings.get(RunKeys.RESTART_FREQUENCY) < 0) {
      return options.outputs().restart();
    }
    String experiment = settings.get(RunKeys.EXPERIMENT).trim();
    String prefix =
        experiment.isEmpty() ? "" : String.format(Locale.ROOT, "%s_%08d_", experiment, steps);
    Path named =
        withExtension(
            Path.of(settings.get(RunKeys.RESTART_OUT_FOLDER))
                .resolve(prefix + settings.get(RunKeys.RESTART_OUT).trim()));
    // NEMO would read a file of the plain name in preference to its processors' pieces.
    Path taken = Files.exists(named) ? named : suffixed(named, "_0000");
    if (!Files.exists(taken) || OceanState.isOwn(taken)) {
      return named;
    }
    Path beside = suffixed(named, "_seaskin");
    warnings.accept(
        taken + " is another program's, and is kept; seaskin's restart goes to " + beside);
    return beside;
  }

  private static Path suffixed(Path path, String suffix) {
    return Path.of(path.toString().replaceFirst("\\.nc$", suffix + ".nc"));
  }

  private static Path withExtension(Path path) {
    return path.toString().endsWith(".nc") ? path : Path.of(path + ".nc");
  }
}
