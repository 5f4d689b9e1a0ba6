package seaskin.cf;

import java.util.List;
import org.jspecify.annotations.Nullable;
import seaskin.format.dataset.Box;
import seaskin.format.dataset.Variable;

/** A variable that goes with a field, spread to give a value for each of the field's. */
public final class Broadcast {
  private final Variable variable;
  private final SamplingGeometry geometry;
  private final int @Nullable [] owners;
  private double[] stored = new double[0];
  private double[] spread = new double[0];

  public Broadcast(Variable variable, SamplingGeometry geometry) {
    this.variable = variable;
    this.geometry = geometry;
    Variable field = geometry.field();
    if (!geometry.fits(variable)) {
      throw variable.mistake(
          "its dimensions "
              + variable.dimensions()
              + " are not among those of "
              + field.name()
              + ", "
              + field.dimensions()
              + "; mend or remove it");
    }
    owners = geometry.isRagged(variable) ? geometry.owners(variable.dimensions().get(0)) : null;
    if (owners != null) {
      stored = variable.readAll();
    }
  }

  /** The values for a box of the field, valid until the next call. */
  public double[] read(Box box) {
    List<String> dimensions = geometry.field().dimensions();
    int size = box.size();
    spread = spread.length < size ? new double[size] : spread;
    if (owners != null) {
      for (int i = 0; i < size; i++) {
        int owner = owners[box.origin()[0] + i];
        spread[i] = owner >= 0 && owner < stored.length ? stored[owner] : Double.NaN;
      }
      return spread;
    }
    int rank = variable.dimensions().size();
    int[] origin = new int[rank];
    int[] count = new int[rank];
    int[] strides = new int[dimensions.size()];
    int length = 1;
    for (int own = rank - 1; own >= 0; own--) {
      int axis = geometry.axis(variable, own);
      origin[own] = axis < 0 ? 0 : box.origin()[axis];
      count[own] = axis < 0 ? 1 : box.count()[axis];
      if (axis >= 0) {
        strides[axis] = length;
      }
      length *= count[own];
    }
    stored = stored.length < length ? new double[length] : stored;
    variable.read(origin, count, stored);
    if (variable.dimensions().equals(dimensions)) {
      return stored;
    }
    spread(box.count(), strides, 0, 0, 0);
    return spread;
  }

  /** Fills from one axis inwards, and returns the next free index. */
  private int spread(int[] count, int[] strides, int axis, int from, int to) {
    if (axis == count.length) {
      spread[to] = stored[from];
      return to + 1;
    }
    int next = to;
    for (int i = 0; i < count[axis]; i++) {
      next = spread(count, strides, axis + 1, from + i * strides[axis], next);
    }
    return next;
  }
}
