package seaskin.engine;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import seaskin.engine.plan.RunWarnings;
import seaskin.engine.step.Band;
import seaskin.engine.step.OutputExtremes;
import seaskin.engine.step.Patch;
import seaskin.engine.step.RangeViolations;
import seaskin.engine.step.StepPlan;
import seaskin.forcing.Schedule;
import seaskin.forcing.gap.Gaps;
import seaskin.model.FillReason;
import seaskin.output.OutputHeader;
import seaskin.scheme.Field;
import seaskin.text.Numbers;
import seaskin.time.CfCalendar;

/** What the finished bands of a run have found, and the summary and warnings that it makes. */
final class RunFindings {

  private final StepPlan plan;
  private final RunWarnings warnings;

  private final OutputExtremes extremes;

  private final long[] filled = new long[FillReason.values().length];
  private final List<RangeViolations> violations;
  private final Gaps gaps = new Gaps();
  private long seaPoints;

  RunFindings(StepPlan plan, RunWarnings warnings) {
    this.warnings = warnings;
    this.plan = plan;
    violations = plan.guards().stream().map(guard -> new RangeViolations(guard.watch())).toList();
    extremes = new OutputExtremes(plan.written().size());
  }

  void include(Band band) {
    for (Patch patch : band.patches) {
      take(patch);
      seaPoints += patch.points.used();
      patch.finishOverview();
    }
  }

  /** All that is known so far, with the extremes of some unfinished patches, for a checkpoint. */
  List<Double> numbers(List<Patch> unfinished) {
    unfinished.forEach(this::take);
    List<Double> numbers = extremes.numbers();
    numbers.add((double) seaPoints);
    Arrays.stream(filled).forEach(count -> numbers.add((double) count));
    violations.forEach(one -> numbers.addAll(one.numbers()));
    numbers.addAll(gaps.numbers());
    return numbers;
  }

  void resume(List<Double> saved) {
    Iterator<Double> numbers = saved.iterator();
    extremes.restore(numbers);
    seaPoints = numbers.next().longValue();
    Arrays.setAll(filled, reason -> numbers.next().longValue());
    violations.forEach(one -> one.restore(numbers));
    gaps.restore(numbers);
  }

  /**
   * The times at which cells of the finished bands, or of one in progress, have started afresh
   * after a gap.
   */
  NavigableSet<Long> gapEnds(@Nullable Band band) {
    for (Patch patch : band == null ? new Patch[0] : band.patches) {
      gaps.take(patch.gaps.found);
    }
    return gaps.ends();
  }

  private void take(Patch patch) {
    gaps.take(patch.gaps.found);
    extremes.include(patch.recorder.extremes);
    Arrays.setAll(filled, reason -> filled[reason] + patch.recorder.filled[reason]);
    Arrays.fill(patch.recorder.filled, 0);
    for (int guard = 0; guard < violations.size(); guard++) {
      violations.get(guard).take(patch.recorder.violations.get(guard));
    }
  }

  private String fill(double values) {
    DoubleFunction<String> share =
        count -> count < values / 200 ? "under 1 %" : Math.round(100 * count / values) + " %";
    return "  "
        + share.apply((double) Arrays.stream(filled).sum())
        + " of the values are missing: "
        + Arrays.stream(FillReason.values())
            .filter(reason -> filled[reason.ordinal()] > 0)
            .map(reason -> share.apply((double) filled[reason.ordinal()]) + " " + reason.words())
            .collect(Collectors.joining("; "));
  }

  RunReport report(
      OutputHeader header, List<String> notes, List<Path> outputs, @Nullable Path restart) {
    warn();
    long[] times = header.times();
    CfCalendar calendar = plan.calendar();
    List<String> lines = new ArrayList<>(List.of("Read"));
    plan.schedule().set().description().forEach(line -> lines.add("  " + line));
    Optional.ofNullable(plan.schedule().set().coast())
        .flatMap(coast -> coast.describe(plan.rows()))
        .ifPresent(line -> lines.add("  " + line));
    notes.forEach(line -> lines.add("  " + line));
    lines.add(
        "Ran scheme "
            + plan.scheme().name()
            + " at "
            + Numbers.count(seaPoints, "sea point")
            + " of "
            + header.grid());
    if (Arrays.stream(filled).sum() > 0) {
      lines.add(
          fill(
              (double) plan.rows().cells()
                  * plan.schedule().recordsBefore(plan.schedule().spans().size())));
    }
    violations.forEach(one -> one.tell(plan, warnings, lines::add));
    if (restart != null) {
      lines.add("Wrote " + restart + ": the state at " + calendar.format(plan.schedule().end()));
    }
    lines.add(
        "Wrote "
            + outputs.get(0)
            + (outputs.size() > 1 ? " and " + Numbers.count(outputs.size() - 1, "more file") : "")
            + ": "
            + Numbers.count(times.length, "record")
            + ", "
            + calendar.format(times[0], times[times.length - 1]));
    List<RunReport.Extreme> ranges = new ArrayList<>();
    for (Field field : header.fields()) {
      ranges.add(
          new RunReport.Extreme(
              field, extremes.minimum(ranges.size()), extremes.maximum(ranges.size())));
    }
    List<Path> files = Stream.concat(outputs.stream(), Stream.ofNullable(restart)).toList();
    return new RunReport(lines, files, seaPoints, times.length, ranges, warnings.all());
  }

  private void warn() {
    Schedule schedule = plan.schedule();
    schedule.set().outlierCells().warn(warnings);
    Optional<String> gap =
        gaps.warning(schedule.series(), schedule.start(), schedule.end(), plan.calendar());
    gap.ifPresent(warnings);
    if (gap.isEmpty() && filled[FillReason.ZEROS.ordinal()] > 0 && !gaps.isTidal()) {
      warnings.accept(
          "every flux is exactly zero at some cells that have an SST, as a regridder leaves those outside its source, so their output is missing. If they are land, give a --mask that says so; if the zeros are true, --as-stated");
    }

    if (seaPoints == 0) {
      warnings.accept(
          "no cell is open sea with all its forcing, so the output holds only fill values. Check the region, the SST and the ice");
    }
  }
}
