package seaskin.scheme;

/** What a scheme can be given at each point. Units are SI; fluxes are positive into the ocean. */
public enum Input {
  /** Net sunlight, W/m2. Always there. */
  SOLAR,
  /** Net longwave plus latent plus sensible heat, W/m2. Always there. */
  NON_SOLAR,
  /** Magnitude of the wind stress, N/m2. Always there. */
  STRESS,
  /** The stress with the gusts that stir a calm, N/m2; there only if the stress is computed. */
  GUSTY_STRESS,
  /** The part of the sky that is cloud; there only if the downward longwave is to be estimated. */
  CLOUD,
  /** Foundation SST, K. Always there. */
  FOUNDATION,
  /** The degrees that a platform moves east during the step; there only for ships and buoys. */
  EASTING,
  /** Practical salinity at the surface. */
  SALINITY,
  /** Of sea ice that the column does not model, m. */
  ICE_THICKNESS,
  /** Degrees north. */
  LATITUDE,
  /** Degrees east. */
  LONGITUDE,
  /** Speed of the Stokes drift at the surface, m/s. */
  STOKES_DRIFT,
  /** Latent heat flux, W/m2: a part of the non-solar flux. */
  LATENT,
  /** Sensible heat flux, W/m2: a part of the non-solar flux. */
  SENSIBLE,
  /** Net longwave radiation, W/m2: a part of the non-solar flux. */
  LONGWAVE,
  /** Sunlight that reaches the surface, W/m2. */
  SOLAR_DOWN,
  /** Longwave radiation that reaches the surface, W/m2. */
  LONGWAVE_DOWN,
  /** Wind speed at its sensor's height, m/s. */
  WIND,
  /** K. */
  AIR_TEMPERATURE,
  /** kg/kg. */
  SPECIFIC_HUMIDITY,
  /** From 0 to 1. */
  RELATIVE_HUMIDITY,
  /** K. */
  DEW_POINT,
  /** Air pressure at the surface, Pa. */
  PRESSURE,
  /** N/m2. */
  STRESS_EAST,
  /** N/m2. */
  STRESS_NORTH,
  /** m/s; gives the stress its direction where that has none of its own. */
  WIND_EAST,
  /** m/s. */
  WIND_NORTH,
  /** Precipitation and runoff, kg/m2/s; less evaporation if the files give only the sum. */
  FRESH_WATER_GAIN,
  /** kg/m2/s, as far as it is not in {@link #FRESH_WATER_GAIN}. */
  EVAPORATION,
  /** The part of the precipitation that is snow, kg/m2/s. */
  SNOWFALL,
  /** From 0 to 1, as far as it does not mask a cell. */
  ICE_FRACTION,
  /** m; positive where an ice shelf covers the sea. */
  ICE_SHELF_DRAFT,
  /** From 0 to 1: where bottom friction is raised. */
  BOTTOM_BOOST,
  /** From 0 to 1: where friction under an ice shelf is raised. */
  TOP_BOOST,
  /** Significant height of the surface waves, m; 0 where there are none. */
  WAVE_HEIGHT,
  /** Mean wave number of the surface waves, 1/m; 0 where there are none. */
  WAVE_NUMBER,
  /** Internal waves' dissipation above abyssal hills, W/m2. */
  POWER_HILLS,
  /** Internal waves' dissipation at critical slopes, W/m2. */
  POWER_SLOPES,
  /** Internal waves' dissipation in the pycnocline, W/m2; the next two are its alternative. */
  POWER_PYCNOCLINE,
  /** Internal waves' dissipation by interactions among them, W/m2. */
  POWER_INTERACTIONS,
  /** Internal waves' dissipation by shoaling, W/m2. */
  POWER_SHOALING,
  /** The height over which {@link #POWER_HILLS} decays, m. */
  SCALE_HILLS,
  /** The height over which {@link #POWER_SLOPES} decays, m. */
  SCALE_SLOPES,
  /** Upward, m/s: one row for all depths, or one at each of {@link Scheme#profileDepths}. */
  VERTICAL_VELOCITY,
  /** Depth of the sea floor, m. */
  BOTTOM_DEPTH,
  /** At each of {@link Scheme#profileDepths}, K. */
  PROFILE_TEMPERATURE,
  /** At each of {@link Scheme#profileDepths}. */
  PROFILE_SALINITY
}
