package seaskin.format.netcdf4;

import com.google.common.primitives.Bytes;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import seaskin.format.dataset.FileLayout;
import seaskin.format.dataset.ValueType;

/**
 * An HDF5 object header of version 2, with its attributes in it and in the order of their making.
 */
final class ObjectHeader {
  static final byte[] REFERENCE = new Hdf5Bytes().each(0x17, 0, 0, 0).number(4, 8).done();

  /** The room in one message. */
  private static final int LARGEST = 65_000;

  /**
   * What a header has beside its other messages: its start, the attributes' information, a
   * checksum.
   */
  private static final int FRAME_BYTES = 10 + 34 + 4;

  private static final int ATTRIBUTE = 0x0c;
  private static final int ATTRIBUTE_INFO = 0x15;

  private final Hdf5Bytes messages = new Hdf5Bytes();
  private final Map<String, byte[]> attributes = new LinkedHashMap<>();

  static byte[] type(ValueType type) {
    int width = type.width();
    if (type == ValueType.TEXT) {
      return new Hdf5Bytes().each(0x13, 0, 0, 0).number(4, width).done();
    }
    if (type != ValueType.FLOAT && type != ValueType.DOUBLE) {
      return new Hdf5Bytes()
          .each(0x10, 0x08, 0, 0)
          .number(4, width)
          .number(2, 0)
          .number(2, 8L * width)
          .done();
    }
    int mantissa = width == 4 ? 23 : 52;
    return new Hdf5Bytes()
        .each(0x11, 0x20, 8 * width - 1, 0)
        .number(4, width)
        .number(2, 0)
        .number(2, 8L * width)
        .each(mantissa, 8 * width - 1 - mantissa, 0, mantissa)
        .number(4, width == 4 ? 127 : 1023)
        .done();
  }

  /** A scalar without any lengths. Only the first dimension can be unlimited. */
  static byte[] space(boolean unlimited, int... lengths) {
    Hdf5Bytes space =
        new Hdf5Bytes().each(2, lengths.length, unlimited ? 1 : 0, lengths.length == 0 ? 0 : 1);
    Arrays.stream(lengths).forEach(length -> space.number(8, length));
    for (int axis = 0; unlimited && axis < lengths.length; axis++) {
      space.number(8, axis == 0 ? Hdf5Bytes.UNDEFINED : lengths[axis]);
    }
    return space.done();
  }

  static byte[] value(ValueType type, double... numbers) {
    return type.encode(ByteOrder.LITTLE_ENDIAN, numbers);
  }

  @CanIgnoreReturnValue
  ObjectHeader message(int kind, byte[] body) {
    return message(kind, 0, body);
  }

  @CanIgnoreReturnValue
  private ObjectHeader message(int kind, int order, byte[] body) {
    messages.each(kind).number(2, body.length).each(0).number(2, order).all(body);
    return this;
  }

  void attribute(String name, byte[] type, byte[] space, byte[] value) {
    byte[] letters = (name + "\0").getBytes(StandardCharsets.UTF_8);
    attributes.put(
        name,
        new Hdf5Bytes()
            .each(3, 0)
            .number(2, letters.length)
            .number(2, type.length)
            .number(2, space.length)
            .each(0)
            .all(letters)
            .all(type)
            .all(space)
            .all(value)
            .done());
  }

  void text(String name, String text) {
    byte[] letters = (text.isEmpty() ? "\0" : text).getBytes(StandardCharsets.UTF_8);
    attribute(
        name,
        new Hdf5Bytes().each(0x13, 0, 0, 0).number(4, letters.length).done(),
        space(false),
        letters);
  }

  void numbers(String name, FileLayout.NumericValue value) {
    attribute(
        name,
        type(value.type()),
        space(false, value.numbers().length),
        value(value.type(), value.numbers()));
  }

  /**
   * The header that is to lie at an address, followed by its attributes if one is too long for it.
   */
  byte[] done(long address) {
    List<byte[]> all = List.copyOf(attributes.values());
    boolean dense = all.stream().anyMatch(body -> body.length > LARGEST);
    for (int order = 0; !dense && order < all.size(); order++) {
      message(ATTRIBUTE, order, all.get(order));
    }
    DenseAttributes apart =
        dense ? new DenseAttributes(attributes, address + FRAME_BYTES + messages.size()) : null;
    Hdf5Bytes info = new Hdf5Bytes().each(0, 3).number(2, all.size());
    for (int part = 0; part < 3; part++) {
      info.number(8, apart == null ? Hdf5Bytes.UNDEFINED : apart.addresses[part]);
    }
    message(ATTRIBUTE_INFO, info.done());
    byte[] header =
        new Hdf5Bytes()
            .text("OHDR")
            .each(2, 0x0e)
            .number(4, messages.size())
            .all(messages.done())
            .sealed();
    return apart == null ? header : Bytes.concat(header, apart.bytes.done());
  }
}
