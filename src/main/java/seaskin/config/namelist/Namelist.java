package seaskin.config.namelist;

import java.util.List;

/**
 * A namelist file as written, before any key is given a meaning.
 *
 * @param groups in the file's order, repeats included
 * @param strays what looks like an assignment outside every group; these hold no values
 */
public record Namelist(List<Group> groups, List<Entry> strays) {
  /** A group, with its name in lower case and the file:line where it opens. */
  public record Group(String name, String place, List<Entry> entries) {}

  /**
   * One assignment.
   *
   * @param name as written; empty for text that comes before a group's first key
   * @param selector what follows the name, without blanks, such as {@code (1:2)} or {@code %freqh}
   * @param place file:line, or {@code --set}
   * @param values with repeat counts expanded
   */
  public record Entry(String name, String selector, String place, List<Value> values) {}

  /**
   * A value without its quotes.
   *
   * @param joined whether only a comma parts its digits from the digits before it, as in 0,5
   */
  public record Value(String text, boolean quoted, boolean joined) {
    public Value(String text, boolean quoted) {
      this(text, quoted, false);
    }

    /** Fortran's null value, which leaves its target as it was. */
    public static final Value NULL = new Value("", false);

    public boolean isNull() {
      return !quoted && text.isEmpty();
    }
  }
}
