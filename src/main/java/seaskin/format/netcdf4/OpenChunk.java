package seaskin.format.netcdf4;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.BitSet;
import seaskin.format.dataset.Box;
import seaskin.format.dataset.ValueType;
import seaskin.format.storage.Zlib;

/**
 * A chunk that is being filled. Its bytes are already shuffled: all first bytes, then all second
 * ones.
 */
final class OpenChunk {
  /** Puts a run of the caller's values at a place in a chunk. */
  interface Values {
    void put(int from, int length, OpenChunk chunk, int to);
  }

  private static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final long EVEN_BYTES = 0x00ff00ff00ff00ffL;
  private static final long EVEN_SHORTS = 0x0000ffff0000ffffL;

  final byte[] bytes;
  private final int size;
  private final BitSet filled;

  OpenChunk(int size, byte[] bytes, BitSet filled) {
    this.size = size;
    this.bytes = bytes;
    this.filled = filled;
  }

  BitSet filled() {
    return filled;
  }

  /**
   * Takes what a box has of the chunk's own, and tells whether that makes it whole. A value may
   * come twice.
   */
  boolean take(Box own, int[] chunk, Box given, Values values) {
    take(own, chunk, given, values, 0, 0, 0);
    return filled.cardinality() == own.size();
  }

  private void take(Box own, int[] chunk, Box given, Values values, int axis, int from, int to) {
    int first = Math.max(own.origin()[axis], given.origin()[axis]);
    int length =
        Math.min(own.origin()[axis] + own.count()[axis], given.origin()[axis] + given.count()[axis])
            - first;
    int source = from * given.count()[axis] + first - given.origin()[axis];
    int target = to * chunk[axis] + first - own.origin()[axis];
    if (axis == chunk.length - 1) {
      values.put(source, length, this, target);
      filled.set(target, target + length);
      return;
    }
    for (int i = 0; i < length; i++) {
      take(own, chunk, given, values, axis + 1, source + i, target + i);
    }
  }

  void put(float[] values, int from, int length, int to) {
    int quick = length - length % Long.BYTES;
    for (int i = 0; i < quick; i += Long.BYTES) {
      putEight(values, from + i, to + i);
    }
    for (int i = quick; i < length; i++) {
      put(ValueType.FLOAT, values[from + i], to + i);
    }
  }

  /** Transposes eight values' bytes in registers. */
  private void putEight(float[] values, int from, int to) {
    long a = pair(values, from);
    long b = pair(values, from + 1);
    long c = pair(values, from + 2);
    long d = pair(values, from + 3);
    long evenOfTwo = (a & EVEN_BYTES) | (b & EVEN_BYTES) << 8;
    long oddOfTwo = (a >>> 8 & EVEN_BYTES) | (b & ~EVEN_BYTES);
    long evenOfRest = (c & EVEN_BYTES) | (d & EVEN_BYTES) << 8;
    long oddOfRest = (c >>> 8 & EVEN_BYTES) | (d & ~EVEN_BYTES);
    LONGS.set(bytes, to, (evenOfTwo & EVEN_SHORTS) | (evenOfRest & EVEN_SHORTS) << 16);
    LONGS.set(bytes, size + to, (oddOfTwo & EVEN_SHORTS) | (oddOfRest & EVEN_SHORTS) << 16);
    LONGS.set(bytes, 2 * size + to, (evenOfTwo >>> 16 & EVEN_SHORTS) | (evenOfRest & ~EVEN_SHORTS));
    LONGS.set(bytes, 3 * size + to, (oddOfTwo >>> 16 & EVEN_SHORTS) | (oddOfRest & ~EVEN_SHORTS));
  }

  private static long pair(float[] values, int first) {
    return Integer.toUnsignedLong(Float.floatToRawIntBits(values[first]))
        | (long) Float.floatToRawIntBits(values[first + 4]) << 32;
  }

  /** The chunk's zlib stream, valid until this thread deflates again. */
  ByteBuffer deflate() {
    int planes = 0;
    while ((planes + 1) * size < bytes.length && NoiseCoder.isNoise(bytes, planes * size, size)) {
      planes++;
    }
    int noise = planes * size;
    return Zlib.deflate(
        bytes, bytes.length, noise, stream -> NoiseCoder.write(bytes, noise, stream));
  }

  void fill(ValueType type, double value) {
    long bits = bits(type, value);
    for (int plane = 0; plane < bytes.length; plane += size, bits >>= 8) {
      Arrays.fill(bytes, plane, plane + size, (byte) bits);
    }
  }

  void put(ValueType type, double value, int to) {
    long bits = bits(type, value);
    for (int at = to; at < bytes.length; at += size, bits >>= 8) {
      bytes[at] = (byte) bits;
    }
  }

  private static long bits(ValueType type, double number) {
    return type == ValueType.FLOAT
        ? Float.floatToRawIntBits((float) number)
        : type == ValueType.DOUBLE ? Double.doubleToRawLongBits(number) : Math.round(number);
  }
}
