package seaskin.format.dataset;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The header of one input file. It holds no file handle: its store does. */
public interface Dataset {
  /** The attribute of a table that gives the line of its column names. */
  String HEADER_LINE = "header_line";

  /** The attribute of a table that pairs a row with its line, wherever lines are skipped. */
  String ROW_LINES = "row_lines";

  /** The attribute of a table's time that says what was guessed about it. */
  String GUESS = "seaskin_guess";

  /** The attribute of a logger's column that says how it was sampled, such as "Avg". */
  String PROCESSING = "processing";

  /** The attribute of a Zarr store that says where it is: "folder" or "server". */
  String STORE = "seaskin_store";

  /** The attribute of a variable whose values cannot be read, which says why. */
  String UNREADABLE = "seaskin_unreadable";

  /** The file as the user named it, for messages. */
  String name();

  Attributes attributes();

  List<Variable> variables();

  /** The names and attributes of those variables whose values cannot be read. */
  default List<Variable> unreadable() {
    return List.of();
  }

  /** What the user has stated. The attributes and shapes here already follow it. */
  Overrides overrides();

  /** This file with the user's overrides applied. */
  Dataset restated(Overrides overrides);

  /**
   * The part from one index to before another, along each of some dimensions. One that ends past
   * its dimension goes on from the start.
   */
  Dataset part(Map<String, int[]> ranges);

  default boolean isOnServer() {
    return attributes().text(STORE).equals("server");
  }

  default boolean isTable() {
    return attributes().has(HEADER_LINE);
  }

  /** The variable of this name, if there is one. Only a table's may be spelt loosely. */
  @Nullable Variable find(String name);
}
