package seaskin.diurnal;

import seaskin.scheme.BatchState;
import seaskin.scheme.Forcing;
import seaskin.scheme.Input;
import seaskin.scheme.Stepper;
import seaskin.seawater.Constants;
import seaskin.seawater.FloatMath;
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
  private static final float DEEPEST = 19;
  private static final double MILLIS_PER_DEGREE = Millis.DAY / 360.0;

  /** Over the thermal expansion, this is the square of D sqrt(H) / M. */
  private static final float DEPTH_SCALE =
      (float)
          (2
              * RICHARDSON
              * FairallCoolSkin.HEAT_CAPACITY
              / (Constants.GRAVITY * FairallCoolSkin.DENSITY));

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

  private final FairallCoolSkin skin;

  /** The points that have a layer and sunlight, packed side by side for the vector loops. */
  private final int[] lit;

  private final float[] perMomentum;
  private final float[] light;

  /** The heat that the layer would hold without this step's sunlight, and that it holds with it. */
  private final float[] dark;

  private final float[] heat;

  /** What it would hold at the depth that it had. */
  private final float[] unchanged;

  /** D sqrt(H). */
  private final float[] reach;

  private final float[] depth;

  FairallWarmLayer(double foundationDepth, int capacity) {
    this.foundationDepth = foundationDepth;
    skin = new FairallCoolSkin(true, capacity);
    lit = new int[capacity];
    perMomentum = new float[capacity];
    light = new float[capacity];
    dark = new float[capacity];
    heat = new float[capacity];
    unchanged = new float[capacity];
    reach = new float[capacity];
    depth = new float[capacity];
  }

  @Override
  public void step(BatchState state, Forcing forcing, double seconds) {
    Expansion.of(forcing.single(Input.FOUNDATION), perMomentum, forcing.size());
    scale(perMomentum, forcing.size());
    int count = begin(state, forcing, seconds);
    for (int pass = 0; pass < PASSES; pass++) {
      absorb(light, dark, depth, heat, count);
      if (pass == 0) {
        System.arraycopy(heat, 0, unchanged, 0, count);
      }
      deepen(heat, reach, depth, count);
    }
    finish(state, count);
  }

  /** Starts each day anew, and steps the layers that are in the dark. Tells how many are lit. */
  private int begin(BatchState state, Forcing forcing, double seconds) {
    double[] longitude = forcing.get(Input.LONGITUDE);
    double[] solar = forcing.get(Input.SOLAR);
    double[] nonSolar = forcing.get(Input.NON_SOLAR);
    double[] stress = forcing.get(Input.STRESS);
    double[] momentum = state.rows[MOMENTUM];
    // A ship that sails east gains on the clock, and must not skip its midnight.
    double gained =
        forcing.has(Input.EASTING) ? forcing.get(Input.EASTING)[0] * MILLIS_PER_DEGREE : 0;
    double length = forcing.to() - forcing.from() + Math.ceil(gained);
    double universal = Math.floorMod(forcing.to(), Millis.DAY) + Math.rint(gained / 2);
    int count = 0;
    for (int i = 0; i < forcing.size(); i++) {
      double clock = universal + Math.rint((longitude[i] + CLOCK_OFFSET) * MILLIS_PER_DEGREE);
      double sinceMidnight =
          clock < 0 ? clock + Millis.DAY : clock < Millis.DAY ? clock : clock % Millis.DAY;
      double today = seconds;
      if (sinceMidnight < length) {
        today = Math.min(seconds, sinceMidnight / 1000);
        for (double[] row : state.rows) {
          row[i] = 0;
        }
      }
      if (today > 0 && (momentum[i] > 0 || 0.5 * solar[i] + nonSolar[i] >= ONSET)) {
        double before = state.rows[HEAT][i];
        double cooled = before + nonSolar[i] * today;
        double share = momentum[i] == 0 ? 0.5 : SPENT_SHARE;
        momentum[i] += Math.max(LEAST_STRESS, stress[i]) * today;
        double sun = solar[i] * today;
        float scale = (float) momentum[i] * perMomentum[i];
        if (sun > 0 && (before > 0 || cooled + sun * share > 0)) {
          lit[count] = i;
          light[count] = (float) sun;
          dark[count] = (float) cooled;
          reach[count] = scale;
          depth[count++] = before > 0 ? (float) state.rows[DEPTH][i] : DEEPEST;
        } else {
          double left = cooled + sun * SPENT_SHARE;
          store(state, i, left, scale, sun > 0 ? DEEPEST : depth((float) left, scale));
        }
      }
    }
    return count;
  }

  private static void scale(float[] expansion, int size) {
    for (int i = 0; i < size; i++) {
      expansion[i] = FloatMath.sqrt(DEPTH_SCALE / expansion[i]);
    }
  }

  private void finish(BatchState state, int count) {
    for (int at = 0; at < count; at++) {
      boolean spent = state.rows[HEAT][lit[at]] > 0 && unchanged[at] <= 0;
      store(
          state,
          lit[at],
          spent ? dark[at] + light[at] * SPENT_SHARE : heat[at],
          reach[at],
          spent ? DEEPEST : depth[at]);
    }
  }

  private void store(BatchState state, int i, double held, float scale, float thickness) {
    float gain = FloatMath.positive((float) held);
    float above = thickness > foundationDepth ? (float) foundationDepth : thickness;
    state.rows[WARMING][i] =
        gain * FloatMath.sqrt(gain) * above / ((float) (CAPACITY / 2) * scale * thickness);
    state.rows[HEAT][i] = held;
    state.rows[DEPTH][i] = thickness;
  }

  /** The layer keeps one minus the mean over it of the light that remains, in three bands. */
  private static void absorb(float[] light, float[] dark, float[] depth, float[] heat, int count) {
    for (int i = 0; i < count; i++) {
      heat[i] =
          0.28f * FloatMath.meanDecay(depth[i] * (1 / 0.014f))
              + 0.27f * FloatMath.meanDecay(depth[i] * (1 / 0.357f));
    }
    for (int i = 0; i < count; i++) {
      heat[i] =
          dark[i] + light[i] * (1 - heat[i] - 0.45f * FloatMath.meanDecay(depth[i] * (1 / 12.82f)));
    }
  }

  private static void deepen(float[] heat, float[] reach, float[] depth, int count) {
    for (int i = 0; i < count; i++) {
      depth[i] = depth(heat[i], reach[i]);
    }
  }

  private static float depth(float heat, float reach) {
    return Math.min(DEEPEST, reach / FloatMath.sqrt(FloatMath.positive(heat)));
  }

  @Override
  public boolean skinCanWarm() {
    return true;
  }

  @Override
  public void warmLayer(BatchState state, Forcing forcing, double[] into) {
    System.arraycopy(state.rows[WARMING], 0, into, 0, forcing.size());
  }

  @Override
  public void coolSkin(BatchState state, Forcing forcing, float[] into) {
    skin.compute(forcing, state.rows[WARMING], into);
  }

  @Override
  public void warmingAt(double depth, BatchState state, Forcing forcing, double[] into) {
    for (int i = 0; i < forcing.size(); i++) {
      double base = Math.min(foundationDepth, state.rows[DEPTH][i]);
      into[i] = depth < base ? state.rows[WARMING][i] * (1 - depth / base) : 0;
    }
  }
}
