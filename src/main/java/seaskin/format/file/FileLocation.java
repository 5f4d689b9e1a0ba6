package seaskin.format.file;

import java.nio.file.Path;

/**
 * Where a file's bytes are, and what messages call it. The two differ for a member of an archive.
 */
public record FileLocation(Path path, String name) {
  @Override
  public String toString() {
    return name;
  }
}
