package seaskin.cf;

import java.util.List;
import java.util.function.DoublePredicate;
import org.jspecify.annotations.Nullable;
import seaskin.format.dataset.Dataset;
import seaskin.format.dataset.Variable;

/** A variable that tells land from sea. */
public record LandMask(Variable variable, DoublePredicate isSea) {
  /**
   * NEMO's variables that are zero on land, those that tell ice-shelf cavities too coming first.
   */
  private static final List<String> ZERO_ON_LAND =
      List.of("tmask", "top_level", "tmaskutil", "bottom_level", "mbathy", "bathy_level");

  /** The mask that a model's file has of its own; null if it has none. */
  public static @Nullable LandMask of(Dataset file) {
    for (String name : ZERO_ON_LAND) {
      Variable mask = file.find(name);
      if (mask != null) {
        return new LandMask(
            mask,
            name.equals("top_level") ? level -> level > 0.5 && level < 1.5 : value -> value > 0.5);
      }
    }
    return null;
  }

  public static boolean isMostlySea(double landFraction) {
    return !(landFraction > 0.5);
  }
}
