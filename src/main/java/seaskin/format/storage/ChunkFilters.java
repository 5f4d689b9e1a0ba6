package seaskin.format.storage;

import java.io.IOException;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import seaskin.format.file.InputFile;
import seaskin.format.file.ScratchBuffers;

/**
 * Undoes a variable's HDF5 filters: deflate, shuffle and the Fletcher checksum, in any order.
 *
 * @param filters in the order in which the writer applied them
 */
public record ChunkFilters(int[] filters, int width, long chunkBytes) {
  private static final int DEFLATE = 1;
  private static final int SHUFFLE = 2;
  private static final int FLETCHER32 = 3;
  private static final int[] USUAL = {SHUFFLE, DEFLATE};
  private static final int CHECKSUM_BYTES = 4;

  private static final long EVEN_BYTES = 0x00ff00ff00ff00ffL;
  private static final long EVEN_SHORTS = 0x0000ffff0000ffffL;
  private static final long LOW_HALF = 0xffffffffL;
  private static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final int MODULUS = 65_535;
  private static final VarHandle INTS =
      MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);

  public static boolean canUndo(int[] filters) {
    return Arrays.stream(filters)
        .allMatch(one -> one == DEFLATE || one == SHUFFLE || one == FLETCHER32);
  }

  /** The length of array that a chunk is decoded into; a checksum may follow its values. */
  public int room() throws IOException {
    if (chunkBytes > Integer.MAX_VALUE - 16) {
      throw new IOException("its chunks are larger than 2 GB");
    }
    return (int) chunkBytes + CHECKSUM_BYTES;
  }

  /** Reads a chunk. Bit i of {@code skipped} says that the writer left out filter i. */
  public void decode(InputFile file, long position, int storedBytes, int skipped, byte[] into)
      throws IOException {
    if (position < 0 || storedBytes < 0 || storedBytes > 2 * chunkBytes + 1024) {
      throw new IOException("its list of chunks is damaged");
    }
    ByteBuffer shuffled =
        skipped == 0 && Arrays.equals(filters, USUAL)
            ? Zlib.inflate(storedBytes, room(), stream -> file.read(position, stream, storedBytes))
            : null;
    if (shuffled != null) {
      requireSize(unshuffle(shuffled, into) == chunkBytes);
      return;
    }
    // Each copying step goes to a scratch array, except the last.
    int copies = 0;
    for (int i = 0; i < filters.length; i++) {
      copies += (skipped >> i & 1) == 0 && filters[i] != FLETCHER32 ? 1 : 0;
    }
    ScratchBuffers scratch = ScratchBuffers.get();
    int length = storedBytes;
    byte[] bytes = copies == 0 ? into : scratch.stage(copies, length);
    fetch(file, position, bytes, length);
    for (int i = filters.length - 1; i >= 0; i--) {
      if ((skipped >> i & 1) != 0) {
        continue;
      }
      if (filters[i] == FLETCHER32) {
        length -= CHECKSUM_BYTES;
        verify(bytes, length);
        continue;
      }
      byte[] next = --copies == 0 ? into : scratch.stage(copies, room());
      length =
          filters[i] == DEFLATE
              ? Zlib.inflate(bytes, length, next)
              : unshuffle(ByteBuffer.wrap(bytes, 0, length), next);
      bytes = next;
    }
    requireSize(length == chunkBytes);
  }

  private static void fetch(InputFile file, long position, byte[] into, int length)
      throws IOException {
    requireSize(length <= into.length);
    for (int done = 0; done < length; ) {
      int part = Math.min(length - done, ScratchBuffers.TRANSFER_BYTES);
      ByteBuffer bytes = ScratchBuffers.get().transfer(part);
      file.read(position + done, bytes, part);
      bytes.get(0, into, done, part);
      done += part;
    }
  }

  /** Shuffling stores all the first bytes, then all the second bytes, and so on. */
  private int unshuffle(ByteBuffer shuffled, byte[] into) throws IOException {
    ByteBuffer from = shuffled.duplicate().order(ByteOrder.LITTLE_ENDIAN);
    int length = from.limit();
    requireSize(length <= into.length);
    int count = width == 1 ? 0 : length / width;
    int quick = width == Short.BYTES || width == Integer.BYTES ? count - count % Long.BYTES : 0;
    for (int first = 0; first < quick; first += 4096) {
      if (width == Short.BYTES) {
        interleaveTwo(from, count, first, Math.min(quick, first + 4096), into);
      } else {
        interleaveFour(from, count, first, Math.min(quick, first + 4096), into);
      }
    }
    for (int plane = 0; plane < width; plane++) {
      for (int i = quick; i < count; i++) {
        into[i * width + plane] = from.get(plane * count + i);
      }
    }
    from.get(count * width, into, count * width, length - count * width);
    return length;
  }

  /**
   * Transposes eight values at once, in registers. It works on a stretch at a time, so that it is
   * called often and compiled early.
   */
  private static void interleaveFour(ByteBuffer from, int count, int first, int end, byte[] into) {
    for (int i = first; i < end; i += Long.BYTES) {
      long a = from.getLong(i);
      long b = from.getLong(count + i);
      long c = from.getLong(2 * count + i);
      long d = from.getLong(3 * count + i);
      long lowEven = evens(a, b, EVEN_BYTES, 8);
      long lowOdd = odds(a, b, EVEN_BYTES, 8);
      long highEven = evens(c, d, EVEN_BYTES, 8);
      long highOdd = odds(c, d, EVEN_BYTES, 8);
      long values04 = evens(lowEven, highEven, EVEN_SHORTS, 16);
      long values15 = evens(lowOdd, highOdd, EVEN_SHORTS, 16);
      long values26 = odds(lowEven, highEven, EVEN_SHORTS, 16);
      long values37 = odds(lowOdd, highOdd, EVEN_SHORTS, 16);
      LONGS.set(into, 4 * i, evens(values04, values15, LOW_HALF, 32));
      LONGS.set(into, 4 * i + 8, evens(values26, values37, LOW_HALF, 32));
      LONGS.set(into, 4 * i + 16, odds(values04, values15, LOW_HALF, 32));
      LONGS.set(into, 4 * i + 24, odds(values26, values37, LOW_HALF, 32));
    }
  }

  private static void interleaveTwo(ByteBuffer from, int count, int first, int end, byte[] into) {
    for (int i = first; i < end; i += Long.BYTES) {
      long a = from.getLong(i);
      long b = from.getLong(count + i);
      long even = evens(a, b, EVEN_BYTES, 8);
      long odd = odds(a, b, EVEN_BYTES, 8);
      long values0145 = evens(even, odd, EVEN_SHORTS, 16);
      long values2367 = odds(even, odd, EVEN_SHORTS, 16);
      LONGS.set(into, 2 * i, evens(values0145, values2367, LOW_HALF, 32));
      LONGS.set(into, 2 * i + 8, odds(values0145, values2367, LOW_HALF, 32));
    }
  }

  /** The even-numbered fields of two words, taken in turn. */
  private static long evens(long first, long second, long mask, int bits) {
    return (first & mask) | (second & mask) << bits;
  }

  private static long odds(long first, long second, long mask, int bits) {
    return evens(first >>> bits, second >>> bits, mask, bits);
  }

  private static void verify(byte[] bytes, int length) throws IOException {
    requireSize(length >= 0);
    long sum = 0;
    long sumOfSums = 0;
    for (int i = 0; i < length; i += 2) {
      sum += (bytes[i] & 0xff) << 8 | (i + 1 < length ? bytes[i + 1] & 0xff : 0);
      sumOfSums += sum;
      if ((i & 0xffff) == 0) {
        sum %= MODULUS;
        sumOfSums %= MODULUS;
      }
    }
    int stored = (int) INTS.get(bytes, length);
    if ((sum - (stored & 0xffff)) % MODULUS != 0 || (sumOfSums - (stored >>> 16)) % MODULUS != 0) {
      throw new IOException("a chunk fails its checksum");
    }
  }

  private static void requireSize(boolean right) throws IOException {
    if (!right) {
      throw new IOException("a chunk is damaged: it has the wrong size");
    }
  }
}
