package seaskin.cf;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import seaskin.format.dataset.Variable;

/**
 * How the other variables of a file line up with the values of a field. On a grid, at a station,
 * and along a track or a profile they share its dimensions. In CF's ragged arrays a count or an
 * index ties each sample to a profile or a station.
 */
public final class SamplingGeometry {
  private final Variable field;

  /** For each dimension that the samples belong to, the count or index that leads to it. */
  private final Map<String, Variable> links = new LinkedHashMap<>();

  public SamplingGeometry(Variable field) {
    this.field = field;
    for (String inner = field.dimensions().size() == 1 ? field.dimensions().get(0) : null;
        inner != null; ) {
      inner = link(inner);
    }
  }

  /** Notes the dimension that the elements of another belong to, and returns it. */
  private @Nullable String link(String inner) {
    for (Variable link : field.dataset().variables()) {
      if (link.dimensions().size() == 1 && link.isNumeric()) {
        String own = link.dimensions().get(0);
        String outer =
            link.attributes().text("sample_dimension").equals(inner)
                ? own
                : own.equals(inner) ? link.attributes().text("instance_dimension") : "";
        if (!outer.isEmpty() && links.putIfAbsent(outer, link) == null) {
          return outer;
        }
      }
    }
    return null;
  }

  Variable field() {
    return field;
  }

  /** Whether a variable has a value for each of the field's. */
  public boolean fits(Variable other) {
    int[] shape = other.shape();
    for (int own = 0; own < shape.length; own++) {
      if (shape[own] != 1 && axis(other, own) < 0) {
        return isRagged(other);
      }
    }
    return true;
  }

  /** The field's axis along which one of another variable's runs; -1 if there is none. */
  int axis(Variable other, int own) {
    String dimension = other.dimensions().get(own);
    int axis = field.dimensions().indexOf(dimension);
    // OceanSITES and Copernicus give a drifter's positions dimensions of their own, as long as
    // TIME.
    if (axis < 0
        && dimension.matches("LATITUDE|LONGITUDE|POSITION")
        && other.shape()[own] == field.length("TIME")) {
      return field.dimensions().indexOf("TIME");
    }
    return axis;
  }

  boolean isRagged(Variable other) {
    return other.dimensions().size() == 1 && links.containsKey(other.dimensions().get(0));
  }

  /** Each sample's index along a dimension that it belongs to, or -1. */
  int[] owners(String dimension) {
    int[] owners = IntStream.range(0, field.shape()[0]).toArray();
    for (Map.Entry<String, Variable> link : links.entrySet()) {
      int[] next = indices(link.getValue());
      Arrays.setAll(owners, i -> owners[i] >= 0 && owners[i] < next.length ? next[owners[i]] : -1);
      if (link.getKey().equals(dimension)) {
        break;
      }
    }
    return owners;
  }

  private int[] indices(Variable link) {
    double[] values = link.readAll();
    if (!link.attributes().has("sample_dimension")) {
      return Arrays.stream(values)
          .mapToInt(index -> Double.isNaN(index) ? -1 : (int) index)
          .toArray();
    }
    return IntStream.range(0, values.length)
        .flatMap(owner -> IntStream.generate(() -> owner).limit((long) Math.max(0, values[owner])))
        .limit(field.shape()[0])
        .toArray();
  }
}
