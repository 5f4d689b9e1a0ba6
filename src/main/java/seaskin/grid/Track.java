package seaskin.grid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * Where a moving platform is at any time: on the line between its fixes, or at the first or last.
 */
public final class Track {
  /** A position at a time. Single precision is what a restart keeps. */
  public record Fix(long time, float latitude, float longitude) {
    public Fix(long time, double latitude, double longitude) {
      this(time, (float) latitude, (float) Grid.wrap(longitude));
    }

    /** The way to a place in degrees of arc, good while that is short. */
    public double distance(double north, double east) {
      return Math.hypot(
          north - latitude, Grid.wrap(east - longitude) * Math.cos(Math.toRadians(latitude)));
    }
  }

  private final List<Fix> fixes;
  private final long[] times;

  /** Takes one fix or more, in any order. Of several at one time, the first counts. */
  public Track(Stream<Fix> all) {
    fixes = new ArrayList<>();
    all.sorted(Comparator.comparingLong(Fix::time))
        .forEachOrdered(
            fix -> {
              if (fixes.isEmpty() || fixes.get(fixes.size() - 1).time() < fix.time()) {
                fixes.add(fix);
              }
            });
    times = fixes.stream().mapToLong(Fix::time).toArray();
  }

  public List<Fix> fixes() {
    return fixes;
  }

  public Fix at(long time) {
    int found = Arrays.binarySearch(times, time);
    int next = -found - 1;
    if (found >= 0 || next == 0 || next == times.length) {
      return fixes.get(found >= 0 ? found : Math.max(0, next - 1));
    }
    Fix from = fixes.get(next - 1);
    Fix to = fixes.get(next);
    double part = (double) (time - from.time) / (to.time - from.time);
    return new Fix(
        time,
        from.latitude + part * (to.latitude - from.latitude),
        from.longitude + part * Grid.wrap(to.longitude - from.longitude));
  }

  @Override
  public String toString() {
    Fix last = fixes.get(fixes.size() - 1);
    return "a track from "
        + Grid.place(fixes.get(0).latitude, fixes.get(0).longitude)
        + " to "
        + Grid.place(last.latitude, last.longitude);
  }
}
