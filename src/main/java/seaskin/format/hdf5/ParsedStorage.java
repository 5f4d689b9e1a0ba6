package seaskin.format.hdf5;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import seaskin.format.file.InputFile;
import seaskin.format.storage.BoxWalker;
import seaskin.format.storage.Storage;
import ucar.ma2.Array;
import ucar.ma2.DataType;
import ucar.ma2.InvalidRangeException;
import ucar.nc2.NetcdfFile;

/** Reads through the library, one thread at a time: slow, but the last resort for any layout. */
record ParsedStorage(InputFile file, String name) implements Storage {

  @Override
  public void read(int[] origin, int[] count, Sink sink) throws IOException {
    sink.put(
        file.withLibrary(NetcdfFile.class, parsed -> bytes(parsed, origin, count)),
        0,
        0,
        BoxWalker.size(count));
  }

  @Override
  public @Nullable List<String> strings() throws IOException {
    if (file.withLibrary(
            NetcdfFile.class, parsed -> ParsedHeaders.variable(parsed, name).getDataType())
        != DataType.STRING) {
      return null;
    }
    Array values =
        file.withLibrary(NetcdfFile.class, parsed -> ParsedHeaders.variable(parsed, name).read());
    List<String> strings = new ArrayList<>();
    while (values.hasNext()) {
      strings.add(Objects.toString(values.next(), ""));
    }
    return strings;
  }

  private ByteBuffer bytes(NetcdfFile parsed, int[] origin, int[] count) throws IOException {
    ucar.nc2.Variable variable = ParsedHeaders.variable(parsed, name);
    try {
      Array values = count.length == 0 ? variable.read() : variable.read(origin, count);
      if (variable.getDataType() != DataType.CHAR) {
        return values.getDataAsByteBuffer().clear();
      }
      ByteBuffer letters = ByteBuffer.allocate(BoxWalker.size(count));
      for (int i = 0; i < letters.limit(); i++) {
        letters.put(i, (byte) values.getChar(i));
      }
      return letters;
    } catch (InvalidRangeException | RuntimeException e) {
      throw new IOException(e.getMessage(), e);
    }
  }
}
