package seaskin.engine.plan;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import seaskin.BadInputException;
import seaskin.cf.Angle;
import seaskin.cf.Coordinates;
import seaskin.cf.TimeAxis;
import seaskin.format.dataset.Dataset;
import seaskin.format.dataset.Variable;
import seaskin.grid.Grid;
import seaskin.grid.Region;
import seaskin.time.TimeSteps;

/** Cuts a Zarr store down to what a run needs, so that not even a sample fetches more. */
final class StoreCut {
  private final Dataset store;
  private final Map<String, int[]> ranges = new HashMap<>();

  /** For each time axis that lies wholly outside the period, what it covers. */
  private final List<String> misses = new ArrayList<>();

  StoreCut(Dataset store) {
    this.store = store;
  }

  static boolean appliesTo(Dataset file) {
    return file.attributes().has(Dataset.STORE);
  }

  /** What the store covers, if none of that can serve the period; else null. */
  @Nullable String miss() {
    return misses.isEmpty() || misses.size() < axes(Coordinates::time).count()
        ? null
        : store.name() + " covers " + misses.get(0);
  }

  Dataset result() {
    return store.part(ranges);
  }

  /** The axes that some field has as one kind of coordinate. */
  private Stream<Variable> axes(Function<Variable, @Nullable Variable> kind) {
    return store.variables().stream()
        .filter(field -> field.dimensions().size() > 2)
        .map(kind)
        .filter(Objects::nonNull)
        .distinct()
        .filter(axis -> axis.dimensions().equals(List.of(axis.name())) && axis.size() > 1);
  }

  /**
   * Keeps the records of a period and the nearest beyond each end. A time that is null is open.
   *
   * @param hold the milliseconds for which the store serves beyond its records
   */
  @CanIgnoreReturnValue
  StoreCut during(@Nullable String start, @Nullable String end, long hold) {
    // Google's axis runs far past its data, whose first and last day these give.
    String from = store.attributes().text("valid_time_start");
    String until =
        Stream.of("valid_time_stop_era5t", "valid_time_stop")
            .map(store.attributes()::text)
            .filter(text -> !text.isEmpty())
            .findFirst()
            .orElse("");
    axes(Coordinates::time)
        .filter(axis -> start != null || end != null || !from.isEmpty())
        .filter(
            axis ->
                store.variables().stream()
                    .noneMatch(other -> other.name().equals("step") && other.size() > 1))
        .forEach(
            axis -> {
              TimeAxis time = TimeAxis.read(axis);
              long[] timestamps = time.timestamps();
              int first = before(timestamps, parse(time, from, Long.MIN_VALUE + 1));
              int last = before(timestamps, time.calendar().endOf(until));
              if (first >= last
                  || IntStream.range(1, timestamps.length)
                      .anyMatch(i -> timestamps[i] <= timestamps[i - 1])) {
                return;
              }
              long begins = parse(time, start, Long.MIN_VALUE);
              long ends = parse(time, end, Long.MAX_VALUE);
              long step = TimeSteps.median(timestamps, 0);
              // A long mean stands for its middle, which its timestamp need not be.
              int spare = step > TimeSteps.LONGEST_BRIDGE ? 1 : 0;
              long reach = step + hold;
              if (begins >= timestamps[last - 1] + reach || ends <= timestamps[first] - reach) {
                misses.add(
                    time.hasIntervals()
                        ? time.calendar()
                            .format(time.bounds()[2 * first], time.bounds()[2 * last - 1])
                        : time.calendar().format(timestamps[first], timestamps[last - 1]));
              }
              first =
                  Math.max(first, Math.min(last - 2, before(timestamps, begins + 1) - 1 - spare));
              last = Math.min(last, Math.max(first + 2, before(timestamps, ends) + 1 + spare));
              ranges.put(axis.name(), new int[] {first, last});
            });
    return this;
  }

  /** How many timestamps lie before a time. */
  private static int before(long[] timestamps, long time) {
    int found = Arrays.binarySearch(timestamps, time);
    return found >= 0 ? found : -found - 1;
  }

  private static long parse(TimeAxis time, @Nullable String text, long open) {
    try {
      return text == null || text.isEmpty() ? open : time.calendar().parse(text);
    } catch (BadInputException toldLater) {
      return open;
    }
  }

  /**
   * Keeps the cells of a box, those under the outer halves of the run's, and so many more.
   *
   * @param reach a distance from the box within which all is kept, in degrees of latitude
   */
  @CanIgnoreReturnValue
  StoreCut within(@Nullable Region box, List<Grid> run, int margin, double reach) {
    if (box != null) {
      double poleward = Math.min(90, Math.max(-box.south(), box.north()));
      double[] half = {reach, Math.min(180, reach / Math.cos(Math.toRadians(poleward)))};
      for (Grid grid : run) {
        for (int cell = 0; grid.isPlaced() && !grid.isList() && cell < grid.cells(); cell++) {
          int row = cell / grid.columns();
          int column = cell % grid.columns();
          if (box.contains(grid.latitude(row, column), grid.longitude(row, column))) {
            double[] span = grid.span(row, column);
            Arrays.setAll(half, i -> span[i] / 2 > half[i] ? span[i] / 2 : half[i]);
          }
        }
      }
      keep(Coordinates::latitude, margin, extra -> latitudes(box, half[0] + extra));
      keep(Coordinates::longitude, margin, extra -> longitudes(box, half[1] + extra));
    }
    return this;
  }

  private static DoublePredicate latitudes(Region box, double extra) {
    Region wider =
        new Region(Math.max(-90, box.south() - extra), Math.min(90, box.north() + extra), 0, 0);
    return wider::containsLatitude;
  }

  private static DoublePredicate longitudes(Region box, double extra) {
    return value ->
        box.containsLongitude(value)
            || Math.abs(Grid.wrap(value - box.west())) <= extra
            || Math.abs(Grid.wrap(value - box.east())) <= extra;
  }

  private void keep(
      Function<Variable, @Nullable Variable> kind,
      int margin,
      DoubleFunction<DoublePredicate> inside) {
    for (Variable axis : axes(kind).toList()) {
      double[] values = axis.readAll();
      double step =
          IntStream.range(1, values.length)
              .mapToDouble(i -> Math.abs(Grid.wrap(values[i] - values[i - 1])))
              .max()
              .orElseThrow();
      DoublePredicate wanted = inside.apply(margin * step * (1 + 1e-3));
      int[] kept = IntStream.range(0, values.length).filter(i -> wanted.test(values[i])).toArray();
      if (kept.length > 0 && Angle.toDegrees(axis) == 1) {
        ranges.put(axis.name(), range(kept, values));
      }
    }
  }

  /** A box across the seam of an axis that circles the earth goes on past its end. */
  private static int[] range(int[] kept, double[] degrees) {
    double step = Math.abs(degrees[degrees.length - 1] - degrees[0]) / (degrees.length - 1);
    boolean circles = Math.abs(step * degrees.length - 360) < step / 2;
    for (int i = 1; circles && i < kept.length; i++) {
      if (kept[i] > kept[i - 1] + 1) {
        return new int[] {kept[i], degrees.length + kept[i - 1] + 1};
      }
    }
    return new int[] {kept[0], kept[kept.length - 1] + 1};
  }
}
