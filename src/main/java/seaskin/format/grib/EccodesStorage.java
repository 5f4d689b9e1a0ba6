package seaskin.format.grib;

import com.google.common.primitives.Ints;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import seaskin.format.file.InputFile;
import seaskin.format.storage.ArrayLayout;
import seaskin.format.storage.BoxWalker;
import seaskin.format.storage.ChunkCache;
import seaskin.format.storage.ChunkGrid;
import seaskin.format.storage.Storage;

/** Fields that ecCodes decodes, each as one chunk of floats. */
final class EccodesStorage implements Storage {
  private final ChunkGrid grid;
  private final Map<Long, ChunkCache.Entry> chunks = new HashMap<>();

  /** Takes a field, or null, for each index of the outer dimensions. */
  EccodesStorage(
      InputFile file,
      Eccodes library,
      List<@Nullable GribFrame> frames,
      int[] outer,
      int[] plane,
      ChunkCache cache) {
    int[] shape = Ints.concat(outer, plane);
    int[] chunk = shape.clone();
    Arrays.fill(chunk, 0, outer.length, 1);
    grid =
        new ChunkGrid(
            shape, ArrayLayout.packed(0, chunk, Float.BYTES), ByteOrder.nativeOrder(), cache);
    int points = BoxWalker.size(plane);
    Iterator<@Nullable GribFrame> next = frames.iterator();
    grid.forEach(
        new int[shape.length],
        shape,
        number -> {
          GribFrame frame = next.next();
          if (frame != null) {
            chunks.put(number, new Decoded(file, library, frame, points));
          }
        });
  }

  private static final class Decoded extends ChunkCache.Entry {
    private final InputFile file;
    private final Eccodes library;
    private final GribFrame frame;
    private final int points;

    Decoded(InputFile file, Eccodes library, GribFrame frame, int points) {
      this.file = file;
      this.library = library;
      this.frame = frame;
      this.points = points;
    }

    @Override
    public int room() {
      return Float.BYTES * points;
    }

    @Override
    public void decode(byte[] into) {
      ByteBuffer bytes = ByteBuffer.wrap(into).order(ByteOrder.nativeOrder());
      try {
        for (double value :
            library.with(frame.read(file), message -> message.numbers("values", points))) {
          bytes.putFloat((float) value);
        }
      } catch (IOException e) {
        throw GribFile.damaged(file, frame.start(), e);
      }
    }
  }

  @Override
  public int[] chunkShape() {
    return grid.chunkShape();
  }

  @Override
  public void read(int[] origin, int[] count, Sink sink) throws IOException {
    grid.read(origin, count, sink, chunks::get);
  }

  @Override
  public void prefetch(int[] origin, int[] count) throws IOException {
    grid.prefetch(origin, count, chunks::get);
  }
}
