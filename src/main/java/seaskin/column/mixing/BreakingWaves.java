package seaskin.column.mixing;

import seaskin.seawater.Constants;

/** What breaking waves give the surface, after Mellor and Blumberg (2004). */
public final class BreakingWaves {
  /** Stacey's value of Charnock's constant, for the water side. */
  private static final double CHARNOCK = 2e5;

  private BreakingWaves() {}

  /** The mixing length at the surface in metres, from the squared friction velocity. */
  public static double length(double surfaceFriction) {
    return surfaceFriction * (Constants.VON_KARMAN * CHARNOCK / Constants.GRAVITY);
  }
}
