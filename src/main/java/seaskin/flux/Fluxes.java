package seaskin.flux;

import java.util.Arrays;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import seaskin.scheme.Forcing;
import seaskin.scheme.Input;
import seaskin.scheme.Stepper;
import seaskin.time.Sun;

/** Completes the forcing of a batch. It holds one thread's work space, and no state. */
public final class Fluxes {
  public static final double EMISSIVITY = 0.97;
  private static final double STEFAN_BOLTZMANN = 5.67e-8;
  private static final double USUAL_COOL_SKIN = -0.2;

  /** In a sunny calm the skin and the gusts drive each other, and take this long to settle. */
  private static final int ROUNDS = 6;

  private final Set<Input> computed;
  private final @Nullable SurfaceLayer air;
  private final double[] warm;
  private final double[] cool;
  private final double[] skin;

  /** Makes room for batches of up to {@code capacity} points. */
  public Fluxes(FluxPlan recipe, int capacity) {
    computed = recipe.computed();
    air =
        FluxPlan.needsWeather(computed)
            ? new SurfaceLayer(recipe.windHeight(), recipe.airHeight(), capacity)
            : null;
    warm = new double[capacity];
    cool = new double[capacity];
    skin = new double[capacity];
  }

  /** Sets the fluxes to be computed to zero, so that a scheme can start a point without them. */
  public void clear(Forcing forcing) {
    for (Input input : computed) {
      Arrays.fill(forcing.provide(input, 1)[0], 0);
    }
  }

  /** Fills in the fluxes that the files lack, as they are over the skin of this state. */
  public void complete(Forcing forcing, Stepper stepper, double[][] state) {
    if (computed.contains(Input.SOLAR)) {
      netSunlight(forcing);
    }
    if (air == null && !computed.contains(Input.NON_SOLAR)) {
      return;
    }
    if (air != null) {
      air.load(forcing);
    }
    if (forcing.has(Input.CLOUD)) {
      estimateLongwave(forcing);
    }
    // A scheme must not see the fluxes of the batch before.
    zero(forcing, Input.NON_SOLAR);
    zero(forcing, Input.STRESS);
    Arrays.fill(cool, USUAL_COOL_SKIN);
    stepper.warmLayerUnderAir(state, forcing, warm);
    boolean feelsSkin = air != null || computed.contains(Input.LONGWAVE);
    for (int round = 0; round < (feelsSkin ? ROUNDS : 1); round++) {
      if (round > 0) {
        stepper.coolSkin(state, forcing, cool);
      }
      exchange(forcing);
    }
  }

  private void zero(Forcing forcing, Input input) {
    if (computed.contains(input)) {
      Arrays.fill(forcing.provide(input, 1)[0], 0);
    }
  }

  private static void netSunlight(Forcing forcing) {
    double[] down = forcing.get(Input.SOLAR_DOWN);
    double[] latitude = forcing.get(Input.LATITUDE);
    double[] longitude = forcing.get(Input.LONGITUDE);
    double[] net = forcing.provide(Input.SOLAR, 1)[0];
    long from = forcing.from();
    long to = forcing.to();
    Sun sun = Sun.at(forcing.calendar(), from + (to - from) / 2);
    for (int i = 0; i < forcing.size(); i++) {
      double height = down[i] > 0 ? sun.meanHeight(from, to, latitude[i], longitude[i]) : 0;
      net[i] = down[i] * (1 - Albedo.of(height, down[i]));
    }
  }

  private void exchange(Forcing forcing) {
    int size = forcing.size();
    double[] foundation = forcing.get(Input.FOUNDATION);
    for (int i = 0; i < size; i++) {
      skin[i] = foundation[i] + warm[i] + cool[i];
    }
    if (air != null) {
      turbulence(air, forcing);
    }
    if (computed.contains(Input.LONGWAVE)) {
      double[] down = forcing.get(Input.LONGWAVE_DOWN);
      double[] net = forcing.provide(Input.LONGWAVE, 1)[0];
      for (int i = 0; i < size; i++) {
        double square = skin[i] * skin[i];
        net[i] = EMISSIVITY * (down[i] - STEFAN_BOLTZMANN * square * square);
      }
    }
    if (computed.contains(Input.NON_SOLAR)) {
      double[] longwave = forcing.get(Input.LONGWAVE);
      double[] latent = forcing.get(Input.LATENT);
      double[] sensible = forcing.get(Input.SENSIBLE);
      double[] sum = forcing.get(Input.NON_SOLAR);
      for (int i = 0; i < size; i++) {
        sum[i] = longwave[i] + latent[i] + sensible[i];
      }
    }
  }

  private void turbulence(SurfaceLayer layer, Forcing forcing) {
    double[] stress = target(forcing, Input.STRESS);
    double[] gusty =
        computed.contains(Input.STRESS) ? forcing.provide(Input.GUSTY_STRESS, 1)[0] : cool;
    double[] latent = target(forcing, Input.LATENT);
    double[] sensible = target(forcing, Input.SENSIBLE);
    for (int i = 0; i < forcing.size(); i++) {
      layer.balance(i, skin[i]);
      stress[i] = layer.stress(i);
      gusty[i] = layer.gustyStress(i);
      latent[i] = layer.latent(i);
      sensible[i] = layer.sensible(i);
    }
  }

  /** Where a bulk flux goes: a given one is kept, and the result lands in spent work space. */
  private double[] target(Forcing forcing, Input input) {
    return computed.contains(input) ? forcing.provide(input, 1)[0] : cool;
  }

  /**
   * L = (c + (1 - c) 1.24 (e / T)^(1/7)) sigma T^4, with Brutsaert's (1975) clear sky and e in hPa.
   */
  private static void estimateLongwave(Forcing forcing) {
    double[] down = forcing.provide(Input.LONGWAVE_DOWN, 1)[0];
    for (int i = 0; i < forcing.size(); i++) {
      double kelvin = forcing.get(Input.AIR_TEMPERATURE)[i];
      double cloud = forcing.get(Input.CLOUD)[i];
      double humidity = Humidity.ofAir(forcing, i, 101_325);
      double vapour = 1013.25 * humidity / (0.622 + 0.378 * humidity);
      down[i] =
          (cloud + (1 - cloud) * 1.24 * Math.pow(vapour / kelvin, 1.0 / 7))
              * STEFAN_BOLTZMANN
              * Math.pow(kelvin, 4);
    }
  }
}
