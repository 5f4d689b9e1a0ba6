package seaskin.diurnal;

import java.util.Arrays;
import seaskin.arithmetic.CubeRoot;
import seaskin.arithmetic.FloatMath;
import seaskin.quantity.Quantity;
import seaskin.scheme.BatchState;
import seaskin.scheme.Field;
import seaskin.scheme.Forcing;
import seaskin.scheme.Stepper;
import seaskin.seawater.Constants;
import seaskin.seawater.SolarBands;

/**
 * The warm layer of Zeng and Beljaars (2005, Geophys. Res. Lett., equation 11), after AeroBulk's
 * {@code mod_skin_ecmwf}, whose numbers these are. It has the equation and the stable Phi of {@link
 * TakayaWarmLayer}, but a layer that is losing heat stays stable by its own stratification, and
 * never cools below the foundation.
 *
 * <pre>
 * zeta = D kappa g alpha Q / (rho cp u*^3)        where Q &gt; 0
 * zeta = kappa sqrt(nu D g alpha dT / 5) / u*     elsewhere
 * </pre>
 *
 * <p>{@code PlainPeers} in the tests has it in one piece.
 */
final class ZengWarmLayer implements Stepper {
  private static final SolarBands BANDS =
      new SolarBands(new double[] {0.28, 0.27, 0.45}, new double[] {1 / 71.5, 1 / 2.8, 1 / 0.07});
  private static final float LEAST_FRICTION_VELOCITY = 3.4e-6f;

  private final double depth;
  private final double shape;
  private final double density;
  private final float absorbed;
  private final float usualLangmuirFactor;
  private final Salinity salinity;
  private final FairallCoolSkin skin;

  /** Q / (rho cp), K m/s. */
  private final float[] heat;

  /** The friction velocity u* in the water, m/s. */
  private final float[] friction;

  /** The thermal expansion coefficient alpha, 1/K. */
  private final float[] expansion;

  /** sqrt(nu D g alpha dT / 5) where the layer gains no heat, and else zero, m/s. */
  private final float[] stratification;

  private final float[] zeta;
  private final float[] langmuirFactor;

  ZengWarmLayer(EcmwfScheme parameters, int capacity) {
    salinity = parameters.salinity();
    skin = new FairallCoolSkin(false, salinity, capacity);
    heat = new float[capacity];
    friction = new float[capacity];
    expansion = new float[capacity];
    stratification = new float[capacity];
    zeta = new float[capacity];
    langmuirFactor = new float[capacity];
    depth = parameters.depth();
    shape = parameters.shape();
    density = parameters.density();
    absorbed = (float) BANDS.absorbedAbove(depth);
    usualLangmuirFactor = (float) Math.max(1, Math.pow(parameters.langmuir(), -2.0 / 3));
    Arrays.fill(langmuirFactor, usualLangmuirFactor);
  }

  @Override
  public void step(BatchState state, Forcing forcing, double seconds) {
    int size = forcing.size();
    absorb(
        forcing.single(Quantity.SOLAR),
        forcing.single(Quantity.NON_SOLAR),
        forcing.single(Quantity.STRESS),
        size);
    if (forcing.has(Quantity.STOKES_DRIFT)) {
      float[] drift = forcing.single(Quantity.STOKES_DRIFT);
      for (int i = 0; i < size; i++) {
        langmuirFactor[i] =
            Float.isNaN(drift[i])
                ? usualLangmuirFactor
                : (float) Math.max(1, CubeRoot.of(drift[i] / friction[i]));
      }
    }
    Expansion.of(forcing.single(Quantity.SST), expansion, size);
    salinity.correct(forcing, expansion, Expansion.LEAST);
    stratify(state.single(Field.WARM_LAYER_STATE), size);
    findZeta(size);
    relax(state.single(Field.WARM_LAYER_STATE), seconds * (shape + 1) / depth, size);
  }

  private void absorb(float[] solar, float[] nonSolar, float[] stress, int size) {
    float perCapacity = (float) (1 / (density * Constants.HEAT_CAPACITY));
    float volume = (float) (1 / density);
    for (int i = 0; i < size; i++) {
      heat[i] = (absorbed * solar[i] + nonSolar[i]) * perCapacity;
      friction[i] = FloatMath.atLeast(LEAST_FRICTION_VELOCITY, FloatMath.sqrt(stress[i] * volume));
    }
  }

  private void stratify(float[] warming, int size) {
    float scale = (float) (depth * Constants.GRAVITY);
    float share = (float) (shape / 5);
    for (int i = 0; i < size; i++) {
      stratification[i] =
          FloatMath.sqrt(share * (scale * expansion[i]) * FloatMath.positive(warming[i]))
              * oneIfZero(FloatMath.positive(heat[i]));
    }
  }

  /** Adds both forms of zeta over the denominator u*^3. One of the two is always zero. */
  private void findZeta(int size) {
    float scale = (float) (depth * Constants.GRAVITY);
    for (int i = 0; i < size; i++) {
      float heating = scale * expansion[i] * FloatMath.positive(heat[i]);
      float square = friction[i] * friction[i];
      zeta[i] =
          (float) Constants.VON_KARMAN
              * (heating + stratification[i] * square)
              / (square * friction[i]);
    }
  }

  /** 1 for zero and 0 for a positive value, without a branch. */
  private static float oneIfZero(float value) {
    return FloatMath.positive(1 - 1e30f * value);
  }

  /** The backward step, with Phi kept as a fraction to save a division. */
  private void relax(float[] warming, double rate, int size) {
    float gain = (float) (rate / shape);
    float loss = (float) (rate * Constants.VON_KARMAN);
    for (int i = 0; i < size; i++) {
      float z = zeta[i];
      float phiDenominator = 1 + z * (3 + 0.25f * z);
      float phiNumerator = 1 + z * ((3 + 5) + (0.25f + 4) * z);
      float unmixed = FloatMath.positive(FloatMath.positive(warming[i]) + gain * heat[i]);
      warming[i] =
          FloatMath.flush(
              unmixed
                  * phiNumerator
                  / (phiNumerator + loss * friction[i] * langmuirFactor[i] * phiDenominator));
    }
  }

  @Override
  public boolean skinCanWarm() {
    return true;
  }

  @Override
  public void coolSkin(BatchState state, Forcing forcing, float[] into) {
    skin.compute(forcing, state.single(Field.WARM_LAYER_STATE), into);
  }

  @Override
  public void warmingAt(double below, BatchState state, Forcing forcing, double[] into) {
    TakayaWarmLayer.profile(below / depth, shape, state, forcing.size(), into);
  }

  @Override
  public void ownOutput(Field field, int level, BatchState state, Forcing forcing, double[] into) {
    skin.twoAnswers(into, forcing.size());
  }
}
