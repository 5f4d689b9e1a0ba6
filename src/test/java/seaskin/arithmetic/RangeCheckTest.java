package seaskin.arithmetic;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RangeCheckTest {
  @ParameterizedTest
  @CsvSource({"0, 1", "-2000, 600", "268, 315", "-1e30, 1e30"})
  void agreesWithComparisonsToTheLastBit(float least, float most) {
    RangeCheck range = new RangeCheck();
    float[] trials = {
      least,
      most,
      Math.nextDown(least),
      Math.nextUp(most),
      -0f,
      Float.NaN,
      Float.MAX_VALUE,
      Float.NEGATIVE_INFINITY
    };
    for (float trial : trials) {
      for (int place : new int[] {0, 50, 99}) {
        float[] values = new float[100];
        Arrays.fill(values, most);
        values[place] = trial;
        boolean inside = trial >= least && trial <= most;
        assertThat(range.holdsAll(values, 100, least, most)).as("%s", trial).isEqualTo(inside);
        assertThat(range.holdsAll(values, place, least, most)).isTrue();
        assertThat(range.holdsNumbers(values, least, most))
            .as("%s", trial)
            .isEqualTo(inside || Float.isNaN(trial));
      }
    }
  }
}
