package seaskin.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import seaskin.format.TestFile;

class JobTest extends JobFixture {
  @Test
  void theSkinIsTheSumOfItsPartsAndLandIsMaskedAlike() {
    Path output =
        run(
            job(SyntheticForcing.usual(1, 24))
                .variables("sst_wl", "sst_cs", "sst_skin", "sst_subskin", "sst_fnd", "qsr")
                .depths(0, 3));
    double[] warm = TestFile.read(output, "sst_wl");
    double[] cool = TestFile.read(output, "sst_cs");
    double[] foundation = SyntheticForcing.usual(1, 24).values(SyntheticForcing.SEA);
    double[] subskin =
        IntStream.range(0, warm.length).mapToDouble(i -> foundation[i] + warm[i]).toArray();
    assertThat(TestFile.read(output, "sst_subskin")).containsExactly(subskin, within(1e-4));
    assertThat(TestFile.read(output, "sst_skin"))
        .containsExactly(
            IntStream.range(0, warm.length).mapToDouble(i -> subskin[i] + cool[i]).toArray(),
            within(1e-4));
    assertThat(TestFile.read(output, "sst_depth")[2 * 13 * CELLS])
        .isCloseTo(subskin[13 * CELLS], within(1e-4));
    assertThat(cell(TestFile.read(output, "qsr"), 3)).containsOnly(Double.NaN);
    assertThat(summary.seaPoints()).isEqualTo(CELLS - 1);
    assertThat(summary.ranges().get("sst_wl").maximum())
        .isEqualTo(Arrays.stream(warm).filter(Double::isFinite).max().orElseThrow())
        .isGreaterThan(0.5);
  }

  @Test
  void aJobAndTheArrayApiAgree() {
    double[] fromFiles =
        cell(result(job(SyntheticForcing.usual(1, 14)).set("namdom.rn_Dt=1000"), "sst_skin"), 0);
    SkinModel model =
        new SkinModel(
            "nemo",
            new double[] {26},
            new double[] {-2},
            Instant.parse("2020-05-01T00:00:00Z"),
            "namdom.rn_Dt=900");
    for (int hour = 1; hour <= 14; hour++) {
      model.step(
          3600,
          at(SyntheticForcing.SUN, hour),
          at(SyntheticForcing.COOLING, hour),
          at(SyntheticForcing.STRESS, hour),
          at(SyntheticForcing.SEA, hour));
      assertThat(model.skinTemperature()[0]).isCloseTo(fromFiles[hour - 1], within(5e-5));
    }
    double atOneMetre =
        SyntheticForcing.SEA.at(14, 26, -2) + model.warmLayer()[0] * (1 - Math.pow(1.0 / 3, 0.3));
    assertThat(model.warmLayer()[0]).isGreaterThan(0.1);
    assertThat(model.temperatureAt(1)[0]).isCloseTo(atOneMetre, within(1e-7));
  }

  private static double[] at(SyntheticForcing.Formula formula, int hour) {
    return new double[] {formula.at(hour, 26, -2)};
  }

  @Test
  void anyNumberOfThreadsGivesTheSameBits() {
    SyntheticForcing wide =
        SyntheticForcing.usual(1, 20)
            .on(SyntheticForcing.series(20, 40, 0.5), SyntheticForcing.series(-30, 30, 1));
    assertThat(result(job(wide).threads(5), "sst_wl"))
        .containsExactly(result(job(wide).threads(1), "sst_wl"));
  }

  @Test
  void instantWindIsTakenAtMidStepAsASpeed() {
    SyntheticForcing veering =
        SyntheticForcing.usual(1, 3)
            .without("taum")
            .field("u10", "m/s", (hour, y, x) -> hour == 2 ? -8 : 4, "cell_methods", "time: point")
            .field("v10", "m/s", (hour, y, x) -> 0, "cell_methods", "time: point");
    double drag = 1.45e-3 * 1.20421;
    assertThat(cell(result(job(veering), "taum"), 0))
        .containsExactly(new double[] {16 * drag, 36 * drag, 36 * drag}, within(1e-7));
  }

  @Test
  void instantFluxesGiveARecordAtEachStampFromTheInitialState() {
    Path output =
        run(
            job(new SyntheticForcing(9, 12, 1.5).fluxes())
                .sst("29degC")
                .variables("sst_wl", "qns", "sst_fnd"));
    assertThat(hours(output)).containsExactly(9, 10.5, 12);
    assertThat(cell(TestFile.read(output, "sst_wl"), 0)).startsWith(0).doesNotHaveDuplicates();
    assertThat(cell(TestFile.read(output, "qns"), 1)).containsExactly(-122.25, -122.625, -123);
    assertThat(TestFile.read(output, "sst_fnd")[5]).isCloseTo(302.15, within(1e-4));
  }

  @Test
  void aShortGapIsBridgedAndALongOneStartsAfresh() {
    double[] unbroken = cell(result(job(SyntheticForcing.usual(1, 13)), "sst_wl"), 0);
    double[] bridged =
        cell(
            result(job(SyntheticForcing.usual(1, 9), SyntheticForcing.usual(13, 13)), "sst_wl"), 0);
    assertThat(bridged[9]).isCloseTo(unbroken[12], withinPercentage(15));
    assertThat(summary.warnings()).singleElement().asString().contains("77 % of the run");

    Path output = run(job(SyntheticForcing.usual(1, 28), SyntheticForcing.usual(36, 37)));
    assertThat(summary.warnings())
        .singleElement()
        .asString()
        .contains("gap", "2020-05-02T04:00 to 2020-05-02T11:00");
    assertThat(TestFile.read(output, "spin_up")).startsWith(1, 1).endsWith(1, 0, 0, 0, 0, 1, 1);
    assertThat(cell(TestFile.read(output, "sst_wl"), 0))
        .endsWith(cell(result(job(SyntheticForcing.usual(36, 37)), "sst_wl"), 0));
  }

  @Test
  void startAndEndCutThePeriod() {
    assertThat(
            hours(
                run(
                    job(SyntheticForcing.usual(1, 24))
                        .start("2020-05-01T06:00")
                        .end("2020-05-01T09:00"))))
        .containsExactly(7, 8, 9);
    refused(job(SyntheticForcing.usual(1, 24)).start("2021-01-01"))
        .hasMessageContaining("2020-05-01T00:00 to 2020-05-02T00:00");
  }

  @Test
  void warnsOfAWarmLayerPastTenKelvin() {
    run(
        job(
            SyntheticForcing.usual(1, 72)
                .field("taum", "Pa", (hour, y, x) -> 0)
                .field("qns", "W/m2", (hour, y, x) -> 0)));
    assertThat(summary.warnings()).last().asString().contains("10 K");
  }

  @Test
  void switchedOffItWritesTheFoundationAndSaysSo() {
    double[] skin =
        result(job(SyntheticForcing.usual(1, 14)).set("namdiu.ln_diurnal=F"), "sst_skin");
    assertThat(skin)
        .containsExactly(SyntheticForcing.usual(1, 14).values(SyntheticForcing.SEA), within(1e-4));
    assertThat(summary.warnings()).singleElement().asString().contains("ln_diurnal");
  }

  @Test
  void mistakesAreNamedWithTheirCure() {
    refused(job(SyntheticForcing.usual(1, 3).without("sst"))).hasMessageContaining("--sst");
    refused(job(SyntheticForcing.usual(1, 3).without("taum")))
        .hasMessageContainingAll("stress", "wind");
    refused(job(SyntheticForcing.usual(1, 3).field("qsr", "furlongs", SyntheticForcing.SUN)))
        .hasMessageContainingAll("qsr", "furlongs", "--map");
    refused(job(SyntheticForcing.usual(1, 3)).sst("29")).hasMessageContaining("29degC");
    refused(job(SyntheticForcing.usual(1, 3)).sst("29K")).hasMessageContaining("unit");
    refused(job(SyntheticForcing.usual(1, 3)).variables("sst_skn"))
        .hasMessageContaining("sst_skin");
    refused(job(SyntheticForcing.usual(1, 3)).depths(1, 0.2)).hasMessageContaining("increasing");
  }

  @Test
  void nothingOfTheUsersIsOverwritten() throws IOException {
    Path input = SyntheticForcing.usual(1, 3).write(fresh());
    Path kept = Files.writeString(fresh(), "precious");
    assertThatThrownBy(() -> new Job().input(input).run(kept)).hasMessageContaining("--overwrite");
    assertThat(kept).hasContent("precious");
    Path link = Files.createSymbolicLink(fresh(), input);
    assertThatThrownBy(() -> new Job().input(link).overwrite().run(input))
        .hasMessageContaining("input");
    assertThat(new Job().input(input).overwrite().run(kept).records()).isEqualTo(3);
  }
}
