package seaskin.forcing.gap;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.ImmutableMap;
import com.google.common.primitives.Ints;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import seaskin.format.TestFile;
import seaskin.output.CfFormat;
import seaskin.output.TileMerger;
import seaskin.quantity.Quantity;
import seaskin.run.Job;
import seaskin.run.JobFixture;
import seaskin.run.SyntheticForcing;

class GapsTest extends JobFixture {
  private static final double[] NORTH = SyntheticForcing.series(20, 27, 1);
  private static final double[] EAST = SyntheticForcing.series(0, 7, 1);
  private static final List<String> FLUXES = List.of("qsr", "qns", "taum");
  private static final List<String> ALL = List.of("qsr", "qns", "taum", "sst");

  private interface Where {
    boolean at(double hour, double y, double x);
  }

  /** Hourly means with land in the east, in which some fields have one value somewhere. */
  private static SyntheticForcing damaged(
      int first, int last, List<String> names, double value, Where where) {
    SyntheticForcing forcing = new SyntheticForcing(first, last, 1).meansOver(1).on(NORTH, EAST);
    Map<String, SyntheticForcing.Formula> fields =
        ImmutableMap.of(
            "qsr",
            SyntheticForcing.SUN,
            "qns",
            SyntheticForcing.COOLING,
            "taum",
            SyntheticForcing.STRESS,
            "sst",
            (hour, y, x) -> x == 7 ? Double.NaN : 298);
    fields.forEach(
        (name, sound) ->
            forcing.field(
                name,
                Quantity.input(name).orElseThrow().units(),
                (hour, y, x) ->
                    names.contains(name) && where.at(hour, y, x) ? value : sound.at(hour, y, x)));
    return forcing;
  }

  private static SyntheticForcing without(List<String> names, Where where) {
    return damaged(1, 96, names, Double.NaN, where);
  }

  private static boolean secondDay(double hour) {
    return hour > 24 && hour <= 48;
  }

  private List<String> warnings(SyntheticForcing forcing) {
    run(job(forcing));
    return summary.warnings();
  }

  private static int[] flagged(Path output) {
    double[] flags = TestFile.read(output, "spin_up");
    return IntStream.range(0, flags.length)
        .filter(record -> flags[record] == 1)
        .map(record -> (int) hours(output)[record])
        .toArray();
  }

  private static int[] firstAndThirdDay() {
    return IntStream.concat(IntStream.rangeClosed(1, 24), IntStream.rangeClosed(49, 72)).toArray();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aLostDayIsToldWithItsDatesAndTheNextIsFlagged(boolean compress) {
    Job job = job(without(ALL, (hour, y, x) -> secondDay(hour)));
    Path output = run(compress ? job.compress() : job);
    assertThat(summary.warnings())
        .singleElement()
        .asString()
        .contains(
            "qsr, qns, taum, sst are missing at up to 56 sea cells",
            "2020-05-02T00:00 to 2020-05-03T00:00");
    assertThat(flagged(output)).isEqualTo(firstAndThirdDay());
  }

  @ParameterizedTest
  @ValueSource(strings = {"2020-05-02T12:00", "2020-05-03T00:00", "2020-05-03T06:00"})
  void aRestartKeepsTheFlags(String cut) {
    SyntheticForcing forcing = without(List.of("taum"), (hour, y, x) -> secondDay(hour) && y > 23);
    Path restart = fresh();
    int[] first = flagged(run(job(forcing).end(cut).restartOut(restart)));
    assertThat(Ints.concat(first, flagged(run(job(forcing).restartIn(restart)))))
        .isEqualTo(firstAndThirdDay());
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 1 << 30})
  void aGapEndsWhenIceCoversItInAnyBands(long memory) {
    Where hole = (hour, y, x) -> x == 2 && (y == 22 ? hour > 30 : y == 26 && hour > 70);
    SyntheticForcing forcing =
        without(List.of("qns"), hole)
            .field("siconc", "1", (hour, y, x) -> hole.at(hour, y, x) && hour > 40 ? 1 : 0);
    Path output = run(job(forcing).threads(1).memory(memory));
    assertThat(summary.warnings())
        .singleElement()
        .asString()
        .contains("1 gap (2020-05-02T06:00 to 2020-05-02T16:00)");
    assertThat(flagged(output)).endsWith(64);
  }

  @Test
  void mergedTilesKeepTheFlags() {
    Path input = without(List.of("taum"), (hour, y, x) -> secondDay(hour) && y > 25).write(fresh());
    Path merged = fresh();
    TileMerger.merge(
        List.of(run(new Job().input(input).tile(1, 2)), run(new Job().input(input).tile(2, 2))),
        merged,
        false,
        CfFormat.CLASSIC);
    assertThat(flagged(merged)).isEqualTo(firstAndThirdDay());
  }

  @Test
  void zerosInEveryFluxAreMissingUnlessTheUserSaysOtherwise() {
    SyntheticForcing outside = damaged(1, 48, FLUXES, 0, (hour, y, x) -> x < 2);
    assertThat(result(job(outside), "sst_skin"))
        .isEqualTo(
            result(job(damaged(1, 48, FLUXES, Double.NaN, (hour, y, x) -> x < 2)), "sst_skin"));
    assertThat(warnings(outside))
        .singleElement()
        .asString()
        .contains("exactly zero", "--as-stated", "--mask");
    assertThat(result(job(outside).asStated(), "sst_skin")[0]).isEqualTo(298);
    assertThat(summary.warnings()).isEmpty();
  }

  @Test
  void aMaskSaysThatCellsAreLand() {
    Path mask = damaged(1, 1, ALL, Double.NaN, (hour, y, x) -> x < 2).write(fresh());
    run(job(damaged(1, 48, FLUXES, 0, (hour, y, x) -> x < 2 && hour > 30)).mask(mask));
    assertThat(summary.warnings()).isEmpty();
  }

  @Test
  void masksThatMoveAreNoGap() {
    Where ice = (hour, y, x) -> y > 24 + 3 * Math.signum(Math.sin(hour / 11));
    assertThat(
            warnings(
                without(ALL, ice)
                    .field("siconc", "1", (hour, y, x) -> ice.at(hour, y, x) ? 0.9 : 0)))
        .isEmpty();
    assertThat(
            warnings(
                without(FLUXES, ice)
                    .field("sst", "K", (hour, y, x) -> ice.at(hour, y, x) ? Double.NaN : 272)))
        .isEmpty();
    for (List<String> names : List.of(ALL, FLUXES, List.of("sst"))) {
      assertThat(
              warnings(
                  without(
                      names, (hour, y, x) -> x > 2 && Math.sin(hour * 2 * Math.PI / 12.42) > 0.3)))
          .as("flats")
          .isEmpty();
      assertThat(warnings(without(names, (hour, y, x) -> hour > 48 ? x == 6 || y == 20 : y == 27)))
          .as("coast")
          .isEmpty();
    }
  }

  @Test
  void idealisedZerosAndPolarNightAreSea() {
    for (SyntheticForcing forcing :
        List.of(
            damaged(1, 48, List.of("qsr"), 0, (hour, y, x) -> true),
            damaged(1, 48, FLUXES, 0, (hour, y, x) -> true),
            damaged(1, 48, List.of("qns", "taum"), 0, (hour, y, x) -> x == 0 && y == 21))) {
      assertThat(Arrays.stream(result(job(forcing), "sst_cs")).filter(Double::isFinite))
          .hasSize(48 * 56);
      assertThat(summary.warnings())
          .noneMatch(warning -> warning.contains("gap") || warning.contains("exactly zero"));
    }
  }

  @Test
  void windIsNotHeldThroughMostOfADailyRecord() {
    SyntheticForcing sun =
        new SyntheticForcing(24, 72, 24)
            .meansOver(24)
            .field("qsr", "W m-2", (hour, y, x) -> 220)
            .field("qns", "W m-2", (hour, y, x) -> -150);
    SyntheticForcing wind =
        new SyntheticForcing(6, 30, 6).meansOver(6).field("wind", "m s-1", (hour, y, x) -> 3);
    assertThat(hours(run(job(sun, wind).sst("28degC")))).endsWith(24);
    assertThat(summary.warnings()).anyMatch(warning -> warning.contains("for want of wind"));
  }

  @Test
  void lostRecordsOfAnAccumulatedFluxAreTold() {
    Function<double[], List<String>> told =
        hours -> {
          run(
              job(new SyntheticForcing(hours)
                      .field("qsr", "J m-2", (hour, y, x) -> 3600 * 200 * hour)
                      .field("qns", "J m-2", (hour, y, x) -> -3600 * 100 * hour)
                      .field("taum", "N m-2 s", (hour, y, x) -> 36 * hour))
                  .sst("28degC")
                  .asStated()
                  .attribute("qsr:starts_anew=never")
                  .attribute("qns:starts_anew=never")
                  .attribute("taum:starts_anew=never"));
          return summary.warnings();
        };
    double[] hourly = SyntheticForcing.series(0, 12, 1);
    assertThat(told.apply(joined(hourly, SyntheticForcing.series(53, 60, 1))))
        .anyMatch(warning -> warning.contains("2020-05-01T12:00 to 2020-05-03T05:00"));
    assertThat(told.apply(joined(hourly, new double[] {15, 18, 30, 42}))).isEmpty();
  }

  /**
   * The first law: whatever is lost at sea, the result stays the same or a message names the
   * variable.
   */
  @Test
  void randomDamageChangesNothingOrIsTold() {
    double[] sound = result(job(without(List.of(), (hour, y, x) -> false)), "sst_skin");
    Random random = new Random(30);
    for (int trial = 0; trial < 40; trial++) {
      int from = random.nextInt(90);
      int to = from + 1 + random.nextInt(30);
      int south = 20 + random.nextInt(6);
      int west = random.nextInt(4);
      int side = random.nextBoolean() ? 3 : 99;
      boolean zeros = random.nextInt(4) == 0;
      List<String> names =
          zeros ? FLUXES : random.nextInt(4) == 0 ? ALL : List.of(ALL.get(random.nextInt(4)));
      Where chunk =
          (hour, y, x) ->
              hour > from
                  && hour <= to
                  && (side > 3 || (y >= south && y < south + side && x >= west && x < west + side));
      Job job =
          trial % 8 > 0
              ? job(damaged(1, 96, names, zeros ? 0 : Double.NaN, chunk))
              : job(
                  damaged(1, from + 1, ALL, 0, (hour, y, x) -> false),
                  damaged(Math.min(to + 8, 95), 96, ALL, 0, (hour, y, x) -> false));
      double[] got = result(job.threads(1 + trial % 3), "sst_skin");
      String expected = trial % 8 > 0 ? names.get(0) : "gap";
      assertThat(
              Arrays.equals(got, sound)
                  || summary.warnings().stream()
                      .anyMatch(
                          warning -> warning.contains(expected) && warning.contains("2020-05-0")))
          .as("trial %d: %s from %d to %d h; %s", trial, names, from, to, summary.warnings())
          .isTrue();
    }
  }

  private Path otherPlaces() {
    return new TestFile()
        .axis("lat", new double[] {22.5, 23.5}, "units", "degrees_north")
        .axis("lon", new double[] {2.5, 6.5}, "units", "degrees_east")
        .write(fresh());
  }

  @Test
  void aHoleInTheFirstSstIsNoLandAtOtherPlaces() {
    Path places = otherPlaces();
    double[] sound = result(job(without(ALL, (hour, y, x) -> false)).grid(places), "sst_fnd");
    double[] holed =
        result(
            job(without(List.of("sst"), (hour, y, x) -> hour == 1 && x < 6)).grid(places),
            "sst_fnd");
    assertThat(Arrays.copyOfRange(holed, 8, holed.length))
        .isEqualTo(Arrays.copyOfRange(sound, 8, sound.length));
  }

  @Test
  void lostFirstAndLastSstsAreNoLandAtOtherPlaces() {
    Path places = otherPlaces();
    double[] sound = result(job(without(ALL, (hour, y, x) -> false)).grid(places), "qns");
    double[] late =
        result(
            job(without(List.of("sst"), (hour, y, x) -> hour == 1 || hour == 96)).grid(places),
            "qns");
    assertThat(Arrays.copyOfRange(late, 4, 95 * 4)).isEqualTo(Arrays.copyOfRange(sound, 4, 95 * 4));
    assertThat(summary.warnings()).singleElement().asString().contains("sst is missing", "2 gaps");
  }

  @Test
  void aLostFirstSstDoesNotEndTheScreening() {
    assertThat(
            warnings(
                without(List.of("sst"), (hour, y, x) -> hour == 1)
                    .field(
                        "qsr", "W m-2", (hour, y, x) -> SyntheticForcing.SUN.at(hour + 9, y, x))))
        .anyMatch(line -> line.contains("night"));
  }
}
