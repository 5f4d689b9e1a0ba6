package seaskin.forcing.recipe;

import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import seaskin.forcing.producer.Quantity;
import seaskin.format.dataset.Variable;
import seaskin.scheme.Input;

/** The height above the sea that the files state for the wind or the air temperature. */
public final class SensorHeights {
  private static final Pattern AT_TWO = Pattern.compile("(?i)t2m?|2t|sotemair");
  private static final Pattern AT_TEN = Pattern.compile("(?i).*(?<!\\d)10(?!\\d).*");
  private static final Pattern IN_WORDS = Pattern.compile("(?i)(\\d{1,3})[ -]?met(re|er)[ _].*");
  private static final double HIGHEST = 200;

  private SensorHeights() {}

  public static OptionalDouble stated(InputRecipe recipe, Input input) {
    List<Quantity> quantities =
        input == Input.WIND
            ? List.of(Quantity.WIND, Quantity.WIND_EAST)
            : List.of(Quantity.AIR_TEMPERATURE);
    for (Quantity quantity : quantities) {
      if (recipe.used().containsKey(quantity)) {
        return of(recipe.forcing().candidates(quantity).get(0).variable());
      }
    }
    return OptionalDouble.empty();
  }

  private static OptionalDouble of(Variable variable) {
    List<String> names = new ArrayList<>(variable.dimensions());
    names.addAll(Splitter.on(' ').splitToList(variable.attributes().text("coordinates")));
    for (String name : names) {
      Variable height = variable.dataset().find(name);
      if (height != null
          && (height.attributes().text("standard_name").equals("height")
              || name.toLowerCase(Locale.ROOT).startsWith("height"))
          && Arrays.stream(height.shape()).allMatch(length -> length == 1)) {
        double metres = height.readAll()[0];
        if (metres > 0 && metres <= HIGHEST) {
          return OptionalDouble.of(metres);
        }
      }
    }
    Matcher words = IN_WORDS.matcher(variable.attributes().text("long_name"));
    if (words.matches() && Integer.parseInt(words.group(1)) > 0) {
      return OptionalDouble.of(Integer.parseInt(words.group(1)));
    }
    return AT_TWO.matcher(variable.name()).matches()
        ? OptionalDouble.of(2)
        : AT_TEN.matcher(variable.name()).matches()
            ? OptionalDouble.of(10)
            : OptionalDouble.empty();
  }
}
