package seaskin.output;

import com.google.common.collect.Iterables;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import seaskin.format.classic.ClassicWriter;
import seaskin.format.dataset.FileLayout;
import seaskin.format.dataset.NetcdfWriter;
import seaskin.format.dataset.ValueType;
import seaskin.grid.Grid;
import seaskin.grid.Window;
import seaskin.model.SeaPoints;
import seaskin.model.StateLevels;
import seaskin.scheme.Field;
import seaskin.scheme.Scheme;

/** A restart being written, laid out as NEMO lays out its own. Any thread may write any window. */
public final class RestartWriter implements AutoCloseable {
  static final int FORMAT = 4;
  static final String FORMAT_ATTRIBUTE = "seaskin_restart_format";
  static final String SCHEME_ATTRIBUTE = "seaskin_scheme";

  static final String TIME = "time_counter";

  private static final List<String> PLANE = List.of("y", "x");

  private final NetcdfWriter writer;
  private final Grid grid;

  private final int firstRow;

  private RestartWriter(NetcdfWriter writer, RestartHeader header) {
    this.writer = writer;
    grid = header.grid();
    firstRow = header.rows().firstRow();
  }

  /** Goes on with a restart that an earlier run began. */
  public static RestartWriter reopen(Path path, RestartHeader header) {
    return new RestartWriter(ClassicWriter.reopen(path), header);
  }

  /** Starts a restart. Windows are given in the whole grid's rows. */
  public static RestartWriter create(Path path, RestartHeader header) {
    NetcdfWriter writer = ClassicWriter.create(path, layout(header));
    writer.writeAll(TIME, new double[] {header.carryover().time() / 1e3});
    CfAttributes.axes(fields(header)).forEach(axis -> writer.writeAll(axis.name(), axis.depths()));
    return new RestartWriter(writer, header);
  }

  /** Gives a restart that has been closed other values of its attributes. */
  public static void amend(Path path, RestartHeader header) {
    ClassicWriter.replaceHeader(path, layout(header));
  }

  private static List<Field> fields(RestartHeader header) {
    return Stream.concat(header.scheme().state().stream(), header.further().stream()).toList();
  }

  private static FileLayout layout(RestartHeader header) {
    Grid grid = header.grid();
    Scheme scheme = header.scheme();
    List<Field> fields = fields(header);
    FileLayout layout =
        new FileLayout()
            .dimension("x", grid.columns())
            .dimension("y", header.rows().rows())
            .recordDimension(TIME, 1);
    header.attributes().forEach(layout::attribute);
    layout.attribute("source", "seaskin " + Version.number()).attribute(FORMAT_ATTRIBUTE, FORMAT);
    layout.attribute(SCHEME_ATTRIBUTE, scheme.name());
    header.carryover().attributes().forEach(layout::attribute);
    if (grid.isPlaced()) {
      layout
          .variable("nav_lon", ValueType.FLOAT, PLANE, CfAttributes.LONGITUDE)
          .variable("nav_lat", ValueType.FLOAT, PLANE, CfAttributes.LATITUDE);
    }
    CfAttributes.axes(fields).forEach(axis -> CfAttributes.declare(layout, axis));
    header
        .carried()
        .forEach((name, attributes) -> layout.variable(name, ValueType.FLOAT, PLANE, attributes));
    layout.variable(TIME, ValueType.DOUBLE, List.of(TIME), CfAttributes.time(header.calendar()));
    for (Field field : Iterables.concat(List.of(SeaPoints.ACTIVE), fields)) {
      layout.variable(
          field.name(),
          field.equals(SeaPoints.ACTIVE) ? ValueType.BYTE : ValueType.DOUBLE,
          CfAttributes.dimensions(field, TIME, PLANE),
          CfAttributes.attributes(field));
    }
    return layout;
  }

  public void writePositions(Window window) {
    if (grid.isPlaced()) {
      float[] latitudes = new float[window.cells()];
      float[] longitudes = new float[window.cells()];
      for (int cell = 0; cell < latitudes.length; cell++) {
        latitudes[cell] = (float) grid.latitude(window.row(cell), window.column(cell));
        longitudes[cell] = (float) grid.longitude(window.row(cell), window.column(cell));
      }
      writePlane("nav_lat", window, latitudes);
      writePlane("nav_lon", window, longitudes);
    }
  }

  /** Writes the state of a window. */
  public StateLevels at(Window window) {
    Window own = window.shifted(-firstRow, 0);
    return (field, level, byCell) ->
        writer.write(
            field.name(),
            CfAttributes.origin(field, 0, level, own),
            CfAttributes.count(field, own),
            byCell);
  }

  public void writePlane(String name, Window window, float[] values) {
    writer.write(
        name,
        new int[] {window.firstRow() - firstRow, window.firstColumn()},
        new int[] {window.rows(), window.columns()},
        values);
  }

  @Override
  public void close() {
    writer.close();
  }
}
