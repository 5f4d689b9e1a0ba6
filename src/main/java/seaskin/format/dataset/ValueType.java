package seaskin.format.dataset;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** How a variable's values are stored. */
public enum ValueType {
  BYTE(1),
  SHORT(2),
  INT(4),
  LONG(8),
  FLOAT(4),
  DOUBLE(8),
  TEXT(1);

  private final int width;

  ValueType(int width) {
    this.width = width;
  }

  /** The bytes of one stored value. */
  public int width() {
    return width;
  }

  /** The number that starts at a byte of a buffer. */
  public double get(ByteBuffer bytes, int at, boolean unsigned) {
    double number =
        switch (this) {
          case BYTE, TEXT -> bytes.get(at);
          case SHORT -> bytes.getShort(at);
          case INT -> bytes.getInt(at);
          case LONG -> (double) bytes.getLong(at);
          case FLOAT -> bytes.getFloat(at);
          case DOUBLE -> bytes.getDouble(at);
        };
    return unsigned && number < 0 ? number + Math.scalb(1.0, Byte.SIZE * width) : number;
  }

  /** Stores a number as one of a buffer's values, which count from 0. An integer is rounded. */
  public void put(ByteBuffer bytes, int index, double value) {
    switch (this) {
      case BYTE, TEXT -> bytes.put(index, (byte) Math.round(value));
      case SHORT -> bytes.putShort(2 * index, (short) Math.round(value));
      case INT -> bytes.putInt(4 * index, (int) Math.round(value));
      case LONG -> bytes.putLong(8 * index, Math.round(value));
      case FLOAT -> bytes.putFloat(4 * index, (float) value);
      case DOUBLE -> bytes.putDouble(8 * index, value);
    }
  }

  /** The stored bytes of some numbers. */
  public byte[] encode(ByteOrder order, double... values) {
    ByteBuffer bytes = ByteBuffer.allocate(values.length * width).order(order);
    for (int i = 0; i < values.length; i++) {
      put(bytes, i, values[i]);
    }
    return bytes.array();
  }
}
