package seaskin.format.libnetcdf;

import com.google.common.base.Splitter;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import seaskin.format.file.InputFile;

/**
 * The system's netCDF C library, loaded at first use. It is not thread-safe, so calls take turns.
 */
public final class Libnetcdf {
  /** The environment variable that names the library's file. */
  public static final String VARIABLE = "SEASKIN_LIBNETCDF";

  private static final Pattern FILE_NAME =
      Pattern.compile("libnetcdf(\\.so(\\.\\d+)*|(\\.\\d+)*\\.dylib)");
  private static final List<String> FOLDERS =
      List.of(
          "/opt/homebrew/lib",
          "/usr/local/lib",
          "/opt/local/lib",
          "/home/linuxbrew/.linuxbrew/lib");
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
    static final Optional<Libnetcdf> LIBRARY = load(candidates(System.getenv()));
  }

  private final NativeLibrary library;

  private Libnetcdf(NativeLibrary library) {
    this.library = library;
  }

  public static Optional<Libnetcdf> find() {
    return Loaded.LIBRARY;
  }

  /**
   * The names to try, in order. Under the bare name, JNA also finds the system's libnetcdf.so.N.
   */
  static List<String> candidates(Map<String, String> environment) {
    String chosen = environment.getOrDefault(VARIABLE, "");
    if (!chosen.isEmpty()) {
      return List.of(chosen);
    }
    List<String> folders =
        new ArrayList<>(
            Splitter.on(':')
                .omitEmptyStrings()
                .splitToList(environment.getOrDefault("LD_LIBRARY_PATH", "")));
    if (environment.containsKey("CONDA_PREFIX")) {
      folders.add(environment.get("CONDA_PREFIX") + "/lib");
    }
    folders.addAll(FOLDERS);
    List<String> names = new ArrayList<>(List.of("netcdf"));
    for (String folder : folders) {
      String[] files = new File(folder).list((parent, name) -> FILE_NAME.matcher(name).matches());
      if (files != null) {
        Stream.of(files)
            .sorted(Comparator.reverseOrder())
            .forEach(name -> names.add(new File(folder, name).getAbsolutePath()));
      }
    }
    return names;
  }

  private static Optional<Libnetcdf> load(List<String> candidates) {
    for (String name : candidates) {
      try {
        NativeLibrary library = NativeLibrary.getInstance(name);
        // This fails for a library built without NetCDF-4. Callers pass size_t as long.
        library.getFunction("nc_inq_grps");
        if (Native.SIZE_T_SIZE == Long.BYTES) {
          return Optional.of(new Libnetcdf(library));
        }
      } catch (LinkageError e) {
        // The next may load.
      }
    }
    return Optional.empty();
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
