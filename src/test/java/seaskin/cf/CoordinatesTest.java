package seaskin.cf;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import seaskin.format.DatasetStore;
import seaskin.format.TestFile;
import seaskin.format.dataset.Box;
import seaskin.format.dataset.Variable;

class CoordinatesTest {
  private static final String HOURS = "hours since 2020-03-01";
  @TempDir Path folder;
  private final DatasetStore store = new DatasetStore(0);

  @AfterEach
  void close() {
    store.close();
  }

  private Variable field(TestFile file, String name) {
    return store.open(file.write(folder.resolve("file.nc"))).get(0).find(name);
  }

  private static double[] spread(Variable coordinate, Variable field) {
    return new Broadcast(coordinate, new SamplingGeometry(field))
        .read(new Box(new int[field.shape().length], field.shape()));
  }

  @Test
  void aDrifterIsWhereItsValuesAreAndNotWhereItBegan() {
    Variable sst =
        field(
            new TestFile()
                .dimension("obs", 2)
                .variable("start_date", "", new double[] {0}, "units", HOURS)
                .variable(
                    "start_lat",
                    "",
                    new double[] {5},
                    "units",
                    "degrees_north",
                    "standard_name",
                    "latitude")
                .variable("flux_lat", "obs", new double[] {80, 90}, "units", "W m-2")
                .variable("latitude", "obs", new double[] {6, 7})
                .variable("date", "obs", new double[] {1, 2}, "units", HOURS)
                .variable("sst", "obs", new double[2]),
            "sst");
    assertThat(Coordinates.latitude(sst).name()).isEqualTo("latitude");
    assertThat(Coordinates.time(sst).name()).isEqualTo("date");
  }

  @Test
  void eachSensorOfAMooringHasItsOwnLevel() {
    TestFile file =
        new TestFile()
            .axis("time", new double[] {0, 1}, "units", HOURS)
            .axis("depth", new double[] {-3}, "units", "m")
            .axis("depths", new double[] {100}, "units", "cm")
            .variable("RH", "time depth", new double[2])
            .variable("SST", "time depths", new double[2])
            .variable("BARE", "time", new double[2]);
    Variable sst = field(file, "SST");
    assertThat(VerticalCoordinate.of(sst).metres()).containsExactly(1);
    assertThat(VerticalCoordinate.of(sst.dataset().find("BARE"))).isNull();
  }

  @Test
  void aTracksPositionsMayHaveDimensionsOfTheirOwn() {
    Variable sst =
        field(
            new TestFile()
                .axis("TIME", new double[] {0, 1}, "units", HOURS)
                .axis("LATITUDE", new double[] {3, 4}, "units", "degrees_north")
                .variable("TEMP", "TIME DEPTH", new int[] {2, 2}, new double[4]),
            "TEMP");
    assertThat(spread(Coordinates.latitude(sst), sst)).containsExactly(3, 3, 4, 4);
  }

  @Test
  void samplesBelongToProfilesAndProfilesToStations() {
    Variable sst =
        field(
            new TestFile()
                .dimension("station", 2)
                .dimension("profile", 3)
                .dimension("obs", 4)
                .variable("lat", "station", new double[] {10, 20})
                .variable(
                    "index", "profile", new double[] {1, 0, 1}, "instance_dimension", "station")
                .variable("size", "profile", new double[] {1, 2, 1}, "sample_dimension", "obs")
                .variable("temp", "obs", new double[4]),
            "temp");
    assertThat(spread(Coordinates.latitude(sst), sst)).containsExactly(20, 10, 10, 20);
  }

  @ParameterizedTest
  @CsvSource({"degrees, 1", "degrees_east, 1", "degree_W, -1", "degrees west, -1"})
  void onlyUnitsThatSayWestTurnALongitudeOver(String units, double sign) {
    Variable sst =
        field(
            new TestFile()
                .axis("lon", new double[] {3}, "units", units)
                .variable("sst", "lon", new double[1]),
            "sst");
    assertThat(Angle.toDegrees(Coordinates.longitude(sst))).isEqualTo(sign);
  }
}
