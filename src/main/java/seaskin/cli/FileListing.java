package seaskin.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.nio.file.Path;
import seaskin.run.Summary;

/** Tells Python which files a run wrote, as those that fit its pattern may be of other runs too. */
final class FileListing {
  private FileListing() {}

  /** The closing summary, after a line for each file if Python has asked for that. */
  static String before(Summary summary) {
    StringBuilder text = new StringBuilder();
    if (Boolean.getBoolean("seaskin.listFiles")) {
      for (Path file : summary.files()) {
        text.append("file ").append(URLEncoder.encode(file.toString(), UTF_8)).append('\n');
      }
    }
    return text.append(summary).toString();
  }
}
