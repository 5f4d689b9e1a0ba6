package seaskin;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import seaskin.format.TestFile;
import seaskin.format.dataset.ValueType;
import seaskin.time.CfCalendar;
import seaskin.time.Millis;
import seaskin.time.Sun;

/** Makes testdata/forcing.nc: three June days around an island, laid out as an ERA5 download. */
public final class SampleForcing {
  private static final int HOURS = 72;
  private static final int ROWS = 13;
  private static final int COLUMNS = 17;
  private static final long START = CfCalendar.STANDARD.midnight(2020, 6, 20);
  private static final List<String> NAMES =
      List.of("ssr", "str", "slhf", "sshf", "u10", "v10", "sst");

  private SampleForcing() {}

  public static void main(String[] arguments) throws IOException {
    Path folder = Path.of(arguments[0]);
    SampleSatellite.write(write(folder.resolve("forcing.nc")), folder);
  }

  static Path write(Path file) {
    double[] latitudes = IntStream.range(0, ROWS).mapToDouble(row -> 41 - 0.25 * row).toArray();
    double[] longitudes =
        IntStream.range(0, COLUMNS).mapToDouble(column -> 1 + 0.25 * column).toArray();
    double[][] fields = new double[NAMES.size()][HOURS * ROWS * COLUMNS];
    for (int at = 0; at < fields[0].length; at++) {
      double[] values =
          weather(
              at / (ROWS * COLUMNS) + 1, latitudes[at / COLUMNS % ROWS], longitudes[at % COLUMNS]);
      for (int field = 0; field < values.length; field++) {
        fields[field][at] = values[field];
      }
    }
    TestFile sample =
        new TestFile()
            .attribute(
                "title", "Synthetic forcing in the layout of ERA5, made by seaskin's SampleForcing")
            .axis(
                "valid_time",
                IntStream.rangeClosed(1, HOURS)
                    .mapToDouble(hour -> START / 1e3 + 3600.0 * hour)
                    .toArray(),
                "units",
                "seconds since 1970-01-01")
            .axis("latitude", latitudes, "units", "degrees_north")
            .axis("longitude", longitudes, "units", "degrees_east")
            .storedAs(ValueType.FLOAT);
    for (int field = 0; field < fields.length; field++) {
      sample.variable(
          NAMES.get(field),
          "valid_time latitude longitude",
          fields[field],
          "units",
          field < 4 ? "J m**-2" : field < 6 ? "m s**-1" : "K",
          "_FillValue",
          Float.NaN);
    }
    return sample.write(file);
  }

  /** A calm drifts east through a fresh breeze, under a few clouds. */
  private static double[] weather(int hour, double latitude, double longitude) {
    long end = START + hour * Millis.HOUR;
    double clear = 0.93 + 0.07 * Math.sin(2 * longitude - 3 * latitude + hour / 7.0);
    double solar =
        930
            * clear
            * Sun.at(CfCalendar.STANDARD, end)
                .meanHeight(end - Millis.HOUR, end, latitude, longitude);
    double fromCalm =
        Math.hypot(
            latitude - 39.1 - 0.4 * Math.sin(hour / 20.0), 0.7 * (longitude - 1.6 - hour / 26.0));
    double wind = 1 + 7 * (1 - Math.exp(-fromCalm * fromCalm / 1.6));
    double direction = 0.6 * (latitude - 39) + hour / 30.0;
    return new double[] {
      3600 * solar,
      3600 * (-20 - 55 * clear),
      3600 * (-18 - 14 * wind),
      3600 * (-1 - 1.2 * wind),
      wind * Math.cos(direction),
      wind * Math.sin(direction),
      sea(latitude, longitude)
    };
  }

  static double sea(double latitude, double longitude) {
    boolean island = Math.hypot(latitude - 39.9, 0.6 * (longitude - 3)) < 0.33;
    return island ? Double.NaN : 296.4 - 0.45 * (latitude - 38) + 0.3 * Math.sin(1.5 * longitude);
  }
}
