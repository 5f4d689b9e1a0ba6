package seaskin.compare.match;

import seaskin.compare.measurement.Measurement;
import seaskin.time.LocalSolarTime;
import seaskin.time.Millis;

/**
 * A measurement and the model at its time and place. Temperatures are in kelvin. The same objects
 * are filled again and again, since the collector would spend longer on new ones than the matching
 * takes.
 */
public final class MatchUp {
  /** In the model's calendar, once it is placed. */
  public long time;

  public double latitude;
  public double longitude;

  /** As {@link SensorLevel} codes it. */
  public double level;

  public double observed;
  public double model;

  /** NaN if the model file has none. */
  public double foundation;

  /** Metres a second; NaN if unknown. */
  public double wind;

  /** The model's standard error; NaN if it has none. */
  public double uncertainty;

  /** The measurement at the level and time of --adjust-to; NaN without it. */
  double adjusted;

  double adjustedUncertainty;

  /** NaN without --per-file, as is coolSkin. */
  double warmLayer;

  double coolSkin;

  /** The number of its data set, from 0 in the order of the reading. */
  int source;

  /** Its place among the values of its variable there. */
  long index;

  /** The milliseconds over which it is a mean; 0 for an instant. */
  long length;

  boolean unplaced;
  boolean lacksBias;

  /** Whether the model's values are filled in. One that is dropped never gets them. */
  boolean matched;

  void startFrom(Measurement one) {
    time = one.time;
    latitude = one.latitude;
    longitude = one.longitude;
    level = (float) one.level;
    lacksBias = Double.isNaN(one.bias);
    observed = one.temperature - (lacksBias ? 0 : one.bias);
    wind = (float) one.wind;
    source = one.sourceNumber;
    index = one.index;
    length = one.length;
    unplaced = one.unplaced;
    matched = false;
  }

  /** Local mean solar time, in hours from 0 to below 24. */
  public double localHour() {
    return (double) LocalSolarTime.sinceMidnight(time, longitude) / Millis.HOUR;
  }
}
