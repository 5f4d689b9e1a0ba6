package seaskin.config.settings;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import seaskin.config.namelist.FortranNumbers;
import seaskin.config.namelist.Namelist.Entry;
import seaskin.config.namelist.Namelist.Value;

/** A list of reals. A plain assignment replaces it; an index or a null value edits it in place. */
final class RealList {
  static final KeyType<List<Double>> TYPE =
      new KeyType<>(
          "a list of numbers with decimal points, filled from index 1 without gaps",
          RealList::read,
          list -> list.stream().map(FortranNumbers::write).collect(Collectors.joining(", ")));

  private RealList() {}

  private static @Nullable List<Double> read(Entry entry, List<Double> previous) {
    List<Value> values = entry.values();
    int[] section = section(entry.selector());
    if (section == null || hasDecimalCommas(values)) {
      return null;
    }
    boolean replaces = entry.selector().isEmpty() && !values.contains(Value.NULL);
    List<Double> list = new ArrayList<>(replaces ? List.of() : previous);
    for (int i = 0; i < values.size(); i++) {
      Value value = values.get(i);
      if (value.isNull()) {
        continue;
      }
      Double number = value.quoted() ? null : FortranNumbers.real(value.text());
      long index = section[0] + (long) i * section[2];
      if (number == null || index > section[1] || index > list.size() + 1) {
        return null;
      }
      if (index > list.size()) {
        list.add(number);
      } else {
        list.set((int) index - 1, number);
      }
    }
    return List.copyOf(list);
  }

  /** Whether the list is like "0,5 1,5": pairs held by a bare comma and set apart by blanks. */
  private static boolean hasDecimalCommas(List<Value> values) {
    boolean pair = false;
    for (int i = 1; i < values.size(); i++) {
      if (values.get(i).joined()) {
        if (values.get(i - 1).joined()
            || (values.get(i - 1).text() + values.get(i).text()).contains(".")) {
          return false;
        }
        pair = true;
      }
    }
    return pair && values.size() > 2;
  }

  /** Returns the first index, the last and the stride, or null if the selector is no section. */
  private static int @Nullable [] section(String selector) {
    int[] section = {1, Integer.MAX_VALUE, 1};
    if (selector.isEmpty()) {
      return section;
    }
    if (!selector.startsWith("(") || !selector.endsWith(")")) {
      return null;
    }
    String[] parts = selector.substring(1, selector.length() - 1).split(":", -1);
    for (int i = 0; i < parts.length; i++) {
      if (!parts[i].isEmpty()) {
        Integer bound = FortranNumbers.whole(parts[i]);
        if (i >= section.length || bound == null || bound < 1) {
          return null;
        }
        section[i] = bound;
      }
    }
    return section;
  }
}
