package seaskin.forcing.screen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static seaskin.run.SyntheticForcing.COOLING;
import static seaskin.run.SyntheticForcing.SEA;
import static seaskin.run.SyntheticForcing.STRESS;
import static seaskin.run.SyntheticForcing.SUN;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import seaskin.cli.Call;
import seaskin.format.TestFile;
import seaskin.run.Job;
import seaskin.run.JobFixture;
import seaskin.run.SyntheticForcing;
import seaskin.run.SyntheticForcing.Formula;

/** Provokes each message that offers options as a cure, follows it, and wants the right answer. */
class CuresTest extends JobFixture {
  private static final Pattern OPTION =
      Pattern.compile(
          "(--(?:map|set|sst|sst-depth|region|variables)) (?:'([^']*)'|([^\\s;']*[^\\s;,.']))");

  private static SyntheticForcing day() {
    return SyntheticForcing.usual(1, 48);
  }

  private static SyntheticForcing scaled(
      String name, String units, Formula right, double factor, double offset) {
    return day().field(name, units, (hour, y, x) -> right.at(hour, y, x) * factor + offset);
  }

  private static SyntheticForcing weather(
      String humidityUnits, double humidity, String pressureUnits, double pressure) {
    return day()
        .without("qns", "taum")
        .field("wind", "m/s", (hour, y, x) -> 4)
        .field("tair", "K", (hour, y, x) -> 294)
        .field("lwdn", "W m-2", (hour, y, x) -> 370)
        .field("qair", humidityUnits, (hour, y, x) -> humidity)
        .field("slp", pressureUnits, (hour, y, x) -> pressure);
  }

  private static SyntheticForcing unbounded(double shift, String... attributes) {
    return new SyntheticForcing(1 + shift, 48 + shift, 1)
        .field("qsr", "W m-2", (hour, y, x) -> SUN.at(hour - shift, y, x), attributes)
        .field("qns", "W m-2", (hour, y, x) -> COOLING.at(hour - shift, y, x), attributes)
        .field("taum", "Pa", (hour, y, x) -> STRESS.at(hour - shift, y, x), attributes)
        .field("sst", "K", SEA);
  }

  private static SyntheticForcing threeHourly() {
    return new SyntheticForcing(3, 48, 3)
        .field("taum", "Pa", (hour, y, x) -> 0.01)
        .field("sst", "K", SEA);
  }

  static Stream<Arguments> faults() {
    SyntheticForcing air = weather("kg/kg", 0.012, "Pa", 101_000);
    Formula evenSea = (hour, y, x) -> 302.15;
    return Stream.of(
        arguments("Celsius labelled kelvin", scaled("sst", "K", SEA, 1, -273.15), day()),
        arguments("kelvin labelled Celsius", scaled("sst", "degC", SEA, 1, 0), day()),
        arguments("Fahrenheit labelled Celsius", scaled("sst", "degC", SEA, 1.8, -459.67), day()),
        arguments("no units", scaled("sst", "", SEA, 1, -273.15), day()),
        arguments("joules labelled watts", scaled("qsr", "W m-2", SUN, 3600, 0), day()),
        arguments("watts labelled joules", scaled("qsr", "J m-2", SUN, 1, 0), day()),
        arguments("kilowatts labelled watts", scaled("qsr", "W m-2", SUN, 1e-3, 0), day()),
        arguments("kilojoules labelled joules", scaled("qsr", "J m-2", SUN, 3.6, 0), day()),
        arguments(
            "ERA5 summed over three hours",
            threeHourly()
                .field("ssr", "J m**-2", (hour, y, x) -> 10_800 * SUN.at(hour - 1, y, x))
                .field("qns", "J m**-2", (hour, y, x) -> -1.08e6),
            threeHourly()
                .meansOver(3)
                .field("qsr", "W m-2", (hour, y, x) -> SUN.at(hour - 1, y, x))
                .field("qns", "W m-2", (hour, y, x) -> -100)),
        arguments("sunlight upward", scaled("qsr", "W m-2", SUN, -1, 0), day()),
        arguments("cooling upward", scaled("qns", "W m-2", COOLING, -1, 0), day()),
        arguments(
            "cooling downward, labelled up",
            day().field("qns", "W m-2", COOLING, "positive", "up"),
            day()),
        arguments("stress summed over the hour", scaled("taum", "N m-2", STRESS, 3600, 0), day()),
        arguments(
            "a calm summed over the hour",
            day().field("taum", "Pa", (hour, y, x) -> 18),
            day().field("taum", "Pa", (hour, y, x) -> 0.005)),
        arguments("grams labelled kilograms", weather("kg/kg", 12, "Pa", 101_000), air),
        arguments("kilograms labelled grams", weather("g/kg", 0.012, "Pa", 101_000), air),
        arguments("hectopascals labelled pascals", weather("kg/kg", 0.012, "Pa", 1010), air),
        arguments("pascals labelled hectopascals", weather("kg/kg", 0.012, "hPa", 101_000), air),
        arguments(
            "means stamped at their start", unbounded(-1, "cell_methods", "time: mean"), day()),
        arguments("no SST", day().without("sst"), day().field("sst", "K", evenSea)));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("faults")
  void theCureGivesTheAnswerOfTheSoundFile(
      String fault, SyntheticForcing faulty, SyntheticForcing sound) {
    List<Object> words =
        new ArrayList<>(
            List.of(
                "run",
                "--set",
                "namsbc_blk.rn_zu=10",
                "--set",
                "namsbc_blk.rn_zqt=2",
                faulty.write(fresh())));
    List<Object> cure = new ArrayList<>();
    Call first = call(words, fresh());
    for (Matcher option = OPTION.matcher(first.err()); option.find(); ) {
      String value = option.group(2) == null ? option.group(3) : option.group(2);
      if (!value.matches(".*[A-Z]{4}.*") && !cure.contains(value)) {
        cure.addAll(List.of(option.group(1), value));
      }
    }
    assertThat(cure).as(first.err()).isNotEmpty();
    words.addAll(cure);
    Path cured = fresh();
    Call second = call(words, cured);
    assertThat(second.status()).as("%s gives %s", cure, second.err()).isZero();
    assertThat(second.err()).doesNotContain("--map");
    Job right = job(sound).set("namsbc_blk.rn_zu=10").set("namsbc_blk.rn_zqt=2");
    assertThat(cell(TestFile.read(cured, "sst_skin"), 1))
        .as("after %s", cure)
        .containsExactly(cell(result(right, "sst_skin"), 1), within(1e-3));
  }

  private static Call call(List<Object> words, Path output) {
    return Call.of(Stream.concat(words.stream(), Stream.of("-o", output)).toArray());
  }

  @Test
  void aMaskCuresRubbishOnLandThatTheSstDoesNotKnow() {
    SyntheticForcing spiked =
        day()
            .field(
                "qns", "W m-2", (hour, y, x) -> y == 22 && x == 4 ? -9000 : COOLING.at(hour, y, x));
    refused(job(spiked)).hasMessageContaining("--mask");
    Path mask =
        new SyntheticForcing(1, 1, 1)
            .field("sftlf", "1", (hour, y, x) -> y != 24 && x == 4 ? 1 : 0)
            .write(fresh());
    double[] cured = result(job(spiked).mask(mask), "sst_skin");
    assertThat(cured[CELLS - 1]).isNaN();
    assertThat(cell(cured, 0)).containsExactly(cell(result(job(day()), "sst_skin"), 0));
  }

  @Test
  void noCureIsOfferedThatWouldOnlyLetNonsensePass() {
    refused(job(day().field("sst", "K", (hour, y, x) -> 5000 + 900 * x)))
        .hasMessageNotContaining("--map");
  }
}
