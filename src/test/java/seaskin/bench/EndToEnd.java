package seaskin.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import seaskin.format.classic.ClassicWriter;
import seaskin.format.dataset.FileLayout;
import seaskin.format.dataset.NetcdfWriter;
import seaskin.format.dataset.ValueType;
import seaskin.run.SyntheticForcing;
import seaskin.time.CfCalendar;
import seaskin.time.Millis;
import seaskin.time.Sun;

/**
 * Times whole runs of {@code bin/seaskin} on synthetic global forcing. Run it from the project's
 * root with a scratch folder, the grid's degrees, the hours, and the schemes. See
 * docs/performance.md.
 */
public final class EndToEnd {
  private static final List<String> FIELDS =
      List.of("ssr", "str", "slhf", "sshf", "u10", "v10", "sst");
  private static final long START = CfCalendar.STANDARD.midnight(2020, 5, 1);
  private static final int HOURS_A_YEAR = 8760;

  private EndToEnd() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    Path folder = Files.createDirectories(Path.of(arguments[0]));
    int hours = Integer.parseInt(arguments[2]);
    Path forcing = folder.resolve("forcing_" + arguments[1] + "deg_" + hours + "h.nc");
    if (!Files.exists(forcing)) {
      Files.move(
          generate(folder.resolve("forcing.part"), Double.parseDouble(arguments[1]), hours),
          forcing);
    }
    for (String scheme : List.of(arguments).subList(3, arguments.length)) {
      measure(forcing, folder.resolve("out.nc"), scheme, hours);
    }
  }

  private static void measure(Path forcing, Path output, String scheme, int hours)
      throws IOException, InterruptedException {
    long started = System.nanoTime();
    Process run =
        new ProcessBuilder(
                "bin/seaskin",
                "run",
                "--scheme",
                scheme,
                "-o",
                output.toString(),
                forcing.toString())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    long peak = 0;
    while (!run.waitFor(50, TimeUnit.MILLISECONDS)) {
      peak = Math.max(peak, peakKibibytes(run));
    }
    double seconds = (System.nanoTime() - started) / 1e9;
    if (run.exitValue() != 0) {
      throw new IllegalStateException("scheme " + scheme + " ended with status " + run.exitValue());
    }
    Files.delete(output);
    System.out.printf(
        Locale.ROOT,
        "%-6s %7.1f s %6d MiB %7.1f min a year%n",
        scheme,
        seconds,
        peak / 1024,
        seconds / hours * HOURS_A_YEAR / 60);
  }

  /** 0 where there is no /proc, or once the process has ended. */
  private static long peakKibibytes(Process run) {
    try (Stream<String> lines = Files.lines(Path.of("/proc/" + run.pid() + "/status"))) {
      return lines
          .filter(line -> line.startsWith("VmHWM"))
          .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
          .sum();
    } catch (IOException | UncheckedIOException gone) {
      return 0;
    }
  }

  /** The fields of an ERA5 download, as plain floats, over a planet that is seven tenths sea. */
  private static Path generate(Path file, double degrees, int hours) {
    double[] latitudes = SyntheticForcing.series(90, -90, -degrees);
    double[] longitudes = SyntheticForcing.series(0, 360 - degrees, degrees);
    FileLayout layout =
        new FileLayout()
            .recordDimension("time", hours)
            .dimension("lat", latitudes.length)
            .dimension("lon", longitudes.length);
    layout
        .variable("lat", ValueType.DOUBLE, List.of("lat"), Map.of())
        .variable("lon", ValueType.DOUBLE, List.of("lon"), Map.of());
    layout.variable(
        "time", ValueType.DOUBLE, List.of("time"), Map.of("units", "hours since 2020-05-01"));
    for (int field = 0; field < FIELDS.size(); field++) {
      layout.variable(
          FIELDS.get(field),
          ValueType.FLOAT,
          List.of("time", "lat", "lon"),
          Map.of("units", field < 4 ? "J m**-2" : field < 6 ? "m s**-1" : "K"));
    }
    try (NetcdfWriter writer = ClassicWriter.create(file, layout)) {
      writer.writeAll("lat", latitudes);
      writer.writeAll("lon", longitudes);
      writer.writeAll("time", SyntheticForcing.series(1, hours, 1));
      IntStream.range(0, hours * latitudes.length)
          .parallel()
          .forEach(
              line -> {
                int hour = line / latitudes.length;
                int row = line % latitudes.length;
                float[][] values = row(hour, latitudes[row], longitudes);
                for (int field = 0; field < values.length; field++) {
                  writer.write(
                      FIELDS.get(field),
                      new int[] {hour, row, 0},
                      new int[] {1, 1, longitudes.length},
                      values[field]);
                }
              });
    }
    return file;
  }

  private static float[][] row(int hour, double latitude, double[] longitudes) {
    float[][] values = new float[FIELDS.size()][longitudes.length];
    long time = START + hour * Millis.HOUR + Millis.HOUR / 2;
    Sun sun = Sun.at(CfCalendar.STANDARD, time);
    double y = Math.toRadians(latitude);
    for (int column = 0; column < longitudes.length; column++) {
      double x = Math.toRadians(longitudes[column]);
      double east = 9 * Math.sin(5 * y + 2 * x + hour / 35.0);
      double north = 5 * Math.cos(4 * x - 3 * y - hour / 25.0);
      double wind = Math.sqrt(east * east + north * north);
      boolean land = Math.sin(3 * x + y) * Math.cos(2 * y + 0.5) > 0.27;
      double[] point = {
        3600 * 880 * Math.max(0, sun.height(time, latitude, longitudes[column])),
        -3600 * 60,
        -3600 * (15 + 12 * wind * Math.cos(y)),
        -3600 * 1.5 * wind,
        east,
        north,
        land ? Double.NaN : 274 + 28 * Math.cos(y) * Math.cos(y)
      };
      for (int field = 0; field < point.length; field++) {
        values[field][column] = (float) point[field];
      }
    }
    return values;
  }
}
