package seaskin.column;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DawnReferenceTest {
  /** The warm layer at each hour of ten calm days, under sunlight of the hour. */
  private static double[] hourly(TestColumn column, DoubleUnaryOperator sun) {
    return IntStream.rangeClosed(1, 240)
        .mapToDouble(
            hour ->
                column
                    .point
                    .fluxes(
                        Math.max(0, sun.applyAsDouble(-Math.cos((hour - 0.5) * Math.PI / 12))),
                        -100,
                        0.001)
                    .run(4, 900)
                    .warmLayer())
        .toArray();
  }

  @ParameterizedTest
  @CsvSource({"0, 6", "0.7, 3", "-0.5, 8"})
  void storedHeatIsNoWarmLayerAtSunriseHoweverLongTheNight(double offset, int sunrise) {
    DoubleUnaryOperator sun = height -> 1000 * (height + offset) / (1 + offset);
    TestColumn referred = new TestColumn("namsit.rn_sst_tolerance=99");
    TestColumn fixed = new TestColumn("namsit.rn_fnd_depth=10 namsit.rn_sst_tolerance=99");
    double[] warm = hourly(referred, sun);
    double[] stored = hourly(fixed, sun);
    assertThat(stored[215 + sunrise]).isGreaterThan(0.5);
    assertThat(warm[215 + sunrise]).isCloseTo(0, within(0.1 * stored[215 + sunrise]));
    assertThat(warm[229]).isGreaterThan(0.7);
    assertThat(referred.get("thetao")).containsExactly(fixed.get("thetao"));
  }

  @Test
  void underTheMidnightSunItKeepsTheDailyCycleAndLosesTheTrend() {
    DoubleUnaryOperator sun = height -> 250 + 150 * height;
    double[] warm = Arrays.copyOfRange(hourly(new TestColumn(""), sun), 216, 240);
    assertThat(Doubles.max(warm) - Doubles.min(warm)).isGreaterThan(0.3);
    assertThat(Doubles.min(warm)).isBetween(-0.5, 0.3);
    assertThat(hourly(new TestColumn("namsit.rn_fnd_depth=10"), sun)[220]).isGreaterThan(1.5);
  }

  @Test
  void polarNightHasNoWarmLayer() {
    assertThat(hourly(new TestColumn(""), height -> 0)[229]).isCloseTo(0, within(1e-3));
  }
}
