package seaskin.seawater;

/** The density of sea water. */
public interface EquationOfState {
  /**
   * Gives the density in kg/m3 at one depth in metres, from potential temperatures in degrees
   * Celsius and practical salinities.
   */
  void density(double[] temperature, double[] salinity, double depth, double[] into, int size);

  /** Gives the step in density in kg/m3 between each pair of waters, by the slopes at its mean. */
  void densityStep(WaterSteps steps, double depth, float[] into, int size);
}
