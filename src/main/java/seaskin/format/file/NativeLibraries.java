package seaskin.format.file;

import com.google.common.base.Splitter;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import java.io.File;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds a C library of the system's, of conda's or of Homebrew's. */
public final class NativeLibraries {
  private static final List<String> FOLDERS =
      List.of(
          "/opt/homebrew/lib",
          "/usr/local/lib",
          "/opt/local/lib",
          "/home/linuxbrew/.linuxbrew/lib");

  private NativeLibraries() {}

  /** The variable of the environment that names a library's file. */
  public static String variable(String library) {
    return "SEASKIN_LIB" + library.toUpperCase(Locale.ROOT);
  }

  /** The names to try, in order. Under the bare name, JNA also finds the system's libNAME.so.N. */
  public static List<String> candidates(String library, Map<String, String> environment) {
    String chosen = environment.getOrDefault(variable(library), "");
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
    List<String> names = new ArrayList<>(List.of(library));
    for (String folder : folders) {
      String[] files =
          new File(folder)
              .list(
                  (parent, name) ->
                      name.matches("lib" + library + "(\\.so(\\.\\d+)*|(\\.\\d+)*\\.dylib)"));
      if (files != null) {
        Stream.of(files)
            .sorted(Comparator.reverseOrder())
            .forEach(name -> names.add(new File(folder, name).getAbsolutePath()));
      }
    }
    return names;
  }

  /** The first that has a function. Callers pass size_t as long. */
  public static Optional<NativeLibrary> load(String library, String function) {
    for (String name : candidates(library, System.getenv())) {
      try {
        NativeLibrary found = NativeLibrary.getInstance(name);
        found.getFunction(function);
        if (Native.SIZE_T_SIZE == Long.BYTES) {
          return Optional.of(found);
        }
      } catch (LinkageError e) {
        // The next may load.
      }
    }
    return Optional.empty();
  }
}
