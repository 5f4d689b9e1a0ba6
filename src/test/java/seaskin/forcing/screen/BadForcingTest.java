package seaskin.forcing.screen;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import seaskin.run.JobFixture;
import seaskin.run.SyntheticForcing;

class BadForcingTest extends JobFixture {
  @Test
  void valuesOutOfBoundsAreRefusedWithVariableTimeCellAndCause() {
    refused(
            job(
                SyntheticForcing.usual(1, 24)
                    .field(
                        "qsr", "W m-2", (hour, y, x) -> hour == 9 && y == 24 && x == 2 ? 2e6 : 0)))
        .hasMessageContainingAll("qsr", "2020-05-01T09:00", "24N 2E");
    refused(job(SyntheticForcing.usual(1, 2).field("sst", "K", (hour, y, x) -> 25)))
        .hasMessageContainingAll("sst", "sst=sst:degC");
    refused(job(SyntheticForcing.usual(1, 2).field("qsr", "W m-2", (hour, y, x) -> -400)))
        .hasMessageContaining("qsr=-qsr");
    refused(
            job(
                SyntheticForcing.usual(1, 2)
                    .field("taum", "Pa", (hour, y, x) -> hour == 1 ? 0.01 : -999)))
        .hasMessageContaining("fill value");
  }

  @Test
  void rubbishOnLandAndSlightlyNegativeSunlightAreOrdinary() {
    SyntheticForcing forcing =
        SyntheticForcing.usual(1, 2)
            .field("qsr", "W m-2", (hour, y, x) -> y == 26 && x == 4 ? -9999 : -0.4);
    assertThat(cell(result(job(forcing), "qsr"), 0)).containsExactly(0, 0);
    assertThat(summary.warnings()).isEmpty();
  }

  @Test
  void sunlightAtNightGetsAWarning() {
    run(
        job(
            SyntheticForcing.usual(1, 24)
                .field("qsr", "W m-2", (hour, y, x) -> SyntheticForcing.SUN.at(hour + 9, y, x))));
    assertThat(summary.warnings()).singleElement().asString().contains("night", "UTC");
  }

  @Test
  void meansWithoutBoundsAreAskedAboutUnlessCentred() {
    Function<Double, SyntheticForcing> means =
        first ->
            new SyntheticForcing(first, first + 2, 1)
                .fluxes()
                .field("qsr", "W m-2", SyntheticForcing.SUN, "cell_methods", "area: time: mean");
    refused(job(means.apply(1.0)).sst("300K")).hasMessageContaining("cn_stamp");
    assertThat(hours(run(job(means.apply(1.0)).sst("300K").set("namskin.cn_stamp=start"))))
        .containsExactly(2, 3, 4);
    assertThat(hours(run(job(means.apply(0.5)).sst("300K")))).containsExactly(1, 2, 3);
  }

  @Test
  void rivalsAreAskedAbout() {
    refused(
            job(
                SyntheticForcing.usual(1, 4),
                SyntheticForcing.usual(3, 6).field("qns", "W m-2", (hour, y, x) -> -20)))
        .hasMessageContainingAll("qns", "different values");
    SyntheticForcing twice =
        SyntheticForcing.usual(1, 2)
            .without("sst")
            .field("a", "K", SyntheticForcing.SEA, "standard_name", "sea_surface_temperature")
            .field("b", "K", SyntheticForcing.SEA, "standard_name", "sea_surface_temperature");
    refused(job(twice)).hasMessageContainingAll("a and b", "--map");
    refused(
            job(
                SyntheticForcing.usual(1, 2),
                SyntheticForcing.usual(3, 4).on(new double[] {1, 2}, new double[] {1, 2})))
        .hasMessageContaining("region");
    refused(job(SyntheticForcing.usual(1, 2), SyntheticForcing.usual(3, 4).calendar("noleap")))
        .hasMessageContaining("calendar");
  }

  @Test
  void anEnsembleIsRefused() {
    refused(
            job(
                SyntheticForcing.usual(1, 1)
                    .part(
                        "qsr",
                        file ->
                            file.variable(
                                "qsr",
                                "time number lat lon",
                                new int[] {1, 2, 3, 4},
                                new double[24],
                                "units",
                                "W m-2"))))
        .hasMessageContainingAll("number", "--select number=0");
  }

  @Test
  void aFieldThatEndsEarlyShortensTheRunAloud() {
    Path output =
        run(
            job(
                SyntheticForcing.usual(1, 9).without("qns"),
                SyntheticForcing.usual(1, 5).without("qsr", "taum", "sst")));
    assertThat(hours(output)).endsWith(5);
    assertThat(summary.warnings()).singleElement().asString().contains("qns", "4 records");
  }

  @Test
  void inspectTellsWhatIsThereAndWhatToAskFor() {
    String report =
        job(new SyntheticForcing(new double[] {1, 2, 3, 40})
                .field("ssr", "J m**-2", (hour, y, x) -> 360_000)
                .field("tcc", "1", (hour, y, x) -> 0))
            .inspect();
    assertThat(report)
        .contains(
            "qsr from ssr (ERA5, J m**-2, positive down)",
            "totals over 1 h",
            "3 x 4 regular",
            "1 gap: 2020-05-01T03:00 to 2020-05-02T15:00",
            "passed over: tcc",
            "surface_latent_heat_flux");
    assertThat(job(SyntheticForcing.usual(1, 3)).inspect())
        .contains("would write 3 records")
        .doesNotContain("Missing");
  }
}
