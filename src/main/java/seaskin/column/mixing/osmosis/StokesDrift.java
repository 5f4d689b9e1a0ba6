package seaskin.column.mixing.osmosis;

import seaskin.seawater.Constants;

/**
 * The Stokes drift Us at the surface, and the depth d over which it fades.
 *
 * <pre>
 * Us = u* / 0.3^2,  d given;   or from the wind:  Us = 0.016 U,  d = max(0.12 U^2 / g, 0.5)
 * </pre>
 *
 * @param depth metres, unless it comes from the wind
 * @param factor on a drift that comes from the wind
 * @param sheltered whether ice shrinks both
 */
public record StokesDrift(boolean fromWind, double depth, double factor, boolean sheltered) {
  double speed(double friction, double wind, double ice) {
    return Math.max(fromWind ? 0.016 * wind : friction / 0.09, 1e-8) * open(ice) * factor;
  }

  double decay(double wind, double ice) {
    return (fromWind ? Math.max(0.12 * wind * wind / Constants.GRAVITY, 0.5) : depth) * open(ice)
        + OsmosisClosure.TINY;
  }

  private double open(double ice) {
    return sheltered ? 1 - ice : 1;
  }
}
