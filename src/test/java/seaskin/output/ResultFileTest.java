package seaskin.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import seaskin.BadInputException;
import seaskin.format.DatasetStore;
import seaskin.format.TestFile;
import seaskin.text.FilePattern;

class ResultFileTest {
  @TempDir Path folder;

  private ResultFile open(DatasetStore store, String dimensions, int size) {
    Path file =
        new TestFile()
            .attribute(OutputHeader.FORMAT_ATTRIBUTE, OutputHeader.FORMAT)
            .axis("member", new double[] {0, 1})
            .axis("time", new double[] {1, 2}, "units", "hours since 2020-05-01")
            .axis("lat", new double[] {10, 11}, "units", "degrees_north")
            .axis("lon", new double[] {20, 21}, "units", "degrees_east")
            .variable("sst_wl", dimensions, new double[size], "units", "K")
            .write(folder.resolve(dimensions + ".nc"));
    return new ResultFile(store, FilePattern.of(file));
  }

  @ParameterizedTest
  @ValueSource(strings = {"member time lat lon", "time member lat lon"})
  void anEnsembleIsRefusedAndOneMemberOpens(String dimensions) {
    try (DatasetStore store = new DatasetStore(1 << 20)) {
      assertThatThrownBy(() -> open(store, dimensions, 16))
          .isInstanceOf(BadInputException.class)
          .hasMessageContaining("the dimension member");
      assertThat(open(store, "time lat lon", 8).times()).hasSize(2);
    }
  }
}
