package seaskin.engine.step;

import com.google.common.base.Suppliers;
import com.google.common.collect.Iterables;
import com.google.common.collect.Maps;
import java.util.BitSet;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import seaskin.forcing.PatchForcing;
import seaskin.forcing.Schedule;
import seaskin.forcing.align.RecordSeries;
import seaskin.grid.Window;
import seaskin.model.CellForcing;
import seaskin.model.FillReason;
import seaskin.output.OutputHeader;
import seaskin.output.OutputSeries;
import seaskin.output.ghrsst.Ghrsst;
import seaskin.quantity.Quantity;

/**
 * Writes a patch's mask and ice fraction, which unlike other outputs have values at masked cells.
 */
final class MaskRecorder {
  private final StepPlan plan;
  private final Window window;
  private final CellForcing inputs;

  /** The index among the variables of the scheme's own ice; -1 if it has none. */
  private final int thickness;

  private final Supplier<BitSet> neverSst = Suppliers.memoize(this::findLand);

  MaskRecorder(StepPlan plan, Window window, CellForcing inputs) {
    this.plan = plan;
    this.window = window;
    this.inputs = inputs;
    thickness =
        Iterables.indexOf(plan.written(), field -> field.quantity() == Quantity.ICE_THICKNESS);
  }

  /** Writes the record that a worker has just collected. */
  void write(Worker worker, int record, OutputSeries output) {
    FillReason[] reasons = inputs.reasons();
    float[] given = inputs.iceFraction();
    float[] mask = new float[reasons.length];
    float[] ice = new float[reasons.length];
    for (int cell = 0; cell < mask.length; cell++) {
      FillReason reason = reasons[cell];
      boolean land =
          reason == FillReason.LAND
              || ((reason == FillReason.NO_SST || reason == FillReason.ICE)
                  && neverSst.get().get(cell));
      float fraction = land || given == null ? Float.NaN : Math.max(0, given[cell]);
      if (thickness >= 0 && reason == FillReason.NONE) {
        fraction = worker.record[thickness][cell] > 0 ? 1 : 0;
      }
      ice[cell] = Float.isNaN(fraction) ? OutputHeader.FILL : fraction;
      mask[cell] =
          land
              ? Ghrsst.LAND
              : Ghrsst.WATER + (fraction > CellForcing.ICE_LIMIT ? Ghrsst.SEA_ICE : 0);
    }
    Window own = window.shifted(-plan.rows().firstRow(), 0);
    output.write(Ghrsst.MASK, record, own, mask);
    output.write(Ghrsst.ICE, record, own, ice);
  }

  /**
   * Without a mask, land is what lacks an SST at the start, middle and end of the run; elsewhere a
   * missing one is a gap. Unlike what has been seen so far, this is the same after a checkpoint.
   */
  private BitSet findLand() {
    Schedule schedule = plan.schedule();
    Map<Quantity, RecordSeries> series =
        Maps.uniqueIndex(schedule.series(), RecordSeries::quantity);
    RecordSeries sst = series.get(Quantity.SST);
    BitSet land = new BitSet();
    if (sst == null || schedule.set().land().mask() != null || series.containsKey(Quantity.LAND)) {
      return land;
    }
    land.set(0, window.cells());
    PatchForcing forcing = new PatchForcing(schedule, window, schedule.end());
    for (int half = 0; half <= 2; half++) {
      double time = schedule.start() + 0.5 * half * (schedule.end() - schedule.start());
      float[] values = forcing.read(sst.bracket(time).second());
      IntStream.range(0, window.cells())
          .filter(cell -> !Float.isNaN(values[cell]))
          .forEach(land::clear);
    }
    return land;
  }
}
