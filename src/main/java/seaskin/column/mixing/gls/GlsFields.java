package seaskin.column.mixing.gls;

import seaskin.column.mixing.MixingGrid;
import seaskin.column.mixing.TurbulenceState;

/**
 * The turbulence of a batch of columns, with the rates of one step, which are no part of the state.
 */
final class GlsFields extends TurbulenceState {
  /** m. */
  final double[][] length = scale;

  final double[][] energyBefore;

  /** The energy that shear gives, m2/s3. */
  final double[][] production;

  /** The energy that buoyancy gives, m2/s3; negative in stable water. */
  final double[][] buoyancy;

  final double[][] dissipation;

  GlsFields(MixingGrid layers, int capacity) {
    super(layers);
    energyBefore = new double[energy.length][capacity];
    production = new double[energy.length][capacity];
    buoyancy = new double[energy.length][capacity];
    dissipation = new double[energy.length][capacity];
  }
}
