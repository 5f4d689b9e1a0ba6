package seaskin.config.settings;

import java.util.StringJoiner;
import seaskin.config.namelist.FortranNumbers;

/** The numbers that a key allows. The upper end is always included. */
public record KeyRange(double lowest, boolean includesLowest, double highest) {
  public static final KeyRange ANY = atLeast(Double.NEGATIVE_INFINITY);
  public static final KeyRange POSITIVE = new KeyRange(0, false, Double.POSITIVE_INFINITY);
  public static final KeyRange SWITCH = between(0, 1);
  public static final KeyRange ONE_OF_FOUR = between(0, 3);

  public static KeyRange atLeast(double lowest) {
    return between(lowest, Double.POSITIVE_INFINITY);
  }

  public static KeyRange between(double lowest, double highest) {
    return new KeyRange(lowest, true, highest);
  }

  public boolean contains(double value) {
    return (includesLowest ? value >= lowest : value > lowest) && value <= highest;
  }

  /** The range in words, such as "at least 1"; empty if any number will do. */
  public String describe() {
    StringJoiner text = new StringJoiner(" and ");
    if (Double.isFinite(lowest)) {
      text.add((includesLowest ? "at least " : "above ") + FortranNumbers.write(lowest));
    }
    if (Double.isFinite(highest)) {
      text.add("at most " + FortranNumbers.write(highest));
    }
    return text.toString();
  }
}
