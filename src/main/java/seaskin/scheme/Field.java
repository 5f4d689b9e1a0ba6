package seaskin.scheme;

import org.jspecify.annotations.Nullable;

/**
 * Something that a scheme keeps or gives at each point, as files name and describe it.
 *
 * @param standardName its CF standard name, or empty
 * @param axis its levels; null for one value a point
 * @param isSingle whether a state keeps it in single precision
 */
public record Field(
    String name,
    String units,
    String longName,
    String standardName,
    @Nullable VerticalAxis axis,
    boolean isSingle) {
  /** The warm layer as NEMO's restart names it; the first field of every scheme's state. */
  public static final Field WARM_LAYER_STATE = of("Dsst", "K", "warm layer");

  public Field(
      String name,
      String units,
      String longName,
      String standardName,
      @Nullable VerticalAxis axis) {
    this(name, units, longName, standardName, axis, false);
  }

  /** A field with one value a point and no standard name. */
  public static Field of(String name, String units, String longName) {
    return new Field(name, units, longName, "", null);
  }

  public Field inSinglePrecision() {
    return new Field(name, units, longName, standardName, axis, true);
  }

  public int levels() {
    return axis == null ? 1 : axis.depths().length;
  }
}
