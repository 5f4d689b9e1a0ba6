package seaskin.compare.measurement;

import seaskin.time.CfCalendar;

/** One measurement on its way from a reader, which fills the same object again and again. */
public final class Measurement {
  public static final long NO_TIME = Long.MIN_VALUE;

  /** The file and variable, for messages. */
  public final String source;

  public final CfCalendar calendar;

  public long time;
  public double latitude;
  public double longitude;

  /** Kelvin. */
  public double temperature;

  /** Kelvin to take off; NaN where the file has biases but none for this pixel. */
  public double bias;

  /** Infinite where the file has no quality levels. */
  public double quality = Double.POSITIVE_INFINITY;

  public boolean flagged;

  /** Metres a second. */
  public double wind = Double.NaN;

  /** As {@link SensorLevel} codes it. */
  public double level;

  Measurement(String source, CfCalendar calendar) {
    this.source = source;
    this.calendar = calendar;
  }
}
