package seaskin.column.mixing;

import java.util.Arrays;
import seaskin.arithmetic.FloatMath;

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
  private static final float LEAST_STRATIFICATION = 1e-20f;

  /** How far the last node's water can rise. The caller sets it for the first. */
  final float[] up;

  private final MixingGrid layers;
  private final float[] free;

  /** The reach beyond the surface and the bottom. */
  private final float[] none;

  ParcelLengths(MixingGrid layers, int capacity) {
    this.layers = layers;
    up = new float[capacity];

    free = new float[capacity];
    none = new float[capacity];
  }

  /** How far a node's water can sink, once {@link #sink} has passed it. */
  float[] down(int cell, WaterBatch water) {
    return water.spareRows[cell];
  }

  /** The square root of its energy, in a row that the diffusion is done with by then. */
  float[] speed(int cell, WaterBatch water) {
    return water.sweep.share[cell];
  }

  /** The length for each m/s, on a face. */
  private float[] reach(int face, WaterBatch water) {
    return face == 0 || face == layers.cells() ? none : water.otherSpareRows[face];
  }

  /** Takes the next node from the bottom up. */
  void sink(int cell, float[] energy, WaterBatch water, int size) {
    if (cell > 0) {
      reachPerSpeed(water.stratification[cell], reach(cell, water), size);
    }
    root(energy, speed(cell, water), size);
    float toFace = (float) (layers.faces()[cell + 1] - layers.centres()[cell]);
    if (cell == layers.cells() - 1) {
      Arrays.fill(down(cell, water), 0, size, toFace);
      return;
    }
    travel(speed(cell, water), reach(cell + 1, water), reach(cell, water), toFace, free, size);
    bound(
        down(cell + 1, water),
        water.wet[cell + 1],
        toFace,
        (float) layers.spacing(cell + 1) - toFace,
        down(cell, water),
        size);
  }

  /** Takes the next node from the top down. */
  void rise(int cell, WaterBatch water, int size) {
    if (cell > 0) {
      travel(
          speed(cell, water),
          reach(cell, water),
          reach(cell + 1, water),
          (float) (layers.centres()[cell] - layers.faces()[cell]),
          free,
          size);
      bound(up, water.wet[0], 0, (float) layers.spacing(cell), up, size);
    }
  }

  private static void reachPerSpeed(float[] stratification, float[] into, int size) {
    for (int i = 0; i < size; i++) {
      into[i] =
          FloatMath.sqrt(
              4 / (stratification[i] + Math.abs(stratification[i]) + LEAST_STRATIFICATION));
    }
  }

  private static void travel(
      float[] speed, float[] ahead, float[] behind, float toFace, float[] into, int size) {
    for (int i = 0; i < size; i++) {
      into[i] =
          FloatMath.atLeast(speed[i] * ahead[i], FloatMath.atMost(toFace, speed[i] * behind[i]));
    }
  }

  private void bound(
      float[] next, float[] open, float toFace, float beyond, float[] into, int size) {
    for (int i = 0; i < size; i++) {
      into[i] = FloatMath.atMost(toFace + open[i] * (beyond + next[i]), free[i]);
    }
  }

  private static void root(float[] energy, float[] into, int size) {
    for (int i = 0; i < size; i++) {
      into[i] = FloatMath.sqrt(energy[i]);
    }
  }
}
