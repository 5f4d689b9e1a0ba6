package seaskin.scheme;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.Arrays;
import seaskin.time.CfCalendar;

/** The forcing of a batch of points at one time. One thread fills it again for every batch. */
public final class Forcing {
  private static final double[][] ABSENT = {};

  private final double[][][] values = new double[Input.values().length][][];
  private final int capacity;
  private final CfCalendar calendar;
  private int size;
  private long from;
  private long to;

  /** Makes room for batches of up to {@code capacity} points. */
  public Forcing(int capacity, CfCalendar calendar) {
    this.capacity = capacity;
    this.calendar = calendar;
    size = capacity;
    Arrays.fill(values, ABSENT);
  }

  /** Makes room for an input, if there is none yet, and returns its levels. */
  @CanIgnoreReturnValue
  public double[][] provide(Input input, int levels) {
    if (!has(input)) {
      values[input.ordinal()] = new double[levels][capacity];
    }
    return levels(input);
  }

  public boolean has(Input input) {
    return levels(input).length > 0;
  }

  /** An input's value at each point. */
  public double[] get(Input input) {
    return levels(input)[0];
  }

  /** An input that varies with depth: level first, then point. */
  public double[][] levels(Input input) {
    return values[input.ordinal()];
  }

  /** The number of points in the batch; the arrays may be longer. */
  public int size() {
    return size;
  }

  public void setSize(int size) {
    this.size = size;
  }

  public CfCalendar calendar() {
    return calendar;
  }

  /** The start of the step that this forcing holds for. */
  public long from() {
    return from;
  }

  /** The end of the step; equal to its start for forcing at an instant. */
  public long to() {
    return to;
  }

  public void setStep(long from, long to) {
    this.from = from;
    this.to = to;
  }

  /** Copies an input into single precision, in which twice as many points fit a vector. */
  public void narrow(Input input, float[] into) {
    double[] from = get(input);
    for (int i = 0; i < size; i++) {
      into[i] = (float) from[i];
    }
  }
}
