package seaskin.model.host;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Sets;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import seaskin.BadInputException;
import seaskin.arithmetic.FloatRows;
import seaskin.grid.Grid;
import seaskin.model.InputSource;
import seaskin.model.recipe.Signal;
import seaskin.model.recipe.Signals;
import seaskin.quantity.Quantity;
import seaskin.text.Numbers;

/**
 * The arrays that a host has set, in single precision and with noise clipped, as a run has them.
 */
public final class HostInputs implements InputSource, Signals {
  /** A larger value is out of bounds all the same, and its square would overflow into a mask. */
  private static final float LARGEST = 0x1p60f;

  /** An array, and whether some value in it is out of bounds. */
  private record Values(double[] exact, float[] single, boolean suspect) {}

  private final int points;
  private Map<Quantity, Values> arrays = new EnumMap<>(Quantity.class);

  public HostInputs(double[] latitudes, double[] longitudes) {
    points = latitudes.length;
    put(Quantity.LATITUDE, latitudes);
    put(Quantity.LONGITUDE, Arrays.stream(longitudes).map(Grid::wrap).toArray());
  }

  /** Copies an array, by the name that {@code --map} has for it. */
  public void set(String name, double[] values) {
    Quantity input =
        Quantity.input(name)
            .orElseThrow(
                () ->
                    new BadInputException(
                        "there is no input '"
                            + name
                            + "'. Choose from "
                            + Quantity.INPUTS.stream()
                                .filter(HostInputs::takes)
                                .map(Quantity::key)
                                .collect(Collectors.joining(", "))));
    if (!takes(input)) {
      throw new BadInputException(
          input.isProfile()
              ? "only files can give the " + input + "; use Job"
              : "land is not an input here; give NaN as the sst of land");
    }
    put(input, values);
  }

  private static boolean takes(Quantity input) {
    return !input.isProfile() && input != Quantity.LAND;
  }

  private void put(Quantity input, double[] values) {
    if (values.length != points) {
      throw new BadInputException(
          input.key() + " has " + values.length + " values for " + points + " points");
    }
    float[] single = new float[points];
    FloatRows.narrow(values, single, points);
    boolean suspect = input.clipNoise(single);
    for (int point = 0; suspect && point < points; point++) {
      single[point] = Math.max(-LARGEST, Math.min(LARGEST, single[point]));
    }
    arrays.put(input, new Values(values.clone(), single, suspect));
  }

  /** Does something that sets arrays, and takes them back if it fails. */
  public void allOrNothing(Runnable action) {
    Map<Quantity, Values> before = new EnumMap<>(arrays);
    try {
      action.run();
    } catch (BadInputException refused) {
      arrays = before;
      throw refused;
    }
  }

  public Set<Quantity> supplied() {
    return Sets.immutableEnumSet(arrays.keySet());
  }

  /** An array as the host gave it. It never changes, and is not the caller's to change. */
  public double[] exact(Quantity input) {
    return values(input).exact();
  }

  private Values values(Quantity input) {
    return requireNonNull(arrays.get(input));
  }

  @Override
  public Signals signals() {
    return this;
  }

  @Override
  public float[] land() {
    return new float[points];
  }

  @Override
  public int cells() {
    return points;
  }

  @Override
  public Signal of(Quantity quantity) {
    return (from, to) -> values(quantity).single();
  }

  @Override
  public Signal sunlight(Quantity quantity) {
    return of(quantity);
  }

  @Override
  public Signal magnitude(Quantity east, Quantity north) {
    float[] lengths = new float[points];
    return (from, to) -> {
      FloatRows.lengths(values(east).single(), values(north).single(), lengths);
      return lengths;
    };
  }

  @Override
  public void checkBounds(Quantity quantity, float[] validity) {
    Values values = arrays.get(quantity);
    for (int point = 0; values != null && values.suspect() && point < points; point++) {
      float value = values.single()[point];
      if (!Float.isNaN(value + validity[point]) && !quantity.allows(value)) {
        throw new BadInputException(
            quantity
                + " at point "
                + point
                + " is "
                + Numbers.brief(values.exact()[point])
                + ", outside the physical range "
                + Numbers.brief(quantity.lowest())
                + " to "
                + Numbers.brief(quantity.highest())
                + (quantity.units().equals("1") ? " as a fraction" : " " + quantity.units())
                + ". Give it in those units, and NaN where it is missing");
      }
    }
  }
}
