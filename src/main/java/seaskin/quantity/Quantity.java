package seaskin.quantity;

import static seaskin.quantity.Measure.ANGLE;
import static seaskin.quantity.Measure.DIFFUSIVITY;
import static seaskin.quantity.Measure.DURATION;
import static seaskin.quantity.Measure.HEAT_FLUX;
import static seaskin.quantity.Measure.LENGTH;
import static seaskin.quantity.Measure.POWER;
import static seaskin.quantity.Measure.RATIO;
import static seaskin.quantity.Measure.SPECIFIC_ENERGY;
import static seaskin.quantity.Measure.SPEED;
import static seaskin.quantity.Measure.TEMPERATURE;
import static seaskin.quantity.Measure.TEMPERATURE_DIFFERENCE;
import static seaskin.quantity.Measure.WATER_FLUX;
import static seaskin.quantity.QuantityRow.derived;
import static seaskin.quantity.QuantityRow.fixed;
import static seaskin.quantity.QuantityRow.profile;
import static seaskin.quantity.QuantityRow.result;
import static seaskin.quantity.QuantityRow.slow;
import static seaskin.quantity.QuantityRow.weather;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Range;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The table of variables: all that seaskin reads, derives and writes, in SI units. Net fluxes are
 * positive into the ocean; one-way radiation, rain and evaporation are positive in their own
 * direction. {@link QuantityRow} explains the columns. The order is only that of lists for the
 * user.
 */
public enum Quantity {
  SOLAR(
      weather("qsr", "net solar radiation", HEAT_FLUX)
          .within(-50, 1600)
          .floor(0)
          .intoOcean()
          .usualSize(1)
          .cf("surface_net_downward_shortwave_flux")
          .written("net solar flux into the ocean, as used")),
  NON_SOLAR(
      weather("qns", "non-solar heat flux", HEAT_FLUX)
          .within(-5000, 2000)
          .intoOcean()
          .usualSize(0.5)
          .written("non-solar heat flux into the ocean, as used")
          .observed(-3000, 3000)),
  TOTAL_HEAT(
      weather("qt", "total heat flux", HEAT_FLUX)
          .within(-5000, 2500)
          .intoOcean()
          .usualSize(0.5)
          .cf("surface_downward_heat_flux_in_sea_water")),
  LONGWAVE(
      weather("qlw", "net longwave radiation", HEAT_FLUX)
          .within(-500, 300)
          .intoOcean()
          .usualSize(1)
          .cf("surface_net_downward_longwave_flux")
          .written("net longwave flux into the ocean")),
  LATENT(
      weather("qla", "latent heat flux", HEAT_FLUX)
          .within(-3500, 1000)
          .intoOcean()
          .usualSize(0.5)
          .cf("surface_downward_latent_heat_flux")
          .written("latent heat flux into the ocean")
          .observed(-3000, 3000)),
  SENSIBLE(
      weather("qsb", "sensible heat flux", HEAT_FLUX)
          .within(-2500, 1500)
          .intoOcean()
          .usualSize(0.05)
          .cf("surface_downward_sensible_heat_flux")
          .written("sensible heat flux into the ocean")
          .observed(-3000, 3000)),
  SOLAR_DOWN(
      weather("swdn", "downward solar radiation", HEAT_FLUX)
          .within(-50, 1700)
          .floor(0)
          .usualSize(1)
          .cf("surface_downwelling_shortwave_flux_in_air")),
  SOLAR_UP(
      weather("swup", "upward solar radiation", HEAT_FLUX)
          .within(-50, 1400)
          .floor(0)
          .cf("surface_upwelling_shortwave_flux_in_air")),
  LONGWAVE_DOWN(
      weather("lwdn", "downward longwave radiation", HEAT_FLUX)
          .within(30, 700)
          .cf("surface_downwelling_longwave_flux_in_air")),
  LONGWAVE_UP(
      weather("lwup", "upward longwave radiation", HEAT_FLUX)
          .within(30, 900)
          .cf("surface_upwelling_longwave_flux_in_air")),
  STRESS(
      weather("taum", "wind stress", Measure.STRESS)
          .within(-0.01, 40)
          .floor(0)
          .usualSize(1e-4)
          .cf("magnitude_of_surface_downward_stress")
          .written("wind stress, as used")
          .observed(0, 30)),
  STRESS_EAST(
      weather("utau", "eastward wind stress", Measure.STRESS)
          .within(-40, 40)
          .usualSize(1e-4)
          .cf("surface_downward_eastward_stress")),
  STRESS_NORTH(
      weather("vtau", "northward wind stress", Measure.STRESS)
          .within(-40, 40)
          .usualSize(1e-4)
          .cf("surface_downward_northward_stress")),
  WIND(
      weather("wind", "wind speed", SPEED)
          .within(-0.1, 120)
          .floor(0)
          .usualSize(0.05)
          .cf("wind_speed")),
  WIND_EAST(
      weather("u10", "eastward wind", SPEED).within(-120, 120).usualSize(0.05).cf("eastward_wind")),
  WIND_NORTH(
      weather("v10", "northward wind", SPEED)
          .within(-120, 120)
          .usualSize(0.05)
          .cf("northward_wind")),
  AIR_TEMPERATURE(
      weather("tair", "air temperature", TEMPERATURE).within(180, 340).cf("air_temperature")),
  SPECIFIC_HUMIDITY(
      weather("qair", "specific humidity", RATIO)
          .within(-1e-3, 0.06)
          .floor(0)
          .usualSize(1e-4)
          .cf("specific_humidity")),
  RELATIVE_HUMIDITY(
      weather("rh", "relative humidity", RATIO)
          .within(0.012, 1.2)
          .ceiling(1)
          .cf("relative_humidity")),
  DEW_POINT(
      weather("dewpoint", "dew point", TEMPERATURE).within(170, 320).cf("dew_point_temperature")),
  PRESSURE(
      weather("slp", "air pressure", Measure.PRESSURE)
          .within(45_000, 115_000)
          .cf("air_pressure_at_mean_sea_level")),
  SST(
      slow("sst", "foundation SST", TEMPERATURE)
          .within(263.15, 323.15)
          .cf("sea_surface_foundation_temperature")),
  SST_ERROR(
      slow("sst_error", "standard error of the foundation SST", TEMPERATURE_DIFFERENCE)
          .within(0, 100)
          .uncertaintyOf(SST)
          .refinement()),
  SALINITY(
      slow("sss", "surface salinity", Measure.SALINITY)
          .within(0, 60)
          .refinement()
          .cf("sea_surface_salinity")),
  KD490(
      slow("kd490", "attenuation of light at 490 nm", Measure.WAVE_NUMBER)
          .within(0, 100)
          .refinement()
          .composite()
          .cf("volume_attenuation_coefficient_of_downwelling_radiative_flux_in_sea_water")),
  ICE(
      slow("ice", "sea ice fraction", RATIO)
          .within(-0.01, 1.05)
          .ceiling(1)
          .cf("sea_ice_area_fraction")),
  ICE_THICKNESS(
      slow("sithick", "sea ice thickness", LENGTH)
          .within(-0.01, 100)
          .cf("sea_ice_thickness")
          .written("ice thickness")
          .observed(0, 30)),
  LAND(fixed("land", "land fraction", RATIO).within(-0.01, 1.01).cf("land_area_fraction")),
  STOKES_DRIFT(
      slow("stokes", "Stokes drift", SPEED)
          .within(-0.01, 3)
          .floor(0)
          .cf("sea_surface_wave_stokes_drift_speed")),
  STOKES_EAST(
      slow("ustokes", "eastward Stokes drift", SPEED)
          .within(-3, 3)
          .cf("sea_surface_wave_stokes_drift_x_velocity")),
  STOKES_NORTH(
      slow("vstokes", "northward Stokes drift", SPEED)
          .within(-3, 3)
          .cf("sea_surface_wave_stokes_drift_y_velocity")),
  FRESH_WATER_LOSS(
      slow("emp", "evaporation minus precipitation", WATER_FLUX)
          .within(-1, 1)
          .cf("water_flux_out_of_sea_water")),
  EVAPORATION(
      slow("evap", "evaporation", WATER_FLUX).within(-1e-3, 2e-3).cf("water_evaporation_flux")),
  PRECIPITATION(
      slow("precip", "precipitation", WATER_FLUX)
          .within(-1e-4, 0.1)
          .floor(0)
          .cf("precipitation_flux")),
  SNOWFALL(slow("snow", "snowfall", WATER_FLUX).within(-1e-4, 0.05).floor(0).cf("snowfall_flux")),
  RUNOFF(
      slow("runoff", "river runoff", WATER_FLUX)
          .within(-0.1, 10)
          .cf("water_flux_into_sea_water_from_rivers")),
  ICE_SHELF_DRAFT(fixed("isf_draft", "ice shelf draft", LENGTH).within(0, 5000)),
  BOTTOM_BOOST(fixed("bfr_coef", "mask of raised bottom friction", RATIO).within(0, 1.01)),
  TOP_BOOST(fixed("tfr_coef", "mask of raised top friction", RATIO).within(0, 1.01)),
  WAVE_HEIGHT(
      slow("swh", "significant wave height", LENGTH)
          .within(-0.01, 40)
          .floor(0)
          .cf("sea_surface_wave_significant_height")),
  WAVE_PERIOD(
      slow("mwp", "mean wave period", DURATION)
          .within(-0.01, 60)
          .floor(0)
          .cf("sea_surface_wave_mean_period")),
  WAVE_NUMBER(
      slow("wnum", "wave number", Measure.WAVE_NUMBER)
          .within(-0.01, 1000)
          .floor(0)
          .cf(
              "sea_surface_wave_mean_wavenumber_from_variance_spectral_density_first_wavenumber_moment")),
  POWER_HILLS(
      fixed("power_bot", "wave power lost above abyssal hills", POWER).within(-1e-6, 100).floor(0)),
  POWER_SLOPES(
      fixed("power_cri", "wave power lost at critical slopes", POWER).within(-1e-6, 100).floor(0)),
  POWER_PYCNOCLINE(
      fixed("power_pyc", "wave power lost in the pycnocline", POWER).within(-1e-6, 100).floor(0)),
  POWER_INTERACTIONS(
      fixed("power_nsq", "wave power lost to interactions", POWER).within(-1e-6, 100).floor(0)),
  POWER_SHOALING(
      fixed("power_sho", "wave power lost by shoaling", POWER).within(-1e-6, 100).floor(0)),
  SCALE_HILLS(fixed("scale_bot", "decay scale above abyssal hills", LENGTH).within(0, 1e5)),
  SCALE_SLOPES(fixed("scale_cri", "decay scale at critical slopes", LENGTH).within(0, 1e5)),
  VERTICAL_VELOCITY(
      slow("wo", "vertical velocity", SPEED)
          .within(-1, 1)
          .belowSurface()
          .cf("upward_sea_water_velocity")),
  BOTTOM_DEPTH(
      fixed("bathy", "bathymetry", LENGTH)
          .within(0, 12_000)
          .belowSurface()
          .cf("sea_floor_depth_below_geoid")),
  PROFILE_TEMPERATURE(
      profile("thetao", "temperature profile", TEMPERATURE)
          .within(268.15, 323.15)
          .cf("sea_water_potential_temperature")),
  PROFILE_SALINITY(
      profile("so", "salinity profile", Measure.SALINITY).within(0, 50).cf("sea_water_salinity")),

  LATITUDE(derived("latitude", "latitude", ANGLE).within(-90, 90)),
  LONGITUDE(derived("longitude", "longitude", ANGLE)),
  EASTING(derived("easting", "eastward move of a ship or buoy during a step", ANGLE)),
  GUSTY_STRESS(derived("taum_gusty", "computed stress with the gusts of a calm", Measure.STRESS)),
  CLOUD(derived("cloud", "cloud fraction, from which longwave is estimated", RATIO)),
  /** Less the evaporation too, where the input has only the sum. */
  FRESH_WATER_GAIN(derived("fresh_water", "precipitation and runoff", WATER_FLUX)),

  WARM_LAYER(
      result("sst_wl", "warm layer: subskin minus foundation temperature", TEMPERATURE_DIFFERENCE)
          .observed(-3, 10)
          .cf(
              "difference_between_sea_surface_subskin_temperature_and_sea_surface_foundation_temperature")),
  COOL_SKIN(
      result("sst_cs", "cool skin: skin minus subskin temperature", TEMPERATURE_DIFFERENCE)
          .observed(-4, 4)
          .cf(
              "difference_between_sea_surface_skin_temperature_and_sea_surface_subskin_temperature")),
  SKIN(
      result("sst_skin", "skin temperature", TEMPERATURE)
          .observed(268, 318)
          .cf("sea_surface_skin_temperature")),
  SUBSKIN(
      result("sst_subskin", "subskin temperature", TEMPERATURE)
          .observed(268, 318)
          .cf("sea_surface_subskin_temperature")),
  FOUNDATION(
      result("sst_fnd", "foundation temperature", TEMPERATURE)
          .cf("sea_surface_foundation_temperature")),
  AT_DEPTH(
      result("sst_depth", "temperature at depth", TEMPERATURE)
          .observed(268, 318)
          .cf("sea_water_temperature")),
  WARM_LAYER_UNCERTAINTY(
      result("sst_wl_uncertainty", "standard error of the warm layer", TEMPERATURE_DIFFERENCE)
          .uncertaintyOf(WARM_LAYER)),
  SKIN_UNCERTAINTY(
      result(
              "sst_skin_uncertainty",
              "standard error of the skin minus the foundation temperature",
              TEMPERATURE_DIFFERENCE)
          .uncertaintyOf(SKIN)),
  COLUMN_SKIN(
      result("sst_column", "the column's own skin temperature", TEMPERATURE).observed(268, 318)),
  MIXED_LAYER(
      result("mld", "depth at which the density is 0.03 kg m-3 above that at 10 m", LENGTH)
          .cf("ocean_mixed_layer_thickness_defined_by_sigma_theta")),
  COLUMN_TEMPERATURE(
      result("thetao", "potential temperature", TEMPERATURE)
          .inCelsius()
          .observed(-5, 45)
          .cf("sea_water_potential_temperature")),
  COLUMN_SALINITY(
      result("so", "salinity", Measure.SALINITY).observed(-0.01, 60).cf("sea_water_salinity")),
  CURRENT_EAST(
      result("uo", "eastward current", SPEED).observed(-5, 5).cf("eastward_sea_water_velocity")),
  CURRENT_NORTH(
      result("vo", "northward current", SPEED).observed(-5, 5).cf("northward_sea_water_velocity")),
  VISCOSITY(result("avm", "eddy viscosity", DIFFUSIVITY).cf("ocean_vertical_momentum_diffusivity")),
  HEAT_DIFFUSIVITY(
      result("avt", "eddy diffusivity of heat", DIFFUSIVITY).cf("ocean_vertical_heat_diffusivity")),
  SALT_DIFFUSIVITY(
      result("avs", "eddy diffusivity of salt", DIFFUSIVITY).cf("ocean_vertical_salt_diffusivity")),
  TKE(
      result("tke", "turbulent kinetic energy", SPECIFIC_ENERGY)
          .cf("specific_turbulent_kinetic_energy_of_sea_water")),
  BOUNDARY_LAYER(result("hbl", "depth of the boundary layer", LENGTH)),
  SNOW_THICKNESS(
      result("sisnthick", "snow thickness", LENGTH).observed(0, 10).cf("surface_snow_thickness"));

  /** The quantities that a file or a host can give. */
  public static final ImmutableList<Quantity> INPUTS =
      Arrays.stream(values())
          .filter(
              one ->
                  one.row.kind != QuantityRow.Kind.DERIVED
                      && one.row.kind != QuantityRow.Kind.RESULT)
          .collect(ImmutableList.toImmutableList());

  /** The forms in which humidity comes, the most direct first. */
  public static final ImmutableList<Quantity> HUMIDITIES =
      ImmutableList.of(SPECIFIC_HUMIDITY, DEW_POINT, RELATIVE_HUMIDITY);

  @SuppressWarnings("ImmutableEnumChecker") // A row is complete before it is handed in.
  private final QuantityRow row;

  Quantity(QuantityRow row) {
    this.row = row;
  }

  /** The input of this name, as in {@code --map}. */
  public static Optional<Quantity> input(String key) {
    return INPUTS.stream().filter(one -> one.key().equals(key)).findFirst();
  }

  /** The quantity's name in {@code --map} or {@code --variables}. */
  public String key() {
    return row.key;
  }

  public String description() {
    return row.description;
  }

  /** The quantity's {@code long_name} in an output file. */
  public String longName() {
    return row.longName;
  }

  /** The quantity's CF standard name; empty if CF has none. */
  public String standardName() {
    return row.standardName;
  }

  public Measure measure() {
    return row.measure;
  }

  public String units() {
    return row.celsius ? "degC" : row.measure.siUnits();
  }

  /** Whether it is a temperature in kelvin, and no difference of two. */
  public boolean isKelvin() {
    return row.measure == TEMPERATURE && !row.celsius;
  }

  /** The least value that nature or rounding can give at sea. */
  public float lowest() {
    return row.lowest;
  }

  /** The greatest value that nature or rounding can give at sea. */
  public float highest() {
    return row.highest;
  }

  /** Values between {@link #lowest} and this are rounding or sensor noise, and are raised to it. */
  public float floor() {
    return row.floor;
  }

  /** Values between this and {@link #highest} are sensor noise, and are lowered to it. */
  public float ceiling() {
    return row.ceiling;
  }

  /** Whether nature can give a value at sea. */
  public boolean allows(double value) {
    return value >= row.lowest && value <= row.highest;
  }

  /** Whether a value is beyond the floor or the ceiling, but only by noise. */
  public boolean isNoise(double value) {
    return allows(value) && (value < row.floor || value > row.ceiling);
  }

  /** Clips values that {@link #isNoise are noise}, and tells whether any is out of bounds. */
  public boolean clipNoise(float[] values) {
    float floor = row.floor;
    float ceiling = row.ceiling;
    boolean suspect = false;
    for (int i = 0; i < values.length; i++) {
      float value = values[i];
      if (value < floor || value > ceiling) {
        boolean noise = allows(value);
        values[i] = !noise ? value : value < floor ? floor : ceiling;
        suspect |= !noise;
      }
    }
    return suspect;
  }

  /** The range outside which a run warns of a result; empty if it never does. */
  public Optional<Range<Float>> observed() {
    return Optional.ofNullable(row.observed);
  }

  /**
   * The size that some values of any real field reach at sea; 0 where a field may well be smaller
   * throughout.
   */
  public double usualSize() {
    return row.usualSize;
  }

  /** Whether it drives the sea from hour to hour, as opposed to describing its slower state. */
  public boolean isWeather() {
    return row.kind == QuantityRow.Kind.WEATHER;
  }

  /** Whether it is a map, whose first record holds at all times. */
  public boolean isStatic() {
    return row.kind == QuantityRow.Kind.STATIC;
  }

  public boolean isProfile() {
    return row.kind == QuantityRow.Kind.PROFILE;
  }

  /** Whether it is read from the files of {@code --profiles} or {@code --bathymetry}. */
  public boolean isBelowSurface() {
    return row.belowSurface;
  }

  /** Whether it is a heat flux whose sign is a matter of convention. */
  public boolean isNetFlux() {
    return row.intoOcean;
  }

  /** Whether it is a slow property of the water, whose lack never stops a run. */
  public boolean isRefinement() {
    return row.refinement;
  }

  /** Whether it comes as satellite composites: with cloud gaps, and perhaps as a climatology. */
  public boolean isComposite() {
    return row.composite;
  }

  public boolean isUncertainty() {
    return row.uncertaintyOf != null;
  }

  public boolean isUncertaintyOf(@Nullable Quantity other) {
    return isUncertainty() && row.uncertaintyOf == other;
  }

  public boolean isSunlight() {
    return this == SOLAR || this == SOLAR_DOWN;
  }

  /** Whether it is sunlight, net, downward or reflected. */
  public boolean isShortwave() {
    return isSunlight() || this == SOLAR_UP;
  }

  /** Whether it is a flux of the weather, whose records can become those of a run. */
  public boolean isWeatherFlux() {
    return isWeather() && measure().isFlux();
  }

  @Override
  public String toString() {
    return row.description + " (" + row.key + ")";
  }
}
