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
      if (count(field) * BYTES_EACH > heapBytes) {
        require(Coordinates.latitude(field), heapBytes, "region");
        require(Coordinates.longitude(field), heapBytes, "region");
        require(Coordinates.time(field), heapBytes, "time");
      }
    }
  }

  private static void require(@Nullable Variable coordinate, long heapBytes, String split) {
    if (coordinate == null || count(coordinate) * BYTES_EACH <= heapBytes) {
      return;
    }
    boolean memoryHelps = count(coordinate) <= Grid.MAX_CELLS;
    throw Coordinates.mistake(
        coordinate,
        "too large: its "
            + (long) count(coordinate)
            + " values need at least "
            + (long) Math.ceil(count(coordinate) * BYTES_EACH / (1 << 20))
            + " MiB, and the limit of Java's memory is "
            + (heapBytes >> 20)
            + " MiB. Split the file by "
            + split
            + (memoryHelps ? ", or raise -Xmx in SEASKIN_JAVA_OPTS" : ""));
  }

  /** A double, since a header may declare more values than a long can count. */
  private static double count(Variable variable) {
    double count = 1;
    for (int length : variable.shape()) {
      count *= length;
    }
    return count;
  }
}
