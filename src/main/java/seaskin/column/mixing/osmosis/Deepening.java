package seaskin.column.mixing.osmosis;

import seaskin.column.mixing.MixingGrid;
import seaskin.column.mixing.WaterBatch;

/**
 * Moves the layer's base.
 *
 * <pre>
 * convective:  dh/dt = -Be / max(jump b, V^2 / h),   with Be the buoyancy flux of entrainment
 * stable:      G = (0.06 + 0.26 lambda) nu^3 / h + B
 *              dh/dt = 2 G / max(jump b, nu^2 / h),   or if G is negative, max(G h / nu^2, -h / 5400 s)
 * </pre>
 */
final class Deepening {
  private static final double TINY = OsmosisClosure.TINY;

  /** How fast the boundary layer deepens, dh/dt, m/s. */
  double rate;

  /** Whether a convective layer lies on a pycnocline. */
  boolean capped;

  /** The buoyancy flux there, Bp. */
  double pycnoclineFlux;

  private final OsmosisClosure closure;
  private final SurfaceScales scales;
  private final LayerMeans layer;
  private double entrainment;
  private int base;

  Deepening(OsmosisClosure closure, SurfaceScales scales, LayerMeans layer) {
    this.closure = closure;
    this.scales = scales;
    this.layer = layer;
  }

  /** Gives the new depth, and leaves the layer's means at its base. */
  double move(WaterBatch water, double depth, double seconds, int point) {
    double[] faces = water.layers.faces();
    int deepest = water.bottomCell[point] - 2;
    int old = faceUnder(water.layers, depth, deepest);
    layer.measure(water, old, point);
    capped = scales.isConvective() && layer.buoyancyJump >= closure.leastJump();
    rate = scales.isConvective() ? convectiveRate(water, depth, point) : stableRate(depth);
    double moved =
        Math.min(depth + (rate - water.upwelling.at(old, point)) * seconds, faces[deepest]);
    base = faceUnder(water.layers, moved, deepest);
    if (base > old + 1) {
      moved = feelDown(water, depth, seconds, point);
    }
    layer.measure(water, Math.min(base, deepest), point);
    capped &= layer.buoyancyJump >= closure.leastJump() && rate >= 0 && base < deepest;
    // A layer that shoals must be able to leave the floor by less than a cell in a step.
    moved =
        base >= deepest && rate >= 0
            ? faces[deepest]
            : Math.max(moved, faces[OsmosisClosure.SHALLOWEST_BASE]);
    scales.driftDepth = Math.min(scales.driftDepth, moved / 3);
    return moved;
  }

  private static int faceUnder(MixingGrid layers, double depth, int deepest) {
    int face = OsmosisClosure.SHALLOWEST_BASE;
    while (face < deepest && layers.centres()[face] <= depth) {
      face++;
    }
    return face;
  }

  /**
   * Be = -0.4 F(wc) B - (0.15 F(u*) (1 - r exp(-1.5 La)) u*^3 + 0.04 r F(wL) wL^3) / Hm - 0.15 P,
   * where F is what rotation leaves of a source.
   */
  private double convectiveRate(WaterBatch water, double depth, int point) {
    double production = capped ? shearProduction(water, point) : 0;
    double reach = scales.driftDepth / depth;
    double waves = 1 - Math.exp(-25 * reach * (1 + 4 * reach));
    double friction = scales.friction;
    entrainment =
        -0.4 * despiteRotation(Math.cbrt(scales.convection)) * scales.buoyancyFlux
            - (0.15
                        * despiteRotation(friction)
                        * (1 - waves * Math.exp(-1.5 * scales.langmuirNumber))
                        * friction
                        * friction
                        * friction
                    + 0.04 * waves * despiteRotation(Math.cbrt(scales.langmuir)) * scales.langmuir)
                / layer.mixedDepth
            - 0.15 * production;
    pycnoclineFlux =
        entrainment + 2 * scales.buoyancyFlux * (layer.depth - layer.mixedDepth) / layer.depth;
    double extra =
        closure.fasterDeepening()
            ? 0.19 / 3 * (scales.buoyancy(scales.heatFlux, scales.saltFlux) - pycnoclineFlux)
            : 0;
    double turbulence =
        production > 0 ? scales.allTurbulence() : scales.langmuir + scales.convection / 2;
    return (extra - entrainment)
        / (Math.max(layer.buoyancyJump, square(turbulence) / depth) + TINY);
  }

  /** P, from the jumps to the second cell under the base. */
  private double shearProduction(WaterBatch water, int point) {
    layer.jumpTo(water, layer.base + 1, point);
    double along = Math.max(layer.alongJump, 1e-5);
    double across = Math.max(scales.coriolis >= 0 ? -layer.acrossJump : layer.acrossJump, 1e-5);
    double richardson = layer.depth * layer.buoyancyJump / (along * along + across * across);
    double production =
        0.4
            / layer.depth
            * Math.exp(
                -4 * Math.abs(scales.coriolis) * layer.depth / scales.friction
                    - Math.max(richardson - 1, 0) / 4)
            * (Math.max(scales.friction * scales.friction * layer.alongJump, 0)
                + 6.5
                    * Math.max(
                        -scales.coriolis * scales.drift * scales.driftDepth * layer.acrossJump, 0));
    layer.jumpTo(water, layer.base, point);
    return production > 1e-10 ? production : 0;
  }

  private double despiteRotation(double speed) {
    return Math.tanh(Math.pow(speed / (Math.abs(scales.coriolis) * layer.depth + TINY), 0.69));
  }

  private double stableRate(double depth) {
    double gain = (0.06 + 0.26 * scales.stability) * scales.stirring / depth + scales.buoyancyFlux;
    double energy = square(scales.stirring) + TINY;
    return gain < 0
        ? Math.max(gain * depth / energy, -depth / 5400)
        : 2 * gain / Math.max(layer.buoyancyJump, energy / depth);
  }

  /** A layer that would cross several cells in one step meets each one's jump in turn. */
  private double feelDown(WaterBatch water, double depth, double seconds, int point) {
    int parts = base - layer.base;
    double floor = water.layers.faces()[water.bottomCell[point] - 2];
    double reached = depth;
    base = layer.base;
    for (int part = 0; part <= parts; part++) {
      layer.jumpTo(water, base, point);
      double speed =
          scales.isConvective()
              ? -entrainment
                  / (Math.max(
                          layer.buoyancyJump, square(scales.langmuir + scales.convection) / depth)
                      + TINY)
              : stableSpeed(reached);
      reached += Math.min(speed * seconds / parts, water.layers.spacing(base));
      if (reached >= floor) {
        reached = floor - 1e-6;
        capped = false;
      }
      base += reached >= water.layers.centres()[base] ? 1 : 0;
    }
    return reached;
  }

  /** As in NEMO, this leaves a buoyancy flux in the rate. */
  private double stableSpeed(double reached) {
    double depth = Math.max(reached, 1e-3);
    double flux = scales.buoyancyFlux;
    double friction = scales.friction;
    scales.stability = -depth * flux / (scales.stirring + TINY);
    double production =
        (0.02 * scales.langmuir
                + 0.075
                    * (1 - Math.exp(-1.5 * scales.langmuirNumber))
                    * friction
                    * friction
                    * friction)
            / depth;
    rate = flux - (flux - production) * (0.725 + 0.225 * Math.exp(-7.5 * scales.stability));
    return rate / (Math.max(layer.buoyancyJump, 2 * square(scales.stirring) / depth) + TINY);
  }

  /** The square of a speed from its cube. */
  private static double square(double cube) {
    double speed = Math.cbrt(cube);
    return speed * speed;
  }
}
