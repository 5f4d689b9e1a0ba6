package seaskin.format.table;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Splitter;
import java.io.BufferedReader;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;
import seaskin.BadInputException;

/** The records of a delimited text file, without blank lines and comments. */
final class TableRows {
  /** A space stands for any run of white space. */
  static final String DELIMITERS = ",;\t| ";

  private static final int LONGEST = 1 << 20;
  private final String file;
  private final BufferedReader text;
  private long unread;
  private long line;
  private long linesBefore;
  private char delimiter = ',';
  private @Nullable CSVParser parser;

  TableRows(String file, Reader source) throws IOException {
    this.file = file;
    text =
        new BufferedReader(
            new FilterReader(source) {
              @Override
              public int read(char[] into, int from, int room) throws IOException {
                int count = super.read(into, from, room);
                unread += count;
                if (unread > LONGEST) {
                  throw mistake(
                      "the line or a quotation in it never ends; give a CSV or NetCDF file");
                }
                for (int i = from; i < from + count; i++) {
                  // Joined files have byte-order marks within, and old ones end in Ctrl-Z.
                  into[i] =
                      into[i] == '\uFEFF' || into[i] == '\u001a' || Character.isSpaceChar(into[i])
                          ? ' '
                          : into[i];
                }
                return count;
              }
            });
    text.mark(LONGEST + 1);
  }

  /** The line on which the last record ends. */
  long line() {
    return line;
  }

  BadInputException mistake(String problem) {
    return new BadInputException(file + ":" + line + ": " + problem);
  }

  /** The first lines, among which a header is sought. */
  List<String> head(int most) throws IOException {
    List<String> lines = new ArrayList<>();
    String next;
    while (lines.size() < most && unread < LONGEST / 2 && (next = text.readLine()) != null) {
      lines.add(next);
    }
    return lines;
  }

  /** Makes {@link #next} start after so many lines. */
  void start(int after, char chosen) throws IOException {
    text.reset();
    for (int i = 0; i < after; i++) {
      text.readLine();
    }
    linesBefore = after;
    delimiter = chosen;
    parser = format(chosen).parse(text);
  }

  /** The fields of the next record, which a quoted field may carry over lines; null at the end. */
  @Nullable List<String> next() {
    CSVParser records = requireNonNull(parser);
    try {
      while (true) {
        line = linesBefore + records.getCurrentLineNumber() + 1;
        unread = 0;
        if (!records.iterator().hasNext()) {
          return null;
        }
        List<String> fields = fields(records.iterator().next(), delimiter);
        line = linesBefore + records.getCurrentLineNumber();
        if (!fields.stream().allMatch(String::isEmpty) && !fields.get(0).startsWith("#")) {
          return fields;
        }
      }
    } catch (UncheckedIOException failure) {
      if (failure.getCause() instanceof CSVException) {
        throw mistake("a quotation mark is never closed; close or remove it");
      }
      throw failure;
    }
  }

  /** The fields of one line, which may be commented out; none if a quotation is left open. */
  static List<String> split(String line, char delimiter) {
    try (CSVParser one = CSVParser.parse(line.replaceFirst("^\\s*#", ""), format(delimiter))) {
      return one.stream().findFirst().map(record -> fields(record, delimiter)).orElse(List.of());
    } catch (IOException | UncheckedIOException open) {
      return List.of();
    }
  }

  private static CSVFormat format(char delimiter) {
    return CSVFormat.RFC4180
        .builder()
        .setDelimiter(delimiter)
        .setIgnoreSurroundingSpaces(true)
        .setCommentMarker('#')
        .setTrim(true)
        .setTrailingData(true)
        .get();
  }

  private static List<String> fields(CSVRecord record, char delimiter) {
    return delimiter != ' '
        ? record.toList()
        : record.stream().flatMap(Splitter.on('\t').omitEmptyStrings()::splitToStream).toList();
  }
}
