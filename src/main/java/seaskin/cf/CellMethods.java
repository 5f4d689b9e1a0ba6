package seaskin.cf;

import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import seaskin.format.dataset.Variable;

/** Reads CF's {@code cell_methods} attribute. */
public final class CellMethods {
  private static final Pattern OTHER_STATISTIC =
      Pattern.compile("(?i)m(ax|in)imum|\\brange|variance|standard_deviation|square");

  private CellMethods() {}

  /** The methods applied over time, such as "mean", in order. */
  public static List<String> overTime(
      Variable variable, String timeName, List<String> timeDimensions) {
    String text =
        variable
            .attributes()
            .text("cell_methods")
            .replaceAll("\\([^()]*\\)", " ")
            .replace(":", ": ");
    List<String> methods = new ArrayList<>();
    boolean overTime = false;
    for (String word : Splitter.on(' ').omitEmptyStrings().split(text)) {
      if (word.endsWith(":")) {
        String name = word.substring(0, word.length() - 1);
        overTime |= name.equals("time") || name.equals(timeName) || timeDimensions.contains(name);
      } else if (overTime) {
        methods.add(word.toLowerCase(Locale.ROOT));
        overTime = false;
      }
    }
    return methods;
  }

  /** Whether it holds extremes or a spread over time, which keep the quantity's standard name. */
  public static boolean isOtherStatistic(Variable variable) {
    if (!OTHER_STATISTIC.matcher(variable.attributes().text("cell_methods")).find()) {
      return false;
    }
    Variable time = Coordinates.time(variable);
    return overTime(
            variable,
            time == null ? "time" : time.name(),
            time == null ? List.of() : time.dimensions())
        .stream()
        .anyMatch(OTHER_STATISTIC.asPredicate());
  }

  /** Whether it holds a mean day, in which each hour stands for that hour of many days. */
  public static boolean isMeanDay(Variable variable) {
    return variable.attributes().text("cell_methods").matches("(?s).*within days.*over days.*")
        && !variable.attributes().text("cell_methods").contains("mean within days");
  }
}
