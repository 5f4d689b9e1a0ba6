package seaskin.format.archive;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import seaskin.format.file.ExitGuard;

/** A private folder, made at first use and removed on closing or when the JVM exits. */
public final class TemporaryFolder implements AutoCloseable {
  private final Path parent;
  private final List<Path> files = new ArrayList<>();
  private @Nullable Path folder;
  private @Nullable Thread exitHook;
  private boolean closed;

  public TemporaryFolder(Path parent) {
    this.parent = parent;
  }

  /** Java itself takes no notice of TMPDIR. */
  public static Path usualParent() {
    String chosen = System.getenv("TMPDIR");
    return Path.of(
        chosen == null || chosen.isEmpty() ? System.getProperty("java.io.tmpdir") : chosen);
  }

  Path parent() {
    return parent;
  }

  long freeBytes() throws IOException {
    return Files.getFileStore(parent).getUsableSpace();
  }

  /** Makes an empty file, named by a number. */
  public synchronized Path newFile() throws IOException {
    if (closed) {
      throw new IllegalStateException("An archive was opened after its store was closed");
    }
    if (folder == null) {
      folder = Files.createTempDirectory(parent, "seaskin-");
      exitHook =
          new Thread(
              () -> {
                ExitGuard.stopAll();
                remove();
              });
      Runtime.getRuntime().addShutdownHook(exitHook);
    }
    Path file = Files.createFile(folder.resolve(Integer.toString(files.size())));
    files.add(file);
    return file;
  }

  @Override
  public synchronized void close() {
    remove();
    if (exitHook != null) {
      ExitGuard.remove(exitHook);
    }
  }

  private synchronized void remove() {
    closed = true;
    files.forEach(file -> file.toFile().delete());
    if (folder != null) {
      folder.toFile().delete();
    }
  }
}
