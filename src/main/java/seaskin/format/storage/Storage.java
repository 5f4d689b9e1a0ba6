package seaskin.format.storage;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Fetches the stored bytes of one variable. Any thread may use it. */
public interface Storage {
  /** Takes runs of values; {@code at} and {@code length} count values within the box. */
  interface Sink {
    /** Takes values that start at byte {@code from}, and leaves the buffer as it is. */
    void put(ByteBuffer bytes, int from, int at, int length);

    void putMissing(int at, int length);
  }

  /** Reads a box that is not empty and lies within the variable. */
  void read(int[] origin, int[] count, Sink sink) throws IOException;

  /** The stored bytes of a whole variable, with zeros where nothing was written. */
  default byte[] bytes(int[] shape, int width) throws IOException {
    byte[] all = new byte[BoxWalker.size(shape) * width];
    read(
        new int[shape.length],
        shape,
        new Sink() {
          @Override
          public void put(ByteBuffer bytes, int from, int at, int length) {
            bytes.get(from, all, at * width, length * width);
          }

          @Override
          public void putMissing(int at, int length) {
            Arrays.fill(all, at * width, (at + length) * width, (byte) 0);
          }
        });
    return all;
  }

  /** Reads all values of a variable of whole strings; null if it is not one. */
  default @Nullable List<String> strings() throws IOException {
    return null;
  }

  default void prefetch(int[] origin, int[] count) throws IOException {}

  /** How many chunks hold a box. */
  default double chunksIn(int[] origin, int[] count) {
    int[] chunk = chunkShape();
    double chunks = 1;
    for (int d = 0; chunk != null && d < chunk.length; d++) {
      chunks *= Math.ceil((origin[d] % chunk[d] + (double) count[d]) / chunk[d]);
    }
    return chunks;
  }

  /**
   * Says that nothing from these indices on will be read, so that nothing is fetched ahead there.
   */
  default void endAt(int[] limit) {}

  default int @Nullable [] chunkShape() {
    return null;
  }
}
