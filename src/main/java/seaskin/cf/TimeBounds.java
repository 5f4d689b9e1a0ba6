package seaskin.cf;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import seaskin.BadInputException;
import seaskin.format.dataset.Box;
import seaskin.format.dataset.Variable;
import seaskin.time.Millis;
import seaskin.time.TimeUnits;

/** Finds, reads and checks the bounds of a time coordinate. */
final class TimeBounds {

  private TimeBounds() {}

  /** The variable that holds a time coordinate's bounds, if there is one. */
  static @Nullable Variable find(Variable time) {
    return Stream.of(
            time.attributes().text("bounds"), time.name() + "_bnds", time.name() + "_bounds")
        .map(time.dataset()::find)
        .filter(found -> found != null && found.isNumeric())
        .findFirst()
        .orElse(null);
  }

  /**
   * Lower and upper bound side by side, whatever dimensions the file gives them; none if unusable.
   */
  static long[] read(Variable bounds, Variable time, TimeUnits units) {
    int[] count = bounds.shape();
    int vertex = -1;
    int along = -1;
    for (int axis = 0; axis < count.length; axis++) {
      if (time.dimensions().contains(bounds.dimensions().get(axis))) {
        along = axis;
      } else if (count[axis] == 2
          && (vertex < 0 || bounds.dataset().find(bounds.dimensions().get(axis)) == null)) {
        vertex = axis;
      }
    }
    // Files that were joined along another dimension repeat the bounds along it.
    for (int axis = 0; axis < count.length; axis++) {
      count[axis] =
          axis == vertex || time.dimensions().contains(bounds.dimensions().get(axis))
              ? count[axis]
              : Math.min(1, count[axis]);
    }
    int records = (int) time.size();
    if (new Box(count, count).size() != 2 * records) {
      return new long[0];
    }
    double[] limits = new double[2 * records];
    bounds.read(new int[count.length], count, limits);
    double[] pairs = new double[limits.length];
    for (int i = 0; i < records; i++) {
      double first = limits[vertex < along ? i : 2 * i];
      double second = limits[vertex < along ? records + i : 2 * i + 1];
      pairs[2 * i] = Math.min(first, second);
      pairs[2 * i + 1] = Math.max(first, second);
    }
    String own = bounds.attributes().text("units");
    try {
      return TimeAxis.decode(
          pairs, TimeUnits.looksLike(own) ? TimeUnits.parse(own, units.calendar()) : units, bounds);
    } catch (BadInputException absurd) {
      return new long[0];
    }
  }

  /** Why bounds cannot be those of the timestamps; empty if they can. */
  static String fault(long[] timestamps, long[] bounds) {
    int last = timestamps.length - 1;
    if (bounds.length == 0) {
      return "it does not give two bounds for each time";
    }
    if (timestamps[last] != timestamps[0]
        && bounds[0] == bounds[2 * last]
        && bounds[1] == bounds[2 * last + 1]) {
      return "its bounds are all alike";
    }
    for (int i = 0; i <= last; i++) {
      long slack = Millis.SECOND + (bounds[2 * i + 1] - bounds[2 * i]) / 8;
      if (timestamps[i] < bounds[2 * i] - slack || timestamps[i] > bounds[2 * i + 1] + slack) {
        return "the times lie outside their bounds, as when only one of the two was shifted or given new units";
      }
    }
    return "";
  }
}
