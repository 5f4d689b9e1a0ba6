package seaskin.engine.step;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import seaskin.grid.Window;
import seaskin.model.Batch;
import seaskin.model.Diagnostic;
import seaskin.model.FillReason;
import seaskin.model.StateLevels;
import seaskin.output.OutputHeader;
import seaskin.output.OutputSeries;
import seaskin.scheme.Field;
import seaskin.scheme.Watch;

/** Collects a patch's output records from its batches, and keeps the range of what it wrote. */
public final class PatchRecorder {

  private final StepPlan plan;
  private final Window window;
  private final List<Field> written;
  private final @Nullable DaySums days;
  private final List<Guard> guards;

  /** The guard of each variable, or -1; and the guards of none. */
  private final int[] guardOf;

  private final int[] unwritten;

  public final OutputExtremes extremes;

  /** One for each guard. */
  public final List<RangeViolations> violations;

  /** The missing values written since they were last taken, by {@link FillReason}. */
  public final long[] filled = new long[FillReason.values().length];

  /** The cells that are masked now, by {@link FillReason}. */
  private final int[] masked = new int[filled.length];

  /** Whether the worker's record already has the fill value at those cells. */
  private boolean isCleared;

  PatchRecorder(StepPlan plan, Window window) {
    this.plan = plan;
    this.window = window;
    written = plan.written();
    guards = plan.guards();
    List<Diagnostic> guarded = guards.stream().map(Guard::variable).toList();
    guardOf = plan.variables().stream().mapToInt(guarded::indexOf).toArray();
    unwritten =
        IntStream.range(0, guards.size()).filter(guard -> !Ints.contains(guardOf, guard)).toArray();
    violations = guards.stream().map(guard -> new RangeViolations(guard.watch())).toList();
    extremes = new OutputExtremes(written.size());
    days =
        plan.days() == null
            ? null
            : new DaySums(
                plan.days(),
                plan.variables().stream().map(Diagnostic::field).toList(),
                plan.grid(),
                window);
  }

  /** Notes that the next record is collected where another patch's may have been. */
  void changeWorker() {
    isCleared = false;
  }

  /** Follows a change in which cells are masked. */
  void mask(FillReason[] byCell) {
    Arrays.fill(masked, 0);
    for (FillReason reason : byCell) {
      masked[reason.ordinal()] += reason == FillReason.NONE ? 0 : 1;
    }
    isCleared = false;
  }

  /** Begins a record, and gives what collects it from each batch. */
  Consumer<Batch> begin(Worker worker) {
    for (int reason = 0; reason < masked.length; reason++) {
      filled[reason] += masked[reason];
    }
    if (!isCleared) {
      clear(worker);
      isCleared = true;
    }
    return batch -> collect(batch, worker);
  }

  private void clear(Worker worker) {
    for (int index = 0; index < plan.variables().size(); index++) {
      Arrays.fill(
          worker.record[index],
          0,
          plan.variables().get(index).field().levels() * window.cells(),
          days == null ? OutputHeader.FILL : Float.NaN);
    }
  }

  private void collect(Batch batch, Worker worker) {
    worker.model.findLayers(batch);

    for (int index = 0; index < plan.variables().size(); index++) {
      Diagnostic variable = plan.variables().get(index);
      for (int level = 0; level < variable.field().levels(); level++) {
        float[] values = worker.model.compute(variable, batch, level);
        // The guard is spared what lies within extremes that are themselves in its range.
        boolean usual =
            days == null
                && worker.range.holdsAll(
                    values, batch.size(), worker.seen.lowest[index], worker.seen.highest[index]);
        int guard = guardOf[index];
        if (guard >= 0
            && !(usual
                && isWithin(guard, worker.seen.lowest[index])
                && isWithin(guard, worker.seen.highest[index]))) {
          watch(guard, values, batch, worker);
        }
        batch
            .lanes()
            .scatter(
                days != null || usual ? values : measured(values, batch, index, worker),
                worker.record[index],
                level * window.cells());
      }
    }
    for (int guard : unwritten) {
      watch(guard, worker.model.compute(guards.get(guard).variable(), batch, 0), batch, worker);
    }
  }

  private boolean isWithin(int guard, float value) {
    Watch watch = guards.get(guard).watch();
    return value >= watch.lowest() && value <= watch.highest();
  }

  private void watch(int guard, float[] values, Batch batch, Worker worker) {
    Watch watch = guards.get(guard).watch();
    if (worker.range.holdsAll(values, batch.size(), watch.lowest(), watch.highest())) {
      return;
    }
    for (int lane = 0; lane < batch.size(); lane++) {
      int cell = batch.cell(lane);
      if (cell < 0 || isWithin(guard, values[lane])) {
        continue;
      }
      if (!worker.model.isFinite(lane)) {
        throw new IllegalStateException(
            "scheme "
                + plan.scheme().name()
                + " became non-finite at "
                + plan.grid().describe(window.row(cell), window.column(cell))
                + " by "
                + plan.calendar().format(worker.model.time())
                + ". Check the forcing there, or shorten namdom.rn_Dt");
      }
      if (!Float.isNaN(values[lane])) {
        violations
            .get(guard)
            .note(values[lane], worker.model.time(), window.row(cell), window.column(cell));
      }
    }
  }

  /** Takes values into the range, and gives them with the fill value for NaN, which is no water. */
  private float[] measured(float[] values, Batch batch, int variable, Worker worker) {

    System.arraycopy(values, 0, worker.result, 0, batch.size());
    batch.lanes().blank(worker.result);
    fillAndMeasure(variable, worker.result, batch.size());
    worker.seen.include(extremes);
    return worker.result;
  }

  void write(Worker worker, int record, OutputSeries output) {
    if (days != null) {
      days.add(
          record,
          worker.record,
          worker.day,
          (field, day, localTime, values) -> {
            fillAndMeasure(field, values, written.get(field).levels() * window.cells());
            write(field, day, localTime, values, output);
          });
    }
    for (int field = 0; days == null && field < written.size(); field++) {
      write(field, record, -1, worker.record[field], output);
    }
  }

  private void write(int index, int record, int localTime, float[] values, OutputSeries output) {
    Field field = written.get(index);
    round(values, plan.form().quantum(field), field.levels() * window.cells());
    output.write(field, record, localTime, window.shifted(-plan.rows().firstRow(), 0), values);
  }

  private void fillAndMeasure(int field, float[] values, int count) {
    float lowest = extremes.lowest[field];
    float highest = extremes.highest[field];
    for (int i = 0; i < count; i++) {
      float value = values[i];
      if (Float.isNaN(value)) {
        values[i] = OutputHeader.FILL;
      } else if (value < lowest || value > highest) {
        lowest = Math.min(lowest, value);
        highest = Math.max(highest, value);
      }
    }
    extremes.lowest[field] = lowest;
    extremes.highest[field] = highest;
  }

  /** Adding zero does away with a negative one, which would only cost room. */
  private static void round(float[] values, float quantum, int count) {
    double inverse = 1.0 / quantum;
    for (int i = 0; quantum > 0 && i < count; i++) {
      values[i] = (float) (Math.rint(values[i] * inverse) * quantum + 0.0);
    }
  }

  /** Saves or loads the sums of the days in progress. */
  void transferDays(StateLevels restart) {
    restart.transferRows(plan.daysInProgress(), days == null ? List.of() : days.rows);
  }
}
