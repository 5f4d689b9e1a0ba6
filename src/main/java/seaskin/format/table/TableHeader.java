package seaskin.format.table;

import com.google.common.base.Ascii;
import com.google.common.collect.Iterables;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import seaskin.format.dataset.Dataset;

/** The columns of a table: their names and units, and which of them tell the time and place. */
final class TableHeader {
  /** What a column holds, by its name in lower case with underscores. */
  enum Role {
    TIME("(date_?)?time(_?stamp)?|valid_time|utc|iso_?time|date_and_time"),
    DATE("date"),
    LATITUDE("lat|latitude"),
    LONGITUDE("lon|long|lng|longitude");
    private final Pattern names;

    Role(String names) {
      this.names = Pattern.compile(names);
    }
  }

  private static final Pattern BRACKETED = Pattern.compile("(.*?)\\s*[(\\[](.*)[)\\]]");
  private static final Pattern SUFFIXED =
      Pattern.compile(
          "(?i)(.+?)[ _/]+((?:deg(?:rees?)?[ _]?|\u00b0)?[ckf]|celsius|kelvin|utc|gmt|m|cm|m/s|knots|kts|%|hpa|mbar|w/?m2|deg(?:rees?)?(?:[ _]?(?:n|e|north|east))?)");
  private static final Pattern TEMPERATURE_UNITS =
      Pattern.compile("(?i)[(\\[]?((deg|\u00b0).*[ck]|.*(celsius|kelvin))[)\\]]?");
  private static final List<String> DATE_PARTS =
      List.of(
          "yy|yyyy|yr|year",
          "mm|mo|mon|month",
          "dd|dy|day",
          "hh|hr|hour",
          "mm|mn|min|minutes?",
          "ss|sec|seconds?");

  private static final Map<String, String> LOGGED =
      Map.of(
          "Avg",
          "mean",
          "Tot",
          "sum",
          "Max",
          "maximum",
          "Min",
          "minimum",
          "Std",
          "standard_deviation");

  final char delimiter;
  final List<String> titles;
  final List<String> names = new ArrayList<>();
  final List<String> units = new ArrayList<>();

  /** Holds each column's further attributes, whichever kind of header gave them. */
  TableMetadata metadata = new TableMetadata(List.of());

  /** The line of the titles, counting from 1. */
  final int line;

  /** The last line before the rows. */
  int end;

  private TableHeader(List<String> titles, char delimiter, int line) {
    this.delimiter = delimiter;
    this.titles = titles;
    this.line = line;
    end = line;
    for (String title : titles) {
      Matcher match = withUnits(title);
      names.add(name(title));
      units.add(
          match.matches()
              ? match.group(2).strip().replaceFirst("^units?=\"?([^\"]*)\"?$", "$1")
              : "");
    }
  }

  private static Matcher withUnits(String title) {
    Matcher match = BRACKETED.matcher(title);
    return match.matches() ? match : SUFFIXED.matcher(title);
  }

  /** A title without its units, in lower case with underscores. */
  static String name(String title) {
    Matcher match = withUnits(title);
    return (match.matches() ? match.group(1) : title)
        .strip()
        .toLowerCase(Locale.ROOT)
        .replaceAll("[ /-]+", "_");
  }

  /**
   * The first line that names a time and a position, else the first with a time; null if none has.
   */
  static @Nullable TableHeader find(List<String> lines) {
    int metadata = TableMetadata.end(lines);
    if (metadata >= 0 && metadata + 1 < lines.size()) {
      return new TableHeader(TableRows.split(lines.get(metadata + 1), ','), ',', metadata + 2)
          .with(new TableMetadata(lines.subList(0, metadata)));
    }
    TableHeader found = null;
    for (int line = 0; line < lines.size(); line++) {
      for (char delimiter : TableRows.DELIMITERS.toCharArray()) {
        TableHeader header =
            new TableHeader(TableRows.split(lines.get(line), delimiter), delimiter, line + 1);
        boolean timed = header.isTimed();
        if (timed && header.column(Role.LATITUDE) >= 0 && header.column(Role.LONGITUDE) >= 0) {
          return header.withUnitsFrom(lines);
        }
        if (timed
            && found == null
            && header.titles.size() > 1
            && header.titles.stream()
                .noneMatch(title -> title.matches("[-+.]?\\d[-\\d.,:/ TZ]*"))) {
          found = header;
        }
      }
    }
    return found == null ? null : found.withUnitsFrom(lines);
  }

  /** The first line that names a position; null if none does. */
  static @Nullable TableHeader ofPlaces(List<String> lines) {
    for (int line = 0; line < lines.size(); line++) {
      for (char delimiter : TableRows.DELIMITERS.toCharArray()) {
        TableHeader header =
            new TableHeader(TableRows.split(lines.get(line), delimiter), delimiter, line + 1);
        if (header.column(Role.LATITUDE) >= 0 && header.column(Role.LONGITUDE) >= 0) {
          return header.withUnitsFrom(lines);
        }
      }
    }
    return null;
  }

  /** Whether a column of angles counts southward or westward. */
  boolean isReversed(int column) {
    return units.get(column).matches("(?i)(deg(rees?+)?+|\u00b0)?[ _]?(s|south|w|west)");
  }

  private boolean isTimed() {
    return column(Role.TIME) >= 0 || column(Role.DATE) >= 0 || dateParts().length > 0;
  }

  /** Null if no column is a time. */
  private @Nullable TableHeader with(TableMetadata given) {
    metadata = given;
    for (int column = 0; column < titles.size(); column++) {
      // Its times are ISO text, whatever their units say.
      if (given.of(titles.get(column)).get("units") instanceof String text
          && !text.startsWith("yyyy")) {
        units.set(column, text);
      }
    }
    return isTimed() ? this : null;
  }

  /**
   * Campbell's TOA5 has a row of units, with TS for the time, and one that says how each column was
   * sampled.
   */
  private TableHeader asLogged(List<String> unitRow, List<String> processing) {
    for (int column = 0;
        column < Math.min(titles.size(), Math.min(unitRow.size(), processing.size()));
        column++) {
      units.set(column, unitRow.get(column).equals("TS") ? "" : unitRow.get(column));
      String method = LOGGED.get(processing.get(column));
      if (method != null) {
        metadata
            .of(titles.get(column))
            .putAll(
                Map.of(
                    Dataset.PROCESSING, processing.get(column), "cell_methods", "time: " + method));
      }
    }
    end = line + 2;
    return this;
  }

  /** Takes a row of units under the names, if there is one. */
  private TableHeader withUnitsFrom(List<String> lines) {
    if (line > 1
        && line + 1 < lines.size()
        && lines.get(line - 2).matches("(?s)\\s*\"?TOA5\\b.*")) {
      return asLogged(
          TableRows.split(lines.get(line), delimiter),
          TableRows.split(lines.get(line + 1), delimiter));
    }
    int next = line;
    // NDBC's row of units is a comment, as its row of names is.
    while (next < lines.size() && lines.get(next).matches("\\s*(#(?!yr\\b).*)?")) {
      next++;
    }
    List<String> row =
        next < lines.size() ? TableRows.split(lines.get(next), delimiter) : List.of();
    if (row.stream().anyMatch(TEMPERATURE_UNITS.asMatchPredicate())
        ? row.stream().noneMatch(field -> field.matches("\\d{4}.*"))
        : row.stream().noneMatch(field -> field.matches("[-+.]?\\d.*") && !field.equals("1"))) {
      end = row.isEmpty() ? end : next + 1;
      for (int i = 0; i < Math.min(row.size(), units.size()); i++) {
        if (!TableCells.isMissing(row.get(i)) || row.get(i).equals("mm")) {
          units.set(i, row.get(i).replaceAll("^[(\\[]|[)\\]]$", ""));
        }
      }
    }
    return this;
  }

  /** The first column of a role, or -1. */
  int column(Role role) {
    int named = Iterables.indexOf(names, name -> role.names.matcher(name).matches());
    return named >= 0
        ? named
        : Iterables.indexOf(
            titles,
            title ->
                Ascii.toLowerCase(role.name()).equals(metadata.of(title).get("standard_name")));
  }

  /** An earlier column that holds the same as one, or -1. */
  int rival(int column) {
    for (Role role : Role.values()) {
      if (role.names.matcher(names.get(column)).matches() && column(role) < column) {
        return column(role);
      }
    }
    return -1;
  }

  /**
   * The columns of year, month, day, hour and what finer parts there are; none if one of those four
   * is lacking.
   */
  int[] dateParts() {
    List<Integer> columns = new ArrayList<>();
    for (String part : DATE_PARTS) {
      OptionalInt found =
          IntStream.range(0, names.size())
              .filter(i -> !columns.contains(i) && names.get(i).matches(part))
              .findFirst();
      if (found.isEmpty()) {
        break;
      }
      columns.add(found.getAsInt());
    }
    return columns.size() < 4 ? new int[0] : Ints.toArray(columns);
  }
}
