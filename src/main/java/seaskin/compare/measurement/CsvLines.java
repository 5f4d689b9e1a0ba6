package seaskin.compare.measurement;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import seaskin.BadInputException;

/** The records of a delimited text file, without blank lines and comments. */
final class CsvLines {
  /** A space stands for any run of white space. */
  static final String DELIMITERS = ",;\t| ";

  private static final int LONGEST = 1 << 16;

  private final Path file;
  private final Reader reader;
  private final char[] buffer = new char[1 << 14];
  private int at;
  private int end;
  private int previous;
  private long lines;
  private long number;

  CsvLines(Path file, Reader reader) {
    this.file = file;
    this.reader = reader;
  }

  /** The file and the line of the last record. */
  String place() {
    return file + ":" + number;
  }

  BadInputException mistake(String problem) {
    return new BadInputException(place() + ": " + problem);
  }

  /** The next line that is not blank; null at the end. */
  @Nullable String nextLine() {
    String line;
    do {
      number = lines + 1;
      line = readLine();
    } while (line != null && line.isBlank());
    return line;
  }

  /** The fields of the next record, which a quoted field may carry over lines; null at the end. */
  @Nullable List<String> next(char delimiter) {
    for (String line = nextLine(); line != null; line = nextLine()) {
      if (line.stripLeading().startsWith("#")) {
        continue;
      }
      List<String> fields = split(line, delimiter);
      while (fields == null) {
        String more = readLine();
        if (more == null || line.length() > LONGEST) {
          throw mistake("a quotation mark is never closed; close or remove it");
        }
        line = line + " " + more;
        fields = split(line, delimiter);
      }
      if (!fields.stream().allMatch(String::isEmpty)) {
        return fields;
      }
    }
    return null;
  }

  /** Null if a quoted field is left open. */
  static @Nullable List<String> split(String line, char delimiter) {
    String text = delimiter == ' ' ? line.strip().replaceAll("\\s+", " ") : line;
    List<String> fields = new ArrayList<>();
    StringBuilder field = new StringBuilder();
    boolean quoted = false;
    boolean wasQuoted = false;
    for (int i = 0; i < text.length(); i++) {
      char letter = text.charAt(i);
      if (letter == '"' && (wasQuoted || field.toString().isBlank())) {
        if (!quoted && wasQuoted) {
          field.append(letter);
        }
        quoted = !quoted;
        wasQuoted = true;
      } else if (letter == delimiter && !quoted) {
        fields.add(field.toString().strip());
        field.setLength(0);
        wasQuoted = false;
      } else {
        field.append(Character.isSpaceChar(letter) ? ' ' : letter);
      }
    }
    fields.add(field.toString().strip());
    return quoted ? null : fields;
  }

  private @Nullable String readLine() {
    StringBuilder line = new StringBuilder();
    while (at < end || refill()) {
      char letter = buffer[at++];
      boolean endOfPair = letter == '\n' && previous == '\r';
      previous = letter;
      if (letter != '\n' && letter != '\r') {
        // Joined files have byte-order marks within, and old ones end in Ctrl-Z.
        line.append(letter == '\uFEFF' || letter == '\u001a' ? ' ' : letter);
      } else if (!endOfPair) {
        lines++;
        return line.toString();
      }
      if (line.length() > LONGEST) {
        throw mistake(
            "the line is longer than " + LONGEST + " characters; give a CSV or NetCDF file");
      }
    }
    return line.isEmpty() ? null : line.toString();
  }

  private boolean refill() {
    try {
      at = 0;
      end = reader.read(buffer);
      return end > 0;
    } catch (IOException failure) {
      throw new BadInputException(
          place()
              + ": cannot be read as text ("
              + failure.getMessage()
              + "); save it as CSV in UTF-8",
          failure);
    }
  }
}
