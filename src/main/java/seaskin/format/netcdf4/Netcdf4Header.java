package seaskin.format.netcdf4;

import static java.util.Objects.requireNonNull;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import seaskin.format.dataset.FileLayout;
import seaskin.format.dataset.ValueType;

/**
 * Describes a file's dimensions, variables and attributes as the HDF5 objects that NetCDF-4
 * expects.
 */
final class Netcdf4Header {
  /** The superblock comes first, then the zeros that every scalar holds. Chunks follow. */
  static final int SUPERBLOCK_BYTES = 48;

  static final int FIRST_CHUNK = 64;

  private static final int DATASPACE = 0x01;
  private static final int LINK_INFO = 0x02;
  private static final int DATATYPE = 0x03;
  private static final int FILL_VALUE = 0x05;
  private static final int LINK = 0x06;
  private static final int STORAGE = 0x08;
  private static final int GROUP_INFO = 0x0a;
  private static final int FILTERS = 0x0b;
  private static final int LEAST_HEAP = 4096;
  private static final String ROOT = "/";
  private static final String HEAP = "/heap";

  private final FileLayout layout;
  private final Map<String, Long> trees;
  private final Map<String, Long> addresses = new HashMap<>();
  private final List<byte[]> heap = new ArrayList<>();
  private final byte[] objects;
  private final long end;

  /**
   * Takes the address of each variable's tree of chunks, and that at which the objects are to lie.
   */
  Netcdf4Header(FileLayout layout, Map<String, Long> trees, long start) {
    this.layout = layout;
    this.trees = trees;
    // The objects refer to each other, and no size depends on an address: the first pass finds them
    // all.
    encode(start);
    objects = encode(start);
    end = start + objects.length;
  }

  /** A variable's own fill value, or NetCDF's for its type. */
  static double fill(FileLayout.Definition variable) {
    return variable.attributes().get("_FillValue") instanceof Number own
        ? own.doubleValue()
        : switch (variable.type()) {
          case TEXT -> 0;
          case BYTE -> -127;
          case SHORT -> -32_767;
          case INT -> -2_147_483_647;
          default -> 0x1.ep122;
        };
  }

  byte[] objects() {
    return objects;
  }

  byte[] superblock() {
    return new Hdf5Bytes()
        .each(0x89)
        .text("HDF\r\n")
        .each(0x1a, '\n', 2, 8, 8, 0)
        .number(8, 0)
        .number(8, Hdf5Bytes.UNDEFINED)
        .number(8, end)
        .number(8, address(ROOT))
        .sealed();
  }

  private long address(String name) {
    return addresses.getOrDefault(name, 0L);
  }

  @CanIgnoreReturnValue
  private byte[] encode(long start) {
    heap.clear();
    Map<String, ObjectHeader> members = new LinkedHashMap<>();
    layout.dimensions().keySet().stream()
        .filter(
            name -> layout.variables().stream().noneMatch(variable -> variable.name().equals(name)))
        .forEach(name -> members.put(name, bareDimension(name)));
    layout.variables().forEach(variable -> members.put(variable.name(), variable(variable)));
    members.put(ROOT, root(List.copyOf(members.keySet())));
    Hdf5Bytes all = new Hdf5Bytes();
    members.forEach(
        (name, header) -> {
          addresses.put(name, start + all.size());
          all.all(header.done(start + all.size()));
        });
    addresses.put(HEAP, start + all.size());
    return all.all(heap()).done();
  }

  private ObjectHeader root(List<String> members) {
    ObjectHeader root =
        new ObjectHeader()
            .message(
                LINK_INFO,
                new Hdf5Bytes()
                    .each(0, 3)
                    .number(8, members.size())
                    .number(8, Hdf5Bytes.UNDEFINED)
                    .number(8, Hdf5Bytes.UNDEFINED)
                    .number(8, Hdf5Bytes.UNDEFINED)
                    .done())
            .message(GROUP_INFO, new byte[2]);
    for (int order = 0; order < members.size(); order++) {
      byte[] name = members.get(order).getBytes(StandardCharsets.UTF_8);
      root.message(
          LINK,
          new Hdf5Bytes()
              .each(1, 0x04)
              .number(8, order)
              .each(name.length)
              .all(name)
              .number(8, address(members.get(order)))
              .done());
    }
    attributes(root, layout.attributes());
    root.attribute(
        "_nc3_strict",
        ObjectHeader.type(ValueType.INT),
        ObjectHeader.space(false),
        ObjectHeader.value(ValueType.INT, 1));
    return root;
  }

  private ObjectHeader bareDimension(String name) {
    int length = requireNonNull(layout.dimensions().get(name));
    ObjectHeader header =
        new ObjectHeader()
            .message(DATASPACE, ObjectHeader.space(false, length))
            .message(DATATYPE, ObjectHeader.type(ValueType.FLOAT))
            .message(FILL_VALUE, new byte[] {3, 0x0a})
            .message(
                STORAGE,
                new Hdf5Bytes()
                    .each(3, 1)
                    .number(8, Hdf5Bytes.UNDEFINED)
                    .number(8, 4L * length)
                    .done());
    scale(
        header,
        name,
        String.format(
            Locale.ROOT, "This is a netCDF dimension but not a netCDF variable.%10d", length));
    return header;
  }

  private ObjectHeader variable(FileLayout.Definition variable) {
    int[] shape = layout.shape(variable);
    int width = variable.type().width();
    ObjectHeader header =
        new ObjectHeader()
            .message(DATASPACE, ObjectHeader.space(layout.hasRecords(variable), shape))
            .message(DATATYPE, ObjectHeader.type(variable.type()));
    int allocation = shape.length == 0 ? 0x0a : 0x0b;
    header.message(
        FILL_VALUE,
        new Hdf5Bytes()
            .each(3, allocation | 0x20)
            .number(4, width)
            .all(ObjectHeader.value(variable.type(), fill(variable)))
            .done());
    if (shape.length == 0) {
      header.message(
          STORAGE, new Hdf5Bytes().each(3, 1).number(8, SUPERBLOCK_BYTES).number(8, width).done());
    } else {
      // Shuffling by the values' width, then deflating at level 1.
      header.message(
          FILTERS,
          new Hdf5Bytes()
              .each(2, 2)
              .number(2, 2)
              .number(2, 1)
              .number(2, 1)
              .number(4, width)
              .number(2, 1)
              .number(2, 1)
              .number(2, 1)
              .number(4, 1)
              .done());
      Hdf5Bytes storage =
          new Hdf5Bytes()
              .each(3, 2, shape.length + 1)
              .number(8, requireNonNull(trees.get(variable.name())));
      Arrays.stream(ChunkPattern.of(shape).chunk()).forEach(length -> storage.number(4, length));
      header.message(STORAGE, storage.number(4, width).done());
    }
    if (layout.dimensions().containsKey(variable.name())) {
      scale(header, variable.name(), variable.name());
    } else if (shape.length > 0) {
      Hdf5Bytes scales = new Hdf5Bytes();
      variable
          .dimensions()
          .forEach(name -> scales.all(inHeap(new Hdf5Bytes().number(8, address(name)).done())));
      header.attribute(
          "DIMENSION_LIST",
          new Hdf5Bytes().each(0x19, 0, 0, 0).number(4, 16).all(ObjectHeader.REFERENCE).done(),
          ObjectHeader.space(false, shape.length),
          scales.done());
    }
    attributes(header, variable.attributes());
    return header;
  }

  /** Marks an object as a dimension, and lists the variables that have it. */
  private void scale(ObjectHeader header, String dimension, String label) {
    header.text("CLASS", "DIMENSION_SCALE\0");
    header.text("NAME", label + "\0");
    header.attribute(
        "_Netcdf4Dimid",
        ObjectHeader.type(ValueType.INT),
        ObjectHeader.space(false),
        ObjectHeader.value(
            ValueType.INT, List.copyOf(layout.dimensions().keySet()).indexOf(dimension)));
    Hdf5Bytes users = new Hdf5Bytes();
    for (FileLayout.Definition user : layout.variables()) {
      if (user.dimensions().contains(dimension) && !user.name().equals(dimension)) {
        users.number(8, address(user.name())).number(8, user.dimensions().indexOf(dimension));
      }
    }
    if (users.size() > 0) {
      header.attribute(
          "REFERENCE_LIST",
          new Hdf5Bytes()
              .each(0x36, 2, 0, 0)
              .number(4, 16)
              .text("dataset\0")
              .each(0)
              .all(ObjectHeader.REFERENCE)
              .text("dimension\0")
              .each(8)
              .all(ObjectHeader.type(ValueType.INT))
              .done(),
          ObjectHeader.space(false, users.size() / 16),
          users.done());
    }
  }

  private static void attributes(ObjectHeader header, Map<String, Object> attributes) {
    attributes.forEach(
        (name, value) -> {
          if (value instanceof String text) {
            header.text(name, text);
          } else {
            header.numbers(name, FileLayout.NumericValue.of(value));
          }
        });
  }

  /** Stores a value of one element, and gives the reference to it. */
  private byte[] inHeap(byte[] value) {
    heap.add(value);
    return new Hdf5Bytes().number(4, 1).number(8, address(HEAP)).number(4, heap.size()).done();
  }

  private byte[] heap() {
    Hdf5Bytes items = new Hdf5Bytes();
    for (int i = 0; i < heap.size(); i++) {
      items.number(2, i + 1L).number(6, 0).number(8, heap.get(i).length).all(heap.get(i));
      items.padTo((items.size() + 7) / 8 * 8);
    }
    int size = Math.max(LEAST_HEAP, items.size() + 32);
    return new Hdf5Bytes()
        .text("GCOL")
        .number(4, 1)
        .number(8, size)
        .all(items.done())
        .number(8, 0)
        .number(8, size - 16L - items.size())
        .padTo(size)
        .done();
  }
}
