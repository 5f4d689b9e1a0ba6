package seaskin.column.mixing;

import seaskin.scheme.Forcing;
import seaskin.scheme.Input;

/**
 * The least coefficients of NEMO's closures, m2/s.
 *
 * @param growsWithDepth whether the diffusivity grows by 3e-4 of itself a metre (Kraus 1990)
 * @param weakAtEquator whether the diffusivity falls to a tenth between 15 and 5 degrees
 */
public record BackgroundMixing(
    double viscosity, double diffusivity, boolean growsWithDepth, boolean weakAtEquator) {
  /** Raises coefficients on the inner faces to the background. */
  public void raise(
      double[][] viscosities, double[][] diffusivities, MixingGrid layers, Forcing forcing) {
    double[] latitude = forcing.get(Input.LATITUDE);
    int size = forcing.size();
    for (int face = 1; face < layers.cells(); face++) {
      raise(viscosities[face], viscosity, size);
      double least = diffusivity * (growsWithDepth ? 1 + 3e-4 * layers.faces()[face] : 1);
      raise(diffusivities[face], weakAtEquator ? 0 : least, size);
      for (int i = 0; weakAtEquator && i < size; i++) {
        double share = 0.1 + 0.09 * Math.max(0, Math.min(10, Math.abs(latitude[i]) - 5));
        diffusivities[face][i] = Math.max(diffusivities[face][i], share * least);
      }
    }
  }

  private static void raise(double[] values, double least, int size) {
    for (int i = 0; i < size; i++) {
      values[i] = Math.max(values[i], least);
    }
  }
}
