package seaskin.format.netcdf4;

import java.util.Arrays;
import java.util.function.IntConsumer;
import seaskin.format.dataset.Box;

/** How a variable is cut into chunks, which are numbered as its values are ordered. */
record ChunkPattern(int[] shape, int[] chunk, int[] across) {
  private static final int VALUES = 1 << 15;

  /** A patch of a map rather than whole rows, so that a place's series decodes less. */
  private static final int WIDEST = 512;

  /**
   * Chunks fill from the last dimension to the first, so only a small grid's hold several records.
   */
  static ChunkPattern of(int[] shape) {
    int[] chunk = new int[shape.length];
    int[] across = new int[shape.length];
    int values = 1;
    for (int axis = shape.length - 1; axis >= 0; axis--) {
      int most =
          axis == shape.length - 1 && axis > 0 && shape[axis - 1] * (long) WIDEST > VALUES
              ? WIDEST
              : VALUES / values;
      // Equal parts, so that the last is not mostly padding.
      int parts = Math.max(1, (shape[axis] + most - 1) / most);
      chunk[axis] = Math.max(1, (shape[axis] + parts - 1) / parts);
      across[axis] = (shape[axis] + chunk[axis] - 1) / chunk[axis];
      values = parts > 1 && axis < shape.length - 1 ? VALUES : values * chunk[axis];
    }
    return new ChunkPattern(shape, chunk, across);
  }

  int count() {
    return Arrays.stream(across).reduce(1, Math::multiplyExact);
  }

  /** The values in a chunk, with those beyond the variable's edge. */
  int size() {
    return new Box(chunk, chunk).size();
  }

  /** The part of the variable that a chunk holds. */
  Box box(int number) {
    Box box = new Box(new int[shape.length], new int[shape.length]);
    int rest = number;
    for (int axis = shape.length - 1; axis >= 0; axis--) {
      box.origin()[axis] = rest % across[axis] * chunk[axis];
      box.count()[axis] = Math.min(chunk[axis], shape[axis] - box.origin()[axis]);
      rest /= across[axis];
    }
    return box;
  }

  /** Visits the chunks that a box touches. */
  void forEach(Box box, IntConsumer visit) {
    forEach(box, 0, 0, visit);
  }

  private void forEach(Box box, int axis, int number, IntConsumer visit) {
    if (axis == shape.length) {
      visit.accept(number);
      return;
    }
    for (int at = box.origin()[axis] / chunk[axis];
        at * chunk[axis] < box.origin()[axis] + box.count()[axis];
        at++) {
      forEach(box, axis + 1, number * across[axis] + at, visit);
    }
  }
}
