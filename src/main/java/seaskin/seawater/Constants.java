package seaskin.seawater;

/** Physical constants, with NEMO's values. */
public final class Constants {
  /** The standard acceleration of gravity, m/s2. */
  public static final double GRAVITY = 9.80665;

  public static final double VON_KARMAN = 0.4;

  /** Reference density of sea water, kg/m3. */
  public static final double DENSITY = 1026;

  /** Heat capacity of sea water, J/kg/K. */
  public static final double HEAT_CAPACITY = 3991.86795711963;

  /** 0 degrees Celsius in K. */
  public static final double ZERO_CELSIUS = 273.15;

  /** Stress over the squared 10 m wind, kg/m3: a drag coefficient times the density of air. */
  public static final double STRESS_PER_WIND_SQUARED = 1.45e-3 * 1.20421;

  /** The same ratio in a moderate wind, by which charts and match-ups turn a stress into a wind. */
  public static final double MODERATE_STRESS_PER_WIND_SQUARED = 1.2e-3 * 1.22;

  /** The longwave emissivity of the sea surface. */
  public static final double EMISSIVITY = 0.97;

  /** The Stefan-Boltzmann constant, W m-2 K-4. */
  public static final float STEFAN_BOLTZMANN = 5.67e-8f;

  private Constants() {}

  /** The Coriolis parameter in 1/s at a latitude in degrees. */
  public static double coriolis(double latitude) {
    return 2 * 7.292115e-5 * Math.sin(Math.toRadians(latitude));
  }
}
