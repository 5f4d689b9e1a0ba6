package seaskin.compare.measurement;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import seaskin.text.Numbers;

/** Warnings, each given once however many files it concerns. */
public final class FileWarnings {
  private record Places(String first, int count) {}

  private final Map<String, Places> notes = new LinkedHashMap<>();

  public void add(String file, String text) {
    notes.merge(
        text, new Places(file, 1), (old, added) -> new Places(old.first(), old.count() + 1));
  }

  public List<String> lines() {
    List<String> lines = new ArrayList<>();
    notes.forEach(
        (text, places) ->
            lines.add(
                places.first()
                    + (places.count() > 1
                        ? " and " + Numbers.count(places.count() - 1, "other file")
                        : "")
                    + ": "
                    + text));
    return lines;
  }
}
