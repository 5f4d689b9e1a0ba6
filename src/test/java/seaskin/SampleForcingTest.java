package seaskin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import seaskin.format.TestFile;
import seaskin.run.Job;
import seaskin.run.Summary;

class SampleForcingTest {
  private static final Path SAMPLE = Path.of("testdata/forcing.nc");

  @Test
  void theShippedSampleIsWhatItsGeneratorMakes(@TempDir Path folder) {
    Path made = SampleForcing.write(folder.resolve("made.nc"));
    for (String name : List.of("ssr", "slhf", "u10", "sst")) {
      assertThat(TestFile.read(SAMPLE, name))
          .as("see testdata/README.md")
          .containsExactly(TestFile.read(made, name), within(0.5));
    }
  }

  @Test
  void itGivesARealisticWarmLayerAndCoolSkin(@TempDir Path folder) {
    Summary summary = new Job().input(SAMPLE).run(folder.resolve("out.nc"));
    assertThat(summary.ranges().get("sst_wl").maximum()).isBetween(2.0, 5.0);
    assertThat(summary.ranges().get("sst_cs").minimum()).isBetween(-0.5, -0.15);
    assertThat(summary.warnings()).isEmpty();
  }
}
