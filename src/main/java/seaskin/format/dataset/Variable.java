package seaskin.format.dataset;

import java.util.List;
import org.jspecify.annotations.Nullable;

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
  double[] readAll();

  /** Reads the strings of a text variable. */
  List<String> readText();

  /** Reads a box at full precision. */
  void read(int[] origin, int[] count, double[] into);

  /** Reads a box as floats. This is the fast path. */
  void read(int[] origin, int[] count, float[] into);

  /** Decodes those chunks of a box that no other thread has taken, and waits for none. */
  void prefetch(int[] origin, int[] count);
}
