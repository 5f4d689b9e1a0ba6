package seaskin.column.mixing.gls;

/**
 * The second variable of a two-equation closure, psi = c0^p e^m l^n, with the constants of its
 * equation. The order is that of NEMO's {@code nn_clos}.
 */
public enum GlsVariable {
  K_KL(0, 1, 1, 1.96, 1.96, 0.9, 0.5),
  K_EPSILON(3, 1.5, -1, 1, 1.2, 1.44, 1.92),
  K_OMEGA(-1, 0.5, -1, 2, 2, 0.555, 0.833),
  GENERIC(2, 1, -0.67, 0.8, 1.07, 1, 1.22);

  /** C3 in stable water: a row for each variable, a column for each stability function. */
  private static final double[][] STABLE_BUOYANCY_WEIGHTS = {
    {2.53, 2.53, 2.62, 2.38},
    {-0.52, -0.52, -0.629, -0.566},
    {-0.58, -0.58, -0.64, -0.64},
    {0.1, 0.1, 0.05, 0.05}
  };

  /** The exponent p of the neutral stability constant c0 in psi. */
  final double neutralExponent;

  /** The exponent m of the energy in psi. */
  final double energyExponent;

  /** The exponent n of the mixing length in psi. */
  final double lengthExponent;

  /** The viscosity over the diffusivity of the energy. */
  final double energySchmidt;

  /** The viscosity over the diffusivity of psi. */
  final double schmidt;

  /** The weight C1 of shear production in the equation of psi. */
  final double shearWeight;

  /** The weight C2 of dissipation in the equation of psi. */
  final double dissipationWeight;

  GlsVariable(
      double neutralExponent,
      double energyExponent,
      double lengthExponent,
      double energySchmidt,
      double schmidt,
      double shearWeight,
      double dissipationWeight) {
    this.neutralExponent = neutralExponent;
    this.energyExponent = energyExponent;
    this.lengthExponent = lengthExponent;
    this.energySchmidt = energySchmidt;
    this.schmidt = schmidt;
    this.shearWeight = shearWeight;
    this.dissipationWeight = dissipationWeight;
  }

  @SuppressWarnings("EnumOrdinal") // Both orders are NEMO's, and fixed.
  double stableBuoyancyWeight(GlsStability stability) {
    return STABLE_BUOYANCY_WEIGHTS[ordinal()][stability.ordinal()];
  }

  /** The constant factor of psi, c0^p. */
  double factor(GlsStability stability) {
    return Math.pow(stability.neutral, neutralExponent);
  }

  /** The energy's factor of psi, e^m. */
  double energyPower(double energy) {
    return this == K_EPSILON
        ? energy * Math.sqrt(energy)
        : this == K_OMEGA ? Math.sqrt(energy) : energy;
  }

  /** The mixing length's factor of psi, l^n. */
  double lengthPower(double length) {
    return this == GENERIC ? Math.pow(length, lengthExponent) : this == K_KL ? length : 1 / length;
  }

  /** The mixing length l, from its power l^n. */
  double lengthOf(double power) {
    return this == GENERIC ? Math.pow(power, 1 / lengthExponent) : lengthPower(power);
  }
}
