package seaskin.engine.step;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import seaskin.forcing.FillReason;
import seaskin.forcing.TileForcing;
import seaskin.forcing.TimeSpan;
import seaskin.forcing.align.CarriedRecord;
import seaskin.grid.Window;
import seaskin.output.OutputSeries;
import seaskin.output.RestartReader;
import seaskin.output.RestartWriter;
import seaskin.scheme.BatchState;
import seaskin.scheme.Field;
import seaskin.scheme.Forcing;
import seaskin.scheme.Scheme;
import seaskin.scheme.Stepper;

/**
 * A window of the grid with its state: it reads, steps and writes itself, apart from all others.
 */
public final class Tile {
  public final Window window;
  public final TileForcing forcing;
  public final SeaPoints points;
  public final TileRecorder recorder;

  /** The values written as fill since they were last taken, by {@link FillReason}. */
  public final long[] filled = new long[FillReason.values().length];

  private final StepPlan plan;
  private int @Nullable [] masked;

  /** Whether the worker's record already has the fill value at the cells that are masked. */
  private boolean isCleared;

  /** Tiles differ in this only within a block, or after a stop. */
  public int nextSpan;

  Tile(StepPlan plan, Window window) {
    this.plan = plan;
    this.window = window;
    forcing = new TileForcing(plan.schedule(), window);
    points = new SeaPoints(plan.scheme(), window.cells());
    recorder = new TileRecorder(plan, window);
  }

  void advance(int end, Worker worker, OutputSeries output, BooleanSupplier stopped) {
    List<TimeSpan> spans = plan.schedule().spans();
    isCleared = false;
    while (nextSpan < end && !stopped.getAsBoolean()) {
      int index = nextSpan++;
      TimeSpan span = spans.get(index);
      if (plan.schedule().startsAfresh(index)) {
        points.clear();
      }
      forcing.prefetch(span);
      cross(span, worker);
      if (span.written()) {
        recorder.write(worker, plan.schedule().recordsBefore(index), output);
      }
    }
  }

  private void cross(TimeSpan span, Worker worker) {
    int steps = plan.steps(span);
    long length = span.to() - span.from();
    boolean atStamp = plan.schedule().hasInstantFluxes();
    for (int step = 1; step <= steps; step++) {
      long from = span.from() + length * (step - 1) / steps;
      long to = span.from() + length * step / steps;
      sweep(
          from, to, length / (1000.0 * steps), span.written() && step == steps && !atStamp, worker);
    }
    if (steps == 0 || (atStamp && span.written())) {
      sweep(span.to(), span.to(), 0, span.written(), worker);
    }
  }

  /** Takes all batches through one step, or with no seconds only to the forcing of an instant. */
  private void sweep(long from, long to, double seconds, boolean recorded, Worker worker) {
    if (points.update(forcing.sample(from, to)) || masked == null) {
      masked = forcing.countMasked();
      isCleared = false;
    }
    if (recorded) {
      for (int reason = 0; reason < masked.length; reason++) {
        filled[reason] += masked[reason];
      }
      if (!isCleared) {
        recorder.clear(worker);
      }
      isCleared = true;
    }
    for (SeaPoints.Batch batch : points.batches()) {
      if (batch.live == 0) {
        continue;
      }
      forcing.gather(batch.lanes, worker.forcing);
      startFresh(batch, worker);
      worker.takeSst(batch.state);
      worker.fluxes.complete(worker.forcing, worker.stepper, batch.state);
      if (seconds > 0) {
        worker.stepper.step(batch.state, worker.forcing, seconds);
        worker.findFoundation(batch.state);
      }
      if (recorded) {
        recorder.collect(batch, worker);
      }
    }
  }

  private static void startFresh(SeaPoints.Batch batch, Worker worker) {
    if (!batch.fresh.isEmpty()) {
      worker.fluxes.clear(worker.forcing);
    }
    for (int lane = batch.fresh.nextSetBit(0); lane >= 0; lane = batch.fresh.nextSetBit(lane + 1)) {
      start(worker.stepper, batch.state, worker.forcing, lane);
    }
    batch.fresh.clear();
  }

  public static void start(Stepper stepper, BatchState state, Forcing forcing, int point) {
    state.clear(point);
    stepper.start(state, forcing, point);
  }

  public void load(RestartReader restart) {
    points.reset(restart.active(window));
    if (restart.isOwn()) {
      points.countLive();
    }
    Scheme scheme = plan.scheme();
    List<double[]> former = new ArrayList<>();
    double[] values = new double[window.cells()];
    int row = 0;
    for (Field field : restart.isFormer() ? scheme.formerState() : scheme.state()) {
      for (int level = 0; level < field.levels(); level++) {
        restart.read(field, level, window, values);
        if (restart.isFormer()) {
          former.add(values.clone());
        } else {
          points.load(row++, values);
        }
      }
    }
    if (restart.isFormer()) {
      for (double[] migrated : scheme.migrate(former.toArray(double[][]::new))) {
        points.load(row++, migrated);
      }
    }
  }

  /** Takes up the sums of the days in progress. */
  public void loadDays(RestartReader restart) {
    double[] values = new double[window.cells()];
    Iterator<float[]> rows = recorder.daysInProgress().iterator();
    for (Field field : plan.daysInProgress()) {
      float[] row = rows.next();
      for (int level = 0; level < field.levels(); level++) {
        restart.read(field, level, window, values);
        for (int cell = 0; cell < values.length; cell++) {
          row[level * values.length + cell] = (float) values[cell];
        }
      }
    }
  }

  private void saveDays(RestartWriter restart) {
    Iterator<float[]> rows = recorder.daysInProgress().iterator();
    for (Field field : plan.daysInProgress()) {
      float[] row = rows.next();
      for (int first = 0; first < row.length; first += window.cells()) {
        restart.write(
            field,
            first / window.cells(),
            window,
            IntStream.range(first, first + window.cells()).mapToDouble(i -> row[i]).toArray());
      }
    }
  }

  public void saveState(RestartWriter restart) {
    saveDays(restart);
    double[] values = new double[window.cells()];
    Arrays.setAll(values, cell -> points.isLive(cell) ? 1 : 0);
    restart.writeCells(window, values);
    int row = 0;
    for (Field field : plan.scheme().state()) {
      for (int level = 0; level < field.levels(); level++) {
        points.export(row++, values);
        restart.write(field, level, window, values);
      }
    }
  }

  /** Saves the state at the end, with the forcing that the next run will need. */
  public void save(RestartWriter restart) {
    saveState(restart);
    for (CarriedRecord record : plan.schedule().carried()) {
      restart.writePlane(record.name(), window, forcing.read(record));
    }
  }
}
