package seaskin.engine.step;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import seaskin.carry.Carryover;
import seaskin.forcing.PatchForcing;
import seaskin.forcing.SstMeans;
import seaskin.forcing.align.CarriedRecord;
import seaskin.forcing.gap.GapFinder;
import seaskin.grid.Window;
import seaskin.model.Batch;
import seaskin.model.CellForcing;
import seaskin.model.FillReason;
import seaskin.model.SeaPoints;
import seaskin.model.StateLevels;
import seaskin.output.OutputSeries;
import seaskin.output.RestartReader;
import seaskin.output.RestartWriter;
import seaskin.time.TimeSpan;

/**
 * A window of the grid with its state: it reads, steps and writes itself, apart from all others.
 */
public final class Patch {
  public final Window window;
  public final PatchForcing forcing;
  public final SeaPoints points;
  public final PatchRecorder recorder;
  public final GapFinder gaps;

  private final StepPlan plan;
  private final CellForcing inputs;
  private final MaskRecorder mask;
  private final @Nullable LookAhead ahead;
  private final @Nullable PatchOverview overview;

  /** The middle of the last step. */
  private long lastSampled = Carryover.NEVER;

  private boolean isWithinSpan;

  /** Patches differ in this only within a block, or after a stop. */
  public int nextSpan;

  Patch(StepPlan plan, Window window, @Nullable Overview report) {
    overview = report == null ? null : new PatchOverview(report, window);
    this.plan = plan;
    this.window = window;
    forcing = new PatchForcing(plan.schedule(), window, plan.schedule().end());
    SstMeans means = plan.schedule().sstMeans();
    ahead = means == null ? null : new LookAhead(plan, means, window);
    inputs =
        new CellForcing(
            plan.model(), forcing, ahead == null ? UnaryOperator.identity() : ahead::foundation);
    points = new SeaPoints(plan.scheme(), window.cells());
    recorder = new PatchRecorder(plan, window);
    mask = new MaskRecorder(plan, window, inputs);
    gaps = new GapFinder(forcing::surroundings);
  }

  void advance(int end, Worker worker, OutputSeries output, BooleanSupplier stopped) {
    List<TimeSpan> spans = plan.schedule().spans();
    recorder.changeWorker();
    while (nextSpan < end && !stopped.getAsBoolean()) {
      int index = nextSpan++;
      TimeSpan span = spans.get(index);
      if (plan.schedule().startsAfresh(index)) {
        points.clear();
      }
      isWithinSpan = false;
      try {
        forcing.prefetch(span);
        cross(span, worker);
      } catch (RuntimeException failure) {
        // A stop breaks off the wait for a server. The state is sound if the span has not begun.
        if (isWithinSpan || !stopped.getAsBoolean()) {
          throw failure;
        }
        nextSpan = index;
        return;
      }
      if (span.written()) {
        recorder.write(worker, plan.schedule().recordsBefore(index), output);
        if (output.format().hasMask()) {
          mask.write(worker, plan.schedule().recordsBefore(index), output);
        }
      }
    }
  }

  private void cross(TimeSpan span, Worker worker) {
    // Where fluxes are instants, a record is made under those of its own timestamp.
    boolean recordsLater = span.written() && plan.schedule().hasInstantFluxes();
    plan.model()
        .cross(
            span.from(),
            (double) (span.to() - span.from()),
            (from, to, seconds, isLast) -> {
              sample(from, to, worker);
              Consumer<Batch> reader =
                  isLast && recordsLater
                      ? null
                      : reader(from, to, isLast && span.written(), worker);
              worker.model.step(points, inputs, seconds, reader);
            });
    if (recordsLater || span.to() == span.from()) {
      sample(span.to(), span.to(), worker);
      worker.model.step(points, inputs, 0, reader(span.to(), span.to(), span.written(), worker));
    }
  }

  /** Takes the forcing of a step or an instant, and follows any change in which cells it masks. */
  private void sample(long from, long to, Worker worker) {
    if (ahead != null) {
      ahead.prepare(to, worker);
    }
    long middle = (from + to) / 2;
    boolean isFirst = lastSampled == Carryover.NEVER;
    // Ice may end a gap while the cell stays masked.
    if (points.update(inputs.sample(from, to)) || isFirst || gaps.isOpen()) {
      FillReason[] reasons = inputs.reasons();
      long before = isFirst ? middle - Math.max(1, to - from) : lastSampled;
      gaps.update(reasons, from, new long[] {before, middle});
      recorder.mask(reasons);
      if (overview != null) {
        overview.mask(reasons);
      }
    }
    isWithinSpan = true;
    lastSampled = middle;
  }

  /** What takes a step's results for the output and for the report; null if neither wants them. */
  private @Nullable Consumer<Batch> reader(long from, long to, boolean recorded, Worker worker) {
    Consumer<Batch> record = recorded ? recorder.begin(worker) : null;
    if (overview == null || !overview.begin(from, to)) {
      return record;
    }
    Consumer<Batch> report = batch -> overview.collect(batch, worker.model, recorded);
    return record == null ? report : record.andThen(report);
  }

  /** Completes its part of the run's report, if there is one. For one thread at a time. */
  public void finishOverview() {
    if (overview != null) {
      overview.finish();
    }
  }

  public void load(RestartReader restart) {
    points.load(restart.fields(plan.scheme()), restart.at(window));
    if (ahead != null) {
      ahead.load(restart);
    }
    if (restart.isOwn()) {
      points.countLive();
      gaps.resume(window.cells(), points::isLive);
    }
  }

  /** Restores the sums of the days in progress. */
  public void loadDays(RestartReader restart) {
    recorder.transferDays(restart.at(window));
  }

  public void saveState(RestartWriter restart) {
    StateLevels state = restart.at(window);
    recorder.transferDays(state);
    if (ahead != null) {
      ahead.save(state);
    }
    restart.writePositions(window);
    points.save(state);
  }

  /** Saves the state at the end, with the forcing that the next run will need. */
  public void save(RestartWriter restart) {
    saveState(restart);
    for (CarriedRecord record : plan.schedule().history().carried()) {
      restart.writePlane(record.name(), window, forcing.read(record));
    }
  }
}
