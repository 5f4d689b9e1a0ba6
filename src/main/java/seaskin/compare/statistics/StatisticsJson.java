package seaskin.compare.statistics;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import seaskin.compare.match.DropReason;
import seaskin.compare.match.MatchCounts;
import seaskin.compare.measurement.ComparisonRequest;

/** The statistics as JSON. A score of an empty class is null. */
public final class StatisticsJson {
  private StatisticsJson() {}

  public static String of(
      ComparisonRequest request,
      List<Path> files,
      Statistics statistics,
      MatchCounts tally,
      List<String> warnings) {
    Map<String, Object> top = classes(statistics.model);
    top.put("foundation", classes(statistics.foundation));
    Map<String, Object> dropped = new LinkedHashMap<>();
    for (DropReason reason : DropReason.values()) {
      dropped.put(reason.key(), tally.dropped(reason));
    }
    top.put("read", tally.read);
    top.put("dropped", dropped);
    top.put("matched_in_spin_up", tally.spinUp);
    top.put("units", "K");
    top.put("model_file", request.model());
    top.put("observation_files", files);
    top.put("warnings", warnings);
    return text(top, "") + "\n";
  }

  private static Map<String, Object> classes(DifferenceClasses classes) {
    Map<String, Object> object = new LinkedHashMap<>();
    object.put("all", classes.all);
    object.put("day", classes.day);
    object.put("night", classes.night);
    object.put("local_hour", byName(classes.hours, Integer::toString));
    object.put("wind", byName(classes.winds, DifferenceClasses.WINDS::get));
    return object;
  }

  private static Map<String, Object> byName(List<Differences> classes, IntFunction<String> name) {
    Map<String, Object> object = new LinkedHashMap<>();
    for (int i = 0; i < classes.size(); i++) {
      object.put(name.apply(i), classes.get(i));
    }
    return object;
  }

  private static String text(Object value, String indent) {
    String inner = indent + "  ";
    if (value instanceof Map<?, ?> object) {
      return object.entrySet().stream()
          .map(
              entry ->
                  inner
                      + quoted(String.valueOf(entry.getKey()))
                      + ": "
                      + text(requireNonNull(entry.getValue()), inner))
          .collect(Collectors.joining(",\n", "{\n", "\n" + indent + "}"));
    } else if (value instanceof List<?> list) {
      return list.stream()
          .map(item -> text(item, inner))
          .collect(Collectors.joining(", ", "[", "]"));
    } else if (value instanceof Differences differences) {
      StringBuilder text = new StringBuilder("{\"n\": " + differences.count());
      double[] scores = differences.scores();
      for (int i = 0; i < scores.length; i++) {
        text.append(", ").append(quoted(Differences.NAMES.get(i))).append(": ");
        text.append(
            Double.isFinite(scores[i]) ? String.format(Locale.ROOT, "%.6f", scores[i]) : "null");
      }
      return text + "}";
    }
    return value instanceof Long ? value.toString() : quoted(value.toString());
  }

  private static String quoted(String text) {
    return text.chars()
        .mapToObj(
            letter ->
                letter < ' ' || letter > '~' || letter == '"' || letter == '\\'
                    ? String.format(Locale.ROOT, "\\u%04x", letter)
                    : Character.toString(letter))
        .collect(Collectors.joining("", "\"", "\""));
  }
}
