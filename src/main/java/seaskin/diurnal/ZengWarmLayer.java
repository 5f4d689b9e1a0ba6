package seaskin.diurnal;

import java.util.Arrays;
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
  private final double[] heat;
  private final double[] friction;
  private final double[] zeta;
  private final double[] langmuirFactor;

  ZengWarmLayer(EcmwfScheme parameters, int capacity) {
    skin = new FairallCoolSkin(false, capacity);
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
  public void step(double[][] state, Forcing forcing, double seconds) {
    int size = forcing.size();
    absorb(forcing.get(Input.SOLAR), forcing.get(Input.NON_SOLAR), forcing.get(Input.STRESS), size);
    double[] foundation = forcing.get(Input.FOUNDATION);
    for (int i = 0; i < size; i++) {
      zeta[i] = depth * Constants.GRAVITY * Expansion.at(foundation[i]);
    }
    if (forcing.has(Input.STOKES_DRIFT)) {
      double[] drift = forcing.get(Input.STOKES_DRIFT);
      for (int i = 0; i < size; i++) {
        langmuirFactor[i] =
            Double.isNaN(drift[i])
                ? usualLangmuirFactor
                : Math.max(1, CubeRoot.of(drift[i] / friction[i]));
      }
    }
    stability(state[0], size);
    relax(state[0], seconds * (shape + 1) / depth, size);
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

  /** Turns D g alpha into zeta. */
  private void stability(double[] warming, int size) {
    double share = shape / 10;
    for (int i = 0; i < size; i++) {
      double gain = 0.5 * (heat[i] + Math.abs(heat[i]));
      // 1 where the layer loses heat and else 0, without a branch.
      double losing = 1 - Math.min(1, gain * 1e300);
      double inverse = 1 / friction[i];
      zeta[i] =
          Constants.VON_KARMAN
              * inverse
              * (zeta[i] * gain * inverse * inverse
                  + losing * Math.sqrt(share * zeta[i] * (warming[i] + Math.abs(warming[i]))));
    }
  }

  private void relax(double[] warming, double rate, int size) {
    double gain = rate / shape;
    double loss = rate * Constants.VON_KARMAN;
    for (int i = 0; i < size; i++) {
      double unmixed = 0.5 * (warming[i] + Math.abs(warming[i])) + gain * heat[i];
      warming[i] =
          0.5
              * (unmixed + Math.abs(unmixed))
              / (1
                  + loss * friction[i] * langmuirFactor[i] * TakayaWarmLayer.stableFactor(zeta[i]));
    }
  }

  @Override
  public boolean skinCanWarm() {
    return true;
  }

  @Override
  public void warmLayer(double[][] state, Forcing forcing, double[] into) {
    System.arraycopy(state[0], 0, into, 0, forcing.size());
  }

  @Override
  public void coolSkin(double[][] state, Forcing forcing, double[] into) {
    skin.compute(forcing, state[0], into);
  }

  @Override
  public void warmingAt(double below, double[][] state, Forcing forcing, double[] into) {
    TakayaWarmLayer.profile(below / depth, shape, state[0], forcing.size(), into);
  }
}
