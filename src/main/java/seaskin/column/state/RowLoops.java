package seaskin.column.state;

/** Loops over the points of a batch that several parts of the column need. */
public final class RowLoops {
  private RowLoops() {}

  public static void add(double[] values, double factor, double[] other, int size) {
    for (int i = 0; i < size; i++) {
      values[i] += factor * other[i];
    }
  }

  /** Puts so much of a flux into a node of some thickness. */
  public static void deposit(
      double[] values, double factor, double[] flux, double[] thickness, int size) {
    for (int i = 0; i < size; i++) {
      values[i] += factor * flux[i] / thickness[i];
    }
  }
}
