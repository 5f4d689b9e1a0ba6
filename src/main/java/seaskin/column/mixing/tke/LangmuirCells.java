package seaskin.column.mixing.tke;

import seaskin.arithmetic.FloatMath;
import seaskin.column.mixing.MixingGrid;
import seaskin.column.mixing.WaterBatch;
import seaskin.seawater.Constants;

/**
 * The energy that Langmuir cells give, after Axell (2002): w^3 / H, with w = c us sin(pi z / H).
 *
 * <p>The Stokes drift us comes from the stress. H is the first face at which the integral of N^2 z
 * exceeds us^2 / 2, or else the bottom.
 *
 * @param coefficient c
 */
public record LangmuirCells(double coefficient) {
  /**
   * (us / u*)^2: us is 1.6% of the wind, with air of 1.22 kg/m3 and a drag coefficient of 1.5e-3.
   */
  private static final double DRIFT_SQUARED = 0.016 * 0.016 * Constants.DENSITY / (1.22 * 1.5e-3);

  /** Adds one step's energy, times each point's exposure. The last two rows are work space. */
  void stir(
      float[][] energy,
      WaterBatch water,
      float[] exposure,
      double seconds,
      float[] reach,
      float[] peak,
      int size) {

    findReach(water, reach, peak, size);
    float deepest = 0;
    for (int i = 0; i < size; i++) {
      double speed = coefficient * Math.sqrt(DRIFT_SQUARED * water.surfaceFriction[i]);
      deepest = reach[i] > deepest ? reach[i] : deepest;
      reach[i] = 1 / reach[i];
      peak[i] = (float) (seconds * speed * speed * speed) * exposure[i] * reach[i];
    }
    double[] depths = water.layers.faces();
    for (int face = 1; face < water.layers.cells() && depths[face] < deepest; face++) {
      add(energy[face], (float) depths[face], reach, peak, size);
    }
  }

  private static void findReach(WaterBatch water, float[] reach, float[] left, int size) {
    MixingGrid layers = water.layers;
    for (int i = 0; i < size; i++) {
      reach[i] = (float) water.bottomDepth[i];
      left[i] = (float) (0.5 * DRIFT_SQUARED * water.surfaceFriction[i]);
    }
    boolean sinking = true;
    for (int face = 1; sinking && face < layers.cells(); face++) {
      float depth = (float) layers.faces()[face];
      sink(
          reach,
          left,
          water.stratification[face],
          depth,
          depth * (float) layers.spacing(face),
          size);
      sinking = false;
      for (int i = 0; i < size && !sinking; i++) {
        sinking = reach[i] > depth;
      }
    }
  }

  /**
   * Ends the reach at this depth where the energy is used up; elsewhere the second term is vast.
   */
  private static void sink(
      float[] reach, float[] left, float[] stratification, float depth, float weight, int size) {
    for (int i = 0; i < size; i++) {
      float energy = left[i] - weight * FloatMath.positive(stratification[i]);
      reach[i] = Math.min(reach[i], depth + 1e30f * (energy + Math.abs(energy)));
      left[i] = energy;
    }
  }

  /** The sine is a series in x (1 - x), which vectorises and is good to 1e-7. */
  private static void add(float[] energy, float depth, float[] perReach, float[] peak, int size) {
    for (int i = 0; i < size; i++) {
      float x = depth * perReach[i];
      float u = FloatMath.positive(x * (1 - x));
      float sine =
          u
              * ((float) Math.PI
                  + u * ((float) Math.PI + u * (1.115473f + u * (0.2048f + u * 0.0234f))));
      energy[i] += peak[i] * (sine * sine * sine);
    }
  }
}
