package seaskin.column.mixing.tke;

import java.util.BitSet;
import java.util.List;
import seaskin.arithmetic.FloatMath;
import seaskin.arithmetic.FloatSweep;
import seaskin.column.mixing.MixingGrid;
import seaskin.column.mixing.WaterBatch;
import seaskin.scheme.BatchState;

/**
 * Steps the energy of {@link TkeClosure} on the inner faces, between given values at the surface
 * and the bottom. Production and buoyancy are explicit, diffusion is implicit, and dissipation is
 * 1.5 implicit and -0.5 explicit, which linearises e^(3/2).
 */
final class TkeBudget {
  /**
   * The energy at a wall over its squared friction velocity. NEMO divides the 3.75 of a log layer
   * by a density of 1000, although its stress there is already kinematic.
   */
  static final double AT_A_WALL = 3.75e-3;

  /** The least diffusivity of the turbulent kinetic energy, m2/s. */
  private static final float LEAST_DIFFUSIVITY = 1e-5f;

  /** The rows of {@link MixingGrid#turbulence}, in m2/s2, 1/s and m2/s. */
  final float[][] energy;

  final float[][] loss;
  final float[][] viscosity;
  final float[][] diffusivity;

  private final MixingGrid layers;
  private final float leastEnergy;
  private final float[] diagonal;

  /** The faces that are the deepest wet one of some point. */
  private final BitSet lowest = new BitSet();

  TkeBudget(MixingGrid layers, double leastEnergy, int capacity) {
    this.layers = layers;
    this.leastEnergy = (float) leastEnergy;
    int faces = layers.cells() + 1;
    energy = new float[faces][];
    loss = new float[faces][];
    viscosity = new float[faces][];
    diffusivity = new float[faces][];
    diagonal = new float[capacity];
  }

  void bind(BatchState own) {
    int first = 0;
    for (float[][] field : List.of(energy, loss, viscosity, diffusivity)) {
      System.arraycopy(own.singles, first, field, 0, field.length);
      first += field.length;
    }
  }

  /** Dry faces end with no energy, and wet ones with at least the least. */
  void step(WaterBatch water, float[] lowestCell, float seconds, int size) {
    FloatSweep sweep = water.sweep;
    lowest.clear();
    for (int i = 0; i < size; i++) {
      if (i == 0 || water.bottomCell[i] != water.bottomCell[i - 1]) {
        lowest.set(water.bottomCell[i]);
      }
    }
    couple(1, water, seconds, size);
    sweep.begin(energy[0], size);
    for (int face = 1; face < layers.cells(); face++) {
      produce(face, water, seconds, size);
      if (lowest.get(face)) {
        feelBottom(face, water, lowestCell, seconds, size);
      }
      couple(face + 1, water, seconds, size);
      sweep.descend(face, diagonal, (float) layers.spacing(face), energy[face], size);
    }
    int lastWetEverywhere = lowest.nextSetBit(0);
    for (int face = layers.cells() - 1; face > 0; face--) {
      sweep.rise(face, energy[face], leastEnergy, diagonal, size);
      if (face > lastWetEverywhere) {
        mask(energy[face], water.wet[face], size);
      }
    }
  }

  /** Adds the explicit terms, and readies the implicit loss. */
  private void produce(int face, WaterBatch water, float seconds, int size) {
    float[] values = energy[face];
    float[] rate = loss[face];
    float[] ofMomentum = viscosity[face];
    float[] ofHeat = diffusivity[face];
    float[] shear = water.shear[face];
    float[] stratification = water.stratification[face];
    float spacing = (float) layers.spacing(face);
    for (int i = 0; i < size; i++) {
      float lost = seconds * rate[i];
      values[i] =
          values[i] * (1 + 0.5f * lost)
              + seconds * (ofMomentum[i] * shear[i] - ofHeat[i] * stratification[i]);
      diagonal[i] = spacing * (1 + 1.5f * lost);
    }
  }

  /** Each point has its own bottom, so that value enters as a loss and a gain of the face above. */
  private void feelBottom(int face, WaterBatch water, float[] lowestCell, float seconds, int size) {
    float perSpacing = (float) (1 / layers.spacing(face));
    for (int i = 0; i < size; i++) {
      if (water.bottomCell[i] == face) {
        float toBottom =
            seconds * Math.max(0.5f * viscosity[face][i], LEAST_DIFFUSIVITY) / lowestCell[i];
        float atBottom = Math.max(leastEnergy, (float) (AT_A_WALL * water.bottomFriction[i]));
        diagonal[i] += toBottom;
        energy[face][i] += toBottom * atBottom * perSpacing;
      }
    }
  }

  /** Ties a face to the one above it. */
  private void couple(int face, WaterBatch water, float seconds, int size) {
    float[] above = viscosity[face - 1];
    float[] below = viscosity[face];
    float[] wet = water.wet[face];
    float[] coupling = water.sweep.coupling;
    float scale = seconds / (float) layers.thickness(face - 1);
    for (int i = 0; i < size; i++) {
      coupling[i] =
          scale * wet[i] * FloatMath.atLeast(LEAST_DIFFUSIVITY, 0.5f * (above[i] + below[i]));
    }
  }

  private static void mask(float[] values, float[] wet, int size) {
    for (int i = 0; i < size; i++) {
      values[i] *= wet[i];
    }
  }
}
