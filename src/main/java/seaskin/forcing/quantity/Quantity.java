package seaskin.forcing.quantity;

import seaskin.cf.Marks;
import seaskin.cf.Measure;

/**
 * What seaskin can read from a file, in SI units. Net fluxes are positive into the ocean; one-way
 * radiation, rain and evaporation are positive in their own direction.
 */
public enum Quantity {
  SOLAR("qsr", "net solar radiation", Measure.HEAT_FLUX, -50, 1600),
  NON_SOLAR("qns", "non-solar heat flux", Measure.HEAT_FLUX, -5000, 2000),
  TOTAL_HEAT("qt", "total heat flux", Measure.HEAT_FLUX, -5000, 2500),
  LONGWAVE("qlw", "net longwave radiation", Measure.HEAT_FLUX, -500, 300),
  LATENT("qla", "latent heat flux", Measure.HEAT_FLUX, -3500, 1000),
  SENSIBLE("qsb", "sensible heat flux", Measure.HEAT_FLUX, -2500, 1500),
  SOLAR_DOWN("swdn", "downward solar radiation", Measure.HEAT_FLUX, -50, 1700),
  SOLAR_UP("swup", "upward solar radiation", Measure.HEAT_FLUX, -50, 1400),
  LONGWAVE_DOWN("lwdn", "downward longwave radiation", Measure.HEAT_FLUX, 30, 700),
  LONGWAVE_UP("lwup", "upward longwave radiation", Measure.HEAT_FLUX, 30, 900),
  STRESS("taum", "wind stress", Measure.STRESS, -0.01, 40),
  STRESS_EAST("utau", "eastward wind stress", Measure.STRESS, -40, 40),
  STRESS_NORTH("vtau", "northward wind stress", Measure.STRESS, -40, 40),
  WIND("wind", "wind speed", Measure.SPEED, -0.1, 120),
  WIND_EAST("u10", "eastward wind", Measure.SPEED, -120, 120),
  WIND_NORTH("v10", "northward wind", Measure.SPEED, -120, 120),
  AIR_TEMPERATURE("tair", "air temperature", Measure.TEMPERATURE, 180, 340),
  SPECIFIC_HUMIDITY("qair", "specific humidity", Measure.RATIO, -1e-3, 0.06),
  RELATIVE_HUMIDITY("rh", "relative humidity", Measure.RATIO, 0.012, 1.2),
  DEW_POINT("dewpoint", "dew point", Measure.TEMPERATURE, 170, 320),
  PRESSURE("slp", "air pressure", Measure.PRESSURE, 45_000, 115_000),
  SST("sst", "foundation SST", Measure.TEMPERATURE, 263.15, 323.15),
  SALINITY("sss", "surface salinity", Measure.SALINITY, 0, 60),
  ICE("ice", "sea ice fraction", Measure.RATIO, -0.01, 1.05),
  ICE_THICKNESS("sithick", "sea ice thickness", Measure.LENGTH, -0.01, 100),
  LAND("land", "land fraction", Measure.RATIO, -0.01, 1.01),
  STOKES_DRIFT("stokes", "Stokes drift", Measure.SPEED, -0.01, 3),
  STOKES_EAST("ustokes", "eastward Stokes drift", Measure.SPEED, -3, 3),
  STOKES_NORTH("vstokes", "northward Stokes drift", Measure.SPEED, -3, 3),
  FRESH_WATER_LOSS("emp", "evaporation minus precipitation", Measure.WATER_FLUX, -1, 1),
  EVAPORATION("evap", "evaporation", Measure.WATER_FLUX, -1e-3, 2e-3),
  PRECIPITATION("precip", "precipitation", Measure.WATER_FLUX, -1e-4, 0.1),
  SNOWFALL("snow", "snowfall", Measure.WATER_FLUX, -1e-4, 0.05),
  RUNOFF("runoff", "river runoff", Measure.WATER_FLUX, -0.1, 10),
  ICE_SHELF_DRAFT("isf_draft", "ice shelf draft", Measure.LENGTH, 0, 5000),
  BOTTOM_BOOST("bfr_coef", "mask of raised bottom friction", Measure.RATIO, 0, 1.01),
  TOP_BOOST("tfr_coef", "mask of raised top friction", Measure.RATIO, 0, 1.01),
  WAVE_HEIGHT("swh", "significant wave height", Measure.LENGTH, -0.01, 40),
  WAVE_PERIOD("mwp", "mean wave period", Measure.DURATION, -0.01, 60),
  WAVE_NUMBER("wnum", "wave number", Measure.WAVE_NUMBER, -0.01, 1000),
  POWER_HILLS("power_bot", "wave power lost above abyssal hills", Measure.POWER, -1e-6, 100),
  POWER_SLOPES("power_cri", "wave power lost at critical slopes", Measure.POWER, -1e-6, 100),
  POWER_PYCNOCLINE("power_pyc", "wave power lost in the pycnocline", Measure.POWER, -1e-6, 100),
  POWER_INTERACTIONS("power_nsq", "wave power lost to interactions", Measure.POWER, -1e-6, 100),
  POWER_SHOALING("power_sho", "wave power lost by shoaling", Measure.POWER, -1e-6, 100),
  SCALE_HILLS("scale_bot", "decay scale above abyssal hills", Measure.LENGTH, 0, 1e5),
  SCALE_SLOPES("scale_cri", "decay scale at critical slopes", Measure.LENGTH, 0, 1e5),
  VERTICAL_VELOCITY("wo", "vertical velocity", Measure.SPEED, -1, 1),
  BOTTOM_DEPTH("bathy", "bathymetry", Measure.LENGTH, 0, 12_000),
  PROFILE_TEMPERATURE("thetao", "temperature profile", Measure.TEMPERATURE, 268.15, 323.15),
  PROFILE_SALINITY("so", "salinity profile", Measure.SALINITY, 0, 50);

  private final String key;
  private final String description;
  private final Measure measure;
  private final float lowest;
  private final float highest;

  Quantity(String key, String description, Measure measure, double lowest, double highest) {
    this.key = key;
    this.description = description;
    this.measure = measure;
    this.lowest = (float) lowest;
    this.highest = (float) highest;
  }

  /** Its name in {@code --map}. */
  public String key() {
    return key;
  }

  public String description() {
    return description;
  }

  public Measure measure() {
    return measure;
  }

  /** The least value that nature or rounding can give at sea. */
  public float lowest() {
    return lowest;
  }

  /** The greatest value that nature or rounding can give at sea. */
  public float highest() {
    return highest;
  }

  /** Values between {@link #lowest} and this are rounding or sensor noise, and are raised to it. */
  public float floor() {
    return switch (this) {
      case SOLAR,
          SOLAR_DOWN,
          SOLAR_UP,
          STRESS,
          WIND,
          SPECIFIC_HUMIDITY,
          STOKES_DRIFT,
          PRECIPITATION,
          WAVE_HEIGHT,
          WAVE_PERIOD,
          WAVE_NUMBER,
          POWER_HILLS,
          POWER_SLOPES,
          POWER_PYCNOCLINE,
          POWER_INTERACTIONS,
          POWER_SHOALING,
          SNOWFALL ->
          0;
      default -> lowest;
    };
  }

  /** Values between this and {@link #highest} are sensor noise, and are lowered to it. */
  public float ceiling() {
    return this == RELATIVE_HUMIDITY || this == ICE ? 1 : highest;
  }

  /** Whether a value is beyond the floor or the ceiling, but only by noise. */
  public boolean isNoise(double value) {
    return allows(value) && (value < floor() || value > ceiling());
  }

  /**
   * What tells a sensor's marks from its measurements; without guesses, only the physical bounds.
   */
  public Marks marks(boolean guesses) {
    return !guesses
        ? new Marks(lowest, highest, Double.POSITIVE_INFINITY)
        : this == SST
            ? Marks.SEA
            : switch (measure) {
              case SPEED ->
                  new Marks(
                      Math.max(lowest, Marks.WIND.lowest()),
                      Math.min(highest, Marks.WIND.highest()),
                      Marks.WIND.jump());
              case TEMPERATURE -> new Marks(lowest, highest, 8);
              case PRESSURE -> new Marks(lowest, highest, 1500);
              // Sunlight of 999 W/m2 is a mark only in the dark.
              case HEAT_FLUX -> new Marks(lowest, highest, floor() == 0 ? 990 : 600);
              default -> new Marks(lowest, highest, Double.POSITIVE_INFINITY);
            };
  }

  /** Whether it is a map, whose first record holds at all times. */
  public boolean isStatic() {
    return switch (this) {
      case LAND, ICE_SHELF_DRAFT, BOTTOM_BOOST, TOP_BOOST -> true;
      case SCALE_HILLS, SCALE_SLOPES -> true;
      default -> measure == Measure.POWER;
    };
  }

  /** Whether it drives the sea from hour to hour, as opposed to describing its slower state. */
  public boolean isWeather() {
    return compareTo(PRESSURE) <= 0;
  }

  @Override
  public String toString() {
    return description + " (" + key + ")";
  }

  /**
   * The size that some values of any real field reach at sea, in SI units; 0 where a field may well
   * be smaller throughout.
   */
  public double usualSize() {
    return switch (this) {
      case SOLAR, SOLAR_DOWN, LONGWAVE -> 1;
      case NON_SOLAR, TOTAL_HEAT, LATENT -> 0.5;
      case SENSIBLE, WIND, WIND_EAST, WIND_NORTH -> 0.05;
      case STRESS, STRESS_EAST, STRESS_NORTH, SPECIFIC_HUMIDITY -> 1e-4;
      default -> 0;
    };
  }

  /** Whether nature can give a value at sea. */
  public boolean allows(double value) {
    return value >= lowest && value <= highest;
  }

  public boolean isSunlight() {
    return this == SOLAR || this == SOLAR_DOWN;
  }

  /** Whether it is a heat flux whose sign is a matter of convention. */
  public boolean isNetFlux() {
    return compareTo(SENSIBLE) <= 0;
  }
}
