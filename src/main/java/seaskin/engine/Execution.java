package seaskin.engine;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableSet;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;
import seaskin.BadInputException;
import seaskin.engine.plan.RunPlan;
import seaskin.engine.step.Band;
import seaskin.forcing.Schedule;
import seaskin.grid.Window;
import seaskin.model.SeaPoints;
import seaskin.output.OutputLock;
import seaskin.output.RestartReader;
import seaskin.output.RestartWriter;

/** Carries out a plan: band by band, all patches through one block of time after another. */
public final class Execution {
  private final RunPlan plan;
  private final Schedule schedule;
  private final Window rows;
  private final RunFiles files;
  private final RunFindings findings;
  private final @Nullable RunPage page;
  private final StopSignal stop;
  private final DoubleConsumer progress;

  /** {@code progress} is told the part of the run that is done. */
  public Execution(RunPlan plan, Path target, StopSignal stop, DoubleConsumer progress) {
    this.plan = plan;
    this.stop = stop;
    this.progress = progress;
    schedule = plan.steps.schedule();
    rows = plan.steps.rows();
    findings = new RunFindings(plan.steps, plan.warnings);
    files = new RunFiles(plan, target);
    Path report = plan.options.report;
    page = report == null ? null : new RunPage(plan, report, files.output.targets());
  }

  /** Refuses what a run would refuse to write. */
  public static void check(RunPlan plan, Path target) {
    new Execution(plan, target, new StopSignal(), part -> {});
  }

  public RunReport run() {
    stop.beginWriting();
    OutputLock lock = files.lock();
    try (lock) {
      RunProgress saved = files.begin(plan.warnings);
      try {
        if (saved != null) {
          findings.resume(saved.findings());
        }
        if (saved == null || !saved.isFinished()) {
          runBands(saved);
          amendRestart();
          if (files.areCheckpointed()) {
            files.save(null, plan.outputs.header().times().length, findings);
          }
        }
        flagSpinUp(null);
        files.finish();
        RunReport report =
            findings.report(
                plan.outputs.header(), plan.notes, files.output.targets(), plan.outputs.restart());
        return page == null ? report : page.write(report, saved != null);
      } catch (BadInputException | UncheckedIOException failure) {
        if (files.checkpoint.exists()) {
          plan.warnings.accept(files.checkpoint.path() + " is kept, for --resume");
        }
        throw failure;
      } finally {
        files.tidy();
      }
    }
  }

  private void runBands(@Nullable RunProgress saved) {
    List<Window> bands = new ArrayList<>(saved == null ? List.of() : List.of(saved.band()));
    bands.addAll(plan.partition.bands(saved == null ? rows.firstRow() : saved.band().endRow()));
    List<Integer> blockEnds = plan.partition.blockEnds(plan.options.checkpointEvery);
    try (files.output;
        RestartWriter state = files.openRestart(saved)) {
      for (int index = 0; index < bands.size(); index++) {
        RunProgress resumed = index == 0 ? saved : null;
        List<Window> patches =
            resumed == null ? plan.partition.windows(bands.get(index)) : resumed.patches();
        try (Band band =
            new Band(
                plan.steps,
                bands.get(index),
                patches,
                plan.options.threads,
                page == null ? null : page.overview)) {
          load(band, resumed);
          for (int end : blockEnds) {
            while (end > band.nextSpan()) {
              advance(band, withinReach(band.nextSpan(), end));
            }
          }
          if (state != null) {
            band.forEach(patch -> patch.save(state));
          }
          findings.include(band);
        }
      }
    }
  }

  private void load(Band band, @Nullable RunProgress resumed) {
    RestartReader restart = plan.restartIn;
    if (resumed != null) {
      files.checkpoint.load(resumed, band);
    } else if (restart != null) {
      band.forEach(patch -> patch.load(restart));
      if (Arrays.stream(band.patches)
          .anyMatch(patch -> patch.points.firstIgnoredWarmLayer().isPresent())) {
        plan.warnings.accept(
            restart.file().name()
                + ": Dsst has been edited, which has no effect. "
                + SeaPoints.whyIgnored(plan.steps.scheme()));
      }
      if (plan.steps.days() != null && plan.steps.days().isContinued()) {
        band.forEach(patch -> patch.loadDays(restart));
      }
    }
  }

  /** Ends a block early if it would have too many files open. */
  private int withinReach(int from, int end) {
    int reach = files.output.reach(plan.steps.recordsBefore(from));
    int span = from + 1;
    while (span < end && plan.steps.recordsBefore(span + 1) <= reach) {
      span++;
    }
    return span;
  }

  private void advance(Band band, int end) {
    int spans = schedule.spans().size();
    boolean last = band.rows.endRow() == rows.endRow();
    int from = band.nextSpan();
    files.output.open(plan.steps.recordsBefore(from), plan.steps.recordsBefore(end));
    band.advance(
        end,
        files.output,
        stop::isRequested,
        part -> report(band.rows, (from + part * (end - from)) / spans));
    int reached = band.nextSpan();
    // The last file waits for the restart.
    int whole =
        last ? Math.min(plan.steps.recordsBefore(reached), plan.steps.recordsBefore(spans) - 1) : 0;
    if (stop.isRequested()) {
      files.save(band, whole, findings);
      throw new CancellationException(
          "stopped. The same command with --resume continues from " + files.checkpoint.path());
    }
    boolean due =
        schedule.passes(plan.options.checkpointEvery, from, reached) && !(last && reached == spans);
    if (due) {
      files.save(band, whole, findings);
    }
    // A resumed run could not write again into a file published since its checkpoint.
    if (due || !files.areCheckpointed()) {
      flagSpinUp(band);
      files.output.publishBefore(whole);
    }
  }

  /** A gap in the values shows only as the run goes, when the files have been laid out. */
  private void flagSpinUp(@Nullable Band band) {
    NavigableSet<Long> gapEnds = findings.gapEnds(band);
    files.output.reflag(gapEnds.isEmpty() ? null : () -> plan.steps.spinUp(gapEnds));
  }

  private void amendRestart() {
    NavigableSet<Long> gapEnds = findings.gapEnds(null);
    if (!gapEnds.isEmpty()) {
      files.amendRestart(schedule.history().after(gapEnds));
    }
  }

  private void report(Window band, double partOfPeriod) {
    progress.accept((band.firstRow() - rows.firstRow() + partOfPeriod * band.rows()) / rows.rows());
  }
}
