package seaskin.diurnal;

import seaskin.scheme.Forcing;
import seaskin.scheme.Input;
import seaskin.scheme.Stepper;
import seaskin.seawater.Constants;
import seaskin.time.Millis;

/**
 * The warm layer of Fairall et al. (1996). It keeps the heat H and the momentum M gained since the
 * morning in a linear profile, as deep as a critical Richardson number allows.
 *
 * <pre>
 * D = min(19 m, M sqrt(2 Ri cp / (alpha g rho H))),   dT = 2 H / (rho cp D) with D uncapped
 * </pre>
 *
 * <p>As in COARE, only the warming above the depth of the given SST is added to that SST.
 */
final class FairallWarmLayer implements Stepper {
  private static final int WARMING = 0;
  private static final int HEAT = 1;
  private static final int MOMENTUM = 2;
  private static final int DEPTH = 3;

  private static final double RICHARDSON = 0.65;
  private static final double DEEPEST = 19;
  private static final double LEAST_STRESS = 0.002;
  private static final int PASSES = 5;

  /** The layer forms when half of the sunlight exceeds the cooling by this, W/m2. */
  private static final double ONSET = 50;

  /** The share of the sunlight that a layer keeps once it has lost all its heat. */
  private static final double SPENT_SHARE = 0.75;

  /** COARE's clock runs this many degrees ahead of mean solar time. */
  private static final double CLOCK_OFFSET = 7.5;

  private static final double CAPACITY = FairallCoolSkin.DENSITY * FairallCoolSkin.HEAT_CAPACITY;

  private final double foundationDepth;

  FairallWarmLayer(double foundationDepth) {
    this.foundationDepth = foundationDepth;
  }

  @Override
  public void step(double[][] state, Forcing forcing, double seconds) {
    double[] longitude = forcing.get(Input.LONGITUDE);
    double[] solar = forcing.get(Input.SOLAR);
    double[] nonSolar = forcing.get(Input.NON_SOLAR);
    for (int i = 0; i < forcing.size(); i++) {
      // A ship that sails east gains on the clock, and must not skip its midnight.
      double moved = forcing.has(Input.EASTING) ? forcing.get(Input.EASTING)[i] : 0;
      long ahead = Math.round((longitude[i] + moved / 2 + CLOCK_OFFSET) / 360 * Millis.DAY);
      long sinceMidnight = Math.floorMod(forcing.to() + ahead, Millis.DAY);
      double today = seconds;
      if (sinceMidnight < forcing.to() - forcing.from() + Math.ceil(moved / 360 * Millis.DAY)) {
        today = Math.min(seconds, sinceMidnight / 1000.0);
        for (double[] row : state) {
          row[i] = 0;
        }
      }

      if (today > 0 && (state[MOMENTUM][i] > 0 || 0.5 * solar[i] + nonSolar[i] >= ONSET)) {
        accumulate(state, forcing, i, today);
      }
    }
  }

  private void accumulate(double[][] state, Forcing forcing, int i, double seconds) {
    double light = forcing.get(Input.SOLAR)[i] * seconds;
    double dark = state[HEAT][i] + forcing.get(Input.NON_SOLAR)[i] * seconds;
    double momentum =
        state[MOMENTUM][i] + Math.max(LEAST_STRESS, forcing.get(Input.STRESS)[i]) * seconds;
    double reach = depthScale(forcing, i) * momentum;
    double depth = state[HEAT][i] > 0 ? state[DEPTH][i] : DEEPEST;
    double share = state[MOMENTUM][i] == 0 ? 0.5 : SPENT_SHARE;
    double heat = dark + light * (state[HEAT][i] > 0 ? absorbedIn(depth) : share);
    if (heat > 0) {
      for (int pass = 0; pass < (light > 0 ? PASSES : 1); pass++) {
        heat = dark + light * absorbedIn(depth);
        depth = heat > 0 ? Math.min(DEEPEST, reach / Math.sqrt(heat)) : depth;
      }
    } else {
      heat = dark + light * SPENT_SHARE;
      depth = DEEPEST;
    }
    double whole = heat > 0 ? 2 * heat * Math.sqrt(heat) / (CAPACITY * reach) : 0;
    state[WARMING][i] = whole * Math.min(1, foundationDepth / depth);
    state[HEAT][i] = heat;
    state[MOMENTUM][i] = momentum;
    state[DEPTH][i] = depth;
  }

  /** D sqrt(H) / M. */
  private static double depthScale(Forcing forcing, int i) {
    double buoyancy = Constants.GRAVITY * Expansion.at(forcing.get(Input.FOUNDATION)[i]);
    return Math.sqrt(
        2 * RICHARDSON * FairallCoolSkin.HEAT_CAPACITY / (buoyancy * FairallCoolSkin.DENSITY));
  }

  /** One minus the mean over the layer of the light that remains, in three bands. */
  private static double absorbedIn(double depth) {
    return 1
        - (band(0.28, 0.014, depth) + band(0.27, 0.357, depth) + band(0.45, 12.82, depth)) / depth;
  }

  private static double band(double weight, double length, double depth) {
    return weight * length * (depth > 40 * length ? 1 : 1 - Math.exp(-depth / length));
  }

  @Override
  public void warmLayer(double[][] state, Forcing forcing, double[] into) {
    System.arraycopy(state[WARMING], 0, into, 0, forcing.size());
  }

  @Override
  public void coolSkin(double[][] state, Forcing forcing, double[] into) {
    FairallCoolSkin.compute(forcing, state[WARMING], true, into);
  }

  @Override
  public void warmingAt(double depth, double[][] state, Forcing forcing, double[] into) {
    for (int i = 0; i < forcing.size(); i++) {
      double base = Math.min(foundationDepth, state[DEPTH][i]);
      into[i] = depth < base ? state[WARMING][i] * (1 - depth / base) : 0;
    }
  }
}
