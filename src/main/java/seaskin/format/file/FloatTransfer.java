package seaskin.format.file;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;

/**
 * Copies floats between arrays and buffers of either byte order. Java swaps bytes and compares
 * floats one value at a time, so both are done in integer arithmetic, which vectorises.
 */
public final class FloatTransfer {
  /** So many values stay in the first cache through all three copies. */
  private static final int PIECE = 2048;

  private static final int MAGNITUDE = 0x7fffffff;
  private static final int NAN = Float.floatToIntBits(Float.NaN);

  private final int[] bits = new int[PIECE];
  private final IntBuffer asBits;
  private final FloatBuffer asFloats;

  FloatTransfer() {
    ByteBuffer both = ByteBuffer.allocateDirect(PIECE * Float.BYTES).order(ByteOrder.nativeOrder());
    asBits = both.asIntBuffer();
    asFloats = both.asFloatBuffer();
  }

  /**
   * Reads so many values, from a byte of the buffer on.
   *
   * @param marker becomes NaN
   * @param huge so does a value of this magnitude or more
   */
  public void get(
      ByteBuffer bytes, int from, float marker, float huge, float[] values, int at, int length) {
    IntBuffer stored = unswapped(bytes, from, length);
    for (int done = 0; done < length; done += PIECE) {
      int count = Math.min(PIECE, length - done);
      stored.get(done, bits, 0, count);
      reorder(bytes.order(), count);
      maskHuge(bits, Float.floatToIntBits(huge), count);
      if (Math.abs(marker) < huge) {
        // Zero has two signs.
        maskMarker(bits, Float.floatToIntBits(marker), marker == 0 ? MAGNITUDE : -1, count);
      }
      asBits.put(0, bits, 0, count);
      asFloats.get(0, values, at + done, count);
    }
  }

  /** The sign of a difference fills a word with ones where the value is kept. */
  private static void maskHuge(int[] bits, int huge, int count) {
    for (int i = 0; i < count; i++) {
      int value = bits[i];
      int kept = ((value & MAGNITUDE) - huge) >> 31;
      bits[i] = ((value ^ NAN) & kept) ^ NAN;
    }
  }

  private static void maskMarker(int[] bits, int marker, int compared, int count) {
    for (int i = 0; i < count; i++) {
      int value = bits[i];
      int other = (value ^ marker) & compared;
      int kept = (other | (other + MAGNITUDE)) >> 31;
      bits[i] = ((value ^ NAN) & kept) ^ NAN;
    }
  }

  /** Writes so many values at the start of a buffer. */
  public void put(float[] values, int at, int length, ByteBuffer bytes) {
    IntBuffer stored = unswapped(bytes, 0, length);
    for (int done = 0; done < length; done += PIECE) {
      int count = Math.min(PIECE, length - done);
      asFloats.put(0, values, at + done, count);
      asBits.get(0, bits, 0, count);
      reorder(bytes.order(), count);
      stored.put(done, bits, 0, count);
    }
  }

  private static IntBuffer unswapped(ByteBuffer bytes, int from, int length) {
    return bytes.slice(from, length * Float.BYTES).order(ByteOrder.nativeOrder()).asIntBuffer();
  }

  private void reorder(ByteOrder stored, int count) {
    if (stored != ByteOrder.nativeOrder()) {
      swap(bits, count);
    }
  }

  private static void swap(int[] bits, int count) {
    for (int i = 0; i < count; i++) {
      int value = bits[i];
      bits[i] =
          ((value << 8 | value >>> 24) & 0x00ff00ff) | ((value << 24 | value >>> 8) & 0xff00ff00);
    }
  }
}
