package seaskin.forcing.align;

import static java.util.Objects.requireNonNull;

import com.google.common.primitives.Longs;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.LongBinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import seaskin.BadInputException;
import seaskin.cf.CellMethods;
import seaskin.cf.DailyAnalysis;
import seaskin.cf.TimeAxis;
import seaskin.cf.TimestampConvention;
import seaskin.forcing.select.FieldSource;
import seaskin.format.dataset.Variable;
import seaskin.time.CfCalendar;
import seaskin.time.Millis;
import seaskin.time.TimeSteps;

/** Decides which instant or interval each record of a source covers. */
public final class RecordTiming {
  /**
   * The attribute that says when a variable's accumulated means or totals start anew: at some hours
   * of UTC, or "never".
   */
  public static final String RUNNING = "starts_anew";

  private static final long LONGEST_STEP = 12 * Millis.HOUR;

  private RecordTiming() {}

  private static LongBinaryOperator stated(Variable variable, long start) {
    double[] hours = variable.attributes().numbers(RUNNING);
    if (variable.attributes().text(RUNNING).equals("never")) {
      return (timestamp, cycle) -> cycle == TimeAxis.NO_CYCLE ? start : cycle;
    }
    if (hours.length == 0 || !Arrays.stream(hours).allMatch(hour -> hour >= 0 && hour <= 24)) {
      throw variable.mistake(
          "its " + RUNNING + " must be hours of UTC, such as 0,12, or the word never");
    }
    return (timestamp, cycle) ->
        Arrays.stream(hours)
            .mapToLong(
                hour ->
                    timestamp
                        - 1
                        - Math.floorMod(timestamp - 1 - Math.round(hour * Millis.HOUR), Millis.DAY))
            .max()
            .orElseThrow();
  }

  private static long[] running(TimeAxis time, LongBinaryOperator since) {
    long[] limits = new long[2 * time.timestamps().length];
    Arrays.setAll(
        limits,
        i ->
            i % 2 == 1
                ? time.timestamps()[i / 2]
                : since.applyAsLong(time.timestamps()[i / 2], time.cycle(i / 2)));
    return limits;
  }

  /**
   * What the files of a quantity show together, and a file of one step cannot.
   *
   * @param timestamps all of them, in order
   * @param spacing the usual time between them; 0 if there is one
   * @param shared the bounds that different intervals at the ends of files have in common
   */
  record AllFiles(long[] timestamps, long spacing, Set<Long> shared) {
    static AllFiles of(List<TimeAxis> axes) {
      long[] timestamps =
          Longs.concat(axes.stream().map(TimeAxis::timestamps).toArray(long[][]::new));
      Arrays.sort(timestamps);
      Set<Long> seen = new HashSet<>();
      return new AllFiles(
          timestamps,
          TimeSteps.median(timestamps, 0),
          axes.stream()
              .filter(TimeAxis::hasIntervals)
              .map(TimeAxis::bounds)
              .flatMap(
                  all -> IntStream.of(0, all.length - 2).mapToObj(i -> List.of(all[i], all[i + 1])))
              .distinct()
              .flatMap(List::stream)
              .filter(bound -> !seen.add(bound))
              .collect(Collectors.toSet()));
    }
  }

  /** Times the records of a source, given the user's convention for the timestamps of fluxes. */
  static RecordList entries(FieldSource source, AllFiles all, TimestampConvention.Kind chosen) {
    long spacing = all.spacing();
    boolean overruled =
        chosen != TimestampConvention.Kind.UNSTATED && source.quantity().measure().isFlux();
    TimestampConvention convention = source.convention();
    String method = source.timeMethod();
    TimeAxis stated = requireNonNull(source.time());
    if (source.quantity().isWeather() && CellMethods.isMeanDay(source.variable())) {
      throw source
          .variable()
          .mistake(
              "it holds the mean day of a month or more, and no weather; give the records of each day");
    }
    TimeAxis time = source.quantity().isWeather() ? stated : stated.withImpliedBounds(spacing);
    boolean bounded =
        !overruled
            && time.hasIntervals()
            && !method.equals("point")
            && convention.kind() != TimestampConvention.Kind.INSTANT
            && (source.quantity().measure().isFlux() || !method.isEmpty() || !areBuckets(time));

    LongBinaryOperator since =
        !source.quantity().measure().isFlux()
            ? null
            : source.variable().attributes().has(RUNNING)
                ? stated(source.variable(), all.timestamps()[0] - Math.max(spacing, 1))
                : overruled || bounded || method.equals("point")
                    ? null
                    : source.producer().runningSince(source.variable(), time);
    long[] limits =
        since != null
            ? running(time, since)
            : bounded
                ? widened(source, time, all)
                : limits(
                    source,
                    overruled ? new TimestampConvention(chosen, 0) : unbounded(source, spacing),
                    all);
    if (!source.quantity().isWeather()
        && since == null
        && !overruled
        && DailyAnalysis.isEarly(source.variable(), time, spacing)) {
      Arrays.setAll(limits, i -> time.timestamps()[i / 2] + DailyAnalysis.TO_NOON);
    }
    // An average of ERA5's hourly totals is still a total over one hour.
    long totalOver =
        since == null
                && !overruled
                && convention.kind() == TimestampConvention.Kind.END
                && !method.equals("sum")
            ? convention.length()
            : 0;
    RecordList entries = new RecordList();
    for (int record = time.lost().nextClearBit(0);
        record < time.timestamps().length;
        record = time.lost().nextClearBit(record + 1)) {
      long start = limits[2 * record];
      long end = limits[2 * record + 1];
      // A forecast's step 0 is over no time.
      if (start >= end && (since != null || (bounded && source.conversion().total()))) {
        continue;
      }
      entries.add(
          new ForcingRecord(
              source,
              record,
              start,
              end,
              scale(source, totalOver > 0 && totalOver < end - start ? totalOver : end - start)));
    }
    return entries;
  }

  /** Bounds that share a start are the fluxes', and say nothing of a state on the same axis. */
  private static boolean areBuckets(TimeAxis time) {
    long[] bounds = time.bounds();
    return IntStream.range(1, bounds.length / 2)
        .anyMatch(i -> bounds[2 * i] == bounds[2 * i - 2] && bounds[2 * i + 1] > bounds[2 * i - 1]);
  }

  private static long[] limits(FieldSource source, TimestampConvention convention, AllFiles all) {
    boolean instant = convention.kind() == TimestampConvention.Kind.INSTANT;
    long length = instant ? 0 : convention.length() > 0 ? convention.length() : all.spacing();
    if (!instant && length == 0) {
      throw source
          .variable()
          .mistake(
              "its one record is a mean over an unknown interval; add time bounds, or give more records");
    }
    long lead =
        instant
            ? -source.producer().delay(source.variable())
            : convention.kind() == TimestampConvention.Kind.END
                ? length
                : convention.kind() == TimestampConvention.Kind.MIDDLE ? length / 2 : 0;
    long[] timestamps = requireNonNull(source.time()).timestamps();
    long[] limits = new long[2 * timestamps.length];
    Arrays.setAll(limits, i -> timestamps[i / 2] - lead + i % 2 * length);
    // A forecast's steps lengthen as it goes on, and then stay so; a gap does not.
    long[] known = timestamps.length > 3 ? timestamps : all.timestamps();
    for (int i = 0;
        convention.kind() == TimestampConvention.Kind.END
            && convention.length() == 0
            && known.length > 3
            && i < timestamps.length;
        i++) {
      int at = Math.max(1, timestamps.length > 3 ? i : Arrays.binarySearch(known, timestamps[i]));
      long step = known[at] - known[at - 1];
      boolean stays =
          (at > 1 && known[at - 1] - known[at - 2] == step)
              || (at + 1 < known.length && known[at + 1] - known[at] == step);
      limits[2 * i] =
          stays && step > 0 && step <= LONGEST_STEP ? timestamps[i] - step : limits[2 * i];
    }
    return limits;
  }

  /**
   * The bounds, made whole where they run only from an average's first sample to its last, as cdo
   * writes them. They then fall short by the time between two samples, and so meet no others.
   */
  private static long[] widened(FieldSource source, TimeAxis time, AllFiles all) {
    long spacing = all.spacing();
    long[] bounds = time.bounds().clone();
    int last = bounds.length - 2;
    long length =
        IntStream.rangeClosed(0, last / 2)
            .mapToLong(i -> bounds[2 * i + 1] - bounds[2 * i])
            .max()
            .orElseThrow();
    long gap =
        last > 0 ? bounds[last] - bounds[last - 1] : (spacing > 0 ? spacing : Millis.DAY) - length;
    TimestampConvention convention =
        source.producer().timestampConvention(source.variable(), source.quantity(), bounds[0]);
    boolean byConvention = convention.length() == gap && length > gap;
    if (gap <= 0
        || (last == 0 && Arrays.stream(bounds).anyMatch(all.shared()::contains))
        || length % gap != 0
        || (length < 2 * gap && !byConvention)
        || (last == 0 && spacing == 0 && gap > TimeSteps.LONGEST_BRIDGE)) {
      return bounds;
    }
    long whole = Math.min(Millis.DAY, length + gap);
    // Of unknown samples, those that make whole days or hours are the likeliest.
    long before =
        byConvention && convention.kind() == TimestampConvention.Kind.END
            ? gap
            : convention.kind() == TimestampConvention.Kind.START
                ? 0
                : LongStream.of(gap / 2, 0, gap)
                    .filter(earlier -> Math.floorMod(bounds[last] - earlier, whole) == 0)
                    .findFirst()
                    .orElse(gap / 2);
    for (int i = 0; i <= last; i += 2) {
      bounds[i] -= before;
      bounds[i + 1] += gap - before;
    }
    return bounds;
  }

  /** The calendar of the first source that has times, or else the standard one. */
  public static CfCalendar calendar(List<FieldSource> sources) {
    return sources.stream()
        .map(FieldSource::time)
        .filter(Objects::nonNull)
        .map(TimeAxis::calendar)
        .findFirst()
        .orElse(CfCalendar.STANDARD);
  }

  /** Takes stored values to SI units, for a total over so many milliseconds. */
  public static double scale(FieldSource source, long length) {
    double scale = source.meaning().sign() * source.conversion().scale();
    if (!source.conversion().total()) {
      return scale;
    }
    if (length == 0) {
      throw ambiguous(
          source,
          "its units '"
              + source.units()
              + "' are those of a total over time, but nothing says over which time");
    }
    return scale * Millis.SECOND / length;
  }

  private static TimestampConvention unbounded(FieldSource source, long spacing) {
    String method = source.timeMethod();
    TimestampConvention convention = source.convention();
    TimestampConvention instant = new TimestampConvention(TimestampConvention.Kind.INSTANT, 0);
    long first = requireNonNull(source.time()).timestamps()[0];
    if (convention.kind() != TimestampConvention.Kind.UNSTATED && !method.equals("point")) {
      if (spacing > 0
          && 2 * convention.length() >= 3 * spacing
          && source.quantity().measure().isFlux()) {
        throw ambiguous(
            source,
            "its records are closer together than the means that "
                + source.producer().name()
                + " gives under this name");
      }
      // People move hourly means back by half an hour, to centre them.
      if (convention.kind() == TimestampConvention.Kind.END
          && convention.length() == Millis.HOUR
          && spacing < Millis.DAY
          && Math.floorMod(first, Millis.HOUR) == Millis.HOUR / 2) {
        return new TimestampConvention(TimestampConvention.Kind.MIDDLE, Millis.HOUR);
      }
      return convention.length() > 0 || spacing > 0 || source.quantity().isWeather()
          ? convention
          : instant;
    }
    // One flux a day cannot be an instant: sunlight sampled so would mean nothing.
    boolean mean =
        method.equals("mean")
            || method.equals("sum")
            || (method.isEmpty() && spacing == Millis.DAY);
    if (!mean || !source.quantity().measure().isFlux()) {
      return instant;
    }
    if (spacing > 0 && Math.floorMod(first, spacing) == spacing / 2) {
      return new TimestampConvention(TimestampConvention.Kind.MIDDLE, 0);
    }
    if (!source.quantity().isWeather()) {
      return instant;
    }
    throw ambiguous(
        source,
        "it holds means, but has no time bounds to say where in its interval each timestamp lies");
  }

  private static BadInputException ambiguous(FieldSource source, String problem) {
    String doubt = source.time() == null ? "" : source.time().doubt();
    return source
        .variable()
        .mistake(
            problem
                + (doubt.isEmpty() ? "" : " (" + doubt + ")")
                + ". Say where in the interval the timestamps lie: --set namskin.cn_stamp=start, middle or end");
  }
}
