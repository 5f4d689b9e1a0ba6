package seaskin.format.storage;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import seaskin.format.file.InputFile;
import seaskin.format.file.PageCache;
import seaskin.format.file.ScratchBuffers;

/** Values at computable offsets: NetCDF-3, and HDF5 without chunks. */
public record ContiguousStorage(InputFile file, ArrayLayout placement, ByteOrder order)
    implements Storage {
  private static final int SHORT_RUN_BYTES = PageCache.PAGE_BYTES / 8;

  @Override
  public void read(int[] origin, int[] count, Sink sink) throws IOException {
    ScratchBuffers scratch = ScratchBuffers.get();
    BoxWalker runs = new BoxWalker(placement, origin, count);
    int width = placement.width();
    do {
      if (runs.length() <= SHORT_RUN_BYTES / width) {
        int from = scratch.pages().load(file, runs.offset(), runs.length() * width);
        sink.put(scratch.pages().bytes().order(order), from, runs.at(), runs.length());
        continue;
      }
      for (int done = 0; done < runs.length(); ) {
        int length = Math.min(runs.length() - done, ScratchBuffers.TRANSFER_BYTES / width);
        ByteBuffer bytes = scratch.transfer(length * width).order(order);
        file.read(runs.offset() + (long) done * width, bytes, length * width);
        sink.put(bytes, 0, runs.at() + done, length);
        done += length;
      }
    } while (runs.advance());
  }
}
