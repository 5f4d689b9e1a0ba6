package seaskin.diurnal;

import java.util.Arrays;
import seaskin.quantity.Quantity;
import seaskin.scheme.BatchState;
import seaskin.scheme.Forcing;
import seaskin.seawater.Constants;
import seaskin.seawater.SolarBands;

/**
 * The warm layer of Takaya et al. (2010, J. Geophys. Res.), as the DIU chapter of NEMO's manual
 * gives it, and stepped backward in time as NEMO steps it.
 *
 * <pre>
 * dT/dt = Q (nu + 1) / (nu D rho cp) - (nu + 1) kappa u* f dT / (D Phi(zeta))
 * L = rho cp u*^3 / (kappa g alpha Q),   zeta = D / L,   f = max(1, La^(-2/3))
 * Phi = 1 + (5 zeta + 4 zeta^2) / (1 + 3 zeta + zeta^2 / 4)   for zeta &gt;= 0
 * Phi = (1 - 16 zeta)^(-1/2)                                  for zeta &lt; 0
 * </pre>
 *
 * <p>Phi is the paper's equation 5, by the numbers that AeroBulk cites. {@code PlainNemo} in the
 * tests has all this in one piece. Two tricks make it fast here:
 *
 * <ul>
 *   <li>No branch, so that the JIT vectorises the loops. Each form of Phi is 1 at zeta = 0, so Phi
 *       is the stable form at max(zeta, 0) times the unstable form at min(zeta, 0).
 *   <li>One division. The Obukhov length L is never formed: zeta is kept as the fraction of zeta
 *       u*^3 over u*^3, and Phi as a fraction too.
 * </ul>
 */
final class TakayaWarmLayer {
  private static final double THERMAL_EXPANSION = 2e-4;
  private static final double LEAST_FRICTION_VELOCITY = 1e-10;

  /** NEMO counts a heat flux of zero as this, which makes a dead calm stable. */
  private static final double LEAST_HEAT = 1.1e-16;

  private final NemoScheme parameters;
  private final double absorbed;
  private final double usualLangmuirFactor;

  /** The heat flux Q that the layer takes up, W/m2. */
  private final double[] heat;

  /** The friction velocity u* in the water, m/s. */
  private final double[] friction;

  /** max(zeta, 0) is this over the cube of u*. */
  private final double[] zetaNumerator;

  private final double[] frictionCubed;

  /** u*^2 over the unstable form of Phi. */
  private final double[] squareOverPhi;

  private final double[] langmuirFactor;

  TakayaWarmLayer(NemoScheme parameters, int capacity) {
    this.parameters = parameters;
    absorbed = SolarBands.NEMO_DIURNAL.absorbedAbove(parameters.depth());
    heat = new double[capacity];
    friction = new double[capacity];
    squareOverPhi = new double[capacity];
    zetaNumerator = new double[capacity];
    frictionCubed = new double[capacity];
    langmuirFactor = new double[capacity];
    usualLangmuirFactor = Math.max(1, Math.pow(parameters.langmuir(), -2.0 / 3));
    Arrays.fill(langmuirFactor, usualLangmuirFactor);
  }

  /** The warming at a depth, given as a fraction of the layer's, under the power-law profile. */
  static void profile(double fraction, double shape, BatchState state, int size, double[] into) {
    double share = 1 - Math.pow(Math.min(1, fraction), shape);
    for (int i = 0; i < size; i++) {
      into[i] = share * state.get(0, i);
    }
  }

  void step(double[] warming, Forcing forcing, double seconds) {
    int size = forcing.size();
    double depth = parameters.depth();
    double shape = parameters.shape();
    double capacity = parameters.density() * Constants.HEAT_CAPACITY;
    findStability(
        forcing.get(Quantity.SOLAR),
        forcing.get(Quantity.NON_SOLAR),
        forcing.get(Quantity.STRESS),
        depth * Constants.VON_KARMAN * Constants.GRAVITY * THERMAL_EXPANSION / capacity,
        size);
    if (forcing.has(Quantity.STOKES_DRIFT)) {
      double[] drift = forcing.get(Quantity.STOKES_DRIFT);
      for (int i = 0; i < size; i++) {
        // La = sqrt(u* / drift)
        langmuirFactor[i] =
            Double.isNaN(drift[i])
                ? usualLangmuirFactor
                : Math.max(1, Math.cbrt(drift[i] / friction[i]));
      }
    }

    relax(
        warming,
        seconds * (shape + 1) / (shape * depth * capacity),
        seconds * (shape + 1) * Constants.VON_KARMAN / depth,
        size);
  }

  /** {@code buoyancy} is D kappa g alpha / (rho cp), so that zeta = D / L = buoyancy Q / u*^3. */
  private void findStability(
      double[] solar, double[] nonSolar, double[] stress, double buoyancy, int size) {
    double volume = 1 / parameters.density();
    for (int i = 0; i < size; i++) {
      double u = Math.max(Math.sqrt(stress[i] * volume), LEAST_FRICTION_VELOCITY);
      double q = absorbed * solar[i] + nonSolar[i] + LEAST_HEAT;
      double cubed = u * u * u;
      double twiceHeating = Math.abs(q) + q;
      double twiceCooling = Math.abs(q) - q;
      friction[i] = u;
      heat[i] = q;
      frictionCubed[i] = cubed;
      // u*^2 sqrt(1 - 16 zeta), with u*^2 taken inside the root.
      squareOverPhi[i] = Math.sqrt(u * (cubed + 16 * (buoyancy / 2) * twiceCooling));
      zetaNumerator[i] = buoyancy / 2 * twiceHeating;
    }
  }

  /** The backward step: dT' = (dT + gain Q) / (1 + loss f u* / Phi). */
  private void relax(double[] warming, double gain, double loss, int size) {
    for (int i = 0; i < size; i++) {
      // u* / Phi = mixing / damping
      double mixing = squareOverPhi[i] * phiDenominator(zetaNumerator[i], frictionCubed[i]);
      double damping = friction[i] * phiNumerator(zetaNumerator[i], frictionCubed[i]);
      warming[i] =
          (warming[i] + gain * heat[i]) * damping / (damping + loss * langmuirFactor[i] * mixing);
    }
  }

  /** 1 + 3 zeta + zeta^2 / 4 at zeta = n / d, times d^2. */
  private static double phiDenominator(double n, double d) {
    return d * (d + 3 * n) + 0.25 * n * n;
  }

  /** The stable Phi's denominator plus 5 zeta + 4 zeta^2 at zeta = n / d, times d^2. */
  private static double phiNumerator(double n, double d) {
    return d * (d + (3 + 5) * n) + (0.25 + 4) * n * n;
  }
}
