package seaskin.forcing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import seaskin.format.TestFile;
import seaskin.format.zarr.TestStore;
import seaskin.run.Job;
import seaskin.run.JobFixture;
import seaskin.run.SyntheticForcing;

class SstTimeTest extends JobFixture {
  private static SyntheticForcing weather(int first, int last) {
    return SyntheticForcing.usual(first, last).without("sst");
  }

  /** Days counted from 0, each 0.4 K warmer than the last, with timestamps at some hour. */
  private static SyntheticForcing days(String name, int first, int last, int hour) {
    return new SyntheticForcing(24 * first + hour, 24 * last + hour, 24)
        .field(
            name,
            "K",
            (time, y, x) -> 298 + 0.4 * Math.floor(time / 24),
            "standard_name",
            "sea_surface_temperature")
        .field(
            "sea_ice_fraction",
            "1",
            (time, y, x) -> x == 4 && time >= 24 ? 0.3 : 0,
            "standard_name",
            "sea_ice_area_fraction");
  }

  private String file(SyntheticForcing sst, String... globalPairs) {
    return sst.part(
            "global",
            file -> {
              for (int i = 0; i < globalPairs.length; i += 2) {
                file.attribute(globalPairs[i], globalPairs[i + 1]);
              }
            })
        .write(fresh())
        .toString();
  }

  private double[] foundation(String... files) {
    Job job = job(weather(1, 48));
    Arrays.stream(files).forEach(job::sst);
    return result(job, "sst_fnd");
  }

  @Test
  void aDailyAnalysisAtMidnightBelongsToNoonInOneFileOrMany() {
    double[] noon = foundation(file(days("analysed_sst", 0, 1, 12)));
    assertThat(summary.toString()).doesNotContain("to noon");
    assertThat(foundation(file(days("analysed_sst", 0, 1, 0)))).isEqualTo(noon);
    assertThat(summary.toString())
        .contains("to noon", "--attribute analysed_sst:cell_methods=time:point");
    assertThat(summary.warnings()).isEmpty();
    assertThat(foundation(file(days("analysed_sst", 0, 0, 0)), file(days("analysed_sst", 1, 1, 0))))
        .isEqualTo(noon);
    assertThat(foundation(file(days("sst", 0, 1, 0), "processing_level", "L4"))).isEqualTo(noon);
    assertThat(
            foundation(
                file(
                    days("sst", 0, 1, 0),
                    "title",
                    "daily mean fields",
                    "comment",
                    "CMEMS product")))
        .isEqualTo(noon);
  }

  @Test
  void snapshotsNightlyAnalysesAndWhatTheUserStatesStay() {
    double[] snapshots = foundation(file(days("sst", 0, 2, 0), "title", "Ocean analysis"));
    assertThat(cell(snapshots, 0)[23]).isCloseTo(298.4, within(0.01));
    assertThat(
            foundation(
                file(
                    days("analysed_sst", 0, 2, 0),
                    "time_coverage_start",
                    "20200430T190000Z",
                    "time_coverage_end",
                    "20200503T070000Z")))
        .isEqualTo(snapshots);
    assertThat(
            result(
                job(weather(1, 48))
                    .sst(file(days("analysed_sst", 0, 2, 0)))
                    .attribute("analysed_sst:cell_methods=time:point"),
                "sst_fnd"))
        .isEqualTo(snapshots);
    assertThat(summary.toString()).doesNotContain("to noon");
  }

  @Test
  void theHoldReachesAsFarAsAskedInAFileOrAStore() throws IOException {
    Path old = Path.of(file(days("analysed_sst", -4, -3, 0)));
    refused(job(weather(1, 48)).sst(old.toString())).hasMessageContaining("--sst-hold 5d");
    for (Path sst : List.of(old, TestStore.of(old, folder.resolve("old.zarr")))) {
      refused(job(weather(1, 48)).sst(sst.toString()).sstHold(Duration.ofHours(6)))
          .hasMessageContaining("--sst-hold");
      refused(job(weather(1, 48)).sst(sst.toString()).sstHold(Duration.ofDays(4)))
          .hasMessageContaining("--sst-hold 5d");
      assertThat(
              result(
                  job(weather(1, 48)).sst(sst.toString()).sstHold(Duration.ofDays(5)), "sst_fnd"))
          .containsOnly(new double[] {296.8}, within(1e-4));
    }
  }

  @Test
  void theHoldBridgesNoMissingDaysAndSaysWhenItIsOfNoUse() {
    refused(
            job(weather(1, 144))
                .sst(file(days("sst", -1, 0, 12)))
                .sst(file(days("sst", 5, 6, 12)))
                .sstHold(Duration.ofDays(9)))
        .hasMessageContaining("within a day")
        .hasMessageNotContaining("--sst-hold");
    run(job(weather(1, 24)).sst("298K").sstHold(Duration.ofDays(3)));
    assertThat(summary.warnings()).singleElement().asString().contains("--sst-hold has no effect");
  }

  /**
   * The manual's chain: each day has its own forecast, yesterday's analysis and the last restart.
   */
  @Test
  void aDailyChainRunsOnYesterdaysAnalysis() {
    for (int day = 0; day < 3; day++) {
      SyntheticForcing forecast = weather(24 * day + 1, 24 * day + 48);
      String analysis = file(days("analysed_sst", day - 1, day - 1, 0));
      Path state = folder.resolve("state" + day + ".nc");
      Supplier<Job> job =
          () -> {
            Job one = job(forecast).set("namskin.cn_scheme=best").sst(analysis);
            return Files.exists(state) ? one.restartIn(state) : one;
          };
      refused(job.get()).hasMessageContaining("--sst-hold 3d");
      Path today =
          run(
              job.get()
                  .sstHold(Duration.ofDays(3))
                  .end("2020-05-0" + (day + 2) + "T00:00")
                  .restartOut(folder.resolve("state" + (day + 1) + ".nc")));
      assertThat(summary.warnings()).isEmpty();
      Path outlook = run(job.get().sstHold(Duration.ofDays(3)));
      assertThat(summary.warnings()).isEmpty();
      assertThat(cell(TestFile.read(outlook, "sst_fnd"), 0))
          .hasSize(48)
          .containsOnly(new double[] {297.6 + 0.4 * day}, within(1e-4));
      assertThat(Arrays.copyOf(TestFile.read(outlook, "sst_skin"), 24 * CELLS))
          .isEqualTo(TestFile.read(today, "sst_skin"));
      assertThat(TestFile.read(today, "spin_up")).containsOnly(day == 0 ? 1 : 0);
    }
  }

  @Test
  void aRunUnderDailyMeansMayEndOnADayThatTheirCalendarLacks() {
    Job job =
        job(weather(24 * 29 + 1, 24 * 32))
            .sst(file(days("sst", 28, 33, 12).calendar("360_day")))
            .sstDepth(0.2)
            .end("2020-05-31T06:00");
    assertThat(hours(run(job))).hasSize(30);
  }

  @Test
  void aWeeklySstIsInterpolatedHoweverShortTheForcing() {
    String weekly =
        file(
            new SyntheticForcing(-156, 180, 168)
                .field("sst", "K", (hour, y, x) -> 298 + hour / 100));
    assertThat(result(job(weather(1, 24)).sst(weekly), "sst_fnd"))
        .isEqualTo(Arrays.copyOf(foundation(weekly), 24 * CELLS));
  }
}
