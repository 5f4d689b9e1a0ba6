package seaskin.column.mixing.tke;

import java.util.Arrays;
import seaskin.column.mixing.MixingGrid;
import seaskin.column.mixing.Tridiagonal;
import seaskin.column.mixing.WaterBatch;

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

  /** m2/s. */
  private static final double LEAST_DIFFUSIVITY = 1e-5;

  private final MixingGrid layers;
  private final double leastEnergy;
  private final Tridiagonal system;
  private final double[][] spacing;
  private final double[][] diagonal;

  TkeBudget(MixingGrid layers, double leastEnergy, int capacity) {
    this.layers = layers;
    this.leastEnergy = leastEnergy;
    system = new Tridiagonal(1, layers.cells(), capacity);
    spacing = new double[layers.cells()][capacity];
    diagonal = new double[layers.cells()][capacity];
    for (int face = 1; face < layers.cells(); face++) {
      Arrays.fill(spacing[face], layers.spacing(face));
    }
  }

  /** Adds the explicit terms, and readies the implicit loss for {@link #diffuse}. */
  void produce(
      double[][] energy,
      double[][] loss,
      double[][] viscosity,
      double[][] diffusivity,
      WaterBatch water,
      double seconds,
      int size) {
    for (int face = 1; face < layers.cells(); face++) {
      dissipate(energy[face], loss[face], layers.spacing(face), seconds, diagonal[face], size);
      add(
          energy[face],
          viscosity[face],
          water.shear[face],
          diffusivity[face],
          water.stratification[face],
          seconds,
          size);
    }
  }

  /** Finishes the step. Dry faces end with no energy, and wet ones with at least the least. */
  void diffuse(
      double[][] energy,
      double[][] viscosity,
      WaterBatch water,
      double[] lowestCell,
      double seconds,
      int size) {
    for (int face = 1; face < layers.cells(); face++) {
      couple(
          viscosity[face - 1],
          viscosity[face],
          water.wet[face],
          seconds / layers.thickness(face - 1),
          system.coupling[face],
          size);
    }
    // Each point has its own bottom, so that value enters as a loss and a gain of the face above.
    for (int i = 0; i < size; i++) {
      int face = water.bottomCell[i];
      double toBottom =
          seconds * Math.max(0.5 * viscosity[face][i], LEAST_DIFFUSIVITY) / lowestCell[i];
      double atBottom = Math.max(leastEnergy, AT_A_WALL * water.bottomFriction[i]);
      diagonal[face][i] += toBottom;
      energy[face][i] += toBottom * atBottom / layers.spacing(face);
    }
    system.factor(diagonal, size);
    system.solve(spacing, energy, size);
    for (int face = 1; face < layers.cells(); face++) {
      raise(energy[face], leastEnergy, water.wet[face], size);
    }
  }

  private static void dissipate(
      double[] energy, double[] loss, double spacing, double seconds, double[] diagonal, int size) {
    for (int i = 0; i < size; i++) {
      diagonal[i] = spacing * (1 + 1.5 * seconds * loss[i]);
      energy[i] *= 1 + 0.5 * seconds * loss[i];
    }
  }

  private static void add(
      double[] energy,
      double[] viscosity,
      double[] shear,
      double[] diffusivity,
      double[] stratification,
      double seconds,
      int size) {
    for (int i = 0; i < size; i++) {
      energy[i] += seconds * (viscosity[i] * shear[i] - diffusivity[i] * stratification[i]);
    }
  }

  private static void couple(
      double[] above, double[] below, double[] wet, double scale, double[] into, int size) {
    for (int i = 0; i < size; i++) {
      into[i] = scale * wet[i] * Math.max(0.5 * (above[i] + below[i]), LEAST_DIFFUSIVITY);
    }
  }

  private static void raise(double[] energy, double least, double[] wet, int size) {
    for (int i = 0; i < size; i++) {
      energy[i] = wet[i] * Math.max(energy[i], least);
    }
  }
}
