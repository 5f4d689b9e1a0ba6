package seaskin.format.classic;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;

/**
 * Gathers small writes that lie near each other, so that a station's million records do not take a
 * system call for each value.
 */
final class PageWriter {
  private static final int PAGE_BYTES = 1 << 16;

  private final FileChannel channel;
  private final ByteBuffer page = ByteBuffer.allocateDirect(PAGE_BYTES);
  private long start = -1;

  /** Takes a file that has its full length, and can be read too. */
  PageWriter(FileChannel channel) {
    this.channel = channel;
  }

  synchronized void write(ByteBuffer bytes, long position) throws IOException {
    for (int done = 0; done < bytes.limit(); ) {
      int within = (int) ((position + done) % PAGE_BYTES);
      turnTo(position + done - within);
      int length = Math.min(bytes.limit() - done, PAGE_BYTES - within);
      page.put(within, bytes, done, length);
      done += length;
    }
  }

  private void turnTo(long first) throws IOException {
    if (first != start) {
      flush();
      page.clear().limit((int) Math.min(PAGE_BYTES, channel.size() - first));
      while (page.hasRemaining()) {
        if (channel.read(page, first + page.position()) < 0) {
          throw new EOFException("it was cut short");
        }
      }
      start = first;
    }
  }

  synchronized void flush() throws IOException {
    long first = start;
    start = -1;
    if (first >= 0) {
      ClassicWriter.writeFully(channel, page.position(0), first);
    }
  }
}
