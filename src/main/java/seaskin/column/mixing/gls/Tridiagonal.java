package seaskin.column.mixing.gls;

/**
 * One backward-Euler step of diffusion for a batch of columns, by elimination from the top.
 *
 * <pre>
 * (d[k] + c[k] + c[k+1]) x'[k] - c[k] x'[k-1] - c[k+1] x'[k+1] = w[k] x[k]
 * </pre>
 *
 * <p>w is a node's thickness; d is that plus any implicit loss; c[k] is the step times the
 * conductance to the node above. Rows run from {@code first} to before {@code end}. A row of x just
 * outside them, if there is one, is a fixed boundary value.
 */
final class Tridiagonal {
  /** c: the caller fills it before {@link #factor}. A row left at zero is a closed boundary. */
  final double[][] coupling;

  private final double[][] inverse;
  private final double[][] gain;
  private final double[] zeros;
  private final int first;
  private final int end;

  Tridiagonal(int first, int end, int capacity) {
    this.first = first;
    this.end = end;
    coupling = new double[end + 1][capacity];
    inverse = new double[end][capacity];
    gain = new double[end][capacity];
    zeros = new double[capacity];
  }

  /** Eliminates, after which any number of fields can be solved. */
  void factor(double[][] diagonal, int size) {
    for (int k = first; k < end; k++) {
      eliminate(
          diagonal[k],
          coupling[k],
          coupling[k + 1],
          k == first ? zeros : gain[k - 1],
          inverse[k],
          gain[k],
          size);
    }
  }

  private static void eliminate(
      double[] diagonal,
      double[] above,
      double[] below,
      double[] gainAbove,
      double[] inverse,
      double[] gain,
      int size) {
    for (int i = 0; i < size; i++) {
      double pivot = 1 / (diagonal[i] + above[i] * (1 - gainAbove[i]) + below[i]);
      inverse[i] = pivot;
      gain[i] = below[i] * pivot;
    }
  }

  /** Replaces x by x'. */
  void solve(double[][] weight, double[][] x, int size) {
    for (int k = first; k < end; k++) {
      down(x[k], weight[k], coupling[k], k > 0 ? x[k - 1] : zeros, inverse[k], size);
    }
    for (int k = Math.min(end, x.length - 1) - 1; k >= first; k--) {
      up(x[k], gain[k], x[k + 1], size);
    }
  }

  private static void down(
      double[] x, double[] weight, double[] coupling, double[] above, double[] inverse, int size) {
    for (int i = 0; i < size; i++) {
      x[i] = (weight[i] * x[i] + coupling[i] * above[i]) * inverse[i];
    }
  }

  private static void up(double[] x, double[] gain, double[] below, int size) {
    for (int i = 0; i < size; i++) {
      x[i] += gain[i] * below[i];
    }
  }
}
