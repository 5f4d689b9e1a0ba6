package seaskin.engine.step;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import seaskin.grid.Window;
import seaskin.output.OutputHeader;
import seaskin.output.OutputSeries;
import seaskin.scheme.Field;

/** Collects a tile's output records from its batches, and keeps the range of what it wrote. */
public final class TileRecorder {
  private final StepPlan plan;
  private final Window window;
  private final List<Field> written;
  private final @Nullable DaySums days;
  public final OutputExtremes extremes;

  TileRecorder(StepPlan plan, Window window) {
    this.plan = plan;
    this.window = window;
    written = plan.written();
    extremes = new OutputExtremes(written.size());
    days =
        plan.days() == null
            ? null
            : new DaySums(
                plan.days(),
                plan.variables().stream().map(OutputVariable::field).toList(),
                plan.grid(),
                window);
  }

  void clear(Worker worker) {
    for (int index = 0; index < plan.variables().size(); index++) {
      Arrays.fill(
          worker.record[index],
          0,
          plan.variables().get(index).field().levels() * window.cells(),
          days == null ? OutputHeader.FILL : Float.NaN);
    }
  }

  void collect(SeaPoints.Batch batch, Worker worker) {
    worker.stepper.warmLayer(batch.state, worker.forcing, worker.warm);
    worker.stepper.coolSkin(batch.state, worker.forcing, worker.cool);
    watchWarmLayer(batch, worker);
    for (int index = 0; index < plan.variables().size(); index++) {
      OutputVariable variable = plan.variables().get(index);
      for (int level = 0; level < variable.field().levels(); level++) {
        double[] values = variable.computation().compute(worker, batch.state, level);
        if (days == null) {
          scatter(values, batch, index, worker.record[index], level * window.cells());
        } else {
          scatter(values, batch, worker.record[index], level * window.cells());
        }
      }
    }
  }

  private void watchWarmLayer(SeaPoints.Batch batch, Worker worker) {
    double[] warm = worker.warm;
    double[] cool = worker.cool;
    for (int lane = 0; lane < batch.size; lane++) {
      // NaN fails this test too; a variable with zero keeps NaN and makes it of infinity.
      if (!(warm[lane] + 0 * (warm[lane] + cool[lane]) <= extremes.warmest)
          && batch.cells[lane] >= 0) {
        int cell = batch.cells[lane];
        if (!Double.isFinite(warm[lane] + cool[lane])) {
          throw new IllegalStateException(
              "scheme "
                  + plan.scheme().name()
                  + " became non-finite at "
                  + plan.grid().describe(window.row(cell), window.column(cell))
                  + " by "
                  + plan.calendar().format(worker.forcing.to())
                  + ". Check the forcing there, or shorten namdom.rn_Dt");
        }
        extremes.noteWarmest(
            warm[lane], worker.forcing.to(), window.row(cell), window.column(cell));
      }
    }
  }

  /** A NaN, which stands for no water, leaves the fill value. */
  private void scatter(
      double[] values, SeaPoints.Batch batch, int variable, float[] into, int offset) {
    int[] cells = batch.cells;
    float lowest = extremes.lowest[variable];
    float highest = extremes.highest[variable];
    for (int lane = 0; lane < batch.size; lane++) {
      int cell = cells[lane];
      float value = (float) values[lane];
      if (cell >= 0 && value >= lowest && value <= highest) {
        into[offset + cell] = value;
      } else if (cell >= 0 && !Float.isNaN(value)) {
        into[offset + cell] = value;
        lowest = Math.min(lowest, value);
        highest = Math.max(highest, value);
      }
    }
    extremes.lowest[variable] = lowest;
    extremes.highest[variable] = highest;
  }

  private static void scatter(double[] values, SeaPoints.Batch batch, float[] into, int offset) {
    int[] cells = batch.cells;
    for (int lane = 0; lane < batch.size; lane++) {
      if (cells[lane] >= 0) {
        into[offset + cells[lane]] = (float) values[lane];
      }
    }
  }

  void write(Worker worker, int record, OutputSeries output) {
    if (days != null) {
      days.add(
          record,
          worker.record,
          worker.day,
          (field, day, localTime, values) -> {
            fillAndMeasure(field, values);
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

  private void fillAndMeasure(int field, float[] values) {
    float lowest = extremes.lowest[field];
    float highest = extremes.highest[field];
    for (int i = written.get(field).levels() * window.cells() - 1; i >= 0; i--) {
      lowest = values[i] < lowest ? values[i] : lowest;
      highest = values[i] > highest ? values[i] : highest;
      values[i] = Float.isNaN(values[i]) ? OutputHeader.FILL : values[i];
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

  /** The rows of {@link StepPlan#daysInProgress}, each with all its levels. */
  List<float[]> daysInProgress() {
    return days == null ? List.of() : days.rows;
  }
}
