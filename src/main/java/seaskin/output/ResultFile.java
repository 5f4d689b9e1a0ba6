package seaskin.output;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.stream.Stream;
import seaskin.BadInputException;
import seaskin.cf.Coordinates;
import seaskin.cf.GridPlacement;
import seaskin.cf.TimeAxis;
import seaskin.format.dataset.Attributes;
import seaskin.format.dataset.Dataset;
import seaskin.format.dataset.Variable;
import seaskin.grid.Grid;
import seaskin.grid.Track;
import seaskin.grid.Window;
import seaskin.scheme.Field;
import seaskin.scheme.VerticalAxis;
import seaskin.time.CfCalendar;

/** An output of {@code seaskin run}, opened to be read. Any thread may read it. */
public final class ResultFile {
  private final Dataset file;
  private final TimeAxis time;
  private final Grid grid;

  public ResultFile(Dataset file) {
    this.file = file;
    if (!file.attributes().has(OutputHeader.FORMAT_ATTRIBUTE) || names(file).isEmpty()) {
      throw new BadInputException(file.name() + ": this is not an output of seaskin run; give one");
    }
    if (file.attributes().number(OutputHeader.FORMAT_ATTRIBUTE, 0) > OutputHeader.FORMAT) {
      throw new BadInputException(
          file.name() + ": a later version of seaskin wrote this file; use that version");
    }
    Variable first = requireNonNull(file.find(names(file).get(0)));
    Variable stamps = Coordinates.time(first);
    if (stamps == null) {
      throw first.mistake("it has lost its time coordinate; give the file as seaskin wrote it");
    }
    time = TimeAxis.read(stamps);
    Grid found =
        new GridPlacement.Finder()
            .find(first, first.dimensions().subList(0, first.dimensions().size() - planeRank(file)))
            .grid();
    // A part of a track may be a day in port.
    grid =
        planeRank(file) > 0 || found.track() != null
            ? found
            : Grid.along(
                new Track(
                    Stream.of(new Track.Fix(0, found.latitude(0, 0), found.longitude(0, 0)))));
  }

  private static List<String> names(Dataset file) {
    return file.variables().stream()
        .filter(
            variable ->
                planeRank(file) == 0
                    ? variable.attributes().has("coordinates")
                    : variable.dimensions().size() > 2)
        .map(Variable::name)
        .toList();
  }

  public Dataset dataset() {
    return file;
  }

  public Grid grid() {
    return grid;
  }

  public CfCalendar calendar() {
    return time.calendar();
  }

  /** The time of each record, increasing. Not a copy. */
  public long[] times() {
    return time.stamps();
  }

  /** The names of its fields. */
  public List<String> names() {
    return names(file);
  }

  /** One of {@link #names}, with its units and levels. */
  public Field field(String name) {
    Variable variable = requireNonNull(file.find(name));
    Variable depths =
        variable.dimensions().size() > 1 + planeRank(file)
            ? file.find(variable.dimensions().get(1))
            : null;
    Attributes attributes = variable.attributes();
    return new Field(
        name,
        attributes.text("units"),
        attributes.text("long_name"),
        attributes.text("standard_name"),
        depths == null
            ? null
            : new VerticalAxis(
                depths.name(), depths.attributes().text("long_name"), depths.readAll()));
  }

  /** Reads a window of one record and level, with NaN where it is masked. */
  public void read(Field field, int record, int level, Window window, float[] into) {
    requireNonNull(file.find(field.name()))
        .read(
            CfAttributes.on(grid, CfAttributes.origin(field, record, level, window)),
            CfAttributes.on(grid, CfAttributes.count(field, window)),
            into);
  }

  private static int planeRank(Dataset file) {
    return file.attributes().text("featureType").equals("trajectory") ? 0 : 2;
  }
}
