package seaskin.engine;

import com.google.common.collect.ImmutableMap;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import seaskin.BadInputException;
import seaskin.engine.plan.OutputPlan;
import seaskin.engine.step.Band;
import seaskin.format.DatasetStore;
import seaskin.format.dataset.Attributes;
import seaskin.grid.Window;
import seaskin.output.RestartHeader;
import seaskin.output.RestartReader;
import seaskin.output.RestartWriter;
import seaskin.output.StagedFile;

/** The file from which a broken run carries on: one band's state, and a {@link RunProgress}. */
final class Checkpoint {

  private final OutputPlan plan;
  private final StagedFile file;

  Checkpoint(OutputPlan plan, Path output) {
    this.plan = plan;
    file =
        new StagedFile(
            output.resolveSibling(output.getFileName() + StagedFile.CHECKPOINT_SUFFIX),
            true,
            plan.inputs());
  }

  Path path() {
    return file.target();
  }

  boolean exists() {
    return Files.exists(path());
  }

  /** Refuses to start afresh over an unfinished run. */
  void requireNone() {
    if (exists()) {
      throw StagedFile.unfinished(path());
    }
  }

  /**
   * A stopped run from another date keeps its checkpoint under another name, and may yet own some
   * of these files. Refuses to take them from it, or else gives that run up.
   */
  void clearOthers(List<StagedFile> files, boolean overwrite) {
    for (StagedFile own : files) {
      for (Path other : own.checkpoints()) {
        if (!Objects.equals(other.getFileName(), path().getFileName())
            && !(overwrite && other.toFile().delete())) {
          throw StagedFile.unfinished(other);
        }
      }
    }
  }

  /** Refuses the checkpoint of another run. */
  RunProgress read() {
    try (DatasetStore store = new DatasetStore(0)) {
      Attributes attributes = store.open(path()).get(0).attributes();
      if (!attributes.text(RestartReader.CHECKPOINT_ATTRIBUTE).equals(plan.fingerprint().get())) {
        throw new BadInputException(
            path()
                + ": the inputs, the settings or seaskin's version have changed since this checkpoint."
                + " Repeat the first command with --resume, or start again with --overwrite instead");
      }
      return RunProgress.of(attributes);
    }
  }

  void load(RunProgress progress, Band band) {
    try (DatasetStore store = new DatasetStore(0)) {
      RestartReader state = RestartReader.ofCheckpoint(store.open(path()).get(0), band.rows);
      band.forEach(patch -> patch.load(state));
      band.forEach(patch -> patch.loadDays(state));
    }
    for (int patch = 0; patch < band.patches.length; patch++) {
      band.patches[patch].nextSpan = progress.nextSpans().get(patch);
    }
  }

  /** Replaces the last checkpoint only once this one is on the disk. A finished run has no band. */
  void write(RunProgress progress, List<String> unfinished, @Nullable Band band) {
    RestartHeader last = plan.restartHeader();
    RestartHeader header =
        new RestartHeader(
            last.scheme(),
            last.grid(),
            band == null ? new Window(0, 0, 1, last.rows().columns()) : band.rows,
            last.calendar(),
            last.carryover(),
            Map.of(),
            last.further(),
            ImmutableMap.<String, Object>builder()
                .putAll(progress.attributes())
                .put(StagedFile.UNFINISHED, String.join("\n", unfinished))
                .buildOrThrow());
    file.writeWhole(
        partial -> {
          try (RestartWriter state = RestartWriter.create(partial, header)) {
            if (band != null) {
              band.forEach(patch -> patch.saveState(state));
            }
          }
          file.sync();
        });
  }

  void delete() {
    file.discard();
    try {
      Files.deleteIfExists(path());
    } catch (IOException failure) {
      throw new UncheckedIOException("cannot remove " + path() + ": " + failure, failure);
    }
  }
}
