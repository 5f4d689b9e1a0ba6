package seaskin.engine.step;

import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import seaskin.scheme.Field;
import seaskin.scheme.Watch;
import seaskin.text.Numbers;

/** The values that have left one guard's range: how many, the farthest out, and the first. */
public final class RangeViolations {
  private final Watch watch;
  private long count;
  private double farthest;

  /** The time, row and column of the first value out of range. */
  private long[] first = {Long.MAX_VALUE, 0, 0};

  public RangeViolations(Watch watch) {
    this.watch = watch;
  }

  void note(double value, long time, int row, int column) {
    note(1, value, new long[] {time, row, column});
  }

  private void note(long more, double value, long[] where) {
    if (more > 0) {
      farthest = count == 0 || excess(value) > excess(farthest) ? value : farthest;
      first = Arrays.compare(where, first) < 0 ? where : first;
      count += more;
    }
  }

  private double excess(double value) {
    return Math.max(value - watch.highest(), watch.lowest() - value);
  }

  /** Moves another's count here. */
  public void take(RangeViolations other) {
    note(other.count, other.farthest, other.first);
    other.count = 0;
  }

  /** All of it as numbers, for a checkpoint. */
  public List<Double> numbers() {
    return Doubles.asList(
        (double) count,
        farthest,
        count == 0 ? 0 : (double) first[0],
        (double) first[1],
        (double) first[2]);
  }

  public void restore(Iterator<Double> numbers) {
    note(
        numbers.next().longValue(),
        numbers.next(),
        new long[] {
          numbers.next().longValue(), numbers.next().longValue(), numbers.next().longValue()
        });
  }

  /** Reports the values outside their range, if there are any. */
  public void tell(StepPlan plan, Consumer<String> warnings, Consumer<String> summary) {
    if (count == 0) {
      return;
    }
    Field field = watch.field();
    String where =
        " in "
            + Numbers.count(count, "value")
            + ", first at "
            + plan.grid().describe((int) first[1], (int) first[2])
            + " on "
            + plan.calendar().format(first[0]);
    if (watch.advice().isEmpty()) {
      summary.accept("  " + field.longName() + where);
      return;
    }
    warnings.accept(
        "the "
            + field.longName().replaceFirst("^the |[:,].*", "")
            + " passes "
            + Numbers.brief(
                Math.rint(10 * (farthest > watch.highest() ? watch.highest() : watch.lowest())) / 10
                    + 0.0)
            + " "
            + field.units()
            + where
            + "; "
            + field.name()
            + " reaches "
            + Numbers.brief(Math.rint(10 * farthest) / 10)
            + " "
            + field.units()
            + ". "
            + watch.advice());
  }
}
