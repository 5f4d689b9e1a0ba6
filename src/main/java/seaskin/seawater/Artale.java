package seaskin.seawater;

import seaskin.arithmetic.FloatMath;

/** Artale et al.'s (2002) dependence of Saunders' cool skin on the wind. */
public final class Artale {
  /** One day over density, heat capacity (3993 J/kg/K) and the reference depth (10 m). */
  private static final double DAY_PER_CAPACITY_AND_DEPTH = 86400 / (3993.0 * 10);

  private Artale() {}

  /** The wind factor: 0.2 U + 0.5 up to 7.5 m/s, 1.6 U - 10 up to 10 m/s, then 6. */
  private static float gamma(float wind) {
    float slow = 10 - FloatMath.positive(10 - wind);
    return 0.2f * slow + 0.5f + 1.4f * FloatMath.positive(slow - 7.5f);
  }

  /**
   * The skin's thickness over its conductivity, in K per W/m2. With Artale's lambda the friction
   * velocity, viscosity and conductivity cancel out of Saunders' formula.
   */
  public static void skinResistances(float[] stress, double density, float[] into, int size) {
    float scale = (float) (DAY_PER_CAPACITY_AND_DEPTH / density);
    for (int i = 0; i < size; i++) {
      into[i] =
          scale
              / gamma(FloatMath.sqrt(stress[i] * (float) (1 / Constants.STRESS_PER_WIND_SQUARED)));
    }
  }
}
