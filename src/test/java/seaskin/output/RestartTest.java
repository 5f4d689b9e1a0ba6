package seaskin.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import seaskin.format.TestFile;
import seaskin.run.Job;
import seaskin.run.JobFixture;
import seaskin.run.SyntheticForcing;

class RestartTest extends JobFixture {
  @Test
  void aSplitRunGivesTheSameBits() {
    Path restart = fresh();
    double[] first =
        result(
            job(SyntheticForcing.usual(1, 30)).end("2020-05-01T13:00").restartOut(restart),
            "sst_wl");
    Path second = run(job(SyntheticForcing.usual(1, 30)).restartIn(restart));
    assertThat(joined(first, TestFile.read(second, "sst_wl")))
        .containsExactly(result(job(SyntheticForcing.usual(1, 30)), "sst_wl"));
    assertThat(Arrays.stream(TestFile.read(second, "spin_up")).sum()).isEqualTo(24 - 13);
    assertThat(TestFile.read(restart, "Dsst")[0]).isCloseTo(first[12 * CELLS], within(1e-6));
  }

  /** Instants on both sides of the join are needed, and the second run's files lack the first. */
  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void runsOnSeparateFilesJoinWithoutASeam(boolean means) {
    Function<int[], SyntheticForcing> part =
        hours -> {
          SyntheticForcing forcing =
              new SyntheticForcing(hours[0], hours[1], 1)
                  .fluxes()
                  .without("taum")
                  .field(
                      "wind",
                      "m/s",
                      (hour, y, x) -> 2 + Math.sin(hour),
                      "cell_methods",
                      "time: point")
                  .field("sst", "K", (hour, y, x) -> 290 + hour / 9, "cell_methods", "time: point");
          return means ? forcing.meansOver(1) : forcing;
        };
    Path restart = fresh();
    double[] first = result(job(part.apply(new int[] {1, 12})).restartOut(restart), "sst_skin");
    double[] second = result(job(part.apply(new int[] {13, 20})).restartIn(restart), "sst_skin");
    assertThat(joined(first, second))
        .containsExactly(result(job(part.apply(new int[] {1, 20})), "sst_skin"));
  }

  private Path nemoRestart(int rows, int columns) {
    double[] warm = new double[rows * columns];
    Arrays.fill(warm, 1.5);
    return new TestFile()
        .variable("Dsst", "time_counter y x", new int[] {1, rows, columns}, warm)
        .write(fresh());
  }

  @Test
  void nemosRestartIsTheStateAtTheStartOfTheForcing() {
    SyntheticForcing calm =
        SyntheticForcing.usual(1, 2)
            .field("qns", "W/m2", (hour, y, x) -> 0)
            .field("taum", "Pa", (hour, y, x) -> 0);
    assertThat(cell(result(job(calm).restartIn(nemoRestart(3, 4)), "sst_wl"), 0))
        .containsExactly(new double[] {1.5, 1.5}, within(1e-5));
  }

  @Test
  void namrunsKeysReadAndWriteRestarts() {
    Job first = job(SyntheticForcing.usual(1, 24)).end("2020-05-01T12:00");
    run(
        first
            .set("namrun.cn_exp=ORCA")
            .set("namrun.cn_ocerst_out=restart")
            .set("namrun.cn_ocerst_outdir=" + folder));
    Job second = job(SyntheticForcing.usual(1, 24)).set("namrun.ln_rstart=T");
    assertThat(
            hours(
                run(
                    second
                        .set("namrun.cn_ocerst_in=ORCA_00000012_restart")
                        .set("namrun.cn_ocerst_indir=" + folder))))
        .startsWith(13);
  }

  @Test
  void aRestartThatDoesNotFitIsRefused() {
    Path restart = fresh();
    Path output = run(job(SyntheticForcing.usual(1, 3)).restartOut(restart).variables("sst_cs"));
    refused(job(SyntheticForcing.usual(1, 9)).restartIn(output)).hasMessageContaining("Dsst");
    refused(job(SyntheticForcing.usual(1, 9)).restartIn(nemoRestart(4, 3)))
        .hasMessageContaining("grid");
    refused(
            job(SyntheticForcing.usual(1, 9)
                    .on(new double[] {36, 34, 32}, new double[] {-2, 0, 2, 4}))
                .restartIn(restart))
        .hasMessageContaining("grid");
    refused(job(SyntheticForcing.usual(30, 40)).restartIn(restart))
        .hasMessageContainingAll("2020-05-01T03:00", "2020-05-02T05:00");
    refused(job(SyntheticForcing.usual(1, 3)).restartIn(restart))
        .hasMessageContaining("2020-05-01T03:00");
  }
}
