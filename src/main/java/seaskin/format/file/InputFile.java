package seaskin.format.file;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** Access to one file, as bytes or through the library. Its handles open on demand. */
public final class InputFile {
  /** Opens a file in a library: netCDF-Java or libnetcdf. */
  public interface Opener {
    AutoCloseable open(Path file) throws IOException;
  }

  /** Work on what a library has opened, which must not be kept beyond the call. */
  public interface LibraryTask<H, T> {
    T run(H handle) throws IOException;
  }

  private static final AtomicLong OPENED = new AtomicLong();

  private final long id = OPENED.incrementAndGet();
  private final FileLocation source;
  private final @Nullable Opener opener;
  private final HandlePool pool;
  private final Object libraryLock = new Object();
  private volatile @Nullable FileChannel channel;
  private volatile @Nullable AutoCloseable handle;

  /** The opener is null for a file that no library is to read. */
  public InputFile(FileLocation source, @Nullable Opener opener, HandlePool pool) {
    this.source = source;
    this.opener = opener;
    this.pool = pool;
  }

  /** Tells this opening from all others, even of the same path, without keeping it alive. */
  long id() {
    return id;
  }

  public FileLocation source() {
    return source;
  }

  public void requireLength(long neededBytes) {
    try {
      long actualBytes = Files.size(source.path());
      if (actualBytes < neededBytes) {
        throw FileFaults.truncated(source, actualBytes, neededBytes);
      }
    } catch (IOException e) {
      throw FileFaults.unreadable(source, e);
    }
  }

  /** Fills the buffer from its start, with at least so many bytes and at most up to its limit. */
  public void read(long position, ByteBuffer into, int leastBytes) throws IOException {
    pool.enter(this);
    try {
      while (into.position() < leastBytes) {
        try {
          if (channel().read(into, position + into.position()) < 0) {
            throw new EOFException();
          }
        } catch (ClosedChannelException e) {
          // Interrupting one reader closes the channel for all; the others open it again.
          if (Thread.currentThread().isInterrupted()) {
            throw e;
          }
        }
      }
    } finally {
      pool.leave(this);
    }
  }

  /** Runs a task alone, since the libraries' objects are not thread-safe. */
  public <H, T> T withLibrary(Class<H> kind, LibraryTask<H, T> task) throws IOException {
    pool.enter(this);
    try {
      synchronized (libraryLock) {
        if (handle == null) {
          handle = Objects.requireNonNull(opener).open(source.path());
        }
        return task.run(kind.cast(handle));
      }
    } finally {
      pool.leave(this);
    }
  }

  /** Reads exactly so many bytes into a new buffer. */
  public ByteBuffer bytesAt(long position, int length) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(length);
    read(position, bytes, length);
    return bytes.flip();
  }

  /** For the pool, which calls it only while there is no reader. */
  void closeHandles() {
    FileChannel oldChannel = channel;
    AutoCloseable oldHandle = handle;
    channel = null;
    handle = null;
    try (oldChannel) {
      if (oldHandle != null) {
        oldHandle.close();
      }
    } catch (Exception e) {
      // Nothing was written, so nothing is lost.
    }
  }

  private FileChannel channel() throws IOException {
    FileChannel current = channel;
    return current != null && current.isOpen() ? current : openChannel();
  }

  private synchronized FileChannel openChannel() throws IOException {
    FileChannel current = channel;
    if (current == null || !current.isOpen()) {
      current = FileChannel.open(source.path());
      channel = current;
    }
    return current;
  }
}
