package seaskin.diurnal;

import java.util.Arrays;
import seaskin.scheme.Forcing;
import seaskin.scheme.Input;
import seaskin.seawater.Constants;
import seaskin.seawater.SolarBands;

/**
 * The warm layer of Takaya et al. (2010), stepped backward in time as NEMO steps it.
 *
 * <pre>
 * dT/dt = a - b T,   a = Q (nu + 1) / (nu D rho cp),   b = (nu + 1) kappa u* f / (D Phi(zeta))
 * zeta = D kappa g alpha Q / (rho cp u*^3),   f = max(1, La^(-2/3))
 * </pre>
 *
 * <p>Each loop is kept short and free of branches, so that the JIT vectorises it. Roots and
 * divisions set the pace, so b is kept as a fraction, and one division ends the step.
 */
final class TakayaWarmLayer {
  private static final double THERMAL_EXPANSION = 2e-4;
  private static final double LEAST_FRICTION_VELOCITY = 1e-10;

  /** NEMO counts a heat flux of zero as this, which makes a dead calm stable. */
  private static final double LEAST_HEAT = 1.1e-16;

  private final NemoScheme parameters;
  private final double absorbed;
  private final double usualLangmuirFactor;
  private final double[] heat;
  private final double[] friction;

  /** u* / Phi is the first of these over the second. */
  private final double[] stirring;

  private final double[] damping;
  private final double[] langmuirFactor;

  TakayaWarmLayer(NemoScheme parameters, int capacity) {
    this.parameters = parameters;
    absorbed = SolarBands.NEMO_DIURNAL.absorbedAbove(parameters.depth());
    heat = new double[capacity];
    friction = new double[capacity];
    stirring = new double[capacity];
    damping = new double[capacity];
    langmuirFactor = new double[capacity];
    usualLangmuirFactor = Math.max(1, Math.pow(parameters.langmuir(), -2.0 / 3));
    Arrays.fill(langmuirFactor, usualLangmuirFactor);
  }

  static double stableFactor(double zeta) {
    double below = 1 + zeta * (3 + 0.25 * zeta);
    return below / (below + zeta * (5 + 4 * zeta));
  }

  /** The warming at a depth, given as a fraction of the layer's, under the power-law profile. */
  static void profile(double fraction, double shape, double[] warming, int size, double[] into) {
    double share = 1 - Math.pow(Math.min(1, fraction), shape);
    for (int i = 0; i < size; i++) {
      into[i] = share * warming[i];
    }
  }

  void step(double[] warming, Forcing forcing, double seconds) {
    int size = forcing.size();
    double depth = parameters.depth();
    double shape = parameters.shape();
    double capacity = parameters.density() * Constants.HEAT_CAPACITY;
    absorb(forcing.get(Input.SOLAR), forcing.get(Input.NON_SOLAR), size);
    frictionVelocity(forcing.get(Input.STRESS), size);
    if (forcing.has(Input.STOKES_DRIFT)) {
      double[] drift = forcing.get(Input.STOKES_DRIFT);
      for (int i = 0; i < size; i++) {
        // La = sqrt(u* / drift)
        langmuirFactor[i] =
            Double.isNaN(drift[i])
                ? usualLangmuirFactor
                : Math.max(1, Math.cbrt(drift[i] / friction[i]));
      }
    }
    double buoyancy =
        depth * Constants.VON_KARMAN * Constants.GRAVITY * THERMAL_EXPANSION / capacity;
    unstable(buoyancy, size);
    stable(buoyancy, size);
    relax(
        warming,
        seconds * (shape + 1) / (shape * depth * capacity),
        seconds * (shape + 1) * Constants.VON_KARMAN / depth,
        size);
  }

  private void absorb(double[] solar, double[] nonSolar, int size) {
    for (int i = 0; i < size; i++) {
      heat[i] = absorbed * solar[i] + nonSolar[i] + LEAST_HEAT;
    }
  }

  private void frictionVelocity(double[] stress, int size) {
    double volume = 1 / parameters.density();
    for (int i = 0; i < size; i++) {
      friction[i] = Math.max(Math.sqrt(stress[i] * volume), LEAST_FRICTION_VELOCITY);
    }
  }

  /** u*^2 / Phi = sqrt(u*^4 (1 - 16 zeta)) under cooling, and so far u*^2 elsewhere. */
  private void unstable(double buoyancy, int size) {
    for (int i = 0; i < size; i++) {
      double u = friction[i];
      stirring[i] = Math.sqrt(u * (u * u * u + 8 * buoyancy * (Math.abs(heat[i]) - heat[i])));
    }
  }

  /** Phi = 1 + (5 zeta + 4 zeta^2) / (1 + 3 zeta + zeta^2 / 4) under heating. */
  private void stable(double buoyancy, int size) {
    for (int i = 0; i < size; i++) {
      double u = friction[i];
      double cube = u * u * u;
      double gain = 0.5 * buoyancy * (heat[i] + Math.abs(heat[i]));
      stirring[i] *= cube * cube + gain * (3 * cube + 0.25 * gain);
      damping[i] = u * (cube * cube + gain * (8 * cube + 4.25 * gain));
    }
  }

  private void relax(double[] warming, double gain, double loss, int size) {
    for (int i = 0; i < size; i++) {
      warming[i] =
          (warming[i] + gain * heat[i])
              * damping[i]
              / (damping[i] + loss * langmuirFactor[i] * stirring[i]);
    }
  }
}
