package seaskin.forcing.select;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import seaskin.BadInputException;
import seaskin.format.dataset.Dataset;
import seaskin.format.dataset.Variable;
import seaskin.quantity.Meaning;
import seaskin.quantity.Quantity;

/** A user's {@code --map quantity=[-|+]variable[:units]}. */
public record VariableMapping(String variable, Meaning meaning) {
  private static final Pattern FORM = Pattern.compile("\\s*(\\w+)\\s*=\\s*([+-]?)(\\S.*?)\\s*");
  private static final Map<String, Quantity> ALIASES =
      Map.of(
          "qsh", Quantity.SENSIBLE,
          "wspd", Quantity.WIND,
          "wndi", Quantity.WIND_EAST,
          "wndj", Quantity.WIND_NORTH,
          "humi", Quantity.SPECIFIC_HUMIDITY,
          "t2m", Quantity.AIR_TEMPERATURE,
          "d2m", Quantity.DEW_POINT);

  /** A name may hold a colon itself, so the files are asked where it ends. */
  public static VariableMapping parse(String text, Predicate<String> exists) {
    Matcher match = FORM.matcher(text);
    if (!match.matches()) {
      throw new BadInputException(
          "--map " + text + ": write quantity=variable, as in qsr=swr, qla=-HL or tair=T2:degC");
    }
    int sign = match.group(2).equals("-") ? -1 : 1;
    String rest = match.group(3);
    int colon = exists.test(rest) ? -1 : rest.lastIndexOf(':');
    return new VariableMapping(
        colon < 0 ? rest : rest.substring(0, colon).trim(),
        new Meaning(
            quantity(match.group(1), text),
            sign,
            Meaning.Rank.CHOSEN,
            colon < 0 ? "" : rest.substring(colon + 1).trim(),
            "",
            !match.group(2).isEmpty()));
  }

  /** The option without its sign and units, for messages. */
  public String option() {
    return "--map " + meaning.quantity().key() + "=" + variable;
  }

  public boolean isIn(List<Dataset> files) {
    return files.stream().anyMatch(file -> file.find(variable) != null);
  }

  public boolean names(Variable candidate) {
    return candidate.equals(candidate.dataset().find(variable));
  }

  /**
   * The meaning of the mapped variable, given what it would mean unmapped. Naming a variable that
   * is known to point upward does not turn it over; a plus does.
   */
  public Meaning applyTo(@Nullable Meaning known) {
    if (known == null || known.quantity() != meaning.quantity()) {
      return meaning;
    }
    Meaning signed = !meaning.signed() && known.sign() < 0 ? meaning.negated() : meaning;
    return signed
        .usuallyIn(known.usualUnits())
        .in(meaning.units().isEmpty() ? known.units() : meaning.units());
  }

  private static Quantity quantity(String key, String text) {
    String lower = key.toLowerCase(Locale.ROOT);
    Quantity found = Quantity.input(lower).orElse(ALIASES.get(lower));
    if (found == null) {
      throw new BadInputException(
          "--map "
              + text
              + ": there is no quantity '"
              + key
              + "'. Choose from "
              + Quantity.INPUTS.stream().map(Quantity::key).collect(Collectors.joining(", ")));
    }
    return found;
  }
}
