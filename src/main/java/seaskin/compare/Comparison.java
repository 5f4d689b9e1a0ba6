package seaskin.compare;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableMap;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import seaskin.BadInputException;
import seaskin.compare.match.Collocator;
import seaskin.compare.match.MatchCounts;
import seaskin.compare.match.MatchUp;
import seaskin.compare.match.MatchUpFile;
import seaskin.compare.match.PerFileNames;
import seaskin.compare.match.PerFileWriter;
import seaskin.compare.measurement.ComparisonRequest;
import seaskin.compare.measurement.FileWarnings;
import seaskin.compare.measurement.MeasurementFiles;
import seaskin.compare.measurement.MeasurementSource;
import seaskin.compare.statistics.Statistics;
import seaskin.compare.statistics.StatisticsJson;
import seaskin.forcing.SstAnalysis;
import seaskin.format.DatasetStore;
import seaskin.output.OutputLock;
import seaskin.output.ResultFile;
import seaskin.output.StagedFile;
import seaskin.text.LocalFiles;
import seaskin.text.Numbers;

/** One comparison of a result with measurements, from the files to the summary. */
public final class Comparison {
  private static final long CACHE_BYTES = 192L << 20;

  private final ComparisonRequest request;
  private final FileWarnings notes = new FileWarnings();
  private final MatchCounts tally = new MatchCounts();
  private final List<Path> files;
  private final List<Path> analyses;
  private final List<Path> inputs = new ArrayList<>();
  private final Set<Path> taken = new HashSet<>();
  private final List<OutputLock> locks = new ArrayList<>();

  /** The data sets that were read: the files, or the members of those that are archives. */
  private final List<String> sources = new ArrayList<>();

  /** The output of --per-file for each file of measurements. */
  private final Map<Path, StagedFile> perFile = new HashMap<>();

  private final Map<Path, StagedFile> outputs = new LinkedHashMap<>();

  /** Checks the names of the files, and reads and writes nothing yet. */
  public Comparison(ComparisonRequest request) {
    this.request = request;
    files = MeasurementFiles.files(request, notes);
    inputs.addAll(files);
    inputs.addAll(request.model().expand());
    analyses =
        request.sst().stream().flatMap(pattern -> pattern.expand().stream()).distinct().toList();
    inputs.addAll(analyses);
    Stream.of(request.matchUps(), request.json(), request.report())
        .filter(Objects::nonNull)
        .forEach(output -> stage(output, inputs));
  }

  @CanIgnoreReturnValue
  private StagedFile stage(Path output, List<Path> guarded) {
    StagedFile staged = new StagedFile(output, request.overwrite(), guarded);
    if (!taken.add(output.toAbsolutePath().normalize())
        || !taken.add(staged.partial().toAbsolutePath().normalize())) {
      throw new BadInputException(
          output + ": two outputs would share this file; give each its own name");
    }
    outputs.put(output, staged);
    return staged;
  }

  /**
   * Writes all of the outputs, or none.
   *
   * @param progress is told how many files are read, and of how many
   * @return the warnings, the counts and the statistics, in words
   */
  public String run(BiConsumer<Integer, Integer> progress) {
    Path folder = request.perFile();
    boolean made = folder != null && folder.toFile().mkdir();
    try {
      if (folder != null) {
        // A new folder holds no input, so thousands of names need not be compared.
        List<Path> stores = inputs.stream().filter(Files::isDirectory).toList();

        PerFileNames.of(files, folder, notes)
            .forEach((file, output) -> perFile.put(file, stage(output, made ? stores : inputs)));
      }
      locks.add(new OutputLock(outputs.values()));
      return write(progress);
    } finally {
      locks.forEach(OutputLock::close);
      if (folder != null && made) {
        // This removes only a folder that a failure has left empty.
        folder.toFile().delete();
      }
    }
  }

  private @Nullable PerFileWriter perFileWriter(ResultFile model) {
    return request.perFile() == null
        ? null
        : new PerFileWriter(
            model,
            request,
            notes,
            settings(),
            file -> requireNonNull(perFile.get(file)),
            output -> {
              StagedFile staged = stage(output, inputs);
              locks.add(new OutputLock(List.of(staged)));
              return staged;
            });
  }

  private String write(BiConsumer<Integer, Integer> progress) {
    perFile.values().forEach(StagedFile::discard);
    try (DatasetStore store = new DatasetStore(CACHE_BYTES);
        MatchUpFile matchUps = new MatchUpFile(staged(request.matchUps()))) {
      ResultFile model = new ResultFile(store, request.model());
      Statistics statistics = new Statistics(model.calendar());
      List<Consumer<MatchUp>> sinks = new ArrayList<>(List.of(matchUps::add, statistics::add));
      ReportPage page = request.report() == null ? null : new ReportPage(model);
      if (page != null) {
        sinks.add(page::add);
      }
      SstAnalysis analysis =
          analyses.isEmpty()
              ? null
              : new SstAnalysis(
                  analyses.stream().flatMap(path -> store.open(path).stream()).toList(),
                  model.calendar(),
                  text -> notes.add("--sst", text));
      PerFileWriter layouts = perFileWriter(model);
      Consumer<MeasurementSource> onSource =
          source ->
              sources.add(
                  source.isOneOfMany()
                      ? source.field().dataset().name()
                      : source.file().toString());
      if (layouts != null) {
        sinks.add(layouts::add);
        onSource = onSource.andThen(layouts::expect);
      }
      try (layouts;
          Collocator collocator =
              new Collocator(model, analysis, request, notes, tally, sinks, onSource)) {
        MeasurementFiles.read(
            files, request, notes, collocator, done -> progress.accept(done, files.size()));
        collocator.finish();
        if (layouts != null) {
          layouts.finish();
        }
      }
      if (!statistics.hasWind()) {
        notes.add(
            request.model().toString(),
            "no wind classes, as the measurements have no wind_speed; seaskin run --variables sst_wl,sst_cs,sst_skin,sst_fnd,taum gives them");
      }
      Map<String, String> provenance = settings();
      provenance.put("history", LocalFiles.withoutSecrets(request.command()));
      provenance.put("observation_files", LocalFiles.withoutSecrets(String.join("\n", sources)));
      matchUps.write(model.calendar(), provenance);
      if (request.json() != null) {
        StatisticsJson.write(
            staged(request.json()).partial(), request, files, statistics, tally, notes.lines());
      }
      if (page != null) {
        Files.writeString(
            staged(requireNonNull(request.report())).partial(),
            page.html(request, files, statistics, tally, notes.lines()));
      }
      // An empty file has no output, and an archive has those of its members.
      outputs.values().removeIf(output -> !Files.exists(output.partial()));
      outputs.values().forEach(StagedFile::publish);
      return summary(statistics);
    } catch (IOException failure) {
      throw new UncheckedIOException(
          "cannot write " + names() + ": " + failure.getMessage(), failure);
    } finally {
      outputs.values().forEach(StagedFile::discard);
    }
  }

  private StagedFile staged(Path output) {
    return requireNonNull(outputs.get(output));
  }

  private String names() {
    List<String> named =
        Stream.of(request.matchUps(), request.json(), request.report())
            .filter(Objects::nonNull)
            .map(Path::toString)
            .toList();
    return String.join(", ", named)
        + (request.perFile() == null
            ? ""
            : ", and "
                + Numbers.count(outputs.size() - named.size(), "file")
                + " in "
                + request.perFile());
  }

  private Map<String, String> settings() {
    Map<String, String> all =
        new LinkedHashMap<>(
            ImmutableMap.of(
                "model_file",
                request.model().toString(),
                "min_quality",
                Integer.toString(request.lowestQuality()),
                "sses_bias",
                request.removeBias() ? "subtracted from obs, where given" : "left in obs"));
    if (!analyses.isEmpty()) {
      all.put("sst_files", analyses.stream().map(Path::toString).collect(Collectors.joining("\n")));
    }
    if (request.maxDifference() != null) {
      all.put("max_difference", request.maxDifference() + " K");
    }
    if (request.adjustment() != null) {
      all.put("adjust_to", request.adjustment().text());
    }
    all.replaceAll((name, text) -> LocalFiles.withoutSecrets(text));
    return all;
  }

  private String summary(Statistics statistics) {
    List<String> lines = new ArrayList<>();
    notes.lines().forEach(note -> lines.add("seaskin: warning: " + note));
    lines.addAll(tally.lines());
    lines.addAll(statistics.lines());
    statistics.coverage().ifPresent(text -> lines.add("\n" + text));
    lines.add("\nWrote " + names());
    return String.join("\n", lines);
  }
}
