package seaskin.engine.step;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import seaskin.arithmetic.FloatRows;
import seaskin.forcing.SstMeans;
import seaskin.forcing.align.ForcingRecord;
import seaskin.scheme.Field;
import seaskin.time.Millis;

/**
 * The foundation SST of one patch, from an SST that is the mean at some depth over each interval.
 * Each interval's foundation is that mean less its mean warming. Within an interval it is linear on
 * each side of the middle, meets its neighbours at the ends, and keeps its mean exactly.
 *
 * <p>A moving platform has no one mean, so there the warming alone is shaped so, and taken off the
 * SST at its place.
 */
final class MeanFoundation {
  /** What a restart holds of it, in the order of {@link #rows}. */
  static final List<Field> STATE =
      List.of(
          Field.of("foundation_before", "K", "mean foundation SST of the SST's interval before"),
          Field.of(
              "warming_sum", "K h", "warming at the SST's depth, summed over its present interval"),
          Field.of("warming_hours", "h", "time over which warming_sum is summed"),
          Field.of(
              "next_warming_sum",
              "K h",
              "warming at the SST's depth, summed over its next interval"),
          Field.of("next_warming_hours", "h", "time over which next_warming_sum is summed"));

  private static final float LEAST_HOURS = (float) SstMeans.LEAST_COVER / Millis.HOUR;

  private final SstMeans means;
  private final Function<ForcingRecord, float[]> reader;
  private final boolean moves;
  private final float[] before;

  /** The summed warming and its hours: first of the present interval, then of the next. */
  private final float[][] sums;

  private final float[][] hours;

  /**
   * The foundation at the start, middle and end of the present interval, and at the start of the
   * next.
   */
  private final float[][] nodes;

  private final float[] result;
  private int present = -1;
  private boolean isShaped;

  MeanFoundation(
      SstMeans means, Function<ForcingRecord, float[]> reader, int cells, boolean moves) {
    this.means = means;
    this.reader = reader;
    this.moves = moves;
    before = new float[cells];
    sums = new float[2][cells];
    hours = new float[2][cells];
    nodes = new float[4][cells];
    result = new float[cells];
    Arrays.fill(before, Float.NaN);
  }

  List<float[]> rows() {
    return List.of(before, sums[0], hours[0], sums[1], hours[1]);
  }

  /** The start of the present interval; NaN before the first step. */
  double presentStart() {
    return present < 0 ? Double.NaN : (double) means.start(present);
  }

  /**
   * Restores {@link #rows} that were saved in an interval, unless the SST has no such record now.
   */
  void resume(double intervalStart) {
    int record = means.at((long) intervalStart + 1);
    if (means.start(record) == intervalStart) {
      present = record;
    } else {
      forget();
    }
  }

  private void forget() {
    rows().forEach(row -> Arrays.fill(row, 0));
    Arrays.fill(before, Float.NaN);
  }

  /** Moves on to the interval of a step that ends at a time. */
  void turnTo(long time) {
    int record = means.at(time);
    if (present >= 0 && record == present + 1) {
      System.arraycopy(foundation(0), 0, before, 0, before.length);
      if (!means.follows(record)) {
        Arrays.fill(before, Float.NaN);
      }
      for (float[][] both : List.of(sums, hours)) {
        System.arraycopy(both[1], 0, both[0], 0, before.length);
        Arrays.fill(both[1], 0);
      }
    } else if (record != present) {
      forget();
    }
    isShaped &= record == present;
    present = record;
  }

  /**
   * Adds a step's warming to the interval that holds the step's middle.
   *
   * @param live 1 at the cells that took the step, and 0 at the others, whose warming is 0
   */
  void add(long middle, double seconds, float[] warming, float[] live) {
    for (int slot = 0; slot < 2 && present + slot < means.count(); slot++) {
      if (middle >= means.start(present + slot) && middle < means.end(present + slot)) {
        addUp(sums[slot], warming, (float) (seconds / 3600));
        addUp(hours[slot], live, (float) (seconds / 3600));
        isShaped = false;
      }
    }
  }

  private static void addUp(float[] sum, float[] values, float weight) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += weight * values[i];
    }
  }

  private float[] mean(int slot) {
    return moves ? new float[before.length] : reader.apply(means.record(present + slot));
  }

  /** An interval's mean foundation; NaN where too little of it was run. */
  private float[] foundation(int slot) {
    float[] values = present + slot < means.count() ? mean(slot) : new float[before.length];
    for (int cell = 0; cell < values.length; cell++) {
      values[cell] =
          hours[slot][cell] >= LEAST_HOURS
              ? values[cell] - sums[slot][cell] / hours[slot][cell]
              : Float.NaN;
    }
    return values;
  }

  /**
   * Where an interval's own foundation is unknown, a neighbour's is nearer to it than its SST is.
   */
  private void shape() {
    float[] own = foundation(0);
    float[] next = foundation(1);
    float[] mean = mean(0);
    boolean joined = means.follows(present + 1);
    for (int cell = 0; cell < own.length; cell++) {
      float level =
          known(own[cell], known(next[cell], known(before[cell], mean[cell] - sums[0][cell] / 24)));
      nodes[0][cell] = (level + known(before[cell], level)) / 2;
      nodes[2][cell] = joined ? (level + known(next[cell], level)) / 2 : level;
      nodes[1][cell] = level + ((level - nodes[0][cell]) + (level - nodes[2][cell])) / 2;
      nodes[3][cell] = known(next[cell], level);
    }
    isShaped = true;
  }

  private static float known(float value, float otherwise) {
    return Float.isNaN(value) ? otherwise : value;
  }

  /** The foundation at a time, given the SST as it would be interpolated to that time. */
  float[] at(double time, float[] sst) {
    if (!isShaped) {
      shape();
    }
    double phase = 2 * (time - means.start(present)) / (means.end(present) - means.start(present));
    if (phase > 2) {
      boolean bridged = present + 1 < means.count() && !means.follows(present + 1);
      phase =
          2
              + (bridged
                  ? Math.min(
                      1,
                      (time - means.end(present)) / (means.start(present + 1) - means.end(present)))
                  : 0);
    }
    int node = (int) Math.max(0, Math.min(2, phase));
    FloatRows.mix(nodes[node], nodes[node + 1], (float) Math.max(0, phase - node), result);
    float share = moves ? 1 : 0;
    // A cell without an SST stays masked.
    for (int cell = 0; cell < result.length; cell++) {
      result[cell] += share * sst[cell];
    }
    return result;
  }
}
