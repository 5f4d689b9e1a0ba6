package seaskin.format.grib;

import com.google.common.primitives.Ints;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.zip.CRC32;

/** Checks a message's packing against its sizes. ecCodes trusts it, and could crash the process. */
final class Packing {
  private static final int INDICATOR = 16;
  private static final int SECTION_HEADER = 5;

  private Packing() {}

  static void check(byte[] bytes, Eccodes.Message message) throws IOException {
    long points = message.number("numberOfDataPoints");
    long bits = message.number("bitsPerValue");
    require(bits <= Long.SIZE);
    if (message.number("edition") == 1) {
      if (bits > 0
          && message.number("bitmapPresent") == 1
          && message.text("packingType").equals("grid_simple")) {
        long spare =
            message.number("numberOfCodedValues") - points + message.number("numberOfMissing");
        // A writer may pad to an even number of bytes, and not say so.
        if (spare < 0 || spare * bits >= 16) {
          throw new IOException(GribField.BITMAP_DISAGREES);
        }
      }
      return;
    }
    try {
      GribSection packing = section(bytes, 5);
      GribSection bitmap = section(bytes, 6);
      GribSection data = section(bytes, 7);
      long values = packing.bits(8 * 5, 32);
      long present = bitmap.at(6) == 0 ? 0 : points;
      for (long at = 0; at < points && bitmap.at(6) == 0; at += 32) {
        present += Long.bitCount(bitmap.bits(8 * 6 + at, (int) Math.min(32, points - at)));
      }
      // A constant field needs no count.
      if (values != present
          && !(values <= points && data.length() == SECTION_HEADER && bits == 0)) {
        throw new IOException(
            bitmap.at(6) == 0
                ? GribField.BITMAP_DISAGREES
                : "it has " + values + " values for " + points + " points");
      }
      require(values == 0 || fits(packing, data, values, bits));
    } catch (IndexOutOfBoundsException e) {
      throw new IOException("a section is too short for what it holds", e);
    }
  }

  /** By the number of the data representation template. */
  private static boolean fits(GribSection packing, GribSection data, long values, long bits) {
    return switch (packing.unsigned(10, 11)) {
      case 0, 61 -> values * bits <= 8L * (data.length() - SECTION_HEADER);
      case 2, 3 -> groupsFit(packing, data, values);
      // The image's width and height, in the first marker of JPEG 2000 or the first chunk of PNG.
      case 40 ->
          bits == 0
              || data.unsigned(6, 7) != 0xff4f
              || data.bits(8 * 13, 32) * data.bits(8 * 17, 32) == values;
      case 41 ->
          bits == 0
              || (data.bits(8 * 21, 32) * data.bits(8 * 25, 32) == values
                  && bits <= 32
                  && chunksAreWhole(data));
      case 42 ->
          bits == 0
              || (bits <= 32
                  && packing.at(23) % 2 == 0
                  && packing.at(23) > 0
                  && packing.unsigned(24, 25) > 0);
      default -> true;
    };
  }

  /** Complex packing lists its groups' references, widths and lengths, and then their values. */
  private static boolean groupsFit(GribSection packing, GribSection data, long values) {
    long groups = packing.bits(8 * 31, 32);
    int widthBits = packing.at(37);
    int lengthBits = packing.at(47);
    boolean differenced = packing.at(11) == 3;
    int order = differenced ? packing.at(48) : 0;
    int octets = differenced ? packing.at(49) : 0;
    if (groups == 0 || data.length() == SECTION_HEADER) {
      return packing.at(20) == 0;
    }
    if (groups > values
        || order > 2
        || octets > 8
        || Ints.max(packing.at(20), widthBits, lengthBits) > 32) {
      return false;
    }
    long widths =
        8L * (SECTION_HEADER + (order == 0 ? 0 : (order + 1) * octets))
            + padded(groups * packing.at(20));
    long lengths = widths + padded(groups * widthBits);
    long end = lengths + padded(groups * lengthBits);
    long count = 0;
    for (long group = 0; group < groups; group++) {
      long width = packing.at(36) + data.bits(widths + group * widthBits, widthBits);
      long length =
          group == groups - 1
              ? packing.bits(8 * 42, 32)
              : packing.bits(8 * 37, 32)
                  + packing.at(42) * data.bits(lengths + group * lengthBits, lengthBits);
      count += length;
      end += width * length;
      if (width > Long.SIZE || count > values) {
        return false;
      }
    }
    return count == values && end <= 8L * data.length();
  }

  /** After its signature, PNG has chunks of a length, a type, the content and a checksum. */
  private static boolean chunksAreWhole(GribSection data) {
    ByteBuffer png = data.bytes();
    int at = SECTION_HEADER + 8;
    for (boolean last = false; !last; at += 12 + png.getInt(at)) {
      CRC32 sum = new CRC32();
      sum.update(png.slice(at + 4, 4 + png.getInt(at)));
      if ((int) sum.getValue() != png.getInt(at + 8 + png.getInt(at))) {
        return false;
      }
      last = data.text(at + 5, at + 8).equals("IEND");
    }
    return true;
  }

  private static long padded(long bits) {
    return (bits + 7) / 8 * 8;
  }

  private static GribSection section(byte[] bytes, int number) {
    ByteBuffer message = ByteBuffer.wrap(bytes);
    int at = INDICATOR;
    while (message.get(at + 4) != number) {
      at += message.getInt(at);
    }
    return new GribSection(message.slice(at, message.getInt(at)));
  }

  private static void require(boolean sound) throws IOException {
    if (!sound) {
      throw new IOException("its packing disagrees with its data");
    }
  }
}
