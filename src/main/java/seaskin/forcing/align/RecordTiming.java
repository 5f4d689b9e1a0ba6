package seaskin.forcing.align;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import seaskin.BadInputException;
import seaskin.cf.TimeAxis;
import seaskin.forcing.producer.TimeStamping;
import seaskin.forcing.select.FieldSource;
import seaskin.time.Millis;

/** Decides which instant or interval each record of a source covers. */
public final class RecordTiming {
  private RecordTiming() {}

  /**
   * Times the records of a source.
   *
   * @param spacing the usual time between the quantity's stamps over all files; 0 if there is one
   * @param chosen what the user says that the stamps of fluxes mark
   */
  static List<ForcingRecord> entries(FieldSource source, long spacing, TimeStamping.Kind chosen) {
    TimeAxis time = requireNonNull(source.time());
    boolean overruled =
        chosen != TimeStamping.Kind.UNSTATED && source.quantity().measure().isFlux();
    TimeStamping habit = source.habit();
    String method = source.timeMethod();
    boolean bounded =
        !overruled
            && time.hasIntervals()
            && !method.equals("point")
            && habit.kind() != TimeStamping.Kind.INSTANT;
    TimeStamping stamp =
        overruled
            ? new TimeStamping(chosen, 0)
            : bounded ? TimeStamping.UNSTATED : unbounded(source, spacing);
    long length = stamp.length() > 0 ? stamp.length() : spacing;
    if (!bounded && stamp.kind() != TimeStamping.Kind.INSTANT && length == 0) {
      throw source
          .variable()
          .mistake(
              "its one record is a mean over an unknown interval; add time bounds, or give more records");
    }
    // An average of ERA5's hourly totals is still a total over one hour.
    long totalOver =
        !overruled && habit.kind() == TimeStamping.Kind.END && !method.equals("sum")
            ? habit.length()
            : 0;
    List<ForcingRecord> entries = new ArrayList<>(time.stamps().length);
    for (int record = 0; record < time.stamps().length; record++) {
      long start =
          bounded ? time.bounds()[2 * record] : start(time.stamps()[record], stamp.kind(), length);
      long end =
          bounded
              ? time.bounds()[2 * record + 1]
              : stamp.kind() == TimeStamping.Kind.INSTANT ? start : start + length;
      if (bounded
          && habit.kind() == TimeStamping.Kind.END
          && (end - start + habit.length()) % Math.max(1, spacing) == 0) {
        // cdo bounds an average by its first and last stamps; the first covers the hour before it.
        start -= end - start < spacing ? habit.length() : 0;
      }
      if (bounded && isBoundedByMiddles(source, start, end, spacing)) {
        long half = (spacing - (end - start)) / 2;
        start -= half;
        end += half;
      }
      entries.add(
          new ForcingRecord(
              source, record, start, end, scale(source, totalOver > 0 ? totalOver : end - start)));
    }
    return entries;
  }

  /** Whether an average of centred means, such as MERRA-2's, is bounded by its outer stamps. */
  private static boolean isBoundedByMiddles(
      FieldSource source, long start, long end, long spacing) {
    long lacking = spacing - (end - start);
    return lacking > 0
        && lacking < end - start
        && source
            .candidate()
            .producer()
            .stamp(source.variable(), source.quantity(), start)
            .equals(new TimeStamping(TimeStamping.Kind.MIDDLE, lacking));
  }

  private static long start(long stamp, TimeStamping.Kind kind, long length) {
    return kind == TimeStamping.Kind.END
        ? stamp - length
        : kind == TimeStamping.Kind.MIDDLE ? stamp - length / 2 : stamp;
  }

  /** Takes stored values to SI units, for a total over so many milliseconds. */
  public static double scale(FieldSource source, long length) {
    double scale = source.candidate().meaning().sign() * source.conversion().scale();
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

  private static TimeStamping unbounded(FieldSource source, long spacing) {
    String method = source.timeMethod();
    TimeStamping instant = new TimeStamping(TimeStamping.Kind.INSTANT, 0);
    if (source.habit().kind() != TimeStamping.Kind.UNSTATED && !method.equals("point")) {
      boolean lengthKnown = source.habit().length() > 0 || spacing > 0;
      return lengthKnown || source.quantity().isWeather() ? source.habit() : instant;
    }
    // One flux a day cannot be an instant: sunlight sampled so would mean nothing.
    boolean mean =
        method.equals("mean")
            || method.equals("sum")
            || (method.isEmpty() && spacing == Millis.DAY);
    if (!mean || !source.quantity().measure().isFlux()) {
      return instant;
    }
    if (spacing > 0
        && Math.floorMod(requireNonNull(source.time()).stamps()[0], spacing) == spacing / 2) {
      return new TimeStamping(TimeStamping.Kind.MIDDLE, 0);
    }
    if (!source.quantity().isWeather()) {
      return instant;
    }
    throw ambiguous(
        source,
        "it holds means, but has no time bounds to say where in its interval each stamp lies");
  }

  private static BadInputException ambiguous(FieldSource source, String problem) {
    return source
        .variable()
        .mistake(
            problem + ". Say what the stamps mark: --set namskin.cn_stamp=start, middle or end");
  }
}
