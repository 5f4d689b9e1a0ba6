package seaskin.engine.step;

import java.util.Arrays;
import seaskin.grid.Window;
import seaskin.output.OutputHeader;
import seaskin.output.OutputSeries;

/** Collects a tile's output records from its batches, and keeps the range of what it wrote. */
public final class TileRecorder {
  private final StepPlan plan;
  private final Window window;
  public final OutputExtremes extremes;

  TileRecorder(StepPlan plan, Window window) {
    this.plan = plan;
    this.window = window;
    extremes = new OutputExtremes(plan.variables().size());
  }

  void clear(Worker worker) {
    for (int index = 0; index < plan.variables().size(); index++) {
      Arrays.fill(
          worker.record[index],
          0,
          plan.variables().get(index).field().levels() * window.cells(),
          OutputHeader.FILL);
    }
  }

  void collect(SeaPoints.Batch batch, Worker worker) {
    worker.stepper.warmLayer(batch.state, worker.forcing, worker.warm);
    worker.stepper.coolSkin(batch.state, worker.forcing, worker.cool);
    watchWarmLayer(batch, worker);
    for (int index = 0; index < plan.variables().size(); index++) {
      OutputVariable variable = plan.variables().get(index);
      for (int level = 0; level < variable.field().levels(); level++) {
        scatter(
            variable.computation().compute(worker, batch.state, level),
            batch,
            index,
            worker.record[index],
            level * window.cells());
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

  void write(Worker worker, int record, OutputSeries output) {
    for (int index = 0; index < plan.variables().size(); index++) {
      output.write(
          plan.variables().get(index).field(),
          record,
          window.shifted(-plan.rows().firstRow(), 0),
          worker.record[index]);
    }
  }
}
