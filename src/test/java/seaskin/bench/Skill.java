package seaskin.bench;

import com.google.common.collect.Maps;
import java.awt.Image;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import seaskin.report.Axis;
import seaskin.report.Charts;
import seaskin.report.Figure;
import seaskin.seawater.Constants;

/**
 * Scores every scheme at the sites in a folder, and draws the mean daily cycle by wind into a PNG.
 */
public final class Skill {
  private static final List<String> SCHEMES =
      List.of("best", "coare", "coare19", "ecmwf", "nemo", "sit", "none");
  private static final double[] WINDS = {0, 2, 4, 6, 99};

  private Skill() {}

  public static void main(String[] arguments) throws IOException {
    List<Site> sites = Site.all(Path.of(arguments[0]));
    System.out.println("site " + SCHEMES);
    for (Site site : sites) {
      System.out.println(
          SCHEMES.stream()
              .map(scheme -> String.format(Locale.ROOT, "%.3f", site.rmse(site.run(scheme))))
              .collect(Collectors.joining(" | ", site.name + " | ", "")));
    }
    List<Site> ships = sites.stream().filter(site -> site.upper > 0 && site.upper < 1).toList();
    Map<String, Function<Site, double[]>> series = new LinkedHashMap<>();
    for (String scheme : List.of("best", "coare", "ecmwf")) {
      Map<Site, double[]> runs = Maps.toMap(ships, site -> site.run(scheme));
      series.put(scheme, runs::get);
    }
    series.put("measured", site -> site.observed);
    List<BufferedImage> panels =
        IntStream.range(0, WINDS.length - 1)
            .mapToObj(kind -> panel(ships, series, kind).image())
            .toList();
    int width = panels.get(0).getWidth() / 2;
    int height = panels.get(0).getHeight() / 2;
    BufferedImage whole = new BufferedImage(2 * width, 2 * height, BufferedImage.TYPE_INT_RGB);
    for (int kind = 0; kind < panels.size(); kind++) {
      whole
          .getGraphics()
          .drawImage(
              panels.get(kind).getScaledInstance(width, height, Image.SCALE_AREA_AVERAGING),
              kind % 2 * width,
              kind / 2 * height,
              null);
    }
    ImageIO.write(whole, "png", Path.of(arguments[1]).toFile());
  }

  private static Figure panel(
      List<Site> sites, Map<String, Function<Site, double[]>> series, int kind) {
    List<Charts.Line> lines = new ArrayList<>();
    series.forEach(
        (name, values) -> {
          double[] sums = new double[24];
          int[] counts = new int[24];
          for (Site site : sites) {
            for (int i = 0; i < site.observed.length; i++) {
              double wind = Math.sqrt(site.stress[i] / Constants.STRESS_PER_WIND_SQUARED);
              if (site.dry[i]
                  && wind >= WINDS[kind]
                  && wind < WINDS[kind + 1]
                  && !Double.isNaN(site.observed[i])) {
                sums[(int) (site.localHours[i] % 24)] += values.apply(site)[i];
                counts[(int) (site.localHours[i] % 24)]++;
              }
            }
          }
          lines.add(
              new Charts.Line(
                  name,
                  IntStream.range(0, 24).mapToDouble(hour -> hour + 0.5).toArray(),
                  IntStream.range(0, 24).mapToDouble(hour -> sums[hour] / counts[hour]).toArray()));
        });
    return Charts.lines(
        kind < 3
            ? "Wind of " + (int) WINDS[kind] + " to " + (int) WINDS[kind + 1] + " m/s"
            : "Wind above 6 m/s",
        "",
        Axis.hours("Local solar time (h)"),
        Axis.numbers("Warming at 5 cm (K)"),
        lines);
  }
}
