package seaskin.config.settings;

import java.util.ArrayList;
import java.util.List;

/** Declares the keys of one group. After a blank, a key's name may give its former ones. */
public final class KeyGroup {
  private final String group;
  private final List<Key<?>> keys = new ArrayList<>();

  public KeyGroup(String group) {
    this.group = group;
  }

  /** In the order of declaration. */
  public List<Key<?>> keys() {
    return keys;
  }

  public Key<Double> real(
      String name, double value, String unit, KeyRange range, String description) {
    return add(name, KeyType.REAL, value, unit, range, description);
  }

  /** A key whose value is a real number without units. */
  public Key<Double> real(String name, double value, KeyRange range, String description) {
    return real(name, value, "", range, description);
  }

  /** A key whose value is an integer without units. */
  public Key<Integer> integer(String name, int value, KeyRange range, String description) {
    return integer(name, value, "", range, description);
  }

  public Key<Integer> integer(
      String name, int value, String unit, KeyRange range, String description) {
    return add(name, KeyType.WHOLE, value, unit, range, description);
  }

  public Key<List<Double>> reals(
      String name, List<Double> value, String unit, KeyRange range, String description) {
    return add(name, RealList.TYPE, value, unit, range, description);
  }

  public Key<Boolean> logical(String name, boolean value, String description) {
    return add(name, KeyType.LOGICAL, value, "", KeyRange.ANY, description);
  }

  public Key<String> text(String name, String value, String description) {
    return add(name, KeyType.TEXT, value, "", KeyRange.ANY, description);
  }

  /** The choices are in lower case, and so is the value however it was written. */
  public Key<String> choice(String name, String value, List<String> choices, String description) {
    return add(name, KeyType.choice(choices), value, "", KeyRange.ANY, description);
  }

  private <T> Key<T> add(
      String names, KeyType<T> kind, T value, String unit, KeyRange range, String description) {
    List<String> all = List.of(names.split(" ", -1));
    Key<T> key =
        new Key<>(
            group, all.get(0), all.subList(1, all.size()), kind, value, unit, range, description);
    keys.add(key);
    return key;
  }
}
