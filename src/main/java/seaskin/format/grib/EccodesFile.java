package seaskin.format.grib;

import static java.util.Objects.requireNonNull;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Table;
import com.google.common.collect.TreeBasedTable;
import com.google.common.primitives.Ints;
import com.google.common.primitives.Longs;
import java.io.IOException;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import seaskin.format.dataset.Attributes;
import seaskin.format.dataset.Dataset;
import seaskin.format.dataset.ValueType;
import seaskin.format.file.FileLocation;
import seaskin.format.file.InputFile;
import seaskin.format.storage.ChunkCache;
import seaskin.format.storage.FileDataset;
import seaskin.format.storage.VariableDeclaration;

/**
 * Shows the surface fields of any GRIB as CF data sets: one for each grid, forecast and set of
 * steps.
 */
final class EccodesFile {
  private static final String TIME = "valid_time";
  private static final String EPOCH = "seconds since 1970-01-01";
  private static final int HIGHEST_METRES = 10;
  private static final int MOST_POINTS = 1 << 27;

  /** A forecast's hundreds of files share one grid, whose positions are slow to work out. */
  private static final Cache<String, Plane> PLANES =
      CacheBuilder.newBuilder().maximumSize(4).softValues().build();

  /** A grid's dimensions and coordinates. */
  private record Plane(
      List<String> dimensions, int[] shape, List<VariableDeclaration> coordinates) {}

  /** What the variables of a data set share beside their steps. Times are in seconds since 1970. */
  private record Run(String centre, String grid, long cycle) {}

  private record Series(Run run, String name, Map<String, Object> attributes) {}

  private record Step(long start, long end) {}

  private final InputFile file;
  private final Eccodes library;
  private final ChunkCache cache;
  private final Map<String, Plane> planes = new HashMap<>();

  /** The fields of each series, by step and member. */
  private final Map<Series, Table<Step, Long, GribFrame>> fields = new LinkedHashMap<>();

  EccodesFile(InputFile file, Eccodes library, ChunkCache cache) {
    this.file = file;
    this.library = library;
    this.cache = cache;
  }

  List<Dataset> read(List<GribFrame> frames) throws IOException {
    for (GribFrame frame : frames) {
      try {
        library.with(frame.read(file), message -> take(message, frame));
      } catch (IOException | DateTimeException e) {
        throw GribFile.damaged(file, frame.start(), new IOException(e.getMessage(), e));
      }
    }
    Map<List<Object>, List<VariableDeclaration>> sets = new LinkedHashMap<>();
    fields.forEach(
        (series, table) ->
            sets.computeIfAbsent(
                    List.of(
                        series.run,
                        List.copyOf(table.rowKeySet()),
                        List.copyOf(table.columnKeySet())),
                    key -> coordinates(series.run, table))
                .add(variable(series, table)));
    List<Dataset> datasets = new ArrayList<>();
    sets.forEach(
        (key, variables) ->
            datasets.add(
                new FileDataset(
                    new FileLocation(
                        file.source().path(),
                        file.source()
                            + (sets.size() == 1 ? "" : " (part " + (datasets.size() + 1) + ")")),
                    new Attributes(ImmutableMap.of("GRIB_centre", ((Run) key.get(0)).centre)),
                    variables)));
    // A forecast's step 0 may hold nothing but totals over no time.
    return datasets.isEmpty()
        ? List.of(new FileDataset(file.source(), new Attributes(ImmutableMap.of()), List.of()))
        : datasets;
  }

  private boolean take(Eccodes.Message message, GribFrame frame) throws IOException {
    String level = message.text("typeOfLevel");
    long metres = level.equals("heightAboveGround") ? message.number("level") : 0;
    if (!level.matches("surface|meanSea|heightAboveGround")
        || metres > HIGHEST_METRES
        || message.text("stepType").matches("max|min")
        || message.text("gridType").equals("sh")) {
      return false;
    }
    String centre = message.text("centre");
    GribParameter own =
        centre.equals("ecmf") ? GribParameter.known((int) message.number("paramId")) : null;
    String stepType =
        own != null && own.isFlux() && message.text("stepType").equals("instant")
            ? own.stepType()
            : message.text("stepType");
    long cycle = cycle(message);
    Step step = step(message, stepType, cycle);
    if (step.start == step.end && !stepType.equals("instant")) {
      return false;
    }
    Map<String, Object> attributes = new LinkedHashMap<>(Map.of("GRIB_stepType", stepType));
    String name =
        own != null
            ? own.name()
            : describe(message, centre, stepType, attributes)
                + (metres > 0 ? "_" + metres + "m" : "");
    attributes.putAll(
        own != null
            ? Map.of("units", own.units())
            : Map.of("level", metres > 0 ? metres + " m above ground" : "surface"));
    attributes.put(
        "cell_methods",
        "time: "
            + (stepType.equals("instant") ? "point" : stepType.equals("accum") ? "sum" : "mean"));
    if (name.matches("u(grd|flx).*") && message.number("uvRelativeToGrid") == 0) {
      attributes.put("long_name", "eastward component");
    }
    String grid = message.text("md5GridSection");
    if (!planes.containsKey(grid)) {
      Plane known = PLANES.getIfPresent(grid);
      planes.put(grid, known == null ? plane(message) : known);
      PLANES.put(grid, requireNonNull(planes.get(grid)));
    }
    fields
        .computeIfAbsent(
            new Series(new Run(centre, grid, cycle), name, attributes),
            series ->
                TreeBasedTable.create(
                    Comparator.comparingLong(Step::end).thenComparingLong(Step::start),
                    Comparator.<Long>naturalOrder()))
        .row(step)
        .putIfAbsent(Math.max(0, message.number("number")), frame);
    return true;
  }

  private static long cycle(Eccodes.Message message) {
    int date = (int) message.number("dataDate");
    int clock = (int) message.number("dataTime");
    return LocalDateTime.of(date / 10_000, date / 100 % 100, date % 100, clock / 100, clock % 100)
        .toEpochSecond(ZoneOffset.UTC);
  }

  private static Step step(Eccodes.Message message, String stepType, long cycle)
      throws IOException {
    long end = cycle + message.step("endStep");
    if (stepType.equals(message.text("stepType"))) {
      return new Step(cycle + message.step("startStep"), end);
    }
    // ECMWF's GRIB1 may state no period. ERA5's is since its last output, and a forecast's since
    // its start.
    return new Step(
        !message.text("class").equals("ea")
            ? cycle
            : Math.max(cycle, end - (message.text("stream").equals("enda") ? 3 : 1) * 3600L),
        end);
  }

  /** Gives the name of a field by its numbers, and notes its units. */
  private static String describe(
      Eccodes.Message message, String centre, String stepType, Map<String, Object> attributes) {
    long[] numbers =
        message.number("edition") == 1
            ? new long[] {message.number("indicatorOfParameter")}
            : new long[] {
              message.number("discipline"),
              message.number("parameterCategory"),
              message.number("parameterNumber")
            };
    boolean standard =
        numbers.length > 1 || message.number("table2Version") < 128 || centre.equals("rjtd");
    WmoParameter known =
        standard && !centre.equals("ecmf")
            ? WmoParameter.of(
                centre.equals("kwbc") || (numbers.length == 1 && centre.equals("rjtd")), numbers)
            : null;
    attributes.put(
        "units",
        known == null
            ? message.text("units")
            : known.units() + (stepType.equals("accum") ? " s" : ""));
    return known == null
        ? "var"
            + Longs.join("_", numbers)
            + (numbers.length == 1 ? "_" + message.number("table2Version") : "")
        : known.name();
  }

  private static Plane plane(Eccodes.Message message) throws IOException {
    long points = message.number("numberOfDataPoints");
    if (points < 1 || points > MOST_POINTS) {
      throw new IOException("its grid is empty, or beyond the limit of " + MOST_POINTS + " points");
    }
    double[] north = message.numbers("latitudes", (int) points);
    double[] east = message.numbers("longitudes", (int) points);
    boolean turned = message.number("jPointsAreConsecutive") == 1;
    long inner = message.number(turned ? "Nj" : "Ni");
    boolean list = message.number("Ni") * message.number("Nj") != points || inner < 1;
    int[] shape = list ? new int[] {(int) points} : new int[] {(int) (points / inner), (int) inner};
    Map<String, Object> latitude = Map.of("standard_name", "latitude", "units", "degrees_north");
    Map<String, Object> longitude = Map.of("standard_name", "longitude", "units", "degrees_east");
    if (list
        || turned
        || !message.text("gridType").matches("regular_(ll|gg)")
        || message.number("alternativeRowScanning") == 1) {
      List<String> dimensions = list ? List.of("point") : List.of("y", "x");
      return new Plane(
          dimensions,
          shape,
          List.of(
              Listed.declare("latitude", dimensions, shape, north, latitude),
              Listed.declare("longitude", dimensions, shape, east, longitude)));
    }
    return new Plane(
        List.of("latitude", "longitude"),
        shape,
        List.of(
            Listed.declare(
                "latitude",
                List.of("latitude"),
                new int[] {shape[0]},
                IntStream.range(0, shape[0]).mapToDouble(row -> north[row * shape[1]]).toArray(),
                latitude),
            Listed.declare(
                "longitude",
                List.of("longitude"),
                new int[] {shape[1]},
                Arrays.copyOf(east, shape[1]),
                longitude)));
  }

  private List<VariableDeclaration> coordinates(Run run, Table<Step, Long, GribFrame> table) {
    List<VariableDeclaration> variables =
        new ArrayList<>(requireNonNull(planes.get(run.grid)).coordinates);
    Set<Step> steps = table.rowKeySet();
    variables.add(
        Listed.declare(
            TIME,
            List.of(TIME),
            new int[] {steps.size()},
            steps.stream().mapToDouble(step -> (double) step.end).toArray(),
            Map.of("standard_name", "time", "units", EPOCH)));
    if (steps.stream().anyMatch(step -> step.end > step.start)) {
      variables.add(
          Listed.declare(
              TIME + "_bnds",
              List.of(TIME, "nv"),
              new int[] {steps.size(), 2},
              steps.stream()
                  .flatMapToDouble(step -> DoubleStream.of((double) step.start, (double) step.end))
                  .toArray(),
              Map.of()));
    }
    variables.add(
        Listed.declare(
            "reftime",
            List.of(),
            new int[0],
            new double[] {(double) run.cycle},
            Map.of("standard_name", "forecast_reference_time", "units", EPOCH)));
    return variables;
  }

  private VariableDeclaration variable(Series series, Table<Step, Long, GribFrame> table) {
    Plane plane = requireNonNull(planes.get(series.run.grid));
    int members = table.columnKeySet().size();
    int[] outer =
        members > 1
            ? new int[] {table.rowKeySet().size(), members}
            : new int[] {table.rowKeySet().size()};
    List<@Nullable GribFrame> frames = new ArrayList<>();
    table
        .rowKeySet()
        .forEach(
            step -> table.columnKeySet().forEach(member -> frames.add(table.get(step, member))));
    return new VariableDeclaration(
        series.name,
        ValueType.FLOAT,
        false,
        Stream.concat(Stream.of(TIME, "number").limit(outer.length), plane.dimensions.stream())
            .toList(),
        Ints.concat(outer, plane.shape),
        new Attributes(ImmutableMap.copyOf(series.attributes)),
        Set.of(),
        new EccodesStorage(file, library, frames, outer, plane.shape, cache));
  }
}
