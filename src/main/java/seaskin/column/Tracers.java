package seaskin.column;

import seaskin.column.mixing.WaterBatch;
import seaskin.column.state.Column;
import seaskin.column.state.RowLoops;
import seaskin.column.state.SkinNode;
import seaskin.column.state.SurfaceExchange;
import seaskin.scheme.Forcing;
import seaskin.seawater.Constants;
import seaskin.seawater.SolarBands;

/** Steps heat and salt, and measures the stratification that they make. */
final class Tracers {
  /** Less of the sunlight than this is absorbed where it has got to. */
  private static final double DARK = 1e-7;

  /** One step of rain dilutes the surface layer by no more than this part. */
  private static final double GREATEST_DILUTION = 0.5;

  private final Column column;
  private final SkinNode skin;
  private final double[] lightAtTop;
  private final double[] upper;

  Tracers(Column column, SkinNode skin, SolarBands light, int capacity) {
    this.column = column;
    this.skin = skin;
    upper = new double[capacity];
    lightAtTop = new double[column.levels.count() + 1];
    for (int node = 0; node < column.levels.count(); node++) {
      double remaining = light.remainingAt(column.levels.top(node)) / light.remainingAt(0);
      lightAtTop[node] = remaining < DARK ? 0 : remaining;
    }
  }

  /** Compares the densities on both sides of each face at that face's pressure. */
  void stratify() {
    WaterBatch water = column.water;
    for (int face = 1; face < water.layers.cells(); face++) {
      double depth = water.layers.faces()[face];
      double[] stratification = water.stratification[face];
      water.equationOfState.density(
          water.temperature[face - 1], water.salinity[face - 1], depth, upper, column.size);
      water.equationOfState.density(
          water.temperature[face], water.salinity[face], depth, stratification, column.size);
      difference(
          stratification,
          upper,
          water.wet[face],
          Constants.GRAVITY / Constants.DENSITY / water.layers.spacing(face),
          column.size);
      int link = face + column.levels.film();
      for (int i = 0; link < skin.molecularLinks && i < column.size; i++) {
        stratification[i] *=
            skin.turbulentShare(link, water.diffusivity, SkinNode.MOLECULAR_DIFFUSIVITY, i);
      }
    }
  }

  private static void difference(
      double[] lower, double[] upper, double[] wet, double scale, int size) {
    for (int i = 0; i < size; i++) {
      lower[i] = scale * wet[i] * (lower[i] - upper[i]);
    }
  }

  /** Fresh water acts as a flux of salt: minus its own flux times the surface layer's salinity. */
  void freshen(Forcing forcing, double seconds) {
    for (int i = 0; i < column.size; i++) {
      double gained = SurfaceExchange.freshWaterGain(forcing, i) * seconds / Constants.DENSITY;
      if (gained != 0) {
        double metres =
            Math.min(gained, GREATEST_DILUTION * column.thicknessAbove(column.surfaceNodes, i));
        column.spread(
            column.salinity,
            -metres * column.surfaceMean(column.salinity, i),
            column.surfaceNodes,
            i);
      }
    }
  }

  /** Leaves the diffusion prepared for heat. */
  void step(Diffusion diffusion, SurfaceExchange surface, double seconds) {
    double scale = seconds / SkinNode.HEAT_PER_VOLUME;
    RowLoops.deposit(
        column.temperature[0], scale, surface.nonSolar, column.thickness[0], column.size);
    for (int node = 0; lightAtTop[node] > 0; node++) {
      absorb(node, surface.solar, scale * lightAtTop[node], scale * lightAtTop[node + 1]);
    }
    diffusion.prepare(column.water.saltDiffusivity, SkinNode.MOLECULAR_DIFFUSIVITY, seconds);
    diffusion.solve(column.salinity);
    if (column.separatesSalt()) {
      diffusion.prepare(column.water.diffusivity, SkinNode.MOLECULAR_DIFFUSIVITY, seconds);
    }
    diffusion.solve(column.temperature);
  }

  /** The last wet node keeps the light that reaches the bottom. */
  private void absorb(int node, double[] solar, double entering, double leaving) {
    double[] temperature = column.temperature[node];
    double[] thickness = column.thickness[node];
    double[] wet = column.wet[node];
    double[] wetBelow = column.wet[node + 1];
    int size = column.size;
    for (int i = 0; i < size; i++) {
      temperature[i] += solar[i] * (entering * wet[i] - leaving * wetBelow[i]) / thickness[i];
    }
  }
}
