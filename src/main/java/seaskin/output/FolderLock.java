package seaskin.output;

import com.google.common.hash.Hashing;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The names that this process has claimed in a folder. Each is a lock on one byte of an empty file,
 * so decades of daily outputs need one descriptor, and the system frees them when a run is killed.
 */
final class FolderLock {
  private static final String NAME = ".seaskin.lock";

  /**
   * Held while a process comes or goes, so that none locks a file that another has just removed.
   */
  private static final long GATE = 0;

  private static final long NAMES = 1L << 62;

  private final Path file;
  private final FileChannel channel;
  private final Map<String, @Nullable FileLock> claims = new HashMap<>();
  private @Nullable FileLock presence;

  private FolderLock(Path file, FileChannel channel) {
    this.file = file;
    this.channel = channel;
  }

  static FolderLock open(Path folder) throws IOException {
    Path file = folder.resolve(NAME);
    while (true) {
      try {
        if (file.toFile().createNewFile()) {
          // Colleagues may share the folder.
          file.toFile().setWritable(true, false);
        }
        Object identity = identity(file);
        FolderLock lock =
            new FolderLock(
                file, FileChannel.open(file, StandardOpenOption.READ, StandardOpenOption.WRITE));
        if (lock.enter(identity)) {
          return lock;
        }
        lock.channel.close();
      } catch (NoSuchFileException justRemoved) {
        Thread.onSpinWait();
      }
    }
  }

  private static @Nullable Object identity(Path file) throws IOException {
    return Files.readAttributes(file, BasicFileAttributes.class).fileKey();
  }

  private boolean enter(@Nullable Object identity) {
    try (FileLock gate = channel.lock(GATE, 1, false)) {
      presence = channel.lock(gate.position() + 1, 1, true);
      return Objects.equals(identity, identity(file));
    } catch (NoSuchFileException justRemoved) {
      return false;
    } catch (IOException noLocks) {
      // Some cluster file systems have none, and a run must work there too.
      return true;
    }
  }

  /** False if the name is another's, in this process or not. */
  boolean claim(String name) throws IOException {
    if (claims.containsKey(name)) {
      return false;
    }
    long place = 2 + Math.floorMod(Hashing.murmur3_128().hashUnencodedChars(name).asLong(), NAMES);
    FileLock lock = presence == null ? null : channel.tryLock(place, 1, false);
    if (lock == null && presence != null) {
      return false;
    }
    claims.put(name, lock);
    return true;
  }

  void release(String name) throws IOException {
    FileLock lock = claims.remove(name);
    if (lock != null) {
      lock.release();
    }
  }

  boolean isIdle() {
    return claims.isEmpty();
  }

  /** The last process to leave removes the file. */
  void close() throws IOException {
    try (channel) {
      if (presence != null) {
        channel.lock(GATE, 1, false);
        presence.release();
      }
      if (presence == null || channel.tryLock(GATE + 1, 1, false) != null) {
        file.toFile().delete();
      }
    }
  }
}
