package seaskin.compare.measurement;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import seaskin.BadInputException;
import seaskin.format.DatasetStore;
import seaskin.format.dataset.Dataset;
import seaskin.text.FilePatterns;

/** The files of measurements, read one at a time. */
public final class MeasurementFiles {
  private static final long CACHE_BYTES = 256L << 20;

  private MeasurementFiles() {}

  /** Expands patterns. A file named twice would count twice, so it is kept once. */
  public static List<Path> files(ComparisonRequest request, FileWarnings notes) {
    Map<Path, Path> files = new LinkedHashMap<>();
    for (Path pattern : request.observations()) {
      for (Path file : FilePatterns.expand(pattern)) {
        if (!Files.exists(file)) {
          throw new BadInputException(file + " does not exist. Check the path.");
        }
        if (files.putIfAbsent(file.toAbsolutePath().normalize(), file) != null) {
          notes.add(file.toString(), "named twice, read once");
        }
      }
    }
    return List.copyOf(files.values());
  }

  public static void read(
      Path file, ComparisonRequest request, FileWarnings notes, MeasurementSink sink) {
    try (DatasetStore store = new DatasetStore(CACHE_BYTES, request.dateOrder())) {
      for (Dataset dataset : store.open(file)) {
        new MeasurementReader(dataset, request, notes, sink).read();
      }
    }
  }
}
