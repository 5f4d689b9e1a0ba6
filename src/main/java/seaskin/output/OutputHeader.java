package seaskin.output;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Streams;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import seaskin.format.dataset.FileLayout;
import seaskin.format.dataset.NetcdfWriter;
import seaskin.format.dataset.ValueType;
import seaskin.grid.Grid;
import seaskin.grid.Track;
import seaskin.scheme.Field;
import seaskin.time.CfCalendar;
import seaskin.time.Millis;

/**
 * All of an output file but the values of its fields.
 *
 * @param starts when the interval of each record's mean fluxes or its day begins; empty if there is
 *     none
 * @param spinUp the records within a day of a fresh start
 * @param preliminary the records that rest on preliminary forcing
 * @param provenance global attributes: the command, the inputs, the settings and the user's own
 */
public record OutputHeader(
    Grid grid,
    CfCalendar calendar,
    long[] times,
    long[] starts,
    BitSet spinUp,
    BitSet preliminary,
    List<Field> fields,
    OutputForm form,
    Map<String, String> provenance) {
  /** What stands for land, ice and missing forcing. */
  public static final float FILL = 1e20f;

  /**
   * The length of a station's name. It is fixed, so that all tiles agree whatever names they hold.
   */
  private static final int NAME_BYTES = 128;

  static final int FORMAT = 1;
  static final String SPIN_UP = "spin_up";
  static final String POINT = "point";
  static final String NAMES = "station_name";
  static final String LETTERS = "name_length";
  static final String FORMAT_ATTRIBUTE = "seaskin_output_format";

  /**
   * The attribute that says what the input calls each dimension, by which Python lines the two up.
   */
  public static final String INPUT_DIMENSIONS = "seaskin_input_dimensions";

  /**
   * Pairs the output's dimensions with the input's of time, rows and columns, as far as those are
   * given.
   */
  public static String pairDimensions(Grid grid, List<String> theirs) {
    return Streams.zip(
            Stream.concat(Stream.of("time"), plane(grid).stream()),
            theirs.stream(),
            (own, other) -> own + "=" + other)
        .collect(Collectors.joining(" "));
  }

  private static List<String> plane(Grid grid) {
    return (grid.isRegular() ? List.of("lat", "lon") : List.of(grid.isList() ? POINT : "y", "x"))
        .subList(0, CfAttributes.planeRank(grid));
  }

  /** The header of a file with the records from one to before another. */
  OutputHeader records(int from, int to) {
    return new OutputHeader(
        grid,
        calendar,
        Arrays.copyOfRange(times, from, to),
        starts.length == 0 ? starts : Arrays.copyOfRange(starts, from, to),
        spinUp.get(from, to),
        preliminary.get(from, to),
        fields,
        form,
        provenance);
  }

  FileLayout layout() {

    FileLayout layout = new FileLayout().recordDimension("time", times.length);
    boolean moves = grid.isTrack();
    List<String> plane = plane(grid);
    plane.forEach(
        name -> layout.dimension(name, name.equals(plane.get(0)) ? grid.rows() : grid.columns()));
    layout.attribute("Conventions", "CF-1.8").attribute("title", "Skin sea surface temperature");
    layout.attribute("source", "seaskin " + Version.number()).attribute(FORMAT_ATTRIBUTE, FORMAT);

    Map<String, Object> time = new LinkedHashMap<>(CfAttributes.time(calendar));
    if (starts.length > 0) {
      time.put("bounds", "time_bnds");
    }
    if (form.isDaily()) {
      time.put("long_name", "noon of the local solar day");
    }
    layout.variable("time", ValueType.DOUBLE, List.of("time"), time);
    if (starts.length > 0) {
      layout
          .dimension("bnds", 2)
          .variable("time_bnds", ValueType.DOUBLE, List.of("time", "bnds"), Map.of());
    }
    if (moves) {
      layout
          .attribute("featureType", "trajectory")
          .variable("trajectory", ValueType.INT, List.of(), Map.of("cf_role", "trajectory_id"))
          .variable("lat", ValueType.DOUBLE, List.of("time"), CfAttributes.LATITUDE)
          .variable("lon", ValueType.DOUBLE, List.of("time"), CfAttributes.LONGITUDE);
    } else if (grid.isPlaced()) {
      layout.variable(
          "lat",
          ValueType.DOUBLE,
          grid.isRegular() ? List.of("lat") : plane,
          CfAttributes.LATITUDE);
      layout.variable(
          "lon",
          ValueType.DOUBLE,
          grid.isRegular() ? List.of("lon") : plane,
          CfAttributes.LONGITUDE);
    }
    if (!grid.names().isEmpty()) {
      layout
          .attribute("featureType", "timeSeries")
          .dimension(LETTERS, NAME_BYTES)
          .variable(
              NAMES,
              ValueType.TEXT,
              List.of(POINT, LETTERS),
              ImmutableMap.of("cf_role", "timeseries_id", "_Encoding", "utf-8"));
    }
    CfAttributes.axes(fields).forEach(axis -> CfAttributes.declare(layout, axis));
    form.declare(layout);
    for (Field field : fields) {
      Map<String, Object> attributes = CfAttributes.attributes(field);
      attributes.put("_FillValue", FILL);
      attributes.put(
          "cell_methods", starts.length > 0 && field.isFlux() ? "time: mean" : "time: point");
      if (moves || (grid.isPlaced() && !grid.isRegular())) {
        attributes.put(
            "coordinates",
            moves ? "time lat lon" : grid.names().isEmpty() ? "lat lon" : "lat lon " + NAMES);
      }
      form.describe(field, attributes);
      attributes.put("ancillary_variables", ancillaries(field));
      List<String> dimensions = CfAttributes.dimensions(field, "time", plane);
      if (form.hasLocalTimes(field)) {
        dimensions.add(1, OutputForm.LOCAL_TIME);
      }
      layout.variable(field.name(), ValueType.FLOAT, dimensions, attributes);
    }
    declareFlags(layout);
    provenance.forEach(layout::attribute);
    return layout;
  }

  /** Adds the flags of each record to a layout that has the dimension {@code time}. */
  public void declareFlags(FileLayout layout) {
    flag(layout, SPIN_UP, "within a day of a fresh start", "settled spin_up");
    if (!preliminary.isEmpty()) {
      flag(
          layout,
          "preliminary",
          "forced by preliminary ERA5T data (expver 5)",
          "final preliminary");
      layout.attribute("preliminary_forcing", "ERA5T (expver 5), " + preliminaryPeriod());
    }
  }

  private String ancillaries(Field field) {
    return fields.stream()
            .filter(other -> other.statistic().isEmpty() && field.statistic().isEmpty())
            .filter(
                other ->
                    other.quantity() != null && other.quantity().isUncertaintyOf(field.quantity()))
            .map(other -> other.name() + " ")
            .collect(Collectors.joining())
        + "spin_up"
        + (preliminary.isEmpty() ? "" : " preliminary");
  }

  /** From the first preliminary record to the last; there must be one. */
  public String preliminaryPeriod() {
    return calendar.format(times[preliminary.nextSetBit(0)], times[preliminary.length() - 1]);
  }

  private static void flag(FileLayout layout, String name, String longName, String meanings) {
    layout.variable(
        name,
        ValueType.BYTE,
        List.of("time"),
        ImmutableMap.of(
            "long_name", longName, "flag_values", new byte[] {0, 1}, "flag_meanings", meanings));
  }

  void writeCoordinates(NetcdfWriter writer) {
    writer.writeAll("time", Arrays.stream(times).mapToDouble(time -> time / 1e3).toArray());
    if (starts.length > 0) {
      writer.writeAll(
          "time_bnds",
          IntStream.range(0, 2 * times.length)
              .mapToDouble(
                  i ->
                      (i % 2 == 0
                              ? starts[i / 2]
                              : form.isDaily() ? starts[i / 2] + Millis.DAY : times[i / 2])
                          / 1e3)
              .toArray());
    }
    Track track = grid.track();
    if (track != null) {
      writer.writeAll(
          "lat", Arrays.stream(times).mapToDouble(time -> track.at(time).latitude()).toArray());
      writer.writeAll(
          "lon", Arrays.stream(times).mapToDouble(time -> track.at(time).longitude()).toArray());
    } else if (grid.isPlaced()) {
      writer.writeAll("lat", grid.latitudes());
      writer.writeAll("lon", grid.longitudes());
    }
    CfAttributes.axes(fields).forEach(axis -> writer.writeAll(axis.name(), axis.depths()));
    if (!form.localTimes().isEmpty()) {
      writer.writeAll(
          OutputForm.LOCAL_TIME,
          form.localTimes().stream().mapToDouble(time -> (double) time / Millis.HOUR).toArray());
    }
    for (int point = 0; point < grid.names().size(); point++) {
      ByteBuffer name = ByteBuffer.allocate(NAME_BYTES);
      StandardCharsets.UTF_8
          .newEncoder()
          .encode(CharBuffer.wrap(grid.names().get(point)), name, true);
      writer.write(
          NAMES,
          new int[] {point, 0},
          new int[] {1, NAME_BYTES},
          IntStream.range(0, NAME_BYTES).mapToDouble(name::get).toArray());
    }

    writePreliminary(writer);
  }

  public void writePreliminary(NetcdfWriter writer) {
    if (!preliminary.isEmpty()) {
      writeFlags(writer, "preliminary", preliminary);
    }
  }

  /** Writes a variable of {@link #declareFlags}. */
  void writeFlags(NetcdfWriter writer, String name, BitSet flags) {
    writer.writeAll(
        name, IntStream.range(0, times.length).mapToDouble(i -> flags.get(i) ? 1 : 0).toArray());
  }
}
