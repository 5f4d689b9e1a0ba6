package seaskin.diurnal;

import java.util.Arrays;
import seaskin.arithmetic.FloatMath;
import seaskin.arithmetic.FloatRows;
import seaskin.quantity.Quantity;
import seaskin.scheme.Field;
import seaskin.scheme.Forcing;
import seaskin.scheme.Watch;
import seaskin.seawater.Constants;

/**
 * The cool skin of Fairall et al. (1996, doi:10.1029/95JC03190), with the constants of NOAA's
 * {@code coare36vn_zrf_et}. The thickness delta is the paper's equations 12 and 14, by the numbers
 * that AeroBulk cites. The absorbed sunlight is its equation 17, as NOAA's code cites it, with the
 * first coefficient lowered to 0.065.
 *
 * <pre>
 * dT = Q delta / k,   Q = qns + qsr (0.065 + 11 delta - 6.6e-5 / delta (1 - exp(-delta / 8e-4)))
 * delta = 6 nu / (u*^3 + (16 g cp nu^3 rho B / k^2)^(3/4))^(1/3),   B = -alpha Q - S beta cp qla / L
 * </pre>
 *
 * <p>With u* taken inside the root, the thickness stays finite in a dead calm. The whole batch
 * takes two passes; only a sunny calm needs more.
 *
 * <p>There the equations can have two answers: a thin skin that sinks, and a thick one that takes
 * up enough sunlight to float. The thin one is taken while it exists, and the thick one is then
 * approached along a ramp in qns. {@code PlainPeers} in the tests has the plain iteration.
 */
final class FairallCoolSkin {
  /** The density of sea water in COARE, kg/m3. */
  static final double DENSITY = 1022;

  /** The specific heat of sea water in COARE, J/kg/K. */
  static final double HEAT_CAPACITY = 4000;

  static final Watch TWO_ANSWERS =
      new Watch(
          Field.of(
              "two_skins",
              "1",
              "the cool skin of a sunny calm had two answers, and the cooler was taken or eased into the warmer,"),
          0,
          0,
          "");

  /** A skin thinner than this, in metres, is far from having another answer. */
  private static final float SURELY_THIN = 2e-3f;

  /**
   * The slope of the absorbed part with thickness, 1/m, taken high so that the thin skin is left
   * early.
   */
  private static final float ABSORPTION = 20;

  private static final float VISCOSITY = 1e-6f;
  private static final float CONDUCTIVITY = 0.6f;
  private static final float THICKEST = 0.01f;
  private static final float CONVECTION =
      (float)
          (16
              * Constants.GRAVITY
              * HEAT_CAPACITY
              * DENSITY
              * 1e-18
              / (CONDUCTIVITY * CONDUCTIVITY));

  /** Haline contraction times a salinity of 35, times the heat capacity. */
  private static final float SALT = (float) (7.5e-4 * 35 * HEAT_CAPACITY);

  private static final float USUALLY_ABSORBED = absorbedIn(1e-3f);
  private static final int MOST_PASSES = 10;

  /** The change in absorbed sunlight, W/m2, at which the passes stop. */
  private static final float TOLERANCE = 0.5f;

  private final boolean asCoare;
  private final Salinity salinity;

  /** The friction velocity u*, m/s. */
  private final float[] friction;

  /** The temperature under the skin, K. */
  private final float[] subskin;

  /** The thermal expansion coefficient alpha, 1/K. */
  private final float[] expansion;

  /** The salt's term in B. */
  private final float[] salt;

  /** Q after the first pass, W/m2. It starts from a guess. */
  private final float[] heat;

  /** Q after the second pass. */
  private final float[] nextHeat;

  /** w^2, where w = (16 g cp nu^3 rho B / k^2)^(1/4) is the speed of convection. */
  private final float[] convection;

  /** (u*^3 + w^3) / 3. */
  private final float[] cubes;

  /** A first guess of (u*^3 + w^3)^(-1/3). */
  private final float[] slowness;

  /** The skin's thickness delta, m. */
  private final float[] thickness;

  /** Positive where two passes were too few. */
  private final float[] unsettled;

  private final boolean[] twofold;

  /**
   * {@code asCoare} says whether gusts thin the skin and the salt left by evaporation helps it to
   * sink, where those are known.
   */
  FairallCoolSkin(boolean asCoare, Salinity salinity, int capacity) {
    this.salinity = salinity;
    this.asCoare = asCoare;

    friction = new float[capacity];
    expansion = new float[capacity];
    salt = new float[capacity];
    heat = new float[capacity];
    nextHeat = new float[capacity];
    subskin = new float[capacity];
    convection = new float[capacity];
    cubes = new float[capacity];
    slowness = new float[capacity];
    thickness = new float[capacity];
    unsettled = new float[capacity];
    twofold = new boolean[capacity];
  }

  /** Gives the skin minus the subskin temperature in K, over a warm layer in K. */
  void compute(Forcing forcing, float[] warming, float[] into) {
    int size = forcing.size();
    float[] solar = forcing.single(Quantity.SOLAR);
    float[] nonSolar = forcing.single(Quantity.NON_SOLAR);
    load(forcing, warming);
    prepare(
        solar,
        nonSolar,
        forcing.single(
            asCoare && forcing.has(Quantity.GUSTY_STRESS)
                ? Quantity.GUSTY_STRESS
                : Quantity.STRESS),
        size);
    thicken(size);
    absorb(solar, nonSolar, thickness, heat, size);
    thicken(size);
    absorb(solar, nonSolar, thickness, nextHeat, size);
    conduct(into, size);
    settle(solar, nonSolar, into, size);
  }

  /** Computes the cool skin, and flags the points that have not converged. */
  private void conduct(float[] into, int size) {
    for (int i = 0; i < size; i++) {
      into[i] = nextHeat[i] * thickness[i] * (1 / CONDUCTIVITY);
      unsettled[i] = FloatMath.positive(Math.abs(nextHeat[i] - heat[i]) - TOLERANCE);
    }
  }

  private void settle(float[] solar, float[] nonSolar, float[] into, int size) {
    Arrays.fill(twofold, 0, size, false);
    for (int i = 0; (i = FloatRows.nextFlagged(unsettled, i, size)) < size; i++) {
      into[i] = settled(solar[i], nonSolar[i], i);
    }
  }

  /** Gives 1 where the last skin had two answers, else 0. */
  void twoAnswers(double[] into, int size) {
    for (int i = 0; i < size; i++) {
      into[i] = twofold[i] ? 1 : 0;
    }
  }

  private void load(Forcing forcing, float[] warming) {
    int size = forcing.size();
    add(forcing.single(Quantity.SST), warming, subskin, size);
    if (asCoare && forcing.has(Quantity.LATENT)) {
      evaporate(forcing.single(Quantity.LATENT), subskin, size);
    }
    Expansion.of(subskin, expansion, size);
    salinity.correct(forcing, expansion, -1);
  }

  private static void add(float[] foundation, float[] warming, float[] into, int size) {
    for (int i = 0; i < size; i++) {
      into[i] = foundation[i] + warming[i];
    }
  }

  private void evaporate(float[] latent, float[] kelvin, int size) {
    for (int i = 0; i < size; i++) {
      salt[i] =
          -SALT * latent[i] / (2.501e6f - 2370 * (kelvin[i] - (float) Constants.ZERO_CELSIUS));
    }
    for (int i = 0; i < size; i++) {
      if (Float.isNaN(salt[i])) {
        salt[i] = 0;
      }
    }
  }

  /** Finds u*, and makes the first guess of the heat. */
  private void prepare(float[] solar, float[] nonSolar, float[] stress, int size) {
    for (int i = 0; i < size; i++) {
      friction[i] = FloatMath.sqrt(stress[i] * (float) (1 / DENSITY) + 1e-12f);
      heat[i] = nonSolar[i] + solar[i] * USUALLY_ABSORBED;
    }
  }

  /** Finds delta from Q. The JIT has no vector cube root, so Newton's method takes it. */
  private void thicken(int size) {
    buoyancy(salt, expansion, heat, convection, size);
    cubes(friction, convection, cubes, size);
    guess(friction, convection, slowness, size);
    refine(cubes, slowness, thickness, size);
  }

  private static void buoyancy(
      float[] salt, float[] expansion, float[] heat, float[] into, int size) {
    for (int i = 0; i < size; i++) {
      into[i] = convection(salt[i] - expansion[i] * heat[i]);
    }
  }

  private static void cubes(float[] friction, float[] convection, float[] into, int size) {
    for (int i = 0; i < size; i++) {
      into[i] = cubes(friction[i], convection[i]);
    }
  }

  /** A third of the sum of both speeds' cubes. */
  private static float cubes(float friction, float convection) {
    return (friction * friction * friction + convection * FloatMath.sqrt(convection)) * (1f / 3);
  }

  private static void guess(float[] friction, float[] convection, float[] into, int size) {
    for (int i = 0; i < size; i++) {
      into[i] = guess(friction[i], convection[i]);
    }
  }

  /** One over the cube root of u*^3 + w^3, to within 6 %. */
  private static float guess(float friction, float convection) {
    return 1.055f / FloatMath.sqrt(friction * friction + convection);
  }

  private static void refine(float[] cubes, float[] guesses, float[] into, int size) {
    for (int i = 0; i < size; i++) {
      into[i] = refine(cubes[i], guesses[i]);
    }
  }

  /** The thickness, by two of Newton's steps. */
  private static float refine(float cubes, float guess) {
    float better = guess * (4f / 3 - cubes * guess * guess * guess);
    return Math.min(
        THICKEST, 6 * VISCOSITY * (better * (4f / 3 - cubes * better * better * better)));
  }

  private static void absorb(
      float[] solar, float[] nonSolar, float[] thickness, float[] into, int size) {
    for (int i = 0; i < size; i++) {
      into[i] = nonSolar[i] + solar[i] * absorbedIn(thickness[i]);
    }
  }

  /** The skin of one point in K: on the ramp between two answers, or else by further passes. */
  private float settled(float solar, float nonSolar, int i) {
    float thickest = thickness(0, i);
    if (thickest > SURELY_THIN && thickness[i] > SURELY_THIN && solar > 0 && expansion[i] > 0) {
      // The thin answer ends where a thicker skin would gain more sunlight than it loses by
      // sinking.
      float cube = friction[i] * friction[i] * friction[i];
      float scale = 1.5f * VISCOSITY * ABSORPTION * CONVECTION * solar * expansion[i];
      float speed = lastSpeed(scale, cube + (float) Math.pow(scale, 0.6));
      speed =
          Math.min((float) Math.pow(scale, 0.2), lastSpeed(scale, cube + speed * speed * speed));
      float thin = thickness(speed * speed, i);
      float thinUntil =
          (salt[i] - speed * speed * speed * speed / CONVECTION) / expansion[i]
              - solar * absorbedIn(thin);
      float overlap = thinUntil - (salt[i] / expansion[i] - solar * absorbedIn(thickest));
      twofold[i] = Math.abs(nonSolar - thinUntil) < overlap;
      if (overlap > 0 && nonSolar > thinUntil) {
        float delta = thin + (thickest - thin) * Math.min(1, (nonSolar - thinUntil) / overlap);
        return (nonSolar + solar * absorbedIn(delta)) * delta * (1 / CONDUCTIVITY);
      }
    }
    float before = heat[i];
    float now = nextHeat[i];
    float delta = thickness[i];
    for (int pass = 2; pass < MOST_PASSES && Math.abs(now - before) >= TOLERANCE; pass++) {
      before = now;
      delta = thickness(convection(salt[i] - expansion[i] * now), i);
      now = nonSolar + solar * absorbedIn(delta);
    }
    return now * delta * (1 / CONDUCTIVITY);
  }

  /** One pass towards the w at which the thin answer ends: w = scale / (u*^3 + w^3)^(4/3). */
  private static float lastSpeed(float scale, float cubes) {
    return scale / (cubes * (float) Math.cbrt(cubes));
  }

  private float thickness(float convection, int i) {
    return refine(cubes(friction[i], convection), guess(friction[i], convection));
  }

  /** The square of the speed that stands for convection. */
  private static float convection(float sinking) {
    return FloatMath.sqrt(CONVECTION * FloatMath.positive(sinking));
  }

  /** The fit goes below zero in the thin skin of a gale, and COARE leaves it so. */
  private static float absorbedIn(float thickness) {
    return 0.065f + 11 * thickness - 6.6e-5f / 8e-4f * FloatMath.meanDecay(thickness * (1 / 8e-4f));
  }
}
