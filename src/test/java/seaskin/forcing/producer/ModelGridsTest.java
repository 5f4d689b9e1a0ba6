package seaskin.forcing.producer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import seaskin.format.TestFile;
import seaskin.run.Job;
import seaskin.run.JobFixture;
import seaskin.run.SyntheticForcing;

/** What the files of ROMS, MOM6 and WRF say of places, masks and times. */
class ModelGridsTest extends JobFixture {
  private static final String RHO = "eta_rho xi_rho";

  private static double[] each(int count, IntToDoubleFunction value) {
    return IntStream.range(0, count).mapToDouble(value).toArray();
  }

  /** Two rows of three cells, of which the last column is land. */
  private static TestFile romsGrid() {
    return new TestFile()
        .dimension("eta_rho", 2)
        .dimension("xi_rho", 3)
        .variable(
            "lat_rho", RHO, each(6, cell -> 24 + cell / 3 + 0.01 * cell), "units", "degree_north")
        .variable("lon_rho", RHO, each(6, cell -> cell % 3), "units", "degree_east")
        .variable("mask_rho", RHO, each(6, cell -> cell % 3 < 2 ? 1 : 0));
  }

  private static TestFile romsFluxes(TestFile file, String... time) {
    return file.dimension("eta_rho", 2)
        .dimension("xi_rho", 3)
        .dimension("xi_u", 2)
        .dimension("eta_v", 1)
        .dimension("s_rho", 2)
        .axis(
            "ocean_time",
            new double[] {1, 2, 3},
            time.length > 0 ? time : new String[] {"units", "hours since 2020-05-01"})
        .variable("swrad", "ocean_time " + RHO, new double[18], "units", "W m-2")
        .variable("shflux", "ocean_time " + RHO, each(18, i -> -100), "units", "W m-2")
        .variable(
            "sustr",
            "ocean_time eta_rho xi_u",
            each(12, i -> i % 2 == 0 ? 0.03 : 0),
            "units",
            "N m-2")
        .variable(
            "svstr",
            "ocean_time eta_v xi_rho",
            each(9, i -> i % 3 < 2 ? 0.04 : 0),
            "units",
            "N m-2")
        .variable(
            "temp",
            "ocean_time s_rho " + RHO,
            each(36, i -> i % 12 < 6 ? 4 : 25),
            "units",
            "Celsius");
  }

  private Job job(TestFile... files) {
    return new Job().input(Stream.of(files).map(file -> file.write(fresh())).toArray(Path[]::new));
  }

  @Test
  void aClosedFaceIsNoCalmWhereverTheGridIs() {
    for (Job job :
        List.of(
            job(romsFluxes(romsGrid())),
            job(romsFluxes(new TestFile()), romsGrid()),
            job(romsFluxes(new TestFile())).mask(romsGrid().write(fresh())))) {
      double[] stress = result(job, "taum");
      assertThat(Arrays.copyOf(stress, 2)).containsExactly(new double[] {0.05, 0.05}, within(1e-6));
      assertThat(stress[2]).isNaN();
    }
  }

  @Test
  void sLevelsEndAtTheSurfaceWithoutTheirCoordinate() {
    assertThat(result(job(romsFluxes(romsGrid())), "sst_fnd")[0]).isCloseTo(298.15, within(1e-4));
    assertThat(
            result(
                job(romsFluxes(romsGrid()).variable("s_rho", "s_rho", new double[] {1, 2})),
                "sst_fnd")[0])
        .isCloseTo(298.15, within(1e-4));
  }

  @Test
  void aCellIsFillWhileItIsDry() {
    double[] skin =
        result(
            job(
                romsFluxes(romsGrid())
                    .variable(
                        "wetdry_mask_rho", "ocean_time " + RHO, each(18, i -> i == 0 ? 0 : 1))),
            "sst_skin");
    assertThat(skin[0]).isNaN();
    assertThat(new double[] {skin[1], skin[12]}).doesNotContain(Double.NaN);
  }

  @Test
  void romsHasItsOwnCalendarAndAverages() {
    assertThat(
            hours(
                run(
                    job(
                        romsFluxes(
                            romsGrid(),
                            "units",
                            "hours since 1968-05-23",
                            "calendar",
                            "proleptic_julian")))))
        .startsWith(
            1
                - 24.0
                    * ChronoUnit.DAYS.between(LocalDate.of(1968, 5, 23), LocalDate.of(2020, 5, 1)));
    assertThat(
            hours(
                run(
                    job(
                        romsFluxes(
                            romsGrid(),
                            "units",
                            "hours since 2020-05-01",
                            "long_name",
                            "averaged time since initialization")))))
        .containsExactly(1.5, 2.5, 3.5);
  }

  @Test
  void romsNamesAreReadWithTheirLongNames() {
    assertThat(
            job(SyntheticForcing.usual(1, 3)
                    .without("qns", "taum")
                    .field(
                        "lwrad",
                        "W/m^2",
                        (hour, y, x) -> 380,
                        "long_name",
                        "downward long-wave (thermal) radiation")
                    .field("Uwind_eastward", "m/s", (hour, y, x) -> 3))
                .inspect())
        .contains("lwdn from lwrad", "u10 from Uwind_eastward");
  }

  @Test
  void mom6TakesItsPositionsAndLandFromItsStaticFile() {
    Supplier<TestFile> axes =
        () ->
            new TestFile()
                .axis(
                    "yh",
                    new double[] {70, 71},
                    "units",
                    "degrees_north",
                    "long_name",
                    "h point nominal latitude")
                .axis(
                    "xh",
                    new double[] {0, 1},
                    "units",
                    "degrees_east",
                    "long_name",
                    "h point nominal longitude");
    TestFile daily =
        axes.get().axis("time", new double[] {1, 2}, "units", "hours since 2020-01-01");
    Map.of("qsr", 0.0, "qns", -100.0)
        .forEach(
            (name, value) ->
                daily.variable(name, "time yh xh", each(8, i -> value), "units", "W m-2"));
    daily.variable("taum", "time yh xh", each(8, i -> 0.1), "units", "Pa");
    run(job(daily).sst("4degC"));
    assertThat(summary.warnings()).singleElement().asString().contains("nominal", "geolat");

    Path output =
        run(
            job(
                    daily,
                    axes.get()
                        .variable(
                            "geolat",
                            "yh xh",
                            new double[] {65, 65.2, 66, 66.2},
                            "units",
                            "degrees_north")
                        .variable(
                            "geolon",
                            "yh xh",
                            new double[] {20, 21, 20, 21},
                            "units",
                            "degrees_east")
                        .variable("wet", "yh xh", new double[] {1, 1, 1, 0}))
                .sst("4degC"));
    assertThat(TestFile.read(output, "lat")).containsExactly(65, 65.2, 66, 66.2);
    assertThat(summary.seaPoints()).isEqualTo(3);
    assertThat(summary.warnings()).isEmpty();
  }

  @Test
  void wrfsHumidityIsAMixingRatio() {
    BiFunction<String, Double, double[]> latent =
        (name, value) ->
            result(
                job(SyntheticForcing.usual(1, 2)
                        .without("qsr", "qns", "taum")
                        .field("SWDOWN", "W m-2", (hour, y, x) -> 0, "MemoryOrder", "XY ")
                        .field("GLW", "W m-2", (hour, y, x) -> 380)
                        .field("U10", "m/s", (hour, y, x) -> 5)
                        .field("V10", "m/s", (hour, y, x) -> 0)
                        .field("T2", "K", (hour, y, x) -> 294)
                        .field(name, "kg/kg", (hour, y, x) -> value))
                    .map("qair=" + name),
                "qla");
    assertThat(latent.apply("Q2", 0.012)[0])
        .isCloseTo(latent.apply("huss", 0.012 / 1.012)[0], within(1e-3));
  }
}
