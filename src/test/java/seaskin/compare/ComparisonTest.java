package seaskin.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static seaskin.compare.LinearModel.foundation;
import static seaskin.compare.LinearModel.skin;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import seaskin.cli.Call;
import seaskin.grid.Grid;
import seaskin.time.CfCalendar;

class ComparisonTest {
  private static final String HEADER = "time,lat,lon,sst_skin (K)";
  private static final String NOON = "2020-03-01T12:00,0,180,298";

  @TempDir Path folder;
  private final LinearModel model = new LinearModel();

  private Trial trial() {
    return new Trial(folder, model);
  }

  @ParameterizedTest
  @ValueSource(strings = {"regular", "curvilinear", "global"})
  void isLinearInTimeAndBilinearInSpace(String kind) throws IOException {
    if (kind.equals("curvilinear")) {
      model.grid =
          Grid.curvilinear(
              2, 2, new double[] {-1, -0.8, 2, 2.2}, new double[] {178, -178, 178.3, -177.7});
    } else if (kind.equals("global")) {
      model.hours = new int[] {0, 6, 12, 18, 24};
      model.grid =
          Grid.regular(
              IntStream.range(-60, 60).asDoubleStream().toArray(),
              IntStream.range(0, 360).asDoubleStream().toArray());
    }
    // On the global grid the far pixel makes the model be read cell by cell.
    trial()
        .summary(
            trial()
                .csv(
                    HEADER,
                    "2020-03-01T18:30,0.25,-179.5,298",
                    "2020-03-01T03:15,1.5,179.25,298",
                    "2020-03-02T00:00,0,180,298",
                    "2020-03-01T18:30,55,180,298"));
    assertThat(Arrays.copyOf(trial().read("model"), 3))
        .containsExactly(
            new double[] {skin(18.5, 0.25, 180.5), skin(3.25, 1.5, 179.25), skin(24, 0, 180)},
            within(2e-4));
    assertThat(trial().read("local_solar_time")[1]).isCloseTo(3.25 + 179.25 / 15, within(1e-4));
  }

  @Test
  void usesOnlyCornersAtSeaAndAccountsForEveryPixel() throws IOException {
    model.land = 2 * 5 + 2;
    model.hours = new int[] {0, 1, 2, 3, 4, 20};
    Path obs =
        trial()
            .csv(
                HEADER,
                "2020-03-01T03:00,0,180.5,298",
                "2020-03-01T03:00,0,180,298",
                "2020-03-01T09:00,0,181,298",
                "2020-03-01T20:01,0,181,298",
                "2020-03-01T03:00,9,181,298",
                "2020-03-01T01:30,0,181,298",
                ",0,181,298",
                "2020-03-01T03:00,,181,298",
                "2020-03-01T03:00,0,181,",
                "2020-03-01T03:00,0,181,-999");
    assertThat(trial().summary(obs, "--no-spin-up", "--json", folder.resolve("s.json")))
        .contains("10 measurements read: 1 matched, 9 dropped");
    trial().expect("model", skin(3, 0, 181));
    String json = Files.readString(folder.resolve("s.json"));
    assertThat(json).doesNotContain("NaN");
    for (String reason :
        List.of(
            "model_masked",
            "model_gap",
            "outside_period",
            "outside_grid",
            "spin_up",
            "no_time",
            "no_position",
            "no_temperature",
            "marked")) {
      assertThat(json).contains("\"" + reason + "\": 1");
    }
  }

  @Test
  void derivesWhatTheSensorMeasures() throws IOException {
    Path obs = trial().csv("time,lat,lon,sst (K)", NOON);
    assertThat(trial().refusal(obs)).contains("obs.csv:1", "--sensor");
    assertThat(trial().refusal(obs, "--sensor", "2")).contains("seaskin run --depths 2");
    model.names = List.of("sst_skin");
    assertThat(trial().refusal(obs, "--sensor", "subskin")).contains("--variables sst_subskin");
    assertThat(trial().summary(obs, "--sensor", "skin")).contains("no foundation SST");
    model.names = List.of("sst_fnd", "sst_wl", "sst_depth", "taum");
    trial().summary(obs, "--sensor", "subskin");
    trial().expect("model", foundation(0, 180) + 1.2);
    trial().expect("wind_speed", 5);
    trial().summary(obs, "--sensor", "1.5");
    trial().expect("model", foundation(0, 180) + 1.2 * 2.5 / 4);
    assertThat(trial().refusal(obs, "--sensor", "0.2")).contains("only at 1, 3 m", "--depths 0.2");
  }

  @Test
  void noOverlapNamesBothAndLeavesNothing() throws IOException {
    assertThat(
            trial()
                .refusal(
                    trial().csv(HEADER, "2021-01-01T00:00,40,20,290"),
                    "--json",
                    folder.resolve("s.json")))
        .contains(
            "2020-03-01T00:00 to 2020-03-02T00:00",
            "latitude -1 to 2",
            "2021-01-01T00:00, latitude 40 to 40");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("model.nc", "obs.csv");
  }

  @Test
  void keepsWhatTheUserHas() throws IOException {
    Path obs = trial().csv(HEADER, NOON);
    assertThat(trial().refusal(obs, "--json", obs)).contains("never overwritten");
    assertThat(trial().refusal(obs, "--json", folder.resolve("out.nc"))).contains("share");
    Path kept = Files.writeString(folder.resolve("kept.nc"), "mine");
    assertThat(Call.of("compare", folder.resolve("model.nc"), obs, "-o", kept).err())
        .contains("--overwrite");
    assertThat(kept).hasContent("mine");
  }

  @Test
  void matchesAnotherCalendarByDate() throws IOException {
    model.calendar = CfCalendar.NO_LEAP;
    assertThat(trial().summary(trial().csv(HEADER, NOON, "2020-02-29T12:00,0,180,298")))
        .contains("matched by date", "1 on a date that");
    trial().expect("model", skin(12, 0, 180));
  }

  @Test
  void reportsByDayAndNightAndKeepsNamesAsText() throws IOException {
    Path obs =
        Files.move(
            trial().csv(HEADER, "2020-03-01T12:00,0,180,297.3", "2020-03-01T23:00,0,180,299.9"),
            folder.resolve("<b>\"x.csv"));
    trial().summary(obs, "--json", folder.resolve("s.json"), "--report", folder.resolve("r.html"));
    assertThat(Files.readString(folder.resolve("s.json")))
        .containsPattern("\"night\": \\{\\s+\"n\": 1,\\s+\"bias\": 0\\.(4999|5000)")
        .containsPattern("\"day\": \\{\\s+\"n\": 1,\\s+\"bias\": -(0\\.9999|1\\.0000)")
        .containsPattern(
            "(?s)\"foundation\".*\"day\": \\{\\s+\"n\": 1,\\s+\"bias\": -3\\.(0999|1000)")
        .contains("<b>\\\"x.csv");
    assertThat(Files.readString(folder.resolve("r.html")))
        .contains(
            "&lt;b&gt;",
            "Mean daily cycle",
            "Model against observed",
            "Departures from the foundation")
        .doesNotContain("<b>");
  }

  @Test
  void countsTheMatchUpsWithinTheUncertainty() throws IOException {
    Trial trial = new Trial(folder, new LinearModel());
    trial.model().names = List.of("sst_skin", "sst_skin_uncertainty");
    Path obs =
        trial.csv(
            Stream.concat(
                    Stream.of("time,lat,lon,sst_skin (K)"),
                    Stream.of(0.1, -0.2, 0.4, 0.9)
                        .map(
                            error ->
                                "2020-03-01T12:00,0,180," + (LinearModel.skin(12, 0, 180) + error)))
                .toArray(String[]::new));
    assertThat(trial.summary(obs)).contains("uncertainty: 50 %", "twice that: 75 %");
    trial.expect("model_uncertainty", 0.25, 0.25, 0.25, 0.25);
  }
}
