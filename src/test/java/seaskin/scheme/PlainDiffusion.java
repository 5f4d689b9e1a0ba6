package seaskin.scheme;

import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.RealMatrix;

/** Backward Euler as a full matrix, which shares nothing with the sweeps. */
public final class PlainDiffusion {
  private PlainDiffusion() {}

  /**
   * Solves (d[k] + c[k] + c[k+1]) x[k] - c[k] x[k-1] - c[k+1] x[k+1] = content[k]; c[0] is not
   * used.
   */
  public static double[] solve(double[] diagonal, double[] coupling, double[] content) {
    RealMatrix matrix = new Array2DRowRealMatrix(diagonal.length, diagonal.length);
    for (int k = 0; k < diagonal.length; k++) {
      matrix.addToEntry(k, k, diagonal[k]);
      if (k > 0) {
        matrix.addToEntry(k, k, coupling[k]);
        matrix.addToEntry(k - 1, k - 1, coupling[k]);
        matrix.setEntry(k, k - 1, -coupling[k]);
        matrix.setEntry(k - 1, k, -coupling[k]);
      }
    }
    return new LUDecomposition(matrix).getSolver().solve(new ArrayRealVector(content)).toArray();
  }
}
