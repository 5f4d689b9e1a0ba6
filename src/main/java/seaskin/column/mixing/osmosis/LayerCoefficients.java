package seaskin.column.mixing.osmosis;

import seaskin.column.mixing.WaterBatch;

/**
 * The diffusivity and viscosity in the layer, with s = z / H.
 *
 * <pre>
 * convective, A = Hm Q^(1/3):  Kt = s (1 - 0.75 s^2) (0.72 A (1 - s) + 1.2 Kp s)
 *                              Km = s (1 - 0.5 s^2) (0.36 A (1 - s) + 0.6 Kp s)
 * stable, A = nu H max(exp(-(lambda / 0.6)^2), 0.2):
 *                              Kt = 0.75 A s (1 - s)^1.5,   Km = 0.375 A s (1 - s) (1 - s^2)
 * </pre>
 */
final class LayerCoefficients {
  private LayerCoefficients() {}

  static void set(
      SurfaceScales scales, LayerMeans layer, Deepening deepening, WaterBatch water, int point) {
    double spacing = water.layers.spacing(layer.base);
    boolean convective = scales.isConvective();
    double scale =
        convective
            ? layer.mixedDepth * Math.cbrt(scales.allTurbulence())
            : Math.cbrt(scales.stirring)
                * layer.depth
                * Math.max(Math.exp(-scales.stability * scales.stability / 0.36), 0.2);
    // Kp is mostly negative, as it is in NEMO, which leaves the base at the background.
    double pycnocline =
        deepening.capped
            ? deepening.pycnoclineFlux * spacing / (layer.buoyancyJump + OsmosisClosure.TINY)
            : 0;
    for (int face = 1; face <= layer.base; face++) {
      double s = water.layers.faces()[face] / layer.depth;
      double shape = 0.72 * scale * (1 - s) + 1.2 * pycnocline * s;
      water.diffusivity[face][point] =
          (float)
              (convective
                  ? s * (1 - 0.75 * s * s) * shape
                  : 0.75 * scale * s * (1 - s) * Math.sqrt(1 - s));
      water.viscosity[face][point] =
          (float)
              (convective
                  ? s * (1 - 0.5 * s * s) * shape / 2
                  : 0.375 * scale * s * (1 - s) * (1 - s * s));
    }
    if (!convective && deepening.rate > 0) {
      water.diffusivity[layer.base][point] = (float) (Math.max(deepening.rate, 1e-6) * spacing);
      water.viscosity[layer.base][point] = water.diffusivity[layer.base][point];
    }
  }
}
