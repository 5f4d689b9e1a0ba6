package seaskin.column.mixing.osmosis;

import seaskin.column.mixing.Transported;
import seaskin.column.mixing.WaterBatch;

/**
 * The fluxes that owe nothing to the local gradient. They vanish at the surface and at the base, so
 * they only move things about. With s = z / H and x = z over the drift's depth:
 *
 * <pre>
 * convective:  G_T = F_T Psi(s, x),   G_S = F_S Psi,   and none of momentum
 * stable:      G_T = 2 mean F_T Psi + Kt jump T Pi(s),   G_S = F_S Psi + Kt jump S Pi
 *              G_u and G_v have a part from the drift, and one from the jump at the base
 * </pre>
 */
final class NonLocalFluxes {
  private NonLocalFluxes() {}

  static void set(
      SurfaceScales scales, LayerMeans layer, double rate, WaterBatch water, int point) {
    double blend =
        scales.isConvective()
            ? Math.pow(1 + Math.exp(-3 * Math.log10(OsmosisClosure.TINY - scales.stability)), -1.5)
            : 0;
    for (int face = 1; face < layer.base; face++) {
      double depth = water.layers.faces()[face];
      double s = depth / layer.depth;
      double x = depth / scales.driftDepth;
      if (scales.isConvective()) {
        double shape = convectiveShape(scales, layer, blend, s, x);
        water.nonLocal(Transported.HEAT)[face][point] = scales.heatFlux * shape;
        water.nonLocal(Transported.SALT)[face][point] = scales.saltFlux * shape;
      } else {
        double shape = stableShape(rate > 0, s, x);
        double pycnocline =
            rate > 0 && layer.buoyancyJump > 0
                ? water.diffusivity[face][point] * pycnoclineShape(scales.stability, layer, depth)
                : 0;
        water.nonLocal(Transported.HEAT)[face][point] =
            2 * scales.meanHeatFlux * shape + pycnocline * layer.temperatureJump;
        water.nonLocal(Transported.SALT)[face][point] =
            scales.saltFlux * shape + pycnocline * layer.salinityJump;
        momentum(scales, layer, water, face, point);
      }
    }
  }

  /** Psi has a part each for the drift, buoyancy and turbulent transport. */
  private static double convectiveShape(
      SurfaceScales scales, LayerMeans layer, double blend, double s, double x) {
    double p = s + s * s * s / 3;
    double plumes = 0.9 * rise(5 * p) * rise(15 * (1.2 - s));
    double cells =
        2 * rise(2 * p) * rise(8 * (1.15 - s)) * (1 + scales.driftDepth / layer.mixedDepth);
    double length = cells + (plumes - cells) * blend;
    double drift = 1.35 * Math.exp(-x) * rise(2 * x) * scales.langmuir;
    double buoyancy =
        0.15
            * scales.buoyancyFlux
            * layer.mixedDepth
            * (1 + Math.exp(0.2 * scales.stability))
            * rise(5 * (1 - s))
            * length
            / (0.15 + s);
    double transport =
        0.3
            * (0.75 + 1.65 * s * s * s * s - 2.75 * Math.exp(-6 * s))
            * rise(3 * (1 - s))
            / (1 - 0.56 * Math.exp(scales.stability));
    return (drift + buoyancy) / scales.allTurbulence() + transport;
  }

  private static double stableShape(boolean deepening, double s, double x) {
    return 2.15 * Math.exp(-0.85 * x) * rise(4 * x)
        + (deepening
            ? 2.25 * (1 - s) * bell(10, 0.95 - s) - 1.218 * Math.exp(-2 * x) * rise(4 * x)
            : 0);
  }

  /** The shape Pi of a gradient through the pycnocline, 1/m. */
  private static double pycnoclineShape(double stability, LayerMeans layer, double depth) {
    double thickness = layer.depth - layer.mixedDepth;
    return stability >= 0.5
        ? bell(15, depth / layer.depth - 0.9) / layer.depth
        : bell(1.75, 0.75 + (layer.mixedDepth - depth) / thickness) / thickness;
  }

  private static void momentum(
      SurfaceScales scales, LayerMeans layer, WaterBatch water, int face, int point) {
    double s = water.layers.faces()[face] / layer.depth;
    double x = water.layers.faces()[face] / scales.driftDepth;
    double taper = 1 - bell(10, 1 - s);
    double transport =
        x <= 2 ? 2.25 - 3 * rise(1.25 * x) * rise(2 * x) : -0.50358 * rise(5 * (1 - s));
    double perJump = water.viscosity[face][point] / layer.depth;
    double along =
        taper
                * scales.friction
                * scales.friction
                * (0.15 * transport - 0.975 * Math.exp(-x / 2) * rise(4 * x))
            + 3.25 * perJump * layer.alongJump * bell(40, 1 - s);
    double across =
        0.045
                * taper
                * scales.coriolis
                * scales.drift
                * layer.depth
                * Math.sin(0.65 * Math.PI * x)
                * bell(0.25, x)
            + 2.75 * perJump * layer.acrossJump * bell(20, s - 0.85);
    water.nonLocal(Transported.EAST_CURRENT)[face][point] =
        along * scales.cos - across * scales.sin;
    water.nonLocal(Transported.NORTH_CURRENT)[face][point] =
        along * scales.sin + across * scales.cos;
  }

  private static double rise(double x) {
    return 1 - Math.exp(-x);
  }

  private static double bell(double sharpness, double x) {
    return Math.exp(-sharpness * x * x);
  }
}
