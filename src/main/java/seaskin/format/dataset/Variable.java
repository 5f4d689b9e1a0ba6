package seaskin.format.dataset;

import java.util.BitSet;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import seaskin.BadInputException;

/**
 * One variable of an input file. Any thread may read it.
 *
 * <p>Reads unpack values and give NaN for missing ones. A box is an origin and a count for each
 * dimension; its values arrive from index 0 on, the last dimension running fastest.
 */
public interface Variable {
  Dataset dataset();

  String name();

  ValueType type();

  /** The names of the dimensions, slowest first. */
  List<String> dimensions();

  int[] shape();

  /** The shape of what must be decoded as a whole; null where any box can be read directly. */
  int @Nullable [] chunkShape();

  Attributes attributes();

  /** Reads every value. For coordinates and other small variables. */
  default double[] readAll() {
    int[] shape = shape();
    double[] all = new double[Math.toIntExact((long) size())];
    read(new int[shape.length], shape, all);
    return all;
  }

  /** Reads the strings of a text variable. */
  List<String> readText();

  /** Reads a box at full precision. */
  void read(int[] origin, int[] count, double[] into);

  /**
   * Reads a box of which only the values at some indices are needed. The others may be left unset.
   */
  default void read(int[] origin, int[] count, BitSet wanted, double[] into) {
    read(origin, count, into);
  }

  /** Reads a box as floats. This is the fast path. */
  void read(int[] origin, int[] count, float[] into);

  /** Decodes those chunks of a box that no other thread has taken, and waits for none. */
  void prefetch(int[] origin, int[] count);

  /** How many chunks hold a box that starts at its first value; 0 if it has none of its own. */
  default double chunksIn(int[] count) {
    return 0;
  }

  /** The number of its values, as a double, since a header may declare more than a long counts. */
  default double size() {
    double size = 1;
    for (int length : shape()) {
      size *= length;
    }
    return size;
  }

  /**
   * Whether its chunks run through years at a few cells, so that any record costs as much as all.
   */
  default boolean hasLongChunks() {
    int[] chunk = chunkShape();
    return chunk != null && chunk.length > 2 && chunk[0] >= 1000;
  }

  /** The variable's length along a dimension; 1 along one that it lacks. */
  default int length(String dimension) {
    int axis = dimensions().indexOf(dimension);
    return axis < 0 ? 1 : shape()[axis];
  }

  default boolean isNumeric() {
    return type() != ValueType.TEXT;
  }

  /** Whether the user has given it an attribute, which no convention or guess may then overrule. */
  default boolean isGiven(String attribute) {
    return dataset().overrides().of(this).stream()
        .anyMatch(stated -> stated.name().equals(attribute) && !stated.value().isEmpty());
  }

  default String standardName() {
    return attributes().text("standard_name");
  }

  /** The variable's file and name, for messages. */
  default String describe() {
    return dataset().name() + ": " + name();
  }

  /** A mistake in what its header says, or in its values as a whole. */
  default BadInputException mistake(String problem) {
    int line = (int) dataset().attributes().number(Dataset.HEADER_LINE, 0);
    return new BadInputException(
        dataset().name() + (line > 0 ? ":" + line : "") + ": " + name() + ": " + problem);
  }

  /** This variable, with no value hidden by valid_min, valid_max or valid_range. */
  Variable withoutValidRange();

  /** A mistake at one record, counted from 0, which in a table is known by its line. */
  default BadInputException mistake(int record, String problem) {
    double[] rowLines = dataset().attributes().numbers(Dataset.ROW_LINES);
    long line = 0;
    for (int i = 0; i < rowLines.length && rowLines[i] <= record; i += 2) {
      line = (long) (rowLines[i + 1] + record - rowLines[i]);
    }
    return new BadInputException(
        dataset().name()
            + (line > 0 ? ":" + line : "")
            + ": "
            + name()
            + (line > 0 ? "" : ", record " + (record + 1))
            + ": "
            + problem);
  }

  /** A variable of letters as the numbers of their ASCII codes; any other as it is. */
  default Variable asCodes() {
    return this;
  }

  /**
   * Does a read on this thread. If the chunks are long, a second thread shares their decoding by
   * running {@code prefetch}. Its faults are dropped, because the read meets them too.
   */
  default void withHelp(Runnable prefetch, Runnable read) {
    CompletableFuture<?> help =
        hasLongChunks()
            ? CompletableFuture.runAsync(prefetch).exceptionally(fault -> null)
            : CompletableFuture.completedFuture(0);
    try {
      read.run();
    } finally {
      help.join();
    }
  }
}
