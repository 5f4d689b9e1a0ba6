package seaskin.format.classic;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.TRUNCATE_EXISTING;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import seaskin.BadInputException;
import seaskin.format.dataset.FileLayout;
import seaskin.format.dataset.NetcdfWriter;
import seaskin.format.dataset.ValueType;
import seaskin.format.file.FileFaults;
import seaskin.format.file.FileKinds;
import seaskin.format.file.FileLocation;
import seaskin.format.file.HandlePool;
import seaskin.format.file.InputFile;
import seaskin.format.file.ScratchBuffers;
import seaskin.format.storage.ArrayLayout;
import seaskin.format.storage.BoxWalker;

/** Writes values straight to their offsets in a NetCDF-3 file. */
public final class ClassicWriter implements NetcdfWriter {
  record Slot(ValueType type, ArrayLayout placement) {}

  /** Puts a run of the caller's values at the start of a buffer. */
  private interface Values {
    void put(ByteBuffer bytes, int at, int length);
  }

  private static final long SMALL_RECORD_BYTES = 1 << 15;

  private final Path file;
  private final FileChannel channel;
  private final Map<String, Slot> slots;

  private final @Nullable PageWriter pages;

  private ClassicWriter(
      Path file, FileChannel channel, Map<String, Slot> slots, @Nullable PageWriter pages) {
    this.pages = pages;
    this.file = file;
    this.channel = channel;
    this.slots = slots;
  }

  /** Makes the file at its full length, in place of any file of that name. */
  public static NetcdfWriter create(Path file, FileLayout layout) {
    try {
      ClassicHeader header = new ClassicHeader(file, layout);
      Map<String, Slot> slots = new HashMap<>();
      for (FileLayout.Definition variable : layout.variables()) {
        slots.put(variable.name(), new Slot(variable.type(), header.placement(variable)));
      }
      ByteBuffer encoded = ByteBuffer.wrap(header.encode());
      FileChannel channel =
          FileChannel.open(file, CREATE, TRUNCATE_EXISTING, StandardOpenOption.READ, WRITE);
      try {
        // With its full length from the start, the file of a killed run can be opened again.
        writeFully(channel, ByteBuffer.allocate(1), header.fileBytes() - 1);
        writeFully(channel, encoded, 0);
      } catch (IOException e) {
        channel.close();
        throw e;
      }
      boolean small =
          header.fileBytes() < SMALL_RECORD_BYTES * layout.records() && layout.records() > 1;
      return new ClassicWriter(
          file, channel, slots, small ? new PageWriter(channel, encoded.limit()) : null);
    } catch (IOException e) {
      throw FileFaults.unwritable(file, e);
    }
  }

  /**
   * Writes a file's header again, from a layout that differs only in the numbers of its attributes.
   */
  public static void replaceHeader(Path file, FileLayout layout) {
    try (FileChannel channel = FileChannel.open(file, WRITE)) {
      writeFully(channel, ByteBuffer.wrap(new ClassicHeader(file, layout).encode()), 0);
    } catch (IOException e) {
      throw FileFaults.unwritable(file, e);
    }
  }

  /** Goes on writing into a file that {@link #create} made, whether or not it was closed. */
  public static NetcdfWriter reopen(Path file) {
    FileLocation source = new FileLocation(file, file.toString());
    Map<String, Slot> slots;
    try {
      if (FileKinds.of(source) != FileKinds.Kind.CLASSIC) {
        throw new BadInputException(
            file + " is not NetCDF-3, so seaskin cannot go on writing it. Start the run afresh.");
      }
      slots = ClassicReader.parse(new InputFile(source, null, new HandlePool(0))).slots();
    } catch (IOException e) {
      throw FileFaults.unreadable(source, e);
    }
    try {
      return new ClassicWriter(file, FileChannel.open(file, WRITE), slots, null);
    } catch (IOException e) {
      throw FileFaults.unwritable(file, e);
    }
  }

  @Override
  public void write(String variable, int[] origin, int[] count, float[] values) {
    ValueType type = slot(variable).type();
    write(
        variable,
        origin,
        count,
        values.length,
        (bytes, at, length) -> {
          if (type == ValueType.FLOAT && length > 1) {
            ScratchBuffers.get().floats().put(values, at, length, bytes);
          } else {
            for (int i = 0; i < length; i++) {
              type.put(bytes, i, values[at + i]);
            }
          }
        });
  }

  @Override
  public void write(String variable, int[] origin, int[] count, double[] values) {
    ValueType type = slot(variable).type();
    write(
        variable,
        origin,
        count,
        values.length,
        (bytes, at, length) -> {
          for (int i = 0; i < length; i++) {
            type.put(bytes, i, values[at + i]);
          }
        });
  }

  private void write(String variable, int[] origin, int[] count, int available, Values source) {
    ArrayLayout placement = slot(variable).placement();
    BoxWalker.checkBox(variable, placement.shape(), origin, count);
    Objects.checkFromIndexSize(0, BoxWalker.size(count), available);
    if (BoxWalker.size(count) == 0) {
      return;
    }
    int width = placement.width();
    ScratchBuffers scratch = ScratchBuffers.get();
    BoxWalker runs = new BoxWalker(placement, origin, count);
    try {
      do {
        for (int done = 0; done < runs.length(); ) {
          int length = Math.min(runs.length() - done, ScratchBuffers.TRANSFER_BYTES / width);
          ByteBuffer bytes = scratch.transfer(length * width).order(ByteOrder.BIG_ENDIAN);
          source.put(bytes, runs.at() + done, length);
          long position = runs.offset() + (long) done * width;
          if (pages == null) {
            writeFully(channel, bytes, position);
          } else {
            pages.write(bytes, position);
          }
          done += length;
        }
      } while (runs.advance());
    } catch (IOException e) {
      throw FileFaults.unwritable(file, e);
    }
  }

  @Override
  public void writeAll(String variable, double[] values) {
    Slot slot = slot(variable);
    int[] shape = slot.placement().shape();
    if (values.length != BoxWalker.size(shape)) {
      throw new IllegalArgumentException(
          values.length + " values for " + variable + Arrays.toString(shape));
    }
    if (pages == null || values.length < 2) {
      write(variable, new int[shape.length], shape, values);
      return;
    }
    try {
      pages.writeAll(slot.placement(), slot.type().encode(ByteOrder.BIG_ENDIAN, values));
    } catch (IOException e) {
      throw FileFaults.unwritable(file, e);
    }
  }

  @Override
  public void sync() {
    try {
      if (pages != null) {
        pages.flush();
      }
      channel.force(true);
    } catch (IOException e) {
      throw FileFaults.unwritable(file, e);
    }
  }

  @Override
  public void close() {
    try (channel) {
      if (pages != null) {
        pages.flush();
      }
    } catch (IOException e) {
      throw FileFaults.unwritable(file, e);
    }
  }

  private Slot slot(String variable) {
    Slot slot = slots.get(variable);
    if (slot == null) {
      throw new IllegalArgumentException(file + " has no variable " + variable);
    }
    return slot;
  }

  static void writeFully(FileChannel channel, ByteBuffer bytes, long position) throws IOException {
    while (bytes.hasRemaining()) {
      channel.write(bytes, position + bytes.position());
    }
  }
}
