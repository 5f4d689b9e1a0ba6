package seaskin.diurnal;

import java.util.Arrays;
import seaskin.seawater.Constants;

/** The thermal expansion of sea water as COARE has it: 2.1e-5 (T + 3.2)^0.79 with T in Celsius. */
final class Expansion {
  private static final double COLDEST = -2;
  private static final int PER_KELVIN = 8;
  private static final int LAST = 50 * PER_KELVIN;

  /** A table, because the power would cost as much as the rest of the cool skin. */
  private static final double[] TABLE = new double[LAST + 2];

  static {
    Arrays.setAll(TABLE, i -> 2.1e-5 * Math.pow(COLDEST + (double) i / PER_KELVIN + 3.2, 0.79));
  }

  private Expansion() {}

  /** In 1/K, at a temperature in K; constant beyond -2 and 48 degrees Celsius. */
  static double at(double temperature) {
    double place = (temperature - (Constants.ZERO_CELSIUS + COLDEST)) * PER_KELVIN;
    int below = (int) place;
    return place < 0
        ? TABLE[0]
        : below >= LAST
            ? TABLE[LAST]
            : TABLE[below] + (place - below) * (TABLE[below + 1] - TABLE[below]);
  }

  /** The same at a salinity of 35 from a parabola, which vectorises; good to 1e-5 per kelvin. */
  static double ofOcean(double temperature) {
    double celsius = temperature - Constants.ZERO_CELSIUS;
    return 5.3e-5 + celsius * (1.21e-5 - 9.2e-8 * celsius);
  }
}
