package seaskin.arithmetic;

/** Cube roots to nine digits, without the divisions that make {@link Math#cbrt} slow. */
public final class CubeRoot {
  /** Less a third of a number's bits, this gives its inverse cube root within 4 %. */
  private static final long GUESS = 0x553ef0ff289dd796L;

  private static final double LEAST = 1e-60;

  private CubeRoot() {}

  /** One over the cube root; a value below 1e-60 counts as that. */
  public static double inverse(double value) {
    double positive = Math.max(LEAST, value);
    double third = positive * (1.0 / 3);
    double root = Double.longBitsToDouble(GUESS - Double.doubleToRawLongBits(positive) / 3);
    for (int pass = 0; pass < 3; pass++) {
      root *= 4.0 / 3 - (third * root) * (root * root);
    }
    return root;
  }

  /** The cube root of a value that is not negative. */
  public static double of(double value) {
    double inverse = inverse(value);
    return value * inverse * inverse;
  }
}
