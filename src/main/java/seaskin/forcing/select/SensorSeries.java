package seaskin.forcing.select;

import com.google.common.primitives.Longs;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import seaskin.cf.Broadcast;
import seaskin.cf.DataMode;
import seaskin.cf.QualityFlags;
import seaskin.cf.SamplingGeometry;
import seaskin.cf.Sentinels;
import seaskin.cf.TimeAxis;
import seaskin.cf.VerticalCoordinate;
import seaskin.cf.placement.GridPlacement;
import seaskin.cf.placement.SlabReader;
import seaskin.format.dataset.Box;
import seaskin.format.dataset.ComputedVariable;
import seaskin.format.dataset.Variable;
import seaskin.grid.Grid;
import seaskin.quantity.Measure;
import seaskin.quantity.Quantity;
import seaskin.time.TimeSteps;

/**
 * The values of one sensor through time. Bad ones are dropped, and short gaps are bridged so that
 * one lost value does not cost the warm layer.
 *
 * @param measured the good values as stored, with NaN for the others
 * @param metres above the sea for the weather, and below it for the SST; NaN if the coordinates do
 *     not say
 * @param flagged how many values were flagged as bad
 * @param sentinelCount how many were sentinels
 * @param bridged how many of these and of the missing ones were interpolated
 */
public record SensorSeries(
    SlabReader slabs,
    double[] measured,
    double metres,
    int flagged,
    int sentinelCount,
    int bridged) {
  private static final String RECORD = "record";

  static SensorSeries read(
      Candidate candidate, SlabReader slabs, TimeAxis time, Measure.Conversion units) {
    Variable field = candidate.variable();
    Quantity quantity = candidate.meaning().quantity();
    Box whole = new Box(new int[field.shape().length], field.shape());
    DoubleUnaryOperator toSi = candidate.toSi(units);
    double[] all = DataMode.valid(field).readAll();
    double[] raw =
        field.attributes().values().keySet().stream().anyMatch(name -> name.startsWith("valid_"))
            ? DataMode.valid(field.withoutValidRange()).readAll()
            : all;
    IntPredicate isClipped = index -> quantity.isNoise(toSi.applyAsDouble(raw[index]));
    Arrays.setAll(
        all, index -> Double.isNaN(all[index]) && isClipped.test(index) ? raw[index] : all[index]);
    QualityFlags flags = new QualityFlags(field, true);
    BitSet bad = (quantity == Quantity.SST ? flags.withDepths() : flags).bad(whole, isClipped);
    VerticalCoordinate vertical = VerticalCoordinate.of(field);
    double[] depths =
        vertical == null || !vertical.isInMetres()
            ? new double[0]
            : new Broadcast(vertical.valid(), new SamplingGeometry(field)).read(whole);
    long[] timestamps = time.timestamps();
    int level =
        bestLevel(
            slabs,
            timestamps.length,
            index -> !Double.isNaN(all[index]) && !bad.get(index),
            depths,
            quantity == Quantity.SST);
    double[] values = new double[timestamps.length];
    int flagged = 0;
    for (int record = 0; record < values.length; record++) {
      int index =
          all.length == values.length && time.dimensions().size() < 2
              ? record
              : slabs.index(record, level);
      boolean isFlagged = (bad.get(index) || time.lost().get(record)) && !Double.isNaN(all[index]);
      values[record] = isFlagged ? Double.NaN : all[index];
      flagged += isFlagged ? 1 : 0;
    }
    boolean guesses = !field.dataset().overrides().asStated();
    BitSet sentinels =
        units.total()
            ? new BitSet()
            : Sentinels.of(quantity, guesses).in(values, values.length, toSi, guesses);
    sentinels.stream().forEach(record -> values[record] = Double.NaN);
    double[] measured = values.clone();
    int bridged =
        quantity == Quantity.ICE
            ? 0
            : bridge(
                timestamps,
                values,
                quantity.isWeather() ? TimeSteps.LONGEST_BRIDGE : TimeSteps.LONGEST_SLOW_BRIDGE);
    double metres =
        vertical == null || depths.length == 0
            ? Double.NaN
            : depth(slabs, timestamps.length, level, depths) * vertical.toMetres();
    if (quantity == Quantity.SST) {
      metres = Double.isNaN(metres) ? VerticalCoordinate.statedDepth(field) : Math.abs(metres);
    } else if (vertical != null
        && !vertical.isHeight()
        && !vertical.variable().attributes().text("positive").equals("up")) {
      metres = metres < 0 ? -metres : Double.NaN;
    }
    return new SensorSeries(
        reader(field, slabs.grid(), values),
        measured,
        metres,
        flagged,
        sentinels.cardinality(),
        bridged);
  }

  /** This series of the weather, with more records taken as sentinels. */
  public SensorSeries without(BitSet records, TimeAxis time) {
    double[] kept = measured.clone();
    records.stream().forEach(record -> kept[record] = Double.NaN);
    double[] values = kept.clone();
    int filled = bridge(time.timestamps(), values, TimeSteps.LONGEST_BRIDGE);
    return new SensorSeries(
        reader(slabs.variable(), slabs.grid(), values),
        kept,
        metres,
        flagged,
        sentinelCount + records.cardinality(),
        filled);
  }

  private static SlabReader reader(Variable field, Grid grid, double[] values) {
    return new SlabReader(
        ComputedVariable.series(field, RECORD, values),
        new GridPlacement(grid, -1, -1),
        List.of(RECORD),
        null);
  }

  /** The level nearest the surface, of those with at least half as many values as the fullest. */
  private static int bestLevel(
      SlabReader slabs, int records, IntPredicate isGood, double[] depths, boolean inWater) {
    if (slabs.levels() == 1 || depths.length == 0) {
      return 0;
    }
    long[] counts =
        IntStream.range(0, slabs.levels())
            .mapToLong(
                level ->
                    IntStream.range(0, records)
                        .map(record -> slabs.index(record, level))
                        .filter(isGood)
                        .count())
            .toArray();
    long most = Longs.max(counts);
    return IntStream.range(0, counts.length)
        .filter(level -> counts[level] == most || (inWater && 2 * counts[level] >= most))
        .boxed()
        .min(Comparator.comparingDouble(level -> Math.abs(depth(slabs, records, level, depths))))
        .orElse(0);
  }

  /** The median, since a float's levels differ from one profile to the next. */
  private static double depth(SlabReader slabs, int records, int level, double[] depths) {
    double[] sorted =
        IntStream.range(0, records)
            .mapToDouble(record -> depths[slabs.index(record, level)])
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    return sorted.length == 0 ? Double.NaN : sorted[sorted.length / 2];
  }

  private static int bridge(long[] timestamps, double[] values, long longest) {
    int count = 0;
    int before = -1;
    for (int after = 0; after < values.length; after++) {
      if (!Double.isNaN(values[after])) {
        long gap = before < 0 ? 0 : timestamps[after] - timestamps[before];
        for (int i = before + 1; gap != 0 && Math.abs(gap) <= longest && i < after; i++, count++) {
          double part = (double) (timestamps[i] - timestamps[before]) / gap;
          values[i] =
              part >= 0 && part <= 1
                  ? values[before] + part * (values[after] - values[before])
                  : Double.NaN;
        }
        before = after;
      }
    }
    return count;
  }
}
