package seaskin.format.classic;

import com.google.common.collect.ImmutableMap;
import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import seaskin.format.dataset.Attributes;
import seaskin.format.dataset.Dataset;
import seaskin.format.file.InputFile;
import seaskin.format.storage.ArrayLayout;
import seaskin.format.storage.ContiguousStorage;
import seaskin.format.storage.ExternalType;
import seaskin.format.storage.FileDataset;
import seaskin.format.storage.VariableDeclaration;

/** Parses CDF-5: the classic layout, with 64-bit counts and unsigned types. */
public final class Cdf5Header {
  private static final int DIMENSIONS = 10;
  private static final int VARIABLES = 11;
  private static final int ATTRIBUTES = 12;

  /** An unlimited dimension has the number of records as its length. */
  private record Dimension(String name, int length, boolean unlimited) {}

  private record Entry(
      String name,
      List<Dimension> dimensions,
      Attributes attributes,
      Set<String> floating,
      ExternalType type,
      ArrayLayout packed) {
    boolean inRecords() {
      return !dimensions.isEmpty() && dimensions.get(0).unlimited();
    }
  }

  private final DataInputStream in;
  private final long fileBytes;
  private final List<Dimension> dimensions = new ArrayList<>();

  private Cdf5Header(DataInputStream in, long fileBytes) {
    this.in = in;
    this.fileBytes = fileBytes;
  }

  public static Dataset read(InputFile file) throws IOException {
    Path path = file.source().path();
    try (var in = new DataInputStream(new BufferedInputStream(Files.newInputStream(path)))) {
      return new Cdf5Header(in, Files.size(path)).dataset(file);
    } catch (ArithmeticException e) {
      throw new IOException("a size is too large", e);
    }
  }

  private Dataset dataset(InputFile file) throws IOException {
    in.skipNBytes(4);
    int records = count();
    for (int left = list(DIMENSIONS); left > 0; left--) {
      String name = name();
      int length = count();
      dimensions.add(new Dimension(name, length == 0 ? records : length, length == 0));
    }
    Attributes global = attributes(new HashSet<>());
    List<Entry> entries = new ArrayList<>();
    for (int left = list(VARIABLES); left > 0; left--) {
      entries.add(variable());
    }
    long recordBytes =
        ClassicFormat.recordBytes(
            entries.stream().filter(Entry::inRecords).map(Entry::packed).toList());
    List<VariableDeclaration> declarations = new ArrayList<>();
    for (Entry entry : entries) {
      ArrayLayout placement =
          entry.inRecords() ? entry.packed().inRecordsOf(recordBytes) : entry.packed();
      file.requireLength(placement.end());
      declarations.add(
          new VariableDeclaration(
              entry.name(),
              entry.type().held,
              entry.type().isUnsigned(),
              entry.dimensions().stream().map(Dimension::name).toList(),
              placement.shape(),
              entry.attributes(),
              entry.floating(),
              new ContiguousStorage(file, placement, ByteOrder.BIG_ENDIAN)));
    }
    return new FileDataset(file.source(), global, declarations);
  }

  private Entry variable() throws IOException {
    String name = name();
    List<Dimension> own = new ArrayList<>();
    for (int left = count(); left > 0; left--) {
      int id = count();
      if (id >= dimensions.size()) {
        throw new IOException(name + " has an unknown dimension");
      }
      own.add(dimensions.get(id));
    }
    Set<String> floating = new HashSet<>();
    Attributes attributes = attributes(floating);
    ExternalType type = type();
    // The stated size follows from the shape.
    in.skipNBytes(Long.BYTES);
    long start = in.readLong();
    if (start < 0) {
      throw new IOException(name + " starts before the file");
    }
    int[] shape = own.stream().mapToInt(Dimension::length).toArray();
    return new Entry(
        name, own, attributes, floating, type, ArrayLayout.packed(start, shape, type.width()));
  }

  private Attributes attributes(Set<String> floating) throws IOException {
    ImmutableMap.Builder<String, Object> values = ImmutableMap.builder();
    for (int left = list(ATTRIBUTES); left > 0; left--) {
      String name = name();
      ExternalType type = type();
      values.put(
          name,
          type.attribute(padded(Math.multiplyExact(count(), type.width())), ByteOrder.BIG_ENDIAN));
      if (type.isFloating()) {
        floating.add(name);
      }
    }
    return new Attributes(values.buildKeepingLast());
  }

  /** The length of the list that follows. */
  private int list(int tag) throws IOException {
    int found = in.readInt();
    int length = count();
    if (found != tag && (found != 0 || length != 0)) {
      throw new IOException("a list has the wrong tag");
    }
    return length;
  }

  private ExternalType type() throws IOException {
    ExternalType type = ExternalType.of(in.readInt());
    if (type == null || type == ExternalType.STRING) {
      throw new IOException("a type is unknown");
    }
    return type;
  }

  private int count() throws IOException {
    long count = in.readLong();
    if (count < 0 || count > Integer.MAX_VALUE) {
      throw new IOException("a count is out of range");
    }
    return (int) count;
  }

  private String name() throws IOException {
    return new String(padded(count()), StandardCharsets.UTF_8).intern();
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
}
