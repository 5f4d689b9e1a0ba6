package seaskin.column.mixing.gls;

import java.util.Arrays;
import seaskin.column.mixing.MixingGrid;
import seaskin.column.mixing.WaterBatch;
import seaskin.seawater.Constants;

/**
 * Steps psi = c0^p e^m l^n, once the energy has been stepped, and takes the new length from it.
 *
 * <pre>
 * dpsi/dt = psi / e (C1 P + C3 B - C2 F eps) + 1 / sigma d/dz (Km dpsi/dz)
 * </pre>
 */
final class GlsLengthEquation {
  /** Mellor and Yamada's E2, in the wall function F of k-kl. */
  private static final double WALL = 1.33;

  private final GlsClosure closure;
  private final GlsVariable variable;
  private final GlsSurface surface;
  private final GlsBottom bottom;
  private final FaceTransport transport;
  private final double psiFactor;
  private final double waveSchmidt;
  private final double[][] psi;
  private final double[] wall;
  private final double[] production;
  private final double[] buoyancy;
  private final double[] dissipation;

  GlsLengthEquation(
      GlsClosure closure,
      GlsWaveLayer waves,
      GlsSurface surface,
      GlsBottom bottom,
      MixingGrid layers,
      int capacity) {
    this.closure = closure;
    this.surface = surface;
    this.bottom = bottom;
    variable = closure.variable();
    transport = new FaceTransport(layers, capacity);
    psiFactor = variable.factor(closure.stability());
    waveSchmidt = waves.schmidt();
    psi = new double[layers.cells()][capacity];
    wall = new double[capacity];
    Arrays.fill(wall, 1);
    production = new double[capacity];
    buoyancy = new double[capacity];
    dissipation = new double[capacity];
  }

  void step(GlsFields fields, WaterBatch water, double seconds, int size) {
    int cells = water.layers.cells();
    for (int face = 1; face < cells; face++) {
      if (variable == GlsVariable.K_KL) {
        feelWalls(fields.length[face], water, face, size);
      }
      if (closure.variableSchmidt()) {
        blendSchmidt(fields, face, water.layers.spacing(face), size);
      }
      weighRates(fields, face, size);
      transport.force(face, psi[face], production, buoyancy, dissipation, seconds, size);
    }
    transport.couple(fields.viscosity, water, seconds / variable.schmidt, size);
    surface.boundPsi(psi, fields, transport, seconds, size);
    bottom.boundPsi(psi, fields, transport, water, seconds, size);
    transport.solve(psi, size);
    for (int face = 1; face < cells; face++) {
      takeLength(psi[face], fields.energy[face], fields.length[face], size);
      limit(fields.length[face], fields.energy[face], fields.stratification[face], size);
    }
  }

  private void feelWalls(double[] length, WaterBatch water, int face, int size) {
    double depth = water.layers.faces()[face];
    for (int i = 0; i < size; i++) {
      // The floor only keeps dry faces finite.
      double height = Math.max(water.bottomDepth[i] - depth, 1e-9);
      double ratio = length[i] * (1 / depth + 1 / height) / Constants.VON_KARMAN;
      wall[i] = 1 + WALL * ratio * ratio;
    }
  }

  /** From the wave layer's number with no production to the usual one in balance (Burchard). */
  private void blendSchmidt(GlsFields fields, int face, double spacing, int size) {
    double[] shear = fields.production[face];
    double[] lift = fields.buoyancy[face];
    double[] loss = fields.dissipation[face];
    double[] weight = transport.weight[face];
    double ratio = waveSchmidt / variable.schmidt;
    for (int i = 0; i < size; i++) {
      double balance = Math.min(1, FaceTransport.gain(shear[i], lift[i]) / loss[i]);
      weight[i] = spacing * (balance + (1 - balance) * ratio / wall[i]);
    }
  }

  private void weighRates(GlsFields fields, int face, int size) {
    double[] energy = fields.energyBefore[face];
    double[] length = fields.length[face];
    double[] shear = fields.production[face];
    double[] lift = fields.buoyancy[face];
    double[] loss = fields.dissipation[face];
    double[] value = psi[face];
    double stable = variable.stableBuoyancyWeight(closure.stability());
    for (int i = 0; i < size; i++) {
      value[i] = psiFactor * variable.energyPower(energy[i]) * variable.lengthPower(length[i]);
      double perEnergy = value[i] / energy[i];
      production[i] = perEnergy * variable.shearWeight * shear[i];
      buoyancy[i] = perEnergy * (Math.max(lift[i], 0) + stable * Math.min(lift[i], 0));
      dissipation[i] = perEnergy * variable.dissipationWeight * wall[i] * loss[i];
    }
  }

  private void takeLength(double[] value, double[] energy, double[] length, int size) {
    // Only k-kl loses psi through the boundaries, which can empty a face; NEMO's floor is this.
    double least = variable == GlsVariable.K_KL ? closure.leastDissipation() : 0;
    for (int i = 0; i < size; i++) {
      length[i] =
          variable.lengthOf(
              Math.max(value[i], least) / (psiFactor * variable.energyPower(energy[i])));
    }
  }

  /** By the least dissipation, and by Galperin's limit in stable water. */
  private void limit(double[] length, double[] energy, double[] stratification, int size) {
    double perDissipation = closure.stability().dissipationFactor() / closure.leastDissipation();
    double galperin = closure.lengthLimit() * Math.sqrt(2);
    for (int i = 0; i < size; i++) {
      double stable = galperin / Math.sqrt(Math.max(stratification[i], 1e-16));
      length[i] =
          Math.min(length[i], Math.sqrt(energy[i]) * Math.min(perDissipation * energy[i], stable));
    }
  }
}
