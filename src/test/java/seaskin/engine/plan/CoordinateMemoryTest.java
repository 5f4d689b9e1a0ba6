package seaskin.engine.plan;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import seaskin.BadInputException;
import seaskin.format.DatasetStore;
import seaskin.format.TestFile;
import seaskin.run.JobFixture;
import seaskin.run.SyntheticForcing;

class CoordinateMemoryTest extends JobFixture {
  private static void require(Path file, long heapBytes) {
    try (DatasetStore store = new DatasetStore(0)) {
      CoordinateMemory.require(store.open(file).get(0), heapBytes);
    }
  }

  @Test
  void onlyCoordinatesMustFit() {
    Path regular = SyntheticForcing.usual(1, 10).write(fresh());
    require(regular, 160);
    assertThatThrownBy(() -> require(regular, 159))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(regular + ": time", "10 values", "by time");
  }

  @Test
  void aCurvilinearGridNeedsSixteenBytesACell() {
    Path file =
        new TestFile()
            .variable("nav_lat", "y x", new int[] {5, 6}, new double[30])
            .variable("nav_lon", "y x", new double[30])
            .variable("sst", "y x", new double[30])
            .write(fresh());
    require(file, 480);
    assertThatThrownBy(() -> require(file, 479)).hasMessageContainingAll("30 values", "-Xmx");
  }
}
