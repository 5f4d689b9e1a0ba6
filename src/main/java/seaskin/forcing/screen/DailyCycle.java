package seaskin.forcing.screen;

import java.util.Arrays;
import java.util.function.Consumer;
import seaskin.format.dataset.Variable;
import seaskin.text.Numbers;
import seaskin.time.LocalSolarTime;
import seaskin.time.Millis;

/**
 * Watches a few cells for an SST that warms each afternoon, and so is no foundation SST. Each
 * afternoon is held against the dawns on both sides of it, so that a trend counts for nothing.
 */
public final class DailyCycle {
  /** The least mean warming that is worth a warning, K. */
  private static final double NOTICEABLE = 0.05;

  /** A warming that a single day proves, K. */
  private static final double PLAIN = 0.25;

  private long days;
  private double sum;
  private double squares;

  /** One cell's sums over the dawn before, the afternoon and the dawn after. */
  final class Probe {
    private final long ahead;
    private final double[] sums = new double[3];
    private final int[] counts = new int[3];
    private long today = Long.MIN_VALUE;

    Probe(double longitude) {
      ahead = LocalSolarTime.ahead(longitude);
    }

    void observe(long time, float sst) {
      // A day runs from 07 h to 07 h, so that it ends with a dawn.
      long sinceMorning = time + ahead - 7 * Millis.HOUR;
      long day = Math.floorDiv(sinceMorning, Millis.DAY);
      long hour = (7 + Math.floorMod(sinceMorning, Millis.DAY) / Millis.HOUR) % 24;
      if (day != today) {
        close(day == today + 1);
        today = day;
      }
      int part = hour >= 2 && hour < 7 ? 2 : hour >= 13 && hour < 18 ? 1 : -1;
      if (part > 0 && !Float.isNaN(sst)) {
        sums[part] += sst;
        counts[part]++;
      }
    }

    private void close(boolean joined) {
      double warming = sums[1] / counts[1] - (sums[0] / counts[0] + sums[2] / counts[2]) / 2;
      if (!Double.isNaN(warming)) {
        days++;
        sum += warming;
        squares += warming * warming;
      }
      sums[0] = joined ? sums[2] : 0;
      counts[0] = joined ? counts[2] : 0;
      Arrays.fill(sums, 1, 3, 0);
      Arrays.fill(counts, 1, 3, 0);
    }
  }

  public void include(DailyCycle other) {
    days += other.days;
    sum += other.sum;
    squares += other.squares;
  }

  /** Warns if the mean warming is beyond what fronts and noise would give. */
  public void judge(Variable sst, Consumer<String> warnings) {
    double mean = sum / days;
    double error = Math.sqrt(Math.max(0, squares / days - mean * mean) / (days - 1));
    if (days < 3 ? mean > PLAIN : mean > NOTICEABLE && mean > 3 * error) {
      warnings.accept(
          sst.describe()
              + " has a daily cycle of its own, of "
              + Numbers.brief(Math.rint(100 * mean) / 100)
              + " K on average, and the day's warming is added to it a second time. Give the depth at which it was taken, as in --sst-depth 1");
    }
  }
}
