package seaskin.format.dataset;

import com.google.common.collect.ImmutableMap;

/** The attributes of a file or variable. A value is a {@code String} or a {@code double[]}. */
public record Attributes(ImmutableMap<String, Object> values) {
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
