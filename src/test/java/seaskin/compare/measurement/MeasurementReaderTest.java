package seaskin.compare.measurement;

import static org.assertj.core.api.Assertions.assertThat;
import static seaskin.compare.LinearModel.foundation;
import static seaskin.compare.LinearModel.skin;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import seaskin.compare.LinearModel;
import seaskin.compare.Trial;
import seaskin.format.TestFile;
import seaskin.format.dataset.ValueType;

class MeasurementReaderTest {
  private static final String HOURS = "hours since 2020-03-01";

  @TempDir Path folder;
  private final LinearModel model = new LinearModel();

  private Trial trial() {
    return new Trial(folder, model);
  }

  private static double[] of(double... values) {
    return values;
  }

  @Test
  void aGridIsScreenedCorrectedAndTimedToTheSecond() {
    // 01:00:01, which a float would miss by a second or more.
    Path file =
        new TestFile()
            .axis("lat", of(0, 1))
            .axis("lon", of(-179, 179))
            .storedAs(ValueType.INT)
            .axis("time", of(1_235_869_201), "units", "seconds since 1981-01-01")
            .storedAs(ValueType.SHORT)
            .variable(
                "sea_surface_temperature",
                "time lat lon",
                of(2500, 2500, 2600, 2500),
                "units",
                "kelvin",
                "scale_factor",
                0.01,
                "add_offset",
                273.15)
            .variable(
                "sst_dtime",
                "time lat lon",
                of(120, 0, 300, -1),
                "units",
                "minutes",
                "scale_factor",
                0.5,
                "_FillValue",
                (short) -1)
            .variable("sses_bias", "time lat lon", of(10, 0, -20, 0), "scale_factor", 0.01)
            .variable("quality_level", "time lat lon", of(4, 3, 5, 5))
            .write(folder.resolve("x-L3C_GHRSST-SSTsubskin-y.nc"));
    assertThat(trial().summary(file)).contains("1 quality level too low", "1 no time");
    trial().expect("time", 1_583_028_001, 1_583_033_401);
    trial().expect("obs", 298.05, 299.35);
    trial().expect("model", skin(2, 0, 181) + 0.2, skin(3.5, 1, 181) + 0.2);
    trial().summary(file, "--no-sses-bias", "--min-quality", "3");
    trial().expect("obs", 298.15, 298.15, 299.15);
  }

  @Test
  void aSecondRetrievalHasItsOwnQualityAndBias() {
    Path file =
        new TestFile()
            .axis("time", of(10), "units", HOURS)
            .axis("lat", of(0))
            .axis("lon", of(179, 180))
            .variable("sea_surface_temperature", "time lat lon", of(298, 298), "units", "K")
            .variable(
                "adjusted_sea_surface_temperature", "time lat lon", of(297, 297), "units", "K")
            .variable("quality_level", "time lat lon", of(5, 1))
            .variable("sses_bias", "time lat lon", of(0.1, 0.1))
            .variable("sea_surface_temperature_4um", "time lat lon", of(299, 300), "units", "K")
            .variable("quality_level_4um", "time lat lon", of(1, 5))
            .variable("sses_bias_4um", "time lat lon", of(0.3, 0.3))
            .write(folder.resolve("x-SSTskin-y.nc"));
    trial().summary(file, "--variable", "sea_surface_temperature_4um");
    trial().expect("obs", 299.7);
    assertThat(trial().summary(file)).contains("--variable adjusted_sea_surface_temperature");
    trial().expect("obs", 297.9);
  }

  @Test
  void aMooringIsMatchedAtEachDepthThatTheModelHas() {
    Path file =
        new TestFile()
            .axis("time", of(10), "units", HOURS)
            .axis("depth", of(1, 2, 50), "units", "m")
            .axis("lat", of(0))
            .axis("lon", of(180))
            .variable("T_20", "time depth lat lon", of(25, 24, 20), "units", "C")
            .write(folder.resolve("mooring.nc"));
    assertThat(trial().refusal(file)).contains("--depths 1");
    trial().summary(file, "--sensor", "foundation");
    trial().expect("obs", 298.15);
    model.names = List.of("sst_depth", "sst_fnd");
    assertThat(trial().summary(file)).contains("1 at a depth");
    trial().expect("model", foundation(0, 180) + 0.75, foundation(0, 180) + 0.5);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void raggedStationsKeepTheirPlaces(boolean indexed) {
    TestFile stations =
        new TestFile()
            .dimension("station", 2)
            .dimension("obs", 3)
            .variable("lat", "station", of(0, 1))
            .variable("lon", "station", of(179, 181))
            .variable("time", "obs", of(2, 3, 4), "units", HOURS)
            .variable(
                "a",
                "obs",
                of(20, 21, 22),
                "units",
                "degC",
                "standard_name",
                "sea_surface_skin_temperature")
            .variable(
                "b",
                "obs",
                of(20, 21, 22),
                "units",
                "degC",
                "standard_name",
                "sea_water_temperature");
    Path file =
        (indexed
                ? stations.variable("index", "obs", of(0, 0, 1), "instance_dimension", "station")
                : stations.variable("size", "station", of(2, 1), "sample_dimension", "obs"))
            .write(folder.resolve("stations.nc"));
    assertThat(trial().refusal(file)).contains("--variable with one of a, b");
    assertThat(trial().refusal(file, "--variable", "b")).contains("--sensor");
    trial().summary(file, "--variable", "a");
    trial().expect("model", skin(2, 0, 179), skin(3, 0, 179), skin(4, 1, 181));
  }

  @Test
  void aStationRepeatedForNemoCountsOnce() {
    trial()
        .summary(
            new TestFile()
                .axis("time", of(2, 3), "units", HOURS)
                .dimension("y", 3)
                .dimension("x", 3)
                .variable("nav_lat", "y x", new double[9])
                .variable("nav_lon", "y x", DoubleStream.generate(() -> 180).limit(9).toArray())
                .variable(
                    "sst_skin",
                    "time y x",
                    IntStream.range(0, 18).mapToDouble(i -> i < 9 ? 290 : 291).toArray(),
                    "units",
                    "K")
                .write(folder.resolve("station.nc")));
    trial().expect("obs", 290, 291);
    trial().expect("model", skin(2, 0, 180), skin(3, 0, 180));
  }

  @Test
  void streamsMoreThanOneBatch() {
    int side = 750;
    double[] temperatures =
        IntStream.range(0, side * side)
            .mapToDouble(
                i ->
                    skin(
                        5.5,
                        (double) Math.floorDiv(i, side) / side,
                        179 + (double) (i % side) / side))
            .toArray();
    trial()
        .summary(
            new TestFile()
                .axis("time", of(5.5), "units", HOURS)
                .axis("lat", IntStream.range(0, side).mapToDouble(i -> (double) i / side).toArray())
                .axis(
                    "lon",
                    IntStream.range(0, side).mapToDouble(i -> 179 + (double) i / side).toArray())
                .variable("sst_skin", "time lat lon", temperatures, "units", "K")
                .write(folder.resolve("large.nc")));
    trial().expect("obs", temperatures);
    trial().expect("model", temperatures);
  }
}
