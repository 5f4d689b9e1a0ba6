package seaskin.compare.match;

import seaskin.time.Millis;

/**
 * A measurement and the model at its time and place. Temperatures are in kelvin.
 *
 * @param time in the model's calendar
 * @param level as {@link SensorLevel} codes it
 * @param foundation NaN if the model file has none
 * @param wind metres a second; NaN if unknown
 * @param uncertainty the model's standard error; NaN if it has none
 */
public record MatchUp(
    long time,
    double latitude,
    double longitude,
    double level,
    double observed,
    double model,
    double foundation,
    double wind,
    double uncertainty) {
  /** Local mean solar time, in hours from 0 to below 24. */
  public double localHour() {
    return (double) Math.floorMod(time + Math.round(longitude / 360 * Millis.DAY), Millis.DAY)
        / Millis.HOUR;
  }
}
