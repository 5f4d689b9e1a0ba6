package seaskin.config.namelist;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import seaskin.BadInputException;
import seaskin.config.namelist.Namelist.Entry;
import seaskin.config.namelist.Namelist.Group;
import seaskin.config.namelist.Namelist.Value;

/** The grammar of a Fortran namelist. It knows no group or key. */
public final class NamelistParser {
  private static final int MOST_REPEATS = 10_000;

  /** Few enough to fit in a heap of 64 MiB, even with each key on a line of its own. */
  private static final int MOST_ITEMS = 50_000;

  /** Room for any path. A repeated value is read once for each repeat. */
  private static final int LONGEST_VALUE = 4096;

  private final NamelistCursor in;
  private int items;
  private int lastValueLine;

  private NamelistParser(NamelistCursor in) {
    this.in = in;
  }

  /** Parses a file's text; {@code source} names it in messages. */
  public static Namelist parse(String text, String source) {
    if (text.indexOf(NamelistCursor.END) >= 0) {
      throw new BadInputException(source + " is not a text file. Give a Fortran namelist.");
    }
    return new NamelistParser(new NamelistCursor(text, source, true)).file();
  }

  /** Parses the right-hand side of one assignment. */
  public static List<Value> parseValues(String text, String source) {
    NamelistCursor in = new NamelistCursor(text, source, false);
    List<Value> values = new NamelistParser(in).values();
    if (in.peek(0) != NamelistCursor.END) {
      throw in.error("cannot read the value " + text + ". Give one key and its plain value.");
    }
    return values;
  }

  private Namelist file() {
    List<Group> groups = new ArrayList<>();
    List<Entry> strays = new ArrayList<>();
    String firstText = null;
    int titleLine = 0;
    for (in.skipSpace(); in.peek(0) != NamelistCursor.END; in.skipSpace()) {
      if (opensGroup(in.line() == titleLine)) {
        groups.add(group());
        titleLine = 0;
        continue;
      }
      if (firstText == null) {
        firstText = in.place();
      }
      titleLine = in.line();
      int nameLength = in.afterName(0);
      if (in.equalsAfterKey(0) >= 0) {
        count(1);
        strays.add(new Entry(in.take(nameLength), "", in.place(), List.of()));
      } else {
        in.skip(Math.max(1, nameLength));
      }
    }
    if (groups.isEmpty() && firstText != null) {
      throw new BadInputException(
          firstText
              + ": this file has text but no namelist group. Write keys between &group and /, as in &namdom rn_Dt = 900 /");
    }
    return new Namelist(groups, strays);
  }

  /** Within a title, as in "R&D run", an ampersand opens a group only if a key follows. */
  private boolean opensGroup(boolean inTitle) {
    if (!atMarker() || endMarkerLength() > 0) {
      return false;
    }
    int end = in.afterName(1);
    if (end == 1 || !in.endsValue(end) || in.peek(end) == '$') {
      return false;
    }
    return !inTitle || in.equalsAfterKey(in.afterBlanks(end)) >= 0;
  }

  private boolean atMarker() {
    return in.peek(0) == '&' || in.peek(0) == '$';
  }

  /** The length of the {@code &end} or {@code $end} here, or 0. */
  private int endMarkerLength() {
    String word = "" + in.peek(1) + in.peek(2) + in.peek(3);
    return atMarker() && word.equalsIgnoreCase("end") && in.afterName(1) == 4 ? 4 : 0;
  }

  private Group group() {
    String place = in.place();
    in.skip(1);
    String name = in.take(in.afterName(0)).toLowerCase(Locale.ROOT);
    count(1);
    List<Entry> entries = new ArrayList<>();
    for (in.skipSpace(); !closeGroup(); in.skipSpace()) {
      if (in.peek(0) == NamelistCursor.END || atMarker()) {
        String before =
            atMarker() ? "the " + in.peek(0) + " on line " + in.line() : "the end of the file";
        throw new BadInputException(
            place
                + ": &"
                + name
                + " is not closed before "
                + before
                + ". End the group with a / on a line of its own.");
      }
      entries.add(entry());
    }
    return new Group(name, place, entries);
  }

  private boolean closeGroup() {
    if (in.peek(0) == '/') {
      // Fortran would end the group inside 3600/4 or out/restarts, and drop the rest unseen.
      boolean goesOn = !in.endsValue(1) || NamelistCursor.isDigit(in.peek(in.afterBlanks(1)));
      if (goesOn && in.line() == lastValueLine) {
        throw in.error(
            "a / in a value would end the group. Put a path in quotes, and write a fraction as one number.");
      }
      in.skip(1);
      return true;
    }
    boolean bareDollar = in.peek(0) == '$' && in.endsValue(1);
    int length = bareDollar ? 1 : endMarkerLength();
    in.skip(length);
    return length > 0;
  }

  private Entry entry() {
    String place = in.place();
    count(1);
    if (in.equalsAfterKey(0) < 0) {
      return new Entry("", "", place, values());
    }
    int equals = in.equalsAfterKey(0);
    String name = in.take(in.afterName(0));
    StringBuilder selector = new StringBuilder();
    for (int i = 0; i < equals - name.length() && in.peek(i) != '!' && in.peek(i) != '\n'; i++) {
      if (!NamelistCursor.isBlank(in.peek(i))) {
        selector.append(in.peek(i));
      }
    }
    in.skip(equals - name.length() + 1);
    lastValueLine = in.line();
    return new Entry(name, selector.toString(), place, values());
  }

  /** Reads up to the next key or the end of the group. */
  private List<Value> values() {
    List<Value> values = new ArrayList<>();
    boolean separated = true;
    for (in.skipSpace(); !atEndOfValues(); in.skipSpace()) {
      if (in.peek(0) == ',') {
        in.skip(1);
        if (separated) {
          count(1);
          values.add(Value.NULL);
        }
        separated = true;
      } else {
        int repeats = repeatCount();
        count(repeats);
        Value value = value();
        if (value.text().length() > LONGEST_VALUE) {
          throw in.error(
              "a value is longer than the limit of "
                  + LONGEST_VALUE
                  + " characters. Check its quotes, and that this is a namelist.");
        }
        values.addAll(Collections.nCopies(repeats, value));
        lastValueLine = in.line();
        separated = false;
      }
    }
    return values;
  }

  private boolean atEndOfValues() {
    return in.peek(0) == NamelistCursor.END
        || in.peek(0) == '/'
        || atMarker()
        || in.equalsAfterKey(0) >= 0;
  }

  private int repeatCount() {
    int digits = 0;
    long repeats = 0;
    while (NamelistCursor.isDigit(in.peek(digits))) {
      repeats = Math.min(10 * repeats + in.peek(digits++) - '0', MOST_REPEATS + 1);
    }
    if (digits == 0 || in.peek(digits) != '*') {
      return 1;
    }
    if (repeats < 1 || repeats > MOST_REPEATS) {
      throw in.error(
          "a repeat count must be from 1 to the limit of "
              + MOST_REPEATS
              + ". Correct the number before the *.");
    }
    in.skip(digits + 1);
    return (int) repeats;
  }

  private Value value() {
    if (NamelistCursor.isQuote(in.peek(0))) {
      return new Value(in.quoted(), true);
    }
    int length = 0;
    while (!in.endsValue(length)) {
      char c = in.peek(length++);
      if (c == '=') {
        throw in.error(
            "this = does not follow the name of a key. Write key = value, and start a comment with !.");
      }
      if (NamelistCursor.isQuote(c)) {
        throw in.error(
            "the quote "
                + c
                + " was never opened. Put the whole text in quotes, and start a comment with !.");
      }
    }
    boolean joined =
        in.peek(-1) == ','
            && NamelistCursor.isDigit(in.peek(-2))
            && NamelistCursor.isDigit(in.peek(0));
    return new Value(in.take(length), false, joined);
  }

  private void count(int more) {
    items += more;
    if (items > MOST_ITEMS) {
      throw in.error(
          "more than the limit of "
              + MOST_ITEMS
              + " keys and values in all. Check the repeat counts, and that this is a namelist.");
    }
  }
}
