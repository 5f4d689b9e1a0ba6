package seaskin.format.grib;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import seaskin.format.file.InputFile;
import seaskin.format.storage.Storage;

/** One parameter's messages as an array of floats over time, latitude and longitude. */
record GribStorage(InputFile file, GribGrid grid, List<GribField> fields) implements Storage {
  @Override
  public void read(int[] origin, int[] count, Sink sink) throws IOException {
    int lastRow = origin[1] + count[1] - 1;
    int lastColumn = origin[2] + count[2] - 1;
    int first = grid.index(origin[1], grid.westward() ? lastColumn : origin[2]);
    int last = grid.index(lastRow, grid.westward() ? origin[2] : lastColumn);
    ByteBuffer row = ByteBuffer.allocate(count[2] * Float.BYTES).order(ByteOrder.nativeOrder());
    for (int t = 0; t < count[0]; t++) {
      float[] values = fields.get(origin[0] + t).decode(file, first, last - first + 1);
      for (int j = 0; j < count[1]; j++) {
        for (int i = 0; i < count[2]; i++) {
          row.putFloat(i * Float.BYTES, values[grid.index(origin[1] + j, origin[2] + i) - first]);
        }
        sink.put(row, 0, (t * count[1] + j) * count[2], count[2]);
      }
    }
  }
}
