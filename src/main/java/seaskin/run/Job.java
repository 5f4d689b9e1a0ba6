package seaskin.run;

import com.google.common.primitives.Doubles;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.function.BiFunction;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import seaskin.BadInputException;
import seaskin.engine.Execution;
import seaskin.engine.JobThread;
import seaskin.engine.RunReport;
import seaskin.engine.StopSignal;
import seaskin.engine.plan.InputFiles;
import seaskin.engine.plan.Inspector;
import seaskin.engine.plan.RunOptions;
import seaskin.engine.plan.RunPlan;
import seaskin.forcing.SstDepth;
import seaskin.grid.Grid;
import seaskin.grid.Region;
import seaskin.output.OutputForm;
import seaskin.output.TileNumber;
import seaskin.text.FilePattern;
import seaskin.text.LocalFiles;
import seaskin.text.Numbers;
import seaskin.time.LocalSolarTime;

/**
 * A run on files. Each method does what the option of {@code seaskin run} of the same name does.
 *
 * <pre>{@code
 * Summary summary = new Job().input(Path.of("era5.nc")).depths(1).run(Path.of("skin.nc"));
 * }</pre>
 *
 * <p>A mistake in the call or its input is a {@link seaskin.BadInputException}; a failure to write
 * is a {@link java.io.UncheckedIOException}. Neither leaves an unfinished file under its final
 * name.
 */
public final class Job {
  private static final int LONGEST_HOLD_DAYS = 36_500;
  private static final int MOST_THREADS = 4096;
  private static final int DEEPEST_SST = 100;

  private final RunOptions options = new RunOptions();
  private final StopSignal stop = new StopSignal();
  private Listener listener = new Listener() {};

  /** Starts a job with every default. */
  public Job() {}

  /**
   * Adds forcing files. A name that does not exist may be a pattern with {@code *} and {@code ?}.
   */
  @CanIgnoreReturnValue
  public Job input(Path... files) {
    Stream.of(files).map(FilePattern::of).forEach(options.forcing::add);
    return this;
  }

  /** Adds forcing files by name, which unlike a path may hold a pattern on Windows too. */
  @CanIgnoreReturnValue
  public Job input(String pattern) {
    options.forcing.add(FilePattern.of(pattern));
    return this;
  }

  /** Chooses the scheme by its name. */
  @CanIgnoreReturnValue
  public Job scheme(String name) {
    return set("namskin.cn_scheme=" + name);
  }

  /** Adds a namelist, which overrides those added before it. */
  @CanIgnoreReturnValue
  public Job namelist(Path file) {
    options.namelists.add(file);
    return this;
  }

  /** Sets one key as {@code group.key=value}, overriding the namelists. */
  @CanIgnoreReturnValue
  public Job set(String assignment) {
    options.assignments.add(assignment);
    return this;
  }

  /** Gives the foundation SST as a file, a pattern of files, or a constant such as "29degC". */
  @CanIgnoreReturnValue
  public Job sst(String source) {
    options.sst.add(source);
    return this;
  }

  /**
   * Takes any SST as the foundation, whatever depth it declares, as {@code --sst-depth none} does.
   */
  @CanIgnoreReturnValue
  public Job sstAsFoundation() {
    options.sstDepth = SstDepth.NONE;
    return this;
  }

  /**
   * Says that the SST is the temperature at this depth, diurnal warming included. An SST of daily
   * or longer means is taken as the mean at that depth.
   */
  @CanIgnoreReturnValue
  public Job sstDepth(double metres) {
    if (!(metres >= 0 && metres <= DEEPEST_SST)) {
      throw new BadInputException(
          "--sst-depth "
              + Numbers.brief(metres)
              + ": give the sensor's depth in metres, from 0 to "
              + DEEPEST_SST);
    }
    options.sstDepth = metres;
    return this;
  }

  /** Sets how long the SST is held beyond its first and last records. The default is one day. */
  @CanIgnoreReturnValue
  public Job sstHold(Duration length) {
    if (length.isNegative() || length.toDays() > LONGEST_HOLD_DAYS) {
      throw new BadInputException(
          "--sst-hold: give from 0 to " + LONGEST_HOLD_DAYS + " days, as in 3d");
    }
    options.sstHold = length.toMillis();
    return this;
  }

  /** Names the variable for a quantity, as {@code quantity=[-]variable[:units]}. */
  @CanIgnoreReturnValue
  public Job map(String mapping) {
    options.mappings.add(mapping);
    return this;
  }

  /** Reads every input as if it had an attribute, given as {@code variable:name=value}. */
  @CanIgnoreReturnValue
  public Job attribute(String assignment) {
    options.overrides = options.overrides.withAttribute(assignment);
    return this;
  }

  /**
   * Takes one index of a dimension, as {@code dimension=index}; a negative one counts from the end.
   */
  @CanIgnoreReturnValue
  public Job select(String choice) {
    options.overrides = options.overrides.withIndex(choice);
    return this;
  }

  /** Trusts the metadata, and makes no guess from the values. Physical bounds are still checked. */
  @CanIgnoreReturnValue
  public Job asStated() {
    options.overrides = options.overrides.withoutGuesses();
    return this;
  }

  /** Adds a file, or a pattern of files, of temperature and salinity for the column. */
  @CanIgnoreReturnValue
  public Job profiles(Path file) {
    options.profiles.add(FilePattern.of(file));
    return this;
  }

  /** Adds temperature and salinity profiles by name, as in {@link #input(String)}. */
  @CanIgnoreReturnValue
  public Job profiles(String pattern) {
    options.profiles.add(FilePattern.of(pattern));
    return this;
  }

  /** Gives the column the depth of the sea floor at each point. */
  @CanIgnoreReturnValue
  public Job bathymetry(Path file) {
    options.bathymetry = file;
    return this;
  }

  /** Starts from the state in a restart file written by seaskin or NEMO. */
  @CanIgnoreReturnValue
  public Job restartIn(Path file) {
    options.restartIn = file;
    return this;
  }

  /** Writes the state at the end of the run. */
  @CanIgnoreReturnValue
  public Job restartOut(Path file) {
    options.restartOut = file;
    return this;
  }

  /** Starts at an ISO 8601 time in the data's calendar. */
  @CanIgnoreReturnValue
  public Job start(String time) {
    options.start = time;
    return this;
  }

  /** Sets the last output time, as ISO 8601 in the data's calendar. */
  @CanIgnoreReturnValue
  public Job end(String time) {
    options.end = time;
    return this;
  }

  /** Takes land from NEMO's mesh_mask or domain_cfg, a land fraction, or the gaps in an SST. */
  @CanIgnoreReturnValue
  public Job mask(Path file) {
    options.mask = file;
    return this;
  }

  /**
   * Runs at the positions given in a file: a grid, a mesh, or a table with lat, lon and perhaps
   * name.
   */
  @CanIgnoreReturnValue
  public Job grid(Path file) {
    options.grid = file;
    return this;
  }

  /**
   * Runs only a box, in degrees. The box extends eastward from west to east, across any meridian.
   */
  @CanIgnoreReturnValue
  public Job region(double south, double north, double west, double east) {
    options.region = new Region(south, north, west, east);
    return this;
  }

  /** Gives a position, in degrees north and east, to a station whose files have none. */
  @CanIgnoreReturnValue
  public Job at(double latitude, double longitude) {
    options.at = Grid.station(latitude, longitude);
    return this;
  }

  /** Says whether a table's dates such as 01/02/2024 are "dmy" or "mdy". */
  @CanIgnoreReturnValue
  public Job dateOrder(String order) {
    if (!order.equals("dmy") && !order.equals("mdy")) {
      throw new BadInputException("--date-order " + order + ": give dmy or mdy");
    }
    options.dateOrder = order;
    return this;
  }

  /** Writes a record at each multiple of a length of time, counted from 1970-01-01T00:00. */
  @CanIgnoreReturnValue
  public Job outputEvery(Duration length) {
    if (length.toSeconds() < 1) {
      throw new BadInputException("--output-every: give a second or more");
    }
    options.outputEvery = length.toMillis();
    return this;
  }

  /**
   * Writes one record for each local solar day, with some of "mean", "min", "max", "range" and
   * "peak".
   */
  @CanIgnoreReturnValue
  public Job daily(String... names) {
    options.statistics = Stream.of(names).map(OutputForm.Statistic::named).distinct().toList();
    return this;
  }

  /** Writes one record for each local solar day, with the values at local times such as "13:30". */
  @CanIgnoreReturnValue
  public Job localTime(String... times) {
    options.localTimes =
        Stream.of(times)
            .map(time -> LocalSolarTime.parse("--local-time", time))
            .distinct()
            .sorted()
            .toList();
    return this;
  }

  /** Rounds temperatures to within half of this precision, in K, so that they compress better. */
  @CanIgnoreReturnValue
  public Job precision(double kelvin) {
    if (!(kelvin >= 1e-6 && kelvin <= 1)) {
      throw new BadInputException(
          "--precision " + Numbers.brief(kelvin) + ": give kelvin from 0.000001 to 1, as in 0.01");
    }
    options.precision = kelvin;
    return this;
  }

  /** Chooses the output variables. */
  @CanIgnoreReturnValue
  public Job variables(String... names) {
    options.variables = List.of(names);
    return this;
  }

  /** Adds the temperature at these depths in metres, as {@code sst_depth}. */
  @CanIgnoreReturnValue
  public Job depths(double... metres) {
    options.depths = List.copyOf(Doubles.asList(metres));
    return this;
  }

  /** Sets the number of threads, which does not affect the result. The default is all cores. */
  @CanIgnoreReturnValue
  public Job threads(int count) {
    if (count < 1 || count > MOST_THREADS) {
      throw new BadInputException(
          "--threads " + count + ": give a number from 1 to " + MOST_THREADS);
    }
    options.threads = count;
    return this;
  }

  /**
   * Sets the bytes of state and forcing to hold in memory at once, which does not affect the
   * result. A larger grid runs in bands of rows, one after another. The default is 640 MiB, and the
   * limit is 40 % of Java's heap.
   */
  @CanIgnoreReturnValue
  public Job memory(long bytes) {
    if (bytes < 1) {
      throw new BadInputException("--memory: give a positive size, as in 2G");
    }
    options.memory = bytes;
    return this;
  }

  /**
   * Runs only one of {@code count} bands of rows, numbered from 1, for {@code seaskin merge} to
   * join.
   */
  @CanIgnoreReturnValue
  public Job tile(int number, int count) {
    options.tile = new TileNumber(number, count);
    return this;
  }

  /** Writes one HTML page on the run, with maps of its inputs and its daily cycle. */
  @CanIgnoreReturnValue
  public Job report(Path file) {
    options.report = file;
    return this;
  }

  /** Writes the output as compressed NetCDF-4. */
  @CanIgnoreReturnValue
  public Job compress() {
    options.compress = true;
    return this;
  }

  /** Chooses "netcdf", or "ghrsst" for a GDS 2.1 L4 file of each record. */
  @CanIgnoreReturnValue
  public Job format(String name) {
    if (!name.equals("netcdf") && !name.equals("ghrsst")) {
      throw new BadInputException("--format " + name + ": give netcdf or ghrsst");
    }
    options.ghrsst = name.equals("ghrsst");
    return this;
  }

  /** Gives the output a global attribute, as {@code name=value}. */
  @CanIgnoreReturnValue
  public Job metadata(String assignment) {
    options.metadata = options.metadata.with(assignment);
    return this;
  }

  /**
   * Allows existing outputs to be replaced. Inputs and an ocean model's restarts are never
   * replaced.
   */
  @CanIgnoreReturnValue
  public Job overwrite() {
    options.overwrite = true;
    return this;
  }

  /** Writes a checkpoint beside the output each time that this much model time has passed. */
  @CanIgnoreReturnValue
  public Job checkpointEvery(Duration length) {
    if (length.toSeconds() < 1) {
      throw new BadInputException("--checkpoint-every: give a second or more");
    }
    options.checkpointEvery = length.toMillis();
    return this;
  }

  /**
   * Continues from the output's checkpoint, if there is one. The result is identical to that of an
   * uninterrupted run.
   */
  @CanIgnoreReturnValue
  public Job resume() {
    options.resume = true;
    return this;
  }

  /**
   * Makes {@link #run} write a checkpoint and throw a {@link
   * java.util.concurrent.CancellationException}. Any thread may call it. A stopped job cannot run
   * again; resume with a new one.
   *
   * @return whether the run has begun to write, and so has something to save
   */
  @CanIgnoreReturnValue
  public boolean stop() {
    return stop.request();
  }

  /** Sets the command that the output's {@code history} attribute records. */
  @CanIgnoreReturnValue
  public Job command(String text) {
    options.command = text;
    return this;
  }

  /** Sets the listener that receives warnings and progress. */
  @CanIgnoreReturnValue
  public Job listener(Listener listener) {
    this.listener = listener;
    return this;
  }

  /**
   * Runs the job and writes its output. %Y, %m, %d, %H, %M and %S in the name split it by time.
   *
   * <p>An interrupt of the calling thread acts as {@link #stop} does, and the thread keeps its
   * interrupt status. While the input is still being checked, it ends the run with no checkpoint.
   */
  @CanIgnoreReturnValue
  public Summary run(Path output) {
    return withInputs(stop, (files, caller) -> new Summary(execute(files, output, caller)));
  }

  private RunReport execute(InputFiles files, Path output, Executor caller) {
    files
        .fetched()
        .follow(
            bytes -> caller.execute(() -> listener.fetched(bytes)),
            message -> caller.execute(() -> listener.retrying(message)),
            stop::isRequested);
    DoubleConsumer progress =
        fraction -> {
          files.fetched().tell();
          caller.execute(() -> listener.progress(fraction));
        };
    return new Execution(plan(files, caller), output, stop, progress).run();
  }

  private RunPlan plan(InputFiles files, Executor caller) {
    return new RunPlan(
        files,
        message -> caller.execute(() -> listener.warning(LocalFiles.withoutSecrets(message))));
  }

  /** Does some work with the inputs open. Its executor runs callbacks on the calling thread. */
  private <T> T withInputs(StopSignal signal, BiFunction<InputFiles, Executor, T> work) {
    RunOptions snapshot = options.snapshot();
    return JobThread.call(
        signal,
        caller -> {
          try (InputFiles files = new InputFiles(snapshot)) {
            return work.apply(files, caller);
          }
        });
  }

  /** Resolves the relative names of the inputs given so far against a folder. */
  @CanIgnoreReturnValue
  public Job relativeTo(Path folder) {
    options.relativeTo(folder);
    return this;
  }

  /** The rows of a job's grid, and the restarts that its options or its namelists name. */
  public record Outline(int rows, @Nullable Path restartIn, @Nullable Path restartOut) {}

  /** Refuses what {@link #run} would refuse before its first step, and writes nothing. */
  public Outline check(Path output) {
    return withInputs(
        new StopSignal(),
        (files, caller) -> {
          RunPlan plan = plan(files, caller);
          Execution.check(plan, output);
          return new Outline(plan.steps.grid().rows(), plan.restartInPath, plan.outputs.restart());
        });
  }

  /** Tells, for people to read, what {@link #run} would read and what is missing. */
  public String inspect() {
    return withInputs(new StopSignal(), (files, caller) -> Inspector.report(files));
  }
}
