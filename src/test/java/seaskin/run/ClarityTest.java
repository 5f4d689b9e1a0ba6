package seaskin.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.time.Instant;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import seaskin.column.TestColumn;
import seaskin.format.TestFile;
import seaskin.quantity.Quantity;

class ClarityTest extends JobFixture {
  private static final double[] NORTH = {28, 24, 20};
  private static final double[] EAST = {-4, 1, 6};
  private static final double HEAT_PER_VOLUME = 1026 * 3991.86795711963;
  private static final double[] MIDDLES = {
    15.5, 45, 74.5, 105, 135.5, 166, 196.5, 227.5, 258, 288.5, 319, 349.5
  };

  /** The sunlight at a depth under a Kd490 of 1, for which Morel's relation gives 0.96903. */
  private static double turbidLight(double depth) {
    return 0.597 * Math.exp(-0.96903 * depth)
        + 0.179 * Math.exp(-depth / 0.0315)
        + (depth == 0 ? 0.224 : 0);
  }

  private static SkinModel calmNoon(
      String scheme, double seconds, double[] kd490, String... settings) {
    SkinModel model =
        new SkinModel(
            scheme,
            new double[] {25, 25},
            new double[] {0, 0},
            Instant.parse("2020-05-01T12:00:00Z"),
            settings);
    if (kd490.length > 0) {
      model.set("kd490", kd490);
    }
    model.step(
        seconds, new double[] {800, 800}, new double[2], new double[2], new double[] {300, 300});
    return model;
  }

  @Test
  void eachLayerOfBestKeepsTheLightThatItAbsorbs() {
    double[] faces = {0, 0.1, 0.35, 1, 2.5, 6};
    for (SkinModel model :
        List.of(
            calmNoon("best", 0.01, new double[] {1, 1}),
            calmNoon("best", 0.01, new double[0], "namskin.rn_kd490=1"))) {
      double[] warming = model.state().get("warming");
      for (int k = 0; k < faces.length - 1; k++) {
        assertThat(warming[2 * k] * (faces[k + 1] - faces[k]) * HEAT_PER_VOLUME)
            .isCloseTo(
                8 * (turbidLight(faces[k]) - turbidLight(faces[k + 1])), withinPercentage(0.2));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {2, 4})
  void eachCellOfTheColumnKeepsTheLightThatItAbsorbsAndTheLastTheRest(double floor) {
    TestColumn column =
        new TestColumn(
            TestColumn.BARE
                + "namzdf.ln_zdfcst=T namzdf.rn_avt0=0 namsit.ln_skin=F"
                + TestColumn.levels(0.5, 4));
    column
        .point
        .with(Quantity.KD490, 1)
        .with(Quantity.BOTTOM_DEPTH, floor)
        .with(Quantity.SOLAR, 800)
        .with(Quantity.NON_SOLAR, 0)
        .with(Quantity.STRESS, 0);
    column.set("thetao", depth -> 20);
    column.point.run(1, 10);
    int cells = (int) (2 * floor);
    for (int k = 0; k < cells; k++) {
      double absorbed = turbidLight(0.5 * k) - (k + 1 < cells ? turbidLight(0.5 * k + 0.5) : 0);
      assertThat((column.get("thetao")[k] - 20) * 0.5 * HEAT_PER_VOLUME)
          .isCloseTo(8000 * absorbed, withinPercentage(0.1));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "best,namdom.rn_Dt=900",
    "sit,namdom.rn_Dt=900",
    "sit,namzdf.ln_zdfosm=T",
    "sit,namtra_qsr.ln_qsr_2bd=T"
  })
  void aFieldActsAsTheConstantAndItsGapsFallBack(String scheme, String setting) {
    double[] patchy = {0.03, Double.NaN};
    double[] none = {};
    double clear = calmNoon(scheme, 3600, none, setting).warmLayer()[0];
    double blue = calmNoon(scheme, 3600, none, setting, "namskin.rn_kd490=0.03").warmLayer()[0];
    double turbid = calmNoon(scheme, 3600, none, setting, "namskin.rn_kd490=1").warmLayer()[0];
    assertThat(turbid).isGreaterThan(1.01 * clear);
    assertThat(calmNoon(scheme, 3600, patchy, setting).warmLayer())
        .containsExactly(new double[] {blue, clear}, within(1e-4));
    assertThat(calmNoon(scheme, 3600, patchy, setting, "namskin.rn_kd490=1").warmLayer())
        .containsExactly(new double[] {blue, turbid}, within(1e-4));
  }

  private Job best(Path... maps) {
    return job(SyntheticForcing.usual(1, 14)).input(maps).scheme("best");
  }

  private void assertActsAs(double kd490, Path... maps) {
    double[] expected = result(best().set("namskin.rn_kd490=" + kd490), "sst_wl");
    double[] found = result(best(maps), "sst_wl");
    for (int i = 0; i < expected.length; i++) {
      assertThat(Double.isNaN(found[i])).isEqualTo(Double.isNaN(expected[i]));
      assertThat(Math.abs(found[i] - expected[i]) > 0.002 + 0.03 * Math.abs(expected[i]))
          .as("%s for %s", found[i], expected[i])
          .isFalse();
    }
  }

  private static TestFile grid() {
    return new TestFile()
        .axis("lat", NORTH, "units", "degrees_north")
        .axis("lon", EAST, "units", "degrees_east");
  }

  private static double[] even(double... records) {
    return IntStream.range(0, 9 * records.length).mapToDouble(i -> records[i / 9]).toArray();
  }

  /** Halfway between the middles of April and May, where the runs lie, this is 1 to within 4 %. */
  private static double ofMonth(int month) {
    return month == 4 ? 0.5 : month == 5 ? 1.5 : 0.03;
  }

  private static TestFile year(TestFile file, String dimension) {
    return file.variable(
        "KD490",
        dimension + " lat lon",
        even(IntStream.rangeClosed(1, 12).mapToDouble(ClarityTest::ofMonth).toArray()),
        "units",
        "m-1");
  }

  private Path map(TestFile file, String name, double value) {
    return file.variable(name, "lat lon", even(value), "units", "m^-1").write(fresh());
  }

  @ParameterizedTest
  @CsvSource({"Kd_490,", "kd_490,", "KD490,", "k,volume", "k,diffuse"})
  void aMapIsFoundByItsNameOrStandardName(String name, String kind) {
    String standard =
        kind == null
            ? ""
            : kind + "_attenuation_coefficient_of_downwelling_radiative_flux_in_sea_water";
    assertActsAs(
        1,
        grid()
            .variable(name, "lat lon", even(1), "units", "m^-1", "standard_name", standard)
            .write(fresh()));
    assertThat(summary.warnings()).isEmpty();
  }

  @Test
  void cloudsNeverMaskTheSea() {
    assertActsAs(0, map(grid(), "Kd_490", Double.NaN));
    assertActsAs(
        1,
        grid()
            .axis("time", new double[] {-1, 2}, "units", "days since 2020-05-01")
            .variable("kd_490", "time lat lon", even(Double.NaN, 1), "units", "m-1")
            .write(fresh()));
    assertThat(summary.warnings()).isEmpty();
  }

  @Test
  void aClimatologyServesAnyYear() {
    for (TestFile file :
        List.of(
            year(grid().dimension("month", 12), "month"),
            year(
                grid()
                    .axis(
                        "time", MIDDLES, "units", "days since 1998-01-01", "climatology", "years"),
                "time"),
            year(
                grid()
                    .axis(
                        "time",
                        SyntheticForcing.series(0.5, 11.5, 1),
                        "units",
                        "months since 0000-01-01"),
                "time"),
            year(
                grid()
                    .axis("time", MIDDLES, "units", "days since 2010-01-01")
                    .dimension("nv", 2)
                    .variable(
                        "time_bnds",
                        "time nv",
                        IntStream.range(0, 24)
                            .mapToDouble(i -> MIDDLES[i / 2] + (i % 2 == 0 ? -3667 : 15))
                            .toArray()),
                "time"))) {
      assertActsAs(1, file.write(fresh()));
      assertThat(summary.warnings()).isEmpty();
      assertThat(summary.toString()).contains("kd490 is a climatology of 12 records");
    }
  }

  @Test
  void twelveMonthsOfAnotherYearServeWithAWarning() {
    assertActsAs(
        1,
        year(grid().axis("time", MIDDLES, "units", "days since 2020-01-01"), "time")
            .write(fresh()));
    assertThat(summary.warnings()).isEmpty();
    assertActsAs(
        1,
        year(grid().axis("time", MIDDLES, "units", "days since 2010-01-01"), "time")
            .write(fresh()));
    assertThat(summary.warnings()).singleElement().asString().contains("taken as a climatology");
  }

  @ParameterizedTest
  @CsvSource({"2003,2024", "2020,2020"})
  void mapsWithoutATimeAxisAreDatedByTheirCoverage(int first, int last) {
    assertActsAs(
        1,
        IntStream.rangeClosed(1, 12)
            .mapToObj(
                month ->
                    map(
                        grid()
                            .attribute(
                                "time_coverage_start",
                                YearMonth.of(first, month).atDay(1) + "T00:20:01.000Z")
                            .attribute(
                                "time_coverage_end",
                                YearMonth.of(last, month).plusMonths(1).atDay(1)
                                    + "T02:45:00.000Z"),
                        "Kd_490",
                        ofMonth(month)))
            .toArray(Path[]::new));
    assertThat(summary.warnings()).isEmpty();
  }

  @Test
  void severalMapsWithoutDatesAreRefused() {
    refused(best(map(grid(), "Kd_490", 1), map(grid(), "Kd_490", 2)))
        .hasMessageContaining("has no date");
  }

  @Test
  void aRestartUnderAClimatologyKeepsTheBits() {
    Path months = year(grid().dimension("month", 12), "month").write(fresh());
    Path restart = fresh();
    double[] first =
        result(
            job(SyntheticForcing.usual(1, 10)).input(months).scheme("best").restartOut(restart),
            "sst_wl");
    double[] second =
        result(
            job(SyntheticForcing.usual(11, 14)).input(months).scheme("best").restartIn(restart),
            "sst_wl");
    assertThat(joined(first, second)).isEqualTo(result(best(months), "sst_wl"));
  }

  @Test
  void whatHasNoEffectIsNamed() {
    run(best(map(grid(), "Kd_490", 1)).scheme("coare").set("namskin.rn_kd490=1"));
    assertThat(summary.warnings())
        .anyMatch(line -> line.contains("scheme coare does not take"))
        .anyMatch(line -> line.contains("rn_kd490"));
    run(best().scheme("sit").set("namskin.rn_kd490=1").set("namsit.cn_jerlov=ii"));
    assertThat(summary.warnings()).anyMatch(line -> line.contains("cn_jerlov"));
    assertThat(calmNoon("nemo", 60, new double[] {1, 1}).warnings())
        .anyMatch(line -> line.contains("(kd490) has no effect"));
  }

  @Test
  void aDailyClimatologyMayHaveALeapDay() {
    double[] days = SyntheticForcing.series(0.5, 365.5, 1);
    assertActsAs(
        1,
        grid()
            .axis("time", days, "units", "days since 2000-01-01", "climatology", "years")
            .variable(
                "KD490",
                "time lat lon",
                even(Arrays.stream(days).map(day -> day < 200 ? 1 : 0.03).toArray()),
                "units",
                "m-1")
            .write(fresh()));
    assertThat(summary.warnings()).isEmpty();
  }

  @Test
  void monthsWithoutDatesHaveNoCalendarToWarnOf() {
    run(
        job(SyntheticForcing.usual(1, 4).calendar("noleap"))
            .input(year(grid().dimension("month", 12), "month").write(fresh()))
            .scheme("best"));
    assertThat(summary.warnings()).isEmpty();
  }
}
