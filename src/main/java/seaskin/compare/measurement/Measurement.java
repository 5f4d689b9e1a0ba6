package seaskin.compare.measurement;

import seaskin.time.CfCalendar;

/** One measurement on its way from a reader, which fills the same object again and again. */
public final class Measurement {
  public static final long NO_TIME = Long.MIN_VALUE;

  /** The file and variable, for messages. */
  public final String source;

  public final CfCalendar calendar;

  /** The number of its data set, from 0 in the order of the reading. */
  public int sourceNumber;

  /**
   * The measurement's index among the values of its variable, the last dimension running fastest.
   */
  public long index;

  public long time;
  public double latitude;
  public double longitude;

  /** The measured temperature, K. */
  public double temperature;

  /** Kelvin to take off; NaN where the file has biases but none for this pixel. */
  public double bias;

  /** Infinite where the file has no quality levels. */
  public double quality = Double.POSITIVE_INFINITY;

  public boolean flagged;

  /** Whether the file holds a sentinel for a missing value, such as 99.0. */
  public boolean isSentinel;

  /** The milliseconds around its time over which it is a mean; 0 for an instant. */
  public long length;

  /** Whether it has no position of its own, and lies wherever the model's point does. */
  public boolean unplaced;

  /** Whether it is part of an image. */
  public boolean isPixel;

  /** The wind speed that came with the measurement, m/s; NaN if none did. */
  public double wind = Double.NaN;

  /** The sensor's level, as {@link SensorLevel} codes it. */
  public double level;

  Measurement(String source, CfCalendar calendar) {
    this.source = source;
    this.calendar = calendar;
  }
}
