package seaskin.diurnal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import seaskin.run.JobFixture;
import seaskin.run.SyntheticForcing;
import seaskin.scheme.Point;
import seaskin.scheme.Scheme;
import seaskin.seawater.SolarBands;

class BestSchemeTest extends JobFixture {
  private static final Scheme BEST = new BestScheme(0.12);
  private static final double RHO_CP = 1026 * 3991.86795711963;

  private static double peak(double stress, double seconds, int days) {
    Point point = new Point(BEST);
    double peak = 0;
    for (int hour = 0; hour < 24 * days; hour++) {
      point
          .fluxes(SyntheticForcing.SUN.at(hour + 1, 0, 0) * 1.2, -90, stress)
          .run((int) (3600 / seconds), seconds);
      peak = Math.max(peak, point.warmLayer());
    }
    return peak;
  }

  @Test
  void aShortStepStoresAllTheHeatThatIsAbsorbed() {
    double[][] state = new Point(BEST).fluxes(800, -100, 0).run(1, 1).state;
    double heat =
        0.1 * state[0][0]
            + (Math.sqrt(0.3) - 0.1) * state[1][0]
            + (Math.sqrt(10.5) - Math.sqrt(0.3)) * state[2][0];
    assertThat(heat * RHO_CP)
        .isCloseTo(
            800 * SolarBands.paulsonSimpson("pure").absorbedAbove(Math.sqrt(10.5)) - 100,
            withinPercentage(0.1));
  }

  @Test
  void aSteadyWarmLayerSitsAtItsRichardsonNumber() {
    double stress = 0.03;
    double[][] state = new Point(BEST).fluxes(0, 300, stress).run(300, 600).state;
    // With K = u*^2 sqrt(Ri) / N carrying the buoyancy flux B, N = B / (u*^2 sqrt(Ri)).
    double frequency = 9.80665 * 2e-4 * 300 / RHO_CP / ((stress / 1026 + 1e-6) * Math.sqrt(0.12));
    assertThat(state[2][0])
        .isCloseTo(frequency * frequency * 5.5 / (9.80665 * 2e-4), withinPercentage(35));
  }

  @Test
  void windWeakensTheLayerAndACalmStaysBounded() {
    assertThat(
            new double[] {
              peak(0.2, 3600, 1), peak(0.05, 3600, 1), peak(0.01, 3600, 1), peak(0, 3600, 1)
            })
        .isSorted();
    assertThat(peak(0.2, 3600, 1)).isLessThan(0.1);
    assertThat(peak(0, 3600, 30)).isBetween(3.0, 7.0);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.005, 0.03})
  void hourlyStepsAreCloseToShortOnes(double stress) {
    assertThat(peak(stress, 3600, 2)).isCloseTo(peak(stress, 60, 2), withinPercentage(8));
  }

  @Test
  void theSkinHasSaundersLimitsUnderShearAndConvection() {
    assertThat(new Point(BEST).fluxes(0, -100, 1.026).coolSkin())
        .isCloseTo(-100 * 5e-6 / Math.sqrt(1e-3) / 0.6, withinPercentage(0.1));
    double thickness = 5 * Math.pow(16 * 9.80665 * 2e-4 * RHO_CP * 100 / (1e-6 * 0.36), -0.25);
    assertThat(new Point(BEST).fluxes(0, -100, 0).coolSkin())
        .isCloseTo(-100 * thickness / 0.6, withinPercentage(0.1));
    for (double d = 1e-4; d <= 0.01; d *= 1.3) {
      assertThat(BlendedCoolSkin.absorbed(d))
          .isCloseTo(0.137 + 11 * d - 6.6e-5 / d * (1 - Math.exp(-d / 8e-4)), within(0.002));
    }
  }

  @Test
  void theProfileFallsFromTheSubskinToTheFoundation() {
    Point point = new Point(BEST).fluxes(800, -80, 0.003).run(5, 3600);
    assertThat(point.warmingAt(0)).isEqualTo(point.warmLayer());
    assertThat(DoubleStream.of(20, 7, 3, 1.5, 1, 0.2, 0.1, 0).map(point::warmingAt).toArray())
        .startsWith(0, 0)
        .isSorted();
  }

  @Test
  void restartsExactly() {
    Path restart = fresh();
    double[] first =
        result(
            job(SyntheticForcing.usual(1, 20))
                .scheme("best")
                .end("2020-05-01T12:00")
                .restartOut(restart),
            "sst_skin");
    assertThat(
            joined(
                first,
                result(
                    job(SyntheticForcing.usual(1, 20)).scheme("best").restartIn(restart),
                    "sst_skin")))
        .containsExactly(result(job(SyntheticForcing.usual(1, 20)).scheme("best"), "sst_skin"));
  }
}
