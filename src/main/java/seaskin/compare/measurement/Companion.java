package seaskin.compare.measurement;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import seaskin.cf.Coordinates;
import seaskin.cf.Measure;
import seaskin.format.dataset.Box;
import seaskin.format.dataset.ValueType;
import seaskin.format.dataset.Variable;

/** A variable that goes with the temperature, spread to give a value for each of its pixels. */
final class Companion {
  private final Variable variable;
  private final List<String> dimensions;
  private final @Nullable Ragged ragged;
  private double[] stored = new double[0];
  private double[] spread = new double[0];

  Companion(Variable variable, Variable field, @Nullable Ragged ragged) {
    this.variable = variable;
    dimensions = field.dimensions();
    this.ragged = ragged != null && ragged.isPerStation(variable) ? ragged : null;
    if (this.ragged != null) {
      stored = variable.readAll();
    } else if (!fits(variable, field)) {
      throw Coordinates.mistake(
          variable,
          "its dimensions "
              + variable.dimensions()
              + " are not among those of "
              + field.name()
              + ", "
              + dimensions
              + "; mend or remove it");
    }
  }

  static boolean fits(Variable variable, Variable field) {
    return variable.type() != ValueType.TEXT
        && IntStream.range(0, variable.shape().length)
            .allMatch(
                axis ->
                    variable.shape()[axis] == 1
                        || field.dimensions().contains(variable.dimensions().get(axis)));
  }

  /** To SI units, which GHRSST prescribes where a file gives none. */
  static double scale(Variable variable, Measure measure, String expected) {
    String units = variable.attributes().text("units").replaceFirst("(?i) (since|from) .*", "");
    Measure.Conversion conversion = measure.from(units.isEmpty() ? measure.siUnits() : units);
    if (conversion == null) {
      throw Coordinates.mistake(
          variable,
          "the units '" + units + "' are not known; set them to the likes of '" + expected + "'");
    }
    return conversion.scale();
  }

  /** The values for a box of the temperature, valid until the next call. */
  double[] read(Box box) {
    int size = box.size();
    spread = spread.length < size ? new double[size] : spread;
    if (ragged != null) {
      for (int i = 0; i < size; i++) {
        int station = ragged.stations()[box.origin()[0] + i];
        spread[i] = station >= 0 && station < stored.length ? stored[station] : Double.NaN;
      }
      return spread;
    }
    int rank = variable.dimensions().size();
    int[] origin = new int[rank];
    int[] count = new int[rank];
    int[] strides = new int[dimensions.size()];
    int length = 1;
    for (int own = rank - 1; own >= 0; own--) {
      int axis = dimensions.indexOf(variable.dimensions().get(own));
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
