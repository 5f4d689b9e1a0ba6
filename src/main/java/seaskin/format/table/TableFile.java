package seaskin.format.table;

import static java.util.Objects.requireNonNull;

import com.google.common.primitives.Doubles;
import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.ByteOrder;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import seaskin.BadInputException;
import seaskin.format.dataset.Attributes;
import seaskin.format.dataset.Dataset;
import seaskin.format.dataset.Overrides;
import seaskin.format.dataset.ValueType;
import seaskin.format.file.FileLocation;
import seaskin.format.file.InputFile;
import seaskin.format.storage.ArrayLayout;
import seaskin.format.storage.ContiguousStorage;
import seaskin.format.storage.FileDataset;
import seaskin.format.storage.Storage;
import seaskin.format.storage.VariableDeclaration;
import seaskin.text.Numbers;
import seaskin.text.TextFiles;

/**
 * Shows a table as a data set: a variable for each column, with CF's attributes for time and place.
 * The numbers wait in a temporary file, so that memory does not grow with the table.
 */
public final class TableFile {
  private static final int MOST_TITLE_LINES = 2000;
  private final TableRows rows;
  private final TableHeader header;
  private final TableTimes times;
  private final int latitude;
  private final int longitude;

  /** The columns that may hold letters, which are kept as their codes. */
  private final boolean[] isFlag;

  /** The first mistake in each column, which matters only if the column is read. */
  private final Map<Integer, BadInputException> mistakes = new HashMap<>();

  private final List<Double> rowLines = new ArrayList<>();

  private TableFile(FileLocation file, Reader text, String dateOrder, Overrides overrides)
      throws IOException {
    rows = new TableRows(file.name(), text);
    TableHeader found = TableHeader.find(rows.head(MOST_TITLE_LINES));
    if (found == null) {
      throw new BadInputException(
          file
              + " is not a NetCDF file, and no line of it names a column time. Download it again, or give the table a header like time,lat,lon,sst_skin (degC)");
    }
    header = found;
    latitude = header.column(TableHeader.Role.LATITUDE);
    longitude = header.column(TableHeader.Role.LONGITUDE);
    isFlag = new boolean[header.names.size()];
    for (int column = 0; column < isFlag.length; column++) {
      isFlag[column] =
          header.names.get(column).matches(".*_(qc|flags?|quality_control)")
              || header.metadata.of(header.titles.get(column)).containsKey("flag_meanings");
    }
    try {
      for (int column = 0; column < header.names.size(); column++) {
        if (header.rival(column) >= 0) {
          throw new BadInputException(
              "the columns '"
                  + header.titles.get(header.rival(column))
                  + "' and '"
                  + header.titles.get(column)
                  + "' name the same thing; rename one");
        }
      }
      times = new TableTimes(header, dateOrder, overrides);
    } catch (BadInputException problem) {
      throw new BadInputException(file + ":" + header.line + ": " + problem.getMessage(), problem);
    }
    rows.start(header.end, header.delimiter);
  }

  /**
   * Reads a file or a pipe once.
   *
   * @param dateOrder "dmy" or "mdy" for dates that could be either; empty to refuse those
   * @param spool an empty file for the numbers
   */
  public static Dataset read(
      FileLocation file, String dateOrder, Overrides overrides, InputFile spool)
      throws IOException {
    try (Reader text = TextFiles.open(file.path());
        DataOutputStream numbers =
            new DataOutputStream(
                new BufferedOutputStream(Files.newOutputStream(spool.source().path())))) {
      TableFile table = new TableFile(file, text, dateOrder, overrides);
      return table.declare(file, spool, table.copy(numbers));
    } catch (CharacterCodingException | UncheckedIOException failure) {
      throw new BadInputException(
          file + " cannot be read as text (" + failure.getMessage() + "); save it as CSV in UTF-8",
          failure);
    }
  }

  private int copy(DataOutputStream numbers) throws IOException {
    int count = 0;
    long skipped = 0;
    int named = header.names.size();
    for (List<String> row = rows.next(); row != null; row = rows.next()) {
      if (row.equals(header.titles) || row.get(0).equals("*END_DATA*")) {
        continue;
      }
      if (rows.line() - count != skipped) {
        skipped = rows.line() - count;
        rowLines.addAll(List.of((double) count, (double) rows.line()));
      }
      if (row.size() < times.width()
          || row.stream().skip(named).anyMatch(field -> !field.isEmpty())) {
        throw misshapen(row);
      }
      for (int column = 0; column < named; column++) {
        numbers.writeDouble(mistakes.containsKey(column) ? Double.NaN : value(row, column));
      }
      count++;
    }
    return count;
  }

  private BadInputException misshapen(List<String> row) {
    return rows.mistake(
        "the row has "
            + Numbers.count(row.size(), "field")
            + " and the header "
            + header.names.size()
            + "; mend the row, or begin it with # to leave it out");
  }

  private double value(List<String> row, int column) {
    if (column >= row.size()) {
      mistakes.put(column, misshapen(row));
      return Double.NaN;
    }
    String text = row.get(column);
    try {
      return column == times.column
          ? times.of(row)
          : column == latitude
              ? TableCells.angle(text, 'N', 'S')
              : column == longitude
                  ? TableCells.angle(text, 'E', 'W')
                  : isFlag[column] && text.matches("'?[A-Za-z]'?")
                      ? text.replace("'", "").charAt(0)
                      : TableCells.number(
                          text.endsWith("L") ? TableMetadata.withoutType(text) : text);
    } catch (BadInputException problem) {
      mistakes.put(column, rows.mistake(requireNonNull(problem.getMessage())));
      return Double.NaN;
    }
  }

  private Dataset declare(FileLocation file, InputFile spool, int count) {
    List<VariableDeclaration> columns = new ArrayList<>();
    int[] shape = {count};
    Set<String> taken = new HashSet<>();
    for (int column = 0; column < header.names.size(); column++) {
      BadInputException mistake = mistakes.get(column);
      String name = column == times.column && times.isInParts() ? "time" : header.names.get(column);
      ArrayLayout layout =
          ArrayLayout.packed((long) Double.BYTES * column, shape, Double.BYTES)
              .inRecordsOf((long) Double.BYTES * header.names.size());
      Storage storage =
          mistake == null
              ? new ContiguousStorage(spool, layout, ByteOrder.BIG_ENDIAN)
              : (origin, length, sink) -> {
                throw mistake;
              };
      columns.add(
          new VariableDeclaration(
              taken.add(name) ? name : name + "_" + (column + 1),
              ValueType.DOUBLE,
              List.of("row"),
              shape,
              attributes(column),
              storage));
    }
    header.metadata.scalars.forEach(
        (title, value) -> {
          if (taken.add(TableHeader.name(title))) {
            columns.add(
                VariableDeclaration.inMemory(
                    TableHeader.name(title),
                    List.of(),
                    new int[0],
                    new double[] {value},
                    header.metadata.of(title)));
          }
        });
    Map<String, Object> global = new LinkedHashMap<>(header.metadata.of("*GLOBAL*"));
    global.put(Dataset.HEADER_LINE, new double[] {header.line});
    global.put(Dataset.ROW_LINES, Doubles.toArray(rowLines));
    return new FileDataset(
        file,
        Attributes.of(global),
        columns,
        name -> taken.contains(name) ? name : TableHeader.name(name),
        Overrides.NONE);
  }

  private Map<String, Object> attributes(int column) {
    Map<String, Object> all = new LinkedHashMap<>(header.metadata.of(header.titles.get(column)));
    String units = header.units.get(column);
    boolean reversed = header.isReversed(column);
    if (column == times.column) {
      // The rest describe the times as they were written.
      all.keySet().retainAll(Set.of("ancillary_variables", "qcindex"));
      all.putAll(times.attributes());
    } else if (column == latitude) {
      all.putAll(
          Map.of(
              "standard_name", "latitude", "units", reversed ? "degrees_south" : "degrees_north"));
    } else if (column == longitude) {
      all.putAll(
          Map.of(
              "standard_name", "longitude", "units", reversed ? "degrees_west" : "degrees_east"));
    } else {
      all.put("units", units);
      all.putIfAbsent("long_name", header.titles.get(column));
    }
    return all;
  }
}
