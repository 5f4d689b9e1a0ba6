package seaskin.format.netcdf4;

import com.google.common.primitives.Bytes;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import seaskin.format.storage.Zlib;

/**
 * The side file from which an unfinished file is taken up. It lists the chunks that are stored, and
 * holds those that are part filled. Only what comes before its last mark counts.
 */
final class ChunkJournal implements Closeable {
  /** A chunk of a variable, both by number. */
  record Key(int variable, int chunk) {}

  /** Is told of each stored chunk. */
  interface Stored {
    void at(Key key, long address, int size);
  }

  private static final int STORED = 1;
  private static final int PART = 2;
  private static final int MARK = 3;

  /** An entry's kind, key, address and size. A part's bytes follow its entry. */
  private static final int ENTRY_BYTES = 21;

  private final FileChannel channel;
  private final DataOutputStream entries;
  private final Map<Key, Long> parts = new HashMap<>();
  private long length;

  ChunkJournal(Path path) throws IOException {
    channel =
        FileChannel.open(
            path, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE);
    entries = new DataOutputStream(new BufferedOutputStream(Channels.newOutputStream(channel)));
  }

  /**
   * Goes back to the last mark, and returns the length that the file then had; 0 if there is no
   * mark.
   */
  long replay(Stored stored) throws IOException {
    List<Runnable> unmarked = new ArrayList<>();
    long fileLength = 0;
    for (long at = 0; at + ENTRY_BYTES <= channel.size(); ) {
      ByteBuffer entry = read(at, ENTRY_BYTES);
      int kind = entry.get();
      Key key = new Key(entry.getInt(), entry.getInt());
      long address = entry.getLong();
      int size = entry.getInt();
      long place = at;
      at += ENTRY_BYTES + (kind == PART ? size : 0L);
      if (kind == MARK) {
        unmarked.forEach(Runnable::run);
        unmarked.clear();
        fileLength = address;
        length = at;
      } else if (kind == STORED || (kind == PART && size > 0)) {
        unmarked.add(
            kind == STORED ? () -> stored.at(key, address, size) : () -> parts.put(key, place));
      } else {
        break;
      }
    }
    channel.truncate(length).position(length);
    return fileLength;
  }

  private ByteBuffer read(long position, int count) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(count);
    while (bytes.hasRemaining()) {
      if (channel.read(bytes, position + bytes.position()) < 0) {
        throw new EOFException("its list of chunks was cut short");
      }
    }
    return bytes.flip();
  }

  private void add(int kind, Key key, long address, int size) throws IOException {
    entries.writeByte(kind);
    entries.writeInt(key.variable());
    entries.writeInt(key.chunk());
    entries.writeLong(address);
    entries.writeInt(size);
    length += ENTRY_BYTES;
  }

  void stored(Key key, long address, int size) throws IOException {
    add(STORED, key, address, size);
  }

  /** Keeps a part-filled chunk, with a bit for each value that it has. */
  void keep(Key key, OpenChunk chunk) throws IOException {
    byte[] both = Bytes.concat(chunk.bytes, chunk.filled().toByteArray());
    ByteBuffer packed = Zlib.deflate(both, both.length);
    byte[] stream = new byte[packed.remaining()];
    packed.get(stream);
    parts.put(key, length);
    add(PART, key, both.length, stream.length);
    entries.write(stream);
    length += stream.length;
  }

  /** The chunk as it was kept; null if it never was. */
  @Nullable OpenChunk fetch(Key key, int size, int width) throws IOException {
    Long place = parts.remove(key);
    if (place == null) {
      return null;
    }
    entries.flush();
    ByteBuffer entry = read(place, ENTRY_BYTES);
    byte[] both = new byte[(int) entry.getLong(9)];
    byte[] stream = read(place + ENTRY_BYTES, entry.getInt(17)).array();
    Zlib.inflate(stream, stream.length, both);
    return new OpenChunk(
        size,
        Arrays.copyOf(both, size * width),
        BitSet.valueOf(Arrays.copyOfRange(both, size * width, both.length)));
  }

  /**
   * Vouches for all entries so far, and for so many bytes of the file, which must be on the disk.
   */
  void mark(long fileLength) throws IOException {
    entries.flush();
    channel.force(true);
    add(MARK, new Key(0, 0), fileLength, 0);
    entries.flush();
    channel.force(true);
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }
}
