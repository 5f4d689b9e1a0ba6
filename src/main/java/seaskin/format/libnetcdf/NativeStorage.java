package seaskin.format.libnetcdf;

import com.sun.jna.Native;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import seaskin.format.file.InputFile;
import seaskin.format.storage.ArrayLayout;
import seaskin.format.storage.BoxWalker;
import seaskin.format.storage.ChunkCache;
import seaskin.format.storage.ChunkFilters;
import seaskin.format.storage.ChunkGrid;
import seaskin.format.storage.ExternalType;
import seaskin.format.storage.Storage;

/**
 * Reads a variable through libnetcdf.
 *
 * @param groupPath empty for the root
 */
record NativeStorage(InputFile file, String groupPath, int id, ExternalType type, int[] shape)
    implements Storage {
  @Override
  public void read(int[] origin, int[] count, Sink sink) throws IOException {
    sink.put(
        ByteBuffer.wrap(fetch(origin, count)).order(ByteOrder.nativeOrder()),
        0,
        0,
        BoxWalker.size(count));
  }

  /** The same variable, read by whole chunks. They go to the cache, where threads share them. */
  Storage inChunks(int[] chunkShape, ChunkCache cache) {
    Map<Long, Chunk> chunks = new ConcurrentHashMap<>();
    ArrayLayout layout = ArrayLayout.packed(0, chunkShape, type.width());
    return new ChunkGrid(shape, layout, ByteOrder.nativeOrder(), cache) {
      @Override
      protected ChunkCache.Entry chunk(long number) {
        return chunks.computeIfAbsent(number, key -> new Chunk(origin(key), chunkShape));
      }
    };
  }

  @Override
  public @Nullable List<String> strings() throws IOException {
    if (type != ExternalType.STRING) {
      return null;
    }
    return Libnetcdf.with(
        file,
        (library, root) -> {
          long[] pointers = new long[BoxWalker.size(shape)];
          library.call(
              "nc_get_vara",
              group(library, root),
              id,
              sizes(new int[shape.length]),
              sizes(shape),
              pointers);
          return NativeHeader.takeStrings(library, pointers);
        });
  }

  private byte[] fetch(int[] origin, int[] count) throws IOException {
    byte[] bytes = new byte[Math.multiplyExact(BoxWalker.size(count), type.width())];
    return Libnetcdf.with(
        file,
        (library, root) -> {
          int group = group(library, root);
          int[] code = new int[1];
          int[] rank = new int[1];
          // The file may have been opened anew, and the library trusts the sizes of our arrays.
          library.call("nc_inq_var", group, id, null, code, rank, null, null);
          if (ExternalType.of(code[0]) != type || rank[0] != shape.length) {
            throw new IOException("the file changed while it was in use");
          }
          library.call("nc_get_vara", group, id, sizes(origin), sizes(count), bytes);
          return bytes;
        });
  }

  private int group(Libnetcdf library, int root) throws IOException {
    int[] group = {root};
    if (!groupPath.isEmpty()) {
      library.call("nc_inq_grp_full_ncid", root, Native.toByteArray(groupPath, "UTF-8"), group);
    }
    return group[0];
  }

  private static long[] sizes(int[] values) {
    return Arrays.stream(values).asLongStream().toArray();
  }

  private final class Chunk extends ChunkCache.Entry {
    private final int[] origin;
    private final int[] whole;

    Chunk(int[] origin, int[] whole) {
      this.origin = origin;
      this.whole = whole;
    }

    @Override
    public int room() throws IOException {
      return new ChunkFilters(
              new int[0], type.width(), ArrayLayout.packed(0, whole, type.width()).end())
          .room();
    }

    /** A chunk at the variable's edge is only partly filled. */
    @Override
    public void decode(byte[] into) throws IOException {
      int width = type.width();
      int[] part = new int[whole.length];
      Arrays.setAll(part, d -> Math.min(whole[d], shape[d] - origin[d]));
      byte[] bytes = fetch(origin, part);
      BoxWalker runs =
          new BoxWalker(ArrayLayout.packed(0, part, width), new int[part.length], part, whole, 0);
      do {
        System.arraycopy(
            bytes, (int) runs.offset(), into, runs.at() * width, runs.length() * width);
      } while (runs.advance());
    }
  }
}
