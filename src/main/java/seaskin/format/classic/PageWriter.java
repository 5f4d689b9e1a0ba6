package seaskin.format.classic;

import static java.util.Objects.requireNonNull;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import seaskin.format.storage.ArrayLayout;

/**
 * Gathers small writes into pages, so that years of a small grid do not take a system call for each
 * row.
 */
final class PageWriter {
  /** The bytes of a whole variable, whose first dimension may be spread over the records. */
  private record Spread(ArrayLayout place, byte[] bytes) {
    void copyInto(ByteBuffer page, long first) {
      long stride = place.strides()[0];
      int rows = place.shape()[0];
      int length = bytes.length / rows;
      long start = place.start() - first;
      for (long row = Math.max(0, -start / stride);
          row < rows && start + row * stride < page.limit();
          row++) {
        long at = start + row * stride;
        long from = Math.max(0, at);
        long to = Math.min(page.limit(), at + length);
        if (to > from) {
          page.put((int) from, bytes, (int) (row * length + from - at), (int) (to - from));
        }
      }
    }
  }

  private static final int PAGE_BYTES = 1 << 18;

  /** Enough for the threads to be a block of records apart. */
  private static final int PAGES = 24;

  private final FileChannel channel;

  /** By their place in the file, the longest held first. */
  private final Map<Long, ByteBuffer> pages = new LinkedHashMap<>();

  private final Deque<ByteBuffer> spare = new ArrayDeque<>();

  /** The pages that hold more than a new file's zeros, by number. */
  private final BitSet begun = new BitSet();

  /** What each of the other pages takes when it is begun. */
  private final List<Spread> waiting = new ArrayList<>();

  /** Takes a file that can be read too, has its full length, and is empty after its header. */
  PageWriter(FileChannel channel, int headerBytes) {
    this.channel = channel;
    begun.set(0, (headerBytes - 1) / PAGE_BYTES + 1);
  }

  /** Writes a whole variable as its pages come up: the times alone would else touch every page. */
  synchronized void writeAll(ArrayLayout place, byte[] bytes) throws IOException {
    Spread spread = new Spread(place, bytes);
    for (int number : begun.stream().toArray()) {
      long first = (long) number * PAGE_BYTES;
      spread.copyInto(page(first), first);
    }
    waiting.add(spread);
  }

  synchronized void write(ByteBuffer bytes, long position) throws IOException {
    for (int done = 0; done < bytes.limit(); ) {
      int within = (int) ((position + done) % PAGE_BYTES);
      int length = Math.min(bytes.limit() - done, PAGE_BYTES - within);
      page(position + done - within).put(within, bytes, done, length);
      done += length;
    }
  }

  @CanIgnoreReturnValue
  private ByteBuffer page(long first) throws IOException {
    ByteBuffer page = pages.get(first);
    if (page != null) {
      return page;
    }
    if (pages.size() == PAGES) {
      flush(pages.keySet().iterator().next());
    }
    int length = (int) Math.min(PAGE_BYTES, channel.size() - first);
    page =
        spare.isEmpty() || spare.element().capacity() < length
            ? ByteBuffer.allocate(length)
            : spare.remove();
    page.clear().limit(length);
    int number = Math.toIntExact(first / PAGE_BYTES);
    if (begun.get(number)) {
      while (page.hasRemaining()) {
        if (channel.read(page, first + page.position()) < 0) {
          throw new EOFException("it was cut short");
        }
      }
    } else {
      Arrays.fill(page.array(), (byte) 0);
      for (Spread spread : waiting) {
        spread.copyInto(page, first);
      }
      begun.set(number);
    }
    pages.put(first, page);
    return page;
  }

  private void flush(long first) throws IOException {
    ByteBuffer page = requireNonNull(pages.remove(first));
    ClassicWriter.writeFully(channel, page.position(0), first);
    spare.push(page);
  }

  synchronized void flush() throws IOException {
    long end = waiting.stream().mapToLong(spread -> spread.place().end()).max().orElse(0);
    for (int number = begun.nextClearBit(0);
        (long) number * PAGE_BYTES < end;
        number = begun.nextClearBit(number)) {
      page((long) number * PAGE_BYTES);
    }
    waiting.clear();
    for (long first : List.copyOf(pages.keySet())) {
      flush(first);
    }
  }
}
