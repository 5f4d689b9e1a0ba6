package seaskin.forcing.align;

import com.google.common.collect.LinkedListMultimap;
import com.google.common.collect.ListMultimap;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import seaskin.cf.Sentinels;
import seaskin.cf.Suspicion;
import seaskin.cf.TimeAxis;
import seaskin.forcing.select.FieldSource;
import seaskin.forcing.select.SensorSeries;
import seaskin.grid.Grid;
import seaskin.grid.Track;
import seaskin.grid.Window;
import seaskin.text.Numbers;
import seaskin.time.Millis;
import seaskin.time.Sun;

/** Finds the usual sentinels, such as 999 W m-2, at hours when the sun cannot give that much. */
public final class SunlightSentinels {
  /** A bright cloud beside the sun adds to its beam: W/m2 with the sun overhead, and at dusk. */
  private static final double BRIGHTEST = 1700;

  private static final double TWILIGHT = 50;

  /** On a grid, lower values are too common to be taken as sentinels one by one, W/m2. */
  private static final float LEAST_ON_A_GRID = 880;

  private SunlightSentinels() {}

  /** The most that a record could hold, whichever part of its interval the timestamp marks. */
  private static double most(TimeAxis time, int record, double latitude, double longitude) {
    long[] timestamps = time.timestamps();
    long timestamp = timestamps[record];
    long step =
        timestamps.length < 2 ? 0 : Math.abs(timestamp - timestamps[record == 0 ? 1 : record - 1]);
    Sun sun = Sun.at(time.calendar(), timestamp);
    double height = sun.meanHeight(timestamp, timestamp, latitude, longitude);
    for (long length : new long[] {Millis.HOUR, Math.min(Millis.DAY, step)}) {
      height = Math.max(height, sun.meanHeight(timestamp - length, timestamp, latitude, longitude));
      height = Math.max(height, sun.meanHeight(timestamp, timestamp + length, latitude, longitude));
    }
    return TWILIGHT + BRIGHTEST * height;
  }

  /** Makes them NaN among the stored values of a window of a grid, and reports each. */
  static void mask(ForcingRecord entry, Window part, float[] values, DoubleConsumer found) {
    FieldSource source = entry.source();
    TimeAxis time = source.time();
    Grid grid = source.grid();
    if (!source.quantity().isShortwave()
        || time == null
        || source.sensor() != null
        || source.conversion().total()
        || !grid.isPlaced()
        || source.variable().dataset().overrides().asStated()) {
      return;
    }
    float scale = (float) entry.scale();
    double packing = Math.min(0.1, source.variable().attributes().number("scale_factor", 0));
    int cells = part.cells();
    for (int cell = nextBright(values, scale, 0, cells);
        cell < cells;
        cell = nextBright(values, scale, cell + 1, cells)) {
      float watts = values[cell] * scale;
      double round = Math.rint(10 * values[cell]) / 10;
      if (Math.abs(values[cell] - round) <= 1e-4 + packing / 2
          && Sentinels.looksLikeOne(round)
          && source.quantity().allows(watts)
          && watts
              > most(
                  time,
                  entry.record(),
                  grid.latitude(part.row(cell), part.column(cell)),
                  grid.longitude(part.row(cell), part.column(cell)))) {
        values[cell] = Float.NaN;
        found.accept(round);
      }
    }
  }

  /** The search has a loop of its own, because only a loop without calls is unrolled. */
  private static int nextBright(float[] values, float scale, int from, int cells) {
    for (int cell = from; cell < cells; cell++) {
      if (values[cell] * scale > LEAST_ON_A_GRID) {
        return cell;
      }
    }
    return cells;
  }

  /**
   * Drops them from a sensor's series, with a warning. Any other source is returned as it is.
   *
   * @param at the place of a sensor whose file has none
   */
  public static FieldSource drop(FieldSource source, @Nullable Grid at, Consumer<String> warnings) {
    SensorSeries sensor = source.sensor();
    TimeAxis time = source.time();
    Grid place = source.grid().isPlaced() ? source.grid() : at;
    if (sensor == null
        || time == null
        || place == null
        || !source.quantity().isShortwave()
        || source.conversion().total()) {
      return source;
    }
    DoubleUnaryOperator toSi = source.candidate().toSi(source.conversion());
    double[] stored = sensor.measured();
    Track track = place.track();
    IntPredicate isTooBright =
        i -> {
          Track.Fix fix =
              track == null
                  ? new Track.Fix(0, place.latitude(0, 0), place.longitude(0, 0))
                  : track.at(time.timestamps()[i]);
          return toSi.applyAsDouble(stored[i]) > most(time, i, fix.latitude(), fix.longitude());
        };
    int[] lit =
        IntStream.range(0, stored.length)
            .filter(i -> toSi.applyAsDouble(stored[i]) > TWILIGHT)
            .toArray();
    // The sun's height is slow to find for decades of records, and most series have no sentinel.
    if (Arrays.stream(lit).filter(i -> Sentinels.looksLikeOne(stored[i])).noneMatch(isTooBright)) {
      return source;
    }
    ListMultimap<Double, Integer> tooBright = LinkedListMultimap.create();
    Arrays.stream(lit).filter(isTooBright).forEach(i -> tooBright.put(stored[i], i));
    BitSet dropped = new BitSet();
    for (double value : tooBright.keySet()) {
      List<Integer> records = tooBright.get(value);
      // Under a wrong clock, a true 999 is one of many values that are too bright.
      if (Sentinels.looksLikeOne(value)
          && records.size() >= Math.min(10, tooBright.size() / 4.0)
          && suspicion(source, value).raise(warnings)) {
        records.forEach(dropped::set);
      }
    }
    return dropped.isEmpty() ? source : source.withSensor(sensor.without(dropped, time));
  }

  /** The finding that a source holds a sentinel. */
  public static Suspicion suspicion(FieldSource source, double stored) {
    return new Suspicion(
        Suspicion.Response.CORRECT,
        source.variable(),
        "is "
            + Numbers.brief(stored)
            + " "
            + source.units()
            + " at hours when the sun cannot give that much, and is there taken as missing",
        "");
  }
}
