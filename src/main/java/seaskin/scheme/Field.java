package seaskin.scheme;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import seaskin.quantity.Quantity;

/**
 * Something that a scheme keeps or gives at each point, as files name and describe it.
 *
 * @param standardName its CF standard name, or empty
 * @param axis its levels; null for one value a point
 * @param isSingle whether a state keeps it in single precision
 * @param quantity its row in the table of variables; null for a scheme's private state
 * @param statistic the daily statistic that it is, as {@code --daily} names it; or empty
 */
public record Field(
    String name,
    String units,
    String longName,
    String standardName,
    @Nullable VerticalAxis axis,
    boolean isSingle,
    @Nullable Quantity quantity,
    String statistic) {
  /** The warm layer as NEMO's restart names it; the first field of every scheme's state. */
  public static final Field WARM_LAYER_STATE = of("Dsst", "K", "warm layer");

  /**
   * The least difference in K that shows an edit of {@link #WARM_LAYER_STATE}, and is no rounding.
   */
  public static final double EDIT_OF_WARM_LAYER = 1e-3;

  /** A row of the table of variables, with one value a point. */
  public static Field of(Quantity quantity) {
    return new Field(
        quantity.key(),
        quantity.units(),
        quantity.longName(),
        quantity.standardName(),
        null,
        false,
        quantity,
        "");
  }

  /** A field that is not in the table of variables, with one value a point. */
  public static Field of(String name, String units, String longName) {
    return new Field(name, units, longName, "", null, false, null, "");
  }

  public Field on(@Nullable VerticalAxis levels) {
    return new Field(name, units, longName, standardName, levels, isSingle, quantity, statistic);
  }

  public Field inSinglePrecision() {
    return new Field(name, units, longName, standardName, axis, true, quantity, statistic);
  }

  public Field describedAs(String otherLongName, String otherStandardName) {
    return new Field(
        name, units, otherLongName, otherStandardName, axis, isSingle, quantity, statistic);
  }

  /** A daily statistic of this field. */
  public Field daily(String key) {
    return new Field(name + "_" + key, units, longName, standardName, axis, false, quantity, key);
  }

  public int levels() {
    return axis == null ? 1 : axis.depths().length;
  }

  /** Its name with any depths, which tells it from the same field on other levels. */
  public String nameWithDepths() {
    return axis == null ? name : name + Arrays.toString(axis.depths());
  }

  /** Whether it is a temperature, or a difference of two. */
  public boolean isTemperature() {
    return quantity != null && quantity.measure().isTemperature();
  }

  /** Whether it is a temperature in kelvin, and no difference of two. */
  public boolean isKelvin() {
    return quantity != null && quantity.isKelvin() && !isRange();
  }

  /** Whether it is a day's maximum minus its minimum. */
  public boolean isRange() {
    return statistic.equals("range");
  }

  /** Whether it crosses the surface, and so is a mean over the interval before its timestamp. */
  public boolean isFlux() {
    return quantity != null && quantity.measure().isFlux();
  }
}
