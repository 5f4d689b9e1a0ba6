package seaskin.flux;

import java.util.Arrays;
import seaskin.arithmetic.FloatMath;

/**
 * Seeks x = F(x) for a falling F, at each point. It takes a share of each change, and cuts the
 * share as far as the last change overshot, so the result stays continuous in the forcing.
 */
final class DampedSearch {
  private static final float FIRST_SHARE = 0.7f;

  /** The square of a miss too small to learn from. */
  private static final float SMALL = 1e-4f;

  private final float[] shares;
  private final float[] misses;

  DampedSearch(int capacity) {
    shares = new float[capacity];
    misses = new float[capacity];
  }

  void advance(float[] values, float[] images, boolean first, int size) {
    if (first) {
      Arrays.fill(shares, 0, size, FIRST_SHARE);
      Arrays.fill(misses, 0, size, 0);
    }
    for (int i = 0; i < size; i++) {
      float square = misses[i] * misses[i] + SMALL;
      shares[i] *= square / (square + FloatMath.positive(misses[i] * (values[i] - images[i])));
    }
    for (int i = 0; i < size; i++) {
      misses[i] = images[i] - values[i];
      values[i] += shares[i] * misses[i];
    }
  }
}
