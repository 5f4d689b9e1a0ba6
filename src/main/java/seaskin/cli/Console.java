package seaskin.cli;

import java.io.PrintStream;
import seaskin.text.LocalFiles;

/**
 * Where a command's words go: results to {@code out}, messages and progress to {@code err}.
 *
 * @param terminal whether {@code err} is a terminal
 */
record Console(PrintStream out, PrintStream err, boolean terminal) {
  /** Shows a message. Secrets, and control characters from a file, must not reach the terminal. */
  void say(String message) {
    err.println(printable(message));
  }

  static String printable(String text) {
    return LocalFiles.withoutSecrets(text).replaceAll("[\\p{Cc}&&[^\\n]]", "?");
  }
}
