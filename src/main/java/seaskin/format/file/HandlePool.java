package seaskin.format.file;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;

/** Keeps a bounded number of files open, closing the least recently used that are idle. */
public final class HandlePool {
  private final int limit;

  /** The number of readers of each open file, least recently used first. */
  private final Map<InputFile, Integer> readers = new LinkedHashMap<>(16, 0.75f, true);

  private boolean closed;

  public HandlePool(int limit) {
    this.limit = limit;
  }

  /** Keeps the file's handles from being closed until the matching {@link #leave}. */
  synchronized void enter(InputFile file) {
    if (closed) {
      throw new IllegalStateException(file.source() + " was read after its store was closed");
    }
    readers.put(file, readers.getOrDefault(file, 0) + 1);
  }

  synchronized void leave(InputFile file) {
    readers.put(file, readers.getOrDefault(file, 1) - 1);
    closeSurplus();
  }

  public synchronized void close() {
    closed = true;
    closeSurplus();
  }

  private void closeSurplus() {
    int kept = closed ? 0 : limit;
    if (readers.size() <= kept) {
      return;
    }
    Iterator<Map.Entry<InputFile, Integer>> entries = readers.entrySet().iterator();
    while (readers.size() > kept && entries.hasNext()) {
      Map.Entry<InputFile, Integer> entry = entries.next();
      if (entry.getValue() == 0) {
        entry.getKey().closeHandles();
        entries.remove();
      }
    }
  }
}
