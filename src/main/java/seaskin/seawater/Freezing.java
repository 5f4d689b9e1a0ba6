package seaskin.seawater;

/** The freezing point of sea water at the surface (UNESCO 1983). */
public final class Freezing {
  /** The formula holds up to this salinity; brine is taken to freeze as such water does. */
  public static final double SALTIEST = 40;

  private Freezing() {}

  /** The freezing point of water of a salinity, degrees Celsius. */
  public static double point(double salinity) {
    double s = Math.max(0, Math.min(SALTIEST, salinity));
    return s * (-0.0575 + 1.710523e-3 * Math.sqrt(s) - 2.154996e-4 * s);
  }
}
