package seaskin.format.grib;

import com.google.common.collect.HashMultimap;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.Lists;
import com.google.common.collect.Multiset;
import com.google.common.collect.SetMultimap;
import com.google.common.collect.Table;
import com.google.common.collect.TreeBasedTable;
import com.google.common.primitives.Doubles;
import com.google.common.primitives.Ints;
import java.io.IOException;
import java.time.DateTimeException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import seaskin.BadInputException;
import seaskin.format.dataset.Attributes;
import seaskin.format.dataset.Dataset;
import seaskin.format.dataset.Overrides;
import seaskin.format.dataset.ValueType;
import seaskin.format.file.FileFaults;
import seaskin.format.file.FileLocation;
import seaskin.format.file.InputFile;
import seaskin.format.storage.ChunkCache;
import seaskin.format.storage.FileDataset;
import seaskin.format.storage.MemoryStorage;
import seaskin.format.storage.VariableDeclaration;

/**
 * Sorts a file's messages into CF data sets: one for each centre, grid, forecast, and set of steps
 * and members. Hourly ERA5 comes out as the Copernicus store would make it in NetCDF.
 */
public final class GribFile {
  private static final String TIME = "valid_time";
  private static final String MEMBER = "number";
  private static final String EPOCH = "seconds since 1970-01-01";

  private record Origin(String centre, Plane plane, long cycle) {}

  /** The messages of one variable have this in common. */
  private record Series(Origin origin, GribParameter parameter, int level) {}

  /** The variables of one data set have this in common. Without bounds, there are no starts. */
  private record Axes(
      Origin origin,
      List<Long> starts,
      List<Long> ends,
      List<String> expvers,
      List<Integer> members) {}

  private final InputFile file;
  private final ChunkCache cache;
  private @Nullable EccodesReader eccodes;
  private boolean ensemble;

  /** By the end of their step and their member. Several that claim one place must agree. */
  private final Map<Series, Table<Long, Integer, List<GribMessage>>> all = new LinkedHashMap<>();

  private GribFile(InputFile file, ChunkCache cache) {
    this.file = file;
    this.cache = cache;
  }

  public static List<Dataset> read(InputFile file, ChunkCache cache) throws IOException {
    GribFile catalogue = new GribFile(file, cache);
    for (GribFrame frame : GribFrame.scan(file)) {
      try {
        GribMessage message = catalogue.describe(frame);
        if (message != null && message.product().isUsable()) {
          catalogue.add(message);
        }
      } catch (IOException | DateTimeException e) {
        throw damaged(
            file,
            frame.start(),
            e instanceof IOException fault ? fault : new IOException("its date is impossible", e));
      }
    }
    return catalogue.datasets();
  }

  private @Nullable GribMessage describe(GribFrame frame) throws IOException {
    GribProduct product = PlainReader.product(file, frame);
    try {
      if (product == null) {
        throw new NeedsEccodes(
            frame.isGrib2() ? "a message in GRIB2" : "GRIB1 by other tables than ECMWF's");
      }
      return PlainReader.read(file, frame, product);
    } catch (NeedsEccodes other) {
      if (eccodes == null) {
        eccodes =
            new EccodesReader(file, Eccodes.find().orElseThrow(() -> other.refusal(file.source())));
      }
      return eccodes.read(frame, product);
    }
  }

  private void add(GribMessage message) {
    GribProduct product = message.product();
    ensemble |= product.member() > 0;
    Origin origin = new Origin(product.centre(), message.plane(), product.cycle());
    all.computeIfAbsent(
            new Series(origin, product.parameter(), product.level()),
            series -> TreeBasedTable.create())
        .row(product.end())
        .merge(
            product.member(),
            List.of(message),
            (earlier, later) -> {
              int worth = product.compareWorth(earlier.get(0).product());
              return worth > 0
                  ? later
                  : worth < 0 ? earlier : Stream.concat(earlier.stream(), later.stream()).toList();
            });
  }

  private List<Dataset> datasets() {
    SetMultimap<String, Integer> levels = HashMultimap.create();
    all.keySet().forEach(series -> levels.put(series.parameter.name(), series.level));
    Multiset<List<Object>> named = HashMultiset.create();
    Map<Map.Entry<Axes, Integer>, List<VariableDeclaration>> sets = new LinkedHashMap<>();
    all.forEach(
        (series, table) -> {
          String name = series.parameter.name();
          if (levels.get(name).size() > 1) {
            name += "_" + (series.level >> 16) + "_" + (series.level & 0xffff);
          }
          Axes axes = axes(series.origin, table);
          // A second variable of one name, as a total beside a mean, goes to another data set.
          sets.computeIfAbsent(
                  Map.entry(axes, named.add(List.of(axes, name), 1)), key -> coordinates(axes))
              .add(variable(name, series.parameter, axes, table));
        });
    List<Dataset> datasets = new ArrayList<>();
    sets.forEach(
        (key, variables) ->
            datasets.add(
                new FileDataset(
                    new FileLocation(
                        file.source().path(),
                        file.source()
                            + (sets.size() == 1 ? "" : " (part " + (datasets.size() + 1) + ")")),
                    Attributes.of(Map.of("GRIB_centre", key.getKey().origin.centre)),
                    variables,
                    name ->
                        GribParameter.declared(
                            name, Lists.transform(variables, VariableDeclaration::name)),
                    Overrides.NONE)));
    // A forecast's step 0 may hold nothing but totals over no time.
    return datasets.isEmpty()
        ? List.of(new FileDataset(file.source(), Attributes.NONE, List.of()))
        : datasets;
  }

  private static Axes axes(Origin origin, Table<Long, Integer, List<GribMessage>> table) {
    List<GribProduct> steps =
        table.rowMap().values().stream()
            .map(row -> row.values().iterator().next().get(0).product())
            .toList();
    List<Integer> members = List.copyOf(table.columnKeySet());
    boolean hourlyEra5 =
        origin.cycle == GribProduct.NO_CYCLE
            && members.equals(List.of(0))
            && steps.stream()
                .allMatch(
                    step ->
                        step.parameter().isFlux() && step.end() - step.start() == GribProduct.HOUR);
    return new Axes(
        origin,
        hourlyEra5 || steps.stream().allMatch(step -> step.start() == step.end())
            ? List.of()
            : steps.stream().map(GribProduct::start).toList(),
        List.copyOf(table.rowKeySet()),
        steps.stream().map(GribProduct::expver).toList(),
        members);
  }

  private VariableDeclaration variable(
      String name,
      GribParameter parameter,
      Axes axes,
      Table<Long, Integer, List<GribMessage>> table) {
    Map<String, Object> attributes = new TreeMap<>(parameter.notes());
    attributes.put("units", parameter.units());
    attributes.put("GRIB_stepType", parameter.stepType());
    if (parameter.id() > 0) {
      attributes.put("GRIB_paramId", new double[] {parameter.id()});
    }
    if (axes.origin.cycle != GribProduct.NO_CYCLE || !axes.starts.isEmpty()) {
      attributes.put(
          "cell_methods",
          "time: "
              + switch (parameter.stepType()) {
                case "instant" -> "point";
                case "accum" -> "sum";
                default -> "mean";
              });
    }
    List<List<GribMessage>> fields = new ArrayList<>();
    axes.ends.forEach(
        end ->
            axes.members.forEach(
                member ->
                    fields.add(Objects.requireNonNullElse(table.get(end, member), List.of()))));
    int[] outer =
        Arrays.copyOf(new int[] {axes.ends.size(), axes.members.size()}, ensemble ? 2 : 1);
    Plane plane = axes.origin.plane;
    return new VariableDeclaration(
        name,
        ValueType.FLOAT,
        Stream.concat(Stream.of(TIME, MEMBER).limit(outer.length), plane.dimensions().stream())
            .toList(),
        Ints.concat(outer, plane.shape()),
        attributes,
        outer.length == 1
                && fields.stream()
                    .allMatch(one -> one.size() == 1 && one.get(0).values() instanceof GribField)
            ? new GribStorage(file, fields.stream().map(one -> one.get(0)).toList())
            : new WholeFields(file, fields, outer, plane.shape(), cache));
  }

  private List<VariableDeclaration> coordinates(Axes axes) {
    int steps = axes.ends.size();
    List<VariableDeclaration> variables = new ArrayList<>();
    variables.add(
        VariableDeclaration.inMemory(
            TIME,
            List.of(TIME),
            new int[] {steps},
            Doubles.toArray(axes.ends),
            Map.of("standard_name", "time", "units", EPOCH, "calendar", "proleptic_gregorian")));
    variables.addAll(axes.origin.plane.coordinates());
    if (!axes.starts.isEmpty()) {
      double[] bounds = new double[2 * steps];
      Arrays.setAll(bounds, i -> (i % 2 == 0 ? axes.starts : axes.ends).get(i / 2).doubleValue());
      variables.add(
          VariableDeclaration.inMemory(
              TIME + "_bnds", List.of(TIME, "nv"), new int[] {steps, 2}, bounds, Map.of()));
    }
    if (axes.origin.cycle != GribProduct.NO_CYCLE) {
      variables.add(
          VariableDeclaration.inMemory(
              "reftime",
              List.of(),
              new int[0],
              new double[] {(double) axes.origin.cycle},
              Map.of("standard_name", "forecast_reference_time", "units", EPOCH)));
    }
    if (ensemble) {
      variables.add(
          VariableDeclaration.inMemory(
              MEMBER,
              List.of(MEMBER),
              new int[] {axes.members.size()},
              Doubles.toArray(axes.members),
              Map.of("standard_name", "realization", Overrides.BY_VALUE, "true")));
    }
    if (!axes.expvers.contains("")) {
      variables.add(
          new VariableDeclaration(
              "expver",
              ValueType.TEXT,
              List.of(TIME),
              new int[] {steps},
              Map.of(),
              new MemoryStorage(new double[0], new int[1], axes.expvers)));
    }
    return variables;
  }

  static BadInputException damaged(InputFile file, long at, IOException cause) {
    return new BadInputException(
        file.source()
            + " has a truncated or damaged GRIB message at byte "
            + at
            + " ("
            + FileFaults.cause(cause)
            + "). "
            + FileFaults.FETCH_AGAIN,
        cause);
  }
}
