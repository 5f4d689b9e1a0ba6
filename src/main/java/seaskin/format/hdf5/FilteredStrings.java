package seaskin.format.hdf5;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import seaskin.format.file.InputFile;
import seaskin.format.storage.Storage;
import ucar.nc2.NetcdfFile;

/**
 * Strings of any length whose references lie in compressed chunks, which netCDF-Java cannot read.
 */
record FilteredStrings(InputFile file, Storage references, int[] shape) implements Storage {
  @Override
  public void read(int[] origin, int[] count, Sink sink) throws IOException {
    references.read(origin, count, sink);
  }

  @Override
  public List<String> strings() throws IOException {
    int width = NetcdfJavaInternals.HEAP_REFERENCE_BYTES;
    ByteBuffer all = ByteBuffer.wrap(bytes(shape, width)).order(ByteOrder.LITTLE_ENDIAN);
    return file.withLibrary(
        NetcdfFile.class,
        parsed -> {
          List<String> strings = new ArrayList<>();
          for (int at = 0; at < all.limit(); at += width) {
            strings.add(all.getInt(at) == 0 ? "" : NetcdfJavaInternals.heapString(parsed, all, at));
          }
          return strings;
        });
  }
}
