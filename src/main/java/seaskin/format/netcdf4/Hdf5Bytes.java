package seaskin.format.netcdf4;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Builds the little-endian bytes of HDF5's structures. */
final class Hdf5Bytes {
  /** The address of nothing, and the length of an unlimited dimension. */
  static final long UNDEFINED = -1;

  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

  @CanIgnoreReturnValue
  Hdf5Bytes number(int width, long value) {
    for (int i = 0; i < width; i++) {
      bytes.write((int) (value >> (8 * i)));
    }
    return this;
  }

  @CanIgnoreReturnValue
  Hdf5Bytes each(int... single) {
    for (int one : single) {
      bytes.write(one);
    }
    return this;
  }

  @CanIgnoreReturnValue
  Hdf5Bytes all(byte[] more) {
    bytes.writeBytes(more);
    return this;
  }

  @CanIgnoreReturnValue
  Hdf5Bytes text(String text) {
    return all(text.getBytes(StandardCharsets.UTF_8));
  }

  @CanIgnoreReturnValue
  Hdf5Bytes padTo(int size) {
    return all(new byte[size - size()]);
  }

  int size() {
    return bytes.size();
  }

  byte[] done() {
    return bytes.toByteArray();
  }

  /** The bytes with their checksum. */
  byte[] sealed() {
    return number(4, hash()).done();
  }

  /** Jenkins's lookup3. */
  int hash() {
    int length = size();
    IntBuffer words =
        ByteBuffer.wrap(Arrays.copyOf(done(), (length + 11) / 12 * 12))
            .order(ByteOrder.LITTLE_ENDIAN)
            .asIntBuffer();
    int[] state = new int[3];
    Arrays.fill(state, 0xdeadbeef + length);
    while (words.hasRemaining()) {
      Arrays.setAll(state, i -> state[i] + words.get());
      int[] turns =
          words.hasRemaining()
              ? new int[] {4, 6, 8, 16, 19, 4}
              : new int[] {14, 11, 25, 16, 4, 14, 24};
      for (int round = 0; round < turns.length; round++) {
        if (words.hasRemaining()) {
          int source = (round + 2) % 3;
          state[round % 3] =
              (state[round % 3] - state[source]) ^ Integer.rotateLeft(state[source], turns[round]);
          state[source] += state[(round + 1) % 3];
        } else {
          int source = state[(round + 1) % 3];
          state[(round + 2) % 3] =
              (state[(round + 2) % 3] ^ source) - Integer.rotateLeft(source, turns[round]);
        }
      }
    }
    return state[2];
  }
}
