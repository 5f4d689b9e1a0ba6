package seaskin.engine.step;

import java.util.List;
import seaskin.flux.FluxPlan;
import seaskin.forcing.Schedule;
import seaskin.forcing.TimeSpan;
import seaskin.grid.Grid;
import seaskin.grid.Window;
import seaskin.scheme.Scheme;
import seaskin.time.CfCalendar;

/**
 * What it takes to step any tile of a run.
 *
 * @param longestStep seconds
 * @param rows the part of the grid that the run takes
 */
public record StepPlan(
    Scheme scheme,
    FluxPlan fluxes,
    Schedule schedule,
    List<OutputVariable> variables,
    double longestStep,
    Window rows) {
  /** The fewest equal steps that cross a span without exceeding the longest step. */
  public int steps(TimeSpan span) {
    return (int) Math.ceil((span.to() - span.from()) / (1000 * longestStep) - 1e-9);
  }

  /** The whole grid, of which a tile's output has a part. */
  public Grid grid() {
    return schedule.set().domain().grid();
  }

  public CfCalendar calendar() {
    return schedule.set().calendar();
  }

  /**
   * When the fluxes of each output record began to hold; none if they are instants. Those that
   * change from step to step are the last step's.
   */
  public long[] fluxStarts() {
    boolean held = fluxes.computed().isEmpty() && schedule.holdsFluxes();
    return schedule.hasInstantFluxes()
        ? new long[0]
        : schedule.spans().stream()
            .filter(TimeSpan::written)
            .mapToLong(
                span ->
                    held
                        ? span.from()
                        : span.to() - (span.to() - span.from()) / Math.max(1, steps(span)))
            .toArray();
  }
}
