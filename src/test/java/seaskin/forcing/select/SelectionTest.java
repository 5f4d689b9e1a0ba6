package seaskin.forcing.select;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import seaskin.format.TestFile;
import seaskin.run.JobFixture;
import seaskin.run.SyntheticForcing;

/** Regions, output intervals, and sunlight that is too coarse to use as it is. */
class SelectionTest extends JobFixture {
  private static SyntheticForcing globe() {
    return SyntheticForcing.usual(9, 12)
        .on(new double[] {26, 24, 22}, SyntheticForcing.series(0, 330, 30))
        .field("qns", "W m-2", (hour, y, x) -> -100 - x / 9);
  }

  @Test
  void aRegionAcrossTheSeamHasTheWholeRunsValues() {
    double[] whole = result(job(globe()), "sst_skin");
    Path output = run(job(globe()).region(23, 25, -40, 35));
    assertThat(TestFile.read(output, "lon")).containsExactly(-30, 0, 30);
    assertThat(TestFile.read(output, "sst_skin"))
        .endsWith(whole[3 * 36 + 23], whole[3 * 36 + 12], whole[3 * 36 + 13]);
    assertThat(result(job(globe()).region(20, 23, -100, -50), "sst_skin"))
        .endsWith(whole[3 * 36 + 33], whole[3 * 36 + 34]);
    refused(job(globe()).region(50, 60, 0, 10)).hasMessageContaining("no cell");
  }

  @Test
  void outputEveryThinsOrRefinesTheRecords() {
    double[] hourly = cell(result(job(SyntheticForcing.usual(1, 13)), "sst_wl"), 0);
    Path output = run(job(SyntheticForcing.usual(1, 13)).outputEvery(Duration.ofHours(6)));
    assertThat(hours(output)).containsExactly(6, 12);
    assertThat(cell(TestFile.read(output, "sst_wl"), 0)).containsExactly(hourly[5], hourly[11]);
    assertThat(hours(run(job(SyntheticForcing.usual(1, 2)).outputEvery(Duration.ofMinutes(30)))))
        .containsExactly(0.5, 1, 1.5, 2);
  }

  @ParameterizedTest
  @ValueSource(ints = {6, 24})
  void coarseSunlightIsSpreadOverTheDayKeepingItsMean(int length) {
    SyntheticForcing.Formula mean =
        (hour, y, x) ->
            IntStream.range(0, length)
                .mapToDouble(back -> SyntheticForcing.SUN.at(hour - back, y, x))
                .average()
                .orElseThrow();
    Path output =
        run(
            job(new SyntheticForcing(length, 48, length)
                    .meansOver(length)
                    .fluxes()
                    .field("qsr", "W m-2", mean))
                .sst("300K")
                .variables("qsr"));
    assertThat(hours(output)).containsExactly(SyntheticForcing.series(1, 48, 1));
    double[] solar = cell(TestFile.read(output, "qsr"), 1);
    for (int end = length; end <= 48; end += length) {
      assertThat(Arrays.stream(solar, end - length, end).average().orElseThrow())
          .isCloseTo(mean.at(end, 26, 0), within(1e-3));
    }
    assertThat(solar[1]).isZero();
    assertThat(solar[11]).isCloseTo(800, withinPercentage(10));
  }

  @Test
  void sixHourlyInstantsFollowTheSunAndKeepTheirValues() {
    SyntheticForcing.Formula sun = (hour, y, x) -> SyntheticForcing.SUN.at(hour + 0.5, y, x);
    double[] solar =
        cell(
            result(
                job(new SyntheticForcing(3, 21, 6).fluxes().field("qsr", "W m-2", sun)).sst("300K"),
                "qsr"),
            1);
    assertThat(solar).hasSize(19);
    assertThat(solar[6]).isCloseTo(sun.at(9, 26, 0), within(1e-3));
    assertThat(solar[9]).isCloseTo(800, withinPercentage(8));
  }
}
