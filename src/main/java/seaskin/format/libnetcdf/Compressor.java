package seaskin.format.libnetcdf;

import static java.util.Objects.requireNonNull;

import com.sun.jna.Memory;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import seaskin.BadInputException;
import seaskin.format.file.FileFaults;
import seaskin.format.storage.ExternalType;

/** Copies a NetCDF-3 file to chunked, shuffled and deflated NetCDF-4, through libnetcdf. */
public final class Compressor {
  /** NC_NETCDF4 | NC_CLASSIC_MODEL. */
  private static final int CREATE_MODE = 0x1100;

  private static final int GLOBAL = -1;
  private static final int NAME_BYTES = 257;
  private static final int DEFLATE_LEVEL = 1;
  private static final int CHUNK_VALUES = 1 << 18;
  private static final int CHUNK_SIDE = 128;

  /** Neighbours along a row are copied together, which makes the reads longer. */
  private static final int CHUNKS_AT_ONCE = 12;

  private final Libnetcdf library;
  private final int from;
  private final int to;

  private Compressor(Libnetcdf library, int from, int to) {
    this.library = library;
    this.from = from;
    this.to = to;
  }

  /** Refuses a machine that lacks the library. */
  public static void requireLibrary() {
    if (Libnetcdf.find().isEmpty()) {
      throw new BadInputException(
          "--compress takes the netCDF C library, and libnetcdf was not found. Install it (apt install"
              + " libnetcdf-dev, conda install libnetcdf or brew install netcdf), set "
              + Libnetcdf.VARIABLE
              + " to its path, or leave --compress out");
    }
  }

  /** Writes the copy in place of any file of its name. Values and attributes keep their types. */
  public static void copy(Path classic, Path copy) {
    requireLibrary();
    Libnetcdf library = Libnetcdf.find().orElseThrow();
    try (Libnetcdf.Handle source = library.open(classic)) {
      Files.write(copy, new byte[0]);
      int[] id = new int[1];
      library.call("nc_create", Libnetcdf.localName(copy), CREATE_MODE, id);
      try (Libnetcdf.Handle target = new Libnetcdf.Handle(library, id[0])) {
        new Compressor(library, source.id(), target.id()).copyAll();
      }
    } catch (IOException e) {
      throw FileFaults.unwritable(copy, e);
    }
  }

  /**
   * About a megabyte: a patch of the map at one level, over as many records as fit. A map and a
   * time series then both decode a small part of a file.
   */
  static long[] chunk(long[] shape, boolean inRecords) {
    long[] chunk = new long[shape.length];
    long values = 1;
    for (int d = shape.length - 1; d >= 0; d--) {
      long most = d >= shape.length - 2 ? CHUNK_SIDE : 1;
      if (d == 0 && (inRecords || shape.length == 1)) {
        most = CHUNK_VALUES / values;
      }
      // Equal parts, so that the last is not mostly padding.
      long parts = Math.max(1, (shape[d] + most - 1) / most);
      chunk[d] = Math.max(1, (shape[d] + parts - 1) / parts);
      values *= chunk[d];
    }
    return chunk;
  }

  private record Copied(int id, int width, long[] shape, long[] chunk) {}

  private void copyAll() throws IOException {
    int[] dimensions = new int[1];
    int[] variables = new int[1];
    int[] attributes = new int[1];
    int[] unlimited = new int[1];
    library.call("nc_inq", from, dimensions, variables, attributes, unlimited);
    // Both files number their dimensions and variables in the order of definition.
    long[] lengths = new long[dimensions[0]];
    for (int d = 0; d < lengths.length; d++) {
      byte[] name = new byte[NAME_BYTES];
      long[] length = new long[1];
      library.call("nc_inq_dim", from, d, name, length);
      library.call("nc_def_dim", to, name, d == unlimited[0] ? 0L : length[0], new int[1]);
      lengths[d] = length[0];
    }
    copyAttributes(GLOBAL, attributes[0]);
    Copied[] defined = new Copied[variables[0]];
    for (int id = 0; id < defined.length; id++) {
      defined[id] = define(id, lengths, unlimited[0]);
    }
    library.call("nc_enddef", to);
    for (Copied variable : defined) {
      copyValues(variable);
    }
  }

  private Copied define(int id, long[] lengths, int unlimited) throws IOException {
    int[] rank = new int[1];
    library.call("nc_inq_varndims", from, id, rank);
    byte[] name = new byte[NAME_BYTES];
    int[] type = new int[1];
    int[] dimensions = new int[rank[0] + 1];
    int[] attributes = new int[1];
    library.call("nc_inq_var", from, id, name, type, rank, dimensions, attributes);
    library.call("nc_def_var", to, name, type[0], rank[0], dimensions, new int[1]);
    long[] shape = Arrays.stream(dimensions, 0, rank[0]).mapToLong(d -> lengths[d]).toArray();
    long[] chunk = chunk(shape, dimensions[0] == unlimited);
    if (shape.length > 0) {
      library.call("nc_def_var_chunking", to, id, 0, chunk);
      library.call("nc_def_var_deflate", to, id, 1, 1, DEFLATE_LEVEL);
      // Chunks are written whole, so a cache for each variable would only take memory.
      library.call("nc_set_var_chunk_cache", to, id, 1L, 1L, 1f);
    }
    copyAttributes(id, attributes[0]);
    return new Copied(id, requireNonNull(ExternalType.of(type[0])).width(), shape, chunk);
  }

  private void copyAttributes(int variable, int count) throws IOException {
    for (int attribute = 0; attribute < count; attribute++) {
      byte[] name = new byte[NAME_BYTES];
      library.call("nc_inq_attname", from, variable, attribute, name);
      library.call("nc_copy_att", from, variable, name, to, variable);
    }
  }

  private void copyValues(Copied variable) throws IOException {
    long[] shape = variable.shape().length == 0 ? new long[] {1} : variable.shape();
    long[] box = variable.shape().length == 0 ? new long[] {1} : variable.chunk().clone();
    box[box.length - 1] *= CHUNKS_AT_ONCE;
    long[] origin = new long[shape.length];
    long[] count = new long[shape.length];
    try (Memory values = new Memory(Arrays.stream(box).reduce(variable.width(), (a, b) -> a * b))) {
      while (origin[0] < shape[0]) {
        Arrays.setAll(count, d -> Math.min(box[d], shape[d] - origin[d]));
        library.call("nc_get_vara", from, variable.id(), origin, count, values);
        library.call("nc_put_vara", to, variable.id(), origin, count, values);
        int d = shape.length - 1;
        for (; d > 0 && origin[d] + box[d] >= shape[d]; d--) {
          origin[d] = 0;
        }
        origin[d] += box[d];
      }
    }
  }
}
