package seaskin.format.storage;

import com.google.common.base.Suppliers;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Supplier;
import seaskin.format.dataset.ValueType;
import seaskin.format.file.ScratchBuffers;

/** Turns runs of stored bytes into values. */
public final class ValueDecoder {

  /** Below this many values a bulk copy costs more than it saves. */
  private static final int BULK = 16;

  /** A read of this many values repays a table of all bytes or shorts. */
  private static final int LARGE = 1 << 17;

  private final ValueEncoding encoding;

  private final Supplier<double[]> table = Suppliers.memoize(this::tabulate);
  private final int width;

  public ValueDecoder(ValueEncoding encoding) {
    this.encoding = encoding;
    width = encoding.type().width();
  }

  public Storage.Sink into(float[] values) {
    return new Storage.Sink() {
      @Override
      public void put(ByteBuffer bytes, int from, int at, int length) {
        if (encoding.type() == ValueType.FLOAT && !encoding.isPacked() && length >= BULK) {
          readFloats(bytes, from, values, at, length);
        } else if (encoding.type() == ValueType.SHORT) {
          unpackShorts(bytes, from, values, at, length);
        } else {
          for (int i = 0; i < length; i++) {
            values[at + i] = (float) encoding.value(stored(bytes, from + i * width));
          }
        }
      }

      @Override
      public void putMissing(int at, int length) {
        Arrays.fill(values, at, at + length, Float.NaN);
      }
    };
  }

  Storage.Sink into(double[] values) {
    double[] known = width <= Short.BYTES && values.length >= LARGE ? table.get() : null;
    return new Storage.Sink() {
      @Override
      public void put(ByteBuffer bytes, int from, int at, int length) {
        if (known != null) {
          lookUp(bytes, from, values, at, length, known);
          return;
        }
        for (int i = 0; i < length; i++) {
          values[at + i] = encoding.value(stored(bytes, from + i * width));
        }
      }

      @Override
      public void putMissing(int at, int length) {
        Arrays.fill(values, at, at + length, Double.NaN);
      }
    };
  }

  /** Decodes only the values at some indices. */
  Storage.Sink into(double[] values, BitSet wanted) {
    Storage.Sink all = into(values);

    return new Storage.Sink() {
      @Override
      public void put(ByteBuffer bytes, int from, int at, int length) {
        BitSet own = wanted.get(at, at + length);
        for (int first = own.nextSetBit(0); first >= 0; ) {
          int end = own.nextClearBit(first);
          all.put(bytes, from + first * width, at + first, end - first);
          first = own.nextSetBit(end);
        }
      }

      @Override
      public void putMissing(int at, int length) {
        all.putMissing(at, length);
      }
    };
  }

  private void lookUp(
      ByteBuffer bytes, int from, double[] values, int at, int length, double[] known) {
    if (width == 1) {
      for (int i = 0; i < length; i++) {
        values[at + i] = known[bytes.get(from + i) & 0xff];
      }
    } else {
      for (int i = 0; i < length; i++) {
        values[at + i] = known[bytes.getChar(from + 2 * i)];
      }
    }
  }

  private double[] tabulate() {
    double[] known = new double[1 << (Byte.SIZE * width)];
    ByteBuffer code = ByteBuffer.allocate(Short.BYTES).order(ByteOrder.LITTLE_ENDIAN);
    Arrays.setAll(known, i -> encoding.value(stored(code.putShort(0, (short) i), 0)));
    return known;
  }

  private void readFloats(ByteBuffer bytes, int from, float[] values, int at, int length) {
    double[] markers = encoding.markers();
    float marker = markers.length == 0 ? Float.NaN : (float) markers[0];
    ScratchBuffers.get().floats().get(bytes, from, marker, ValueEncoding.HUGE, values, at, length);
    for (int i = at; (encoding.hasRange() || markers.length > 1) && i < at + length; i++) {
      values[i] = (float) encoding.value(values[i]);
    }
  }

  private void unpackShorts(ByteBuffer bytes, int from, float[] values, int at, int length) {
    int bits = encoding.unsigned() ? 0xffff : -1;
    for (int i = 0; i < length; i++) {
      values[at + i] = (float) encoding.value(bytes.getShort(from + 2 * i) & bits);
    }
  }

  private double stored(ByteBuffer bytes, int at) {
    return encoding.type().get(bytes, at, encoding.unsigned());
  }
}
