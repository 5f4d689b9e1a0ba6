package seaskin.format.storage;

import java.util.Arrays;

/** Walks a box in the longest runs that have no gap, either in storage or in the caller's array. */
public final class BoxWalker {
  private final ArrayLayout stored;
  private final int[] count;
  private final int[] arrayShape;
  private final int[] index;
  private final int length;

  /** The stride in the caller's array of the innermost dimension that is walked. */
  private final int innerStride;

  private long offset;
  private int at;

  /** Starts at the first run of a box that fills the caller's array. */
  public BoxWalker(ArrayLayout stored, int[] origin, int[] count) {
    this(stored, origin, count, count, 0);
  }

  /** Starts at the first run of a box that lies from index {@code at} on in a larger array. */
  public BoxWalker(ArrayLayout stored, int[] origin, int[] count, int[] arrayShape, int at) {
    this.stored = stored;
    this.count = count;
    this.arrayShape = arrayShape;
    this.at = at;
    offset = stored.offsetOf(origin);
    int outer = count.length;
    int run = 1;
    int arrayStride = 1;
    for (; outer > 0; outer--) {
      int d = outer - 1;
      boolean joined = run == arrayStride && stored.strides()[d] == (long) run * stored.width();
      if (count[d] > 1 && !joined) {
        break;
      }
      run *= count[d];
      arrayStride *= arrayShape[d];
    }
    length = run;
    innerStride = arrayStride;
    index = new int[outer];
  }

  /** The run's place in storage, in bytes. */
  public long offset() {
    return offset;
  }

  /** The run's place in the caller's array. */
  public int at() {
    return at;
  }

  /** The number of values in each run. */
  public int length() {
    return length;
  }

  /** Moves to the next run, if there is one. */
  public boolean advance() {
    int arrayStride = innerStride;
    for (int d = index.length - 1; d >= 0; d--) {
      boolean more = ++index[d] < count[d];
      int steps = more ? 1 : 1 - count[d];
      offset += steps * stored.strides()[d];
      at += steps * arrayStride;
      if (more) {
        return true;
      }
      index[d] = 0;
      arrayStride *= arrayShape[d];
    }
    return false;
  }

  public static int size(int[] count) {
    int size = 1;
    for (int extent : count) {
      size = Math.multiplyExact(size, extent);
    }
    return size;
  }

  public static void checkBox(String variable, int[] shape, int[] origin, int[] count) {
    boolean inside = origin.length == shape.length && count.length == shape.length;
    for (int d = 0; inside && d < shape.length; d++) {
      inside = origin[d] >= 0 && count[d] >= 0 && count[d] <= shape[d] - origin[d];
    }
    if (!inside) {
      throw new IllegalArgumentException(
          "A box of "
              + Arrays.toString(count)
              + " at "
              + Arrays.toString(origin)
              + " is outside "
              + variable
              + Arrays.toString(shape));
    }
  }
}
