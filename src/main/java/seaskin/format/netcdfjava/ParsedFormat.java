package seaskin.format.netcdfjava;

import java.io.IOException;
import java.nio.file.Path;
import seaskin.format.file.InputFile;
import seaskin.format.storage.ChunkCache;
import seaskin.format.storage.Storage;
import ucar.nc2.NetcdfFile;
import ucar.nc2.NetcdfFileSubclass;
import ucar.nc2.iosp.IOServiceProvider;

/** A back end: how one file format is parsed, and where it keeps values. */
public interface ParsedFormat {
  /** A new parser of the library. */
  IOServiceProvider parser();

  /** Finds the fastest way to read a variable. */
  Storage storage(InputFile file, String name, ucar.nc2.Variable variable, ChunkCache cache);

  /** Throws {@code NeedsLibnetcdf} if the library has understood only a part of the file. */
  default void requireComplete(NetcdfFile parsed) {}

  /** Takes back what the library adds to a variable's header that is not in the file. */
  default void correct(ucar.nc2.Variable variable) {}

  /** Whether the variable's own type is unsigned, whatever its attributes say. */
  boolean hasUnsignedType(ucar.nc2.Variable variable);

  default NetcdfFile parse(Path file) throws IOException {
    var bytes = new ucar.unidata.io.RandomAccessFile(file.toString(), "r");
    try {
      return new NetcdfFileSubclass(parser(), bytes, file.toString(), null);
    } catch (IOException | RuntimeException | AssertionError | OutOfMemoryError e) {
      // A damaged count makes the library ask for an absurd array.
      bytes.close();
      throw e instanceof IOException io ? io : new IOException(e.getMessage(), e);
    }
  }
}
