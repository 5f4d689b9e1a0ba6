package seaskin.diurnal;

import java.util.Arrays;
import seaskin.scheme.BatchState;
import seaskin.scheme.Forcing;
import seaskin.scheme.Input;
import seaskin.scheme.Stepper;
import seaskin.seawater.Constants;
import seaskin.seawater.CubeRoot;
import seaskin.seawater.SolarBands;

/**
 * The equation of {@link TakayaWarmLayer}, in which a layer that is losing heat stays stable by its
 * own stratification, and never cools below the foundation.
 *
 * <pre>
 * zeta = D kappa g alpha Q / (rho cp u*^3)        where Q &gt; 0
 * zeta = kappa sqrt(nu D g alpha dT / 5) / u*     elsewhere
 * </pre>
 */
final class ZengWarmLayer implements Stepper {
  private static final SolarBands BANDS =
      new SolarBands(new double[] {0.28, 0.27, 0.45}, new double[] {1 / 71.5, 1 / 2.8, 1 / 0.07});
  private static final double LEAST_FRICTION_VELOCITY = 3.4e-6;

  private final double depth;
  private final double shape;
  private final double density;
  private final double absorbed;
  private final double usualLangmuirFactor;

  private final FairallCoolSkin skin;
  private final float[] expansion;
  private final double[] stored;
  private final double[] heat;
  private final double[] friction;
  private final double[] zeta;
  private final double[] langmuirFactor;

  ZengWarmLayer(EcmwfScheme parameters, int capacity) {
    skin = new FairallCoolSkin(false, capacity);
    expansion = new float[capacity];
    stored = new double[capacity];
    heat = new double[capacity];
    friction = new double[capacity];
    zeta = new double[capacity];
    langmuirFactor = new double[capacity];
    depth = parameters.depth();
    shape = parameters.shape();
    density = parameters.density();
    absorbed = BANDS.absorbedAbove(depth);
    usualLangmuirFactor = Math.max(1, Math.pow(parameters.langmuir(), -2.0 / 3));
    Arrays.fill(langmuirFactor, usualLangmuirFactor);
  }

  @Override
  public void step(BatchState state, Forcing forcing, double seconds) {
    int size = forcing.size();
    absorb(forcing.get(Input.SOLAR), forcing.get(Input.NON_SOLAR), forcing.get(Input.STRESS), size);
    findBuoyancy(forcing, size);
    if (forcing.has(Input.STOKES_DRIFT)) {
      double[] drift = forcing.get(Input.STOKES_DRIFT);
      for (int i = 0; i < size; i++) {
        langmuirFactor[i] =
            Double.isNaN(drift[i])
                ? usualLangmuirFactor
                : Math.max(1, CubeRoot.of(drift[i] / friction[i]));
      }
    }
    ownStability(state.rows[0], size);
    stability(size);
    relax(state.rows[0], seconds * (shape + 1) / depth, size);
  }

  /** The heat is in K m/s. */
  private void absorb(double[] solar, double[] nonSolar, double[] stress, int size) {
    double perCapacity = 1 / (density * Constants.HEAT_CAPACITY);
    double volume = 1 / density;
    for (int i = 0; i < size; i++) {
      heat[i] = (absorbed * solar[i] + nonSolar[i]) * perCapacity;
      friction[i] = Math.max(LEAST_FRICTION_VELOCITY, Math.sqrt(stress[i] * volume));
    }
  }

  /** Puts D g alpha into zeta's row. */
  private void findBuoyancy(Forcing forcing, int size) {
    Expansion.of(forcing.single(Input.FOUNDATION), expansion, size);
    double scale = depth * Constants.GRAVITY;
    for (int i = 0; i < size; i++) {
      zeta[i] = scale * expansion[i];
    }
  }

  /**
   * The speed of the layer's own stratification, where it loses heat; the last factor is then 1,
   * and else 0.
   */
  private void ownStability(double[] warming, int size) {
    double share = shape / 10;
    for (int i = 0; i < size; i++) {
      stored[i] =
          Math.sqrt(share * zeta[i] * (warming[i] + Math.abs(warming[i])))
              * (1 - Math.min(1, (heat[i] + Math.abs(heat[i])) * 1e300));
    }
  }

  private void stability(int size) {
    for (int i = 0; i < size; i++) {
      double square = friction[i] * friction[i];
      zeta[i] =
          Constants.VON_KARMAN
              * (zeta[i] * (0.5 * (heat[i] + Math.abs(heat[i]))) + stored[i] * square)
              / (square * friction[i]);
    }
  }

  private void relax(double[] warming, double rate, int size) {
    double gain = rate / shape;
    double loss = rate * Constants.VON_KARMAN;
    for (int i = 0; i < size; i++) {
      zeta[i] = 1 + loss * friction[i] * langmuirFactor[i] * TakayaWarmLayer.stableFactor(zeta[i]);
    }
    for (int i = 0; i < size; i++) {
      double unmixed = 0.5 * (warming[i] + Math.abs(warming[i])) + gain * heat[i];
      warming[i] = 0.5 * (unmixed + Math.abs(unmixed)) / zeta[i];
    }
  }

  @Override
  public boolean skinCanWarm() {
    return true;
  }

  @Override
  public void warmLayer(BatchState state, Forcing forcing, double[] into) {
    System.arraycopy(state.rows[0], 0, into, 0, forcing.size());
  }

  @Override
  public void coolSkin(BatchState state, Forcing forcing, float[] into) {
    skin.compute(forcing, state.rows[0], into);
  }

  @Override
  public void warmingAt(double below, BatchState state, Forcing forcing, double[] into) {
    TakayaWarmLayer.profile(below / depth, shape, state.rows[0], forcing.size(), into);
  }
}
