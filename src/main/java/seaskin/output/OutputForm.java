package seaskin.output;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Ascii;
import com.google.common.collect.ImmutableMap;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import seaskin.BadInputException;
import seaskin.format.dataset.FileLayout;
import seaskin.format.dataset.ValueType;
import seaskin.quantity.Measure;
import seaskin.scheme.Field;

/**
 * What is made of a run's ordinary records before they are written.
 *
 * @param statistics of each local solar day
 * @param localTimes milliseconds since local midnight, increasing
 * @param precision of the temperatures, K; 0 to keep all their bits
 */
public record OutputForm(List<Statistic> statistics, List<Long> localTimes, double precision) {
  public static final OutputForm PLAIN = new OutputForm(List.of(), List.of(), 0);

  /** The attribute that identifies a file whose records are local solar days. */
  static final String DAYS_ATTRIBUTE = "seaskin_local_days";

  static final String LOCAL_TIME = "local_time";
  static final String QUANTIZATION = "quantization_info";
  static final String BITS_ATTRIBUTE = "quantization_nsb";

  /** A sea temperature in kelvin lies between 2^8 and 2^9. */
  private static final int KELVIN_EXPONENT = 8;

  /** A statistic of one local day. */
  public enum Statistic {
    MEAN("mean"),
    MIN("minimum"),
    MAX("maximum"),
    RANGE("range"),
    PEAK("");

    private final String method;

    Statistic(String method) {
      this.method = method;
    }

    public static Statistic named(String name) {
      return Arrays.stream(values())
          .filter(one -> one.key().equals(name))
          .findFirst()
          .orElseThrow(
              () ->
                  new BadInputException(
                      "--daily: there is no statistic '"
                          + name
                          + "'; choose from mean, min, max, range, peak"));
    }

    public String key() {
      return Ascii.toLowerCase(name());
    }

    public Field of(Field field) {
      return this == PEAK
          ? Field.of(
                  field.name(), "h", "local solar hour of the day's greatest " + field.longName())
              .on(field.axis())
              .daily(key())
          : field
              .daily(key())
              .describedAs("daily " + method + " of " + field.longName(), field.standardName());
    }
  }

  public boolean isDaily() {
    return !statistics.isEmpty() || !localTimes.isEmpty();
  }

  /**
   * The fields that are written for one of the run's: its statistics, then itself at the local
   * times.
   */
  public List<Field> fields(Field field) {
    List<Field> fields =
        new ArrayList<>(statistics.stream().map(statistic -> statistic.of(field)).toList());
    if (!localTimes.isEmpty() || !isDaily()) {
      fields.add(field);
    }
    return fields;
  }

  private Optional<Statistic> statistic(Field written) {
    return statistics.stream().filter(one -> written.statistic().equals(one.key())).findFirst();
  }

  boolean hasLocalTimes(Field written) {
    return !localTimes.isEmpty() && statistic(written).isEmpty();
  }

  /**
   * The step to which a field is rounded; 0 if it is not. A power of two leaves zeros in the low
   * bits.
   */
  public float quantum(Field field) {
    return precision > 0 && field.isTemperature() ? Math.scalb(1f, Math.getExponent(precision)) : 0;
  }

  /** Says in a field's attributes what was done to it. */
  void describe(Field written, Map<String, Object> attributes) {
    if (isDaily()) {
      attributes.remove("cell_methods");
    }
    statistic(written)
        .filter(one -> one != Statistic.PEAK)
        .ifPresent(
            one ->
                attributes.put(
                    "cell_methods",
                    "time: " + one.method + " (over the local solar day of each cell)"));
    if (written.isTemperature()) {
      boolean onScale =
          requireNonNull(written.quantity()).measure() == Measure.TEMPERATURE && !written.isRange();
      attributes.put("units_metadata", "temperature: " + (onScale ? "on_scale" : "difference"));
    }
    float quantum = quantum(written);
    if (quantum > 0) {
      attributes.put(
          "comment", "rounded to a multiple of " + new BigDecimal(quantum).toPlainString() + " K");
    }
    // CF knows only relative rounding, which this is where all values have one exponent.
    if (quantum > 0 && written.isKelvin()) {
      attributes.put("quantization", QUANTIZATION);
      attributes.put(BITS_ATTRIBUTE, Math.min(23, KELVIN_EXPONENT - Math.getExponent(quantum)));
    }
  }

  /** Declares what such attributes and dimensions refer to. */
  void declare(FileLayout layout) {
    if (isDaily()) {
      layout.attribute(
          DAYS_ATTRIBUTE, "each record is a date in local solar time, UTC + longitude / 15");
    }
    if (!localTimes.isEmpty()) {
      layout
          .dimension(LOCAL_TIME, localTimes.size())
          .variable(
              LOCAL_TIME,
              ValueType.DOUBLE,
              List.of(LOCAL_TIME),
              ImmutableMap.of("long_name", "local solar time of day", "units", "h"));
    }
    if (precision > 0) {
      layout
          .attribute("Conventions", "CF-1.12")
          .variable(
              QUANTIZATION,
              ValueType.INT,
              List.of(),
              ImmutableMap.of(
                  "algorithm",
                  "bitround",
                  "implementation",
                  "seaskin version " + Version.number()));
    }
  }

  /** Tells two forms apart that keep other sums of a day. */
  public String days() {
    return statistics.stream().map(Statistic::key).toList() + " " + localTimes;
  }
}
