package seaskin.format.classic;

import com.google.common.collect.Lists;
import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import seaskin.format.dataset.Attributes;
import seaskin.format.dataset.Dataset;
import seaskin.format.file.InputFile;
import seaskin.format.storage.ArrayLayout;
import seaskin.format.storage.ContiguousStorage;
import seaskin.format.storage.ExternalType;
import seaskin.format.storage.FileDataset;
import seaskin.format.storage.VariableDeclaration;
import ucar.unidata.util.StringUtil2;

/**
 * Parses the header of the classic formats. CDF-1 has 32-bit counts and offsets, CDF-2 has 64-bit
 * offsets, and CDF-5 has 64-bit counts too, and more types.
 */
public final class ClassicReader {
  /** The number of records in a file that was written as a stream. Its length tells how many. */
  private static final int STREAMING = -1;

  /** The unlimited dimension has the length 0. */
  private record Dimension(String name, int length) {}

  private record Entry(
      String name,
      List<Dimension> dimensions,
      Attributes attributes,
      ExternalType type,
      long start) {
    boolean inRecords() {
      return !dimensions.isEmpty() && dimensions.get(0).length() == 0;
    }

    ArrayLayout packed(int records) {
      int[] shape =
          dimensions.stream().mapToInt(one -> one.length() == 0 ? records : one.length()).toArray();
      return ArrayLayout.packed(start, shape, type.width());
    }
  }

  private final InputFile file;
  private final DataInputStream in;
  private final long fileBytes;
  private final int version;
  private final List<Dimension> dimensions = new ArrayList<>();
  private final List<Entry> entries = new ArrayList<>();
  private final Attributes global;
  private final int records;
  private final long recordBytes;

  private ClassicReader(InputFile file, DataInputStream in) throws IOException {
    this.file = file;
    this.in = in;
    fileBytes = Files.size(file.source().path());
    version = in.readInt() & 0xff;
    long statedRecords = number();
    for (int left = list(ClassicHeader.DIMENSION_LIST); left > 0; left--) {
      dimensions.add(new Dimension(name(), count()));
    }
    global = attributes();
    for (int left = list(ClassicHeader.VARIABLE_LIST); left > 0; left--) {
      entries.add(variable());
    }
    requireDistinct(Lists.transform(dimensions, Dimension::name));
    requireDistinct(Lists.transform(entries, Entry::name));
    List<ArrayLayout> inRecords =
        entries.stream().filter(Entry::inRecords).map(entry -> entry.packed(1)).toList();
    recordBytes = ClassicHeader.recordBytes(inRecords);
    long firstRecord = inRecords.stream().mapToLong(ArrayLayout::start).min().orElse(fileBytes);
    records =
        inRange(
            statedRecords == STREAMING
                ? (fileBytes - firstRecord) / Math.max(1, recordBytes)
                : statedRecords);
  }

  public static ClassicReader parse(InputFile file) throws IOException {
    try (InputStream bytes = Files.newInputStream(file.source().path())) {
      return new ClassicReader(file, new DataInputStream(new BufferedInputStream(bytes)));
    } catch (ArithmeticException e) {
      throw new IOException("a size is too large", e);
    }
  }

  public Dataset dataset() {
    return new FileDataset(file.source(), global, entries.stream().map(this::declare).toList());
  }

  /** Where each variable lies, for a writer that goes on with the file. */
  Map<String, ClassicWriter.Slot> slots() {
    return entries.stream()
        .collect(
            Collectors.toMap(
                Entry::name, entry -> new ClassicWriter.Slot(entry.type().held, placement(entry))));
  }

  private VariableDeclaration declare(Entry entry) {
    ArrayLayout placement = placement(entry);
    return new VariableDeclaration(
        entry.name(),
        entry.type().held,
        entry.type().isUnsigned(),
        entry.dimensions().stream().map(Dimension::name).toList(),
        placement.shape(),
        entry.attributes(),
        new ContiguousStorage(file, placement, ByteOrder.BIG_ENDIAN));
  }

  private ArrayLayout placement(Entry entry) {
    ArrayLayout packed = entry.packed(records);
    ArrayLayout placement = entry.inRecords() ? packed.inRecordsOf(recordBytes) : packed;
    file.requireLength(placement.end());
    return placement;
  }

  private Entry variable() throws IOException {
    String name = name();
    List<Dimension> own = new ArrayList<>();
    for (int left = count(); left > 0; left--) {
      int id = count();
      require(id < dimensions.size(), name + " has an unknown dimension");
      own.add(dimensions.get(id));
    }
    Attributes attributes = attributes();
    ExternalType type = type();
    // The stated size follows from the shape.
    in.skipNBytes(version == 5 ? Long.BYTES : Integer.BYTES);
    long start = version == 1 ? in.readInt() : in.readLong();
    require(start >= 0, name + " starts before the file");
    return new Entry(name, own, attributes, type, start);
  }

  private Attributes attributes() throws IOException {
    Attributes.Builder attributes = new Attributes.Builder();
    for (int left = list(ClassicHeader.ATTRIBUTE_LIST); left > 0; left--) {
      String name = name();
      ExternalType type = type();
      byte[] stored = padded(Math.multiplyExact(count(), type.width()));
      if (!Attributes.BOOKKEEPING.contains(name)) {
        attributes.put(name, type.attribute(stored, ByteOrder.BIG_ENDIAN), type.isFloating());
      }
    }
    return attributes.build();
  }

  /** The length of the list that follows. One that is absent has the tag 0. */
  private int list(int tag) throws IOException {
    int found = in.readInt();
    int length = count();
    require(found == tag || (found == 0 && length == 0), "a list has the wrong tag");
    return length;
  }

  private ExternalType type() throws IOException {
    ExternalType type = ExternalType.of(in.readInt());
    if (type == null
        || type.compareTo(version == 5 ? ExternalType.UINT64 : ExternalType.DOUBLE) > 0) {
      throw new IOException("a type is unknown");
    }
    return type;
  }

  private long number() throws IOException {
    return version == 5 ? in.readLong() : in.readInt();
  }

  private int count() throws IOException {
    return inRange(number());
  }

  /** In NetCDF-3, blanks and slashes become underscores, as netCDF-Java makes them in NetCDF-4. */
  private String name() throws IOException {
    byte[] letters = padded(count());
    String name = ExternalType.text(letters, 0, letters.length);
    return (version == 5 ? name : StringUtil2.makeValidCdmObjectName(name)).intern();
  }

  private byte[] padded(int length) throws IOException {
    if (length > fileBytes) {
      throw new EOFException();
    }
    byte[] bytes = new byte[length];
    in.readFully(bytes);
    in.skipNBytes(-length & 3);
    return bytes;
  }

  private static int inRange(long count) throws IOException {
    require(count >= 0 && count <= Integer.MAX_VALUE, "a count is out of range");
    return (int) count;
  }

  private static void requireDistinct(List<String> names) throws IOException {
    require(Set.copyOf(names).size() == names.size(), "a name is used twice");
  }

  private static void require(boolean sound, String fault) throws IOException {
    if (!sound) {
      throw new IOException(fault);
    }
  }
}
