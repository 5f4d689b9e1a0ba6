package seaskin.output;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import seaskin.BadInputException;
import seaskin.cf.Coordinates;
import seaskin.cf.TimeAxis;
import seaskin.cf.placement.PlacementFinder;
import seaskin.format.dataset.Attributes;
import seaskin.format.dataset.Dataset;
import seaskin.format.dataset.Variable;
import seaskin.grid.Grid;
import seaskin.grid.Track;
import seaskin.grid.Window;
import seaskin.scheme.Field;
import seaskin.scheme.VerticalAxis;
import seaskin.time.CfCalendar;

/** One file of a result, opened to be read. Any thread may read it. */
final class ResultPart {
  /** A variable, and the index of its local time or -1. */
  private record Plane(Variable variable, int localTime) {}

  private final Map<String, Plane> planes = new LinkedHashMap<>();
  private final Dataset file;
  private final TimeAxis time;
  private final Grid grid;

  ResultPart(Dataset file) {
    this.file = file;
    if (!file.attributes().has(OutputHeader.FORMAT_ATTRIBUTE) || names(file).isEmpty()) {
      throw new BadInputException(file.name() + ": this is not an output of seaskin run; give one");
    }
    if (file.attributes().number(OutputHeader.FORMAT_ATTRIBUTE, 0) > OutputHeader.FORMAT) {
      throw new BadInputException(
          file.name() + ": a later version of seaskin wrote this file; use that version");
    }
    Variable first = requireNonNull(file.find(names(file).get(0)));
    names(file).forEach(name -> addPlanes(requireNonNull(file.find(name))));
    Variable timestamps = Coordinates.time(first);
    if (timestamps == null) {
      throw first.mistake("it has lost its time coordinate; give the file as seaskin wrote it");
    }
    time = TimeAxis.read(timestamps);
    requireOwnDimensions(first, timestamps);
    Grid found =
        new PlacementFinder()
            .find(first, first.dimensions().subList(0, first.dimensions().size() - planeRank(file)))
            .grid();
    // A part of a track may be a day in port.
    Variable stations = file.find(OutputHeader.NAMES);
    grid =
        planeRank(file) == 1
            ? Grid.points(
                found.latitudes(),
                found.longitudes(),
                stations == null ? List.of() : stations.readText())
            : planeRank(file) > 0 || found.isTrack()
                ? found
                : Grid.along(
                    new Track(
                        Stream.of(new Track.Fix(0, found.latitude(0, 0), found.longitude(0, 0)))));
  }

  /** An ensemble that another tool has joined has a dimension that would be taken for depth. */
  private void requireOwnDimensions(Variable field, Variable timestamps) {
    List<String> dimensions = field.dimensions();
    for (String name : dimensions.subList(0, dimensions.size() - planeRank(file))) {
      Variable coordinate = file.find(name);
      if (!timestamps.dimensions().contains(name)
          && !name.equals(OutputForm.LOCAL_TIME)
          && !name.startsWith("depth")
          && (coordinate == null || !coordinate.attributes().has("positive"))) {
        throw field.mistake(
            "it has the dimension "
                + name
                + ", which seaskin did not write; give each run in a file of its own");
      }
    }
  }

  private static List<String> names(Dataset file) {
    return file.variables().stream()
        .filter(
            variable ->
                planeRank(file) < 2
                    ? variable.attributes().has("coordinates")
                    : variable.dimensions().size() > 2)
        .map(Variable::name)
        .toList();
  }

  Dataset dataset() {
    return file;
  }

  Grid grid() {
    return grid;
  }

  CfCalendar calendar() {
    return time.calendar();
  }

  /** The time of each record, increasing. Not a copy. */
  long[] times() {
    return time.timestamps();
  }

  /**
   * The names of its fields. One at several local times has a name for each, as in sst_skin@13:30.
   */
  List<String> names() {
    return List.copyOf(planes.keySet());
  }

  /** One of {@link #names}, with its units and levels. */
  Field field(String name) {
    Plane plane = requireNonNull(planes.get(name));
    Variable variable = plane.variable();
    int levels = plane.localTime() < 0 ? 1 : 2;
    Variable depths =
        variable.dimensions().size() > levels + planeRank(file)
            ? file.find(variable.dimensions().get(levels))
            : null;
    Attributes attributes = variable.attributes();
    String longName = attributes.text("long_name");
    return new Field(
        name,
        attributes.text("units"),
        plane.localTime() < 0
            ? longName
            : longName.replaceFirst("[:,].*", "")
                + " at "
                + name.substring(name.indexOf('@') + 1).replace(":", "h")
                + " local time",
        attributes.text("standard_name"),
        depths == null
            ? null
            : new VerticalAxis(
                depths.name(), depths.attributes().text("long_name"), depths.readAll()),
        false,
        null,
        "");
  }

  /** Reads a window of one record and level, with NaN where it is masked. */
  void read(Field field, int record, int level, Window window, float[] into) {
    Plane plane = requireNonNull(planes.get(field.name()));
    plane
        .variable()
        .read(
            CfAttributes.fit(
                CfAttributes.origin(field, record, level, window), grid, plane.localTime()),
            CfAttributes.fit(
                CfAttributes.count(field, window), grid, plane.localTime() < 0 ? -1 : 1),
            into);
  }

  private void addPlanes(Variable variable) {
    Variable clock =
        variable.dimensions().contains(OutputForm.LOCAL_TIME)
            ? file.find(OutputForm.LOCAL_TIME)
            : null;
    double[] hours = clock == null ? new double[0] : clock.readAll();
    if (clock == null) {
      planes.put(variable.name(), new Plane(variable, -1));
    }
    for (int i = 0; i < hours.length; i++) {
      long minutes = Math.round(60 * hours[i]);
      planes.put(
          String.format(Locale.ROOT, "%s@%02d:%02d", variable.name(), minutes / 60, minutes % 60),
          new Plane(variable, i));
    }
  }

  private static int planeRank(Dataset file) {
    Variable latitude = file.find("lat");
    return file.attributes().text("featureType").equals("trajectory")
        ? 0
        : latitude != null && latitude.dimensions().equals(List.of(OutputHeader.POINT)) ? 1 : 2;
  }

  /** Whether each record lies within a day of a fresh start. */
  double[] spinUp() {
    Variable flags = file.find(OutputHeader.SPIN_UP);
    return flags == null ? new double[times().length] : flags.readAll();
  }

  /** What keeps this file and another from being parts of one result; empty if nothing does. */
  String conflict(ResultPart other) {
    if (grid.isTrack()
        ? !other.grid.isTrack()
        : other.grid.isTrack()
            || !grid.matches(other.grid)
            || !grid.names().equals(other.grid.names())) {
      return "have different grids: " + grid + ", and " + other.grid;
    }
    if (!contents().equals(other.contents())) {
      return "have different variables: " + contents() + ", and " + other.contents();
    }
    if (!calendar().sharesTimesWith(other.calendar())) {
      return "have different calendars";
    }
    Attributes own = file.attributes();
    Attributes others = other.file.attributes();
    // The keys of namrun say where a run starts and ends, so a continued run has its own.
    return own.values().keySet().stream()
        .filter(key -> key.matches("nam(?!run_)[a-z0-9]+_.+") && others.has(key))
        .filter(key -> !own.text(key).equals(others.text(key)))
        .findFirst()
        .map(
            key ->
                "are of different runs: "
                    + key
                    + " is "
                    + own.text(key)
                    + " and "
                    + others.text(key))
        .orElse("");
  }

  private String contents() {
    return names().stream()
        .sorted()
        .map(this::field)
        .map(Field::nameWithDepths)
        .collect(Collectors.joining(" "));
  }
}
