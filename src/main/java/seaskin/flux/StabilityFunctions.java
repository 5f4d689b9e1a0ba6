package seaskin.flux;

import java.util.function.DoubleUnaryOperator;

/**
 * COARE 3.6's corrections psi(zeta) to the logarithmic profiles, tabulated against the fourth root
 * of zeta because the formulas would take most of a run's time.
 */
final class StabilityFunctions {
  /** The largest size of zeta; fluxes in air so stable are next to nothing. */
  static final double LIMIT = 4096;

  private static final int PER_UNIT = 256;
  private static final int NEUTRAL = 8 * PER_UNIT;

  static final StabilityFunctions WIND = new StabilityFunctions(StabilityFunctions::wind);
  static final StabilityFunctions SCALAR = new StabilityFunctions(StabilityFunctions::scalar);

  private final double[] table = new double[2 * NEUTRAL + 2];

  private StabilityFunctions(DoubleUnaryOperator formula) {
    for (int i = 0; i < table.length; i++) {
      double root = (i - NEUTRAL) / (double) PER_UNIT;
      table[i] = formula.applyAsDouble(Math.copySign(Math.pow(root, 4), root));
    }
  }

  double at(double zeta) {
    double root = Math.sqrt(Math.sqrt(Math.min(LIMIT, Math.abs(zeta))));
    double place = NEUTRAL + PER_UNIT * Math.copySign(root, zeta);
    int below = (int) place;
    return table[below] + (place - below) * (table[below + 1] - table[below]);
  }

  static double wind(double zeta) {
    if (zeta >= 0) {
      return -0.7 * zeta - 0.75 * ((zeta - 5 / 0.35) * Math.exp(-0.35 * zeta) + 5 / 0.35);
    }
    double x = Math.pow(1 - 15 * zeta, 0.25);
    double kansas = Math.log((1 + x) * (1 + x) * (1 + x * x) / 8) - 2 * Math.atan(x) + Math.PI / 2;
    return towardsConvection(kansas, zeta, 10.15);
  }

  static double scalar(double zeta) {
    if (zeta >= 0) {
      return -Math.pow(1 + 0.6667 * zeta, 1.5)
          - 0.6667 * (zeta - 14.28) * Math.exp(-0.35 * zeta)
          - 8.525;
    }
    return towardsConvection(2 * Math.log((1 + Math.sqrt(1 - 15 * zeta)) / 2), zeta, 34.15);
  }

  /** Blends the Kansas form into that of free convection as the air grows more unstable. */
  private static double towardsConvection(double kansas, double zeta, double coefficient) {
    double y = Math.cbrt(1 - coefficient * zeta);
    double root = Math.sqrt(3);
    double free =
        1.5 * Math.log((1 + y + y * y) / 3) - root * Math.atan((1 + 2 * y) / root) + Math.PI / root;
    return (kansas + zeta * zeta * free) / (1 + zeta * zeta);
  }
}
