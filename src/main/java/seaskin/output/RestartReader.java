package seaskin.output;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import seaskin.BadInputException;
import seaskin.carry.Carryover;
import seaskin.cf.TimeAxis;
import seaskin.cf.placement.PlacementFinder;
import seaskin.format.dataset.Dataset;
import seaskin.format.dataset.Variable;
import seaskin.grid.Domain;
import seaskin.grid.Grid;
import seaskin.grid.Track;
import seaskin.grid.Window;
import seaskin.model.SeaPoints;
import seaskin.model.StateLevels;
import seaskin.scheme.Field;
import seaskin.scheme.Scheme;
import seaskin.time.CfCalendar;
import seaskin.time.Millis;

/** A restart of seaskin's or NEMO's, checked against the run that is to take it up. */
public final class RestartReader {
  /** The attribute that identifies a checkpoint, and holds the fingerprint of its run. */
  public static final String CHECKPOINT_ATTRIBUTE = "seaskin_checkpoint";

  private final Dataset file;
  private final Variable warmLayer;
  private final boolean ours;

  private final Window place;
  private boolean isRow;

  private RestartReader(Dataset file, Window place) {
    this.file = file;
    this.place = place;
    warmLayer = requireNonNull(file.find(Field.WARM_LAYER_STATE.name()));
    ours = true;
  }

  public RestartReader(Dataset file, Scheme scheme, Domain domain) {
    this.file = file;
    if (file.attributes().has(CHECKPOINT_ATTRIBUTE)) {
      throw mistake("this is a checkpoint, not a restart; repeat its run's command with --resume");
    }
    Variable found = file.find(Field.WARM_LAYER_STATE.name());
    if (found == null) {
      throw mistake(
          "it has no variable Dsst, so it is not a restart of the warm layer. Give one from --restart-out, or from NEMO run with ln_diurnal");
    }
    warmLayer = found;
    ours = file.attributes().has(RestartWriter.FORMAT_ATTRIBUTE);
    if (file.attributes().number(RestartWriter.FORMAT_ATTRIBUTE, 0) > RestartWriter.FORMAT) {
      throw mistake("a later version of seaskin wrote this restart; use that version");
    }
    if (file.attributes().has(TileNumber.TILE_ATTRIBUTE)) {
      throw mistake(
          "this is the restart of tile "
              + file.attributes().text(TileNumber.TILE_ATTRIBUTE)
              + " alone; join all tiles' restarts with seaskin merge, and give that to every tile");
    }
    place = locate(domain);
    String writtenBy = ours ? file.attributes().text(RestartWriter.SCHEME_ATTRIBUTE) : "nemo";
    if (!writtenBy.equals(scheme.name()) && scheme.state().size() > 1) {
      throw mistake(
          "the restart is of scheme "
              + writtenBy
              + ", and the run of scheme "
              + scheme.name()
              + "; run the same scheme, or leave the restart out");
    }
    if (!writtenBy.equals(scheme.name())
        && ours
        && !scheme.name().equals("none")
        && !writtenBy.equals("none")) {
      throw mistake(
          "the restart is of scheme "
              + writtenBy
              + "; give --scheme "
              + writtenBy
              + ", or leave the restart out");
    }
    fields(scheme).forEach(this::checkField);
  }

  /** Reads a checkpoint, which holds one band of a run that is known to match. */
  public static RestartReader ofCheckpoint(Dataset file, Window band) {
    return new RestartReader(file, new Window(-band.firstRow(), 0, band.rows(), band.columns()));
  }

  private BadInputException mistake(String problem) {
    return new BadInputException(file.name() + ": " + problem);
  }

  /**
   * Where the run's grid lies in the restart's: it is all of it, or the part that a region cuts.
   */
  private Window locate(Domain domain) {
    int[] shape = warmLayer.shape();
    if (shape.length < 2
        || Arrays.stream(shape, 0, shape.length - 2).anyMatch(length -> length != 1)) {
      throw mistake(
          "Dsst has the shape "
              + Arrays.toString(shape)
              + ", and a restart holds one record of a grid");
    }
    Grid grid =
        new PlacementFinder()
            .find(warmLayer, warmLayer.dimensions().subList(0, shape.length - 2))
            .grid();
    // Before format 3, a list of points was one row.
    if (domain.grid().isList() && grid.rows() == 1) {
      grid =
          grid.isPlaced()
              ? Grid.points(grid.latitudes(), grid.longitudes(), List.of())
              : Grid.unplaced(grid.columns(), 1);
      isRow = true;
    }
    if (grid.matches(domain.grid()) || isSamePlatform(grid, domain)) {
      return domain.grid().whole();
    }
    if (domain.window() != null && grid.matches(domain.parent())) {
      return domain.window();
    }
    if (grid.hasCellsOf(domain.grid())) {
      throw mistake(
          "it has the forcing's cells in another order: its first is at "
              + grid.describe(0, 0)
              + ", and the forcing's at "
              + domain.grid().describe(0, 0)
              + ". Give forcing whose rows and columns run as they did when the restart was written");
    }
    boolean piece = file.attributes().number("DOMAIN_number_total", 1) > 1;
    throw mistake(
        "the restart's grid ("
            + grid
            + ") is not the forcing's ("
            + domain.grid()
            + "); "
            + (piece
                ? "join the processors' pieces with rebuild_nemo first"
                : "give a restart of the same grid, or leave it out"));
  }

  private void checkField(Field field) {
    Variable depths = field.axis() == null ? null : file.find(field.axis().name());
    if (file.find(field.name()) == null) {
      throw mistake(
          "the restart lacks "
              + field.name()
              + " ("
              + field.longName()
              + "); run with the settings that wrote it");
    }
    if (field.axis() != null
        && (depths == null || !Arrays.equals(depths.readAll(), field.axis().depths()))) {
      throw mistake(
          "the restart has other levels than the run; run with the settings that wrote it");
    }
  }

  /**
   * The time of the state; null for NEMO's restart, whose state is that at the start of the run.
   */
  public @Nullable Carryover carryover(CfCalendar calendar) {
    if (!ours) {
      return null;
    }
    Variable time = file.find(RestartWriter.TIME);
    if (time == null) {
      throw mistake(
          "the restart has lost its variable "
              + RestartWriter.TIME
              + "; give it as seaskin wrote it");
    }
    TimeAxis axis = TimeAxis.read(time);
    if (!axis.calendar().sharesTimesWith(calendar)) {
      throw mistake(
          "the restart's calendar is "
              + axis.calendar().cfName()
              + ", the forcing's "
              + calendar.cfName()
              + "; give forcing of the same calendar");
    }
    return Carryover.of(file, axis.timestamps()[0]);
  }

  /** What it holds of a scheme's state, which depends on its format. */
  public List<Field> fields(Scheme scheme) {
    return scheme.formerState(
        (int) file.attributes().number(RestartWriter.FORMAT_ATTRIBUTE, RestartWriter.FORMAT));
  }

  /**
   * Reads a window. Without {@code active}, as in NEMO's, each cell whose Dsst is a number has a
   * state.
   */
  public StateLevels at(Window window) {
    boolean hasActive = ours && file.find(SeaPoints.ACTIVE.name()) != null;
    return (field, level, byCell) -> {
      if (hasActive || !field.equals(SeaPoints.ACTIVE)) {
        read(field, level, window, byCell);
      } else {
        read(Field.WARM_LAYER_STATE, 0, window, byCell);
        Arrays.setAll(byCell, cell -> Double.isFinite(byCell[cell]) ? 1 : 0);
      }
    };
  }

  private void read(Field field, int level, Window window, double[] into) {
    Variable variable = requireNonNull(file.find(field.name()));
    Window part = window.shifted(place.firstRow(), place.firstColumn());
    part = isRow ? new Window(0, part.firstRow(), 1, part.rows()) : part;
    int rank = variable.shape().length;
    int[] origin = new int[rank];
    int[] count = new int[rank];
    Arrays.fill(count, 1);
    if (field.axis() != null) {
      origin[rank - 3] = level;
    }
    origin[rank - 2] = part.firstRow();
    origin[rank - 1] = part.firstColumn();
    count[rank - 2] = part.rows();
    count[rank - 1] = part.columns();
    variable.read(origin, count, into);
  }

  /** A buoy swings about its mooring, and a ship sails on between one file and the next. */
  private boolean isSamePlatform(Grid own, Domain domain) {
    if (own.cells() > 1 || !own.isPlaced() || domain.parent().cells() > 1) {
      return false;
    }
    Track track = domain.grid().track();
    Variable time = file.find(RestartWriter.TIME);
    Track.Fix there =
        track == null || time == null || !ours
            ? new Track.Fix(0, domain.grid().latitude(0, 0), domain.grid().longitude(0, 0))
            : track.at(TimeAxis.read(time).timestamps()[0]);
    return there.distance(own.latitude(0, 0), own.longitude(0, 0)) < (track == null ? 0.15 : 5);
  }

  /** Says what is taken up, and warns if NEMO wrote it for another time than the run's start. */
  public String describe(CfCalendar calendar, long start, Consumer<String> warnings) {
    long own = ours ? start : nemoTime(calendar).orElse(start);
    if (Math.abs(own - start) > Millis.HOUR) {
      warnings.accept(
          file.name()
              + " is NEMO's state at "
              + calendar.format(own)
              + ", and is taken as that at the run's start, "
              + calendar.format(start));
    }
    return "the state from "
        + file.name()
        + (ours ? ", for " + calendar.format(start) : ", NEMO's Dsst");
  }

  /**
   * ndastp is the day of the last step, adatrj the days that have run, and ntime the clock at the
   * start as hhmm.
   */
  private OptionalLong nemoTime(CfCalendar calendar) {
    double date = scalar("ndastp");
    double clock = scalar("ntime");
    long sinceMidnight =
        Math.round((scalar("adatrj") * 24 + Math.floor(clock / 100)) * 60 + clock % 100)
            * 60
            * Millis.SECOND
            % Millis.DAY;
    if (!(date >= 10_101 && date < 1e9 && date % 100 >= 1 && date % 100 <= 31)) {
      return OptionalLong.empty();
    }
    try {
      long midnight =
          calendar.parse(
              String.format(
                  Locale.ROOT,
                  "%04d-%02d-%02d",
                  (int) date / 10_000,
                  (int) date / 100 % 100,
                  (int) date % 100));
      return OptionalLong.of(midnight + (sinceMidnight == 0 ? Millis.DAY : sinceMidnight));
    } catch (BadInputException ofAnotherCalendar) {
      return OptionalLong.empty();
    }
  }

  private double scalar(String name) {
    Variable variable = file.find(name);
    return variable == null || !variable.isNumeric() || variable.size() != 1
        ? 0
        : variable.readAll()[0];
  }

  /** Whether seaskin wrote it, so that only the sea has a state. */
  public boolean isOwn() {
    return ours;
  }

  public Dataset file() {
    return file;
  }
}
