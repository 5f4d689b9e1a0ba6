package seaskin.diurnal;

import seaskin.scheme.Forcing;
import seaskin.scheme.Input;
import seaskin.seawater.Constants;
import seaskin.seawater.CubeRoot;

/**
 * The cool skin of Fairall et al. (1996), with the constants of COARE 3.6.
 *
 * <pre>
 * dT = Q delta / k,   Q = qns + qsr (0.065 + 11 delta - 6.6e-5 / delta (1 - exp(-delta / 8e-4)))
 * delta = 6 nu / (u*^3 + (16 g cp nu^3 rho B / k^2)^(3/4))^(1/3),   B = -alpha Q - S beta cp qla / L
 * </pre>
 *
 * <p>With u* taken inside the root, the thickness stays finite in a dead calm.
 */
final class FairallCoolSkin {
  /** Of sea water in COARE, kg/m3. */
  static final double DENSITY = 1022;

  /** Of sea water in COARE, J/kg/K. */
  static final double HEAT_CAPACITY = 4000;

  private static final double VISCOSITY = 1e-6;
  private static final double CONDUCTIVITY = 0.6;
  private static final double THICKEST = 0.01;
  private static final double CONVECTION =
      16
          * Constants.GRAVITY
          * HEAT_CAPACITY
          * DENSITY
          * Math.pow(VISCOSITY, 3)
          / (CONDUCTIVITY * CONDUCTIVITY);

  /** Haline contraction times a salinity of 35, times the heat capacity. */
  private static final double SALT = 7.5e-4 * 35 * HEAT_CAPACITY;

  private static final double USUALLY_ABSORBED = absorbedIn(1e-3);
  private static final int MOST_PASSES = 10;

  /** The change in absorbed sunlight, W/m2, at which the passes stop. */
  private static final double TOLERANCE = 0.5;

  private FairallCoolSkin() {}

  /**
   * Gives the skin minus the subskin temperature, in K.
   *
   * @param warming the warm layer beneath, K
   * @param asCoare whether gusts thin the skin and the salt left by evaporation helps it to sink,
   *     where those are known
   */
  static void compute(Forcing forcing, double[] warming, boolean asCoare, double[] into) {
    double[] solar = forcing.get(Input.SOLAR);
    double[] nonSolar = forcing.get(Input.NON_SOLAR);
    double[] stress =
        forcing.get(asCoare && forcing.has(Input.GUSTY_STRESS) ? Input.GUSTY_STRESS : Input.STRESS);
    double[] foundation = forcing.get(Input.FOUNDATION);
    double[] latent = asCoare && forcing.has(Input.LATENT) ? forcing.get(Input.LATENT) : null;
    for (int i = 0; i < forcing.size(); i++) {
      double subskin = foundation[i] + warming[i];
      double salt =
          latent == null || Double.isNaN(latent[i])
              ? 0
              : -SALT * latent[i] / (2.501e6 - 2370 * (subskin - Constants.ZERO_CELSIUS));
      into[i] = at(solar[i], nonSolar[i], stress[i], Expansion.at(subskin), salt);
    }
  }

  private static double at(
      double solar, double nonSolar, double stress, double expansion, double salt) {
    double squared = stress * (1 / DENSITY);
    double shear = squared * Math.sqrt(squared);
    double heat = nonSolar + solar * USUALLY_ABSORBED;
    double thickness = thickness(shear, salt - expansion * heat);
    for (int pass = 0; solar > 0 && pass < MOST_PASSES; pass++) {
      double before = heat;
      heat = nonSolar + solar * absorbedIn(thickness);
      if (Math.abs(heat - before) < TOLERANCE) {
        break;
      }
      thickness = thickness(shear, salt - expansion * heat);
    }
    return heat * thickness * (1 / CONDUCTIVITY);
  }

  private static double thickness(double shear, double sinking) {
    double root = Math.sqrt(CONVECTION * Math.max(0, sinking));
    return Math.min(THICKEST, 6 * VISCOSITY * CubeRoot.inverse(shear + root * Math.sqrt(root)));
  }

  /** The fit goes below zero in the thin skin of a gale, and COARE leaves it so. */
  private static double absorbedIn(double thickness) {
    return 0.065 + 11 * thickness - 6.6e-5 / thickness * (1 - Math.exp(-thickness / 8e-4));
  }
}
