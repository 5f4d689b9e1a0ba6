package seaskin.spark;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.spark.SparkEnv;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.function.Function;
import org.jspecify.annotations.Nullable;
import seaskin.run.Job;
import seaskin.run.Listener;

/**
 * Runs one tile on an executor. Each attempt writes to a folder of its own, and the driver reads
 * only that of the attempt which Spark accepted, so a retried or speculated task does no harm.
 *
 * @param home the driver's working folder
 * @param output the name of the output within an attempt's folder
 */
record TileTask(
    JobFactory recipe,
    int count,
    String home,
    String scratch,
    String output,
    @Nullable String restartIn,
    boolean restartOut)
    implements Function<Integer, TileResult> {
  static final String RESTART = "restart.nc";

  private static final long MOST_STATE_BYTES = 640L << 20;

  @Override
  public TileResult call(Integer number) throws IOException {
    TaskContext task = TaskContext.get();
    int threads = (int) Math.ceil(SparkEnv.get().conf().getDouble("spark.task.cpus", 1));
    Path folder = shared(Path.of(scratch, "tile" + number + "-attempt" + task.taskAttemptId()));
    Job job = recipe.job(threads, memory(threads)).relativeTo(Path.of(home)).tile(number, count);
    if (restartIn != null) {
      job.restartIn(Path.of(home).resolve(restartIn));
    }
    if (restartOut) {
      job.restartOut(folder.resolve(RESTART));
    }
    job.listener(
        new Listener() {
          @Override
          public void progress(double fraction) {
            task.killTaskIfInterrupted();
          }
        });
    return TileResult.of(folder, job.run(folder.resolve(output)));
  }

  /** An executor's tasks share its heap. */
  private static long memory(int threads) {
    Runtime runtime = Runtime.getRuntime();
    int cores = SparkEnv.get().conf().getInt("spark.executor.cores", runtime.availableProcessors());
    return Math.min(MOST_STATE_BYTES, runtime.maxMemory() / 3 / Math.max(1, cores / threads));
  }

  /**
   * Makes a folder that the driver and the executors can all write to, whichever users they are.
   */
  static Path shared(Path folder) throws IOException {
    File made = Files.createDirectory(folder).toFile();
    made.setReadable(true, false);
    made.setWritable(true, false);
    made.setExecutable(true, false);
    return folder;
  }
}
