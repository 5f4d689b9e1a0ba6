package seaskin.engine.plan;

import com.google.common.collect.Maps;
import com.google.common.collect.Ordering;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import seaskin.BadInputException;
import seaskin.cf.Coordinates;
import seaskin.cf.TimeAxis;
import seaskin.cf.placement.GridPlacement;
import seaskin.forcing.recipe.GivenGrid;
import seaskin.forcing.regrid.NearestSea;
import seaskin.format.dataset.Dataset;
import seaskin.format.dataset.Variable;
import seaskin.grid.Grid;
import seaskin.grid.Region;
import seaskin.grid.Track;
import seaskin.time.CfCalendar;
import seaskin.time.Millis;
import seaskin.time.TimeSteps;

/**
 * Where and when a run lies, as far as that is known before its forcing is read. Each Zarr store is
 * cut to that.
 *
 * @param start asked for only if there is a store; null, like {@code end}, if it is open
 */
record RunExtent(
    RunOptions options,
    @Nullable GivenGrid grid,
    Supplier<@Nullable String> start,
    @Nullable String end) {
  /** The cells of a store beyond a run that its interpolation may need. */
  private static final int MARGIN = 4;

  List<Dataset> cutForcing(List<Dataset> files, boolean withSst) {
    if (files.stream().noneMatch(StoreCut::appliesTo)) {
      return files;
    }
    boolean isPart =
        grid != null || options.region != null || files.stream().anyMatch(Dataset::isTable);
    Region box = isPart ? box(files) : null;

    boolean own = grid == null && files.stream().allMatch(StoreCut::appliesTo) && isOneGrid(files);
    List<Grid> run = own ? List.of() : grids(files);
    // A cell's neighbours tell how far it extends, for the mean of a fine SST.
    int margin = !own ? MARGIN : withSst ? 1 : 0;
    return cut(
        files,
        one -> one.during(start.get(), end, 0).within(box, run, margin, coast()),
        "check --start, --end and --restart-in");
  }

  List<Dataset> cutSst(List<Dataset> files, List<Dataset> forcing) {
    if (files.stream().noneMatch(StoreCut::appliesTo)) {
      return files;
    }
    @Nullable String[] period = period(forcing);
    String first = start.get() == null ? period[0] : start.get();
    String last = end == null ? period[1] : end;
    return cut(
        files,
        one ->
            one.during(first, last, options.sstHold)
                .within(box(forcing), grids(forcing), MARGIN, coast()),
        "give an SST of the forcing's period, or hold it for longer with --sst-hold");
  }

  /** Dates that no store has are refused here, while the stores' whole periods are known. */
  private static List<Dataset> cut(List<Dataset> files, UnaryOperator<StoreCut> how, String fix) {
    Map<Dataset, StoreCut> cuts =
        Maps.toMap(
            files.stream().filter(StoreCut::appliesTo).toList(),
            file -> how.apply(new StoreCut(file)));
    List<String> misses =
        cuts.values().stream().map(StoreCut::miss).filter(Objects::nonNull).toList();
    if (misses.size() == files.size()) {
      throw new BadInputException(
          String.join(", ", misses) + ", and the run lies outside that; " + fix);
    }
    return files.stream()
        .map(file -> cuts.containsKey(file) ? cuts.get(file).result() : file)
        .toList();
  }

  /** The first and last time that some files can force, in words; nulls if that is unknown. */
  private static @Nullable String[] period(List<Dataset> files) {
    LongSummaryStatistics times = new LongSummaryStatistics();
    CfCalendar calendar = null;
    try {
      for (Dataset file : files) {
        Set<Variable> seen = new HashSet<>();
        for (Variable field :
            Ordering.natural()
                .reverse()
                .onResultOf((Variable one) -> one.dimensions().size())
                .sortedCopy(file.variables())) {
          Variable axis = Coordinates.time(field);
          if (axis != null && seen.add(axis)) {
            TimeAxis time = TimeAxis.of(field, axis);
            long step = time.hasIntervals() ? 0 : TimeSteps.median(time.timestamps(), Millis.DAY);
            for (long one : time.hasIntervals() ? time.bounds() : time.timestamps()) {
              times.accept(one - step);
              times.accept(one + step);
            }
            calendar = time.calendar();
          }
        }
      }
    } catch (BadInputException toldLater) {
      calendar = null;
    }
    return calendar == null
        ? new String[2]
        : new String[] {calendar.format(times.getMin()), calendar.format(times.getMax())};
  }

  /** The degrees of latitude beyond the run from which its coast may take values. */
  private double coast() {
    return options.mask != null || (grid != null && grid.land() != null) ? NearestSea.REACH : 0;
  }

  /** The grids that may be the run's. */
  private List<Grid> grids(List<Dataset> forcing) {
    if (grid != null) {
      return List.of(grid.grid());
    }
    Map<String, Grid> grids = new HashMap<>();
    forcing.forEach(file -> gridOf(file).ifPresent(one -> grids.putIfAbsent(one.toString(), one)));
    return List.copyOf(grids.values());
  }

  private static boolean isOneGrid(List<Dataset> files) {
    Set<Optional<String>> grids =
        files.stream().map(file -> gridOf(file).map(Grid::toString)).collect(Collectors.toSet());
    return grids.size() == 1 && !grids.contains(Optional.empty());
  }

  /** A file without a grid has fields that lie on another file's, or is refused later. */
  private static Optional<Grid> gridOf(Dataset file) {
    try {
      return Optional.of(GridPlacement.of(file).grid());
    } catch (BadInputException unplaced) {
      return Optional.empty();
    }
  }

  private @Nullable Region box(List<Dataset> forcing) {
    if (options.region != null) {
      return options.region;
    }
    Dataset local =
        forcing.stream()
            .filter(file -> !StoreCut.appliesTo(file))
            .findFirst()
            .orElse(forcing.get(0));
    try {
      return around(grid == null ? GridPlacement.of(local).grid() : grid.grid());
    } catch (BadInputException unplaced) {
      return null;
    }
  }

  /** A box around the middles of a grid's cells. */
  private static @Nullable Region around(Grid grid) {
    Track track = grid.track();
    double[] north =
        track == null
            ? grid.latitudes()
            : track.fixes().stream().mapToDouble(Track.Fix::latitude).toArray();
    double[] east =
        track == null
            ? grid.longitudes()
            : track.fixes().stream().mapToDouble(Track.Fix::longitude).toArray();
    DoubleSummaryStatistics rows =
        Arrays.stream(north).filter(Double::isFinite).summaryStatistics();
    double middle = Arrays.stream(east).filter(Double::isFinite).findFirst().orElse(Double.NaN);
    DoubleSummaryStatistics columns =
        Arrays.stream(east)
            .filter(Double::isFinite)
            .map(value -> Grid.wrap(value - middle))
            .summaryStatistics();
    if (rows.getCount() == 0 || columns.getCount() == 0) {
      return null;
    }
    boolean wide = columns.getMax() - columns.getMin() > 180;
    return new Region(
        Math.max(-90, rows.getMin()),
        Math.min(90, rows.getMax()),
        wide ? -180 : Grid.wrap(middle + columns.getMin()),
        wide ? 180 : Grid.wrap(middle + columns.getMax()));
  }
}
