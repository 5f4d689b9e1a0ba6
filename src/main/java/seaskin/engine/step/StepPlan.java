package seaskin.engine.step;

import java.util.BitSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import seaskin.forcing.Schedule;
import seaskin.grid.Grid;
import seaskin.grid.Window;
import seaskin.model.Diagnostic;
import seaskin.model.Model;
import seaskin.output.OutputForm;
import seaskin.scheme.Field;
import seaskin.scheme.Scheme;
import seaskin.time.CfCalendar;
import seaskin.time.TimeSpan;

/**
 * What it takes to step any patch of a run.
 *
 * @param days null unless the output has one record for each
 * @param rows the part of the grid that the run takes
 */
public record StepPlan(
    Model model,
    Schedule schedule,
    List<Diagnostic> variables,
    OutputForm form,
    @Nullable LocalDays days,
    Window rows) {
  public Scheme scheme() {
    return model.scheme();
  }

  public List<Guard> guards() {
    return Guard.of(scheme(), variables, schedule.set().lacksIce());
  }

  /** The fields that are written. */
  public List<Field> written() {
    return variables.stream().flatMap(variable -> form.fields(variable.field()).stream()).toList();
  }

  /**
   * Which output records come within a day of a fresh start, given when gaps in the values have
   * ended.
   */
  public BitSet spinUp(NavigableSet<Long> gapEnds) {
    return days == null
        ? schedule.history().spinUp(gapEnds)
        : days.holding(
            schedule.history().spinUp(gapEnds), schedule.history().before().lastSpinUp());
  }

  /** The number of output records that the spans before one write. */
  public int recordsBefore(int span) {
    return days == null
        ? schedule.recordsBefore(span)
        : days.writtenBy(schedule.recordsBefore(span));
  }

  /** What a restart holds beside the scheme's state. */
  public List<Field> furtherState() {
    return schedule.sstMeans() == null
        ? daysInProgress()
        : Stream.concat(daysInProgress().stream(), LookAhead.state(scheme()).stream()).toList();
  }

  /** The sums of the local days that have begun. */
  public List<Field> daysInProgress() {
    return days == null ? List.of() : days.state();
  }

  /** The fewest equal steps that cross a span without exceeding the longest step. */
  public int steps(TimeSpan span) {
    return model.steps((double) (span.to() - span.from()));
  }

  /** The whole grid, of which a patch's output has a part. */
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
    boolean held = model.fluxes().computed().isEmpty() && schedule.holdsFluxes();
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
