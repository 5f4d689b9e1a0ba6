package seaskin.forcing.select;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import seaskin.quantity.Meaning;
import seaskin.quantity.Measure;
import seaskin.quantity.Quantity;

/**
 * One way to take a variable's stored values to a quantity in SI units, and whether they suit it.
 */
public record Reading(Quantity quantity, double scale, double offset) {
  /** The wind of a hurricane, m/s. */
  public static final double HURRICANE_WIND = 40;

  /** The stress under about that wind, N/m2. */
  public static final double HURRICANE = 5;

  /** The share of the values that must be plausible; the rest may be land. */
  static final double MOST = 0.6;

  /** Even under warm fog the sea gains no more from anything but the sun, W/m2. */
  private static final double MOST_MEAN_GAIN = 80;

  /**
   * Null if the units do not measure the quantity, or are those of a total over an unknown time.
   *
   * @param seconds the length of a record, over which a total would be; 0 if that is unknown
   */
  static @Nullable Reading of(Meaning meaning, String units, double seconds) {
    Measure.Conversion conversion = meaning.quantity().measure().from(units);
    return conversion == null || (conversion.total() && seconds == 0)
        ? null
        : new Reading(
            meaning.quantity(),
            meaning.sign() * conversion.scale() / (conversion.total() ? seconds : 1),
            conversion.offset());
  }

  double toSi(double stored) {
    return stored * scale + offset;
  }

  /** Whether a stored value is within the physical bounds. */
  public boolean allows(double stored) {
    return quantity.allows(toSi(stored));
  }

  /** Whether most of some stored values are within bounds, and not all of them too small. */
  public boolean isPlausible(double[] stored) {
    double[] values = Arrays.stream(stored).filter(this::allows).map(this::toSi).sorted().toArray();
    if (values.length == 0 || values.length < MOST * stored.length) {
      return false;
    }
    double low = values[values.length / 10];
    double high = values[values.length - 1 - values.length / 10];
    // A flux that nearly always cools the sea is not plausible with the other sign.
    boolean loss =
        quantity == Quantity.LATENT
            || quantity == Quantity.NON_SOLAR
            || quantity == Quantity.LONGWAVE;
    // A light wind's stress that is summed over an hour is beyond a hurricane's.
    boolean gale =
        quantity.measure() == Measure.STRESS
            && 2 * Arrays.stream(values).filter(value -> Math.abs(value) > HURRICANE).count()
                > values.length;
    return Math.max(-low, high) >= quantity.usualSize()
        && (quantity.floor() != 0 || low + high >= 0)
        && !(loss && low + high > 2 * MOST_MEAN_GAIN)
        && !gale;
  }

  /**
   * Whether what stays out of bounds is a few sentinels, however often repeated, and no part of the
   * field itself.
   */
  public boolean leavesOnlySentinels(double[] stored) {
    return Arrays.stream(stored).filter(value -> !allows(value)).distinct().count()
        <= 2 + stored.length / 100;
  }
}
