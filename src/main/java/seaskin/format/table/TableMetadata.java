package seaskin.format.table;

import com.google.common.collect.Iterables;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import seaskin.format.dataset.Attributes;

/**
 * A table's attributes and scalars, as ERDDAP's NCCSV gives them above the names of its columns.
 */
final class TableMetadata {
  private static final String END = "*END_METADATA*";

  /** A number ends in a letter for its type. */
  private static final Pattern TYPED = Pattern.compile("(?<=[\\d.]|NaN)(u?[bsiL]|[fd])$");

  /** The attributes of each variable by its title; those of the file under {@code *GLOBAL*}. */
  private final Map<String, Map<String, Object>> attributes = new LinkedHashMap<>();

  final Map<String, Double> scalars = new LinkedHashMap<>();

  /** The index of the line that ends the metadata; -1 if there is none. */
  static int end(List<String> lines) {
    return Iterables.indexOf(lines, line -> line.replace("\"", "").strip().startsWith(END));
  }

  TableMetadata(List<String> lines) {
    for (String line : lines) {
      List<String> fields =
          TableRows.split(line, ',').stream().filter(field -> !field.isEmpty()).toList();
      if (fields.size() > 2) {
        List<String> values = fields.subList(2, fields.size());
        double[] numbers =
            Attributes.numbersIn(
                values.stream().map(TableMetadata::withoutType).collect(Collectors.joining(",")));
        boolean numeric = numbers.length == values.size() && !fields.get(1).equals("units");
        if (!fields.get(1).equals("*SCALAR*")) {
          of(fields.get(0)).put(fields.get(1), numeric ? numbers : String.join(" ", values));
        } else if (numeric) {
          scalars.put(fields.get(0), numbers[0]);
        }
      }
    }
  }

  static String withoutType(String number) {
    return TYPED.matcher(number).replaceFirst("");
  }

  Map<String, Object> of(String title) {
    return attributes.computeIfAbsent(title, unused -> new LinkedHashMap<>());
  }
}
