package seaskin.column.mixing.gls;

import seaskin.column.mixing.MixingGrid;
import seaskin.scheme.BatchState;

/**
 * The turbulence of a batch of columns, with the rates of one step, which are no part of the state.
 */
final class GlsFields {
  /** The turbulent kinetic energy, m2/s2. */
  final double[][] energy;

  /** The mixing length, m. */
  final double[][] length;

  /** The eddy viscosity, m2/s. */
  final double[][] viscosity;

  final double[][] diffusivity;

  /** The water's, in the double precision that this closure works in. */
  final double[][] shear;

  final double[][] stratification;

  final double[][] energyBefore;

  /** The energy that shear gives, m2/s3. */
  final double[][] production;

  /** The energy that buoyancy gives, m2/s3; negative in stable water. */
  final double[][] buoyancy;

  final double[][] dissipation;

  GlsFields(MixingGrid layers, int capacity) {
    int faces = layers.cells() + 1;
    energy = new double[faces][];
    length = new double[faces][];
    viscosity = new double[faces][];
    diffusivity = new double[faces][];
    shear = new double[faces][capacity];
    stratification = new double[faces][capacity];
    energyBefore = new double[energy.length][capacity];
    production = new double[energy.length][capacity];
    buoyancy = new double[energy.length][capacity];
    dissipation = new double[energy.length][capacity];
  }

  /** Loads the rows of {@link MixingGrid#turbulence}. */
  void bind(BatchState own) {
    int faces = energy.length;
    System.arraycopy(own.rows, 0, energy, 0, faces);
    System.arraycopy(own.rows, faces, length, 0, faces);
    System.arraycopy(own.rows, 2 * faces, viscosity, 0, faces);
    System.arraycopy(own.rows, 3 * faces, diffusivity, 0, faces);
  }
}
