package seaskin.format.storage;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import seaskin.format.dataset.ValueType;

/** NetCDF's atomic types, in the order of their codes in files and in the C library. */
public enum ExternalType {
  BYTE(ValueType.BYTE),
  CHAR(ValueType.TEXT),
  SHORT(ValueType.SHORT),
  INT(ValueType.INT),
  FLOAT(ValueType.FLOAT),
  DOUBLE(ValueType.DOUBLE),
  UBYTE(ValueType.BYTE),
  USHORT(ValueType.SHORT),
  UINT(ValueType.INT),
  INT64(ValueType.LONG),
  UINT64(ValueType.LONG),
  STRING(ValueType.TEXT);

  public final ValueType held;

  ExternalType(ValueType held) {
    this.held = held;
  }

  /** Null for a type that the file defines. */
  public static @Nullable ExternalType of(int code) {
    return code < 1 || code > values().length ? null : values()[code - 1];
  }

  /** The code of the signed type that holds such values. */
  public static int code(ValueType held) {
    return Stream.of(values()).map(type -> type.held).toList().indexOf(held) + 1;
  }

  /** UTF-8 text, which a NUL may end early. */
  public static String text(byte[] bytes, int from, int room) {
    int length = 0;
    while (length < room && bytes[from + length] != 0) {
      length++;
    }
    return new String(bytes, from, length, StandardCharsets.UTF_8);
  }

  public int width() {
    return held.width();
  }

  public boolean isUnsigned() {
    return this == UBYTE || this == USHORT || this == UINT || this == UINT64;
  }

  public boolean isFloating() {
    return this == FLOAT || this == DOUBLE;
  }

  /** Stored bytes as a value of {@link Attributes}. */
  public Object attribute(byte[] stored, ByteOrder order) {
    if (this == CHAR) {
      return text(stored, 0, stored.length).intern();
    }
    ByteBuffer bytes = ByteBuffer.wrap(stored).order(order);
    double[] numbers = new double[stored.length / width()];
    for (int i = 0; i < numbers.length; i++) {
      double number = held.get(bytes, i * width(), isUnsigned());
      numbers[i] = this == FLOAT ? widen((float) number) : number;
    }
    return numbers;
  }

  /** The shortest decimal that rounds to the float: 0.01f was meant as 0.01. */
  public static double widen(float value) {
    if (!Float.isFinite(value) || value == 0) {
      return value;
    }
    // Float.toString gives different digits on different JDKs.
    BigDecimal exact = new BigDecimal(value);
    for (int digits = 1; ; digits++) {
      double rounded = exact.round(new MathContext(digits)).doubleValue();
      if ((float) rounded == value) {
        return rounded;
      }
    }
  }
}
