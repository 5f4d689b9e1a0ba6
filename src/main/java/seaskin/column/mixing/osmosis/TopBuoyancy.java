package seaskin.column.mixing.osmosis;

import seaskin.column.mixing.WaterBatch;
import seaskin.seawater.Constants;

/**
 * The buoyancy for each kelvin and each unit of salt in the top cell, which stand for all depths.
 *
 * <pre>
 * g alpha = -g / rho0 d(rho)/dT,   g beta = g / rho0 d(rho)/dS
 * </pre>
 */
final class TopBuoyancy {
  private static final double STEP = 0.01;

  final double[] thermal;
  final double[] haline;
  private final double[] moved;
  private final double[] other;

  TopBuoyancy(int capacity) {
    thermal = new double[capacity];
    haline = new double[capacity];
    moved = new double[capacity];
    other = new double[capacity];
  }

  void measure(WaterBatch water, int size) {
    double depth = water.layers.centres()[0];
    water.equationOfState.density(
        shifted(water.temperature[0], -STEP, size), water.salinity[0], depth, thermal, size);
    water.equationOfState.density(
        shifted(water.temperature[0], STEP, size), water.salinity[0], depth, other, size);
    difference(thermal, 2 * STEP, size);
    // To one side only, since fresh water has no less salt.
    water.equationOfState.density(
        water.temperature[0], shifted(water.salinity[0], STEP, size), depth, haline, size);
    water.equationOfState.density(water.temperature[0], water.salinity[0], depth, other, size);
    difference(haline, STEP, size);
  }

  private double[] shifted(double[] values, double by, int size) {
    for (int i = 0; i < size; i++) {
      moved[i] = values[i] + by;
    }
    return moved;
  }

  private void difference(double[] density, double over, int size) {
    for (int i = 0; i < size; i++) {
      density[i] = Constants.GRAVITY / Constants.DENSITY * (density[i] - other[i]) / over;
    }
  }
}
