package seaskin.format.grib;

import com.google.common.collect.ImmutableMap;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import seaskin.BadInputException;
import seaskin.format.dataset.Attributes;
import seaskin.format.dataset.Dataset;
import seaskin.format.dataset.ValueType;
import seaskin.format.file.FileFaults;
import seaskin.format.file.FileLocation;
import seaskin.format.file.InputFile;
import seaskin.format.storage.ChunkCache;
import seaskin.format.storage.FileDataset;
import seaskin.format.storage.VariableDeclaration;

/** Shows ECMWF's GRIB1 as the data sets that the Copernicus store would make of it in NetCDF. */
public final class GribFile {

  private static final String TIME = "valid_time";
  private static final String FINAL = "0001";
  private static final List<String> DIMENSIONS = List.of(TIME, "latitude", "longitude");

  /** The messages of one variable have this in common. */
  private record Series(GribParameter parameter, int level, GribGrid grid) {}

  /** The variables of one data set have this in common. */
  private record Axes(GribGrid grid, List<Long> times, List<String> expvers) {}

  private GribFile() {}

  /** Any other GRIB goes to ecCodes. */
  public static List<Dataset> read(InputFile file, ChunkCache cache) throws IOException {
    List<GribFrame> frames = GribFrame.scan(file);
    try {
      return readEra5(file, frames);
    } catch (NeedsEccodes other) {
      return new EccodesFile(
              file, Eccodes.find().orElseThrow(() -> other.refusal(file.source())), cache)
          .read(frames);
    }
  }

  private static List<Dataset> readEra5(InputFile file, List<GribFrame> frames) {
    Map<Axes, List<VariableDeclaration>> sets = new LinkedHashMap<>();
    Map<Series, SortedMap<Long, GribMessage>> all = sort(file, frames);
    all.forEach(
        (series, byTime) -> {
          List<GribMessage> messages = List.copyOf(byTime.values());
          Axes axes =
              new Axes(
                  series.grid(),
                  List.copyOf(byTime.keySet()),
                  messages.stream().map(message -> message.product().expver()).toList());
          sets.computeIfAbsent(axes, GribFile::coordinates)
              .add(variable(file, name(series, all.keySet()), series, messages));
        });
    List<Dataset> datasets = new ArrayList<>();
    for (List<VariableDeclaration> variables : sets.values()) {
      String part = sets.size() == 1 ? "" : " (part " + (datasets.size() + 1) + ")";
      datasets.add(
          new FileDataset(
              new FileLocation(file.source().path(), file.source() + part),
              new Attributes(
                  ImmutableMap.of("GRIB_centre", "ecmf", "GRIB_edition", new double[] {1})),
              variables));
    }
    return datasets;
  }

  private static Map<Series, SortedMap<Long, GribMessage>> sort(
      InputFile file, List<GribFrame> frames) {
    Map<Series, SortedMap<Long, GribMessage>> all = new LinkedHashMap<>();
    for (GribFrame frame : frames) {
      GribMessage message;
      try {
        message = GribMessage.read(file, frame);
      } catch (IOException e) {
        throw damaged(file, frame.start(), e);
      }
      GribProduct product = message.product();
      // Known parameters have one level, however it is labelled.
      int level = product.parameter().isKnown() ? 0 : product.level();
      all.computeIfAbsent(
              new Series(product.parameter(), level, message.grid()), series -> new TreeMap<>())
          .merge(product.validTime(), message, (earlier, later) -> choose(file, earlier, later));
    }
    return all;
  }

  /** Of two messages for one time, final data come before preliminary, and a copy is harmless. */
  private static GribMessage choose(InputFile file, GribMessage earlier, GribMessage later) {
    GribProduct one = earlier.product();
    GribProduct other = later.product();
    if (one.member() != other.member()) {
      throw new NeedsEccodes("several members of an ensemble");
    }
    if (one.expver().equals(FINAL) != other.expver().equals(FINAL)) {
      return one.expver().equals(FINAL) ? earlier : later;
    }
    int points = earlier.grid().points();
    try {
      if (!one.parameter().isKnown()
          || Arrays.equals(
              earlier.field().decode(file, 0, points), later.field().decode(file, 0, points))) {
        return earlier;
      }
    } catch (IOException e) {
      throw FileFaults.unreadable(file.source(), one.parameter().name(), e);
    }
    throw new BadInputException(
        file.source()
            + " has two different fields of "
            + one.parameter().name()
            + " for "
            + Instant.ofEpochSecond(one.validTime())
            + ". See how they differ with grib_ls, and keep one kind with grib_copy -w.");
  }

  /** An unknown parameter on several levels has the level's type and value in its names. */
  private static String name(Series series, Set<Series> all) {
    boolean levels =
        all.stream()
            .anyMatch(
                other ->
                    other.parameter().id() == series.parameter().id()
                        && other.level() != series.level());
    return series.parameter().name()
        + (levels ? "_" + (series.level() >> 16) + "_" + (series.level() & 0xffff) : "");
  }

  private static VariableDeclaration variable(
      InputFile file, String name, Series series, List<GribMessage> messages) {
    GribParameter parameter = series.parameter();
    GribGrid grid = series.grid();
    Attributes attributes =
        new Attributes(
            ImmutableMap.of(
                "units",
                parameter.units(),
                "GRIB_stepType",
                parameter.stepType(),
                "GRIB_paramId",
                new double[] {parameter.id()}));
    return new VariableDeclaration(
        name,
        ValueType.FLOAT,
        false,
        DIMENSIONS,
        new int[] {messages.size(), grid.rows(), grid.columns()},
        attributes,
        Set.of(),
        new GribStorage(file, grid, messages.stream().map(GribMessage::field).toList()));
  }

  private static List<VariableDeclaration> coordinates(Axes axes) {
    List<VariableDeclaration> variables = new ArrayList<>();
    variables.add(
        axis(
            TIME,
            axes.times().stream().mapToDouble(Long::doubleValue).toArray(),
            ImmutableMap.of(
                "standard_name",
                "time",
                "units",
                "seconds since 1970-01-01",
                "calendar",
                "proleptic_gregorian")));
    variables.add(
        axis(
            "latitude",
            axes.grid().latitudes(),
            ImmutableMap.of("standard_name", "latitude", "units", "degrees_north")));
    variables.add(
        axis(
            "longitude",
            axes.grid().longitudes(),
            ImmutableMap.of("standard_name", "longitude", "units", "degrees_east")));
    if (!axes.expvers().contains("")) {
      variables.add(
          new VariableDeclaration(
              "expver",
              ValueType.TEXT,
              false,
              List.of(TIME),
              new int[] {axes.times().size()},
              new Attributes(ImmutableMap.of()),
              Set.of(),
              new Listed(new double[0], new int[1], axes.expvers())));
    }
    return variables;
  }

  private static VariableDeclaration axis(
      String name, double[] values, ImmutableMap<String, Object> attributes) {
    return Listed.declare(name, List.of(name), new int[] {values.length}, values, attributes);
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
