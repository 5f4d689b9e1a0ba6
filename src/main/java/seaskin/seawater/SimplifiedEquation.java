package seaskin.seawater;

/**
 * NEMO's simplified equation of state, with t = T - T0, s = S - S0 and depth z:
 *
 * <pre>
 * rho - rho0 = -a0 (1 + lambda1 t / 2 + mu1 z) t + b0 (1 - lambda2 s / 2 - mu2 z) s - nu t s
 * </pre>
 *
 * @param temperature the terms in t: T0, a0, lambda1, mu1
 * @param salinity the terms in s: S0, b0, lambda2, mu2
 * @param cross nu
 */
public record SimplifiedEquation(Terms temperature, Terms salinity, double cross)
    implements EquationOfState {
  /** The dependence on one of the two. */
  public record Terms(double reference, double slope, double cabbeling, double withDepth) {}

  @Override
  public void density(
      double[] temperatures, double[] salinities, double depth, double[] into, int size) {
    double thermal = -temperature.slope * (1 + temperature.withDepth * depth);
    double thermalCurve = -temperature.slope * temperature.cabbeling / 2;
    double haline = salinity.slope * (1 - salinity.withDepth * depth);
    double halineCurve = -salinity.slope * salinity.cabbeling / 2;
    for (int i = 0; i < size; i++) {
      double t = temperatures[i] - temperature.reference;
      double s = salinities[i] - salinity.reference;
      into[i] =
          Constants.DENSITY
              + (t * (thermal + thermalCurve * t - cross * s) + s * (haline + halineCurve * s));
    }
  }

  @Override
  public void densityStep(WaterSteps steps, double depth, float[] into, int size) {
    float thermal = (float) (-temperature.slope * (1 + temperature.withDepth * depth));
    float thermalCurve = (float) (-temperature.slope * temperature.cabbeling);
    float haline = (float) (salinity.slope * (1 - salinity.withDepth * depth));
    float halineCurve = (float) (-salinity.slope * salinity.cabbeling);
    float usualTemperature = (float) temperature.reference;
    float usualSalinity = (float) salinity.reference;
    float both = (float) cross;
    for (int i = 0; i < size; i++) {
      float t = steps.temperature[i] - usualTemperature;
      float s = steps.salinity[i] - usualSalinity;
      into[i] =
          steps.warmer[i] * (thermal + thermalCurve * t - both * s)
              + steps.saltier[i] * (haline + halineCurve * s - both * t);
    }
  }
}
