package seaskin.output;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Lists;
import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import seaskin.format.dataset.FileLayout;
import seaskin.format.dataset.ValueType;
import seaskin.grid.Grid;
import seaskin.grid.Window;
import seaskin.scheme.Field;
import seaskin.scheme.VerticalAxis;
import seaskin.time.CfCalendar;

/** The attributes and axes that outputs and restarts share. */
public final class CfAttributes {
  static final String TIME_UNITS = "seconds since 1970-01-01 00:00:00";
  public static final Map<String, Object> LATITUDE =
      ImmutableMap.of(
          "standard_name", "latitude", "long_name", "latitude", "units", "degrees_north");
  public static final Map<String, Object> LONGITUDE =
      ImmutableMap.of(
          "standard_name", "longitude", "long_name", "longitude", "units", "degrees_east");

  private CfAttributes() {}

  public static Map<String, Object> time(CfCalendar calendar) {
    return ImmutableMap.of(
        "standard_name",
        "time",
        "long_name",
        "time",
        "units",
        TIME_UNITS,
        "calendar",
        calendar.cfName(),
        "axis",
        "T");
  }

  public static Map<String, Object> attributes(Field field) {
    Map<String, Object> attributes = new LinkedHashMap<>();
    if (!field.standardName().isEmpty()) {
      attributes.put("standard_name", field.standardName());
    }
    attributes.put("long_name", field.longName());
    attributes.put("units", field.units());
    return attributes;
  }

  /** The vertical axes of some fields, each once. */
  static Collection<VerticalAxis> axes(List<Field> fields) {
    Map<String, VerticalAxis> axes = new LinkedHashMap<>();
    for (Field field : fields) {
      if (field.axis() != null) {
        axes.put(field.axis().name(), field.axis());
      }
    }
    return axes.values();
  }

  static void declare(FileLayout layout, VerticalAxis axis) {
    layout.dimension(axis.name(), axis.depths().length);
    layout.variable(
        axis.name(),
        ValueType.DOUBLE,
        List.of(axis.name()),
        ImmutableMap.of(
            "standard_name",
            "depth",
            "long_name",
            axis.longName(),
            "units",
            "m",
            "positive",
            "down",
            "axis",
            "Z"));
  }

  static List<String> dimensions(Field field, String time, List<String> plane) {
    List<String> dimensions = Lists.newArrayList(time);
    if (field.axis() != null) {
      dimensions.add(field.axis().name());
    }
    dimensions.addAll(plane);
    return dimensions;
  }

  /** Where a window of one record and level begins. */
  static int[] origin(Field field, int record, int level, Window window) {
    return field.axis() == null
        ? new int[] {record, window.firstRow(), window.firstColumn()}
        : new int[] {record, level, window.firstRow(), window.firstColumn()};
  }

  static int[] count(Field field, Window window) {
    return field.axis() == null
        ? new int[] {1, window.rows(), window.columns()}
        : new int[] {1, 1, window.rows(), window.columns()};
  }

  /** How many dimensions the places take in an output. */
  static int planeRank(Grid grid) {
    return grid.isTrack() ? 0 : grid.isList() ? 1 : 2;
  }

  /**
   * An origin or a count with only those dimensions, and with an entry for the local time unless
   * that is -1.
   */
  static int[] fit(int[] box, Grid grid, int localTime) {
    int[] own = Arrays.copyOf(box, box.length - 2 + planeRank(grid));
    return localTime < 0
        ? own
        : Ints.concat(new int[] {own[0], localTime}, Arrays.copyOfRange(own, 1, own.length));
  }
}
