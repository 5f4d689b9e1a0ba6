package seaskin.format.file;

import java.io.IOException;
import java.nio.ByteBuffer;

/** The last few pages that one thread read, so that a point series needs few system calls. */
public final class PageCache {
  public static final int PAGE_BYTES = 4096;
  private static final int PAGES = 32;

  private final ByteBuffer bytes = ByteBuffer.allocateDirect(PAGES * PAGE_BYTES);
  private final long[] files = new long[PAGES];
  private final long[] starts = new long[PAGES];
  private final long[] ends = new long[PAGES];
  private int oldest;

  public ByteBuffer bytes() {
    return bytes;
  }

  /** Brings at most a page of a file into {@link #bytes}, and returns where it is there. */
  public int load(InputFile file, long position, int length) throws IOException {
    for (int page = 0; page < PAGES; page++) {
      if (position >= starts[page] && position + length <= ends[page] && files[page] == file.id()) {
        return page * PAGE_BYTES + (int) (position - starts[page]);
      }
    }
    int page = oldest;
    oldest = (oldest + 1) % PAGES;
    ends[page] = 0;
    ByteBuffer target = bytes.slice(page * PAGE_BYTES, PAGE_BYTES);
    file.read(position, target, length);
    files[page] = file.id();
    starts[page] = position;
    ends[page] = position + target.position();
    return page * PAGE_BYTES;
  }
}
