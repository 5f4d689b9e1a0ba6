package seaskin.format.storage;

import com.google.common.primitives.Ints;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** A variable in chunks, out of which boxes are copied through the cache. */
public abstract class ChunkGrid implements Storage {
  private static final int SHORT_RUN = 16;
  private static final int MOST_GATHERED = 1 << 16;

  private final int[] shape;
  private final ArrayLayout chunkLayout;
  private final ByteOrder order;
  private final ChunkCache cache;

  protected ChunkGrid(int[] shape, ArrayLayout chunkLayout, ByteOrder order, ChunkCache cache) {
    this.shape = shape;
    this.chunkLayout = chunkLayout;
    this.order = order;
    this.cache = cache;
  }

  /** The chunk of a {@link #number}; null if it was never written. */
  protected abstract ChunkCache.@Nullable Entry chunk(long number);

  @Override
  public final int[] chunkShape() {
    return chunkLayout.shape();
  }

  /** The first value of the chunk of a {@link #number}. */
  protected final int[] origin(long number) {
    int[] origin = new int[shape.length];
    for (int d = shape.length - 1; d >= 0; d--) {
      int across = shape[d] / chunkShape()[d] + 1;
      origin[d] = (int) (number % across) * chunkShape()[d];
      number /= across;
    }
    return origin;
  }

  @Override
  public void read(int[] origin, int[] count, Sink sink) throws IOException {
    int last = shape.length - 1;
    if (last < 1
        || chunkShape()[last] > SHORT_RUN
        || count[last] <= chunkShape()[last]
        || BoxWalker.size(count) > MOST_GATHERED) {
      readRuns(origin, count, sink);
      return;
    }
    // Narrow chunks give runs too short to decode quickly, so their bytes are joined first.
    int width = chunkLayout.width();
    byte[] joined = new byte[BoxWalker.size(count) * width];
    List<int[]> missing = new ArrayList<>();
    readRuns(
        origin,
        count,
        new Sink() {
          @Override
          public void put(ByteBuffer bytes, int from, int at, int length) {
            bytes.get(from, joined, at * width, length * width);
          }

          @Override
          public void putMissing(int at, int length) {
            missing.add(new int[] {at, length});
          }
        });
    sink.put(ByteBuffer.wrap(joined).order(order), 0, 0, joined.length / width);
    missing.forEach(run -> sink.putMissing(run[0], run[1]));
  }

  private void readRuns(int[] origin, int[] count, Sink sink) throws IOException {
    // Chunks that others are decoding come last, so that threads share the work of a band.
    List<int[]> busy = new ArrayList<>();
    int[] corner = origin.clone();
    do {
      if (!copy(chunk(number(corner)), corner, origin, count, sink, false)) {
        busy.add(corner.clone());
      }
    } while (advance(corner, origin, count));
    for (int[] late : busy) {
      copy(chunk(number(late)), late, origin, count, sink, true);
    }
  }

  @Override
  public void prefetch(int[] origin, int[] count) throws IOException {
    if (Ints.contains(count, 0)) {
      return;
    }
    int[] corner = origin.clone();
    do {
      ChunkCache.Entry chunk = chunk(number(corner));
      if (chunk != null && cache.pin(chunk, false) != null) {
        cache.unpin(chunk);
      }
    } while (advance(corner, origin, count));
  }

  /** Visits the numbers of the chunks of a box that is not empty. */
  protected final void forEach(int[] origin, int[] count, LongConsumer visit) {
    int[] corner = origin.clone();
    do {
      visit.accept(number(corner));
    } while (advance(corner, origin, count));
  }

  /** Copies the part of the box that starts at a corner and lies in one chunk. False if busy. */
  private boolean copy(
      ChunkCache.@Nullable Entry chunk,
      int[] corner,
      int[] origin,
      int[] count,
      Sink sink,
      boolean wait)
      throws IOException {
    int[] within = new int[shape.length];
    int[] part = new int[shape.length];
    int at = 0;
    for (int d = 0; d < shape.length; d++) {
      within[d] = corner[d] % chunkShape()[d];
      part[d] = Math.min(chunkShape()[d] - within[d], origin[d] + count[d] - corner[d]);
      at = at * count[d] + corner[d] - origin[d];
    }
    BoxWalker runs = new BoxWalker(chunkLayout, within, part, count, at);
    if (chunk == null) {
      do {
        sink.putMissing(runs.at(), runs.length());
      } while (runs.advance());
      return true;
    }
    byte[] decoded = cache.pin(chunk, wait);
    if (decoded == null) {
      return false;
    }
    try {
      ByteBuffer bytes = ByteBuffer.wrap(decoded).order(order);
      do {
        sink.put(bytes, (int) runs.offset(), runs.at(), runs.length());
      } while (runs.advance());
    } finally {
      cache.unpin(chunk);
    }
    return true;
  }

  /** Moves the corner to the box's first value in the next chunk, if there is one. */
  private boolean advance(int[] corner, int[] origin, int[] count) {
    for (int d = shape.length - 1; d >= 0; d--) {
      corner[d] += chunkShape()[d] - corner[d] % chunkShape()[d];
      if (corner[d] < origin[d] + count[d]) {
        return true;
      }
      corner[d] = origin[d];
    }
    return false;
  }

  /** The number of the chunk that holds a value; -1 outside the variable. */
  protected final long number(int[] value) {
    long number = 0;
    for (int d = 0; d < shape.length; d++) {
      if (value[d] >= shape[d]) {
        return -1;
      }
      number = number * (shape[d] / chunkShape()[d] + 1) + value[d] / chunkShape()[d];
    }
    return number;
  }
}
