package seaskin.forcing;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import seaskin.BadInputException;
import seaskin.cf.Coordinates;
import seaskin.forcing.align.MaskSource;
import seaskin.forcing.align.RecordSeries;
import seaskin.forcing.recipe.ForcingRequest;
import seaskin.forcing.recipe.GivenGrid;
import seaskin.forcing.select.FieldSource;
import seaskin.format.dataset.Variable;
import seaskin.grid.Domain;
import seaskin.grid.Grid;
import seaskin.grid.Track;

/**
 * Settles where a run lies: on the sunlight's grid, at a station, along a track, or where the user
 * says.
 */
final class RunPlace {
  private RunPlace() {}

  static Domain of(
      ForcingRequest request,
      Collection<RecordSeries> series,
      RecordSeries sunlight,
      @Nullable MaskSource mask,
      Consumer<String> warnings) {
    Grid own = platform(series).orElse(sunlight.first().source().grid());
    Grid grid =
        own.isPlaced() || mask == null || !mask.source().grid().hasShapeOf(own)
            ? own
            : mask.source().grid();
    if (request.at() != null && grid.cells() == 1 && !grid.isPlaced()) {
      grid = request.at();
    } else if (request.at() != null) {
      warnings.accept(
          "--at has no effect, as the forcing is no single point without a position: it has "
              + grid);
    }
    GivenGrid given = request.grid();
    if (given != null && (grid.isTrack() || !grid.isPlaced())) {
      throw new BadInputException(
          given.name()
              + ": forcing on "
              + grid
              + " cannot be taken to other places"
              + (grid.isTrack()
                  ? ""
                  : ". "
                      + Coordinates.advice(
                          sunlight.first().source().variable(),
                          "Add the file that has its positions to the inputs")));
    }
    if (given != null) {
      grid = given.grid();
      given.doubts().forEach(warnings);
    }
    if (grid.isTrack() && (request.region() != null || request.below().floor() != null)) {
      throw new BadInputException(
          (request.region() != null ? "--region" : "--bathymetry")
              + " does not go with "
              + grid
              + "; leave it out");
    }
    return request.region() == null || !grid.isPlaced()
        ? Domain.whole(grid)
        : Domain.within(grid, request.region());
  }

  /** Refuses a run that needs positions, and has none. */
  static void requirePositions(Grid grid, Collection<RecordSeries> series) {
    if (grid.isPlaced()) {
      return;
    }
    Variable field =
        series.stream()
            .map(one -> one.first().source())
            .filter(source -> !source.grid().isPlaced())
            .findFirst()
            .orElseThrow()
            .variable();
    throw field.mistake(
        "it has no latitude and longitude, which this run needs"
            + (grid.cells() == 1
                ? "; add them, or give its position with --at LAT,LON"
                : ". "
                    + Coordinates.advice(
                        field,
                        "Add the model's grid file to the inputs, or give NEMO's mesh with --mask")));
  }

  /** The place of the ship or buoy that gives some of the weather, if one does. */
  private static Optional<Grid> platform(Collection<RecordSeries> series) {
    return series.stream()
        .filter(one -> one.quantity().isWeather())
        .map(RecordSeries::sources)
        .filter(sources -> sources.stream().anyMatch(FieldSource::isPlatform))
        .map(RunPlace::joined)
        .min(
            Comparator.comparing((Grid grid) -> !grid.isTrack())
                .thenComparing(grid -> !grid.isPlaced()));
  }

  /** A ship's files, in some of which it may lie in port, as one track. */
  private static Grid joined(List<FieldSource> sources) {
    Grid first = sources.get(0).grid();
    if (sources.size() == 1 || sources.stream().noneMatch(source -> source.grid().isTrack())) {
      return first;
    }
    return Grid.along(new Track(sources.stream().flatMap(RunPlace::fixes)));
  }

  /** Where a source of one cell is at each of its times. */
  static Stream<Track.Fix> fixes(FieldSource source) {
    Grid grid = source.grid();
    Track track = grid.track();
    return track != null
        ? track.fixes().stream()
        : source.time() == null || !grid.isPoint()
            ? Stream.empty()
            : Arrays.stream(source.time().timestamps())
                .mapToObj(time -> new Track.Fix(time, grid.latitude(0, 0), grid.longitude(0, 0)));
  }
}
