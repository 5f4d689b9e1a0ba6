package seaskin.format.hdf5;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import seaskin.format.file.InputFile;
import seaskin.format.hdf5.NetcdfJavaInternals.StoredChunk;
import seaskin.format.storage.ArrayLayout;
import seaskin.format.storage.BoxWalker;
import seaskin.format.storage.ChunkCache;
import seaskin.format.storage.ChunkFilters;
import seaskin.format.storage.ChunkGrid;
import ucar.nc2.NetcdfFile;

/** An HDF5 variable in chunks. The thread that first needs a chunk decodes it for all. */
final class ChunkedStorage extends ChunkGrid {
  private static final int FEW = 32;

  private final InputFile file;
  private final String name;
  private final ChunkFilters filters;
  private final int[] extent;

  /** Chunks by number, once a read needed them; null if the library would not list them. */
  private volatile @Nullable Map<Long, Chunk> index;

  private volatile boolean indexed;

  ChunkedStorage(
      InputFile file,
      String name,
      int[] shape,
      ArrayLayout chunkLayout,
      NetcdfJavaInternals.Hdf5Layout layout,
      ChunkCache cache) {
    super(shape, chunkLayout, layout.order(), cache);
    this.file = file;
    this.name = name;
    extent = layout.extent();
    filters = new ChunkFilters(layout.filters(), chunkLayout.width(), chunkLayout.end());
  }

  @Override
  protected ChunkCache.@Nullable Entry chunk(long number) {
    return Objects.requireNonNull(index).get(number);
  }

  @Override
  public void read(int[] origin, int[] count, Sink sink) throws IOException {
    if (index() == null) {
      new ParsedStorage(file, name).read(origin, count, sink);
      return;
    }
    super.read(origin, count, sink);
    maskUnwritten(origin, count, sink);
  }

  /** Past a variable's own end, a chunk holds zeros unless the writer filled it. */
  private void maskUnwritten(int[] origin, int[] count, Sink sink) {
    int size = BoxWalker.size(count);
    int stride = size;
    for (int d = 0; d < count.length; d++) {
      int whole = stride;
      stride /= count[d];
      int written = Math.max(0, extent[d] - origin[d]);
      for (int at = 0; written < count[d] && at < size; at += whole) {
        sink.putMissing(at + written * stride, (count[d] - written) * stride);
      }
    }
  }

  @Override
  public void prefetch(int[] origin, int[] count) throws IOException {
    if (index() != null) {
      super.prefetch(origin, count);
    }
  }

  private @Nullable Map<Long, Chunk> index() throws IOException {
    if (!indexed) {
      // The library's lock also keeps two threads from each making an index.
      file.withLibrary(
          NetcdfFile.class, parsed -> indexed || makeIndex(ParsedHeaders.variable(parsed, name)));
    }
    return index;
  }

  /**
   * Lists a few chunks while the header is at hand, which spares parsing it again among thousands
   * of files.
   */
  void indexIfSmall(ucar.nc2.Variable variable) {
    double chunks = 1;
    for (int d = 0; d < extent.length; d++) {
      chunks *= Math.ceil((double) extent[d] / chunkShape()[d]);
    }
    if (chunks <= FEW) {
      makeIndex(variable);
    }
  }

  @CanIgnoreReturnValue
  private boolean makeIndex(ucar.nc2.Variable variable) {
    List<StoredChunk> stored = NetcdfJavaInternals.chunks(variable);
    if (stored != null) {
      Map<Long, Chunk> chunks = new HashMap<>();
      for (StoredChunk chunk : stored) {
        chunks.put(
            number(chunk.origin()),
            new Chunk(chunk.position(), chunk.size(), chunk.skippedFilters()));
      }
      index = chunks;
    }
    indexed = true;
    return true;
  }

  private final class Chunk extends ChunkCache.Entry {
    private final long position;
    private final int storedBytes;
    private final int skippedFilters;

    Chunk(long position, int storedBytes, int skippedFilters) {
      this.position = position;
      this.storedBytes = storedBytes;
      this.skippedFilters = skippedFilters;
    }

    @Override
    public int room() throws IOException {
      return filters.room();
    }

    @Override
    public void decode(byte[] into) throws IOException {
      filters.decode(file, position, storedBytes, skippedFilters, into);
    }
  }
}
