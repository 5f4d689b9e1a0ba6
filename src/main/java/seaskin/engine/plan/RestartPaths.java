package seaskin.engine.plan;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import seaskin.config.keys.RunKeys;
import seaskin.config.settings.Settings;
import seaskin.output.OceanState;
import seaskin.scheme.Field;
import seaskin.scheme.Scheme;

/** Which restarts a run reads and writes: those of the options, or else those of {@code namrun}. */
final class RestartPaths {
  private RestartPaths() {}

  /**
   * The restart to read, or null. An unusable one that only ln_rstart asks for is reported with the
   * other errors.
   */
  static @Nullable Path in(InputFiles files, Settings settings, Scheme scheme) {
    Path given = files.options.restartIn;
    if (given != null || !settings.get(RunKeys.RESTART)) {
      return given;
    }
    Path named =
        Path.of(settings.get(RunKeys.RESTART_IN_FOLDER)).resolve(settings.get(RunKeys.RESTART_IN));
    Path path = Files.isRegularFile(named) ? named : withExtension(named);
    String problem =
        !Files.exists(path)
            ? Files.exists(suffixed(path, "_0000"))
                ? "is there only in pieces; join them with rebuild_nemo"
                : "does not exist"
            : files.openRestart(path).find(Field.WARM_LAYER_STATE.name()) == null
                ? "has no Dsst, as NEMO writes it with ln_diurnal"
                : scheme.state().size() > 1 && !OceanState.isOwn(path)
                    ? "is NEMO's, from which scheme " + scheme.name() + " cannot start"
                    : "";
    if (!problem.isEmpty()) {
      settings
          .setupErrors()
          .add(
              settings.origin(RunKeys.RESTART)
                  + ": ln_rstart is true, so the run looks for "
                  + path
                  + ", which "
                  + problem,
              List.of(RunKeys.RESTART + "=F"));
    }
    return path;
  }

  /** {@code steps} goes into the name if an experiment is named, as it does in NEMO. */
  static @Nullable Path out(
      RunOptions options, Settings settings, long steps, Consumer<String> warnings) {
    if (options.restartOut != null
        || settings.get(RunKeys.RESTART_OUT).isBlank()
        || settings.get(RunKeys.RESTART_FREQUENCY) < 0) {
      return options.restartOut;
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
    Path path = named;
    if (Files.exists(taken) && !OceanState.isOwn(taken)) {
      path = suffixed(named, "_seaskin");
      warnings.accept(
          taken + " is another program's, and is kept; seaskin's restart goes to " + path);
    }
    if (options.overwrite || settings.isAssigned(RunKeys.RESTART_OUT) || !Files.exists(path)) {
      return path;
    }
    // An earlier run left it only because NEMO's namelist names one. It must neither stop this run
    // nor be lost.
    Path first = path;
    Path free =
        IntStream.iterate(2, number -> number + 1)
            .mapToObj(number -> suffixed(first, "_" + number))
            .filter(Files::notExists)
            .findFirst()
            .orElseThrow();
    warnings.accept(
        first + " is an earlier run's, and is kept; this run's restart goes to " + free);
    return free;
  }

  private static Path suffixed(Path path, String suffix) {
    return Path.of(path.toString().replaceFirst("\\.nc$", suffix + ".nc"));
  }

  private static Path withExtension(Path path) {
    return path.toString().endsWith(".nc") ? path : Path.of(path + ".nc");
  }
}
