package seaskin.flux;

import seaskin.arithmetic.FloatMath;

/**
 * COARE 3.6's corrections psi(zeta) to the logarithmic profiles, tabulated against the fourth root
 * of zeta because the formulas would take most of a run's time.
 */
final class StabilityFunctions {
  /** The largest size of zeta; fluxes in air so stable are next to nothing. */
  static final float LIMIT = 4096;

  private static final int PER_UNIT = 256;
  private static final int NEUTRAL = 8 * PER_UNIT;

  /** Both functions side by side, so that one place serves both. */
  private final float[] table = new float[4 * NEUTRAL + 4];

  /** Takes the height of the temperature over that of the wind, to which zeta refers. */
  StabilityFunctions(double heightRatio) {
    for (int i = 0; i < table.length / 2; i++) {
      double root = (i - NEUTRAL) / (double) PER_UNIT;
      double zeta = root * root * root * Math.abs(root);
      table[2 * i] = (float) wind(zeta);
      table[2 * i + 1] = (float) scalar(zeta * heightRatio);
    }
  }

  void at(float[] zeta, float[] ofWind, float[] ofScalars, int size) {
    place(zeta, ofWind, size);
    lookUp(table, ofWind, ofScalars, size);
  }

  private static void place(float[] zeta, float[] into, int size) {
    for (int i = 0; i < size; i++) {
      float magnitude = Math.abs(zeta[i]) + 1e-20f;
      into[i] =
          NEUTRAL
              + PER_UNIT
                  * zeta[i]
                  / magnitude
                  * FloatMath.sqrt(FloatMath.sqrt(Math.min(LIMIT, magnitude)));
    }
  }

  private static void lookUp(float[] table, float[] ofWind, float[] ofScalars, int size) {
    for (int i = 0; i < size; i++) {
      int below = (int) ofWind[i];
      float part = ofWind[i] - below;
      ofWind[i] = table[2 * below] + part * (table[2 * below + 2] - table[2 * below]);
      ofScalars[i] = table[2 * below + 1] + part * (table[2 * below + 3] - table[2 * below + 1]);
    }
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
