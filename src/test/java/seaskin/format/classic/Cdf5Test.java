package seaskin.format.classic;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import seaskin.format.DatasetStore;
import seaskin.format.Fixtures;
import seaskin.format.dataset.Dataset;

class Cdf5Test {
  @Test
  void readsRecordsAndTheWiderTypes(@TempDir Path folder) throws IOException {
    try (DatasetStore store = new DatasetStore(0)) {
      Dataset data = store.open(Fixtures.copy("cdf5.nc", folder)).get(0);
      assertThat(data.attributes().text("title")).isEqualTo("Température");
      assertThat(data.attributes().numbers("count")).containsExactly(65_000);
      assertThat(data.find("chars").readText()).containsExactly("ab");
      assertThat(data.find("scalar").readAll()).containsExactly(0x1p40);
      assertThat(data.find("packed").readAll())
          .isEqualTo(new double[] {1, 20_000, Double.NaN, 2, 3, 4});
      assertThat(data.find("sst").dimensions()).containsExactly("t", "n");
      assertThat(data.find("sst").readAll()).containsExactly(1, 2, 3, 4, 5, 6);
    }
  }
}
