package seaskin.report;

import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The values from one end of an axis or colour bar to the other. */
record ValueRange(double low, double high) {
  /** The span of the finite values, widened if they are all alike, or 0 to 1 if there are none. */
  static ValueRange of(DoubleStream values) {
    DoubleSummaryStatistics all = values.filter(Double::isFinite).summaryStatistics();
    return all.getCount() == 0
        ? new ValueRange(0, 1)
        : new ValueRange(all.getMin(), all.getMax()).opened();
  }

  static DoubleStream stream(float[] values) {
    return IntStream.range(0, values.length).mapToDouble(i -> values[i]);
  }

  /** This span, given a width if it has none. */
  ValueRange opened() {
    double half = low == 0 ? 1 : Math.min(Math.abs(low) / 10, Math.max(0.5, Math.abs(low) * 1e-6));
    return high > low ? this : new ValueRange(low - half, low + half);
  }

  double width() {
    return high - low;
  }

  double middle() {
    return (low + high) / 2;
  }

  /** The value at a place from 0 to 1. */
  double at(double place) {
    return low + place * width();
  }

  /** The place of a value, from 0 to 1. */
  double place(double value) {
    return (value - low) / width();
  }

  ValueRange padded(double margin) {
    return new ValueRange(low - margin, high + margin);
  }
}
