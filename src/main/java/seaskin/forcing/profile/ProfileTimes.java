package seaskin.forcing.profile;

import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.function.Consumer;
import seaskin.cf.TimeAxis;
import seaskin.forcing.align.ForcingRecord;
import seaskin.forcing.align.RecordTiming;
import seaskin.forcing.align.SeriesMerger;
import seaskin.forcing.select.FieldSource;
import seaskin.forcing.select.RecordDates;
import seaskin.format.dataset.Variable;
import seaskin.time.CfCalendar;
import seaskin.time.Millis;

/** When the records of a profile hold: always, at dates, or at the same time every year. */
public final class ProfileTimes {

  /** The value at a time is the first record's, plus the weight times the step to the second's. */
  record Bracket(int first, int second, double weight) {}

  private final List<ForcingRecord> entries;
  private final double[] positions;
  private final boolean yearly;
  private final CfCalendar calendar;

  ProfileTimes(List<FieldSource> sources, List<RecordDates> axes, boolean climatology) {
    yearly = climatology || axes.stream().allMatch(RecordDates::climatological);
    calendar = RecordTiming.calendar(sources);
    int total = axes.stream().mapToInt(RecordDates::records).sum();
    TreeMap<Double, ForcingRecord> sorted = new TreeMap<>();
    for (int file = 0; file < sources.size(); file++) {
      FieldSource source = sources.get(file);
      TimeAxis dated = axes.get(file).dated();
      boolean compared = false;
      if (dated == null && total != 1 && (total != RecordDates.MONTHS || sources.size() > 1)) {
        throw source
            .variable()
            .mistake(
                "its records have no dates, and are neither one profile nor twelve months; give them a time coordinate");
      }
      for (int record = 0; record < axes.get(file).records(); record++) {
        if (dated != null && dated.lost().get(record)) {
          continue;
        }
        long time = dated == null ? 0 : middle(dated, record);
        double position =
            dated == null
                ? (record + 0.5) / total
                : yearly ? dated.calendar().yearFraction(time) : (double) time;
        ForcingRecord entry =
            new ForcingRecord(source, record, time, time, RecordTiming.scale(source, 0));
        ForcingRecord twin = sorted.put(position, entry);
        if (twin != null && yearly) {
          throw source
              .variable()
              .mistake("as a climatology it has one time of year twice; give each once");
        }
        if (twin != null && !compared && !twin.source().variable().equals(source.variable())) {
          compared = SeriesMerger.checkSame(twin, entry, calendar);
        }
      }
    }
    entries = List.copyOf(sorted.values());
    positions = Doubles.toArray(sorted.keySet());
  }

  /** A climatology's bounds of more than a season span its years, and say nothing of the middle. */
  private long middle(TimeAxis axis, int record) {
    long[] bounds = axis.bounds();
    return axis.hasIntervals()
            && (!yearly || bounds[2 * record + 1] - bounds[2 * record] <= 93 * Millis.DAY)
        ? (bounds[2 * record] + bounds[2 * record + 1]) / 2
        : axis.timestamps()[record];
  }

  int count() {
    return positions.length;
  }

  ForcingRecord entry(int record) {
    return entries.get(record);
  }

  double[] positions() {
    return positions;
  }

  /**
   * A time of the run on the profile's axis. A day that its calendar lacks counts as the day
   * before.
   */
  private double position(long time, CfCalendar runCalendar) {
    if (yearly) {
      return runCalendar.yearFraction(time);
    }
    OptionalLong same = runCalendar.toCalendar(calendar, time);
    return same.isPresent() ? (double) same.getAsLong() : position(time - Millis.DAY, runCalendar);
  }

  Bracket bracket(long time, CfCalendar runCalendar) {
    double position = position(time, runCalendar);
    int found = Arrays.binarySearch(positions, position);
    int last = positions.length - 1;
    int before = found >= 0 ? found : -found - 2;
    if (before >= 0 && before < last) {
      return new Bracket(
          before,
          before + 1,
          (position - positions[before]) / (positions[before + 1] - positions[before]));
    }
    if (!yearly || last == 0) {
      return new Bracket(Math.max(0, before), Math.max(0, before), 0);
    }
    return new Bracket(
        last,
        0,
        (position + (before < 0 ? 1 : 0) - positions[last]) / (positions[0] + 1 - positions[last]));
  }

  /** Refuses a series that misses a period by more than a day and half its own spacing. */
  public void check(long start, long end, CfCalendar runCalendar, Consumer<String> warnings) {
    int last = positions.length - 1;
    double reach =
        Math.max(
            Millis.DAY,
            last == 0
                ? 31 * Millis.DAY
                : Math.min(positions[1] - positions[0], 31 * Millis.DAY) * 0.55);
    if (yearly
        || (position(start, runCalendar) >= positions[0] - reach
            && position(end, runCalendar) <= positions[last] + reach)) {
      return;
    }
    Variable variable = entries.get(0).source().variable();
    String periods =
        "the profiles cover "
            + this
            + ", but the run needs them for "
            + runCalendar.format(start, end);
    if (last > 0) {
      throw variable.mistake(
          periods
              + ". Give profiles of that period, or if they are a climatology set namsit.ln_climatology");
    }
    warnings.accept(
        variable.dataset().name() + ": " + periods + "; the one profile serves throughout");
  }

  @Override
  public String toString() {
    return yearly
        ? (count() == 1 ? "one profile" : "a climatology of " + count() + " records")
        : calendar.format(entries.get(0).end(), entries.get(count() - 1).end());
  }

  boolean isYearly() {
    return yearly;
  }
}
