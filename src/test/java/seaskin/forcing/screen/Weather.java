package seaskin.forcing.screen;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiFunction;
import seaskin.flux.Humidity;
import seaskin.run.SyntheticForcing;
import seaskin.time.CfCalendar;
import seaskin.time.Millis;
import seaskin.time.Sun;

/**
 * Seeded hourly weather at one place at sea, with fronts, calms, fog and dark days, and its fluxes.
 */
final class Weather {
  private static final long EPOCH = CfCalendar.STANDARD.parse("2020-05-01");

  final double latitude;
  final double longitude;

  /** The end of the first hour, in hours since 2020-05-01. */
  final int first;

  /** Hourly means under the names of {@code --map}, positive into the sea. */
  final Map<String, double[]> fields = new LinkedHashMap<>();

  /**
   * What a spell of weather tends to: m/s, K over the sea, a fraction, and the share of clear
   * light.
   */
  private record Spell(double wind, double warmer, double humidity, double clearness) {}

  Weather(long seed, int hours) {
    Random dice = new Random(seed * 7919);
    latitude =
        dice.nextInt(4) == 0
            ? dice.nextDouble(66, 82) * (dice.nextBoolean() ? 1 : -1)
            : dice.nextDouble(-65, 65);
    longitude = dice.nextDouble(-180, 180);
    first = dice.nextInt(8760);
    double polar = Math.abs(latitude) / 82;
    double sst = 272 + 30 * Math.pow(Math.cos(polar * Math.PI / 2), 1.5) + dice.nextDouble();
    Spell now = spell(dice, polar);
    Spell next = spell(dice, polar);
    double pace = 0.2;
    double direction = dice.nextDouble(7);
    for (int hour = 0; hour < hours; hour++) {
      if (dice.nextInt(20) == 0) {
        next = spell(dice, polar);
        pace = dice.nextInt(3) == 0 ? 0.6 : 0.08;
      }
      now =
          new Spell(
              Math.abs(now.wind + pace * (next.wind - now.wind) + 0.15 * dice.nextGaussian()),
              now.warmer + pace * (next.warmer - now.warmer) + 0.05 * dice.nextGaussian(),
              now.humidity + pace * (next.humidity - now.humidity),
              now.clearness + pace * (next.clearness - now.clearness));
      direction += pace * dice.nextGaussian() / 2;
      for (Map.Entry<String, Double> value : hour(now, sst, direction, first + hour).entrySet()) {
        fields.computeIfAbsent(value.getKey(), name -> new double[hours])[hour] = value.getValue();
      }
    }
  }

  private static Spell spell(Random dice, double polar) {
    return switch (dice.nextInt(7)) {
      case 0 -> new Spell(dice.nextDouble(0.1, 1), -0.7, 0.7, 1); // calm
      case 1 ->
          new Spell(dice.nextDouble(3, 12), dice.nextDouble(0.3, 0.6 + 4 * polar), 1, 0.2); // fog
      case 2 -> new Spell(dice.nextDouble(12, 28), -1, 0.92, 0.03); // a dark storm
      case 3 ->
          new Spell(
              dice.nextDouble(8, 16), -2 - 18 * polar * dice.nextDouble(), 0.6, 0.7); // cold air
      case 4 -> new Spell(dice.nextDouble(2, 7), dice.nextDouble(2, 8), 0.3, 1); // off a desert
      default -> new Spell(dice.nextDouble(4, 9), -1, 0.78, dice.nextDouble(0.5, 1));
    };
  }

  private Map<String, Double> hour(Spell now, double sst, double direction, int end) {
    long time = EPOCH + end * Millis.HOUR;
    double height =
        Sun.at(CfCalendar.STANDARD, time).meanHeight(time - Millis.HOUR, time, latitude, longitude);
    double air = sst + now.warmer;
    double moisture = now.humidity * Humidity.saturated(air);
    double speed = Math.hypot(now.wind, now.warmer < 0 ? 0.6 : 0.1);
    // Stable air damps the exchange, the more so in a light wind.
    double exchange = 1.2 * 1.2e-3 * speed / (1 + 3 * Math.max(0, now.warmer) / (speed * speed));
    double sky = 1 - (0.25 - 0.1 * (sst - 272) / 30) * now.clearness;
    return Map.of(
        "qsr",
        1000 * height * now.clearness + (height > 0 ? 3 : 0),
        "qlw",
        5.5e-8 * (sky * Math.pow(air, 4) - Math.pow(sst, 4)),
        "qla",
        2.5e6 * exchange * (moisture - 0.98 * Humidity.saturated(sst)),
        "qsb",
        1005 * exchange * now.warmer,
        "utau",
        1.1 * exchange * now.wind * Math.cos(direction),
        "vtau",
        1.1 * exchange * now.wind * Math.sin(direction),
        "wind",
        now.wind,
        "tair",
        air,
        "qair",
        moisture,
        "sst",
        sst);
  }

  /** How a producer names, scales and stamps the fluxes. */
  enum Layout {
    ERA5(0, 3600, "J m**-2", "N m**-2 s", "ssr", "str", "slhf", "sshf", "ewss", "nsss"),
    MERRA2(-0.5, 1, "W m-2", "N m-2", "SWGNT", "LWGNT", "-EFLUX", "-HFLUX", "TAUX", "TAUY");

    private final double shift;
    private final double scale;
    private final List<String> words;

    Layout(double shift, double scale, String... words) {
      this.shift = shift;
      this.scale = scale;
      this.words = List.of(words);
    }
  }

  /** The hours from one to before another as a file, with or without the air beside the fluxes. */
  SyntheticForcing file(Layout layout, int from, int to, boolean withAir) {
    SyntheticForcing file =
        new SyntheticForcing(first + from + layout.shift, first + to - 1 + layout.shift, 1)
            .on(new double[] {latitude}, new double[] {longitude});
    BiFunction<String, Double, SyntheticForcing.Formula> of =
        (name, scale) ->
            (hour, y, x) -> scale * fields.get(name)[(int) (hour - layout.shift) - first];
    List<String> fluxes = List.of("qsr", "qlw", "qla", "qsb", "utau", "vtau");
    for (int i = 0; i < fluxes.size(); i++) {
      String name = layout.words.get(i + 2);
      file.field(
          name.replace("-", ""),
          layout.words.get(i / 4),
          of.apply(fluxes.get(i), name.startsWith("-") ? -layout.scale : layout.scale));
    }
    (withAir ? Map.of("sst", "K", "wind", "m/s", "tair", "K", "qair", "kg/kg") : Map.of("sst", "K"))
        .forEach((name, units) -> file.field(name, units, of.apply(name, 1.0)));
    return file;
  }
}
