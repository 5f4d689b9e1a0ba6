package seaskin.column;

import java.util.Arrays;
import seaskin.arithmetic.FloatRows;
import seaskin.column.mixing.WaterBatch;
import seaskin.column.state.Column;
import seaskin.column.state.SkinNode;
import seaskin.seawater.Constants;
import seaskin.seawater.WaterSteps;

/**
 * Measures N^2 on the faces. Only the steps in temperature and salinity need double precision; the
 * expansion is that of the mean of both sides, at the face's pressure.
 */
final class Stratification {
  private final Column column;
  private final SkinNode skin;
  private final WaterSteps steps;
  private final double[] difference;
  private final float[] next;

  Stratification(Column column, SkinNode skin, int capacity) {
    this.column = column;
    this.skin = skin;
    steps = new WaterSteps(capacity);
    difference = new double[capacity];
    next = new float[capacity];
  }

  void measure() {
    WaterBatch water = column.water;
    int size = column.size;
    FloatRows.narrow(water.temperature[0], steps.temperature, size);
    FloatRows.narrow(water.salinity[0], steps.salinity, size);
    Arrays.fill(steps.warmer, 0, size, 0);
    Arrays.fill(steps.saltier, 0, size, 0);
    for (int face = 1; face < water.layers.cells(); face++) {
      cross(water.temperature[face - 1], water.temperature[face], steps.temperature, steps.warmer);
      cross(water.salinity[face - 1], water.salinity[face], steps.salinity, steps.saltier);
      float[] stratification = water.stratification[face];
      water.equationOfState.densityStep(steps, water.layers.faces()[face], stratification, size);
      float scale = (float) (Constants.GRAVITY / Constants.DENSITY / water.layers.spacing(face));
      weigh(stratification, scale, water.wet[face], size);
      int link = face + column.levels.film();
      if (link < skin.molecularLinks) {
        weigh(
            stratification,
            1,
            skin.turbulentShare(link, water.diffusivity, SkinNode.MOLECULAR_DIFFUSIVITY, size),
            size);
      }
    }
  }

  /** Moves the mean and the step on by one face. Summing steps spares a conversion. */
  private void cross(double[] above, double[] below, float[] mean, float[] step) {
    subtract(above, below, difference, column.size);
    FloatRows.narrow(difference, next, column.size);
    follow(next, mean, step, column.size);
  }

  private static void subtract(double[] above, double[] below, double[] into, int size) {
    for (int i = 0; i < size; i++) {
      into[i] = below[i] - above[i];
    }
  }

  private static void follow(float[] next, float[] mean, float[] step, int size) {
    for (int i = 0; i < size; i++) {
      mean[i] += 0.5f * (step[i] + next[i]);
      step[i] = next[i];
    }
  }

  private static void weigh(float[] values, float scale, float[] weight, int size) {
    for (int i = 0; i < size; i++) {
      values[i] *= scale * weight[i];
    }
  }
}
