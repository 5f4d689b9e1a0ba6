package seaskin.compare.match;

import seaskin.grid.Locator;

/** Pixels that have their place in the model, and wait for its values. */
final class MatchBatch {
  static final int CAPACITY = 1 << 16;

  int size;
  final long[] time = new long[CAPACITY];

  final boolean[] spinUp = new boolean[CAPACITY];

  /** At a measurement's first entry: its place in the job. */
  final int[] match = new int[CAPACITY];

  /**
   * At a measurement's first entry: how many entries sample its own time, and how many more its
   * adjustment.
   */
  final short[] own = new short[CAPACITY];

  final short[] moved = new short[CAPACITY];
  final ModelPlanes.Sums[] sums = new ModelPlanes.Sums[CAPACITY];

  /** The model's record at or before each pixel, and the weight of the next one. */
  final int[] record = new int[CAPACITY];

  final float[] later = new float[CAPACITY];
  final int[] cells = new int[CAPACITY * Locator.CORNERS];
  final float[] weights = new float[CAPACITY * Locator.CORNERS];

  /** The model's values by {@link ModelPlanes.Term}; NaN where it has none. */
  final double[][] values = new double[ModelPlanes.Term.values().length][CAPACITY];

  /** Takes an entry's place in the model from another batch. */
  void copyPlace(MatchBatch other, int from, int to) {
    record[to] = other.record[from];
    later[to] = other.later[from];
    other.sums[from].storeIn(sums, to);
    System.arraycopy(
        other.cells, from * Locator.CORNERS, cells, to * Locator.CORNERS, Locator.CORNERS);
    System.arraycopy(
        other.weights, from * Locator.CORNERS, weights, to * Locator.CORNERS, Locator.CORNERS);
  }

  /** The mean of a term over some entries; NaN if there are none. */
  double mean(ModelPlanes.Term term, int first, int count) {
    if (count == 1) {
      return values[term.ordinal()][first];
    }
    double sum = 0;
    for (int i = first; i < first + count; i++) {
      sum += values[term.ordinal()][i];
    }
    return sum / count;
  }
}
