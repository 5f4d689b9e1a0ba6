package seaskin.column.mixing.gls;

import seaskin.column.mixing.MixingGrid;
import seaskin.column.mixing.WaterBatch;
import seaskin.quantity.Quantity;
import seaskin.scheme.Forcing;
import seaskin.seawater.Constants;

/**
 * The conditions at the top: a log layer with a wave layer laid over it. The base of an ice shelf
 * is a plain wall.
 */
final class GlsSurface {
  private final GlsClosure closure;
  private final GlsWaveLayer waves;
  private final MixingGrid layers;
  private final double psiFactor;

  /** Where the condition holds, m: a flux in the middle of the first cell, a value at its base. */
  private final double depth;

  /** The log layer's energy, m2/s2. */
  private final double[] wallEnergy;

  /** z + z0 at that depth, m. */
  private final double[] distance;

  private final double[] slope;

  /** The waves' excess of e^(3/2) at the surface. */
  private final double[] excess;

  /** The distance from the surface in roughness lengths, 1 + z / z0. */
  private final double[] remoteness;

  /** The length at the surface itself, m. */
  private final double[] surfaceLength;

  GlsSurface(GlsClosure closure, GlsWaveLayer waves, MixingGrid layers, int capacity) {
    this.closure = closure;
    this.waves = waves;
    this.layers = layers;
    psiFactor = closure.variable().factor(closure.stability());
    double base = layers.faces()[1];
    // A node in the surface film is far from the middle of its cell.
    double middle = layers.hasFilm() ? base / 2 : layers.centres()[0];
    depth = closure.top().givesFlux() ? middle : base;
    wallEnergy = new double[capacity];
    distance = new double[capacity];
    slope = new double[capacity];
    excess = new double[capacity];
    remoteness = new double[capacity];
    surfaceLength = new double[capacity];
  }

  /** Finds this step's roughness and wave layer. */
  void measure(WaterBatch water, Forcing forcing) {
    GlsRoughness law = closure.roughness();
    double neutral = closure.stability().neutral;
    for (int i = 0; i < forcing.size(); i++) {
      boolean shelf = water.topFriction[i] > 0;
      double friction = shelf ? water.topFriction[i] : water.surfaceFriction[i];
      double sheltered = shelf ? 1 : law.sheltered(water.ice[i]);
      double height = law.needsWaves() ? forcing.get(Quantity.WAVE_HEIGHT)[i] : 0;
      double roughness =
          shelf ? closure.top().roughness() : law.length(friction, height, sheltered, water, i);
      wallEnergy[i] = friction / (neutral * neutral);
      distance[i] = roughness + depth;
      remoteness[i] = distance[i] / roughness;
      slope[i] = shelf ? Constants.VON_KARMAN : waves.slopeAt(depth / roughness);
      excess[i] = (1 - sheltered) * waves.excess();
      surfaceLength[i] = roughness * (shelf ? Constants.VON_KARMAN : waves.slope());
    }
  }

  void boundEnergy(GlsFields fields, FaceTransport transport, double seconds, int size) {
    double fluxPerExcess =
        closure.stability().dissipationFactor()
            / (-1.5 * waves.decay() * waves.slope() * waves.slope());
    for (int i = 0; i < size; i++) {
      fields.energy[0][i] = energy(excess[i], i);
      double left = excess[i] * Math.pow(remoteness[i], 1.5 * waves.decay());
      if (closure.top().givesFlux()) {
        // At the surface this is Craig and Banner's constant times u*^3.
        double flux = fluxPerExcess * left * slope[i] * wallEnergy[i] * Math.sqrt(wallEnergy[i]);
        fields.energy[1][i] += seconds * flux / layers.spacing(1);
      } else {
        transport.hold(fields.energy, 1, i, energy(left, i));
      }
    }
  }

  private double energy(double waveExcess, int point) {
    double root = Math.cbrt(1 + waveExcess);
    return Math.max(closure.leastEnergy(), wallEnergy[point] * root * root);
  }

  void boundPsi(
      double[][] psi, GlsFields fields, FaceTransport transport, double seconds, int size) {
    GlsVariable variable = closure.variable();
    double m = variable.energyExponent;
    double n = variable.lengthExponent;
    for (int i = 0; i < size; i++) {
      fields.length[0][i] = surfaceLength[i];
      double perEnergy = psiFactor * variable.lengthPower(slope[i] * distance[i]);
      if (closure.top().givesFlux()) {
        // NEMO lets the excess fall with the exponent m here, and with 3/2 for the energy.
        double left = excess[i] * Math.pow(remoteness[i], m * waves.decay());
        double root = Math.cbrt(1 + left);
        double value = perEnergy * variable.energyPower(wallEnergy[i] * root * root);
        double gradient = value / distance[i] * (n + m * waves.decay() * left / (1 + left));
        double viscosity = 0.5 * (fields.viscosity[0][i] + fields.viscosity[1][i]);
        psi[1][i] -= seconds * viscosity / variable.schmidt * gradient / transport.weight[1][i];
      } else {
        transport.hold(psi, 1, i, perEnergy * variable.energyPower(fields.energy[1][i]));
      }
    }
  }
}
