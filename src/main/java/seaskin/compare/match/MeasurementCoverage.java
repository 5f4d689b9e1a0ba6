package seaskin.compare.match;

import java.util.DoubleSummaryStatistics;
import seaskin.compare.measurement.Measurement;
import seaskin.grid.Grid;
import seaskin.text.Numbers;
import seaskin.time.CfCalendar;

/** The period and region that the usable measurements cover. */
final class MeasurementCoverage {
  private final DoubleSummaryStatistics latitudes = new DoubleSummaryStatistics();
  private final DoubleSummaryStatistics longitudes = new DoubleSummaryStatistics();
  private final DoubleSummaryStatistics eastward = new DoubleSummaryStatistics();
  private CfCalendar calendar = CfCalendar.STANDARD;
  private long first = Long.MAX_VALUE;
  private long last = Long.MIN_VALUE;

  void add(Measurement pixel) {
    double longitude = Grid.wrap(pixel.longitude);
    latitudes.accept(pixel.latitude);
    longitudes.accept(longitude);
    eastward.accept(longitude < 0 ? longitude + 360 : longitude);
    calendar = pixel.calendar;
    first = Math.min(first, pixel.time);
    last = Math.max(last, pixel.time);
  }

  boolean isEmpty() {
    return first > last;
  }

  @Override
  public String toString() {
    boolean acrossDateLine =
        eastward.getMax() - eastward.getMin() < longitudes.getMax() - longitudes.getMin() - 1;
    return calendar.format(first, last)
        + ", latitude "
        + range(latitudes)
        + ", longitude "
        + range(acrossDateLine ? eastward : longitudes);
  }

  private static String range(DoubleSummaryStatistics values) {
    return Numbers.brief(values.getMin()) + " to " + Numbers.brief(values.getMax());
  }
}
