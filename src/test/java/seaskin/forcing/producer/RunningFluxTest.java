package seaskin.forcing.producer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import seaskin.run.Job;
import seaskin.run.JobFixture;
import seaskin.run.SyntheticForcing;

/** Means and totals that run on give what the same fluxes give step by step. */
class RunningFluxTest extends JobFixture {
  private static final int HOURS = 48;

  private static double total(
      SyntheticForcing.Formula flux, double from, double to, double y, double x) {
    return IntStream.rangeClosed((int) from + 1, (int) to)
        .mapToDouble(hour -> flux.at(hour, y, x))
        .sum();
  }

  private double[] plain() {
    return result(job(SyntheticForcing.usual(1, HOURS)), "sst_skin");
  }

  private static SyntheticForcing means(double[] ends, DoubleUnaryOperator since, double brighter) {
    SyntheticForcing forcing =
        new SyntheticForcing(ends)
            .field("sst", "K", SyntheticForcing.SEA)
            .part(
                "time_bnds",
                file ->
                    file.dimension("nv", 2)
                        .variable(
                            "time_bnds",
                            "time nv",
                            Arrays.stream(ends)
                                .flatMap(end -> DoubleStream.of(since.applyAsDouble(end), end))
                                .toArray()));
    Map<String, SyntheticForcing.Formula> fluxes =
        Map.of(
            "qsr",
            (hour, y, x) -> brighter * SyntheticForcing.SUN.at(hour, y, x),
            "qns",
            SyntheticForcing.COOLING,
            "taum",
            SyntheticForcing.STRESS);
    fluxes.forEach(
        (name, flux) ->
            forcing.field(
                name,
                name.equals("taum") ? "Pa" : "W m-2",
                (hour, y, x) ->
                    total(flux, since.applyAsDouble(hour), hour, y, x)
                        / (hour - since.applyAsDouble(hour))));
    return forcing;
  }

  @Test
  void bucketsInTimeBoundsAreUndone() {
    assertThat(
            result(
                job(
                    means(
                        SyntheticForcing.series(1, HOURS, 1),
                        end -> Math.floor((end - 1) / 6) * 6,
                        1)),
                "sst_skin"))
        .containsExactly(plain(), within(1e-3));
  }

  private static SyntheticForcing forecast(int cycle, int last, double brighter) {
    return means(SyntheticForcing.series(cycle + 1, last, 1), end -> cycle, brighter)
        .part(
            "reftime",
            file ->
                file.variable(
                    "reftime",
                    "",
                    new double[] {cycle},
                    "standard_name",
                    "forecast_reference_time",
                    "units",
                    "hours since 2020-05-01"));
  }

  @Test
  void theShorterLeadWins() {
    double[] sunlight =
        cell(result(job(forecast(0, HOURS, 1), forecast(24, HOURS, 0.5)), "qsr"), 1);
    assertThat(summary.toString()).contains("the shorter lead wins");
    assertThat(sunlight[36]).isCloseTo(sunlight[12] / 2, within(0.01));
  }

  @ParameterizedTest
  @ValueSource(ints = {6, 24, 1000})
  void totalsThatOnlyTheirValuesBetrayAreRefusedWithAnOptionThatUndoesThem(int period) {
    Function<DoubleUnaryOperator, Path> era5 =
        since -> {
          SyntheticForcing forcing =
              new SyntheticForcing(1, HOURS, 1)
                  .field("sst", "K", SyntheticForcing.SEA)
                  .field("taum", "Pa", SyntheticForcing.STRESS);
          Map<String, SyntheticForcing.Formula> fluxes =
              Map.of(
                  "ssr",
                  SyntheticForcing.SUN,
                  "str",
                  (hour, y, x) -> -60 - x,
                  "slhf",
                  (hour, y, x) -> -70 - hour / 4,
                  "sshf",
                  (hour, y, x) -> -9);
          fluxes.forEach(
              (name, flux) ->
                  forcing.field(
                      name,
                      "J m**-2",
                      (hour, y, x) -> 3600 * total(flux, since.applyAsDouble(hour), hour, y, x)));
          return forcing.write(fresh());
        };
    Job job = new Job().input(era5.apply(end -> Math.floor((end - 1) / period) * period));
    Pattern.compile("--attribute '?([^ ']*\\w)")
        .matcher(refused(job).actual().getMessage())
        .results()
        .forEach(option -> job.attribute(option.group(1)));
    assertThat(result(job, "sst_skin"))
        .containsExactly(
            result(new Job().input(era5.apply(end -> end - 1)), "sst_skin"), within(1e-3));
  }
}
