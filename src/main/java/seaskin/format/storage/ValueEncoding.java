package seaskin.format.storage;

import com.google.common.primitives.Doubles;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import seaskin.format.dataset.Attributes;
import seaskin.format.dataset.NumericAttributes;
import seaskin.format.dataset.ValueType;

/**
 * What a variable's stored numbers mean. The limits and the markers of missing values are in stored
 * units.
 */
public record ValueEncoding(
    ValueType type,
    boolean unsigned,
    double scale,
    double offset,
    double lowest,
    double highest,
    double[] markers) {
  /** Floats from this magnitude on are fill values, declared or not. The default fill is one. */
  static final float HUGE = 1e30f;

  private static final double LARGEST = Math.nextDown(1e30);

  /** Reads the CF attributes. */
  static ValueEncoding of(VariableDeclaration variable) {
    ValueType type = variable.type();
    Attributes attributes = variable.attributes();
    // An axis's stated range is often wrong by a convention.
    boolean coordinate = variable.dimensions().equals(List.of(variable.name()));
    boolean integer = type != ValueType.FLOAT && type != ValueType.DOUBLE;
    boolean unsigned =
        integer
            && (variable.unsigned()
                || (type == ValueType.BYTE && hasUnsignedRange(attributes))
                || attributes.text("_Unsigned").equalsIgnoreCase("true"));
    double scale = first(NumericAttributes.read(attributes, "scale_factor"), 1);
    double offset = first(NumericAttributes.read(attributes, "add_offset"), 0);
    double[] range = {-LARGEST, LARGEST};
    boolean packed = integer && (scale != 1 || offset != 0);
    for (String name : List.of("valid_min", "valid_max", "valid_range")) {
      double[] limits = attributes.numbers(name);
      boolean inUnpackedUnits = packed && attributes.floating().contains(name);
      if (coordinate || inUnpackedUnits || limits.length != (name.equals("valid_range") ? 2 : 1)) {
        continue;
      }
      for (int i = 0; i < limits.length; i++) {
        range[name.equals("valid_max") ? 1 : i] = stored(type, unsigned, limits[i]);
      }
    }
    if (!packed
        && (attributes.text("standard_name").equals("longitude")
            || attributes.text("units").matches("degrees?_?(east|E)"))) {
      // A longitude may continue past the end of its convention.
      range = new double[] {Math.min(range[0], -360), Math.max(range[1], 360.5)};
    }
    boolean usable = range[0] < range[1];
    return new ValueEncoding(
        type,
        unsigned,
        scale,
        offset,
        usable ? Math.max(range[0], -LARGEST) : -LARGEST,
        usable ? Math.min(range[1], LARGEST) : LARGEST,
        markers(variable, unsigned));
  }

  /** CF marks bytes as unsigned by a valid range that reaches beyond 127. */
  private static boolean hasUnsignedRange(Attributes attributes) {
    double[] range = attributes.numbers("valid_range");
    boolean paired = range.length == 2;
    double lowest = paired ? range[0] : attributes.number("valid_min", -1);
    double highest = paired ? range[1] : attributes.number("valid_max", 0);
    return lowest >= 0
        && highest > Byte.MAX_VALUE
        && highest <= 255
        && !attributes.floating().contains(paired ? "valid_range" : "valid_max");
  }

  boolean isPacked() {
    return scale != 1 || offset != 0;
  }

  boolean hasRange() {
    return lowest > -LARGEST || highest < LARGEST;
  }

  /** The value that a stored number stands for; NaN if it is missing. */
  double value(double stored) {
    if (stored < lowest || stored > highest) {
      return Double.NaN;
    }
    for (double marker : markers) {
      if (stored == marker) {
        return Double.NaN;
      }
    }
    return isPacked() ? stored * scale + offset : stored;
  }

  private static double[] markers(VariableDeclaration variable, boolean unsigned) {
    ValueType type = variable.type();
    Attributes attributes = variable.attributes();
    Set<Double> markers = new LinkedHashSet<>();
    for (String name : List.of("_FillValue", "missing_value")) {
      for (double marker : NumericAttributes.read(attributes, name)) {
        markers.add(stored(type, unsigned, marker));
        if (type == ValueType.DOUBLE && attributes.floating().contains(name)) {
          // The writer may have widened a float marker bit for bit.
          markers.add((double) (float) marker);
        }
      }
    }
    if (!attributes.has("_FillValue") && unsigned == variable.unsigned()) {
      markers.add(defaultFill(type, unsigned));
    }
    markers.removeIf(marker -> !(Math.abs(marker) <= LARGEST));
    return Doubles.toArray(markers);
  }

  private static double defaultFill(ValueType type, boolean unsigned) {
    return switch (type) {
      case SHORT -> unsigned ? 65_535 : -32_767;
      case INT -> unsigned ? 4_294_967_295.0 : -2_147_483_647;
      case LONG -> unsigned ? 0x1p64 : -0x1p63;
      default -> Double.NaN;
    };
  }

  /** An attribute's number as the variable would hold it. */
  private static double stored(ValueType type, boolean unsigned, double number) {
    if (type == ValueType.FLOAT) {
      return (float) number;
    }
    double span = Math.scalb(1.0, Byte.SIZE * type.width());
    return unsigned && number < 0 && number >= -span / 2 ? number + span : number;
  }

  private static double first(double[] numbers, double fallback) {
    return numbers.length == 0 ? fallback : numbers[0];
  }
}
