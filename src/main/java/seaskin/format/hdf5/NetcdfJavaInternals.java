package seaskin.format.hdf5;

import com.google.common.primitives.Ints;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import ucar.ma2.DataType;
import ucar.ma2.Section;
import ucar.nc2.NetcdfFile;
import ucar.nc2.iosp.hdf5.H5header;
import ucar.nc2.iosp.hdf5.H5iosp;
import ucar.nc2.util.CancelTask;
import ucar.unidata.io.RandomAccessFile;

/**
 * Where netCDF-Java 4.5.5 found the values of a variable. It does not publish this, so all the
 * reflection on its private fields is here.
 */
final class NetcdfJavaInternals {
  /**
   * The start is a byte offset, negative if nothing was written; filters are HDF5's numbers. The
   * extent is the shape as far as it was written, which along an unlimited dimension may be less.
   */
  record Hdf5Layout(
      long start,
      ByteOrder order,
      boolean unsigned,
      int @Nullable [] chunkShape,
      int[] filters,
      int[] extent) {}

  /** The origin is in values, the position and size are in bytes of the file. */
  record StoredChunk(int[] origin, long position, int size, int skippedFilters) {}

  private static final ClassValue<Map<String, Field>> FIELDS =
      new ClassValue<>() {
        @Override
        protected Map<String, Field> computeValue(Class<?> type) {
          Map<String, Field> fields = new HashMap<>();
          for (Field field : type.getDeclaredFields()) {
            field.setAccessible(true);
            fields.put(field.getName(), field);
          }
          return fields;
        }
      };

  /** The HDF5 parser, without the notes that it would print to standard output. */
  static final class QuietHdf5Parser extends H5iosp {
    @Override
    public void open(RandomAccessFile bytes, NetcdfFile file, @Nullable CancelTask unused)
        throws IOException {
      raf = bytes;
      H5header header;
      try {
        var constructor =
            H5header.class.getDeclaredConstructor(
                RandomAccessFile.class, NetcdfFile.class, H5iosp.class);
        constructor.setAccessible(true);
        header = constructor.newInstance(bytes, file, this);
        Objects.requireNonNull(FIELDS.get(H5iosp.class).get("headerParser")).set(this, header);
      } catch (ReflectiveOperationException e) {
        throw new LinkageError("seaskin needs netCDF-Java 4.5.5", e);
      }
      header.read(new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8));
      file.finish();
    }
  }

  /** The size of a reference to a string of any length. */
  static final int HEAP_REFERENCE_BYTES = 16;

  private NetcdfJavaInternals() {}

  /** The string that a reference among some bytes points to. */
  static String heapString(NetcdfFile file, ByteBuffer references, int at) throws IOException {
    try {
      Object header = field(file.getIosp(), "headerParser");
      return (String)
          method(header, "readHeapString", ByteBuffer.class, int.class)
              .invoke(header, references, at);
    } catch (ReflectiveOperationException e) {
      throw new IOException("its strings are damaged", e);
    }
  }

  /** Null if the library does not give it away. */
  static @Nullable Hdf5Layout hdf5Layout(ucar.nc2.Variable variable) {
    try {
      Object info = variable.getSPobject();
      Object type = field(info, "typeInfo");
      Object base = optionalField(type, "base");
      Object number = base == null ? type : base;
      int endian = (int) field(number, "endian");
      boolean strings = variable.getDataType() == DataType.STRING;
      int width = strings ? HEAP_REFERENCE_BYTES : variable.getDataType().getSize();
      if ((endian < 0 && !strings) || (int) field(type, "byteSize") != width) {
        return null;
      }
      boolean little = endian == RandomAccessFile.LITTLE_ENDIAN;
      boolean chunked = (boolean) field(info, "isChunked");
      return new Hdf5Layout(
          (long) field(info, "dataPos"),
          little ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN,
          (boolean) field(number, "unsigned"),
          chunked ? Arrays.copyOf((int[]) field(info, "storageSize"), variable.getRank()) : null,
          filters(optionalField(info, "mfp")),
          Arrays.copyOf((int[]) field(field(info, "mds"), "dimLength"), variable.getRank()));
    } catch (ReflectiveOperationException e) {
      return null;
    }
  }

  /** The chunks that were written; null if the library does not give them away. */
  static @Nullable List<StoredChunk> chunks(ucar.nc2.Variable variable) {
    try {
      Object info = variable.getSPobject();
      List<StoredChunk> chunks = new ArrayList<>();
      if ((long) field(info, "dataPos") < 0) {
        return chunks;
      }
      Object tree = field(info, "btree");
      Object cursor =
          method(tree, "getDataChunkIteratorFilter", Section.class)
              .invoke(tree, variable.getShapeAsSection());
      Method hasNext = method(cursor, "hasNext");
      Method next = method(cursor, "next");
      while ((boolean) hasNext.invoke(cursor)) {
        Object chunk = next.invoke(cursor);
        chunks.add(
            new StoredChunk(
                (int[]) field(chunk, "offset"),
                (long) field(chunk, "filePos"),
                (int) field(chunk, "size"),
                (int) field(chunk, "filterMask")));
      }
      return chunks;
    } catch (ReflectiveOperationException e) {
      return null;
    }
  }

  /** Whether the file has no _FillValue here, so that any which the library shows is its own. */
  static boolean lacksFillValue(ucar.nc2.Variable variable) {
    try {
      Object header = field(field(variable.getSPobject(), "facade"), "dobj");
      for (Object attribute : (List<?>) field(header, "attributes")) {
        if (field(attribute, "name").equals("_FillValue")) {
          return false;
        }
      }
      return true;
    } catch (ReflectiveOperationException e) {
      return false;
    }
  }

  /** The variables that use a filter, among them those that the library leaves out for it. */
  static List<String> usersOfFilter(NetcdfFile file, int filter) {
    List<String> names = new ArrayList<>();
    try {
      addUsers(field(field(file.getIosp(), "headerParser"), "rootGroup"), filter, names);
      return names;
    } catch (ReflectiveOperationException e) {
      return names;
    }
  }

  private static void addUsers(Object group, int filter, List<String> names)
      throws ReflectiveOperationException {
    for (Object member : (List<?>) field(group, "nestedObjects")) {
      Object header = optionalField(member, "dobj");
      if (header != null && Ints.contains(filters(optionalField(header, "mfp")), filter)) {
        names.add((String) field(member, "name"));
      }
      Object inner = optionalField(member, "group");
      if (inner != null) {
        addUsers(inner, filter, names);
      }
    }
  }

  private static int[] filters(@Nullable Object pipeline) throws ReflectiveOperationException {
    Object[] filters = pipeline == null ? new Object[0] : (Object[]) field(pipeline, "filters");
    int[] numbers = new int[filters.length];
    for (int i = 0; i < numbers.length; i++) {
      numbers[i] = (short) field(filters[i], "id") & 0xffff;
    }
    return numbers;
  }

  private static Method method(Object owner, String name, Class<?>... parameters)
      throws NoSuchMethodException {
    Method method = owner.getClass().getDeclaredMethod(name, parameters);
    method.setAccessible(true);
    return method;
  }

  private static Object field(Object owner, String name) throws ReflectiveOperationException {
    Object value = optionalField(owner, name);
    if (value == null) {
      throw new NoSuchFieldException(name + " is not set");
    }
    return value;
  }

  private static @Nullable Object optionalField(Object owner, String name)
      throws ReflectiveOperationException {
    Field field = FIELDS.get(owner instanceof H5iosp ? H5iosp.class : owner.getClass()).get(name);
    if (field == null) {
      throw new NoSuchFieldException(name);
    }
    return field.get(owner);
  }
}
