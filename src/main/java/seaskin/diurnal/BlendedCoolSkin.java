package seaskin.diurnal;

import seaskin.scheme.Forcing;
import seaskin.scheme.Input;
import seaskin.seawater.Constants;

/**
 * Saunders' skin with the limits of Fairall et al. (1996) under shear and under convection. They
 * are blended in fourth powers, which takes two square roots and no iteration.
 *
 * <pre>
 * (lambda / d)^4 = (u* / nu)^4 + 16 g alpha rho cp Q / (nu k^2) + (lambda / 0.01 m)^4,   dT = (qns + f(d) qsr) d / k
 * </pre>
 */
final class BlendedCoolSkin {

  /** m2/s. */
  private static final double VISCOSITY = 1e-6;

  /** W/m/K. */
  private static final double CONDUCTIVITY = 0.6;

  /** m. */
  private static final double THICKEST = 0.01;

  /** The share of sunlight that even the thinnest skin absorbs, which weakens its convection. */
  private static final double ALWAYS_ABSORBED = 0.055;

  private static final double SHEAR = 1 / (Constants.DENSITY * VISCOSITY * VISCOSITY);
  private static final double CONVECTION =
      16
          * Constants.GRAVITY
          * Constants.DENSITY
          * Constants.HEAT_CAPACITY
          / (VISCOSITY * CONDUCTIVITY * CONDUCTIVITY);

  private BlendedCoolSkin() {}

  static void compute(Forcing forcing, double lambda, double[] into) {
    thickness(
        lambda,
        forcing.get(Input.FOUNDATION),
        forcing.get(Input.SOLAR),
        forcing.get(Input.NON_SOLAR),
        forcing.get(Input.STRESS),
        into,
        forcing.size());
    difference(forcing.get(Input.SOLAR), forcing.get(Input.NON_SOLAR), into, forcing.size());
  }

  private static void thickness(
      double lambda,
      double[] foundation,
      double[] solar,
      double[] nonSolar,
      double[] stress,
      double[] into,
      int size) {
    double still = Math.pow(lambda / THICKEST, 4);
    for (int i = 0; i < size; i++) {
      into[i] = 0.5 * CONVECTION * Math.abs(Expansion.ofOcean(foundation[i]));
    }
    for (int i = 0; i < size; i++) {
      double heat = nonSolar[i] + ALWAYS_ABSORBED * solar[i];
      double shear = SHEAR * stress[i];
      into[i] =
          lambda / Math.sqrt(Math.sqrt(shear * shear + into[i] * (Math.abs(heat) - heat) + still));
    }
  }

  private static void difference(double[] solar, double[] nonSolar, double[] thickness, int size) {
    for (int i = 0; i < size; i++) {
      thickness[i] =
          (nonSolar[i] + absorbed(thickness[i]) * solar[i]) * thickness[i] * (1 / CONDUCTIVITY);
    }
  }

  /**
   * Fairall's 0.137 + 11 d - (6.6e-5 / d)(1 - exp(-d / 8e-4)), to 0.002 with a ratio for the
   * exponential.
   */
  static double absorbed(double thickness) {
    return 0.137
        + 11 * thickness
        - 0.0825 * (1 + 200 * thickness) / (1 + thickness * (825 + 2.6e5 * thickness));
  }
}
