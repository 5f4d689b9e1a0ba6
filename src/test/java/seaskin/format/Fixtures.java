package seaskin.format;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** The NetCDF-4 files that make_fixtures.py wrote. */
public final class Fixtures {
  private Fixtures() {}

  public static Path copy(String name, Path folder) throws IOException {
    Path file = folder.resolve(name);
    try (InputStream bytes = Fixtures.class.getResourceAsStream(name)) {
      Files.copy(bytes, file);
    }
    return file;
  }
}
