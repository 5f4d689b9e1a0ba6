package seaskin.format.netcdf4;

import java.util.BitSet;
import seaskin.format.dataset.Box;
import seaskin.format.dataset.ValueType;

/**
 * A chunk that is being filled. Its bytes are already shuffled: all first bytes, then all second
 * ones.
 */
final class OpenChunk {
  /** Puts a run of the caller's values at a place in a chunk. */
  interface Values {
    void put(int from, int length, OpenChunk chunk, int to);
  }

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
    byte[] into = bytes;
    int plane = size;
    for (int i = 0; i < length; i++) {
      int bits = Float.floatToRawIntBits(values[from + i]);
      into[to + i] = (byte) bits;
      into[plane + to + i] = (byte) (bits >> 8);
      into[2 * plane + to + i] = (byte) (bits >> 16);
      into[3 * plane + to + i] = (byte) (bits >> 24);
    }
  }

  void put(ValueType type, double value, int to) {
    long bits = ObjectHeader.bits(type, value);
    for (int at = to; at < bytes.length; at += size, bits >>= 8) {
      bytes[at] = (byte) bits;
    }
  }
}
