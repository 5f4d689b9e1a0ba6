package seaskin.format.dataset;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.primitives.Primitives;
import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The dimensions, variables and attributes of a file to be written, in the order given.
 *
 * <p>An attribute is a String, Byte, Short, Integer, Float or Double, or an array of such numbers.
 */
public final class FileLayout {
  public record Definition(
      String name, ValueType type, List<String> dimensions, Map<String, Object> attributes) {}

  /** The value of an attribute that is not text. */
  public record NumericValue(ValueType type, double[] numbers) {
    private static final Map<Class<?>, ValueType> TYPES =
        Map.of(
            byte.class,
            ValueType.BYTE,
            short.class,
            ValueType.SHORT,
            int.class,
            ValueType.INT,
            float.class,
            ValueType.FLOAT,
            double.class,
            ValueType.DOUBLE);

    /** Takes a boxed number, or an array of primitive ones. */
    public static NumericValue of(Object value) {
      Class<?> kind = value.getClass();
      ValueType type =
          TYPES.get(kind.isArray() ? kind.getComponentType() : Primitives.unwrap(kind));
      if (type == null) {
        throw new IllegalArgumentException("No NetCDF-3 attribute holds a " + kind);
      }
      double[] numbers = new double[kind.isArray() ? Array.getLength(value) : 1];
      Arrays.setAll(
          numbers,
          i -> value instanceof Number one ? one.doubleValue() : Array.getDouble(value, i));
      return new NumericValue(type, numbers);
    }
  }

  private final Map<String, Integer> dimensions = new LinkedHashMap<>();
  private final Map<String, Object> attributes = new LinkedHashMap<>();
  private final Map<String, Definition> variables = new LinkedHashMap<>();
  private @Nullable String recordDimension;

  /** Adds a dimension of fixed size. */
  public FileLayout dimension(String name, int size) {
    checkArgument(size > 0, "Dimension " + name + " has size " + size);
    return add(name, size);
  }

  /** Adds the unlimited dimension, with the number of records that the file will have. */
  public FileLayout recordDimension(String name, int size) {
    checkArgument(recordDimension == null, "A second record dimension: " + name);
    checkArgument(size >= 0, "Dimension " + name + " has size " + size);
    recordDimension = name;
    return add(name, size);
  }

  /** Sets a global attribute. */
  public FileLayout attribute(String name, Object value) {
    attributes.put(name, value);
    return this;
  }

  /** Adds a variable on dimensions that were added before; on none, it is a scalar. */
  public FileLayout variable(
      String name, ValueType type, List<String> dimensions, Map<String, Object> attributes) {
    checkArgument(type != ValueType.LONG, "NetCDF-3 has no 64-bit integers: " + name);
    checkArgument(
        this.dimensions.keySet().containsAll(dimensions),
        name + " has an unknown dimension among " + dimensions);
    checkArgument(
        recordDimension == null || dimensions.lastIndexOf(recordDimension) <= 0,
        "The record dimension must come first in " + name);
    checkArgument(!variables.containsKey(name), "Variable " + name + " is defined twice");
    variables.put(
        name, new Definition(name, type, List.copyOf(dimensions), new LinkedHashMap<>(attributes)));
    return this;
  }

  public Map<String, Integer> dimensions() {
    return dimensions;
  }

  public Map<String, Object> attributes() {
    return attributes;
  }

  public List<Definition> variables() {
    return List.copyOf(variables.values());
  }

  public boolean isRecordDimension(String name) {
    return name.equals(recordDimension);
  }

  public boolean hasRecords(Definition variable) {
    return !variable.dimensions().isEmpty() && isRecordDimension(variable.dimensions().get(0));
  }

  public int records() {
    return dimensions.getOrDefault(recordDimension, 0);
  }

  public int[] shape(Definition variable) {
    int[] shape = new int[variable.dimensions().size()];
    for (int d = 0; d < shape.length; d++) {
      shape[d] = Objects.requireNonNull(dimensions.get(variable.dimensions().get(d)));
    }
    return shape;
  }

  private FileLayout add(String name, int size) {
    checkArgument(
        dimensions.putIfAbsent(name, size) == null, "Dimension " + name + " is defined twice");
    return this;
  }
}
