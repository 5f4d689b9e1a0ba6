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
      deepest = Math.max(deepest, reach[i]);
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
      double weight = depth * layers.spacing(face);
      double[] stratification = water.stratification[face];
      sinking = false;
      for (int i = 0; i < size; i++) {
        left[i] -= weight * Math.max(stratification[i], 0);
        reach[i] = left[i] < 0 ? Math.min(reach[i], depth) : reach[i];
        sinking |= reach[i] > depth;
      }
    }
  }

  private static void add(double[] energy, double depth, double[] reach, double[] peak, int size) {
    for (int i = 0; i < size; i++) {
      if (depth < reach[i]) {
        double shape = Math.sin(Math.PI * depth / reach[i]);
        energy[i] += peak[i] * shape * shape * shape;
      }
    }
  }
}
