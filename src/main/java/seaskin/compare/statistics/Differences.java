package seaskin.compare.statistics;

import java.util.List;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** Statistics of a stream of differences, in kelvin, in memory that does not grow with it. */
public final class Differences {
  /** The names of {@link #scores}. */
  static final List<String> NAMES = List.of("bias", "sd", "rmse", "median", "robust_sd");

  private static final int BINS_PER_KELVIN = 2000;
  private static final int PAGE = 1024;

  /** The bin of zero; the histogram reaches 131 K to each side. */
  private static final int MIDDLE = 256 * PAGE;

  /** The standard deviation of a normal distribution over its median absolute deviation. */
  private static final double NORMAL_SCALE = 1.4826;

  private final int[] @Nullable [] pages = new int[2 * MIDDLE / PAGE][];
  private long count;
  private double sum;
  private double squares;

  /** Counts a difference, unless it is NaN. */
  void add(double difference) {
    if (!Double.isFinite(difference)) {
      return;
    }
    count++;
    sum += difference;
    squares += difference * difference;
    int bin =
        (int)
            Math.max(
                0, Math.min(2L * MIDDLE - 1, MIDDLE + Math.round(difference * BINS_PER_KELVIN)));
    int[] page = pages[bin / PAGE];
    if (page == null) {
      page = new int[PAGE];
      pages[bin / PAGE] = page;
    }
    page[bin % PAGE]++;
  }

  public long count() {
    return count;
  }

  public double mean() {
    return sum / count;
  }

  /** In the order of {@link #NAMES}; NaN if there are no differences. */
  double[] scores() {
    if (count == 0) {
      return NAMES.stream().mapToDouble(name -> Double.NaN).toArray();
    }
    int twiceMedian = twiceMedian(this::inBin);
    // Distances from the median are in half bins, as it may lie between two.
    int fourDeviations =
        twiceMedian(
            distance ->
                (twiceMedian + distance) % 2 != 0
                    ? 0
                    : inBin((twiceMedian + distance) / 2)
                        + (distance == 0 ? 0 : inBin((twiceMedian - distance) / 2)));
    return new double[] {
      mean(),
      Math.sqrt(Math.max(0, squares / count - mean() * mean())),
      rmse(),
      (twiceMedian / 2.0 - MIDDLE) / BINS_PER_KELVIN,
      NORMAL_SCALE * fourDeviations / 4 / BINS_PER_KELVIN
    };
  }

  private int inBin(int bin) {
    int[] page = bin < 0 || bin >= 2 * MIDDLE ? null : pages[bin / PAGE];
    return page == null ? 0 : page[bin % PAGE];
  }

  /** The sum of the two middle positions of a histogram. */
  private int twiceMedian(IntUnaryOperator histogram) {
    long seen = 0;
    int lower = -1;
    for (int position = 0; ; position++) {
      seen += histogram.applyAsInt(position);
      if (lower < 0 && seen > (count - 1) / 2) {
        lower = position;
      }
      if (seen > count / 2) {
        return lower + position;
      }
    }
  }

  double rmse() {
    return Math.sqrt(squares / count);
  }
}
