package seaskin.arithmetic;

/**
 * Functions in single precision from nothing but arithmetic and square roots. The JIT vectorises
 * loops over these, which it does not for those of {@link Math}, and their bits do not depend on
 * whether it has. It gives up on a loop that takes several roots of roots, so keep loops short.
 */
public final class FloatMath {
  private FloatMath() {}

  public static float sqrt(float x) {
    return (float) Math.sqrt(x);
  }

  /** The value, or zero if that is more. It takes a third of the instructions of Math.max. */
  public static float positive(float x) {
    return 0.5f * (x + Math.abs(x));
  }

  /** 1 for a value from 1e-15 to 1e20, and 0 for one that is not positive. */
  public static float isPositive(float x) {
    return 1 - positive(1 - 0x1p50f * positive(x));
  }

  /**
   * Rounds a value to about 1e-11, so that what fades away becomes zero. As a subnormal number it
   * would be a hundred times slower.
   */
  public static float flush(float x) {
    return (x + 1e-4f) - 1e-4f;
  }

  /** The value or a floor, to rounding. The two must not be negative. */
  public static float atLeast(float floor, float x) {
    return 0.5f * (floor + x + Math.abs(floor - x));
  }

  /** The value or a ceiling, to the rounding of the ceiling. */
  public static float atMost(float ceiling, float x) {
    return ceiling - positive(ceiling - x);
  }

  /** The logarithm: to 2e-4 within a factor of 500 of 1, and to 1 % within one of a million. */
  public static float log(float x) {
    float root = sqrt(sqrt(sqrt(x)));
    float z = (root - 1) / (root + 1);
    float square = z * z;
    return z
        * (16 + square * (16f / 3 + square * (16f / 5 + square * (16f / 7 + square * (16f / 9)))));
  }

  /** The exponential, to 1e-5 of itself from -4 to 4, and to 0.2 % from -8 to 8. */
  public static float exp(float x) {
    float y = x * (1f / 16);
    float root = 1 + y * (1 + y * (0.5f + y * (1f / 6 + y * (1f / 24 + y * (1f / 120)))));
    root *= root;
    root *= root;
    root *= root;
    return root * root;
  }

  /** (1 - exp(-x)) / x for x from 0 to 10,000, to 0.1 %. */
  public static float meanDecay(float x) {
    float series =
        1
            + x
                * (0.5f
                    + x
                        * (1f / 6
                            + x * (1f / 24 + x * (1f / 120 + x * (1f / 720 + x * (1f / 3000))))));
    return series / (1 + x * series);
  }

  /** The cube root of a value that is not negative, to 0.2 % from 0.001 to 1000. */
  public static float cbrt(float x) {
    float guess = sqrt(sqrt(x * sqrt(sqrt(x))));
    float cube = guess * guess * guess;
    return guess * (cube + 2 * x) / (2 * cube + x + 1e-30f);
  }
}
