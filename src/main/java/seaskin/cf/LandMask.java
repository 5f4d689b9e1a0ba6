package seaskin.cf;

import java.util.List;
import java.util.Objects;
import java.util.function.DoublePredicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import seaskin.format.dataset.Dataset;
import seaskin.format.dataset.Variable;

/** A variable that tells land from sea. */
public record LandMask(Variable variable, DoublePredicate isSea) {
  /**
   * NEMO's, those that tell ice-shelf cavities too coming first; then those of ROMS, MOM6 and
   * SCRIP.
   */
  private static final List<String> ZERO_ON_LAND =
      List.of(
          "tmask",
          "top_level",
          "tmaskutil",
          "bottom_level",
          "mbathy",
          "bathy_level",
          "mask_rho",
          "wet",
          "grid_imask");

  /** The names of masks on the cells' faces and corners. */
  private static final Pattern STAGGERED = Pattern.compile("(wetdry_)?mask_(u|v|psi)|wet_[uvc]");

  /** A file's map of land; null if it has none. */
  public static @Nullable LandMask of(Dataset file) {
    return onCentres(file).findFirst().orElse(null);
  }

  /**
   * The map of land in a field's file that lies on the field's own cells; null if there is none.
   */
  public static @Nullable LandMask of(Variable field) {
    return of(field, field.dataset());
  }

  /** A file's masks that do not change with the tide, and then its land fractions. */
  public static Stream<LandMask> maps(Dataset file) {
    return Stream.concat(
        onCentres(file)
            .filter(
                mask ->
                    !mask.changes()
                        || !(mask.variable.name()
                                + mask.variable.attributes().text("flag_meanings"))
                            .contains("dry")),
        file.variables().stream()
            .filter(
                one ->
                    one.isNumeric()
                        && (one.standardName().equals("land_area_fraction")
                            || one.name().equalsIgnoreCase("lsm")))
            .map(one -> new LandMask(one, LandMask::isMostlySea)));
  }

  /** A field's land mask in any file, which must give the cells the same dimensions. */
  public static @Nullable LandMask of(Variable field, Dataset file) {
    return onCentres(file)
        .filter(mask -> mask.liesOn(field) && !mask.changes())
        .findFirst()
        .orElse(null);
  }

  /**
   * The other masks that a field's file declares for it: of dry cells, of closed faces, of more
   * land.
   */
  static Stream<LandMask> further(Variable field) {
    LandMask map = of(field);
    return all(field.dataset())
        .filter(
            mask ->
                mask.liesOn(field)
                    && !mask.isKnownByName()
                    && (map == null || !mask.variable.equals(map.variable)));
  }

  /**
   * A model's several names for its land all tell the same, and WRF repeats its own for each time.
   */
  private boolean isKnownByName() {
    return ZERO_ON_LAND.contains(variable.name()) || variable.name().matches("LANDMASK|XLAND");
  }

  private boolean changes() {
    return !isKnownByName() && variable.shape().length > 2 && variable.shape()[0] > 1;
  }

  private boolean liesOn(Variable field) {
    List<String> own = variable.dimensions();
    return !variable.equals(field)
        && own.size() > 1
        && own.subList(own.size() - 2, own.size()).stream()
            .allMatch(
                name ->
                    field.dimensions().contains(name)
                        && field.length(name) == variable.length(name));
  }

  private static Stream<LandMask> onCentres(Dataset file) {
    return all(file).filter(mask -> !STAGGERED.matcher(mask.variable.name()).matches());
  }

  private static Stream<LandMask> all(Dataset file) {
    return Stream.concat(
            ZERO_ON_LAND.stream().map(file::find).filter(Objects::nonNull),
            file.variables().stream())
        .filter(Variable::isNumeric)
        .flatMap(one -> Stream.ofNullable(seaIn(one)).map(isSea -> new LandMask(one, isSea)));
  }

  private static @Nullable DoublePredicate seaIn(Variable variable) {
    String name = variable.name();
    String standardName = variable.standardName();
    if (name.equals("top_level")) {
      return level -> level > 0.5 && level < 1.5;
    }
    if (ZERO_ON_LAND.contains(name)
        || standardName.equals("sea_binary_mask")
        || name.startsWith("wetdry_mask_")
        || STAGGERED.matcher(name).matches()) {
      return value -> value > 0.5;
    }
    if (name.equals("LANDMASK") || standardName.equals("land_binary_mask")) {
      return LandMask::isMostlySea;
    }
    if (name.equals("XLAND")) {
      return value -> value > 1.5;
    }
    if (standardName.equals("sea_area_fraction")) {
      return value -> value > 0;
    }
    DoublePredicate land =
        variable.attributes().has("flag_meanings") && !name.equals("l2p_flags")
            ? new Flag(variable).means(meaning -> meaning.matches("land|dry"))
            : null;
    return land == null ? null : value -> !Double.isNaN(value) && !land.test(value);
  }

  public static boolean isMostlySea(double landFraction) {
    return !(landFraction > 0.5);
  }
}
