package seaskin.diurnal;

import seaskin.arithmetic.FloatMath;
import seaskin.quantity.Quantity;
import seaskin.scheme.Forcing;
import seaskin.seawater.Constants;

/**
 * Saunders' skin with the limits of Fairall et al. (1996) under shear and under convection. They
 * are blended in fourth powers, which takes two square roots and no iteration.
 *
 * <pre>
 * (lambda / d)^4 = (u* / nu)^4 + 16 g alpha rho cp Q / (nu k^2) + (lambda / 0.01 m)^4,   dT = (qns + f(d) qsr) d / k
 * </pre>
 *
 * <p>{@code PlainBest} in the tests has it in one piece.
 */
final class BlendedCoolSkin {

  /** The kinematic viscosity of water, m2/s. */
  private static final double VISCOSITY = 1e-6;

  /** The thermal conductivity of water, W/m/K. */
  private static final float CONDUCTIVITY = 0.6f;

  /** The greatest thickness of the skin, m. */
  private static final double THICKEST = 0.01;

  /** The share of sunlight that even the thinnest skin absorbs, which weakens its convection. */
  private static final float ALWAYS_ABSORBED = 0.055f;

  private static final float SHEAR = (float) (1 / (Constants.DENSITY * VISCOSITY * VISCOSITY));
  private static final float CONVECTION =
      (float)
          (16
              * Constants.GRAVITY
              * Constants.DENSITY
              * Constants.HEAT_CAPACITY
              / (VISCOSITY * CONDUCTIVITY * CONDUCTIVITY));

  private BlendedCoolSkin() {}

  /** Takes the thermal expansion from the row that it fills. */
  static void compute(Forcing forcing, double lambda, float[] into) {
    thickness(
        (float) lambda,
        forcing.single(Quantity.SOLAR),
        forcing.single(Quantity.NON_SOLAR),
        forcing.single(Quantity.STRESS),
        into,
        forcing.size());
    difference(
        forcing.single(Quantity.SOLAR), forcing.single(Quantity.NON_SOLAR), into, forcing.size());
  }

  private static void thickness(
      float lambda, float[] solar, float[] nonSolar, float[] stress, float[] into, int size) {

    float still = (float) Math.pow(lambda / THICKEST, 4);

    for (int i = 0; i < size; i++) {
      float lighter = 0.5f * CONVECTION * into[i] * (nonSolar[i] + ALWAYS_ABSORBED * solar[i]);
      float shear = SHEAR * stress[i];
      into[i] =
          lambda
              / FloatMath.sqrt(
                  FloatMath.sqrt(shear * shear + (Math.abs(lighter) - lighter) + still));
    }
  }

  private static void difference(float[] solar, float[] nonSolar, float[] thickness, int size) {
    for (int i = 0; i < size; i++) {
      thickness[i] =
          (nonSolar[i] + absorbed(thickness[i]) * solar[i]) * thickness[i] * (1 / CONDUCTIVITY);
    }
  }

  /**
   * Fairall's 0.137 + 11 d - (6.6e-5 / d)(1 - exp(-d / 8e-4)), to 0.002 with a ratio for the
   * exponential.
   */
  static float absorbed(float thickness) {
    return 0.137f
        + 11 * thickness
        - 0.0825f * (1 + 200 * thickness) / (1 + thickness * (825 + 2.6e5f * thickness));
  }
}
