package seaskin.format.classic;

import com.google.common.math.LongMath;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import seaskin.BadInputException;
import seaskin.format.dataset.FileLayout;
import seaskin.format.dataset.FileLayout.Definition;
import seaskin.format.dataset.ValueType;
import seaskin.format.storage.ArrayLayout;
import seaskin.format.storage.ExternalType;

/** Places a layout's variables in a 64-bit-offset NetCDF-3 file, and encodes its header. */
final class ClassicHeader {
  private static final int MAGIC = 0x43444602;
  static final int DIMENSION_LIST = 10;
  static final int VARIABLE_LIST = 11;
  static final int ATTRIBUTE_LIST = 12;
  private static final long LARGEST_VARIABLE_BYTES = (1L << 32) - 4;

  private final FileLayout layout;
  private final Map<String, ArrayLayout> placements = new HashMap<>();
  private final long fileBytes;

  ClassicHeader(Path file, FileLayout layout) throws IOException {
    this.layout = layout;
    List<ArrayLayout> records = new ArrayList<>();
    for (Definition variable : layout.variables()) {
      place(variable, 0);
      if (bytesOf(variable) > LARGEST_VARIABLE_BYTES) {
        throw new BadInputException(
            file
                + ": variable "
                + variable.name()
                + " needs "
                + bytesOf(variable)
                + " bytes"
                + (layout.hasRecords(variable) ? " a record" : "")
                + ", and NetCDF-3 allows 4 GiB. Use a smaller region or fewer depths.");
      }
      if (layout.hasRecords(variable)) {
        records.add(placement(variable));
      }
    }
    // The header's length does not depend on the offsets in it.
    long next = encode().length;
    for (Definition variable : layout.variables()) {
      if (!layout.hasRecords(variable)) {
        place(variable, next);
        next += padded(bytesOf(variable));
      }
    }
    long recordBytes = recordBytes(records);
    fileBytes = next + recordBytes * layout.records();
    for (Definition variable : layout.variables()) {
      if (layout.hasRecords(variable)) {
        placements.put(variable.name(), place(variable, next).inRecordsOf(recordBytes));
        next += padded(bytesOf(variable));
      }
    }
  }

  /** The size of a record. Each variable's part is padded, unless there is only one. */
  static long recordBytes(List<ArrayLayout> variables) {
    long total = 0;
    for (ArrayLayout variable : variables) {
      long part = variable.strides()[0];
      total += variables.size() == 1 ? part : padded(part);
    }
    return total;
  }

  private static long padded(long bytes) {
    return (bytes + 3) & ~3L;
  }

  long fileBytes() {
    return fileBytes;
  }

  ArrayLayout placement(Definition variable) {
    return Objects.requireNonNull(placements.get(variable.name()));
  }

  byte[] encode() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    DataOutputStream out = new DataOutputStream(bytes);
    out.writeInt(MAGIC);
    out.writeInt(layout.records());
    list(out, DIMENSION_LIST, layout.dimensions().size());
    for (Map.Entry<String, Integer> dimension : layout.dimensions().entrySet()) {
      text(out, dimension.getKey());
      out.writeInt(layout.isRecordDimension(dimension.getKey()) ? 0 : dimension.getValue());
    }
    attributes(out, layout.attributes());
    List<String> dimensions = List.copyOf(layout.dimensions().keySet());
    list(out, VARIABLE_LIST, layout.variables().size());
    for (Definition variable : layout.variables()) {
      text(out, variable.name());
      out.writeInt(variable.dimensions().size());
      for (String dimension : variable.dimensions()) {
        out.writeInt(dimensions.indexOf(dimension));
      }
      attributes(out, variable.attributes());
      out.writeInt(ExternalType.code(variable.type()));
      out.writeInt((int) padded(bytesOf(variable)));
      out.writeLong(placement(variable).start());
    }
    return bytes.toByteArray();
  }

  private ArrayLayout place(Definition variable, long start) {
    ArrayLayout placement =
        ArrayLayout.packed(start, layout.shape(variable), variable.type().width());
    placements.put(variable.name(), placement);
    return placement;
  }

  /** The size of a variable, or of its part of one record. */
  private long bytesOf(Definition variable) {
    int[] shape = layout.shape(variable);
    long bytes = variable.type().width();
    for (int d = layout.hasRecords(variable) ? 1 : 0; d < shape.length; d++) {
      bytes = LongMath.saturatedMultiply(bytes, shape[d]);
    }
    return bytes;
  }

  private static void attributes(DataOutputStream out, Map<String, Object> attributes)
      throws IOException {
    list(out, ATTRIBUTE_LIST, attributes.size());
    for (Map.Entry<String, Object> attribute : attributes.entrySet()) {
      text(out, attribute.getKey());
      if (attribute.getValue() instanceof String text) {
        out.writeInt(ExternalType.code(ValueType.TEXT));
        text(out, text);
      } else {
        FileLayout.NumericValue value = FileLayout.NumericValue.of(attribute.getValue());
        out.writeInt(ExternalType.code(value.type()));
        out.writeInt(value.numbers().length);
        out.write(value.type().encode(ByteOrder.BIG_ENDIAN, value.numbers()));
        pad(out);
      }
    }
  }

  private static void list(DataOutputStream out, int tag, int size) throws IOException {
    out.writeInt(size == 0 ? 0 : tag);
    out.writeInt(size);
  }

  private static void text(DataOutputStream out, String text) throws IOException {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    out.writeInt(bytes.length);
    out.write(bytes);
    pad(out);
  }

  private static void pad(DataOutputStream out) throws IOException {
    out.write(new byte[-out.size() & 3]);
  }
}
