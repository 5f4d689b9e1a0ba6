package seaskin.config.settings;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringTokenizer;

/** NEMO's group and key names, in lower case. They are loaded when first asked for. */
final class NemoNames {
  private static final Map<String, Set<String>> KEYS = load();

  private NemoNames() {}

  static Set<String> groups() {
    return KEYS.keySet();
  }

  /** Empty for a group whose keys are not listed. */
  static Set<String> keys(String group) {
    return KEYS.getOrDefault(group, Set.of());
  }

  private static Map<String, Set<String>> load() {
    String text;
    try (InputStream in =
        Objects.requireNonNull(NemoNames.class.getResourceAsStream("nemo-names.txt"))) {
      text = new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    Map<String, Set<String>> keys = new LinkedHashMap<>();
    Set<String> current = new LinkedHashSet<>();
    for (String line : text.split("\n", -1)) {
      StringTokenizer words = new StringTokenizer(line.startsWith("#") ? "" : line);
      while (words.hasMoreTokens()) {
        String word = words.nextToken();
        if (word.startsWith("&")) {
          current = new LinkedHashSet<>();
          keys.put(word.substring(1), current);
        } else {
          current.add(word);
        }
      }
    }
    return keys;
  }
}
