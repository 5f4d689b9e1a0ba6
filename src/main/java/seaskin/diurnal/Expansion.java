package seaskin.diurnal;

import seaskin.seawater.Constants;
import seaskin.seawater.FloatMath;

/** The thermal expansion of sea water as COARE has it: 2.1e-5 (T + 3.2)^0.79 with T in Celsius. */
final class Expansion {
  /** The power is taken of T + 3.2 over this, and of no less than at -2 degrees. */
  private static final float MIDDLE = 10;

  private static final float AT_MIDDLE = (float) (2.1e-5 * Math.pow(MIDDLE, 0.79));

  private Expansion() {}

  /** Turns temperatures in K into expansions in 1/K. */
  static void replace(float[] values, int size) {
    for (int i = 0; i < size; i++) {
      values[i] = FloatMath.log((1.2f + FloatMath.positive(values[i] - 271.15f)) * (1 / MIDDLE));
    }
    for (int i = 0; i < size; i++) {
      values[i] = AT_MIDDLE * FloatMath.exp(0.79f * values[i]);
    }
  }

  /** The same at a salinity of 35 from a parabola, which is cheaper; good to 1e-5 per kelvin. */
  static double ofOcean(double temperature) {
    double celsius = temperature - Constants.ZERO_CELSIUS;
    return 5.3e-5 + celsius * (1.21e-5 - 9.2e-8 * celsius);
  }
}
