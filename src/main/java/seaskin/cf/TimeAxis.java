package seaskin.cf;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import seaskin.BadInputException;
import seaskin.format.dataset.ValueType;
import seaskin.format.dataset.Variable;
import seaskin.time.CfCalendar;
import seaskin.time.TimeUnits;

/**
 * The times in a file, as stored.
 *
 * @param dimensions those that the time variable runs along: none, one, or forecast start and step
 * @param bounds two for each stamp; empty if the file gives none
 */
public record TimeAxis(
    String name, List<String> dimensions, CfCalendar calendar, long[] stamps, long[] bounds) {
  /** The most records on one axis; a century of ten-minute data has five million. */
  static final int MAX_RECORDS = 20_000_000;

  public static TimeAxis read(Variable time) {
    double count = time.size();
    if (count == 0 || count > MAX_RECORDS) {
      throw time.mistake(
          count == 0
              ? "the file has no records; fetch or write it again"
              : "too large: the limit is " + MAX_RECORDS + " records in a file. Split it");
    }
    double[] values = time.readAll();
    Variable boundsVariable = bounds(time);
    double[] limits = boundsVariable == null ? new double[0] : boundsVariable.readAll();
    TimeUnits units = units(time);
    CfCalendar calendar = units.calendar();
    try {
      long[] bounds = new long[0];
      if (boundsVariable != null
          && limits.length == 2 * values.length
          && Arrays.stream(limits).allMatch(Double::isFinite)) {
        String own = boundsVariable.attributes().text("units");
        bounds =
            decode(
                pairs(limits, boundsVariable),
                TimeUnits.looksLike(own) ? TimeUnits.parse(own, calendar) : units,
                boundsVariable);
      }
      return new TimeAxis(
          time.name(), time.dimensions(), calendar, decode(values, units, time), bounds);
    } catch (BadInputException problem) {
      throw time.mistake(requireNonNull(problem.getMessage()));
    }
  }

  /** The units and calendar of a time coordinate. */
  public static TimeUnits units(Variable time) {
    try {
      return TimeUnits.parse(
          time.attributes().text("units"), CfCalendar.named(time.attributes().text("calendar")));
    } catch (BadInputException problem) {
      throw time.mistake(requireNonNull(problem.getMessage()));
    }
  }

  private static @Nullable Variable bounds(Variable time) {
    for (String name :
        List.of(time.attributes().text("bounds"), time.name() + "_bnds", time.name() + "_bounds")) {
      Variable found = time.dataset().find(name);
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  /** Lower and upper bound side by side, whichever dimension comes first in the file. */
  private static double[] pairs(double[] limits, Variable variable) {
    int count = limits.length / 2;
    boolean apart = variable.shape().length == 2 && variable.shape()[1] != 2;
    double[] pairs = new double[limits.length];
    for (int i = 0; i < count; i++) {
      double first = limits[apart ? i : 2 * i];
      double second = limits[apart ? count + i : 2 * i + 1];
      pairs[2 * i] = Math.min(first, second);
      pairs[2 * i + 1] = Math.max(first, second);
    }
    return pairs;
  }

  private static long[] decode(double[] values, TimeUnits units, Variable variable) {
    long[] times = new long[values.length];
    for (int i = 0; i < times.length; i++) {
      times[i] = units.toTime(values[i], variable.type() == ValueType.FLOAT);
    }
    return times;
  }

  public boolean hasIntervals() {
    return bounds.length > 0 && bounds[bounds.length - 1] > bounds[bounds.length - 2];
  }
}
