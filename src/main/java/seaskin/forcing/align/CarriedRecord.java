package seaskin.forcing.align;

import com.google.common.collect.Lists;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import seaskin.cf.TimeAxis;
import seaskin.cf.placement.GridPlacement;
import seaskin.cf.placement.SlabReader;
import seaskin.forcing.producer.Producers;
import seaskin.forcing.select.Candidate;
import seaskin.forcing.select.FieldSource;
import seaskin.format.dataset.Dataset;
import seaskin.format.dataset.Variable;
import seaskin.grid.Grid;
import seaskin.quantity.Meaning;
import seaskin.quantity.Quantity;

/**
 * The last record of a quantity, kept in a restart. With it, a run that reads next month's files
 * interpolates across the join as an unbroken run does.
 *
 * @param running whether it is an accumulated mean or total as its file holds it, which the next
 *     run takes off its first record
 */
public record CarriedRecord(ForcingRecord record, boolean running) {
  private static final String PERIOD = "period_ms";
  private static final String CYCLE = "forecast_ms";
  private static final String TO_SI = "factor_to_mean";
  private static final String LAST = "last_";
  private static final String RUNNING = "running_";

  /** A series counts as accumulated if one of this many records at its end is. */
  private static final int RECENT = 48;

  /** What a restart at a time keeps of a series. */
  public static List<CarriedRecord> of(RecordSeries series, long time, Grid grid) {
    ForcingRecord last = series.lastUpTo(time);
    boolean runs =
        last.less() != null
            || Lists.reverse(series.entries()).stream()
                .limit(RECENT)
                .anyMatch(one -> one.less() != null)
            || (series.entries().size() == 1 && last.isMean() && last.cycle() != TimeAxis.NO_CYCLE);
    return runs
            && !grid.isTrack()
            && last.source().time() != null
            && series.quantity().measure().isFlux()
        ? List.of(new CarriedRecord(last, false), new CarriedRecord(last.whole(), true))
        : List.of(new CarriedRecord(last, false));
  }

  public String name() {
    return (running ? RUNNING : LAST) + record.quantity().key();
  }

  public float[] read(WindowReader reader) {
    return running ? reader.stored(record) : reader.read(record);
  }

  /** The attributes of its variable, which has the grid's two dimensions. */
  public Map<String, Object> attributes() {
    Quantity quantity = record.quantity();
    Map<String, Object> attributes = new LinkedHashMap<>();
    attributes.put(
        "long_name",
        (running ? "running mean or total of " : "last record of ") + quantity.description());
    attributes.put("units", running ? record.source().units() : quantity.measure().siUnits());
    attributes.put(PERIOD, new double[] {(double) record.start(), (double) record.end()});
    if (running) {
      attributes.put(CYCLE, (double) record.cycle());
      attributes.put(TO_SI, record.scale());
    }
    return attributes;
  }

  /** The series as it goes on from a restart, with that one's record in front of all its own. */
  public static RecordSeries prepend(
      Dataset restart, RecordSeries series, Grid grid, Set<String> doubts) {
    ForcingRecord last = find(restart, LAST, series.quantity(), grid);
    if (last == null || series.isConstant()) {
      return series;
    }
    ForcingRecord sum = find(restart, RUNNING, series.quantity(), grid);
    ForcingRecord less = series.first().less();
    // A first total over a long time is in the series only as what the second is less.
    ForcingRecord head = less == null ? series.first() : less.from(less.start());
    RecordSeries joined = series;
    if (head.start() < last.end() && last.end() < head.end()) {
      if (sum != null
          && sum.start() == head.start()
          && sum.source().variable().attributes().number(CYCLE, 0) == (double) head.cycle()) {
        joined = series.startingWith(Deaccumulation.since(sum, head));
      } else if (less == null
          && series.entries().stream().limit(RECENT).anyMatch(one -> one.less() != null)) {
        doubts.add(
            restart.name()
                + ": the first record of the forcing is a mean that began before this restart, and is taken for the time after it; give the file before it too");
      }
    }
    return last.end() > joined.first().start() || last.end() >= joined.first().end()
        ? joined
        : joined.startingWith(last);
  }

  private static @Nullable ForcingRecord find(
      Dataset restart, String prefix, Quantity quantity, Grid grid) {
    Variable variable = restart.find(prefix + quantity.key());
    double[] period = variable == null ? new double[0] : variable.attributes().numbers(PERIOD);
    // Before format 3, a list of points was one row.
    boolean isRow = grid.isList() && variable != null && variable.length("y") == 1;
    if (variable == null
        || period.length != 2
        || !Arrays.equals(
            variable.shape(),
            isRow ? new int[] {1, grid.rows()} : new int[] {grid.rows(), grid.columns()})) {
      return null;
    }
    FieldSource source =
        FieldSource.of(
            new Candidate(variable, Meaning.chosen(quantity), Producers.ANYONE),
            new SlabReader(
                variable,
                isRow ? new GridPlacement(grid, 1, -1) : new GridPlacement(grid, 0, 1),
                List.of(),
                null),
            null);
    return new ForcingRecord(
        source, 0, (long) period[0], (long) period[1], variable.attributes().number(TO_SI, 1));
  }
}
