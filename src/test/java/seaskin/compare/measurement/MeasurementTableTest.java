package seaskin.compare.measurement;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import seaskin.compare.LinearModel;
import seaskin.compare.Trial;
import seaskin.grid.Grid;

class MeasurementTableTest {
  @TempDir Path folder;

  private Trial trial() {
    return new Trial(folder, new LinearModel());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "UTF-8~time,lat,lon,sst_skin\n2020-03-01T12:30Z,0.5,-179.5,298.65",
        "UTF-16~Buoy 7, March\r\n\r\nTIME\tLatitude\tLongitude\tSkin [\u00b0C]\r\n2020-03-01 14:30+02:00\t0.5\t180.5\t25.5\r\n",
        "ISO-8859-1~Date;Time;Lat;Lon;SST skin\n;UTC;\u00b0N;\u00b0W;\u00b0C\n01.03.2020;12:30;0,5;179,5;25,5\n;;;;\n",
        "UTF-8~\uFEFF\"note\",time,lat,lon,skin_degC\r\"a, \"\"b\"\"\nc\",1-Mar-2020 12:30 PM,0.5N,179.5W,\"25,5\"",
        "UTF-8~time,lat (degrees),lon (degrees),skin (K)\n2020-03-01T12:30,0.5,180.5,298.65",
        "UTF-8~time (hours since 2020-03-01),lat,lon,skin (F)\n# calm\n12.5,0.5,180.5,77.9"
      })
  void readsATableHoweverItWasSaved(String sample) throws IOException {
    List<String> parts = Splitter.on('~').splitToList(sample);
    trial()
        .summary(
            Files.writeString(
                folder.resolve("obs.csv"), parts.get(1), Charset.forName(parts.get(0))));
    trial().expect("obs", 298.65);
    trial().expect("model", LinearModel.skin(12.5, 0.5, 180.5));
  }

  @Test
  void aStationNeedsNoPositionsIfTheModelIsOnePoint() throws IOException {
    Path obs = trial().csv("Date,2020-03-01", "time,skin (C)", "2020-03-01T12:00,25");
    assertThat(trial().refusal(obs)).contains("lat and lon", "--at");
    Trial point =
        new Trial(folder, new LinearModel(Grid.regular(new double[] {1}, new double[] {179})));
    assertThat(point.summary(obs)).contains("the model's point");
    point.expect("model", LinearModel.skin(12, 1, 179));
    point.expect("lat", 1);
    Path far = point.csv("time,zone", "time,lat,lon,skin (C)", "2020-03-01T12:00,40,0,25");
    assertThat(point.refusal(far)).contains("latitude 40");
  }

  @Test
  void asksWhereATableIsAmbiguous() throws IOException {
    Path obs = trial().csv("time,lat,lon,skin", "", "03/01/2020 12:00,0,180,28");
    assertThat(trial().refusal(obs)).contains("obs.csv:1", "--variable skin:degC");
    assertThat(trial().refusal(obs, "--variable", "skin:degC"))
        .contains("obs.csv:3", "--date-order");
    trial().summary(obs, "--variable", "skin:degC", "--date-order", "mdy");
    trial().expect("model", LinearModel.skin(12, 0, 180));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2020-03-01T12:00,0,180,25,5|5 fields",
        "03/01/20 12:00,0,180,25|full date",
        "2020-03-01T12:00,0,180,warm|not a number",
        "\"2020,0,180,25|never closed"
      })
  void namesTheLineOfAMistake(String row, String cause) throws IOException {
    assertThat(trial().refusal(trial().csv("time,lat,lon,skin (C)", row)))
        .contains("obs.csv:2", cause);
  }

  @Test
  void aSensorPicksOneLevelOfEachProfileAndLiftsNoOther() throws IOException {
    Trial trial = trial();
    trial.model().withDepths();
    trial.summary(
        trial.csv(
            "time,lat,lon,pressure (dbar),temp (C)",
            "2020-03-01T12:00,0,180,1.5,25",
            "2020-03-01T12:00,0,180,3,24",
            "2020-03-01T13:00,0,180,200,9",
            "2020-03-01T13:00,0,180,400,5"),
        "--sensor",
        "1");
    trial.expect("obs", 298.15);
    trial.expect("depth", 1.5);
  }
}
