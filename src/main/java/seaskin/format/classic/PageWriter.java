package seaskin.format.classic;

import static java.util.Objects.requireNonNull;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Gathers small writes into pages, so that years of a small grid do not take a system call for each
 * row.
 */
final class PageWriter {
  private static final int PAGE_BYTES = 1 << 18;

  /** Enough for the threads to be a block of records apart. */
  private static final int PAGES = 24;

  private final FileChannel channel;

  /** By their place in the file, the longest held first. */
  private final Map<Long, ByteBuffer> pages = new LinkedHashMap<>();

  private final Deque<ByteBuffer> spare = new ArrayDeque<>();

  /** Takes a file that has its full length, and can be read too. */
  PageWriter(FileChannel channel) {
    this.channel = channel;
  }

  synchronized void write(ByteBuffer bytes, long position) throws IOException {
    for (int done = 0; done < bytes.limit(); ) {
      int within = (int) ((position + done) % PAGE_BYTES);
      int length = Math.min(bytes.limit() - done, PAGE_BYTES - within);
      page(position + done - within).put(within, bytes, done, length);
      done += length;
    }
  }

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
    for (page.clear().limit(length); page.hasRemaining(); ) {
      if (channel.read(page, first + page.position()) < 0) {
        throw new EOFException("it was cut short");
      }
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
    for (long first : List.copyOf(pages.keySet())) {
      flush(first);
    }
  }
}
