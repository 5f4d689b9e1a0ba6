package seaskin.cf;

/** The numbers that loggers write for no value, and that their files seldom declare. */
public final class NoValue {
  private static final double[] MARKS = {
    99, 99.9, 99.99, 99.999, 999, 999.9, 999.99, 999.999, 8888, 9999, 9999.9, 9999.99, 99_999,
    999_999, 32_767, 32_768
  };

  private NoValue() {}

  /** Whether a stored value looks like one. It is one only if it cannot be a measurement. */
  public static boolean isMark(double value) {
    double size = Math.abs(value);
    for (int i = 0; size > 98 && i < MARKS.length; i++) {
      if (Math.abs(size - MARKS[i]) < 1e-6 * size) {
        return true;
      }
    }
    return size >= 1e10;
  }
}
