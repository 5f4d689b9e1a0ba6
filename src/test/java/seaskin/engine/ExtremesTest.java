package seaskin.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import seaskin.format.TestFile;
import seaskin.run.Job;
import seaskin.run.JobFixture;
import seaskin.run.SyntheticForcing;

/** Every scheme and closure under weather, depths and steps far from the usual. */
class ExtremesTest extends JobFixture {
  private static final double[] WINDS = {0.3, 1, 3, 8, 20, 35};
  private static final int CLIMATES = 4;

  /** A row for each wind, and a column for each random climate. */
  private SyntheticForcing weather(int seed, int hours, double warmer) {
    Random random = new Random(seed);
    double[] sea = random.doubles(CLIMATES, 278, 305).toArray();
    double[] air = random.doubles(CLIMATES, -10, 4).toArray();
    double[] humidity = random.doubles(CLIMATES, 50, 95).toArray();
    return new SyntheticForcing(0, hours, 1)
        .on(
            SyntheticForcing.series(1, WINDS.length, 1),
            SyntheticForcing.series(0, CLIMATES - 1, 1))
        .field("wind", "m/s", (hour, y, x) -> WINDS[(int) y - 1])
        .field("tair", "K", (hour, y, x) -> sea[(int) x] + air[(int) x] + warmer)
        .field("rh", "%", (hour, y, x) -> humidity[(int) x])
        .field("swdn", "W m-2", (hour, y, x) -> 1.25 * SyntheticForcing.SUN.at(hour + 0.5, y, x))
        .field("lwdn", "W m-2", (hour, y, x) -> 0.85 * 5.67e-8 * Math.pow(sea[(int) x], 4))
        .field("sst", "K", (hour, y, x) -> sea[(int) x]);
  }

  /** NEMO's penetration of TKE is added once a step, and so cannot converge. */
  private double[] skin(String model, SyntheticForcing weather, int step) {
    Job job =
        job(weather).scheme(model.startsWith("nam") ? "sit" : model).set("namdom.rn_Dt=" + step);
    return result(
        model.startsWith("nam") ? job.set(model + "=T").set("namzdf_tke.nn_etau=0") : job,
        "sst_skin");
  }

  private static DoubleSummaryStatistics apart(double[] first, double[] second) {
    return IntStream.range(0, first.length)
        .mapToDouble(i -> Math.abs(first[i] - second[i]))
        .summaryStatistics();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "nemo",
        "coare",
        "ecmwf",
        "best",
        "sit",
        "namzdf.ln_zdftke",
        "namzdf.ln_zdfgls",
        "namzdf.ln_zdfosm",
        "namzdf.ln_zdfric"
      })
  void resultsAreBoundedSmoothAndConverge(String model) {
    for (int seed = 1; seed <= 2; seed++) {
      SyntheticForcing weather = weather(seed, 40, 0);
      double[] skin = skin(model, weather, 900);
      double[] sea = result(job(weather), "sst_fnd");
      assertThat(apart(skin, sea).getMax()).isLessThan(12);
      assertThat(apart(skin, skin(model, weather(seed, 40, 0.01), 900)).getMax())
          .as("0.01 K in the air")
          .isLessThan(0.15);
      double[] exact = skin(model, weather, 20);
      assertThat(apart(skin(model, weather, 120), exact).getAverage())
          .as("%s: a shorter step", model)
          .isLessThan(0.6 * apart(skin, exact).getAverage());
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 3, 20, 150, 4000})
  void aColumnOfAnyDepthStaysNearItsFoundation(double depth) {
    Path output =
        run(
            job(weather(3, 24 * 30, 0))
                .scheme("sit")
                .set("namsit.rn_depth=" + depth)
                .variables("sst_column", "sst_skin"));
    assertThat(
            apart(TestFile.read(output, "sst_column"), TestFile.read(output, "sst_skin")).getMax())
        .isLessThan(depth < 3 ? 5 : 3);
  }

  @Test
  void withoutNudgingADriftIsToldWithItsFirstTimeAndPlace() {
    run(
        job(weather(3, 24 * 10, 0))
            .scheme("sit")
            .set("namsit.rn_depth=3")
            .set("namsit.ln_nudge=F"));
    assertThat(summary.warnings())
        .anyMatch(
            warning ->
                warning.matches(
                    ".*drift from the foundation SST passes .* values, first at 6N .* on 2020-05-01.*"));
  }

  @Test
  void osmosisLeavesEvenWaterAndTheFloorAtShortSteps() {
    for (String depth : List.of("30", "4000")) {
      double[] warm =
          result(
              job(weather(1, 72, 0))
                  .scheme("sit")
                  .set("namzdf.ln_zdfosm=T")
                  .set("namsit.rn_depth=" + depth)
                  .set("namdom.rn_Dt=60"),
              "sst_wl");
      assertThat(Arrays.stream(warm).skip(48L * CLIMATES * WINDS.length).max().orElseThrow())
          .isGreaterThan(0.5);
    }
  }

  @Test
  void glsStartsInAGaleWithoutAColdTop() {
    double[] warm = result(job(weather(1, 5, 0)).scheme("sit").set("namzdf.ln_zdfgls=T"), "sst_wl");
    assertThat(
            IntStream.range(0, warm.length)
                .filter(i -> i / CLIMATES % WINDS.length >= 4)
                .mapToDouble(i -> warm[i])
                .min()
                .orElseThrow())
        .isGreaterThan(-0.1);
  }
}
