package seaskin.diurnal;

import seaskin.seawater.Constants;
import seaskin.seawater.FloatMath;

/** The thermal expansion of sea water as COARE has it: 2.1e-5 (T + 3.2)^0.79 with T in Celsius. */
final class Expansion {
  /** The power is taken of T + 3.2 over this, and of no less than at -2 degrees. */
  private static final float MIDDLE = 10;

  private static final float AT_MIDDLE = (float) (2.1e-5 * Math.pow(MIDDLE, 0.79));

  private Expansion() {}

  /** Gives expansions in 1/K from temperatures in K, which may be in the same array. */
  static void of(float[] kelvin, float[] into, int size) {
    for (int i = 0; i < size; i++) {
      into[i] = FloatMath.log((1.2f + FloatMath.positive(kelvin[i] - 271.15f)) * (1 / MIDDLE));
    }
    for (int i = 0; i < size; i++) {
      into[i] = AT_MIDDLE * FloatMath.exp(0.79f * into[i]);
    }
  }

  /** The same at a salinity of 35 from a parabola, which is cheaper; good to 1e-5 per kelvin. */
  static float ofOcean(float temperature) {
    float celsius = temperature - (float) Constants.ZERO_CELSIUS;
    return 5.3e-5f + celsius * (1.21e-5f - 9.2e-8f * celsius);
  }
}
