package seaskin.format.hdf5;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import seaskin.format.file.FileFaults;
import seaskin.format.file.FileKinds;
import seaskin.format.file.FileLocation;
import seaskin.format.file.InputFile;
import seaskin.format.storage.ArrayLayout;
import seaskin.format.storage.ChunkCache;
import seaskin.format.storage.ChunkFilters;
import seaskin.format.storage.ContiguousStorage;
import seaskin.format.storage.Storage;
import seaskin.format.storage.UnwrittenStorage;
import ucar.ma2.DataType;
import ucar.nc2.NetcdfFile;
import ucar.nc2.NetcdfFileSubclass;

/** NetCDF-4, which is HDF5. */
public final class Hdf5Format {
  private static final int SZIP = 4;
  private static final int VERSION_AT = 8;
  private static final int SMALLEST_FILE = 96;

  private Hdf5Format() {}

  /** Checks the superblock's version, and the length of the file against the one it states. */
  static void checkSuperblock(FileLocation file) throws IOException {
    long fileBytes = Files.size(file.path());
    ByteBuffer superblock;
    try (FileChannel channel = FileChannel.open(file.path())) {
      superblock = FileKinds.superblock(channel);
    }
    if (superblock.limit() < SMALLEST_FILE) {
      throw FileFaults.truncated(file, fileBytes, fileBytes - superblock.limit() + SMALLEST_FILE);
    }
    int version = superblock.get(VERSION_AT) & 0xff;
    int addressBytes = Math.min(Long.BYTES, superblock.get(version < 2 ? 13 : 9) & 0xff);
    // The end of the file is the third address, and is little-endian.
    int endAt = (version < 2 ? 24 + 4 * version : 12) + 2 * addressBytes;
    long end = 0;
    for (int i = addressBytes - 1; i >= 0; i--) {
      end = (end << 8) | (superblock.get(endAt + i) & 0xff);
    }
    if (fileBytes < end) {
      throw FileFaults.truncated(file, fileBytes, end);
    }
    if (version > 2) {
      throw new NeedsLibnetcdf("is HDF5 with superblock version " + version);
    }
  }

  /** Opens a file in netCDF-Java. */
  public static NetcdfFile parse(Path file) throws IOException {
    var bytes = new ucar.unidata.io.RandomAccessFile(file.toString(), "r");
    try {
      return new NetcdfFileSubclass(
          new NetcdfJavaInternals.QuietHdf5Parser(), bytes, file.toString(), null);
    } catch (IOException | RuntimeException | AssertionError | OutOfMemoryError e) {
      // A damaged count makes the library ask for an absurd array.
      bytes.close();
      throw e instanceof IOException io ? io : new IOException(e.getMessage(), e);
    }
  }

  /** Finds the fastest way to read a variable. */
  static Storage storage(
      InputFile file, String name, ucar.nc2.Variable variable, ChunkCache cache) {
    NetcdfJavaInternals.Hdf5Layout layout = NetcdfJavaInternals.hdf5Layout(variable);
    boolean strings = variable.getDataType() == DataType.STRING;
    if (layout == null
        || variable.getDataType() == DataType.CHAR
        || (strings && layout.filters().length == 0)) {
      return new ParsedStorage(file, name);
    }
    int[] shape = variable.getShape();
    int width =
        strings ? NetcdfJavaInternals.HEAP_REFERENCE_BYTES : variable.getDataType().getSize();
    int[] chunkShape = layout.chunkShape();
    if (chunkShape == null) {
      return layout.start() < 0
          ? new UnwrittenStorage()
          : new ContiguousStorage(
              file, ArrayLayout.packed(layout.start(), shape, width), layout.order());
    }
    if (!ChunkFilters.canUndo(layout.filters())) {
      throw new NeedsLibnetcdf(
          "stores " + name + " with the HDF5 filters " + Arrays.toString(layout.filters()));
    }
    if (chunkShape.length == 0) {
      return new ParsedStorage(file, name);
    }
    ChunkedStorage chunks =
        new ChunkedStorage(
            file, name, shape, ArrayLayout.packed(0, chunkShape, width), layout, cache);
    chunks.indexIfSmall(variable);
    return strings ? new FilteredStrings(file, chunks, shape) : chunks;
  }

  /** The library leaves out the variables that it cannot decompress. */
  static void requireComplete(NetcdfFile parsed) {
    List<String> dropped = NetcdfJavaInternals.usersOfFilter(parsed, SZIP);
    if (!dropped.isEmpty()) {
      throw new NeedsLibnetcdf("compresses " + String.join(", ", dropped) + " with szip");
    }
  }

  /** The library shows the default fill of unsigned bytes, 255, as if it were declared. */
  static void correct(ucar.nc2.Variable variable) {
    if (variable.getDataType() == DataType.BYTE && NetcdfJavaInternals.lacksFillValue(variable)) {
      variable.removeAttribute("_FillValue");
    }
  }

  /** Whether the variable's own type is unsigned, whatever its attributes say. */
  static boolean hasUnsignedType(ucar.nc2.Variable variable) {
    NetcdfJavaInternals.Hdf5Layout layout = NetcdfJavaInternals.hdf5Layout(variable);
    return layout == null ? variable.isUnsigned() : layout.unsigned();
  }
}
