package seaskin.engine.plan;

import org.jspecify.annotations.Nullable;
import seaskin.cf.Coordinates;
import seaskin.format.dataset.Dataset;
import seaskin.format.dataset.Variable;
import seaskin.grid.Grid;

/** Refuses, from its header alone, a file whose coordinates cannot fit in Java's heap. */
final class CoordinateMemory {
  /** A latitude and a longitude for each cell, or a time as stored and as decoded. */
  private static final int BYTES_EACH = 2 * Double.BYTES;

  private CoordinateMemory() {}

  static void require(Dataset file, long heapBytes) {
    for (Variable field : file.variables()) {
      if (field.size() * BYTES_EACH > heapBytes) {
        require(Coordinates.latitude(field), heapBytes, "region");
        require(Coordinates.longitude(field), heapBytes, "region");
        require(Coordinates.time(field), heapBytes, "time");
      }
    }
  }

  private static void require(@Nullable Variable coordinate, long heapBytes, String split) {
    if (coordinate == null || coordinate.size() * BYTES_EACH <= heapBytes) {
      return;
    }
    boolean memoryHelps = coordinate.size() <= Grid.MAX_CELLS;
    throw coordinate.mistake(
        "too large: its "
            + (long) coordinate.size()
            + " values need at least "
            + (long) Math.ceil(coordinate.size() * BYTES_EACH / (1 << 20))
            + " MiB, and the limit of Java's memory is "
            + (heapBytes >> 20)
            + " MiB. Split the file by "
            + split
            + (memoryHelps ? ", or raise -Xmx in SEASKIN_JAVA_OPTS" : ""));
  }
}
