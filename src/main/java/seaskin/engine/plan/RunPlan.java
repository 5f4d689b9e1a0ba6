package seaskin.engine.plan;

import com.google.common.base.Suppliers;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSortedSet;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import seaskin.BadInputException;
import seaskin.carry.Carryover;
import seaskin.config.FluxSettings;
import seaskin.config.Schemes;
import seaskin.config.keys.BulkKeys;
import seaskin.config.keys.RunKeys;
import seaskin.config.settings.Settings;
import seaskin.engine.step.LocalDays;
import seaskin.engine.step.Partition;
import seaskin.engine.step.StepPlan;
import seaskin.flux.FluxPlan;
import seaskin.forcing.ForcingSet;
import seaskin.forcing.RunPeriod;
import seaskin.forcing.Schedule;
import seaskin.forcing.SstMeans;
import seaskin.forcing.align.CarriedRecord;
import seaskin.forcing.profile.DepthFiles;
import seaskin.format.dataset.Attributes;
import seaskin.grid.Grid;
import seaskin.grid.Window;
import seaskin.model.Diagnostic;
import seaskin.model.Diagnostics;
import seaskin.model.Model;
import seaskin.output.OutputForm;
import seaskin.output.OutputHeader;
import seaskin.output.RestartHeader;
import seaskin.output.RestartReader;
import seaskin.quantity.Quantity;
import seaskin.scheme.Field;
import seaskin.scheme.Scheme;
import seaskin.text.LocalFiles;
import seaskin.text.Numbers;
import seaskin.time.CfCalendar;
import seaskin.time.Millis;

/** Everything about a run that is settled, and checked, before its first step. */
public final class RunPlan {
  public final RunOptions options;
  public final RunWarnings warnings;

  /** Lines for the summary, beside those on the forcing. */
  public final List<String> notes = new ArrayList<>();

  public final StepPlan steps;
  public final Partition partition;
  public final OutputPlan outputs;
  public final @Nullable RestartReader restartIn;
  public final @Nullable Path restartInPath;

  public RunPlan(InputFiles files, Consumer<String> listener) {
    options = files.options;
    warnings = new RunWarnings(listener);
    Settings settings = options.settings();
    DepthFiles below = files.below(settings, warnings);
    Scheme scheme = Schemes.draft(settings, below, warnings);
    double longestStep = Schemes.longestStep(settings);
    List<Diagnostic> variables = options.diagnostics(scheme);

    restartInPath = RestartPaths.in(files, settings, scheme);
    ForcingSet forcing = new ForcingSet(files.request(settings, scheme, below, warnings), warnings);
    if (variables.stream()
        .map(variable -> variable.field().quantity())
        .anyMatch(quantity -> quantity != null && quantity.isUncertainty())) {
      scheme = Schemes.withWindError(scheme, settings, forcing.hasMeasuredWind(), notes::add);
    }
    FluxPlan fluxes = FluxSettings.plan(settings, forcing.recipe(), warnings);
    Model model =
        new Model(
            scheme,
            forcing.recipe(),
            fluxes,
            longestStep,
            forcing.sstDepth().ofInstants(),
            forcing.calendar());
    Diagnostics.requireKnown(variables, model);
    restartIn =
        restartInPath == null
            ? null
            : new RestartReader(files.openRestart(restartInPath), scheme, forcing.domain());
    Grid grid = forcing.domain().grid();
    if (grid.isTrack() && options.tile != null) {
      throw new BadInputException(
          "a track is one point, and cannot be cut into tiles; run it whole with seaskin run");
    }
    Schedule schedule = new Schedule(forcing, period(forcing.calendar()), warnings);
    steps =
        new StepPlan(
            model,
            schedule,
            variables,
            options.form(),
            days(variables, schedule),
            options.tile == null ? grid.whole() : options.tile.of(grid));
    partition = new Partition(steps, options.threads, options.memory);
    files.resizeCache(partition.cacheBytes());
    outputs = outputs(files, settings);
    settings.unread().warnings(Schemes.isColumn(settings)).forEach(warnings);
    settings.warnings().forEach(warnings);
    notes.addAll(settings.notes());
    if (restartIn != null) {
      notes.add(restartIn.describe(forcing.calendar(), steps.schedule().start(), warnings));
    }
  }

  private @Nullable LocalDays days(List<Diagnostic> variables, Schedule schedule) {
    OutputForm form = options.form();
    List<Field> fields = variables.stream().map(Diagnostic::field).toList();
    if (form.precision() > 0 && fields.stream().allMatch(field -> form.quantum(field) == 0)) {
      warnings.accept("--precision has no effect, as no temperature is written");
    }
    if (!form.isDaily()) {
      return null;
    }
    LocalDays days =
        new LocalDays(
            form,
            fields,
            schedule,
            restartIn == null ? Attributes.NONE : restartIn.file().attributes());
    if (restartIn != null && restartIn.isOwn() && !days.isContinued()) {
      warnings.accept(
          restartInPath
              + " was not written with the same --daily, --local-time and --variables, so the local days that it cuts through are lost");
    }
    return days;
  }

  private OutputPlan outputs(InputFiles files, Settings settings) {
    Schedule schedule = steps.schedule();
    Window rows = steps.rows();
    Path restart =
        RestartPaths.out(
            options, settings, schedule.spans().stream().mapToLong(steps::steps).sum(), warnings);
    SstMeans means = schedule.sstMeans();
    if (restart != null && means != null) {
      means.lackAfter(schedule.end(), steps.calendar()).ifPresent(warnings);
    }
    RunFingerprint fingerprint =
        new RunFingerprint(files, steps, settings.inForce(), restart != null);
    Map<String, String> ofTile =
        options.tile == null ? Map.of() : options.tile.attributes(fingerprint.hash(false));
    Map<String, String> provenance = provenance(files, settings);
    options.metadata.addTo(provenance);
    provenance.putAll(ofTile);
    provenance.put(
        OutputHeader.INPUT_DIMENSIONS,
        OutputHeader.pairDimensions(schedule.grid(), schedule.set().dimensionNames()));
    List<Field> fields =
        steps.variables().stream()
            .map(Diagnostic::field)
            .map(field -> schedule.set().hasTurnedAxes() ? alongAxes(field) : field)
            .flatMap(field -> steps.form().fields(field).stream())
            .toList();
    LocalDays days = steps.days();
    OutputHeader header =
        new OutputHeader(
            options.tile == null ? schedule.grid() : steps.grid().part(rows),
            steps.calendar(),
            days == null ? schedule.outputTimes() : days.timestamps(Millis.DAY / 2),
            days != null
                ? days.timestamps(0)
                : fields.stream().anyMatch(Field::isFlux) ? steps.fluxStarts() : new long[0],
            steps.spinUp(ImmutableSortedSet.of()),
            days == null
                ? schedule.history().preliminary()
                : days.holding(
                    schedule.history().preliminary(),
                    schedule.history().before().lastPreliminary()),
            fields,
            steps.form(),
            provenance);
    if (!header.preliminary().isEmpty()) {
      warnings.accept(
          "the forcing is preliminary (ERA5T, expver 5) for "
              + header.preliminaryPeriod()
              + "; the variable preliminary flags those records");
    }
    return new OutputPlan(
        header,
        new RestartHeader(
            steps.scheme(),
            schedule.grid().at(schedule.end()),
            rows,
            steps.calendar(),
            schedule.history().after(ImmutableSortedSet.of()),
            schedule.history().carried().stream()
                .collect(
                    ImmutableMap.toImmutableMap(CarriedRecord::name, CarriedRecord::attributes)),
            steps.furtherState(),
            ImmutableMap.<String, Object>builder()
                .putAll(days == null ? Map.of() : days.attributes())
                .putAll(ofTile)
                .buildOrThrow()),
        restart,
        files.paths(),
        // Made once and only if needed, since it looks at every input file.
        Suppliers.memoize(
            () ->
                fingerprint.hash(true)
                    + " "
                    + options.format()
                    + " "
                    + rows.firstRow()
                    + "+"
                    + rows.rows()));
  }

  private RunPeriod period(CfCalendar calendar) {
    Carryover past = restartIn == null ? null : restartIn.carryover(calendar);
    RunPeriod.Restart restart =
        restartIn == null || past == null ? null : new RunPeriod.Restart(restartIn.file(), past);
    long start = options.start == null ? Long.MIN_VALUE : calendar.parse("--start", options.start);
    long end = options.end == null ? Long.MAX_VALUE : calendar.parse("--end", options.end);
    if (restart != null && options.start != null && start != restart.time()) {
      throw new BadInputException(
          "--start "
              + options.start
              + ": "
              + restart.file().name()
              + " is for "
              + calendar.format(restart.time())
              + ", and the run continues from that time; leave --start out");
    }
    return new RunPeriod(start, end, restart, restartIn != null && restart == null);
  }

  private Map<String, String> provenance(InputFiles files, Settings settings) {
    FluxPlan fluxes = steps.model().fluxes();
    Map<String, String> attributes = new LinkedHashMap<>();
    // A program's own words for the run may lack what it has overruled.
    attributes.put(
        "history",
        options.overrides.options().stream()
            .filter(option -> !options.command.contains(option.replaceFirst("(?s) .*", "")))
            .collect(Collectors.joining(" ", options.command + " ", ""))
            .strip());
    attributes.put(
        "inputs", files.paths().stream().map(Path::toString).collect(Collectors.joining("\n")));
    attributes.put("forcing", String.join("\n", steps.schedule().set().description()));
    Map<String, String> keys = new LinkedHashMap<>(settings.inForce());
    keys.put(RunKeys.STEP.toString(), Numbers.brief(steps.model().longestStep()));
    Schemes.settled(steps.scheme()).forEach(keys::replace);
    if (FluxPlan.needsWeather(fluxes.computed())) {
      keys.put(BulkKeys.WIND_HEIGHT.toString(), Numbers.brief(fluxes.windHeight()));
      keys.put(BulkKeys.AIR_HEIGHT.toString(), Numbers.brief(fluxes.airHeight()));
    }
    attributes.replaceAll((name, text) -> LocalFiles.withoutSecrets(text));
    keys.forEach((key, value) -> attributes.put(key.replace('.', '_'), value));
    return attributes;
  }

  /** A current follows the stress, whose components may lie along a turned grid. */
  private static Field alongAxes(Field field) {
    String axis =
        field.quantity() == Quantity.CURRENT_EAST
            ? "x"
            : field.quantity() == Quantity.CURRENT_NORTH ? "y" : "";
    return axis.isEmpty()
        ? field
        : field.describedAs(
            "current along the grid's " + axis + " axis", "sea_water_" + axis + "_velocity");
  }
}
