package seaskin.output;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import seaskin.BadInputException;
import seaskin.format.DatasetStore;
import seaskin.format.dataset.Dataset;

/** Recognises an ocean model's state, which may have cost months of computing. */
public final class OceanState {
  /** The step counters in the restarts of NEMO's ocean, ice, tracers and icebergs. */
  private static final List<String> NEMO_COUNTERS =
      List.of("kt", "ndastp", "adatrj", "kt_ice", "nn_fsbc", "kount");

  /** Temperature, salinity and velocity, as the restarts of NEMO, ROMS, MOM, MPAS and POP say. */
  private static final List<String> PROGNOSTIC =
      List.of(
          "(?i)t[nb]?|temp(erature|_cur)?|theta",
          "(?i)s[nb]?|salt(_cur)?|salinity",
          "(?i)u[nb]?|uvel(_cur)?|normalVelocity");

  private static final Pattern RESTART =
      Pattern.compile("(?i)restart|pickup|(?<![a-z])(rst|res)(?![a-z])");

  private OceanState() {}

  /** Whether seaskin wrote a file, and no ocean's state has been added to it since. */
  public static boolean isOwn(Path file) {
    try (DatasetStore store = new DatasetStore(0)) {
      return store.open(file).stream().allMatch(data -> isOwn(data) && !isState(data));
    } catch (BadInputException unreadable) {
      return false;
    }
  }

  /** Whether a file holds such a state, or is named like one and too damaged to tell. */
  static boolean isIn(Path file) {
    if (!Files.isRegularFile(file) || !isBinaryData(file)) {
      return false;
    }
    try (DatasetStore store = new DatasetStore(0)) {
      return store.open(file).stream().anyMatch(OceanState::isState);
    } catch (BadInputException unreadable) {
      return RESTART.matcher(String.valueOf(file.getFileName())).find();
    }
  }

  public static boolean isOwn(Dataset file) {
    // The user may have given an output another source, and a GHRSST file has no format attribute.
    return file.attributes().text("source").startsWith("seaskin ")
        || file.attributes().has(OutputHeader.FORMAT_ATTRIBUTE)
        || file.attributes().has(OutputHeader.INPUT_DIMENSIONS);
  }

  /** Variables count first, since {@code ncks -A} copies our attributes into NEMO's restart. */
  private static boolean isState(Dataset file) {
    if (NEMO_COUNTERS.stream().anyMatch(name -> file.find(name) != null)
        || PROGNOSTIC.stream()
            .allMatch(
                names ->
                    file.variables().stream().anyMatch(field -> field.name().matches(names)))) {
      return true;
    }
    return !isOwn(file)
        && Stream.of(
                file.attributes().text("type"),
                file.attributes().text("title"),
                file.name().replaceFirst(".*[/\\\\]", ""))
            .anyMatch(RESTART.asPredicate());
  }

  private static boolean isBinaryData(Path file) {
    try (InputStream bytes = Files.newInputStream(file)) {
      return new String(bytes.readNBytes(512), StandardCharsets.ISO_8859_1).contains("\0");
    } catch (IOException unreadable) {
      return true;
    }
  }
}
