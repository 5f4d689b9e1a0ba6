package seaskin.cli;

import com.beust.jcommander.Parameter;
import java.nio.file.Path;
import java.util.List;
import seaskin.BadInputException;
import seaskin.run.Job;
import seaskin.spark.ClusterRun;
import seaskin.spark.JobFactory;
import seaskin.text.ShellWords;

/** What {@code spark-submit} starts: {@code seaskin run} with {@code --tiles}. */
public final class SparkCommand extends RunCommand {
  private static final String CALL = "spark-submit seaskin-spark.jar";

  /** An executor parses the same words as the driver. */
  private record Words(List<String> words) implements JobFactory {
    @Override
    public Job job(int threads, long memory) {
      SparkCommand command = new SparkCommand(words);
      Main.parse(command, words);
      command.compress = false;
      Job job = command.job(ShellWords.join(CALL, words));
      if (command.threads == null) {
        job.threads(threads);
      }
      return command.memory == null ? job.memory(memory) : job;
    }
  }

  @Parameter(
      names = "--tiles",
      required = true,
      description = "N: the number of bands of rows, each of which is one Spark task")
  int tiles;

  private final List<String> words;

  private SparkCommand(List<String> words) {
    this.words = words;
    synopsis = "--tiles N " + synopsis;
    examples = List.of("run --tiles 64 -o skin_%Y%m.nc --compress 'era5_*.nc'");
  }

  public static void main(String[] arguments) {
    List<String> words = List.of(arguments);
    Console console = new Console(System.out, System.err, false);
    int status = Main.status(() -> new SparkCommand(words).submit(console), words, console);
    // A cluster manager may take any call of exit for a failure.
    if (status != 0) {
      System.exit(status);
    }
  }

  private void submit(Console console) {
    if (words.contains("--help") || words.contains("-h")) {
      console.out().print(Help.of(this).replace("seaskin run", CALL));
      return;
    }
    for (String option : List.of("--tile", "--checkpoint-every", "--resume")) {
      if (words.stream().anyMatch(word -> word.equals(option) || word.startsWith(option + "="))) {
        throw new BadInputException(
            option
                + " does not apply on Spark, which runs all --tiles and repeats any that fails; leave it out");
      }
    }
    Main.parse(this, words);
    if (report != null) {
      throw new BadInputException(
          "--report does not apply on Spark; leave it out, or use seaskin run on a shorter period");
    }
    if (format.equals("ghrsst")) {
      throw new BadInputException(
          "--format ghrsst does not apply on Spark, whose tiles cannot be merged into such files; use seaskin run");
    }
    execute(console, ShellWords.join(CALL, words));
  }

  @Override
  void execute(Console console, String commandLine) {
    try (Progress progress = new Progress(console, System::nanoTime)) {
      console.say(
          new ClusterRun(new Words(words), tiles, Path.of(output), overwrite, compress)
              .run(job(commandLine), progress));
    }
  }
}
