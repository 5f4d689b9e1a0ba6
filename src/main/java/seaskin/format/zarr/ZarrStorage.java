package seaskin.format.zarr;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import com.google.common.primitives.Ints;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import seaskin.BadInputException;
import seaskin.format.file.FileFaults;
import seaskin.format.storage.ChunkCache;
import seaskin.format.storage.ChunkGrid;

/**
 * The chunks of one array. From a server, those of a box come together, and the next ones ahead of
 * a reader that goes on in time.
 */
final class ZarrStorage extends ChunkGrid {
  private static final int MOST_AHEAD = 48;
  private static final long BYTES_AHEAD = 128L << 20;

  /** No sample reads so many chunks in turn of a field that the run leaves alone. */
  private static final int RUN_LENGTH = 12;

  private static final int INDEX_ENTRY_BYTES = 16;

  private final String store;
  private final ObjectStore objects;
  private final ZarrArray array;
  private final Map<Long, Chunk> chunks = new ConcurrentHashMap<>();
  private final Cache<String, ByteBuffer> indices =
      CacheBuilder.newBuilder().maximumSize(32).build();

  private volatile int[] end;

  /** Only a field that the run uses is prefetched. */
  private volatile boolean isWanted;

  ZarrStorage(String store, ObjectStore objects, ZarrArray array, ChunkCache cache) {
    super(array.shape(), array.chunk(), array.order(), cache);
    this.store = store;
    this.objects = objects;
    this.array = array;
    end = array.shape();
  }

  @Override
  public void endAt(int[] limit) {
    end = limit;
  }

  @Override
  public void read(int[] origin, int[] count, Sink sink) throws IOException {
    request(origin, count);
    super.read(origin, count, sink);
  }

  @Override
  public void prefetch(int[] origin, int[] count) throws IOException {
    isWanted = true;
    request(origin, count);
    if (objects.ahead() == null) {
      super.prefetch(origin, count);
    }
  }

  private double chunkBytes() {
    return ZarrArray.product(chunkShape()) * array.type().width();
  }

  @Override
  protected Chunk chunk(long number) {
    return chunks.computeIfAbsent(number, Chunk::new);
  }

  /** Whether so many chunks before a place have all been read. */
  private boolean follows(int[] origin, int chunksBefore) {
    int[] earlier = origin.clone();
    for (int i = 0; i < chunksBefore; i++) {
      earlier[0] -= chunkShape()[0];
      if (earlier[0] < 0 || !chunk(number(earlier)).isReached) {
        return false;
      }
    }
    return true;
  }

  private void request(int[] origin, int[] count) {
    Executor threads = objects.ahead();
    if (threads == null || origin.length == 0 || Ints.contains(count, 0)) {
      return;
    }
    int step = chunkShape()[0];

    chunk(number(origin)).isReached = true;
    int[] further = count.clone();
    // A sample looks here and there; only a run comes to the next chunks in turn.
    if (follows(origin, isWanted ? 1 : RUN_LENGTH)) {
      double across =
          IntStream.range(1, count.length)
              .mapToDouble(d -> Math.ceil((double) count[d] / chunkShape()[d]))
              .reduce(1, (first, second) -> first * second);
      double steps = Math.max(1, Math.min(MOST_AHEAD, BYTES_AHEAD / chunkBytes()) / across);
      further[0] = (int) Math.max(count[0], Math.min(end[0] - origin[0], count[0] + steps * step));
    }

    forEach(origin, further, number -> chunk(number).request(threads));
  }

  final class Chunk extends ChunkCache.Entry {
    private final long number;
    private volatile boolean isRequested;
    private volatile boolean isReached;

    /** What its fetching ahead came to, so that the server is not asked all over again. */
    private volatile @Nullable RuntimeException failure;

    Chunk(long number) {
      this.number = number;
    }

    void request(Executor threads) {
      if (!isRequested) {
        isRequested = true;
        threads.execute(
            () -> {
              try {
                stored();
              } catch (IOException damaged) {
                // Its reader will meet that too.
              } catch (RuntimeException lost) {
                failure = lost;
              }
            });
      }
    }

    private int[] place() {
      int[] origin = origin(number);
      Arrays.setAll(origin, d -> origin[d] / chunkShape()[d]);
      return origin;
    }

    @Override
    public int room() {
      double bytes = chunkBytes();
      if (bytes > ZarrArray.MOST_CHUNK_BYTES) {
        throw new BadInputException(
            store + ": " + array.name() + " has chunks larger than the limit of 512 MiB");
      }
      return (int) bytes;
    }

    @Override
    public void decode(byte[] into) {
      RuntimeException lost = failure;
      if (lost != null) {
        throw lost;
      }
      try {
        byte[] stored = stored();
        if (stored != null) {
          array.decode(stored, into);
        }
        for (int at = 0; stored == null && at < into.length; at++) {
          into[at] = array.fill()[at % array.fill().length];
        }
      } catch (IOException problem) {
        throw new BadInputException(
            store
                + ": the chunk "
                + Arrays.toString(place())
                + " of "
                + array.name()
                + " cannot be read: "
                + FileFaults.cause(problem),
            problem);
      }
    }

    @CanIgnoreReturnValue
    private byte @Nullable [] stored() throws IOException {
      int limit = room() + room() / 8 + 4096;
      int[] place = place();
      ZarrArray.Shard shard = array.shard();
      if (shard == null) {
        return objects.get(ObjectStore.Part.whole(array.key(place), limit));
      }
      int entry = 0;
      for (int d = 0; d < place.length; d++) {
        entry = entry * shard.chunks()[d] + place[d] % shard.chunks()[d];
        place[d] /= shard.chunks()[d];
      }
      String key = array.key(place);
      ByteBuffer index = index(key, shard);
      long offset = index.limit() == 0 ? -1 : index.getLong(entry * INDEX_ENTRY_BYTES);
      if (offset == -1) {
        return null;
      }
      long length = index.getLong(entry * INDEX_ENTRY_BYTES + Long.BYTES);
      byte[] bytes =
          offset < 0 || length <= 0 || length > limit
              ? null
              : objects.get(new ObjectStore.Part(key, offset, length, limit));
      if (bytes == null) {
        throw new IOException("the index of its shard is damaged");
      }
      return bytes;
    }
  }

  /** Empty for a shard that is absent. */
  private ByteBuffer index(String key, ZarrArray.Shard shard) throws IOException {
    ByteBuffer index = indices.getIfPresent(key);
    if (index == null) {
      int size = (int) (ZarrArray.product(shard.chunks()) * INDEX_ENTRY_BYTES);
      int stored = size + Integer.BYTES * shard.indexCodecs().size();
      byte[] bytes =
          objects.get(new ObjectStore.Part(key, shard.indexFirst() ? 0 : -stored, stored, stored));
      index =
          ByteBuffer.wrap(
                  bytes == null ? new byte[0] : Codecs.undo(shard.indexCodecs(), bytes, size))
              .order(shard.order());
      indices.put(key, index);
    }
    return index;
  }
}
