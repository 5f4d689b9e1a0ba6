package seaskin.column.mixing.tke;

import seaskin.arithmetic.FloatMath;

/**
 * The Prandtl number of {@link TkeClosure}: Ri over its critical value, between 1 and 10.
 *
 * @param critical the Richardson number at which steady turbulence dies
 * @param leastProduction is added to the shear production, so that still water has a number, m2/s3
 */
public record TkePrandtl(double critical, double leastProduction) {
  private static final float GREATEST = 10;

  /** The number that goes with the closure's constants ck and ce. */
  public static TkePrandtl of(double mixing, double dissipation, double leastProduction) {
    return new TkePrandtl(2 / (2 + dissipation / mixing), leastProduction);
  }

  /** Gives one over the Prandtl number. */
  void invert(float[] stratification, float[] shear, float[] viscosity, float[] into, int size) {
    float least = (float) leastProduction;
    float dying = (float) critical;
    for (int i = 0; i < size; i++) {
      // The shear is a product of two times, and negative where it has just turned round.
      float production = viscosity[i] * Math.abs(shear[i]) + least;
      float bearable = dying * production + 1e-30f;
      into[i] =
          FloatMath.atLeast(
              1 / GREATEST,
              bearable
                  / (bearable + FloatMath.positive(stratification[i] * viscosity[i] - bearable)));
    }
  }
}
