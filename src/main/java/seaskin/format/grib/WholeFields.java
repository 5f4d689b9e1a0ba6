package seaskin.format.grib;

import com.google.common.primitives.Ints;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.Instant;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import seaskin.BadInputException;
import seaskin.format.file.FileFaults;
import seaskin.format.file.InputFile;
import seaskin.format.storage.ArrayLayout;
import seaskin.format.storage.ChunkCache;
import seaskin.format.storage.ChunkGrid;

/** Fields that are decoded whole, each as one chunk of floats. */
final class WholeFields extends ChunkGrid {
  private final Map<Long, ChunkCache.Entry> chunks = new HashMap<>();

  /** Takes the messages, if any, that claim each index of the outer dimensions. */
  WholeFields(
      InputFile file, List<List<GribMessage>> fields, int[] outer, int[] plane, ChunkCache cache) {
    super(Ints.concat(outer, plane), oneField(outer.length, plane), ByteOrder.nativeOrder(), cache);
    Iterator<List<GribMessage>> next = fields.iterator();
    forEach(
        new int[outer.length + plane.length],
        Ints.concat(outer, plane),
        number -> {
          List<GribMessage> copies = next.next();
          if (!copies.isEmpty()) {
            chunks.put(number, new Decoded(file, copies));
          }
        });
  }

  private static ArrayLayout oneField(int outerAxes, int[] plane) {
    int[] ones = new int[outerAxes];
    Arrays.fill(ones, 1);
    return ArrayLayout.packed(0, Ints.concat(ones, plane), Float.BYTES);
  }

  @Override
  protected ChunkCache.@Nullable Entry chunk(long number) {
    return chunks.get(number);
  }

  private static final class Decoded extends ChunkCache.Entry {
    private final InputFile file;
    private final List<GribMessage> copies;

    Decoded(InputFile file, List<GribMessage> copies) {
      this.file = file;
      this.copies = copies;
    }

    @Override
    public int room() {
      return Float.BYTES * copies.get(0).scan().points();
    }

    /** A conflict is refused only here, so that one in a field that is not used does no harm. */
    @Override
    public void decode(byte[] into) {
      GribProduct product = copies.get(0).product();
      try {
        float[] values = copies.get(0).rows(file);
        for (GribMessage copy : copies.subList(1, copies.size())) {
          if (!Arrays.equals(values, copy.rows(file))) {
            throw new BadInputException(
                file.source()
                    + " has two different fields of "
                    + product.parameter().name()
                    + " for "
                    + Instant.ofEpochSecond(product.end())
                    + ". See how they differ with grib_ls, and keep one kind with grib_copy -w.");
          }
        }
        ByteBuffer.wrap(into).order(ByteOrder.nativeOrder()).asFloatBuffer().put(values);
      } catch (IOException e) {
        throw FileFaults.unreadable(file.source(), product.parameter().name(), e);
      }
    }
  }
}
