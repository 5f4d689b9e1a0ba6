package seaskin.cf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import seaskin.format.dataset.Box;
import seaskin.format.dataset.Variable;

/**
 * Some stretches of a variable, spread over all of it and read only as far as a question needs.
 * Most questions about a sound field are settled by the first, which a run would read anyway.
 */
public final class ValueSample {
  private static final int STRETCH = 8192;
  private static final int MOST_STRETCHES = 64;

  private static final long MOST_SEARCHED = 100_000_000;

  /** So many come from the first record, whose chunks then serve them all. */
  private static final int IN_FIRST_RECORD = 16;

  /** The fractional part of the golden ratio, whose multiples spread most evenly. */
  public static final double GOLDEN = 0.618034;

  /** Their multiples spread evenly, each on its own. */
  private static final double[] STRIDES = {GOLDEN, 0.414214, 0.732051, 0.236068, 0.645751};

  private final Variable variable;
  private final int[] count;
  private final int[] across;
  private final int stretches;
  private final boolean whole;
  private final List<double[]> read = new ArrayList<>();

  public ValueSample(Variable variable) {
    this.variable = variable;
    int[] shape = variable.shape();
    count = new int[shape.length];
    across = new int[shape.length];
    int size = 1;
    double all = variable.size() == 0 ? 0 : 1;
    for (int axis = shape.length - 1; axis >= 0; axis--) {
      count[axis] = Math.max(1, Math.min(shape[axis], STRETCH / size));
      across[axis] = (shape[axis] + count[axis] - 1) / count[axis];
      size *= count[axis];
      all *= across[axis];
    }
    whole = all <= MOST_STRETCHES;
    stretches = (int) Math.min(all, MOST_STRETCHES);
  }

  /**
   * The place of a sample along an axis. The first is the middle, and any number of them lie
   * evenly, on each axis in another order.
   */
  public static int spread(int sample, int axis, int length) {
    return (int) ((0.5 + sample * STRIDES[axis % STRIDES.length]) % 1 * length);
  }

  private double[] stretch(int index) {
    if (index == read.size()) {
      int[] shape = variable.shape();
      int[] origin = new int[count.length];
      int[] length = new int[count.length];
      int rest = index;
      for (int axis = count.length - 1; axis >= 0; axis--) {
        boolean early =
            axis == 0
                && count.length > 2
                && index < IN_FIRST_RECORD
                && shape[1] * (double) shape[2] > STRETCH;
        origin[axis] =
            count[axis]
                * (whole
                    ? rest % across[axis]
                    : early ? 0 : spread(index, count.length - 1 - axis, across[axis]));
        length[axis] = Math.min(count[axis], shape[axis] - origin[axis]);
        rest /= across[axis];
      }
      double[] values = new double[new Box(origin, length).size()];
      variable.withHelp(
          () -> variable.prefetch(origin, length), () -> variable.read(origin, length, values));
      read.add(values);
    }
    return read.get(index);
  }

  /** One value of the first record, which takes one chunk however the variable is cut. */
  private double cell(int index) {
    int[] origin = variable.shape().clone();
    int[] one = new int[origin.length];
    Arrays.fill(one, 1);
    Arrays.setAll(
        origin, axis -> axis == 0 && one.length > 2 ? 0 : spread(index, axis, origin[axis]));
    double[] value = new double[1];
    variable.read(origin, one, value);
    return value[0];
  }

  /** Whether any value passes a test. Missing ones are NaN. */
  public boolean any(DoublePredicate test) {
    for (int index = 0; index < stretches; index++) {
      for (double value : stretch(index)) {
        if (test.test(value)) {
          return true;
        }
      }
    }
    return false;
  }

  /**
   * A little sea may fall between the stretches, so a field that seems empty is searched further.
   */
  public boolean isEmpty(DoublePredicate isSentinel) {
    DoublePredicate counts = value -> !Double.isNaN(value) && !isSentinel.test(value);
    if (IntStream.range(0, stretches == 0 ? 0 : IN_FIRST_RECORD)
            .mapToDouble(this::cell)
            .anyMatch(counts)
        || any(counts)) {
      return false;
    }
    boolean[] found = {false};
    long[] left = {whole ? 0 : MOST_SEARCHED};
    Box.cover(
        variable,
        box -> {
          if (!found[0] && left[0] > 0) {
            double[] values = new double[box.size()];
            variable.read(box.origin(), box.count(), values);
            left[0] -= values.length;
            found[0] = Arrays.stream(values).anyMatch(counts);
          }
        });
    return !found[0];
  }

  /** The values that are not missing, from the first stretches that have any. */
  public double[] some() {
    return IntStream.range(0, stretches)
        .mapToObj(index -> present(Arrays.stream(stretch(index))))
        .filter(values -> values.length > 0)
        .findFirst()
        .orElse(new double[0]);
  }

  /** All that are not missing. */
  public double[] values() {
    return present(
        IntStream.range(0, stretches)
            .boxed()
            .flatMapToDouble(index -> Arrays.stream(stretch(index))));
  }

  private static double[] present(DoubleStream values) {
    return values.filter(value -> !Double.isNaN(value)).toArray();
  }
}
