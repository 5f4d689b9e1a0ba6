package seaskin.config.namelist;

import seaskin.BadInputException;

/** A position in namelist text, and the lexical rules: blanks, comments, names and quotes. */
public final class NamelistCursor {
  /** What {@link #peek} gives beyond the text. */
  static final char END = 0;

  private static final String SINGLE_QUOTES = "'‘’‚";
  private static final String DOUBLE_QUOTES = "\"“”„";
  private static final int LONGEST_KEY = 200;

  private final String text;
  private final String source;
  private final boolean numbered;
  private int position;
  private int line = 1;

  /** Places are named source:line if {@code numbered}, or else by the source alone. */
  NamelistCursor(String text, String source, boolean numbered) {
    this.text = text.replace("\r\n", "\n").replace('\r', '\n');
    this.source = source;
    this.numbered = numbered;
  }

  char peek(int ahead) {
    int index = position + ahead;
    return index >= 0 && index < text.length() ? text.charAt(index) : END;
  }

  String take(int count) {
    int start = position;
    skip(count);
    return text.substring(start, position);
  }

  void skip(int count) {
    for (int i = 0; i < count && position < text.length(); i++) {
      if (text.charAt(position++) == '\n') {
        line++;
      }
    }
  }

  int line() {
    return line;
  }

  String place() {
    return numbered ? source + ":" + line : source;
  }

  BadInputException error(String problem) {
    return new BadInputException(place() + ": " + problem);
  }

  /** Skips blanks, line ends and comments. */
  void skipSpace() {
    skip(afterSpace(0));
  }

  private int afterSpace(int from) {
    int ahead = from;
    boolean comment = false;
    for (char c = peek(ahead); c != END; c = peek(++ahead)) {
      comment = c == '!' || (comment && c != '\n');
      if (!comment && c != '\n' && !isBlank(c)) {
        break;
      }
    }
    return ahead;
  }

  /** Returns the offset of the first character at or after {@code from} that is not a blank. */
  int afterBlanks(int from) {
    int ahead = from;
    while (isBlank(peek(ahead))) {
      ahead++;
    }
    return ahead;
  }

  /** Returns the offset after the name at {@code from}, or {@code from} if there is none. */
  int afterName(int from) {
    int ahead = from;
    if (isLetter(peek(ahead))) {
      while (isLetter(peek(ahead)) || isDigit(peek(ahead)) || peek(ahead) == '_') {
        ahead++;
      }
    }
    return ahead;
  }

  /** Returns the offset of the = if a key starts at {@code from}, or else -1. */
  int equalsAfterKey(int from) {
    int end = afterName(from);
    while (end > from && end - from < LONGEST_KEY) {
      int next = afterBlanks(end);
      if (peek(next) == '%') {
        end = afterName(afterBlanks(next + 1));
      } else if (peek(next) == '(') {
        do {
          next++;
        } while (isDigit(peek(next)) || isBlank(peek(next)) || ":,+-".indexOf(peek(next)) >= 0);
        if (peek(next) != ')') {
          return -1;
        }
        end = next + 1;
      } else {
        next = afterSpace(next);
        return peek(next) == '=' ? next : -1;
      }
    }
    return -1;
  }

  /** Whether a value cannot go on at this offset. */
  boolean endsValue(int ahead) {
    char c = peek(ahead);
    return c == END || isBlank(c) || "\n,/!&$".indexOf(c) >= 0;
  }

  /** Reads the string that opens here. A word processor's quotes count as the plain ones. */
  String quoted() {
    char open = peek(0);
    String family = SINGLE_QUOTES.indexOf(open) >= 0 ? SINGLE_QUOTES : DOUBLE_QUOTES;
    String closers = open == family.charAt(0) ? family.substring(0, 1) : family;
    StringBuilder value = new StringBuilder();
    for (int ahead = 1; peek(ahead) != END; ahead++) {
      char c = peek(ahead);
      if (c == '\n') {
        if (startsStatement(afterBlanks(ahead + 1))) {
          break;
        }
      } else if (closers.indexOf(c) < 0) {
        value.append(c);
      } else if (peek(ahead + 1) == c) {
        value.append(c);
        ahead++;
      } else if (endsValue(ahead + 1)) {
        skip(ahead + 1);
        return value.toString();
      } else {
        break;
      }
    }
    throw error(
        "the quote "
            + open
            + " that opens here is not closed at the end of its value. Close it, and write a quote inside the text twice.");
  }

  /** A string may run over lines, but one that runs into a statement has lost its closing quote. */
  private boolean startsStatement(int ahead) {
    char c = peek(ahead);
    return c == '&' || c == '!' || (c == '/' && endsValue(ahead + 1)) || equalsAfterKey(ahead) >= 0;
  }

  public static boolean isQuote(char c) {
    return SINGLE_QUOTES.indexOf(c) >= 0 || DOUBLE_QUOTES.indexOf(c) >= 0;
  }

  /** Includes the no-break and zero-width spaces that come with pasted text. */
  static boolean isBlank(char c) {
    return c == '\t' || c == '\f' || c == 0x200B || c == 0xFEFF || Character.isSpaceChar(c);
  }

  static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  private static boolean isLetter(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
  }
}
