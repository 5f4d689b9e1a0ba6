package seaskin.format.table;

import com.google.common.collect.Iterables;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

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
          "(?i)(.+?)[ _/]+((?:deg(?:rees?)?[ _]?|\u00b0)?[ckf]|celsius|kelvin|utc|gmt|m|cm|m/s|knots|deg(?:rees?)?(?:[ _]?(?:n|e|north|east))?)");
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

  /** ERDDAP's NCCSV has each column's attributes above this line. */
  private static final String END_OF_METADATA = "*END_METADATA*";

  final char delimiter;
  final List<String> titles;
  final List<String> names = new ArrayList<>();
  final List<String> units = new ArrayList<>();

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
      units.add(match.matches() ? match.group(2).strip() : "");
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
    TableHeader found = null;
    for (int line = 0; line < lines.size(); line++) {
      for (char delimiter : TableRows.DELIMITERS.toCharArray()) {
        TableHeader header =
            new TableHeader(TableRows.split(lines.get(line), delimiter), delimiter, line + 1);
        boolean timed =
            header.column(Role.TIME) >= 0
                || header.column(Role.DATE) >= 0
                || header.dateParts().length > 0;
        if (timed && header.column(Role.LATITUDE) >= 0 && header.column(Role.LONGITUDE) >= 0) {
          return header.withUnitsFrom(lines);
        }
        if (timed
            && found == null
            && header.titles.size() > 1
            && !lines.subList(line, lines.size()).contains(END_OF_METADATA)
            && header.titles.stream()
                .noneMatch(title -> title.matches("[-+.]?\\d[-\\d.,:/ TZ]*"))) {
          found = header;
        }
      }
    }
    return found == null ? null : found.withUnitsFrom(lines);
  }

  /** Takes a row of units under the names, if there is one. */
  private TableHeader withUnitsFrom(List<String> lines) {
    for (String above :
        lines.contains(END_OF_METADATA) ? lines.subList(0, line) : List.<String>of()) {
      List<String> attribute = TableRows.split(above, ',');
      // Its times are ISO text, whatever their units say.
      if (attribute.size() > 2
          && attribute.get(1).equals("units")
          && titles.contains(attribute.get(0))
          && !attribute.get(2).startsWith("yyyy")) {
        units.set(titles.indexOf(attribute.get(0)), attribute.get(2));
      }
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
    return Iterables.indexOf(names, name -> role.names.matcher(name).matches());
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
