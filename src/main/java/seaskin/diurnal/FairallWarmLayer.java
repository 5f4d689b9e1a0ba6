package seaskin.diurnal;

import java.util.Arrays;
import seaskin.arithmetic.FloatMath;
import seaskin.arithmetic.FloatRows;
import seaskin.quantity.Quantity;
import seaskin.scheme.BatchState;
import seaskin.scheme.Field;
import seaskin.scheme.Forcing;
import seaskin.scheme.Stepper;
import seaskin.seawater.Constants;
import seaskin.time.Millis;

/**
 * The warm layer of Fairall et al. (1996, doi:10.1029/95JC03190), as COARE 3.6 has it. It keeps the
 * heat H and the momentum M gained since the morning in a linear profile, as deep as a critical
 * Richardson number allows.
 *
 * <pre>
 * dH/dt = F(D) qsr + qns,   dM/dt = max(tau, 0.002 N/m2)
 * D = min(19 m, M sqrt(2 Ri cp / (alpha g rho H))),   dT = 2 H / (rho cp D) with D uncapped
 * </pre>
 *
 * <p>As in COARE, only the warming above the depth of the given SST is added to that SST. {@code
 * PlainPeers} in the tests has it in one piece.
 *
 * <p>The sunlight F that the layer keeps depends on D, and D on H. Only sunlit layers need passes
 * for that, so they are packed side by side; the others take one step without branches.
 */
final class FairallWarmLayer implements Stepper {
  static final Field WARMING = Field.WARM_LAYER_STATE.inSinglePrecision();
  static final Field HEAT =
      Field.of("wl_heat", "J m-2", "heat gained by the warm layer since it formed")
          .inSinglePrecision();
  static final Field MOMENTUM =
      Field.of("wl_momentum", "N s m-2", "momentum gained by the warm layer since it formed")
          .inSinglePrecision();
  static final Field DEPTH =
      Field.of("wl_depth", "m", "depth of the warm layer; 0 before it forms").inSinglePrecision();

  private static final double RICHARDSON = 0.65;
  private static final float DEEPEST = 19;

  /** A thermal expansion in 1/K that no sea reaches. */
  private static final double GREATEST_EXPANSION = 6e-4;

  private static final double MILLIS_PER_DEGREE = Millis.DAY / 360.0;

  /** Over the thermal expansion, this is the square of D sqrt(H) / M. */
  private static final float DEPTH_SCALE =
      (float)
          (2
              * RICHARDSON
              * FairallCoolSkin.HEAT_CAPACITY
              / (Constants.GRAVITY * FairallCoolSkin.DENSITY));

  private static final float LEAST_STRESS = 0.002f;
  private static final int PASSES = 5;

  /** The layer forms when half of the sunlight exceeds the cooling by this, W/m2. */
  private static final float ONSET = 50;

  /** The share of the sunlight that a layer keeps once it has lost all its heat. */
  private static final float SPENT_SHARE = 0.75f;

  /** COARE's clock runs this many degrees ahead of mean solar time. */
  private static final double CLOCK_OFFSET = 7.5;

  /** Added to a denominator, so that a point without a layer gives 0 and not 0 / 0. */
  private static final float TINY = 1e-20f;

  private static final double CAPACITY = FairallCoolSkin.DENSITY * FairallCoolSkin.HEAT_CAPACITY;

  private final double foundationDepth;

  private final Salinity salinity;
  private final FairallCoolSkin skin;

  private final float[] atMidnight;

  /** The seconds of the step that count for the layer. */
  private final float[] counted;

  /** The thermal expansion coefficient alpha, 1/K. */
  private final float[] expansion;

  /** D sqrt(H) of every point. */
  private final float[] scale;

  /** Positive where sunlight falls on a layer that has heat, or gets some. */
  private final float[] sunlit;

  /**
   * The indices of the sunlit points. Only they need iteration, so the work rows hold them side by
   * side.
   */
  private final int[] lit;

  private final boolean[] hadHeat;

  /** The sunlight of the step, J/m2. */
  private final float[] light;

  /** The share of it that passes through the layer in the two bands that fade fastest. */
  private final float[] escaping;

  /** The heat that the layer would hold without this step's sunlight, and that it holds with it. */
  private final float[] heatInTheDark;

  private final float[] heat;

  /** What it would hold at the depth that it had. */
  private final float[] heatAtOldDepth;

  /** The layer's depth times the root of its heat, D sqrt(H). */
  private final float[] reach;

  private final float[] depth;

  FairallWarmLayer(double foundationDepth, Salinity salinity, int capacity) {
    this.salinity = salinity;
    this.foundationDepth = foundationDepth;
    skin = new FairallCoolSkin(true, salinity, capacity);
    lit = new int[capacity];
    atMidnight = new float[capacity];
    counted = new float[capacity];
    expansion = new float[capacity];
    escaping = new float[capacity];
    scale = new float[capacity];
    sunlit = new float[capacity];
    hadHeat = new boolean[capacity];
    light = new float[capacity];
    heatInTheDark = new float[capacity];
    heat = new float[capacity];
    heatAtOldDepth = new float[capacity];
    reach = new float[capacity];
    depth = new float[capacity];
  }

  @Override
  public void step(BatchState state, Forcing forcing, double seconds) {
    int size = forcing.size();
    float[] solar = forcing.single(Quantity.SOLAR);
    float[] nonSolar = forcing.single(Quantity.NON_SOLAR);
    float[] storedHeat = state.single(HEAT);
    float[] momentum = state.single(MOMENTUM);
    float[] thickness = state.single(DEPTH);
    beginDays(state, forcing, seconds);
    form(momentum, solar, nonSolar, size);
    findSunlit(storedHeat, momentum, solar, nonSolar, size);
    Expansion.of(forcing.single(Quantity.SST), expansion, size);
    salinity.correct(forcing, expansion, Expansion.LEAST);
    addMomentum(momentum, forcing.single(Quantity.STRESS), size);
    int count = pack(storedHeat, thickness, solar, nonSolar, size);
    stepAsSpent(storedHeat, thickness, solar, nonSolar, size);
    for (int pass = 0; pass < PASSES; pass++) {
      absorb(count);
      if (pass == 0) {
        System.arraycopy(heat, 0, heatAtOldDepth, 0, count);
      }
      deepen(heat, reach, depth, count);
    }
    unpack(storedHeat, thickness, count);
    findWarming(storedHeat, thickness, state.single(WARMING), size);
  }

  /** Starts anew the points at which midnight falls in the step. */
  private void beginDays(BatchState state, Forcing forcing, double seconds) {
    // A ship that sails east gains on the clock, and must not skip its midnight.
    double gained =
        forcing.has(Quantity.EASTING) ? forcing.single(Quantity.EASTING)[0] * MILLIS_PER_DEGREE : 0;
    double length = forcing.to() - forcing.from() + Math.ceil(gained);
    double universal = Math.floorMod(forcing.to(), Millis.DAY) + Math.rint(gained / 2);
    int size = forcing.size();
    float[] longitude = forcing.single(Quantity.LONGITUDE);
    double middle = (universal - length / 2) / Millis.DAY + CLOCK_OFFSET / 360;
    flagMidnight(longitude, (float) middle, (float) (length / 2 / Millis.DAY), size);
    Arrays.fill(counted, 0, size, (float) seconds);
    for (int i = 0; (i = FloatRows.nextFlagged(atMidnight, i, size)) < size; i++) {
      long clock =
          (long) (universal + Math.rint((longitude[i] + CLOCK_OFFSET) * MILLIS_PER_DEGREE));
      long sinceMidnight = Math.floorMod(clock, Millis.DAY);
      if (sinceMidnight < length) {
        counted[i] = (float) Math.min(seconds, sinceMidnight / 1000.0);
        state.clear(i);
      }
    }
  }

  /** Flags the points near midnight, with a minute to spare for rounding. Times are in days. */
  private void flagMidnight(float[] longitude, float middle, float half, int size) {
    for (int i = 0; i < size; i++) {
      float clock = middle + longitude[i] * (1f / 360);
      atMidnight[i] = FloatMath.positive(half + 1f / 1440 - Math.abs(clock - nearestWhole(clock)));
    }
  }

  /** Rounds by adding a number so large that the sum has no fraction, which the JIT vectorises. */
  private static float nearestWhole(float value) {
    return (value + 0x1.8p23f) - 0x1.8p23f;
  }

  /** No time counts where there is no layer, and none forms. */
  private void form(float[] momentum, float[] solar, float[] nonSolar, int size) {
    for (int i = 0; i < size; i++) {
      float tooCool = FloatMath.isPositive(ONSET - (0.5f * solar[i] + nonSolar[i]));
      counted[i] *= 1 - tooCool * (1 - FloatMath.isPositive(momentum[i]));
    }
  }

  private void findSunlit(
      float[] storedHeat, float[] momentum, float[] solar, float[] nonSolar, int size) {
    for (int i = 0; i < size; i++) {
      float share = 0.5f + (SPENT_SHARE - 0.5f) * FloatMath.isPositive(momentum[i]);
      float hoped = storedHeat[i] + counted[i] * (nonSolar[i] + share * solar[i]);
      sunlit[i] =
          solar[i] * counted[i] * (FloatMath.positive(storedHeat[i]) + FloatMath.positive(hoped));
    }
  }

  /** Adds the step's momentum, and finds D sqrt(H) from it. */
  private void addMomentum(float[] momentum, float[] stress, int size) {
    for (int i = 0; i < size; i++) {
      float gained = momentum[i] + FloatMath.atLeast(LEAST_STRESS, stress[i]) * counted[i];
      momentum[i] = gained;
      scale[i] = gained * FloatMath.sqrt(DEPTH_SCALE / expansion[i]);
    }
  }

  private int pack(
      float[] storedHeat, float[] thickness, float[] solar, float[] nonSolar, int size) {
    int count = 0;
    for (int i = 0; i < size; i++) {
      if (sunlit[i] > 0) {
        lit[count] = i;
        hadHeat[count] = storedHeat[i] > 0;
        light[count] = solar[i] * counted[i];
        heatInTheDark[count] = storedHeat[i] + nonSolar[i] * counted[i];
        reach[count] = scale[i];
        depth[count++] = storedHeat[i] > 0 ? thickness[i] : DEEPEST;
      }
    }
    return count;
  }

  /** Steps every layer as one that is in the dark, or has lost all its heat. */
  private void stepAsSpent(
      float[] storedHeat, float[] thickness, float[] solar, float[] nonSolar, int size) {
    for (int i = 0; i < size; i++) {
      float left = storedHeat[i] + counted[i] * (nonSolar[i] + SPENT_SHARE * solar[i]);
      storedHeat[i] = left;
      thickness[i] = depth(left * (1 - FloatMath.isPositive(solar[i])), scale[i]);
    }
  }

  private void unpack(float[] storedHeat, float[] thickness, int count) {
    for (int at = 0; at < count; at++) {
      if (!hadHeat[at] || heatAtOldDepth[at] > 0) {
        storedHeat[lit[at]] = heat[at];
        thickness[lit[at]] = depth[at];
      }
    }
  }

  private void findWarming(float[] storedHeat, float[] thickness, float[] warming, int size) {
    float foundation = (float) foundationDepth;
    for (int i = 0; i < size; i++) {
      float gain = FloatMath.positive(storedHeat[i]);
      warming[i] =
          gain
              * FloatMath.sqrt(gain)
              * FloatMath.atMost(thickness[i], foundation)
              / ((float) (CAPACITY / 2) * scale[i] * thickness[i] + TINY);
    }
  }

  /** The layer keeps one minus the mean over it of the light that remains, in three bands. */
  private void absorb(int count) {
    for (int i = 0; i < count; i++) {
      escaping[i] =
          0.28f * FloatMath.meanDecay(depth[i] * (1 / 0.014f))
              + 0.27f * FloatMath.meanDecay(depth[i] * (1 / 0.357f));
    }
    for (int i = 0; i < count; i++) {
      heat[i] =
          heatInTheDark[i]
              + light[i] * (1 - escaping[i] - 0.45f * FloatMath.meanDecay(depth[i] * (1 / 12.82f)));
    }
  }

  private static void deepen(float[] heat, float[] reach, float[] depth, int count) {
    for (int i = 0; i < count; i++) {
      depth[i] = depth(heat[i], reach[i]);
    }
  }

  /** Zero before the layer forms. */
  private static float depth(float heat, float reach) {
    return DEEPEST
        * reach
        / (FloatMath.atLeast(reach, DEEPEST * FloatMath.sqrt(FloatMath.positive(heat))) + TINY);
  }

  @Override
  public boolean skinCanWarm() {
    return true;
  }

  @Override
  public void coolSkin(BatchState state, Forcing forcing, float[] into) {
    skin.compute(forcing, state.single(WARMING), into);
  }

  @Override
  public void warmingAt(double depth, BatchState state, Forcing forcing, double[] into) {
    float[] thickness = state.single(DEPTH);
    float[] warming = state.single(WARMING);
    for (int i = 0; i < forcing.size(); i++) {
      double base = Math.min(foundationDepth, thickness[i]);
      into[i] = depth < base ? warming[i] * (1 - depth / base) : 0;
    }
  }

  @Override
  public void ownOutput(Field field, int level, BatchState state, Forcing forcing, double[] into) {
    skin.twoAnswers(into, forcing.size());
  }

  /**
   * Whether a point's Dsst is other than its heat and depth give. A depth at its cap hides the
   * thermal expansion, so that only the warming of the warmest sea bounds Dsst.
   */
  static boolean contradicts(BatchState state, double foundationDepth, int point) {
    double gain = Math.max(0, state.single(HEAT)[point]);
    double thickness = state.single(DEPTH)[point];
    boolean capped = thickness > 0.999 * DEEPEST;
    double uncapped =
        capped
            ? state.single(MOMENTUM)[point] * Math.sqrt(DEPTH_SCALE / (GREATEST_EXPANSION * gain))
            : thickness;
    double implied =
        gain * thickness > 0
            ? 2 * gain / (CAPACITY * uncapped) * Math.min(1, foundationDepth / thickness)
            : 0;
    double warming = state.single(WARMING)[point];
    return warming > implied + Field.EDIT_OF_WARM_LAYER
        || warming < (capped ? 0 : implied) - Field.EDIT_OF_WARM_LAYER;
  }
}
