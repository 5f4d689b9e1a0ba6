package seaskin.cli;

import com.beust.jcommander.Parameter;
import com.beust.jcommander.ParametersDelegate;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import seaskin.BadInputException;
import seaskin.format.file.ExitGuard;
import seaskin.run.Job;

/** {@code seaskin run}. */
class RunCommand extends Command {
  @Parameter(
      names = {"-o", "--output"},
      required = true,
      description =
          "FILE: the NetCDF file to write; %Y, %m, %d, %H, %M and %S in the name split it by time")
  String output = "";

  @ParametersDelegate final InputOptions input = new InputOptions();

  @Parameter(
      names = "--restart-in",
      description = "FILE: start from this restart file, written by seaskin or NEMO")
  @Nullable String restartIn;

  @Parameter(
      names = "--restart-out",
      description = "FILE: write a restart file at the end of the run")
  @Nullable String restartOut;

  @Parameter(
      names = "--variables",
      description = "NAMES: the variables to write; the default is sst_wl,sst_cs,sst_skin,sst_fnd")
  List<String> variables = new ArrayList<>();

  @Parameter(names = "--depths", description = "METRES: add sst_depth at these depths, as in 0.2,1")
  @Nullable String depths;

  @Parameter(names = "--compress", description = "Write compressed NetCDF-4")
  boolean compress;

  @Parameter(
      names = "--daily",
      description =
          "STATISTICS: one record for each local solar day, with some of mean,min,max,range,peak")
  @Nullable String daily;

  @Parameter(
      names = "--local-time",
      description = "TIMES: one record for each local solar day, at times such as 01:30,13:30")
  @Nullable String localTime;

  @Parameter(
      names = "--precision",
      description =
          "KELVIN: round temperatures to within half of this, so that they compress better")
  @Nullable String precision;

  @Parameter(
      names = "--format",
      description = "NAME: netcdf, or ghrsst for a GDS 2.1 L4 file of each record")
  String format = "netcdf";

  @Parameter(
      names = "--metadata",
      splitter = InputOptions.Whole.class,
      description = "NAME=VALUE: a global attribute of the output; repeatable")
  List<String> metadata = new ArrayList<>();

  @Parameter(
      names = "--report",
      description =
          "FILE: write an HTML page with maps of the inputs, the missing values and the daily cycle")
  @Nullable String report;

  @Parameter(
      names = "--threads",
      description = "N: the number of threads; the default is one for each core")
  @Nullable Integer threads;

  @Parameter(names = "--overwrite", description = "Replace existing outputs")
  boolean overwrite;

  @Parameter(
      names = "--checkpoint-every",
      description = "LENGTH: save progress after this much model time, as in 24h or 30d")
  @Nullable String checkpointEvery;

  @Parameter(
      names = "--resume",
      description = "Continue from the checkpoint of a stopped or killed run")
  boolean resume;

  @Parameter(
      names = "--memory",
      description =
          "SIZE: memory for the model's state, as in 2G; a larger grid runs in bands. The default is 640M")
  @Nullable String memory;

  @Parameter(names = "--tile", description = "K/N: run only tile K of N, for seaskin merge to join")
  @Nullable String tile;

  RunCommand() {
    super(
        "run",
        "-o OUT.nc [options] INPUT...",
        "Turn surface forcing and a foundation SST into skin SST",
        List.of(
            "run -o skin.nc era5_*.nc",
            "run -o skin_%Y%m.nc --checkpoint-every 30d --resume era5_*.nc",
            "run -o skin.nc --sst 29degC --depths 0.2,1 fluxes.nc",
            "run -o feb.nc --restart-in jan_restart.nc --restart-out feb_restart.nc era5_feb.nc"));
  }

  /** The job that the options describe. */
  Job job(String commandLine) {
    Job job =
        input
            .job()
            .command(commandLine)
            .format(format)
            .variables(variables.stream().map(String::trim).toArray(String[]::new));
    metadata.forEach(job::metadata);
    InputOptions.ifGiven(restartIn, name -> job.restartIn(Path.of(name)));
    InputOptions.ifGiven(restartOut, name -> job.restartOut(Path.of(name)));
    InputOptions.ifGiven(report, name -> job.report(Path.of(name)));
    InputOptions.ifGiven(depths, text -> job.depths(InputOptions.numbers("--depths", text)));
    InputOptions.ifGiven(daily, text -> job.daily(text.strip().split(" *, *", -1)));
    InputOptions.ifGiven(localTime, text -> job.localTime(text.split(",", -1)));
    InputOptions.ifGiven(
        precision,
        text ->
            job.precision(
                InputOptions.numbers("--precision", text, 1, "one number of kelvin, as in 0.01")[
                    0]));
    if (threads != null) {
      job.threads(threads);
    }
    InputOptions.ifGiven(memory, text -> job.memory(bytes(text)));
    if (tile != null) {
      Matcher match = Pattern.compile("(\\d{1,9})/(\\d{1,9})").matcher(tile);
      if (!match.matches()) {
        throw new BadInputException("--tile " + tile + ": give k/n, as in 3/8");
      }
      job.tile(Integer.parseInt(match.group(1)), Integer.parseInt(match.group(2)));
    }
    if (overwrite) {
      job.overwrite();
    }
    InputOptions.ifGiven(
        checkpointEvery,
        text -> job.checkpointEvery(InputOptions.length("--checkpoint-every", text)));
    if (resume) {
      job.resume();
    }
    if (compress) {
      job.compress();
    }
    return job;
  }

  @Override
  void execute(Console console, String commandLine) {
    Job job = job(commandLine);
    ExitGuard.run(() -> console.say(run(job, console)), job::stop);
  }

  private String run(Job job, Console console) {
    try (Progress progress = new Progress(console, System::nanoTime)) {
      return FileListing.before(job.listener(progress).run(Path.of(output)));
    } catch (CancellationException stopped) {
      // Only a signal stops it here, and the exit status is then the signal's.
      return "seaskin: " + stopped.getMessage();
    }
  }

  private static long bytes(String text) {
    Matcher match = Pattern.compile("(?i)(\\d{1,6}(?:\\.\\d+)?) ?([kmg])(?:i?b)?").matcher(text);
    if (!match.matches()) {
      throw new BadInputException(
          "--memory " + text + ": give a size with its unit, as in 500M or 2G");
    }
    return (long)
        Math.scalb(
            Double.parseDouble(match.group(1)),
            10 * (1 + "kmg".indexOf(match.group(2).toLowerCase(Locale.ROOT))));
  }
}
