package seaskin.column.mixing;

import java.util.Arrays;

/**
 * How far the water of each node can rise and sink before buoyancy has used up its energy.
 *
 * <p>Under a stratification N that is sqrt(2 e) / N. N is that of the gap on the parcel's way,
 * except within its own cell, where it is the weaker of the two gaps': a cell at the foot of a
 * mixed layer is mixed down to its face. A parcel that crosses a gap goes on no further than the
 * next node's does. This finds the surface, the bottom and a thermocline in two sweeps, where
 * following every parcel takes one sweep a node.
 */
final class ParcelLengths {
  /** Stands in for neutral and unstable water, 1/s2. */
  private static final double LEAST_STRATIFICATION = 1e-20;

  final double[][] up;
  final double[][] down;
  private final MixingGrid layers;
  private final double[][] reach;

  ParcelLengths(MixingGrid layers, int capacity) {
    this.layers = layers;
    up = new double[layers.cells()][capacity];
    down = new double[layers.cells()][capacity];
    reach = new double[layers.cells() + 1][capacity];
    int last = layers.cells() - 1;
    Arrays.fill(down[last], layers.faces()[last + 1] - layers.centres()[last]);
  }

  /** Takes the square root of each node's energy. The caller sets {@code up[0]} first. */
  void compute(double[][] speed, WaterBatch water, int size) {
    for (int face = 1; face < layers.cells(); face++) {
      reachPerSpeed(water.stratification[face], reach[face], size);
    }
    for (int cell = 1; cell < layers.cells(); cell++) {
      travel(
          speed[cell],
          reach[cell],
          reach[cell + 1],
          layers.centres()[cell] - layers.faces()[cell],
          up[cell],
          size);
      bound(up[cell], up[cell - 1], water.wet[0], 0, layers.spacing(cell), size);
    }
    for (int cell = layers.cells() - 2; cell >= 0; cell--) {
      double toFace = layers.faces()[cell + 1] - layers.centres()[cell];
      travel(speed[cell], reach[cell + 1], reach[cell], toFace, down[cell], size);
      bound(
          down[cell],
          down[cell + 1],
          water.wet[cell + 1],
          toFace,
          layers.spacing(cell + 1) - toFace,
          size);
    }
  }

  private static void reachPerSpeed(double[] stratification, double[] into, int size) {
    for (int i = 0; i < size; i++) {
      into[i] =
          Math.sqrt(4 / (stratification[i] + Math.abs(stratification[i]) + LEAST_STRATIFICATION));
    }
  }

  private static void travel(
      double[] speed, double[] ahead, double[] behind, double toFace, double[] into, int size) {
    for (int i = 0; i < size; i++) {
      into[i] = Math.max(speed[i] * ahead[i], Math.min(speed[i] * behind[i], toFace));
    }
  }

  private static void bound(
      double[] length, double[] next, double[] open, double toFace, double beyond, int size) {
    for (int i = 0; i < size; i++) {
      length[i] = Math.min(length[i], toFace + open[i] * (beyond + next[i]));
    }
  }
}
