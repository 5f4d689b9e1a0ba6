package seaskin.engine;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import seaskin.BadInputException;
import seaskin.carry.Carryover;
import seaskin.engine.plan.OutputPlan;
import seaskin.engine.plan.RunOptions;
import seaskin.engine.plan.RunPlan;
import seaskin.engine.step.Band;
import seaskin.engine.step.Patch;
import seaskin.output.OutputLock;
import seaskin.output.OutputSeries;
import seaskin.output.RestartWriter;
import seaskin.output.StagedFile;

/** The files that a run writes, and the order of writing that lets it be killed at any moment. */
public final class RunFiles {
  final OutputSeries output;
  final Checkpoint checkpoint;
  private final OutputPlan plan;
  private final RunOptions options;
  private final @Nullable StagedFile restart;

  /** Refuses the files that must not be written, and writes nothing. */
  RunFiles(RunPlan run, Path target) {
    options = run.options;
    plan = run.outputs;
    List<Path> inputs = plan.inputs();
    // A resumed run may find files of its own; begin() tells them from others.
    boolean mayExist = options.overwrite || options.resume;
    output =
        new OutputSeries(
            target,
            plan.header(),
            options.format(),
            path -> new StagedFile(path, mayExist, inputs));
    output.format().check(plan.header(), output.targets(), run.warnings);
    restart = plan.restart() == null ? null : new StagedFile(plan.restart(), mayExist, inputs);
    output
        .targets()
        .forEach(path -> requireApart(path, plan.restart(), "the output and the restart"));
    checkpoint = new Checkpoint(plan, output.targets().get(0));
    if (!mayExist) {
      checkpoint.requireNone();
    }
  }

  /** Refuses one name for two files, of which {@code both} tells. */
  static void requireApart(Path file, @Nullable Path other, String both) {
    if (other != null
        && file.toAbsolutePath().normalize().equals(other.toAbsolutePath().normalize())) {
      throw new BadInputException(file + ": " + both + " have the same name; give each its own");
    }
  }

  OutputLock lock() {
    return new OutputLock(all());
  }

  private List<StagedFile> all() {
    return Stream.concat(output.files().stream(), Stream.ofNullable(restart)).toList();
  }

  /** Reopens the files of the run to resume, and gives its progress; null if starting afresh. */
  @Nullable RunProgress begin(Consumer<String> warnings) {
    RunProgress progress = options.resume && checkpoint.exists() ? checkpoint.read() : null;
    int whole = progress == null ? 0 : progress.wholeRecords();
    if (!options.overwrite) {
      output.requireAbsentAfter(whole);
      if (restart != null && (progress == null || !progress.isFinished())) {
        restart.requireAbsent();
      }
    }
    if (progress == null) {
      if (options.resume) {
        warnings.accept(
            "--resume: there is no " + checkpoint.path() + ", so the run starts at the beginning");
      }
      checkpoint.clearOthers(all(), options.overwrite);
      checkpoint.delete();
      return null;
    }
    output.resume(progress.filesBegun(), whole);
    if (restart != null && continuesRestart(progress)) {
      restart.requirePartial();
    }
    return progress;
  }

  private boolean continuesRestart(RunProgress progress) {
    return !progress.isFinished()
        && progress.band().firstRow() > plan.restartHeader().rows().firstRow();
  }

  @Nullable RestartWriter openRestart(@Nullable RunProgress progress) {
    if (restart == null) {
      return null;
    }
    return progress != null && continuesRestart(progress)
        ? RestartWriter.reopen(restart.partial(), plan.restartHeader())
        : RestartWriter.create(restart.partial(), plan.restartHeader());
  }

  /** Changes what the finished restart keeps for the next run. */
  void amendRestart(Carryover carryover) {
    if (restart != null) {
      RestartWriter.amend(restart.partial(), plan.restartHeader().with(carryover));
    }
  }

  /** Whether a later run may count on the files as they are. */
  boolean areCheckpointed() {
    return options.checkpointEvery > 0 || checkpoint.exists();
  }

  /** Writes a checkpoint, after all that it vouches for is on the disk. */
  void save(@Nullable Band band, int wholeRecords, RunFindings findings) {
    output.sync();
    if (restart != null) {
      restart.sync();
    }
    List<Patch> patches = band == null ? List.of() : List.of(band.patches);
    checkpoint.write(
        new RunProgress(
            plan.fingerprint().get(),
            patches.stream().map(patch -> patch.window).toList(),
            patches.stream().map(patch -> patch.nextSpan).toList(),
            output.begun(),
            wholeRecords,
            findings.numbers(patches)),
        Stream.concat(
                output.unfinished().stream(),
                Stream.ofNullable(restart).map(file -> String.valueOf(file.target().getFileName())))
            .toList(),
        band);
  }

  /** Gives every file its name. */
  void finish() {
    if (restart != null && Files.exists(restart.partial())) {
      restart.publish();
    }
    output.publishBefore(plan.header().times().length);
    checkpoint.delete();
  }

  /** Removes what is not whole, unless a checkpoint needs it. */
  void tidy() {
    if (!checkpoint.exists()) {
      output.discard();
      if (restart != null) {
        restart.discard();
      }
    }
  }
}
