package seaskin.format.storage;

import java.nio.ByteBuffer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Doubles or strings that are held in memory. */
public record MemoryStorage(double[] numbers, int[] shape, @Nullable List<String> strings)
    implements Storage {

  @Override
  public void read(int[] origin, int[] count, Sink sink) {
    BoxWalker runs = new BoxWalker(ArrayLayout.packed(0, shape, 1), origin, count);
    ByteBuffer bytes = ByteBuffer.allocate(runs.length() * Double.BYTES);
    do {
      bytes.asDoubleBuffer().put(numbers, (int) runs.offset(), runs.length());
      sink.put(bytes, 0, runs.at(), runs.length());
    } while (runs.advance());
  }
}
