package seaskin.column.mixing.tke;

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

  /** Adds one step's energy, times each point's exposure. It overwrites two scratch rows. */
  void stir(
      double[][] energy,
      WaterBatch water,
      double[] exposure,
      double seconds,
      double[][] scratch,
      int size) {
    double[] reach = scratch[0];
    double[] peak = scratch[1];
    findReach(water, reach, scratch[1], size);
    double deepest = 0;
    for (int i = 0; i < size; i++) {
      double speed = coefficient * Math.sqrt(DRIFT_SQUARED * water.surfaceFriction[i]);
      peak[i] = seconds * exposure[i] * speed * speed * speed / reach[i];
      deepest = reach[i] > deepest ? reach[i] : deepest;
      reach[i] = 1 / reach[i];
    }
    double[] depths = water.layers.faces();
    for (int face = 1; face < water.layers.cells() && depths[face] < deepest; face++) {
      add(energy[face], depths[face], reach, peak, size);
    }
  }

  private static void findReach(WaterBatch water, double[] reach, double[] left, int size) {
    MixingGrid layers = water.layers;
    for (int i = 0; i < size; i++) {
      reach[i] = water.bottomDepth[i];
      left[i] = 0.5 * DRIFT_SQUARED * water.surfaceFriction[i];
    }
    boolean sinking = true;
    for (int face = 1; sinking && face < layers.cells(); face++) {
      double depth = layers.faces()[face];
      sink(reach, left, water.stratification[face], depth, depth * layers.spacing(face), size);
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
      double[] reach,
      double[] left,
      double[] stratification,
      double depth,
      double weight,
      int size) {
    for (int i = 0; i < size; i++) {
      left[i] -= weight * 0.5 * (stratification[i] + Math.abs(stratification[i]));
    }
    for (int i = 0; i < size; i++) {
      reach[i] = Math.min(reach[i], depth + 1e100 * (left[i] + Math.abs(left[i])));
    }
  }

  /** The sine is a series in x (1 - x), which vectorises and is good to 1e-7. */
  private static void add(
      double[] energy, double depth, double[] perReach, double[] peak, int size) {
    for (int i = 0; i < size; i++) {
      double x = depth * perReach[i];
      double u = Math.max(0, x * (1 - x));
      double sine = u * (Math.PI + u * (Math.PI + u * (1.115473 + u * (0.2048 + u * 0.0234))));
      energy[i] += peak[i] * (sine * sine * sine);
    }
  }
}
