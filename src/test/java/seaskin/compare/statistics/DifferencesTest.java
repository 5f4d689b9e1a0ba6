package seaskin.compare.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DifferencesTest {
  private static double median(double[] values) {
    double[] sorted = Arrays.stream(values).sorted().toArray();
    return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 7, 10, 1000})
  void agreesWithSorting(int count) {
    Random random = new Random(count);
    double[] values =
        DoubleStream.generate(() -> 2 * random.nextGaussian() - 0.3).limit(count).toArray();
    Differences differences = new Differences();
    Arrays.stream(values).forEach(differences::add);
    double mean = Arrays.stream(values).sum() / count;
    double median = median(values);
    assertThat(differences.scores())
        .containsExactly(
            new double[] {
              mean,
              Math.sqrt(Arrays.stream(values).map(x -> (x - mean) * (x - mean)).sum() / count),
              Math.sqrt(Arrays.stream(values).map(x -> x * x).sum() / count),
              median,
              1.4826 * median(Arrays.stream(values).map(x -> Math.abs(x - median)).toArray())
            },
            within(1e-3));
  }
}
