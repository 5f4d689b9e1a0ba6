package seaskin.arithmetic;

/** Loops over the points of a batch that several parts of the column need. */
public final class RowLoops {
  private RowLoops() {}

  public static void add(double[] values, double factor, double[] other, int size) {
    for (int i = 0; i < size; i++) {
      values[i] += factor * other[i];
    }
  }
}
