package seaskin.format.libnetcdf;

import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import seaskin.format.file.InputFile;
import seaskin.format.file.NativeLibraries;

/**
 * The system's netCDF C library, loaded at first use. It is not thread-safe, so calls take turns.
 */
public final class Libnetcdf {
  /** The environment variable that names the library's file. */
  public static final String VARIABLE = NativeLibraries.variable("netcdf");

  private static final int FILTER_FAILED = -132;
  private static final int FILTER_ABSENT = -136;

  /** An open file. */
  public record Handle(Libnetcdf library, int id) implements Closeable {
    @Override
    public void close() throws IOException {
      library.call("nc_close", id);
    }
  }

  private static final class Loaded {
    // One that was built without NetCDF-4 lacks this function.
    static final Optional<Libnetcdf> LIBRARY =
        NativeLibraries.load("netcdf", "nc_inq_grps").map(Libnetcdf::new);
  }

  private final NativeLibrary library;

  private Libnetcdf(NativeLibrary library) {
    this.library = library;
  }

  public static Optional<Libnetcdf> find() {
    return Loaded.LIBRARY;
  }

  /**
   * An existing file's name for the library. A real path starts at the root and has no "//", so it
   * is no URL, unless the library first drops or rewrites some of its characters.
   */
  static byte[] localName(Path file) throws IOException {
    String name = file.toRealPath().toString().replace(File.separatorChar, '/');
    if (name.chars().anyMatch(letter -> letter < ' ' || letter == '\\')) {
      throw new FileSystemException(
          name, null, "libnetcdf takes no path with a backslash or a control character");
    }
    return Native.toByteArray(name, System.getProperty("sun.jnu.encoding", "UTF-8"));
  }

  public Handle open(Path file) throws IOException {
    int[] id = new int[1];
    call("nc_open", localName(file), 0, id);
    return new Handle(this, id[0]);
  }

  /** Calls a function that returns a status. Arrays stand for pointers, and long for size_t. */
  synchronized void call(String function, @Nullable Object... arguments) throws IOException {
    int status = library.getFunction(function).invokeInt(arguments);
    if (status != 0) {
      String cause = library.getFunction("nc_strerror").invokeString(new Object[] {status}, false);
      boolean filter = status == FILTER_FAILED || status == FILTER_ABSENT;
      throw new IOException(
          filter ? cause + "; set HDF5_PLUGIN_PATH to the folder of the filter's plugin" : cause);
    }
  }

  /** Work on an open file, whose id must not be kept beyond the call. */
  interface Task<T> {
    T run(Libnetcdf library, int fileId) throws IOException;
  }

  /** Runs a task on a file that {@link #open} opens. */
  static <T> T with(InputFile file, Task<T> task) throws IOException {
    return file.withLibrary(Handle.class, handle -> task.run(handle.library(), handle.id()));
  }
}
