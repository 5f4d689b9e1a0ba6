package seaskin.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import seaskin.format.TestFile;
import seaskin.run.Job;
import seaskin.run.JobFixture;
import seaskin.run.SyntheticForcing;

class SstDepthTest extends JobFixture {
  @ParameterizedTest
  @ValueSource(strings = {"nemo", "ecmwf", "coare", "best", "sit"})
  void followingTheWarningRecoversTheFoundation(String scheme) {
    SyntheticForcing forcing =
        SyntheticForcing.usual(1, 96)
            .on(new double[] {22}, new double[] {0})
            .field("taum", "Pa", (hour, y, x) -> 0.004);
    Path truth = run(job(forcing).scheme(scheme).depths(0.5));
    assertThat(summary.warnings()).isEmpty();
    double[] buoy = TestFile.read(truth, "sst_depth");
    Job job = job(forcing.field("sst", "K", (hour, y, x) -> buoy[(int) hour - 1])).scheme(scheme);
    run(job);
    assertThat(summary.warnings())
        .singleElement()
        .asString()
        .contains("daily cycle", "--sst-depth");
    assertThat(result(job.sstDepth(0.5), "sst_skin"))
        .containsExactly(TestFile.read(truth, "sst_skin"), within(0.01));
    assertThat(summary.warnings()).isEmpty();
  }

  @Test
  void aTrendOrAFrontIsNoDailyCycle() {
    run(
        job(
            SyntheticForcing.usual(1, 120)
                .field("sst", "K", (hour, y, x) -> 290 + 0.02 * hour + (hour > 60 ? 2 : 0))));
    assertThat(summary.warnings()).isEmpty();
  }
}
