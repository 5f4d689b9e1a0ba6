package seaskin.column.mixing;

import java.util.List;
import seaskin.scheme.Field;

/**
 * What NEMO's TKE and GLS closures keep on the faces. They keep their own coefficients, since what
 * convection and waves add to the water's must not feed the energy.
 */
public class TurbulenceState {
  /** m2/s2. */
  public final double[][] energy;

  /** What sets the dissipation: a length in m for GLS, a rate in 1/s for TKE. */
  public final double[][] scale;

  /** m2/s. */
  public final double[][] viscosity;

  public final double[][] diffusivity;

  public TurbulenceState(MixingGrid layers) {
    int faces = layers.cells() + 1;
    energy = new double[faces][];
    scale = new double[faces][];
    viscosity = new double[faces][];
    diffusivity = new double[faces][];
  }

  public static List<Field> fields(MixingGrid layers, Field scale) {
    return List.of(
        layers.onFaces(
            "tke",
            "m2 s-2",
            "turbulent kinetic energy",
            "specific_turbulent_kinetic_energy_of_sea_water"),
        scale,
        layers.onFaces("avm_k", "m2 s-1", "viscosity of the closure alone", ""),
        layers.onFaces("avt_k", "m2 s-1", "diffusivity of the closure alone", ""));
  }

  /** Takes up the rows of {@link #fields}. */
  public final void bind(double[][] own) {
    int faces = energy.length;
    System.arraycopy(own, 0, energy, 0, faces);
    System.arraycopy(own, faces, scale, 0, faces);
    System.arraycopy(own, 2 * faces, viscosity, 0, faces);
    System.arraycopy(own, 3 * faces, diffusivity, 0, faces);
  }
}
