package seaskin.engine.step;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;

/** The range of each output. */
public final class OutputExtremes {
  final float[] lowest;
  final float[] highest;

  public OutputExtremes(int variables) {
    lowest = new float[variables];
    highest = new float[variables];
    Arrays.fill(lowest, Float.POSITIVE_INFINITY);
    Arrays.fill(highest, Float.NEGATIVE_INFINITY);
  }

  public void include(OutputExtremes other) {
    for (int variable = 0; variable < lowest.length; variable++) {
      lowest[variable] = Math.min(lowest[variable], other.lowest[variable]);
      highest[variable] = Math.max(highest[variable], other.highest[variable]);
    }
  }

  /** All of it as numbers, for a checkpoint. */
  public List<Double> numbers() {
    List<Double> numbers = new ArrayList<>();
    for (int variable = 0; variable < lowest.length; variable++) {
      numbers.addAll(List.of((double) lowest[variable], (double) highest[variable]));
    }
    return numbers;
  }

  /** The reverse of {@link #numbers}. */
  public void restore(Iterator<Double> numbers) {

    for (int variable = 0; variable < lowest.length; variable++) {
      lowest[variable] = numbers.next().floatValue();
      highest[variable] = numbers.next().floatValue();
    }
  }

  /** NaN for a variable without values. */
  public double minimum(int variable) {
    return lowest[variable] <= highest[variable] ? lowest[variable] : Double.NaN;
  }

  public double maximum(int variable) {
    return lowest[variable] <= highest[variable] ? highest[variable] : Double.NaN;
  }
}
