package seaskin.run;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import seaskin.BadInputException;
import seaskin.config.BulkKeys;
import seaskin.config.FluxSettings;
import seaskin.config.RunKeys;
import seaskin.config.Schemes;
import seaskin.config.Settings;
import seaskin.flux.FluxPlan;
import seaskin.forcing.DepthFiles;
import seaskin.forcing.ForcingSet;
import seaskin.forcing.Period;
import seaskin.forcing.Schedule;
import seaskin.forcing.Span;
import seaskin.grid.Grid;
import seaskin.grid.Window;
import seaskin.output.OutputHeader;
import seaskin.output.RestartHeader;
import seaskin.output.RestartReader;
import seaskin.scheme.Scheme;
import seaskin.text.Numbers;
import seaskin.time.CfCalendar;

/** Everything about a run that is settled, and checked, before its first step. */
final class Plan {
  final Options options;

  final InputFiles files;
  final Scheme scheme;
  final FluxPlan fluxes;
  final Schedule schedule;
  final List<Product> products;
  final @Nullable RestartReader restartIn;
  final @Nullable Path restartInPath;
  final @Nullable Path restartOut;
  final OutputHeader header;

  /** The rows of the grid that this run takes. */
  final Window rows;

  private final Map<String, String> inForce;
  private @Nullable String fingerprint;

  private final int[] recordsBefore;
  private final Map<String, String> pieceAttributes;
  final Warnings warnings;

  /** Whether the first span takes up a state, whatever the schedule says. */
  final boolean warmStart;

  private final double longestStep;

  Plan(Options options, InputFiles files) {
    this.options = options;
    this.files = files;
    warnings = new Warnings(options.listener);

    Settings settings = Settings.read(options.namelists, options.assignments);
    DepthFiles below = files.below(settings, warnings);
    scheme = Schemes.create(settings, below, warnings);
    longestStep = Schemes.longestStep(settings);
    products = Products.select(options.variables, options.depths, scheme);
    ForcingSet forcing = new ForcingSet(files.request(settings, scheme, below, warnings), warnings);
    fluxes = FluxSettings.recipe(settings, forcing::gives, forcing::height, warnings);
    if (forcing.takesStressFromWind() && settings.isGiven(BulkKeys.WIND_HEIGHT)) {
      settings.get(BulkKeys.WIND_HEIGHT); // It has had its effect through the request.
    }
    Products.requireKnown(
        options.variables, input -> forcing.gives(input) || fluxes.computed().contains(input));
    restartInPath = RestartPaths.in(options, settings);
    restartIn =
        restartInPath == null
            ? null
            : new RestartReader(files.openOne(restartInPath), scheme, forcing.domain());
    Period period =
        period(
            options,
            forcing.calendar(),
            restartIn == null ? null : restartIn.timing(forcing.calendar()));
    warmStart = restartIn != null && period.restart() == null;
    schedule = new Schedule(forcing, period, warnings);
    long steps = 0;
    for (Span span : schedule.spans()) {
      steps += steps(span);
    }
    restartOut = RestartPaths.out(options, settings, steps, warnings);
    rows =
        options.piece == null
            ? forcing.domain().grid().whole()
            : options.piece.of(forcing.domain().grid());
    recordsBefore = new int[schedule.spans().size() + 1];
    for (int span = 1; span < recordsBefore.length; span++) {
      recordsBefore[span] =
          recordsBefore[span - 1] + (schedule.spans().get(span - 1).written() ? 1 : 0);
    }
    pieceAttributes =
        options.piece == null
            ? Map.of()
            : options.piece.attributes(Fingerprint.of(this, settings.inForce(), false));
    inForce = settings.inForce();
    header =
        new OutputHeader(
            options.piece == null ? forcing.domain().grid() : forcing.domain().grid().part(rows),
            forcing.calendar(),
            schedule.outputTimes(),
            schedule.spinUp(warmStart),
            schedule.preliminary(),
            products.stream().map(Product::field).toList(),
            provenance(forcing, settings));
    if (!header.preliminary().isEmpty()) {
      warnings.accept(
          "the forcing is preliminary (ERA5T, expver 5) for "
              + header.preliminaryPeriod()
              + "; the variable preliminary marks those records");
    }
    settings.warnings().forEach(warnings);
  }

  private static Period period(
      Options options, CfCalendar calendar, Period.@Nullable Restart restart) {
    long start = time("--start", options.start, calendar, Long.MIN_VALUE);
    long end = time("--end", options.end, calendar, Long.MAX_VALUE);
    if (restart != null && options.start != null && start != restart.time()) {
      throw new BadInputException(
          "--start "
              + options.start
              + ": "
              + restart.file().name()
              + " is for "
              + calendar.format(restart.time())
              + ", and the run takes up there; leave --start out");
    }
    return new Period(start, end, restart);
  }

  private static long time(
      String option, @Nullable String text, CfCalendar calendar, long fallback) {
    try {
      return text == null ? fallback : calendar.parse(text);
    } catch (BadInputException mistake) {
      throw new BadInputException(option + ": " + mistake.getMessage(), mistake);
    }
  }

  private Map<String, String> provenance(ForcingSet forcing, Settings settings) {
    Map<String, String> attributes = new LinkedHashMap<>();
    attributes.put("history", options.command);
    attributes.put(
        "inputs", files.paths().stream().map(Path::toString).collect(Collectors.joining("\n")));
    attributes.put("forcing", String.join("\n", forcing.description()));
    settings.inForce().forEach((key, value) -> attributes.put(key.replace('.', '_'), value));
    attributes.put(RunKeys.STEP.toString().replace('.', '_'), Numbers.brief(longestStep));
    if (FluxPlan.needsWeather(fluxes.computed())) {
      attributes.put(
          BulkKeys.WIND_HEIGHT.toString().replace('.', '_'), Numbers.brief(fluxes.windHeight()));
      attributes.put(
          BulkKeys.AIR_HEIGHT.toString().replace('.', '_'), Numbers.brief(fluxes.airHeight()));
    }
    attributes.putAll(pieceAttributes);
    return attributes;
  }

  /** The fewest equal steps that cross a span without exceeding the longest step. */
  int steps(Span span) {

    return (int) Math.ceil((span.to() - span.from()) / (1000 * longestStep) - 1e-9);
  }

  /** The whole grid, of which a tile's output has a part. */
  Grid grid() {
    return schedule.set().domain().grid();
  }

  /** The number of output records that the spans before one write. */
  int recordsBefore(int span) {
    return recordsBefore[span];
  }

  /** Differs between two runs unless one can take up the other's checkpoint. */
  String fingerprint() {
    // Made once, since it looks at every input file.
    if (fingerprint == null) {
      fingerprint = Fingerprint.of(this, inForce, true) + " " + rows.firstRow() + "+" + rows.rows();
    }
    return fingerprint;
  }

  /** The model time from the start to the end of the spans before one, in milliseconds. */
  long elapsed(int span) {
    return span == 0 ? 0 : schedule.spans().get(span - 1).to() - schedule.start();
  }

  /** Whether a checkpoint falls due in the spans from one to before another. */
  boolean passesCheckpoint(int from, int to) {
    long every = options.checkpointEvery;
    return every > 0 && elapsed(to) / every > elapsed(from) / every;
  }

  RestartHeader restartHeader() {
    return new RestartHeader(
        scheme,
        grid(),
        rows,
        header.calendar(),
        schedule.end(),
        schedule.lastFreshStart(warmStart),
        schedule.carried(),
        pieceAttributes);
  }
}
