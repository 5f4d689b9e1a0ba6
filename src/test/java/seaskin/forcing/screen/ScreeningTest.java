package seaskin.forcing.screen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static seaskin.run.SyntheticForcing.COOLING;
import static seaskin.run.SyntheticForcing.SEA;
import static seaskin.run.SyntheticForcing.STRESS;
import static seaskin.run.SyntheticForcing.SUN;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import seaskin.cli.Call;
import seaskin.format.TestFile;
import seaskin.run.JobFixture;
import seaskin.run.SyntheticForcing;
import seaskin.run.SyntheticForcing.Formula;

/** Files whose metadata mislead must give the sound file's answer, or say what is wrong. */
class ScreeningTest extends JobFixture {
  private static SyntheticForcing day() {
    return SyntheticForcing.usual(1, 24);
  }

  private static SyntheticForcing bounded(
      String dimensions, int[] shape, IntToDoubleFunction bound) {
    return day()
        .part(
            "time_bnds",
            file ->
                file.variable(
                    "time_bnds",
                    dimensions,
                    shape,
                    IntStream.range(0, 48).mapToDouble(bound).toArray()));
  }

  private static SyntheticForcing timed(String units, DoubleUnaryOperator stamp) {
    return instants().stamped(units, stamp);
  }

  private static SyntheticForcing instants() {
    return day().without("time_bnds");
  }

  private static SyntheticForcing ice(String units) {
    return day().field("siconc", units, (hour, y, x) -> y == 26 ? 0.9 : 0);
  }

  private static Formula seaOr(double land, double offset) {
    return (hour, y, x) -> Double.isNaN(SEA.at(hour, y, x)) ? land : SEA.at(hour, y, x) + offset;
  }

  static Stream<Arguments> readable() {
    return Stream.of(
        arguments(
            "bounds with an extra dimension",
            bounded("time one nv", new int[] {24, 1, 2}, i -> (i + 1) / 2),
            day()),
        arguments(
            "an epoch before year 1",
            timed("days since -4712-01-01 12:00", hour -> 2_458_970.5 + hour / 24),
            instants()),
        arguments(
            "cdo's absolute axis",
            timed("day as %Y%m%d.%f", hour -> 20_200_501 + hour / 24),
            instants()),
        arguments("land as 0 K", day().field("sst", "K", seaOr(0, 0)), day()),
        arguments("land as 0 degC", day().field("sst", "degC", seaOr(0, -273.15)), day()),
        arguments(
            "land as 0 K in Celsius", day().field("sst", "degC", seaOr(-273.15, -273.15)), day()),
        arguments("land as 273.15 K", day().field("sst", "K", seaOr(273.15, 0)), day()),
        arguments("a fraction labelled percent", ice("%"), ice("1")),
        arguments(
            "a valid range in other units",
            day()
                .part(
                    "sst",
                    file ->
                        file.variable(
                            "sst",
                            "time lat lon",
                            day().values(SEA),
                            "units",
                            "K",
                            "valid_min",
                            -3.0,
                            "valid_max",
                            45.0)),
            day()),
        arguments(
            "a spread beside its field",
            day()
                .field(
                    "SST_STDDEV",
                    "K",
                    (hour, y, x) -> 0.1,
                    "standard_name",
                    "sea_surface_temperature"),
            day()),
        arguments(
            "an empty field of better rank",
            day().field("analysed_sst", "K", (hour, y, x) -> Double.NaN),
            day()),
        arguments(
            "the file's own mask",
            day()
                .field("sst", "K", seaOr(280, 0))
                .part(
                    "mask",
                    file ->
                        file.variable(
                            "mask_rho",
                            "lat lon",
                            new double[] {1, 1, 1, 0, 1, 1, 1, 1, 1, 1, 1, 1})),
            day()),
        arguments(
            "ROMS's names",
            day()
                .without("qsr", "qns")
                .field("swrad", "watt meter-2", SUN)
                .field(
                    "shflux",
                    "watt meter-2",
                    (hour, y, x) -> SUN.at(hour, y, x) + COOLING.at(hour, y, x)),
            day()),
        arguments("NCEP's upward fluxes, stamped at their start", ncep(), day()),
        arguments("JRA-3Q's, stamped at their end", jra(), day()),
        arguments("WRF's upward heat", wrf(), instants()));
  }

  private static Formula part(Formula whole, double share, double later) {
    return (hour, y, x) -> share * whole.at(hour + later, y, x);
  }

  private static SyntheticForcing ncep() {
    return new SyntheticForcing(0, 23, 1)
        .field("sst", "K", SEA)
        .field("nswrs", "W/m^2", part(SUN, -1, 1), "var_desc", "Net Shortwave Radiation Flux")
        .field("nlwrs", "W/m^2", part(COOLING, -0.3, 1))
        .field("lhtfl", "W/m^2", part(COOLING, -0.6, 1))
        .field("shtfl", "W/m^2", part(COOLING, -0.1, 1))
        .field("uflx", "N/m^2", part(STRESS, -0.6, 1))
        .field("vflx", "N/m^2", part(STRESS, 0.8, 1));
  }

  private static SyntheticForcing jra() {
    SyntheticForcing file = new SyntheticForcing(1, 24, 1).field("sst", "K", SEA);
    Map.<String, Formula>of(
            "dswrf",
            part(SUN, 1.06, 0),
            "uswrf",
            part(SUN, 0.06, 0),
            "dlwrf",
            (hour, y, x) -> 380,
            "ulwrf",
            (hour, y, x) -> 380 - 0.3 * COOLING.at(hour, y, x),
            "lhtfl",
            part(COOLING, -0.6, 0),
            "shtfl",
            part(COOLING, -0.1, 0),
            "uflx",
            part(STRESS, -0.6, 0),
            "vflx",
            part(STRESS, 0.8, 0))
        .forEach(
            (name, values) ->
                file.field(
                    name + "1have-sfc-fc-gauss", name.endsWith("flx") ? "N m-2" : "W m-2", values));
    return file;
  }

  private static SyntheticForcing wrf() {
    return instants()
        .without("qsr", "qns")
        .field("GSW", "W m-2", SUN, "MemoryOrder", "XY ")
        .field("GLW", "W m-2", (hour, y, x) -> 380)
        .field("LWUPB", "W m-2", (hour, y, x) -> 380 - 0.3 * COOLING.at(hour, y, x))
        .field("LH", "W m-2", part(COOLING, -0.6, 0))
        .field("HFX", "W m-2", part(COOLING, -0.1, 0))
        .field("UST", "m s-1", (hour, y, x) -> 0.2);
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("readable")
  void theAnswerIsThatOfThePlainFile(String trait, SyntheticForcing odd, SyntheticForcing plain) {
    Path got = run(job(odd));
    Path wanted = run(job(plain));
    assertThat(hours(got)).containsExactly(hours(wanted), within(1e-3));
    assertThat(filled(got)).containsExactly(filled(wanted), within(1e-3));
  }

  private static double[] filled(Path output) {
    return Arrays.stream(TestFile.read(output, "sst_skin"))
        .map(value -> Double.isNaN(value) ? 0 : value)
        .toArray();
  }

  static Stream<Arguments> doubtful() {
    return Stream.of(
        arguments("bounds", bounded("time nv", new int[] {24, 2}, i -> 240 + (i + 1) / 2)),
        arguments("bounds", bounded("time nv", new int[] {24, 2}, i -> 24 * (i % 2))),
        arguments(
            "2020-05-01T08:00", timed("hours since 2020-05-01", hour -> hour == 9 ? 8 : hour)),
        arguments("qsr", day().field("qsr", "W m-2", (hour, y, x) -> 0)),
        arguments("qns", day().field("qns", "W m-2", (hour, y, x) -> Double.NaN)),
        arguments("last record", day().field("qns", "W m-2", (hour, y, x) -> hour > 20 ? 0 : -90)),
        arguments(
            "v10",
            day()
                .without("taum")
                .field("u10", "m/s", (hour, y, x) -> 0)
                .field("v10", "m/s", (hour, y, x) -> 0)),
        arguments(
            "stamps seem late",
            SyntheticForcing.usual(1, 72).field("qsr", "W m-2", part(SUN, 1, -2))),
        arguments(
            "stamps seem early",
            SyntheticForcing.usual(1, 72).field("qsr", "W m-2", part(SUN, 1, 2))));
  }

  @ParameterizedTest
  @MethodSource("doubtful")
  void whatIsUncertainIsSaid(String word, SyntheticForcing odd) {
    Call call = Call.of("run", "-o", fresh(), odd.write(fresh()));
    assertThat(call.err().lines())
        .anyMatch(
            line ->
                line.matches(".*(warning|error).*") && line.contains(word)
                    || call.status() == 2 && line.contains(word));
  }

  @Test
  void overlappingFilesAreComparedByDay() {
    refused(
            job(
                day(),
                day().without("qns", "taum", "sst").field("qsr", "W m-2", part(SUN, 0.5, 0))))
        .hasMessageContainingAll("qsr", "different values");
  }

  @Test
  void aFewOddCellsAreMaskedWhereLandIsUnknown() {
    SyntheticForcing wide =
        day()
            .on(SyntheticForcing.series(20, 29, 1), SyntheticForcing.series(0, 9, 1))
            .without("sst")
            .field("qns", "W m-2", (hour, y, x) -> y == 20 && x == 1 ? -9000 : -100);
    double[] skin = result(job(wide).sst("300K"), "sst_skin");
    assertThat(skin[1]).isNaN();
    assertThat(skin[0]).isBetween(299.0, 300.0);
    assertThat(summary.warnings()).singleElement().asString().contains("qns", "masked");
    assertThat(summary.toString()).contains("1 % of the values are missing");
  }

  @Test
  void meanFluxesAreWrittenWithTheirBounds() {
    assertThat(hours(run(job(day()).variables("qsr")), "time_bnds")).startsWith(0, 1, 1, 2);
  }

  @Test
  void waterThatComesToZeroByDegreesOrThatAMaskCallsSeaIsNoLand() {
    assertThat(
            result(job(day().field("sst", "degC", (hour, y, x) -> Math.max(0, 2 * x))), "sst_fnd")[
                0])
        .isCloseTo(273.15, within(1e-4));
    SyntheticForcing cliff = day().field("sst", "degC", (hour, y, x) -> x < 1 ? 0 : 9);
    assertThat(result(job(cliff), "sst_fnd")[0]).isNaN();
    assertThat(result(job(cliff).asStated(), "sst_fnd")[0]).isCloseTo(273.15, within(1e-4));
    SyntheticForcing sea = new SyntheticForcing(1, 1, 1).field("sftlf", "1", (hour, y, x) -> 0);
    assertThat(result(job(cliff).mask(sea.write(fresh())), "sst_fnd")[0])
        .isCloseTo(273.15, within(1e-4));
    sea.on(new double[] {20, 30}, new double[] {-10, 10});
    assertThat(result(job(cliff).mask(sea.write(fresh())), "sst_fnd")[0])
        .isCloseTo(273.15, within(1e-4));
  }

  @Test
  void iceIsJudgedOverAllItsFiles() {
    SyntheticForcing[] days =
        IntStream.range(0, 3)
            .mapToObj(
                day ->
                    SyntheticForcing.usual(24 * day + 1, 24 * day + 24)
                        .field("siconc", "%", (hour, y, x) -> day == 1 ? 10 : 0.8))
            .toArray(SyntheticForcing[]::new);
    assertThat(cell(result(job(days), "sst_skin"), 0)).doesNotContain(Double.NaN);
    assertThat(summary.warnings()).isEmpty();
  }

  @Test
  void aRecordFromBeforeTheModelsPhysicsIsLeftOutWithANote() {
    SyntheticForcing model = wrf();
    Map.of("GLW", 380.0, "LWUPB", 420.0, "LH", 70.0, "HFX", 10.0)
        .forEach(
            (name, value) -> model.field(name, "W m-2", (hour, y, x) -> hour == 1 ? 0 : value));
    assertThat(hours(run(job(model)))).startsWith(2, 3);
    assertThat(summary.warnings()).isEmpty();
    assertThat(summary.toString()).contains("the first record, of 2020-05-01T01:00, is left out");
  }

  @Test
  void aSeaFarColderThanItsAirIsQuestioned() {
    run(job(day().field("tair", "K", (hour, y, x) -> 296).field("sst", "K", (hour, y, x) -> 277)));
    assertThat(summary.warnings()).singleElement().asString().contains("sst", "air", "--as-stated");
  }

  @Test
  void aLargeGridIsClearedAtAGlanceButAFaultIsStillFound() {
    SyntheticForcing globe =
        SyntheticForcing.usual(1, 6)
            .on(SyntheticForcing.series(-30, 30, 0.5), SyntheticForcing.series(0, 358, 2))
            .field("sst", "K", (hour, y, x) -> 300)
            .field("qns", "W m-2", (hour, y, x) -> -100)
            .field("taum", "Pa", (hour, y, x) -> 0.05);
    run(job(globe));
    assertThat(summary.warnings()).isEmpty();
    run(job(globe.field("qns", "W m-2", (hour, y, x) -> 100)));
    assertThat(summary.warnings()).singleElement().asString().endsWith("--map qns=-qns");
  }
}
