package seaskin.format.netcdf4;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import seaskin.BadInputException;
import seaskin.format.dataset.Box;
import seaskin.format.dataset.FileLayout;
import seaskin.format.dataset.NetcdfWriter;
import seaskin.format.dataset.ValueType;
import seaskin.format.file.FileFaults;

/**
 * Writes shuffled and deflated NetCDF-4. The thread that fills a chunk compresses it and appends
 * it; the header follows once all are there. Until then a {@link ChunkJournal} lies beside the
 * file. Every value must be written, and scalars hold zero.
 */
public final class Netcdf4Writer implements NetcdfWriter {
  /** Beyond this, the chunks that have waited longest for their values go to the journal. */
  private static final long OPEN_BYTES = Math.min(192L << 20, Runtime.getRuntime().maxMemory() / 8);

  /** A variable, and where its chunks lie; 0 for one that is not yet whole. */
  private record Slot(
      int number, ValueType type, double fill, ChunkPattern grid, long[] addresses, int[] sizes) {}

  private final Path file;
  private final FileLayout layout;
  private final long room;
  private final FileChannel channel;
  private final @Nullable ChunkJournal journal;
  private final Map<String, Slot> slots = new LinkedHashMap<>();
  private final Map<ChunkJournal.Key, OpenChunk> open = new LinkedHashMap<>(16, 0.75f, true);

  /** The arrays of stored chunks, by length, which would otherwise keep the collector busy. */
  private final ListMultimap<Integer, byte[]> spare = ArrayListMultimap.create();

  private long openBytes;
  private long length = Netcdf4Header.FIRST_CHUNK;

  /** Whether a checkpoint may count on the file. */
  private boolean vouched;

  /** After a failure to write, the journal must not vouch for what was lost. */
  private volatile boolean failed;

  Netcdf4Writer(Path file, FileLayout layout, boolean afresh, long room) {
    this.file = file;
    this.layout = layout;
    this.room = room;
    vouched = !afresh;
    for (FileLayout.Definition variable : layout.variables()) {
      ChunkPattern grid = ChunkPattern.of(layout.shape(variable));
      int count = variable.dimensions().isEmpty() ? 0 : grid.count();
      slots.put(
          variable.name(),
          new Slot(
              slots.size(),
              variable.type(),
              Netcdf4Header.fill(variable),
              grid,
              new long[count],
              new int[count]));
    }
    try {
      if (afresh) {
        Files.write(journalOf(file), new byte[0]);
        Files.write(file, new byte[Netcdf4Header.FIRST_CHUNK]);
      }
      channel = FileChannel.open(file, StandardOpenOption.WRITE);
      journal = Files.exists(journalOf(file)) ? new ChunkJournal(journalOf(file)) : null;
      if (journal != null) {
        List<Slot> numbered = List.copyOf(slots.values());
        length =
            Math.max(
                length,
                journal.replay(
                    (key, address, size) -> {
                      numbered.get(key.variable()).addresses[key.chunk()] = address;
                      numbered.get(key.variable()).sizes[key.chunk()] = size;
                    }));
        channel.truncate(length);
      }
    } catch (IOException failure) {
      throw FileFaults.unwritable(file, failure);
    }
  }

  /** Starts a file in place of any of that name. */
  public static NetcdfWriter create(Path file, FileLayout layout) {
    return new Netcdf4Writer(file, layout, true, OPEN_BYTES);
  }

  /** Goes on from the last {@link #sync} or {@link #close}. What is written twice counts once. */
  public static NetcdfWriter reopen(Path file, FileLayout layout) {
    if (!Files.exists(journalOf(file)) && !isWhole(file)) {
      throw new BadInputException(
          journalOf(file)
              + " is gone, and --resume needs it. Put it back, or start again with --overwrite instead");
    }
    return new Netcdf4Writer(file, layout, false, OPEN_BYTES);
  }

  /** The superblock is written last. */
  private static boolean isWhole(Path file) {
    try (InputStream bytes = Files.newInputStream(file)) {
      return bytes.read() > 0;
    } catch (IOException failure) {
      throw FileFaults.unwritable(file, failure);
    }
  }

  /** The side file that is there while a file is unfinished. */
  public static Path journalOf(Path file) {
    return file.resolveSibling(file.getFileName() + ".chunks");
  }

  @Override
  public void write(String variable, int[] origin, int[] count, float[] values) {
    Slot slot = requireNonNull(slots.get(variable));
    write(
        slot,
        new Box(origin, count),
        slot.type == ValueType.FLOAT
            ? (from, run, chunk, to) -> chunk.put(values, from, run, to)
            : oneByOne(slot, i -> values[i]));
  }

  @Override
  public void write(String variable, int[] origin, int[] count, double[] values) {
    Slot slot = requireNonNull(slots.get(variable));
    write(slot, new Box(origin, count), oneByOne(slot, i -> values[i]));
  }

  private static OpenChunk.Values oneByOne(Slot slot, IntToDoubleFunction values) {
    return (from, run, chunk, to) -> {
      for (int i = 0; i < run; i++) {
        chunk.put(slot.type, values.applyAsDouble(from + i), to + i);
      }
    };
  }

  @Override
  public void writeAll(String variable, double[] values) {
    int[] shape = requireNonNull(slots.get(variable)).grid.shape();
    write(variable, new int[shape.length], shape, values);
  }

  private void write(Slot slot, Box box, OpenChunk.Values values) {
    if (journal == null || slot.addresses.length == 0) {
      return;
    }
    slot.grid.forEach(
        box,
        number -> {
          try {
            ChunkJournal.Key key = new ChunkJournal.Key(slot.number, number);
            OpenChunk whole = fill(slot, key, box, values);
            if (whole != null) {
              store(slot, key, whole);
            }
          } catch (IOException failure) {
            failed = true;
            throw FileFaults.unwritable(file, failure);
          }
        });
  }

  /** Gives the chunk if this makes it whole. */
  private synchronized @Nullable OpenChunk fill(
      Slot slot, ChunkJournal.Key key, Box box, OpenChunk.Values values) throws IOException {
    if (slot.addresses[key.chunk()] != 0) {
      return null;
    }
    int width = slot.type.width();
    OpenChunk chunk = open.remove(key);
    openBytes -= chunk == null ? 0 : chunk.bytes.length;
    chunk = chunk != null ? chunk : requireNonNull(journal).fetch(key, slot.grid.size(), width);
    if (chunk == null) {
      List<byte[]> free = spare.get(slot.grid.size() * width);
      chunk =
          new OpenChunk(
              slot.grid.size(),
              free.isEmpty() ? new byte[slot.grid.size() * width] : free.remove(free.size() - 1),
              new BitSet(slot.grid.size()));
      // HDF5 shows what lies beyond a variable's end once records are added to it.
      if (slot.grid.box(key.chunk()).size() < slot.grid.size()) {
        chunk.fill(slot.type, slot.fill);
      }
    }
    if (chunk.take(slot.grid.box(key.chunk()), slot.grid.chunk(), box, values)) {
      // Taken, though its place is not yet known.
      slot.addresses[key.chunk()] = -1;
      return chunk;
    }
    open.put(key, chunk);
    openBytes += chunk.bytes.length;
    setAside(room);
    return null;
  }

  private void setAside(long most) throws IOException {
    for (var oldest = open.entrySet().iterator(); openBytes > most; oldest.remove()) {
      Map.Entry<ChunkJournal.Key, OpenChunk> chunk = oldest.next();
      requireNonNull(journal).keep(chunk.getKey(), chunk.getValue());
      openBytes -= chunk.getValue().bytes.length;
    }
  }

  private void store(Slot slot, ChunkJournal.Key key, OpenChunk whole) throws IOException {
    ByteBuffer stream = whole.deflate();
    Arrays.fill(whole.bytes, (byte) 0);
    long address;
    synchronized (this) {
      spare.put(whole.bytes.length, whole.bytes);
      address = length;
      length += stream.remaining();
      slot.addresses[key.chunk()] = address;
      slot.sizes[key.chunk()] = stream.remaining();
      requireNonNull(journal).stored(key, address, stream.remaining());
    }
    put(stream, address);
  }

  private void put(ByteBuffer bytes, long address) {
    try {
      while (bytes.hasRemaining()) {
        channel.write(bytes, address + bytes.position());
      }
    } catch (IOException failure) {
      failed = true;
      throw FileFaults.unwritable(file, failure);
    }
  }

  @Override
  public synchronized void sync() {
    try {
      channel.force(true);
      if (journal != null) {
        setAside(0);
        journal.mark(length);
      }
      vouched = true;
    } catch (IOException failure) {
      failed = true;
      throw FileFaults.unwritable(file, failure);
    }
  }

  /**
   * Finishes the file if it is whole. Else it can be reopened as it is now, or after a failure as
   * it was at the last sync.
   */
  @Override
  public synchronized void close() {
    boolean whole =
        slots.values().stream()
            .allMatch(slot -> Arrays.stream(slot.addresses).allMatch(address -> address > 0));
    try (channel;
        journal) {
      if (journal == null || failed) {
        return;
      }
      if (!whole) {
        sync();
        return;
      }
      writeHeader();
      if (vouched) {
        channel.force(true);
      }
      journal.close();
      Files.delete(journalOf(file));
    } catch (IOException failure) {
      throw FileFaults.unwritable(file, failure);
    }
  }

  private void writeHeader() {
    Map<String, Long> trees = new HashMap<>();
    slots.forEach(
        (name, slot) ->
            trees.put(
                name,
                ChunkTree.write(
                    slot.grid,
                    slot.addresses,
                    slot.sizes,
                    length,
                    node -> {
                      put(ByteBuffer.wrap(node), length);
                      length += node.length;
                    })));
    Netcdf4Header header = new Netcdf4Header(layout, trees, length);
    put(ByteBuffer.wrap(header.objects()), length);
    put(ByteBuffer.wrap(header.superblock()), 0);
  }
}
