package seaskin.forcing.screen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import seaskin.BadInputException;
import seaskin.run.Job;
import seaskin.run.JobFixture;
import seaskin.run.Listener;
import seaskin.run.SyntheticForcing;

/**
 * Measures the screening on generated weather: how often it is wrong, and how often it is right.
 */
class FalseAlarmTest extends JobFixture {
  private static final int[] LENGTHS = {2, 3, 4, 6, 8, 12, 24, 48, 72, 168};

  /** What is said before a run of some weather that is cut into files of so many hours. */
  private List<String> complaints(
      Weather weather,
      Weather.Layout layout,
      int each,
      boolean withAir,
      UnaryOperator<Job> options) {
    int hours = weather.fields.get("sst").length;
    List<String> said = new ArrayList<>();
    Job job =
        job(
            IntStream.iterate(0, at -> at < hours, at -> at + each)
                .mapToObj(at -> weather.file(layout, at, Math.min(hours, at + each), withAir))
                .toArray(SyntheticForcing[]::new));
    try {
      options
          .apply(job)
          .listener(
              new Listener() {
                @Override
                public void warning(String message) {
                  said.add(message);
                }
              })
          .check(fresh());
    } catch (BadInputException refusal) {
      said.add(refusal.getMessage());
    }
    return said.stream().map(message -> message.replaceAll("\\S*\\.nc: ", "")).toList();
  }

  @Test
  void noStretchOfSoundWeatherDrawsAWord() {
    List<String> alarms = new ArrayList<>();
    for (int seed = 0; seed < Integer.getInteger("windows", 1000); seed++) {
      int hours = LENGTHS[seed % LENGTHS.length];
      Weather.Layout layout = seed % 3 == 0 ? Weather.Layout.MERRA2 : Weather.Layout.ERA5;
      for (String said :
          complaints(
              new Weather(seed, hours),
              layout,
              seed % 7 == 0 ? Math.max(1, hours / 4) : hours,
              seed / 10 % 2 == 0,
              job -> job)) {
        alarms.add("seed " + seed + ", " + hours + " h: " + said);
      }
    }
    assertThat(alarms).isEmpty();
  }

  @Test
  void aPolarYearRunsFromOneFileOrMany() {
    List<Weather> polar =
        LongStream.range(0, 12)
            .mapToObj(seed -> new Weather(seed, 8760))
            .filter(one -> Math.abs(one.latitude) > 70)
            .toList();
    assertThat(polar).isNotEmpty();
    for (Weather year : polar) {
      assertThat(complaints(year, Weather.Layout.ERA5, 8760, true, job -> job)).isEmpty();
      assertThat(complaints(year, Weather.Layout.ERA5, 730, false, job -> job)).isEmpty();
    }
  }

  private static Consumer<Weather> scaled(double factor, String... names) {
    return weather ->
        Stream.of(names)
            .map(weather.fields::get)
            .forEach(values -> Arrays.setAll(values, hour -> factor * values[hour]));
  }

  private static void accumulate(Weather weather) {
    for (String name : List.of("qsr", "qlw", "qla", "qsb", "utau", "vtau")) {
      double[] values = weather.fields.get(name);
      for (int hour = 1; hour < values.length; hour++) {
        values[hour] += (weather.first + hour - 1) % 24 == 0 ? 0 : values[hour - 1];
      }
    }
  }

  static Stream<Arguments> faults() {
    return Stream.of(
        arguments("--map qla=-slhf", scaled(-1, "qla"), true, 95),
        arguments("--map qsb=-sshf", scaled(-1, "qsb"), true, 95),
        arguments("--map qla=-slhf", scaled(-1, "qla", "qsb"), false, 80),
        arguments("--map qlw=-str", scaled(-1, "qlw"), false, 80),
        arguments(
            "qla=slhf:W m-2",
            scaled(1 / 3600.0, "qsr", "qlw", "qla", "qsb", "utau", "vtau"),
            false,
            100),
        arguments("accumulate", (Consumer<Weather>) FalseAlarmTest::accumulate, false, 95));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("faults")
  void aFaultIsFoundInMostWeeksHoweverTheyAreCutOrBegun(
      String words, Consumer<Weather> fault, boolean withAir, int percent) {
    int found = 0;
    for (int seed = 0; seed < 40; seed++) {
      Weather weather = new Weather(seed, 168);
      fault.accept(weather);
      List<String> whole = complaints(weather, Weather.Layout.ERA5, 168, withAir, job -> job);
      String late = LocalDateTime.of(2020, 5, 1, 0, 0).plusHours(weather.first + 160).toString();
      assertThat(complaints(weather, Weather.Layout.ERA5, 25, withAir, job -> job.start(late)))
          .isEqualTo(whole);
      assertThat(complaints(weather, Weather.Layout.ERA5, 168, withAir, Job::asStated)).isEmpty();
      found += whole.toString().contains(words) ? 1 : 0;
    }
    assertThat(100 * found / 40).isGreaterThanOrEqualTo(percent);
  }
}
