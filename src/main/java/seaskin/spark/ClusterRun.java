package seaskin.spark;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Throwables;
import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ExecutionException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;
import seaskin.BadInputException;
import seaskin.output.TileMerger;
import seaskin.run.Job;
import seaskin.run.Listener;
import seaskin.text.Numbers;

/**
 * The driver's part: checks the job, has each tile run as a task, and merges their files.
 *
 * @param recipe makes the job on an executor, without compression
 */
public record ClusterRun(
    JobFactory recipe, int tiles, Path output, boolean overwrite, boolean compress) {
  /** Takes the job as the user gave it, and returns the closing summary. */
  public String run(Job job, Listener listener) {
    Set<String> warned = new HashSet<>();
    Listener once =
        new Listener() {
          @Override
          public void warning(String message) {
            if (warned.add(message)) {
              listener.warning(message);
            }
          }
        };
    Job.Outline outline = job.listener(once).check(output);
    if (tiles < 1 || tiles > outline.rows()) {
      throw new BadInputException(
          "--tiles "
              + tiles
              + ": give a number from 1 to "
              + outline.rows()
              + ", the rows of the grid");
    }
    Path scratch = scratch();
    List<TileResult> results;
    try {
      results = compute(task(outline, scratch));
    } catch (RuntimeException failure) {
      remove(scratch, once);
      throw failure;
    }
    // A band of land is no cause for a warning, unless all are.
    boolean sea = results.stream().anyMatch(result -> result.seaPoints() > 0);
    results.stream()
        .filter(result -> !sea || result.seaPoints() > 0)
        .forEach(result -> result.warnings().forEach(once::warning));
    String written;
    try {
      written = merge(results, outline.restartOut());
    } catch (RuntimeException failure) {
      once.warning("the finished tiles are kept in " + scratch + ", for seaskin merge to join");
      throw failure;
    }
    remove(scratch, once);
    return summary(results, written);
  }

  /** A new folder beside the output, where the executors can write too. */
  private Path scratch() {
    Path parent = requireNonNull(output.toAbsolutePath().getParent());
    while (!fields(parent).isEmpty()) {
      parent = requireNonNull(parent.getParent());
    }
    Path scratch = parent.resolve(".seaskin-tiles-" + UUID.randomUUID());
    try {
      return Files.createDirectory(scratch);
    } catch (IOException failure) {
      throw new UncheckedIOException("cannot make the folder " + scratch + ": " + failure, failure);
    }
  }

  /** The parts of a date that a name holds. */
  private static String fields(Path name) {
    return Stream.of("%Y", "%m", "%d")
        .filter(name.toString()::contains)
        .collect(Collectors.joining());
  }

  private TileTask task(Job.Outline outline, Path scratch) {
    Path restartIn = outline.restartIn();
    return new TileTask(
        recipe,
        tiles,
        Path.of("").toAbsolutePath().toString(),
        scratch.toString(),
        "output" + fields(output) + ".nc",
        restartIn == null ? null : restartIn.toString(),
        outline.restartOut() != null);
  }

  private List<TileResult> compute(TileTask task) {
    List<Integer> numbers = IntStream.rangeClosed(1, tiles).boxed().toList();
    try (JavaSparkContext spark =
        new JavaSparkContext(new SparkConf().setIfMissing("spark.app.name", "seaskin"))) {
      return spark.parallelize(numbers, tiles).map(task).collectAsync().get();
    } catch (ExecutionException failure) {
      Throwables.getCausalChain(failure)
          .forEach(cause -> Throwables.throwIfInstanceOf(cause, BadInputException.class));
      throw new IllegalStateException(
          "a tile failed on every attempt: "
              + Throwables.getRootCause(failure)
              + ". Check that every executor has the memory, and sees the inputs and "
              + task.scratch(),
          failure);
    } catch (InterruptedException interruption) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("the run was interrupted", interruption);
    }
  }

  private String merge(List<TileResult> results, @Nullable Path restart) {
    List<Path> outputs =
        TileMerger.merge(files(results, "output*.nc"), output, overwrite, compress);
    String written =
        "Wrote "
            + outputs.get(0)
            + (outputs.size() > 1 ? " and " + Numbers.count(outputs.size() - 1, "more file") : "");
    if (restart == null) {
      return written;
    }
    TileMerger.merge(files(results, TileTask.RESTART), restart, overwrite, false);
    return "Wrote " + restart + ": the state at the end\n" + written;
  }

  private static List<Path> files(List<TileResult> results, String glob) {
    List<Path> files = new ArrayList<>();
    for (TileResult result : results) {
      try (var found = Files.newDirectoryStream(Path.of(result.folder()), glob)) {
        found.forEach(files::add);
      } catch (IOException failure) {
        throw new UncheckedIOException("cannot list " + result.folder() + ": " + failure, failure);
      }
    }
    return files;
  }

  private String summary(List<TileResult> results, String written) {
    Map<String, TileResult.Extent> extents = new LinkedHashMap<>();
    for (TileResult result : results) {
      result
          .extents()
          .forEach(extent -> extents.merge(extent.name(), extent, TileResult.Extent::with));
    }
    return "Ran "
        + Numbers.count(results.stream().mapToLong(TileResult::seaPoints).sum(), "sea point")
        + " in "
        + Numbers.count(tiles, "tile")
        + "\n"
        + written
        + ": "
        + Numbers.count(results.get(0).records(), "record")
        + extents.values().stream().map(extent -> "\n  " + extent).collect(Collectors.joining());
  }

  private static void remove(Path scratch, Listener listener) {
    try {
      MoreFiles.deleteRecursively(scratch, RecursiveDeleteOption.ALLOW_INSECURE);
    } catch (IOException failure) {
      listener.warning("cannot remove " + scratch + "; it is no longer needed");
    }
  }
}
