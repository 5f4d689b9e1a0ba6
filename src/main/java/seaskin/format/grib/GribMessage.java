package seaskin.format.grib;

import java.io.IOException;
import java.nio.ByteBuffer;
import seaskin.format.file.InputFile;

/** The headers of one GRIB1 message. */
record GribMessage(GribProduct product, GribGrid grid, GribField field) {
  private static final int INDICATOR_BYTES = 8;
  private static final int DATA_HEADER_BYTES = 11;
  private static final int BITMAP_HEADER_BYTES = 6;

  /** No octet of a section's header beyond this one is needed. */
  private static final int HEADER_BYTES = 52;

  private record Section(long start, int length, GribSection octets) {
    long end() {
      return start + length;
    }
  }

  static GribMessage read(InputFile file, GribFrame frame) throws IOException {
    long start = frame.start();
    GribSection indicator = new GribSection(file.bytesAt(start, INDICATOR_BYTES));
    if (indicator.at(8) != 1) {
      throw new NeedsEccodes("a message in GRIB" + indicator.at(8));
    }
    if (indicator.unsigned(5, 7) != frame.length()) {
      throw new NeedsEccodes("a GRIB message of over 8 MB");
    }
    long end = start + frame.length();
    Section definition = section(file, start + INDICATOR_BYTES, 28, end);
    GribProduct product = GribProduct.of(file.source(), definition.octets());
    int flags = definition.octets().at(8);
    if ((flags & 0x80) == 0) {
      throw new NeedsEccodes("a message that does not describe its grid");
    }
    Section last = section(file, definition.end(), 32, end);
    GribGrid grid = GribGrid.of(last.octets());
    long bitmapAt = -1;
    if ((flags & 0x40) != 0) {
      last = section(file, last.end(), BITMAP_HEADER_BYTES, end);
      if (last.octets().unsigned(5, 6) != 0) {
        throw new NeedsEccodes("a predefined bitmap");
      }
      if (8L * (last.length() - BITMAP_HEADER_BYTES) < grid.points()) {
        throw new IOException("its bitmap is smaller than its grid");
      }
      bitmapAt = last.start() + BITMAP_HEADER_BYTES;
    }
    Section data = section(file, last.end(), DATA_HEADER_BYTES, end);
    GribSection packing = data.octets();
    int bits = packing.at(11);
    if ((packing.at(4) & 0xd0) != 0 || bits > Integer.SIZE) {
      throw new NeedsEccodes("a packing that is not simple");
    }
    // ecCodes writes a constant field's value as it is, whatever the decimal scale.
    double scale = bits == 0 ? 1 : StrictMath.pow(10, -definition.octets().signed(27, 28));
    GribField field =
        new GribField(
            bitmapAt,
            data.start() + DATA_HEADER_BYTES,
            data.length() - DATA_HEADER_BYTES,
            bits,
            packing.ibmFloat(7),
            Math.scalb(1.0, packing.signed(5, 6)),
            scale);
    return new GribMessage(product, grid, field);
  }

  private static Section section(InputFile file, long start, int leastBytes, long messageEnd)
      throws IOException {
    ByteBuffer header = file.bytesAt(start, (int) Math.min(HEADER_BYTES, messageEnd - start));
    int length = new GribSection(header).unsigned(1, 3);
    if (length < leastBytes || start + length > messageEnd - 4) {
      throw new IOException("a section has an impossible length");
    }
    return new Section(
        start, length, new GribSection(header.limit(Math.min(length, HEADER_BYTES))));
  }
}
