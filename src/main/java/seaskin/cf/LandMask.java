package seaskin.cf;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import seaskin.format.dataset.Dataset;
import seaskin.format.dataset.Variable;

/** A variable that tells land from sea. */
public record LandMask(Variable variable, DoublePredicate isSea) {
  /** NEMO's, those that tell ice-shelf cavities too coming first, and that of ROMS and CROCO. */
  private static final List<String> ZERO_ON_LAND =
      List.of(
          "tmask", "top_level", "tmaskutil", "bottom_level", "mbathy", "bathy_level", "mask_rho");

  /** The mask that a file has of its own; null if it has none. */
  public static @Nullable LandMask of(Dataset file) {
    return all(file).findFirst().orElse(null);
  }

  /** The mask in a field's file that lies on the field's own cells; null if there is none. */
  public static @Nullable LandMask of(Variable field) {
    return all(field.dataset()).filter(mask -> mask.liesOn(field)).findFirst().orElse(null);
  }

  private boolean liesOn(Variable field) {
    List<String> own = variable.dimensions();
    return !variable.equals(field)
        && own.size() > 1
        && field.dimensions().containsAll(own.subList(own.size() - 2, own.size()));
  }

  private static Stream<LandMask> all(Dataset file) {
    return Stream.concat(
            ZERO_ON_LAND.stream().map(file::find).filter(Objects::nonNull),
            file.variables().stream())
        .filter(Variable::isNumeric)
        .flatMap(
            variable ->
                Optional.ofNullable(seaIn(variable))
                    .map(isSea -> new LandMask(variable, isSea))
                    .stream());
  }

  private static @Nullable DoublePredicate seaIn(Variable variable) {
    String name = variable.name();
    String standardName = variable.standardName();
    if (name.equals("top_level")) {
      return level -> level > 0.5 && level < 1.5;
    }
    if (ZERO_ON_LAND.contains(name) || standardName.equals("sea_binary_mask")) {
      return value -> value > 0.5;
    }
    if (name.equals("LANDMASK") || standardName.equals("land_binary_mask")) {
      return LandMask::isMostlySea;
    }
    if (name.equals("XLAND")) {
      return value -> value > 1.5;
    }
    double[] values = variable.attributes().numbers("flag_values");
    List<String> meanings =
        Coordinates.words(variable.attributes().text("flag_meanings").toLowerCase(Locale.ROOT));
    // The masks of ROMS's faces and corners are not those of its cells.
    return values.length == 2
            && meanings.size() == 2
            && meanings.contains("land")
            && !name.matches("mask_(u|v|psi)")
        ? value -> value == values[1 - meanings.indexOf("land")]
        : null;
  }

  public static boolean isMostlySea(double landFraction) {
    return !(landFraction > 0.5);
  }
}
