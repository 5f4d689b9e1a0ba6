package seaskin.format.libnetcdf;

import com.sun.jna.Pointer;
import java.io.IOException;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import seaskin.format.dataset.Attributes;
import seaskin.format.dataset.Dataset;
import seaskin.format.dataset.ValueType;
import seaskin.format.file.InputFile;
import seaskin.format.storage.ChunkCache;
import seaskin.format.storage.ExternalType;
import seaskin.format.storage.FileDataset;
import seaskin.format.storage.Storage;
import seaskin.format.storage.VariableDeclaration;

/** Copies the header of a NetCDF-4 file out of libnetcdf. */
public final class NativeHeader {
  private static final int GLOBAL = -1;
  private static final int NAME_BYTES = 257;
  private static final int CHUNKED = 0;

  private final InputFile file;
  private final ChunkCache cache;
  private final Libnetcdf library;
  private final Map<Integer, String> dimensionNames = new HashMap<>();
  private final List<VariableDeclaration> declarations = new ArrayList<>();

  private NativeHeader(InputFile file, ChunkCache cache, Libnetcdf library) {
    this.file = file;
    this.cache = cache;
    this.library = library;
  }

  public static Dataset read(InputFile file, ChunkCache cache) throws IOException {
    return Libnetcdf.with(
        file,
        (library, root) -> {
          NativeHeader header = new NativeHeader(file, cache, library);
          header.addGroup(root, "");
          return new FileDataset(
              file.source(), header.attributes(root, GLOBAL), header.declarations);
        });
  }

  /** Copies strings that the library has allocated, and frees them. */
  static List<String> takeStrings(Libnetcdf library, long[] pointers) throws IOException {
    List<String> strings = new ArrayList<>();
    for (long pointer : pointers) {
      strings.add(pointer == 0 ? "" : new Pointer(pointer).getString(0, "UTF-8"));
    }
    library.call("nc_free_string", (long) pointers.length, pointers);
    return strings;
  }

  private void addGroup(int group, String prefix) throws IOException {
    int[] count = new int[1];
    library.call("nc_inq_dimids", group, count, null, 0);
    int[] dimensions = new int[count[0]];
    library.call("nc_inq_dimids", group, count, dimensions, 0);
    for (int id : dimensions) {
      dimensionNames.put(id, prefix + name("nc_inq_dimname", group, id));
    }
    for (int id : ids("nc_inq_varids", group)) {
      addVariable(group, prefix, id);
    }
    for (int inner : ids("nc_inq_grps", group)) {
      addGroup(inner, prefix + name("nc_inq_grpname", inner) + "/");
    }
  }

  private void addVariable(int group, String prefix, int id) throws IOException {
    ExternalType type = ExternalType.of(number("nc_inq_vartype", group, id));
    if (type == null) {
      declarations.add(
          VariableDeclaration.unreadable(
              prefix + name("nc_inq_varname", group, id),
              attributes(group, id),
              "its type is no plain number"));
      return;
    }
    int[] dimensions = new int[number("nc_inq_varndims", group, id)];
    library.call("nc_inq_vardimid", group, id, dimensions);
    int[] shape = new int[dimensions.length];
    List<String> names = new ArrayList<>();
    for (int d = 0; d < shape.length; d++) {
      long[] length = new long[1];
      library.call("nc_inq_dimlen", group, dimensions[d], length);
      shape[d] = size(length[0]);
      names.add(dimensionNames.getOrDefault(dimensions[d], "unnamed_" + shape[d]));
    }
    int[] layout = new int[1];
    long[] chunk = new long[shape.length];
    library.call("nc_inq_var_chunking", group, id, layout, chunk);
    NativeStorage whole = new NativeStorage(file, prefix, id, type, shape);
    Storage storage =
        layout[0] == CHUNKED && shape.length > 0 && type.held != ValueType.TEXT
            ? whole.inChunks(Arrays.stream(chunk).mapToInt(extent -> (int) extent).toArray(), cache)
            : whole;
    declarations.add(
        new VariableDeclaration(
            prefix + name("nc_inq_varname", group, id),
            type.held,
            type.isUnsigned(),
            List.copyOf(names),
            shape,
            attributes(group, id),
            storage));
  }

  private Attributes attributes(int group, int variable) throws IOException {
    Attributes.Builder values = new Attributes.Builder();
    int count = number("nc_inq_varnatts", group, variable);
    for (int i = 0; i < count; i++) {
      byte[] key = new byte[NAME_BYTES];
      library.call("nc_inq_attname", group, variable, i, key);
      String name = ExternalType.text(key, 0, NAME_BYTES).intern();
      int[] code = new int[1];
      long[] length = new long[1];
      library.call("nc_inq_att", group, variable, key, code, length);
      ExternalType type = ExternalType.of(code[0]);
      if (type == ExternalType.STRING) {
        long[] pointers = new long[size(length[0])];
        library.call("nc_get_att", group, variable, key, pointers);
        values.put(name, String.join(" ", takeStrings(library, pointers)).intern(), false);
      } else if (type != null) {
        byte[] stored = new byte[size(length[0] * type.width())];
        library.call("nc_get_att", group, variable, key, stored);
        values.put(name, type.attribute(stored, ByteOrder.nativeOrder()), type.isFloating());
      }
    }
    return values.build();
  }

  private int[] ids(String function, int group) throws IOException {
    int[] count = new int[1];
    library.call(function, group, count, null);
    int[] ids = new int[count[0]];
    library.call(function, group, count, ids);
    return ids;
  }

  private int number(String function, int group, int id) throws IOException {
    int[] number = new int[1];
    library.call(function, group, id, number);
    return number[0];
  }

  private String name(String function, Object... ids) throws IOException {
    byte[] name = new byte[NAME_BYTES];
    Object[] arguments = Arrays.copyOf(ids, ids.length + 1);
    arguments[ids.length] = name;
    library.call(function, arguments);
    return ExternalType.text(name, 0, NAME_BYTES);
  }

  private static int size(long size) throws IOException {
    if (size < 0 || size > Integer.MAX_VALUE) {
      throw new IOException("a size is out of range");
    }
    return (int) size;
  }
}
