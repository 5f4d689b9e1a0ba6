package seaskin.arithmetic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class CubeRootTest {
  @Test
  void agreesWithTheLibraryToNineDigits() {
    for (double value = 1e-40; value < 1e12; value *= 1.07) {
      assertThat(CubeRoot.of(value) / Math.cbrt(value)).isCloseTo(1, within(1e-9));
    }
    assertThat(CubeRoot.of(0)).isZero();
    assertThat(CubeRoot.inverse(Double.NaN)).isNaN();
  }
}
