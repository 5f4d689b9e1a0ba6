package seaskin.compare.measurement;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import seaskin.BadInputException;
import seaskin.format.DatasetStore;
import seaskin.format.dataset.Dataset;
import seaskin.grid.Grid;
import seaskin.text.FilePatterns;
import seaskin.text.TextFiles;

/** The files of measurements, read one at a time. */
public final class MeasurementFiles {
  private static final long CACHE_BYTES = 256L << 20;
  private static final Pattern BINARY_NAME = Pattern.compile("(?is).*\\.(nc4?|cdf|h5|gz|zip|bz2)");
  private static final Pattern BINARY_START = Pattern.compile("CDF[\\x01\\x02\\x05]|\\x89HDF");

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
      Path file,
      Grid model,
      ComparisonRequest request,
      FileWarnings notes,
      Consumer<Measurement> sink) {
    try {
      if (isText(file)) {
        Grid station = model.isPoint() && lacksPositions(file) ? model : null;
        try (Reader reader = TextFiles.open(file)) {
          new CsvPixels(file, reader, station, request, notes).read(sink);
        }
        return;
      }
    } catch (IOException failure) {
      throw new BadInputException(file + " cannot be read; check its permissions", failure);
    }
    try (DatasetStore store = new DatasetStore(CACHE_BYTES)) {
      for (Dataset dataset : store.open(file)) {
        new MeasurementReader(dataset, request, notes).read(sink);
      }
    }
  }

  /** A pipe cannot be read twice, and is taken to have positions. */
  private static boolean lacksPositions(Path file) throws IOException {
    if (!Files.isRegularFile(file)) {
      return false;
    }
    try (Reader reader = TextFiles.open(file)) {
      return CsvHeader.find(new CsvLines(file, reader), true) == null;
    }
  }

  private static boolean isText(Path file) throws IOException {
    if (BINARY_NAME.matcher(file.toString()).matches() || Files.isDirectory(file)) {
      return false;
    }
    if (!Files.isRegularFile(file)) {
      return true;
    }
    try (InputStream bytes = Files.newInputStream(file)) {
      return !BINARY_START
          .matcher(new String(bytes.readNBytes(4), StandardCharsets.ISO_8859_1))
          .matches();
    }
  }
}
