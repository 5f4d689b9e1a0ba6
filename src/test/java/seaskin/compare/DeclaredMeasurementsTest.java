package seaskin.compare;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import seaskin.cli.Call;
import seaskin.format.TestFile;
import seaskin.run.JobFixture;
import seaskin.run.SyntheticForcing;

/** What a file of measurements says of its times, places and wind. */
class DeclaredMeasurementsTest extends JobFixture {
  private static TestFile buoy(double[] north, double[] east) {
    return new TestFile()
        .axis("time", new double[] {2, 3, 4}, "units", "hours since 2020-05-01")
        .variable("lat", "time", north, "units", "degrees_north")
        .variable("lon", "time", east, "units", "degrees_east");
  }

  private static TestFile buoy() {
    return buoy(new double[] {24, 24, 24}, new double[3]);
  }

  private Path match(TestFile measurements) {
    Path model =
        run(
            job(
                SyntheticForcing.usual(1, 6)
                    .on(new double[] {30, 15, 0}, new double[] {-2, 0, 2})));
    Path output = fresh();
    Call call =
        Call.of("compare", model, measurements.write(fresh()), "--sensor", "skin", "-o", output);
    assertThat(call.status()).as(call.err()).isZero();
    assertThat(call.err()).doesNotContain("9999");
    return output;
  }

  @Test
  void flaggedAndLostPositionsAndMarksAreDropped() {
    double[] sst = {22, 22, 22};
    assertThat(
            hours(
                match(
                    buoy()
                        .variable("sst", "time", sst, "units", "degC", "sensor_depth", 9999.0)
                        .variable("lon_qc", "time", new double[] {1, 4, 1}))))
        .containsExactly(2, 4);
    assertThat(
            hours(
                match(
                    buoy(new double[] {24, 0, 24}, new double[3])
                        .variable("sst", "time", sst, "units", "degC"))))
        .containsExactly(2, 4);
    assertThat(
            hours(
                match(
                    buoy().variable("sst", "time", new double[] {22, -9.99, 22}, "units", "degC"))))
        .containsExactly(2, 4);
  }

  @Test
  void aDriftersOwnDateIsNotItsSamplesTime() {
    TestFile drifter =
        new TestFile()
            .dimension("traj", 2)
            .dimension("obs", 3)
            .variable("rowsize", "traj", new double[] {2, 1}, "sample_dimension", "obs")
            .variable("end_date", "traj", new double[] {5, 5}, "units", "hours since 2020-05-01")
            .variable("time", "obs", new double[] {2, 3, 4}, "units", "hours since 2020-05-01")
            .variable("lat", "obs", new double[] {24, 24, 24}, "units", "degrees_north")
            .variable("lon", "obs", new double[3], "units", "degrees_east")
            .variable(
                "sst",
                "obs",
                new double[] {22, 22, 22},
                "units",
                "degC",
                "coordinates",
                "end_date lat lon");
    assertThat(hours(match(drifter))).containsExactly(2, 3, 4);
  }

  @Test
  void theWindMayLieOnAnotherLevel() {
    double none = Double.NaN;
    Path output =
        match(
            buoy()
                .axis("depth", new double[] {-4, 1}, "units", "m", "positive", "down")
                .variable(
                    "WSPD", "time depth", new double[] {5, none, 6, none, 7, none}, "units", "m/s")
                .variable(
                    "sst",
                    "time depth",
                    new double[] {none, 22, none, 22, none, 22},
                    "units",
                    "degC"));
    assertThat(TestFile.read(output, "wind_speed")).containsExactly(5, 6, 7);
  }
}
