package seaskin.column.mixing.gls;

import seaskin.column.mixing.WaterBatch;
import seaskin.seawater.Constants;

/**
 * The conditions at each point's own bottom: a log layer, e = (u* / c0)^2 and l = kappa (z + z0).
 */
final class GlsBottom {
  private final GlsClosure closure;
  private final double psiFactor;

  GlsBottom(GlsClosure closure) {
    this.closure = closure;
    psiFactor = closure.variable().factor(closure.stability());
  }

  private double energy(WaterBatch water, int point) {
    double neutral = closure.stability().neutral;
    return Math.max(closure.leastEnergy(), water.bottomFriction[point] / (neutral * neutral));
  }

  /** A log layer carries no flux of energy, so only a value needs setting. */
  void boundEnergy(GlsFields fields, FaceTransport transport, WaterBatch water, int size) {
    for (int i = 0; !closure.bottom().givesFlux() && i < size; i++) {
      transport.hold(fields.energy, water.bottomCell[i], i, energy(water, i));
    }
  }

  void boundPsi(
      double[][] psi,
      GlsFields fields,
      FaceTransport transport,
      WaterBatch water,
      double seconds,
      int size) {
    GlsVariable variable = closure.variable();
    for (int i = 0; i < size; i++) {
      int face = water.bottomCell[i];
      double height = water.bottomDepth[i] - water.layers.faces()[face];
      if (closure.bottom().givesFlux()) {
        double distance = closure.bottom().roughness() + height / 2;
        double value = psi(0.5 * (energy(water, i) + fields.energy[face][i]), distance);
        double gradient = variable.lengthExponent * value / distance;
        double viscosity = 0.5 * (fields.viscosity[face][i] + fields.viscosity[face + 1][i]);
        psi[face][i] -=
            seconds * viscosity / variable.schmidt * gradient / water.layers.spacing(face);
      } else {
        transport.hold(psi, face, i, psi(energy(water, i), closure.bottom().roughness() + height));
      }
    }
  }

  private double psi(double energy, double distance) {
    return psiFactor
        * closure.variable().energyPower(energy)
        * closure.variable().lengthPower(Constants.VON_KARMAN * distance);
  }

  /** Gives the face on the bottom itself the log layer's energy and length. */
  void setWall(GlsFields fields, WaterBatch water, int size) {
    for (int i = 0; i < size; i++) {
      int face = water.bottomCell[i] + 1;
      fields.energy[face][i] = energy(water, i);
      fields.length[face][i] = Constants.VON_KARMAN * closure.bottom().roughness();
    }
  }
}
