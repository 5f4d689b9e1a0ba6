package seaskin.format.file;

import java.nio.ByteBuffer;

/** One thread's working memory, so that reading and writing leave no garbage. */
public final class ScratchBuffers {
  /** Small enough to stay in the processor's cache between the system's copy and ours. */
  public static final int TRANSFER_BYTES = 256 << 10;

  private static final int LARGEST_KEPT_BYTES = 32 << 20;
  private static final ThreadLocal<ScratchBuffers> OWN =
      ThreadLocal.withInitial(ScratchBuffers::new);

  private final ByteBuffer transfer = ByteBuffer.allocateDirect(TRANSFER_BYTES);
  private final byte[][] stages = {new byte[0], new byte[0]};
  private final PageCache pages = new PageCache();
  private final FloatTransfer floats = new FloatTransfer();

  private ScratchBuffers() {}

  public static ScratchBuffers get() {
    return OWN.get();
  }

  /** The buffer for file transfers, emptied and limited to so many bytes. */
  public ByteBuffer transfer(int bytes) {
    return transfer.clear().limit(bytes);
  }

  /** One of two arrays, taken in turn, of at least so many bytes. */
  public byte[] stage(int turn, int bytes) {
    if (bytes > LARGEST_KEPT_BYTES) {
      return new byte[bytes];
    }
    if (stages[turn % 2].length < bytes) {
      stages[turn % 2] = new byte[bytes + bytes / 8];
    }
    return stages[turn % 2];
  }

  public PageCache pages() {
    return pages;
  }

  public FloatTransfer floats() {
    return floats;
  }
}
