package seaskin.compare.measurement;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The columns of a table of measurements, known by their names. */
final class CsvHeader {
  /** What a column holds, and its names in lower case with underscores. */
  enum Role {
    TIME("(date_?)?time(_?stamp)?|utc|iso_?time|date_and_time"),
    DATE("date"),
    LATITUDE("lat|latitude"),
    LONGITUDE("lon|long|lng|longitude"),
    DEPTH("(sensor_)?depth"),
    WIND("wind(_?speed)?|wspd|u10"),
    QUALITY("quality_level"),
    BIAS("sses_bias");

    private final Pattern names;

    Role(String names) {
      this.names = Pattern.compile(names);
    }
  }

  private static final int MOST_TITLE_LINES = 200;
  private static final Pattern BRACKETED = Pattern.compile("(.*?)\\s*[(\\[](.*)[)\\]]");
  private static final Pattern SUFFIXED =
      Pattern.compile(
          "(?i)(.+?)[ _/]+((?:deg(?:rees?)?[ _]?|\u00b0)?[ckf]|celsius|kelvin|utc|gmt|m|cm|m/s|knots|deg(?:rees?)?(?:[ _]?(?:n|e|north|east))?)");
  private static final Pattern TEMPERATURE = Pattern.compile(".*(sst|temp|skin).*|wtmp|t|obs");

  final char delimiter;
  final List<String> titles;
  private final List<String> names = new ArrayList<>();
  private final List<String> units = new ArrayList<>();

  private CsvHeader(char delimiter, List<String> titles) {
    this.delimiter = delimiter;
    this.titles = titles;
    for (String title : titles) {
      Matcher match = BRACKETED.matcher(title);
      match = match.matches() ? match : SUFFIXED.matcher(title);
      names.add(plain(match.matches() ? match.group(1) : title));
      units.add(match.matches() ? match.group(2).strip() : "");
    }
  }

  private static String plain(String name) {
    return name.strip().toLowerCase(Locale.ROOT).replaceAll("[ /-]+", "_");
  }

  /** Reads on to the first line that names a time and, if asked, a position; null if none does. */
  static @Nullable CsvHeader find(CsvLines lines, boolean withPosition) {
    String line = lines.nextLine();
    for (int tried = 0;
        line != null && tried < MOST_TITLE_LINES;
        tried++, line = lines.nextLine()) {
      for (char delimiter : CsvLines.DELIMITERS.toCharArray()) {
        List<String> titles = CsvLines.split(line.replaceFirst("^\\s*#", ""), delimiter);
        CsvHeader header = new CsvHeader(delimiter, titles == null ? List.of() : titles);
        boolean complete =
            withPosition
                ? header.has(Role.LATITUDE) && header.has(Role.LONGITUDE)
                : header.names.size() > 1
                    && header.titles.stream()
                        .noneMatch(title -> title.matches("[-+.]?\\d[-\\d.,:/ TZ]*"));
        if (complete && (header.has(Role.TIME) || header.has(Role.DATE))) {
          return header;
        }
      }
    }
    return null;
  }

  private boolean has(Role role) {
    return names.stream().anyMatch(role.names.asMatchPredicate());
  }

  /** The index of a column, or -1. */
  int column(Role role, CsvLines lines) {
    int[] found =
        IntStream.range(0, names.size())
            .filter(i -> role.names.matcher(names.get(i)).matches())
            .toArray();
    if (found.length > 1) {
      throw lines.mistake(
          "the columns '"
              + titles.get(found[0])
              + "' and '"
              + titles.get(found[1])
              + "' name the same thing; rename one");
    }
    return found.length == 0 ? -1 : found[0];
  }

  int temperature(String wanted, CsvLines lines) {
    List<Integer> likely =
        IntStream.range(0, names.size())
            .filter(
                i ->
                    wanted.isEmpty()
                        ? !MeasuredTemperature.isOther(names.get(i))
                            && TEMPERATURE.matcher(names.get(i)).matches()
                        : names.get(i).equals(plain(wanted))
                            || titles.get(i).equalsIgnoreCase(wanted))
            .boxed()
            .toList();
    if (likely.size() != 1) {
      throw MeasuredTemperature.undecided(
          lines.place(),
          likely.isEmpty() ? wanted : "",
          likely.stream().map(titles::get).toList(),
          titles);
    }
    return likely.get(0);
  }

  String name(int column) {
    return names.get(column);
  }

  /** Empty if the column has none, or is -1. */
  String units(int column) {
    return column < 0 ? "" : units.get(column);
  }

  /** Takes a row of units under the names. */
  void takeUnits(List<String> row) {
    for (int i = 0; i < Math.min(row.size(), units.size()); i++) {
      if (!CsvValues.isMissing(row.get(i)) || row.get(i).equals("mm")) {
        units.set(i, row.get(i).replaceAll("^[(\\[]|[)\\]]$", ""));
      }
    }
  }
}
