package seaskin.report;

import org.jspecify.annotations.Nullable;
import seaskin.time.CfCalendar;

/** The label and the ticks of an axis. Unless told otherwise, it spans the data. */
public record Axis(String label, Ticks ticks, @Nullable ValueRange span) {

  /** Plain numbers. The label names the quantity and its units. */
  public static Axis numbers(String label) {
    return new Axis(label, Ticks::numbers, null);
  }

  /** The hours of a day, 0 to 24. */
  public static Axis hours(String label) {
    return new Axis(
        label, (span, most) -> Ticks.every(3, span, Ticks::plain), new ValueRange(0, 24));
  }

  /** Times in milliseconds, labelled with a calendar's dates. */
  public static Axis time(CfCalendar calendar) {
    boolean usual = calendar.sharesTimesWith(CfCalendar.STANDARD);
    return new Axis(
        usual ? "Time (UTC)" : "Time (UTC, " + calendar.cfName() + " calendar)",
        new DateTicks(calendar),
        null);
  }

  public Axis from(double low, double high) {
    return over(new ValueRange(low, high).opened());
  }

  Axis over(ValueRange values) {
    return new Axis(label, ticks, values);
  }
}
