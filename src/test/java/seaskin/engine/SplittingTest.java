package seaskin.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import seaskin.format.TestFile;
import seaskin.run.JobFixture;
import seaskin.run.Listener;
import seaskin.run.Summary;
import seaskin.run.SyntheticForcing;

/** Bands, tiles and split files change no bit. */
class SplittingTest extends JobFixture {
  @ParameterizedTest
  @ValueSource(strings = {"nemo", "sit"})
  void aGridThatDoesNotFitInMemoryRunsBandByBand(String scheme) {
    Path whole = fresh();
    Path banded = fresh();
    double[] expected =
        result(job(SyntheticForcing.usual(1, 14)).scheme(scheme).restartOut(whole), "sst_skin");
    Summary.Range range = summary.ranges().get("sst_skin");
    List<Double> progress = new ArrayList<>();
    Listener listener =
        new Listener() {
          @Override
          public void progress(double fraction) {
            progress.add(fraction);
          }
        };
    assertThat(
            result(
                job(SyntheticForcing.usual(1, 14))
                    .scheme(scheme)
                    .restartOut(banded)
                    .memory(1)
                    .listener(listener),
                "sst_skin"))
        .containsExactly(expected);
    assertThat(banded).hasSameBinaryContentAs(whole);
    assertThat(summary.ranges().get("sst_skin")).isEqualTo(range);
    assertThat(progress).isSorted().contains(1.0 / 3, 2.0 / 3).endsWith(1.0);
  }

  @Test
  void aPatternInTheNameSplitsTheOutputByDay() {
    double[] whole = result(job(SyntheticForcing.usual(1, 100)), "sst_wl");
    job(SyntheticForcing.usual(1, 100)).memory(1).run(folder.resolve("skin_%Y-%m-%d.nc"));
    assertThat(hours(folder.resolve("skin_2020-05-02.nc")))
        .containsExactly(SyntheticForcing.series(24, 47, 1));
    assertThat(TestFile.read(folder.resolve("skin_2020-05-02.nc"), "spin_up")).startsWith(1, 0);
    assertThat(
            IntStream.rangeClosed(1, 5)
                .mapToObj(
                    day -> TestFile.read(folder.resolve("skin_2020-05-0" + day + ".nc"), "sst_wl"))
                .reduce(JobFixture::joined)
                .orElseThrow())
        .containsExactly(whole);
    assertThatThrownBy(() -> job(SyntheticForcing.usual(1, 800)).run(folder.resolve("day%d.nc")))
        .hasMessageContaining("%Y");
  }

  @Test
  void aTileHoldsItsRowsOfTheWholeRun() {
    Path restart = fresh();
    run(job(SyntheticForcing.usual(1, 12)).end("2020-05-01T11:00").restartOut(restart));
    double[] whole = result(job(SyntheticForcing.usual(1, 12)).restartIn(restart), "sst_wl");
    Path own = fresh();
    Path tile =
        run(job(SyntheticForcing.usual(1, 12)).restartIn(restart).restartOut(own).tile(2, 2));
    assertThat(TestFile.read(tile, "lat")).containsExactly(24, 22);
    assertThat(TestFile.read(tile, "sst_wl")).containsExactly(Arrays.copyOfRange(whole, 4, 12));
    refused(job(SyntheticForcing.usual(1, 14)).restartIn(own).tile(2, 2))
        .hasMessageContaining("merge");
    refused(job(SyntheticForcing.usual(1, 2)).tile(1, 4)).hasMessageContaining("3 rows");
  }
}
