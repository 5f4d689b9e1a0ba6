package seaskin.forcing.producer;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import seaskin.BadInputException;

/** A user's {@code --map quantity=[-]variable[:units]}. */
public record VariableMapping(String variable, Meaning meaning) {
  private static final Pattern FORM =
      Pattern.compile("\\s*(\\w+)\\s*=\\s*([+-]?)([^:]+?)\\s*(?::(.+))?");
  private static final Map<String, Quantity> ALIASES =
      Map.of(
          "qsh", Quantity.SENSIBLE,
          "wspd", Quantity.WIND,
          "wndi", Quantity.WIND_EAST,
          "wndj", Quantity.WIND_NORTH,
          "humi", Quantity.SPECIFIC_HUMIDITY,
          "t2m", Quantity.AIR_TEMPERATURE,
          "d2m", Quantity.DEW_POINT);

  public static VariableMapping parse(String text) {
    Matcher match = FORM.matcher(text);
    if (!match.matches()) {
      throw new BadInputException(
          "--map " + text + ": write quantity=variable, as in qsr=swr, qla=-HL or tair=T2:degC");
    }
    int sign = match.group(2).equals("-") ? -1 : 1;
    String units = match.group(4) == null ? "" : match.group(4).trim();
    return new VariableMapping(
        match.group(3),
        new Meaning(quantity(match.group(1), text), sign, Meaning.Rank.CHOSEN, units, ""));
  }

  /**
   * The meaning of the mapped variable, given what it would mean unmapped. Naming a variable that
   * is known to point upward does not turn it over; only a minus does.
   */
  public Meaning applyTo(@Nullable Meaning known) {
    if (known == null || known.quantity() != meaning.quantity()) {
      return meaning;
    }
    Meaning signed = meaning.sign() > 0 && known.sign() < 0 ? meaning.negated() : meaning;
    return signed
        .usuallyIn(known.usualUnits())
        .in(meaning.units().isEmpty() ? known.units() : meaning.units());
  }

  private static Quantity quantity(String key, String text) {
    Map<String, Quantity> known = new LinkedHashMap<>();
    for (Quantity quantity : Quantity.values()) {
      known.put(quantity.key(), quantity);
    }
    String lower = key.toLowerCase(Locale.ROOT);
    Quantity found = known.getOrDefault(lower, ALIASES.get(lower));
    if (found == null) {
      throw new BadInputException(
          "--map "
              + text
              + ": there is no quantity '"
              + key
              + "'. Choose from "
              + String.join(", ", known.keySet()));
    }
    return found;
  }
}
