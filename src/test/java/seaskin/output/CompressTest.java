package seaskin.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import seaskin.format.DatasetStore;
import seaskin.format.dataset.Dataset;
import seaskin.format.dataset.Variable;
import seaskin.run.Job;
import seaskin.run.JobFixture;
import seaskin.run.SyntheticForcing;

class CompressTest extends JobFixture {

  @Test
  void valuesAreTheSameInChunksThatDoNotDivideTheGrid() {
    SyntheticForcing forcing =
        SyntheticForcing.usual(1, 25)
            .on(SyntheticForcing.series(20, 33, 0.1), SyntheticForcing.series(0, 25.4, 0.1));
    Job job = job(forcing).variables("sst_skin").depths(0.2, 1);
    Path plain = run(job);
    Path small = run(job.compress());
    assertThat(small.toFile().length()).isLessThan(plain.toFile().length() * 3 / 4);
    try (DatasetStore store = new DatasetStore(1 << 26)) {
      Dataset copy = store.open(small).get(0);
      for (Variable variable : store.open(plain).get(0).variables()) {
        assertThat(Arrays.equals(copy.find(variable.name()).readAll(), variable.readAll()))
            .as(variable.name())
            .isTrue();
      }
      assertThat(copy.find("sst_depth").chunkShape()).containsExactly(1, 1, 66, 255);
      assertThat(copy.attributes().text("inputs")).endsWith("file0.nc");
    }
  }

  @Test
  void eachPeriodIsCompressedAndNothingElseStays() {
    job(SyntheticForcing.usual(1, 30)).compress().run(folder.resolve("day%d.nc"));
    assertThat(folder.toFile().list())
        .containsExactlyInAnyOrder("file0.nc", "day01.nc", "day02.nc");
    assertThat(hours(folder.resolve("day02.nc"))).containsExactly(24, 25, 26, 27, 28, 29, 30);
    assertThat(folder.resolve("day01.nc")).binaryContent().startsWith(0x89, 'H', 'D', 'F');
  }
}
