package seaskin.config.settings;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import seaskin.config.keys.BulkKeys;
import seaskin.config.keys.Keys;
import seaskin.config.keys.RunKeys;
import seaskin.config.keys.SitKeys;

/** Writes namelists/namelist_ref from the keys in the code. */
public final class ReferenceNamelist {
  static final Path FILE = Path.of("namelists", "namelist_ref");
  static final String COMMAND =
      "mvn -q -Dquick test-compile && java -cp target/classes:target/test-classes "
          + ReferenceNamelist.class.getName();

  /**
   * Keys whose default depends on the scheme or the files: to give one at all would change a run.
   */
  static final List<Key<?>> COMMENTED_OUT =
      List.of(RunKeys.STEP, BulkKeys.WIND_HEIGHT, BulkKeys.AIR_HEIGHT, SitKeys.FOUNDATION_DEPTH);

  private static final String HEADER =
      """
      ! Every key that seaskin reads, with its default and [unit]. Passing this file changes nothing.
      ! Copy the keys you want to change into a file of your own, and give that with --namelist.
      ! A key that is commented out has a default that depends on the scheme or the files.
      """;

  private ReferenceNamelist() {}

  /** Rewrites the file; run it from the project's root. */
  public static void main(String[] arguments) throws IOException {
    Files.writeString(FILE, text());
  }

  static String text() {
    Map<String, StringBuilder> groups = new LinkedHashMap<>();
    for (Key<?> key : Keys.ALL) {
      groups.computeIfAbsent(key.group(), group -> new StringBuilder()).append(lines(key));
    }
    StringBuilder text = new StringBuilder(HEADER);
    groups.forEach((group, lines) -> text.append("\n&" + group + "\n" + lines + "/\n"));
    return text.toString();
  }

  private static String lines(Key<?> key) {
    String assignment =
        String.format(
            Locale.ROOT,
            " %s %-16s = %-9s ",
            COMMENTED_OUT.contains(key) ? "!" : " ",
            key.name(),
            Setting.byDefault(key).text());
    String unit = key.unit().isEmpty() ? "" : " [" + key.unit() + "]";
    List<String> notes = new ArrayList<>();
    if (key.kind().expected().startsWith("one of")) {
      notes.add(key.kind().expected());
    }
    if (!key.range().describe().isEmpty()) {
      notes.add(key.range().describe());
    }
    if (!key.aliases().isEmpty()) {
      notes.add("also read as " + String.join(", ", key.aliases()));
    }
    String second =
        notes.isEmpty()
            ? ""
            : " ".repeat(assignment.length()) + "!   " + String.join("; ", notes) + "\n";
    return assignment + "! " + key.description() + unit + "\n" + second;
  }
}
