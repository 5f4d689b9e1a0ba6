package seaskin.engine.plan;

import com.google.common.hash.HashCode;
import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import seaskin.engine.step.StepPlan;
import seaskin.forcing.Schedule;
import seaskin.output.Version;
import seaskin.text.LocalFiles;

/**
 * Tells whether two runs have the same inputs and settings, and so the same results.
 *
 * @param settings those in force
 * @param sampled what the stores on servers are known by
 */
record RunFingerprint(
    InputFiles files,
    StepPlan plan,
    Map<String, String> settings,
    boolean writesRestart,
    Map<Path, String> sampled) {
  private static final int BLOCKS = 16;
  private static final int BLOCK_BYTES = 4096;

  /** Notes the chunks that planning has read, before the run reads others. */
  RunFingerprint(
      InputFiles files, StepPlan plan, Map<String, String> settings, boolean writesRestart) {
    this(files, plan, settings, writesRestart, files.served(true));
  }

  /**
   * Files count by name, size and samples, since reading them whole would take as long as the run.
   *
   * @param dated whether the times at which the files last changed count too
   */
  String hash(boolean dated) {
    RunOptions options = files.options;
    Schedule schedule = plan.schedule();
    Map<Path, String> served = dated ? sampled : files.served(false);
    List<Object> facts =
        List.of(
            Version.number(),
            settings,
            options.mappings,
            options.overrides.options(),
            options.sstDepth + " " + options.sstHold,
            options.depths,
            new TreeMap<>(options.metadata.attributes()),
            options.region + " " + options.at + options.dateOrder,
            // One file may serve as several of these, and as forcing.
            Stream.of(options.grid, options.mask, options.bathymetry)
                .map(path -> path == null ? "" : LocalFiles.lastName(path))
                .toList(),
            options.profiles.stream().map(LocalFiles::lastName).sorted().toList(),
            options.outputEvery + " " + plan.form(),
            plan.variables().stream().map(variable -> variable.field().name()).toList(),
            options.sst.stream().map(LocalFiles::lastName).sorted().toList(),
            List.of(
                schedule.start(),
                schedule.end(),
                schedule.spans().size(),
                schedule.isWarmStart(),
                writesRestart),
            files.data().stream()
                .map(
                    path ->
                        served.containsKey(path)
                            ? served.get(path)
                            : path.getFileName() + " " + contents(path.toFile(), dated, true))
                .sorted()
                .distinct()
                .toList());
    return Hashing.sha256()
        .hashString(facts.toString(), StandardCharsets.UTF_8)
        .toString()
        .substring(0, 32);
  }

  /**
   * Hashes a file or a folder. In a folder every file counts, and the contents of some are sampled.
   */
  private static HashCode contents(File file, boolean dated, boolean sampled) {
    Hasher hash = Hashing.sha256().newHasher();
    File[] entries = file.listFiles();
    if (entries != null) {
      Arrays.sort(entries);
      for (int i = 0; i < entries.length; i++) {
        boolean chosen = sampled && i % (1 + entries.length / (4 * BLOCKS)) == 0;
        hash.putUnencodedChars(entries[i].getName())
            .putBytes(contents(entries[i], dated, chosen).asBytes());
      }
      return hash.hash();
    }
    long size = file.length();
    if (sampled && file.isFile()) {
      try (RandomAccessFile in = new RandomAccessFile(file, "r")) {
        byte[] block = new byte[BLOCK_BYTES];
        for (long at = 0; at < size; at += Math.max(BLOCK_BYTES, size / BLOCKS)) {
          in.seek(at);
          hash.putBytes(block, 0, Math.max(0, in.read(block)));
        }
      } catch (IOException unreadable) {
        // The run says so if it needs this file.
      }
    }
    return hash.putLong(size).putLong(dated ? file.lastModified() : 0).hash();
  }
}
