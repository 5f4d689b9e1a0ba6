package seaskin.format.dataset;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Sets;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * The attributes of a file or variable. A value is a {@code String} or a {@code double[]}.
 *
 * @param floating the names of those that are stored as floats or doubles
 */
public record Attributes(ImmutableMap<String, Object> values, Set<String> floating) {
  public static final Attributes NONE = of(Map.of());

  /** Those that netCDF-Java and NetCDF-4 keep for themselves, and ncdump does not show. */
  public static final Set<String> BOOKKEEPING =
      Set.of(
          "_ChunkSize",
          "_ChunkSizes",
          "_NCProperties",
          "_Netcdf4Dimid",
          "_Netcdf4Coordinates",
          "_nc3_strict");

  private static final Pattern NUMBER =
      Pattern.compile("[-+]?((\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?|NaN)");

  /** Collects the attributes in a header. Of two with one name, the last counts. */
  public static final class Builder {
    private final ImmutableMap.Builder<String, Object> values = ImmutableMap.builder();
    private final Set<String> floating = new HashSet<>();

    public void put(String name, Object value, boolean isFloating) {
      values.put(name, value);
      if (isFloating) {
        floating.add(name);
      }
    }

    public Attributes build() {
      return new Attributes(values.buildKeepingLast(), Set.copyOf(floating));
    }
  }

  public static Attributes of(Map<String, Object> values) {
    return new Attributes(ImmutableMap.copyOf(values), Set.of());
  }

  /** The numbers in a text, apart by commas or blanks; none unless it has nothing else. */
  public static double[] numbersIn(String text) {
    List<String> words =
        Splitter.on(CharMatcher.anyOf(", \t\n")).omitEmptyStrings().splitToList(text);
    return words.stream().allMatch(NUMBER.asMatchPredicate())
        ? words.stream().mapToDouble(Double::parseDouble).toArray()
        : new double[0];
  }

  /**
   * A copy with one more attribute, which is numeric if it can be; or without it, if its value is
   * empty.
   */
  public Attributes with(String name, String value) {
    Map<String, Object> all = new LinkedHashMap<>(values);
    double[] numbers = numbersIn(value);
    all.compute(name, (key, old) -> value.isEmpty() ? null : numbers.length > 0 ? numbers : value);
    Set<String> own = Set.of(name);
    return new Attributes(
        ImmutableMap.copyOf(all),
        value.contains(".") ? Sets.union(floating, own) : Sets.difference(floating, own));
  }

  /** The trimmed text of an attribute; empty if it is absent or numeric. */
  public String text(String name) {
    return values.get(name) instanceof String text ? text.trim() : "";
  }

  /** The numbers of an attribute; none if it is absent or text. */
  public double[] numbers(String name) {
    return values.get(name) instanceof double[] numbers ? numbers.clone() : new double[0];
  }

  /** The first number of an attribute, or the fallback. */
  public double number(String name, double fallback) {
    double[] numbers = numbers(name);
    return numbers.length == 0 ? fallback : numbers[0];
  }

  public boolean has(String name) {
    return values.containsKey(name);
  }
}
