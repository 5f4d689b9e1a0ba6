package seaskin.run;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import seaskin.format.TestFile;

/** Builds a small forcing file from formulas of the hour and the place. */
public final class SyntheticForcing {
  /** A value at a stamp in hours since 2020-05-01, a latitude and a longitude. */
  public interface Formula {
    double at(double hour, double latitude, double longitude);
  }

  public static final Formula SUN =
      (hour, y, x) -> 800 * Math.max(0, -Math.cos((hour - 0.5) * Math.PI / 12 + Math.toRadians(x)));
  public static final Formula COOLING = (hour, y, x) -> -120 - hour / 4 + x;
  public static final Formula STRESS = (hour, y, x) -> 0.004 + 0.0005 * (y - 20) + 0.0001 * hour;
  public static final Formula SEA =
      (hour, y, x) -> y == 26 && x == 4 ? Double.NaN : 300 - 0.2 * y + 0.05 * x;

  private final Map<String, Consumer<TestFile>> parts = new LinkedHashMap<>();
  private final double[] hours;
  private double[] latitudes = {26, 24, 22};
  private double[] longitudes = {-2, 0, 2, 4};
  private String calendar = "standard";
  private String timeUnits = "hours since 2020-05-01";
  private DoubleUnaryOperator stamp = hour -> hour;

  /** Instants from the first hour to the last. */
  public SyntheticForcing(double first, double last, double step) {
    this(series(first, last, step));
  }

  public SyntheticForcing(double[] hours) {
    this.hours = hours;
  }

  public static double[] series(double first, double last, double step) {
    return IntStream.rangeClosed(0, (int) Math.round((last - first) / step))
        .mapToDouble(i -> first + i * step)
        .toArray();
  }

  /** Hourly means of everything that a run needs, under NEMO's names. */
  public static SyntheticForcing usual(int firstHour, int lastHour) {
    return new SyntheticForcing(firstHour, lastHour, 1)
        .meansOver(1)
        .fluxes()
        .field("sst", "K", SEA);
  }

  public SyntheticForcing fluxes() {
    return field("qsr", "W m-2", SUN).field("qns", "W m-2", COOLING).field("taum", "N m-2", STRESS);
  }

  public SyntheticForcing on(double[] north, double[] east) {
    latitudes = north;
    longitudes = east;
    return this;
  }

  public SyntheticForcing calendar(String name) {
    calendar = name;
    return this;
  }

  /** Adds bounds that end at each stamp. */
  public SyntheticForcing meansOver(double length) {
    double[] bounds =
        IntStream.range(0, 2 * hours.length)
            .mapToDouble(i -> hours[i / 2] - (1 - i % 2) * length)
            .toArray();
    return part(
        "time_bnds", file -> file.dimension("nv", 2).variable("time_bnds", "time nv", bounds));
  }

  public SyntheticForcing part(String name, Consumer<TestFile> part) {
    parts.put(name, part);
    return this;
  }

  public SyntheticForcing field(
      String name, String units, Formula formula, String... attributePairs) {
    List<Object> attributes = new ArrayList<>(List.of("units", units));
    attributes.addAll(List.of(attributePairs));
    return part(
        name, file -> file.variable(name, "time lat lon", values(formula), attributes.toArray()));
  }

  public SyntheticForcing without(String... names) {
    parts.keySet().removeAll(List.of(names));
    return this;
  }

  public double[] values(Formula formula) {
    int cells = latitudes.length * longitudes.length;
    return IntStream.range(0, hours.length * cells)
        .mapToDouble(
            i ->
                formula.at(
                    hours[i / cells],
                    latitudes[i % cells / longitudes.length],
                    longitudes[i % longitudes.length]))
        .toArray();
  }

  public Path write(Path path) {
    TestFile file =
        new TestFile()
            .axis(
                "time",
                Arrays.stream(hours).map(stamp).toArray(),
                "units",
                timeUnits,
                "calendar",
                calendar)
            .axis("lat", latitudes, "units", "degrees_north")
            .axis("lon", longitudes, "units", "degrees_east");
    parts.values().forEach(part -> part.accept(file));
    return file.write(path);
  }

  /** Writes each hour as another number, in other units. */
  public SyntheticForcing stamped(String units, DoubleUnaryOperator ofHour) {
    timeUnits = units;
    stamp = ofHour;
    return this;
  }
}
