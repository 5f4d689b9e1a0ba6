package seaskin.format.dataset;

import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import seaskin.BadInputException;

/** The attributes that must hold numbers, whether a file or the user gives them. */
public final class NumericAttributes {
  private static final List<String> PACKING = List.of("scale_factor", "add_offset");
  private static final List<String> VALIDITY =
      List.of("_FillValue", "missing_value", "valid_min", "valid_max", "valid_range");
  private static final List<String> SENSOR =
      List.of("height", "sensor_height", "installed_height", "sensor_depth", "utc_offset");

  private NumericAttributes() {}

  /** An attribute's numbers, which some producers write as text; none if it holds anything else. */
  public static double[] read(Attributes attributes, String name) {
    String text = attributes.text(name);
    Double one = Doubles.tryParse(text);
    return text.isEmpty()
        ? attributes.numbers(name)
        : one != null ? new double[] {one} : Attributes.numbersIn(text);
  }

  /** What an attribute must be, if it is not; else empty. */
  private static String lack(Attributes attributes, String name) {
    double[] numbers = read(attributes, name);
    if (attributes.text(name).isEmpty() && numbers.length == 0) {
      return "";
    }
    boolean one = Arrays.stream(numbers).distinct().count() == 1;
    return switch (name) {
      case "scale_factor" ->
          one && Double.isFinite(numbers[0]) && numbers[0] != 0 ? "" : "one number other than 0";
      case "add_offset" -> one && Double.isFinite(numbers[0]) ? "" : "one number";
      case "valid_range" -> numbers.length == 2 ? "" : "two numbers";
      case "missing_value", "flag_masks" -> numbers.length > 0 ? "" : "numbers";
      case "depth" -> numbers.length < 2 ? "" : "one length";
      default -> one || !(VALIDITY.contains(name) || SENSOR.contains(name)) ? "" : "one number";
    };
  }

  /** Refuses an attribute that the user gives a variable, if it is not the numbers it must be. */
  static void check(Overrides.Stated stated) {
    String lack = lack(Attributes.NONE.with(stated.name(), stated.value()), stated.name());
    if (!lack.isEmpty() && !stated.variable().isEmpty()) {
      throw new BadInputException(
          stated
              + ": "
              + stated.name()
              + " must be "
              + lack
              + ". Write decimals with a point, as in 0.5");
    }
  }

  /** Why a variable's values cannot be unpacked, with the fix; null if they can. */
  public static @Nullable String packingFault(Variable variable) {
    return PACKING.stream().flatMap(name -> fault(variable, name)).findFirst().orElse(null);
  }

  /**
   * Warnings of the missing values and limits that cannot be read. A word such as "none" is fine.
   */
  public static List<String> doubts(Variable variable) {
    Attributes all = variable.attributes();
    return VALIDITY.stream()
        .filter(name -> all.text(name).isEmpty() || all.text(name).matches("(?s).*\\d.*"))
        .flatMap(name -> fault(variable, name))
        .map(fault -> variable.describe() + ": " + fault)
        .toList();
  }

  private static Stream<String> fault(Variable variable, String name) {
    Attributes all = variable.attributes();
    String lack = lack(all, name);
    return lack.isEmpty()
        ? Stream.empty()
        : Stream.of(
            "its %s is '%s', and must be %s. Give the right value after %s, or nothing to remove it"
                .formatted(
                    name,
                    all.text(name) + Doubles.join(", ", all.numbers(name)),
                    lack,
                    Overrides.option(variable, name, "")));
  }
}
