package seaskin.compare.match;

import com.google.common.collect.ImmutableMap;
import java.util.Locale;
import java.util.Map;
import seaskin.output.OutputHeader;

/** The values of a match-up that are written as floats, each under its name in lower case. */
enum MatchColumn {
  LAT("degrees_north", "latitude"),
  LON("degrees_east", "longitude"),
  MODEL("K", "model temperature at the level of the sensor"),
  MODEL_UNCERTAINTY("K", "standard error of the model's departure from the foundation"),
  OBS("K", "measured temperature"),
  ADJUSTED("K", "measured temperature, moved by the model to the level and time of adjust_to"),
  ADJUSTED_UNCERTAINTY("K", "standard error of that move"),
  SST_FND("K", "foundation temperature of the model"),
  LOCAL_SOLAR_TIME("h", "local mean solar time"),
  WIND_SPEED("m s-1", "wind speed, from the measurements or else the stress of the model"),
  DEPTH("m", "depth of the sensor; missing for skin, subskin and foundation"),
  SST_WL("K", "warm layer of the model: subskin minus foundation temperature"),
  SST_CS("K", "cool skin of the model: skin minus subskin temperature");

  private final String units;
  private final String meaning;

  MatchColumn(String units, String meaning) {
    this.units = units;
    this.meaning = meaning;
  }

  String variable() {
    return name().toLowerCase(Locale.ROOT);
  }

  boolean isPosition() {
    return this == LAT || this == LON;
  }

  Map<String, Object> attributes() {
    return isPosition()
        ? ImmutableMap.of("standard_name", meaning, "units", units)
        : ImmutableMap.of("long_name", meaning, "units", units, "_FillValue", OutputHeader.FILL);
  }

  /** NaN where it is not known. */
  float of(MatchUp match) {
    return (float)
        switch (this) {
          case LAT -> match.latitude;
          case LON -> match.longitude;
          case MODEL -> match.model;
          case MODEL_UNCERTAINTY -> match.uncertainty;
          case OBS -> match.observed;
          case ADJUSTED -> match.adjusted;
          case ADJUSTED_UNCERTAINTY -> match.adjustedUncertainty;
          case SST_FND -> match.foundation;
          case LOCAL_SOLAR_TIME -> Math.min(Math.nextDown(24f), match.localHour());
          case WIND_SPEED -> match.wind;
          case DEPTH -> match.level < 0 ? Double.NaN : match.level;
          case SST_WL -> match.warmLayer;
          case SST_CS -> match.coolSkin;
        };
  }
}
