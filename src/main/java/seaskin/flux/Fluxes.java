package seaskin.flux;

import java.util.Arrays;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import seaskin.scheme.Forcing;
import seaskin.scheme.Input;
import seaskin.scheme.Stepper;
import seaskin.time.Millis;
import seaskin.time.Sun;

/** Completes the forcing of a batch. It holds one thread's work space, and no state. */
public final class Fluxes {
  public static final double EMISSIVITY = 0.97;
  private static final double STEFAN_BOLTZMANN = 5.67e-8;
  private static final double USUAL_COOL_SKIN = -0.2;

  /**
   * The surface layer's passes under each new cool skin. Each round shrinks the error in that about
   * tenfold.
   */
  private static final int[] PASSES = {2, 1, 1};

  /**
   * In a sunny calm, a skin that can warm and the gusts drive each other round in circles, unless
   * each round takes only this share of the change.
   */
  private static final double[] DAMPING = {0, 0.7, 0.6, 0.5, 0.4, 0.3, 0.3};

  private final Set<Input> computed;
  private final @Nullable SurfaceLayer air;
  private final double[] warm;
  private final double[] cool;
  private final double[] skin;
  private final double[] spare;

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
    spare = new double[capacity];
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
      air.air.load(forcing);
      if (forcing.has(Input.CLOUD)) {
        estimateLongwave(air.air, forcing);
      }
    }
    // A scheme must not see the fluxes of the batch before.
    zero(forcing, Input.NON_SOLAR);
    zero(forcing, Input.STRESS);
    Arrays.fill(cool, USUAL_COOL_SKIN);
    stepper.warmLayerUnderAir(state, forcing, warm);
    boolean feelsSkin = air != null || computed.contains(Input.LONGWAVE);
    boolean damped = stepper.skinCanWarm();
    for (int round = 0;
        round < (!feelsSkin ? 1 : damped ? DAMPING.length : PASSES.length);
        round++) {
      if (round > 0) {
        stepper.coolSkin(state, forcing, spare);
        approach(cool, spare, damped ? DAMPING[round] : 1, forcing.size());
      }
      findSkin(forcing.get(Input.FOUNDATION), forcing.size());
      if (air != null) {
        turbulence(air, forcing, round == 0, damped ? 2 : PASSES[round]);
      }
      radiateAndSum(forcing);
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
    Sun.Latitude parallel = null;
    double start = sun.hourAngle(from, 0);
    double length = 2 * Math.PI * (to - from) / Millis.DAY;
    for (int i = 0; i < forcing.size(); i++) {
      if (down[i] > 0) {
        // Neighbours mostly share a latitude.
        parallel =
            parallel != null && parallel.degrees() == latitude[i]
                ? parallel
                : sun.along(latitude[i]);
        net[i] =
            down[i]
                * (1
                    - Albedo.of(
                        parallel.meanHeight(start + Math.toRadians(longitude[i]), length),
                        down[i]));
      } else {
        net[i] = down[i];
      }
    }
  }

  private void findSkin(double[] foundation, int size) {
    for (int i = 0; i < size; i++) {
      skin[i] = foundation[i] + warm[i] + cool[i];
    }
  }

  private void radiateAndSum(Forcing forcing) {
    int size = forcing.size();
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

  private void turbulence(SurfaceLayer layer, Forcing forcing, boolean first, int passes) {
    int size = forcing.size();
    layer.air.meet(skin, size);
    if (first) {
      layer.guess(size);
    }
    for (int pass = 0; pass < passes; pass++) {
      layer.improve(size);
    }
    if (computed.contains(Input.STRESS)) {
      layer.stress(forcing.get(Input.STRESS), forcing.provide(Input.GUSTY_STRESS, 1)[0], size);
    }
    layer.heat(target(forcing, Input.LATENT), target(forcing, Input.SENSIBLE), size);
  }

  /** Where a bulk flux goes: a given one is kept, and the result lands in spent work space. */
  private double[] target(Forcing forcing, Input input) {
    return computed.contains(input) ? forcing.provide(input, 1)[0] : spare;
  }

  /**
   * L = (c + (1 - c) 1.24 (e / T)^(1/7)) sigma T^4, with Brutsaert's (1975) clear sky and e in hPa.
   */
  private static void estimateLongwave(AirBatch air, Forcing forcing) {
    double[] down = forcing.provide(Input.LONGWAVE_DOWN, 1)[0];
    for (int i = 0; i < forcing.size(); i++) {
      double kelvin = forcing.get(Input.AIR_TEMPERATURE)[i];
      double cloud = forcing.get(Input.CLOUD)[i];
      double humidity = air.humidity[i];
      double vapour = 1013.25 * humidity / (0.622 + 0.378 * humidity);
      down[i] =
          (cloud + (1 - cloud) * 1.24 * Math.pow(vapour / kelvin, 1.0 / 7))
              * STEFAN_BOLTZMANN
              * Math.pow(kelvin, 4);
    }
  }

  private static void approach(double[] values, double[] goal, double share, int size) {
    for (int i = 0; i < size; i++) {
      values[i] += share * (goal[i] - values[i]);
    }
  }
}
