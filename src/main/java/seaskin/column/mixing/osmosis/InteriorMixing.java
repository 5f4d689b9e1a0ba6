package seaskin.column.mixing.osmosis;

import seaskin.column.mixing.WaterBatch;

/**
 * Mixing under the layer. As in NEMO, Ri is N^2 over half the squared shear.
 *
 * <pre>
 * Kt = Km = K0 (1 - min(Ri / Ri0, 1)^2)^3,   and Kt at least Kc in unstable water
 * </pre>
 *
 * @param greatest K0, m2/s; 0 for no mixing by shear
 * @param limit Ri0
 * @param convective Kc, m2/s; 0 for none
 */
public record InteriorMixing(double greatest, double limit, double convective) {
  /** Sets all inner faces; the layer then takes its own. */
  void set(WaterBatch water, int size) {
    for (int face = 1; face < water.layers.cells(); face++) {
      double spacing = water.layers.spacing(face);
      for (int i = 0; i < size; i++) {
        double east = water.east[face - 1][i] - water.east[face][i];
        double north = water.north[face - 1][i] - water.north[face][i];
        double stratification = water.stratification[face][i];
        double share =
            Math.min(
                1,
                Math.max(stratification, 0)
                    / Math.max(
                        (east * east + north * north) / (2 * spacing * spacing),
                        OsmosisClosure.TINY)
                    / limit);
        double left = 1 - share * share;
        water.viscosity[face][i] = (float) (greatest * left * left * left);
        water.diffusivity[face][i] =
            Math.max(water.viscosity[face][i], stratification <= -1e-12 ? (float) convective : 0);
      }
    }
  }
}
