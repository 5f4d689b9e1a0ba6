package seaskin.flux;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import seaskin.format.TestFile;
import seaskin.run.JobFixture;
import seaskin.run.SyntheticForcing;

class BulkTest extends JobFixture {
  private static SyntheticForcing weather() {
    return new SyntheticForcing(1, 50, 1)
        .meansOver(1)
        .field(
            "swdn",
            "W m-2",
            SyntheticForcing.SUN,
            "standard_name",
            "surface_downwelling_shortwave_flux_in_air")
        .field(
            "lwdn",
            "W m-2",
            (hour, y, x) -> 400,
            "standard_name",
            "surface_downwelling_longwave_flux_in_air")
        .field("wind", "m s-1", (hour, y, x) -> 2 + Math.sin(hour / 5 + x))
        .field("tair", "K", (hour, y, x) -> 294, "standard_name", "air_temperature")
        .field("rh", "%", (hour, y, x) -> 80, "standard_name", "relative_humidity")
        .field("sst", "K", SyntheticForcing.SEA);
  }

  @ParameterizedTest
  @CsvSource({"coare, standard", "coare, 360_day", "ecmwf, noleap", "nemo, standard"})
  void restartGivesTheBitsOfAnUnbrokenRun(String scheme, String calendar) {
    SyntheticForcing forcing = weather().calendar(calendar);
    Path middle = fresh();
    Path broken = fresh();
    Path unbroken = fresh();
    double[] first =
        result(job(forcing).scheme(scheme).end("2020-05-01T14:00").restartOut(middle), "sst_skin");
    double[] second =
        result(
            job(forcing)
                .scheme(scheme)
                .restartIn(middle)
                .end("2020-05-02T15:00")
                .restartOut(broken),
            "sst_skin");
    assertThat(joined(first, second))
        .containsExactly(
            result(
                job(forcing).scheme(scheme).threads(1).end("2020-05-02T15:00").restartOut(unbroken),
                "sst_skin"));
    assertThat(TestFile.read(broken, "Dsst")).containsExactly(TestFile.read(unbroken, "Dsst"));
    assertThat(TestFile.read(middle, "Dsst")[0]).isGreaterThan(0.2);
  }

  @Test
  void givenFluxesWinOverTheWeather() {
    assertThat(result(job(weather().fluxes()).scheme("ecmwf"), "sst_skin"))
        .containsExactly(result(job(SyntheticForcing.usual(1, 50)).scheme("ecmwf"), "sst_skin"));
  }

  @Test
  void partsAddUpToTheNonSolarFlux() {
    Path output = run(job(weather()).variables("qns", "qla", "qsb", "qlw"));
    assertThat(
            Stream.of("qla", "qsb", "qlw")
                .mapToDouble(part -> TestFile.read(output, part)[0])
                .sum())
        .isNegative()
        .isCloseTo(TestFile.read(output, "qns")[0], within(1e-3));
  }

  @Test
  void unknownPartIsRefused() {
    refused(job(SyntheticForcing.usual(1, 2)).variables("qla"))
        .hasMessageContaining("qla is not known");
  }

  @Test
  void heightsAndOtherFormulasAreReported() {
    double usual = result(job(weather()), "taum")[0];
    assertThat(summary.warnings())
        .anyMatch(line -> line.contains("10 m (the default; set namsbc_blk.rn_zu"));
    assertThat(
            result(job(weather()).set("namsbc_blk.rn_zu=3").set("namsbc_blk.ln_NCAR=true"), "taum")[
                0])
        .isGreaterThan(1.03 * usual);
    assertThat(summary.warnings())
        .anyMatch(line -> line.contains("ln_NCAR") && line.contains("COARE 3.6 is used"));
  }

  @Test
  void windHeightActsOnlyWhereTheWindIsUsed() {
    SyntheticForcing windy =
        SyntheticForcing.usual(1, 2).without("taum").field("wind", "m/s", (hour, y, x) -> 5);
    assertThat(result(job(windy).set("namsbc_blk.rn_zu=3"), "taum")[0])
        .isGreaterThan(1.1 * 25 * 1.45e-3 * 1.20421);
    assertThat(summary.warnings()).noneMatch(line -> line.contains("no effect"));
    run(job(SyntheticForcing.usual(1, 2)).set("namsbc_blk.rn_zu=3"));
    assertThat(summary.warnings()).anyMatch(line -> line.contains("no effect"));
  }
}
