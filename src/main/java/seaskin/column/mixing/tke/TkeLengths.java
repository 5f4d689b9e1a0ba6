package seaskin.column.mixing.tke;

import java.util.Arrays;
import seaskin.arithmetic.FloatMath;
import seaskin.column.mixing.MixingGrid;
import seaskin.column.mixing.WaterBatch;

/**
 * The mixing and dissipation lengths of {@link TkeClosure}: sqrt(2 e) / N, within a bound.
 *
 * @param least the least value of sqrt(2 e) / N, m
 */
public record TkeLengths(Bound bound, double least) {
  /** Stands in for neutral and unstable water, 1/s2. */
  private static final float LEAST_STRATIFICATION = 1e-16f;

  /** What limits the lengths. */
  public enum Bound {
    /** The distance to the surface or the bottom. */
    WALLS,
    /** The spacing of the levels. */
    SPACING,
    /** The smaller of an upward and a downward length, which grow no faster than distance. */
    SLOPE,
    /** As SLOPE, but dissipation takes the geometric mean of the two. */
    SLOPE_AND_MEAN
  }

  /**
   * Fills the inner faces of both lengths; all are positive.
   *
   * @param lowestCell the thickness of each point's deepest wet cell, m
   * @param mixing holds the length at the surface in its first row
   */
  void compute(
      float[][] energy,
      WaterBatch water,
      float[] lowestCell,
      float[][] mixing,
      float[][] dissipation,
      int size) {
    MixingGrid layers = water.layers;
    for (int face = 1; face < layers.cells(); face++) {
      local(energy[face], water.stratification[face], mixing[face], size);
    }
    if (bound == Bound.SLOPE || bound == Bound.SLOPE_AND_MEAN) {
      sweep(water, lowestCell, dissipation, mixing, size);
    }
    for (int face = 1; face < layers.cells(); face++) {
      switch (bound) {
        case WALLS -> between(layers.faces()[face], water, water.wet[face], mixing[face], size);
        case SPACING -> cap((float) layers.spacing(face), mixing[face], size);
        case SLOPE, SLOPE_AND_MEAN -> combine(mixing[face], dissipation[face], size);
      }
      if (bound != Bound.SLOPE_AND_MEAN) {
        System.arraycopy(mixing[face], 0, dissipation[face], 0, size);
      }
    }
  }

  private void local(float[] energy, float[] stratification, float[] into, int size) {
    float shortest = (float) least;
    for (int i = 0; i < size; i++) {
      float stable = FloatMath.positive(stratification[i]) + LEAST_STRATIFICATION;
      into[i] = FloatMath.atLeast(shortest, FloatMath.sqrt(2 * energy[i] / stable));
    }
  }

  /** Makes the upward lengths, and turns the local ones in {@code down} into the downward ones. */
  private void sweep(WaterBatch water, float[] lowestCell, float[][] up, float[][] down, int size) {
    MixingGrid layers = water.layers;
    int cells = layers.cells();
    System.arraycopy(down[0], 0, up[0], 0, size);
    for (int face = 1; face < cells; face++) {
      fromAbove(down[face], up[face - 1], (float) layers.thickness(face - 1), up[face], size);
    }
    Arrays.fill(down[cells], 0, size, (float) least);
    for (int face = cells - 1; face > 0; face--) {
      // As in NEMO, the step is the cell under the next face, not the one between the two.
      int cell = Math.min(face + 1, cells - 1);
      fromBelow(
          down[face],
          down[face + 1],
          (float) layers.thickness(cell),
          water.wet[cell + 1],
          lowestCell,
          size);
    }
  }

  private static void fromAbove(float[] local, float[] above, float step, float[] into, int size) {
    for (int i = 0; i < size; i++) {
      into[i] = Math.min(local[i], above[i] + step);
    }
  }

  private static void fromBelow(
      float[] length, float[] below, float step, float[] whole, float[] lowest, int size) {
    for (int i = 0; i < size; i++) {
      length[i] = Math.min(length[i], below[i] + whole[i] * step + (1 - whole[i]) * lowest[i]);
    }
  }

  private static void between(
      double depth, WaterBatch water, float[] wet, float[] length, int size) {
    double[] bottom = water.bottomDepth;
    for (int i = 0; i < size; i++) {
      double toBottom = wet[i] * (bottom[i] - depth) + (1 - wet[i]);
      length[i] = Math.min(length[i], (float) Math.min(depth, toBottom));
    }
  }

  private static void cap(float greatest, float[] length, int size) {
    for (int i = 0; i < size; i++) {
      length[i] = Math.min(length[i], greatest);
    }
  }

  /** Turns the two lengths into the smaller and their geometric mean. */
  private static void combine(float[] smaller, float[] mean, int size) {
    for (int i = 0; i < size; i++) {
      float product = smaller[i] * mean[i];
      smaller[i] = Math.min(smaller[i], mean[i]);
      mean[i] = FloatMath.sqrt(product);
    }
  }
}
