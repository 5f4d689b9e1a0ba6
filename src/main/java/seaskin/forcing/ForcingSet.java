package seaskin.forcing;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import seaskin.BadInputException;
import seaskin.cf.Coordinates;
import seaskin.cf.TimeAxis;
import seaskin.forcing.align.Climatology;
import seaskin.forcing.align.CoastFill;
import seaskin.forcing.align.GridAlignments;
import seaskin.forcing.align.MaskSource;
import seaskin.forcing.align.RecordSeries;
import seaskin.forcing.align.SeriesDescriptions;
import seaskin.forcing.align.SeriesMerger;
import seaskin.forcing.align.SunlightSentinels;
import seaskin.forcing.bounds.OutlierCells;
import seaskin.forcing.gap.ZeroFluxes;
import seaskin.forcing.producer.Producers;
import seaskin.forcing.recipe.ForcingRequest;
import seaskin.forcing.recipe.InputRecipe;
import seaskin.forcing.recipe.SolarSpread;
import seaskin.forcing.screen.FieldCorrections;
import seaskin.forcing.select.CompositeTimes;
import seaskin.forcing.select.FieldSource;
import seaskin.forcing.select.VariableCatalog;
import seaskin.format.dataset.Variable;
import seaskin.grid.Domain;
import seaskin.quantity.Quantity;
import seaskin.time.CfCalendar;
import seaskin.time.Millis;

/** The forcing of a run, found and checked: a series for each quantity, a calendar and a domain. */
public final class ForcingSet {
  final ForcingRequest request;
  private final InputRecipe recipe;
  final Map<Quantity, RecordSeries> series = new EnumMap<>(Quantity.class);
  private final CfCalendar calendar;
  final GridAlignments alignments;

  /** The flux whose records become the run's. */
  final Quantity leader;

  private final RunLand land;

  private final OutlierCells outlierCells;
  final ZeroFluxes zeros;
  private final @Nullable CoastFill coast;

  /** Finds the forcing, and refuses it if anything is missing or ambiguous. */
  public ForcingSet(ForcingRequest request, Consumer<String> warnings) {
    this.request = request;
    recipe = InputRecipe.of(request, draft -> FetchSize.warning(draft).ifPresent(warnings));
    if (!recipe.missing().isEmpty()) {
      request
          .setupErrors()
          .add(
              SeriesDescriptions.files(request.files())
                  + ": the input lacks "
                  + String.join(".\nIt also lacks ", recipe.missing())
                  + Stream.concat(recipe.findings().stream(), recipe.passedOver(true).stream())
                      .map(note -> ".\n" + note)
                      .collect(Collectors.joining())
                  + ".\nIf a field is there under another name, use --map; seaskin inspect shows what was recognised",
              recipe.fixes());
    }
    request.setupErrors().requireNone();

    calendar = requireNonNull(firstVarying().time()).calendar();
    MaskSource stated = RunLand.stated(request, recipe);
    for (Map.Entry<Quantity, VariableCatalog> use : recipe.used().entrySet()) {
      List<FieldSource> sources = use.getValue().sources(use.getKey());
      series.put(use.getKey(), read(sources, stated, calendar, request, warnings));
    }
    recipe.findings().forEach(warnings);
    leader = chooseLeader();
    RecordSeries weather = leading();
    series.replaceAll(
        (quantity, one) ->
            Climatology.repeat(one, weather, calendar, recipe.notes()::add, warnings));
    land =
        new RunLand(
            request,
            stated,
            sunlight().first().source(),
            series,
            quantity -> beside(quantity, null));
    boolean knowsLand = land.isKnown();
    RecordSeries sst = series.get(Quantity.SST);
    if (request.sstHold() != Millis.DAY && (sst == null || sst.isConstant())) {
      warnings.accept("--sst-hold has no effect, as the SST does not change with time");
    }
    outlierCells = new OutlierCells(knowsLand);
    recipe.passedOver(knowsLand).forEach(warnings);
    Domain domain = RunPlace.of(request, series.values(), sunlight(), land.mask(), warnings);
    if (request.region() != null
        || (recipe.gives(Quantity.LATITUDE) && recipe.isEssential(Quantity.LATITUDE))
        || SolarSpread.isCoarse(sunlight())) {
      RunPlace.requirePositions(domain.grid(), series.values());
    }
    alignments = land.alignments(domain);
    checkPlaces(warnings);
    zeros =
        request.files().get(0).overrides().asStated()
            ? ZeroFluxes.ARE_TRUE
            : new ForcingScreen(this).apply(warnings);
    coast = land.coast(alignments, needed().stream().map(series::get).toList());
  }

  /** The quantities of the files without which a cell is masked. */
  List<Quantity> needed() {
    return series.keySet().stream()
        .filter(one -> one == Quantity.SST || (one.isWeather() && recipe.isEssential(one)))
        .toList();
  }

  /** Null unless the user's mask or grid says where the sea is. */
  public @Nullable CoastFill coast() {
    return coast;
  }

  private void checkPlaces(Consumer<String> warnings) {
    PlaceCheck places = new PlaceCheck(alignments, request.grid(), warnings);
    series.values().forEach(one -> places.check(one.sources()));
    MaskSource mask = land.mask();
    places.check(
        Stream.of(mask == null ? null : mask.source(), request.below().floor())
            .filter(Objects::nonNull)
            .toList());
    request.below().profiles().values().forEach(profile -> places.check(profile.sources()));
  }

  /** The sources of one quantity as a series, read as their values show that they must be. */
  static RecordSeries read(
      List<FieldSource> sources,
      @Nullable MaskSource land,
      CfCalendar calendar,
      ForcingRequest request,
      Consumer<String> warnings) {
    RecordSeries series =
        SeriesMerger.merge(
            FieldCorrections.apply(sources, land, warnings).stream()
                .map(source -> SunlightSentinels.drop(source, request.at(), warnings))
                .map(
                    source ->
                        sources.size() > 1 && source.quantity().isComposite()
                            ? CompositeTimes.dated(source)
                            : source)
                .toList(),
            calendar,
            request.timestampKind());
    SeriesDescriptions.doubts(series, calendar, request.timestampKind()).forEach(warnings);
    return series;
  }

  /** A quantity of the forcing's own files, if it can be read there. The run need not use it. */
  private Optional<RecordSeries> beside(Quantity quantity, @Nullable MaskSource land) {
    if (recipe.forcing().equals(recipe.used().get(quantity))) {
      return Optional.ofNullable(series.get(quantity));
    }
    try {
      return recipe.has(quantity)
          ? Optional.of(
              read(recipe.forcing().sources(quantity), land, calendar, request, warning -> {}))
          : Optional.empty();
    } catch (BadInputException unusable) {
      return Optional.empty();
    }
  }

  private FieldSource firstVarying() {
    List<FieldSource> fluxes =
        recipe.used().entrySet().stream()
            .filter(use -> use.getKey().isWeatherFlux())
            .flatMap(use -> use.getValue().sources(use.getKey()).stream())
            .toList();
    Variable first = fluxes.get(0).variable();
    return fluxes.stream()
        .filter(source -> source.time() != null)
        .findFirst()
        .orElseThrow(
            () ->
                first.mistake(
                    ("the fluxes have no time axis. " + TimeAxis.epochAdvice(first)).strip()));
  }

  /** Prefers a flux of means to one of instants, and then the most frequent. */
  private Quantity chooseLeader() {
    return series.values().stream()
        .filter(one -> one.quantity().isWeatherFlux() && !one.isConstant())
        .min(
            Comparator.comparing((RecordSeries one) -> !one.last().isMean())
                .thenComparingLong(one -> one.spacing() == 0 ? Long.MAX_VALUE : one.spacing()))
        .orElseThrow()
        .quantity();
  }

  public Domain domain() {
    return alignments.domain();
  }

  public CfCalendar calendar() {
    return calendar;
  }

  /** One line for each quantity: what was read as what. */
  public List<String> description() {
    List<String> lines = new ArrayList<>();
    series.values().forEach(one -> lines.add(SeriesDescriptions.reading(one, alignments)));
    MaskSource mask = land.mask();
    if (mask != null) {
      lines.add("land from " + mask.source().variable().describe());
    }
    lines.addAll(request.below().description());
    lines.addAll(recipe.notes());
    lines.add(sstDepth().describe());
    if (SolarSpread.isCoarse(sunlight())) {
      lines.add("sunlight is coarser than 3 h, and is spread by the sun's height");
    }
    return lines;
  }

  /** The series of net sunlight, or else of downward sunlight. */
  RecordSeries sunlight() {
    return requireNonNull(series.getOrDefault(Quantity.SOLAR, series.get(Quantity.SOLAR_DOWN)));
  }

  /** Whether a quantity is the SST, or comes from its files as an analysis's ice does. */
  boolean comesWithSst(Quantity quantity) {
    return Objects.equals(recipe.used().get(quantity), recipe.used().get(Quantity.SST));
  }

  public InputRecipe recipe() {
    return recipe;
  }

  RecordSeries leading() {
    return requireNonNull(series.get(leader));
  }

  /**
   * A quantity of the forcing's own files, read with all that is known of the land, if it can be
   * taken to the run's grid.
   */
  Optional<RecordSeries> witness(Quantity quantity) {
    Optional<RecordSeries> other = beside(quantity, land.maskOrFraction());
    try {
      other.ifPresent(one -> one.sources().forEach(alignments::of));
      return other;
    } catch (BadInputException unusable) {
      return Optional.empty();
    }
  }

  public RunLand land() {
    return land;
  }

  public SstDepth sstDepth() {
    return SstDepth.of(series.get(Quantity.SST), request.sstDepth());
  }

  /**
   * What the forcing calls the run's dimensions of time, rows and columns; only the first if the
   * run is on another grid.
   */
  public List<String> dimensionNames() {
    FieldSource source = sunlight().source();
    Variable time = Coordinates.time(source.candidate().variable());
    List<String> names = new ArrayList<>(source.slabs().dimensionNames());
    names.add(
        0,
        time == null || time.dimensions().size() != 1 || time.dataset().isTable()
            ? "time"
            : time.dimensions().get(0));
    return source.grid().matches(domain().parent()) ? names : names.subList(0, 1);
  }

  public OutlierCells outlierCells() {
    return outlierCells;
  }

  /** Whether the stress, or else the wind, is given along the axes of a grid that may be turned. */
  public boolean hasTurnedAxes() {
    RecordSeries east = series.getOrDefault(Quantity.STRESS_EAST, series.get(Quantity.WIND_EAST));
    if (east == null
        || east.source().grid().isRegular()
        || east.source().grid().isList()
        || east.source().grid().isPoint()) {
      return false;
    }
    Variable variable = east.source().variable();
    return !(variable.standardName() + " " + variable.attributes().text("long_name"))
        .matches("(?is).*(?<!grid_)eastward.*");
  }

  /** Whether the wind or the stress is of one place, and from no known model or reanalysis. */
  public boolean hasMeasuredWind() {
    return Stream.of(Quantity.STRESS, Quantity.STRESS_EAST, Quantity.WIND, Quantity.WIND_EAST)
        .map(series::get)
        .filter(Objects::nonNull)
        .map(RecordSeries::source)
        .allMatch(
            source ->
                source.isPlatform()
                    || (source.grid().cells() == 1 && source.producer() == Producers.ANYONE));
  }

  /** Whether no field has to be taken from another grid. */
  public boolean isOnOneGrid() {
    return request.below().profiles().isEmpty()
        && series.values().stream()
            .allMatch(one -> one.source().grid().hasShapeOf(domain().parent()));
  }

  /** Whether ice could lie unseen on the SST. A sensor that measures the water is in no doubt. */
  public boolean lacksIce() {
    RecordSeries sst = series.get(Quantity.SST);
    return sst != null
        && !sst.source().isPlatform()
        && !(sst.source().grid().isList() && sst.source().variable().dataset().isTable())
        && !sst.source().variable().dataset().attributes().has("featureType")
        && !series.containsKey(Quantity.ICE)
        && !request.scheme().modelsIce();
  }
}
