package seaskin.scheme;

/**
 * Vertical advection of heat, salt and momentum. Without a velocity nothing happens.
 *
 * @param fromFiles whether the velocity is the forcing's, if that has one
 * @param profiled whether that comes from the profiles
 * @param constant the upward velocity otherwise, m/s
 * @param adaptive whether what is too fast for one explicit step is implicit, and not sub-stepped
 */
public record Advection(boolean fromFiles, boolean profiled, double constant, boolean adaptive) {
  private static final double EXPLICIT_BELOW = 0.15;
  private static final double MOST_EXPLICIT = 0.3;

  /** The part of the velocity that is implicit at a Courant number (Shchepetkin 2015). */
  public static double implicitShare(double courant) {
    if (courant >= 2 * MOST_EXPLICIT - EXPLICIT_BELOW) {
      return (courant - MOST_EXPLICIT) / courant;
    }
    double excess = Math.max(0, courant - EXPLICIT_BELOW);
    return excess
        * excess
        / (4 * MOST_EXPLICIT * (MOST_EXPLICIT - EXPLICIT_BELOW) + excess * excess);
  }
}
