package seaskin.compare.measurement;

import java.util.List;
import java.util.regex.Pattern;
import seaskin.BadInputException;
import seaskin.cf.Measure;
import seaskin.format.dataset.Dataset;
import seaskin.format.dataset.ValueType;
import seaskin.format.dataset.Variable;

/** Finds the measured temperature among a file's variables or columns, and its units. */
final class MeasuredTemperature {
  private static final Pattern OF_THE_SEA =
      Pattern.compile("sea_(surface|water)_(skin_|subskin_|foundation_)?temperature");
  private static final Pattern OTHER =
      Pattern.compile("(?i).*(air|dew|t2m|bias|error|deviation|uncertain|anomal|flag|qual|qc).*");

  private MeasuredTemperature() {}

  /** Whether a name is that of something else in kelvin, or of a temperature's flags. */
  static boolean isOther(String name) {
    return OTHER.matcher(name).matches();
  }

  static Variable find(Dataset file, String name) {
    Variable named = file.find(name.isEmpty() ? "sea_surface_temperature" : name);
    if (named != null && named.type() != ValueType.TEXT) {
      return named;
    }
    List<Variable> found =
        file.variables().stream()
            .filter(
                variable ->
                    OF_THE_SEA.matcher(variable.attributes().text("standard_name")).matches())
            .toList();
    if (found.isEmpty()) {
      found =
          file.variables().stream()
              .filter(
                  variable ->
                      !variable.attributes().has("standard_name")
                          && !isOther(variable.name() + variable.attributes().text("long_name"))
                          && (variable.name().equalsIgnoreCase("sst")
                              || Measure.TEMPERATURE.from(variable.attributes().text("units"))
                                  != null))
              .toList();
    }
    if (name.isEmpty() && found.size() == 1) {
      return found.get(0);
    }
    throw undecided(
        file.name(),
        name,
        found.stream().map(Variable::name).toList(),
        file.variables().stream().map(Variable::name).toList());
  }

  static BadInputException undecided(
      String place, String name, List<String> likely, List<String> all) {
    String problem =
        !name.isEmpty()
            ? "there is no '" + name + "'"
            : likely.isEmpty() ? "no sea temperature was found" : "there are several temperatures";
    return new BadInputException(
        place
            + ": "
            + problem
            + ". Give --variable with one of "
            + String.join(", ", likely.isEmpty() ? all : likely));
  }

  /** From the units that the user gave, or else the file's, to kelvin. */
  static Measure.Conversion toKelvin(
      ComparisonRequest request, String own, String place, String name) {
    String units = request.variableUnits().isEmpty() ? own : request.variableUnits();
    Measure.Conversion conversion = Measure.TEMPERATURE.from(units);
    if (conversion == null) {
      throw new BadInputException(
          place
              + ": "
              + name
              + (units.isEmpty()
                  ? " has no units"
                  : " is in '" + units + "', not a unit of temperature")
              + ". Give --variable "
              + name
              + ":degC or "
              + name
              + ":K");
    }
    return conversion;
  }
}
