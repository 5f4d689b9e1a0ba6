package seaskin.flux;

import java.util.Arrays;
import seaskin.scheme.Forcing;
import seaskin.scheme.Input;
import seaskin.seawater.Constants;
import seaskin.seawater.CubeRoot;

/**
 * The air over a batch of points, by COARE 3.6 without waves or rain.
 *
 * <pre>
 * u* = kappa S / (ln(zu / z0) - psi_u),   S^2 = U^2 + gust^2,   gust = 1.2 (B zi)^(1/3)
 * t* = kappa (theta - Ts) / (ln(zt / z0t) - psi_t),   and q* likewise
 * z0 = charnock u*^2 / g + 0.11 nu / u*,   z0t = min(1.6e-4, 5.8e-5 (z0 u* / nu)^-0.72)
 * </pre>
 */
final class SurfaceLayer {
  private static final double KAPPA = Constants.VON_KARMAN;
  private static final double GAS_CONSTANT = 287.1;
  private static final double AIR_HEAT_CAPACITY = 1004.67;
  private static final double STANDARD_PRESSURE = 101_325;
  private static final double PASCALS_PER_METRE = 12.5;
  private static final double VAPOUR_BUOYANCY = 0.61;
  private static final double BOUNDARY_LAYER_DEPTH = 600;
  private static final double GUSTINESS = 1.2;
  private static final double LEAST_GUST = 0.2;
  private static final double LOG_TEN_METRES = Math.log(10);
  private static final double LOG_SCALAR_ROUGHNESS = Math.log(5.8e-5);
  private static final double LOG_MOST_SCALAR_ROUGHNESS = Math.log(1.6e-4);
  private static final int MOST_PASSES = 6;
  private static final double TOLERANCE = 2e-3;

  private final double windHeight;
  private final double airHeight;
  private final double logWindHeight;
  private final double logAirHeight;
  private final double toTenMetres;
  private final Air[] points;

  /** One point's air, and how far the iteration has come there. */
  private static final class Air {
    double wind;
    double temperature;
    double humidity;
    double pressure;
    double density;
    double viscosity;
    double gravity;
    boolean guessed;
    double gustyWind;
    double friction;
    double charnock;
    double zeta;

    /** t* over the difference in temperature, and q* over that in humidity. */
    double transfer;

    double sensible;
    double latent;
  }

  /** Takes the heights in metres of the wind, and of the temperature and humidity. */
  SurfaceLayer(double windHeight, double airHeight, int capacity) {
    this.windHeight = windHeight;
    this.airHeight = airHeight;
    logWindHeight = Math.log(windHeight);
    logAirHeight = Math.log(airHeight);
    toTenMetres = Math.log(10 / 1e-4) / Math.log(windHeight / 1e-4);
    points = new Air[capacity];
    Arrays.setAll(points, point -> new Air());
  }

  /** Takes a batch's weather, and forgets the batch before. */
  void load(Forcing forcing) {
    for (int i = 0; i < forcing.size(); i++) {
      Air air = points[i];
      air.wind = forcing.get(Input.WIND)[i];
      air.temperature = forcing.get(Input.AIR_TEMPERATURE)[i];
      air.pressure = optional(forcing, Input.PRESSURE, i, STANDARD_PRESSURE);
      double aloft = air.pressure - PASCALS_PER_METRE * airHeight;
      air.humidity = Humidity.ofAir(forcing, i, aloft);
      air.density = aloft / (GAS_CONSTANT * air.temperature * (1 + VAPOUR_BUOYANCY * air.humidity));
      double celsius = air.temperature - Constants.ZERO_CELSIUS;
      air.viscosity =
          1.326e-5 * (1 + celsius * (6.542e-3 + celsius * (8.301e-6 - 4.84e-9 * celsius)));
      double sine = Math.sin(Math.toRadians(optional(forcing, Input.LATITUDE, i, 45)));
      air.gravity = 9.7803268 * (1 + sine * sine * (0.005279 + 0.0000233 * sine * sine));
      air.guessed = false;
    }
  }

  private static double optional(Forcing forcing, Input input, int point, double fallback) {
    double value = forcing.has(input) ? forcing.get(input)[point] : Double.NaN;
    return Double.isNaN(value) ? fallback : value;
  }

  /** Brings one point into balance with a skin temperature in K, going on from the last call. */
  void balance(int point, double skin) {
    Air air = points[point];
    double warmer = air.temperature + air.gravity / AIR_HEAT_CAPACITY * airHeight - skin;
    double moister = air.humidity - Humidity.atSea(skin, air.pressure);
    double lighter =
        air.gravity
            * (warmer * (1 + VAPOUR_BUOYANCY * air.humidity) / air.temperature
                + VAPOUR_BUOYANCY * moister);
    if (!air.guessed) {
      guess(air, lighter);
    }
    boolean settled = false;
    for (int pass = 0; pass < MOST_PASSES && !settled; pass++) {
      settled = improve(air, lighter);
    }
    double exchange = air.density * air.friction * air.transfer;
    air.sensible = exchange * AIR_HEAT_CAPACITY * warmer;
    air.latent = exchange * (2.501e6 - 2370 * (skin - Constants.ZERO_CELSIUS)) * moister;
  }

  /** Starts zeta from the bulk Richardson number, which saves most of the passes. */
  private void guess(Air air, double lighter) {
    air.gustyWind = Math.sqrt(air.wind * air.wind + 0.25);
    air.friction = 0.035 * toTenMetres * air.gustyWind;
    air.charnock = charnock(toTenMetres * air.gustyWind);
    double richardson = lighter * windHeight / (air.gustyWind * air.gustyWind);
    air.zeta = 10 * richardson / (richardson < 0 ? 1 - 4 * richardson / windHeight : 1);
    air.transfer = 0;
    air.guessed = true;
  }

  /** Makes one pass, and tells whether it changed next to nothing. */
  private boolean improve(Air air, double lighter) {
    double smooth = air.viscosity / air.friction;
    // Charnock's coefficient is negative in a calm, and must not cancel the smooth flow's
    // roughness.
    double waves =
        Math.max(-0.055 * smooth, air.charnock * air.friction * air.friction / air.gravity);
    // The log law has no solution for a hurricane at a low sensor.
    double roughness = Math.min(0.05 * windHeight, waves + 0.11 * smooth);
    double logRoughness = Math.log(roughness);
    double logScalarRoughness =
        Math.min(
            LOG_MOST_SCALAR_ROUGHNESS, LOG_SCALAR_ROUGHNESS - 0.72 * Math.log(roughness / smooth));
    double windProfile = logWindHeight - logRoughness - StabilityFunctions.WIND.at(air.zeta);
    double scalarProfile =
        logAirHeight
            - logScalarRoughness
            - StabilityFunctions.SCALAR.at(air.zeta * airHeight / windHeight);
    double friction = KAPPA * air.gustyWind / Math.max(1, windProfile);
    double transfer = KAPPA / Math.max(1, scalarProfile);
    double buoyancyFlux = -friction * transfer * lighter;
    double gust =
        buoyancyFlux > 0
            ? GUSTINESS * CubeRoot.of(buoyancyFlux * BOUNDARY_LAYER_DEPTH)
            : LEAST_GUST;
    double gustyWind = Math.sqrt(air.wind * air.wind + gust * gust);
    boolean settled =
        near(friction, air.friction)
            && near(transfer, air.transfer)
            && near(gustyWind, air.gustyWind);
    air.friction = friction;
    air.transfer = transfer;
    air.gustyWind = gustyWind;
    air.zeta = KAPPA * windHeight * transfer * lighter / (friction * friction);
    air.charnock =
        charnock(friction / KAPPA * air.wind / gustyWind * (LOG_TEN_METRES - logRoughness));
    return settled;
  }

  private static boolean near(double value, double before) {
    return Math.abs(value - before) <= TOLERANCE * value;
  }

  private static double charnock(double neutralWind) {
    return 0.0017 * Math.min(19, neutralWind) - 0.005;
  }

  /** N/m2. */
  double stress(int point) {
    Air air = points[point];
    return air.density * air.friction * air.friction * air.wind / air.gustyWind;
  }

  /** N/m2. */
  double gustyStress(int point) {
    Air air = points[point];
    return air.density * air.friction * air.friction;
  }

  /** W/m2 into the ocean. */
  double sensible(int point) {
    return points[point].sensible;
  }

  /** W/m2 into the ocean. */
  double latent(int point) {
    return points[point].latent;
  }
}
