package seaskin.engine.step;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import seaskin.BadInputException;
import seaskin.carry.Carryover;
import seaskin.forcing.Schedule;
import seaskin.format.dataset.Attributes;
import seaskin.grid.Grid;
import seaskin.output.OutputForm;
import seaskin.scheme.Field;
import seaskin.time.LocalSolarTime;
import seaskin.time.Millis;

/**
 * The local solar days of a run: which are written, and when each has ended on the whole grid. No
 * more than two are ever in progress. Days are counted from 1970.
 */
public final class LocalDays {
  private static final long NEVER = Carryover.NEVER;

  final OutputForm form;

  /** The times of the ordinary records, from which the days are made. */
  final long[] times;

  /** The usual time between the output records. */
  final long step;

  private final List<Field> variables;
  private final BitSet afresh = new BitSet();
  private final long leastAhead;
  private final long mostAhead;
  private final long before;
  private final long firstOpen;
  private final long firstDay;
  private final int count;

  /** Takes what a restart says of the days in progress, as {@link #attributes} gave it. */
  public LocalDays(OutputForm form, List<Field> variables, Schedule schedule, Attributes carried) {
    this.form = form;
    this.variables = variables;
    Grid grid = schedule.set().domain().grid();
    String option = form.statistics().isEmpty() ? "--local-time" : "--daily";
    LongSummaryStatistics ahead =
        Arrays.stream(grid.longitudes())
            .filter(Double::isFinite)
            .mapToLong(LocalSolarTime::ahead)
            .summaryStatistics();
    if (ahead.getCount() == 0 || grid.isTrack()) {
      throw new BadInputException(
          option
              + " needs a fixed longitude for each cell, and the forcing has "
              + grid
              + "; "
              + (grid.isTrack() ? "leave it out" : "add latitudes and longitudes"));
    }
    leastAhead = ahead.getMin();
    mostAhead = ahead.getMax();
    times = schedule.outputTimes();
    for (int span = 0; span < schedule.spans().size(); span++) {
      if (schedule.startsAfresh(span)) {
        afresh.set(schedule.recordsBefore(span));
      }
    }
    boolean continued = carried.text("seaskin_days").equals(signature());
    before = continued ? schedule.history().before().lastRecord() : NEVER;
    if (continued && schedule.history().before().followsGap()) {
      afresh.set(0);
    }
    firstOpen =
        continued
            ? (long) carried.number("seaskin_first_open_day", 0)
            : lastEnded(times[0] - 1) + 1;
    step = schedule.spacing();
    long[] days =
        LongStream.rangeClosed(firstOpen, lastBegun(times[times.length - 1]))
            .filter(this::hasValues)
            .toArray();
    if (days.length == 0) {
      throw new BadInputException(
          option
              + ": the run's records, "
              + schedule.set().calendar().format(times[0], times[times.length - 1])
              + " UTC, "
              + (form.statistics().isEmpty()
                  ? "reach none of those times"
                  : "are shorter than a local solar day")
              + "; give a longer period");
    }
    firstDay = days[0];
    count = (int) (days[days.length - 1] - firstDay + 1);
  }

  /** Whether this run gives some longitude a value for a day. */
  private boolean hasValues(long day) {
    long midnight = day * Millis.DAY;
    long first = isContinued() ? NEVER : times[0];
    long last = times[times.length - 1];
    // A day that the run before could write everywhere is not written again.
    boolean whole =
        !form.statistics().isEmpty()
            && Math.max(leastAhead, midnight + Millis.DAY - last - step)
                <= Math.min(mostAhead, midnight - first + step - 1)
            && midnight + Millis.DAY - leastAhead > before + step;
    return whole
        || form.localTimes().stream()
            .anyMatch(
                time ->
                    Math.max(leastAhead, midnight + time - last)
                        <= Math.min(mostAhead, midnight + time - first));
  }

  /** Whether a restart holds the days in progress. */
  public boolean isContinued() {
    return before != NEVER;
  }

  long timeBefore(int record) {
    return record == 0 ? before : times[record - 1];
  }

  /** Whether records are lacking before one. */
  boolean followsGap(int record) {
    return afresh.get(record) || timeBefore(record) == NEVER;
  }

  /** The first day that has not ended everywhere before a record. */
  long firstOpen(int record) {
    return record == 0 ? firstOpen : lastEnded(times[record - 1]) + 1;
  }

  long lastEnded(long time) {
    return Math.floorDiv(
        time
            + leastAhead
            - (form.statistics().isEmpty() ? Iterables.getLast(form.localTimes()) : Millis.DAY),
        Millis.DAY);
  }

  long lastBegun(long time) {
    return Math.floorDiv(time + mostAhead, Millis.DAY);
  }

  /** The output record of a day; -1 if it has none. */
  int recordOf(long day) {
    return day < firstDay || day >= firstDay + count ? -1 : (int) (day - firstDay);
  }

  /** How many days are written by so many ordinary records. */
  int writtenBy(int records) {
    return records == times.length
        ? count
        : records == 0 ? 0 : (int) Math.max(0, Math.min(count, firstOpen(records) - firstDay));
  }

  /** The time of each output record, so long after its midnight. */
  public long[] timestamps(long sinceMidnight) {
    return LongStream.range(firstDay, firstDay + count)
        .map(day -> day * Millis.DAY + sinceMidnight)
        .toArray();
  }

  /** The days that have any of some ordinary records, or one at a time before the run. */
  public BitSet holding(BitSet records, long earlier) {
    BitSet days = new BitSet();
    LongStream.concat(
            LongStream.of(isContinued() ? earlier : NEVER),
            records.stream().mapToLong(record -> times[record]))
        .flatMap(time -> LongStream.of(time + leastAhead, time + mostAhead))
        .mapToInt(local -> recordOf(Math.floorDiv(local, Millis.DAY)))
        .filter(day -> day >= 0)
        .forEach(days::set);
    return days;
  }

  private String signature() {
    return form.days() + " " + variables.stream().map(Field::nameWithDepths).toList();
  }

  /** What a restart says of its days in progress. */
  public Map<String, Object> attributes() {
    return ImmutableMap.of(
        "seaskin_days", signature(), "seaskin_first_open_day", (double) firstOpen(times.length));
  }

  /**
   * How many sums a variable has in a day: one for each statistic and local time, and the highest
   * value if the peak or the range is sought.
   */
  int sums() {
    return form.statistics().size() + form.localTimes().size() + (keepsHighest() ? 1 : 0);
  }

  boolean keepsHighest() {
    return form.statistics().contains(OutputForm.Statistic.PEAK)
        || form.statistics().contains(OutputForm.Statistic.RANGE);
  }

  /** The fields that hold the days in progress, in the order of {@link DaySums#rows}. */
  public List<Field> state() {
    List<Field> fields = new ArrayList<>();
    for (String parity : List.of("even", "odd")) {
      fields.add(
          Field.of(parity + "_day_records", "1", "records so far in the " + parity + " day"));
      variables.forEach(
          field ->
              IntStream.range(0, sums())
                  .forEach(
                      sum ->
                          fields.add(
                              Field.of(
                                      parity + "_day_" + field.name() + "_" + sum,
                                      "1",
                                      "part of the " + parity + " day's result")
                                  .on(field.axis()))));
    }
    variables.stream()
        .filter(field -> !form.localTimes().isEmpty())
        .forEach(
            field ->
                fields.add(
                    Field.of("record_" + field.name(), field.units(), "the last record")
                        .on(field.axis())));
    return fields;
  }
}
