package seaskin.forcing.profile;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import seaskin.BadInputException;
import seaskin.forcing.align.SeriesDescriptions;
import seaskin.forcing.producer.DepthNames;
import seaskin.forcing.screen.FieldCorrections;
import seaskin.forcing.select.FieldSource;
import seaskin.forcing.select.VariableCatalog;
import seaskin.forcing.select.VariableMapping;
import seaskin.format.dataset.Dataset;
import seaskin.quantity.Quantity;

/** What lies under the surface: the profiles and the sea floor. */
public final class DepthFiles {
  /** Neither profiles nor a sea floor. */
  public static final DepthFiles NONE =
      new DepthFiles(List.of(), List.of(), List.of(), false, warning -> {});

  private final List<Dataset> files = new ArrayList<>();
  private final Map<Quantity, DepthProfile> profiles = new EnumMap<>(Quantity.class);
  private final @Nullable FieldSource floor;

  /** {@code climatology} says that the profiles repeat every year, whatever their files say. */
  public DepthFiles(
      List<Dataset> profileFiles,
      List<Dataset> floorFiles,
      List<VariableMapping> mappings,
      boolean climatology,
      Consumer<String> warnings) {
    files.addAll(profileFiles);
    files.addAll(floorFiles);
    VariableCatalog catalog = catalog(profileFiles, mappings);
    if (catalog.has(Quantity.VERTICAL_VELOCITY)) {
      profiles.put(
          Quantity.VERTICAL_VELOCITY,
          new DepthProfile(
              catalog.chosen(Quantity.VERTICAL_VELOCITY), climatology, false, warnings));
    }
    boolean velocityAlone =
        hasVerticalVelocity()
            && !catalog.has(Quantity.PROFILE_TEMPERATURE)
            && !catalog.has(Quantity.PROFILE_SALINITY);
    if (!profileFiles.isEmpty() && !velocityAlone) {
      require(catalog, Quantity.PROFILE_TEMPERATURE);
      DepthProfile temperature =
          new DepthProfile(
              catalog.chosen(Quantity.PROFILE_TEMPERATURE), climatology, true, warnings);
      profiles.put(Quantity.PROFILE_TEMPERATURE, temperature);
      if (catalog.has(Quantity.PROFILE_SALINITY)) {
        profiles.put(
            Quantity.PROFILE_SALINITY,
            new DepthProfile(
                catalog.chosen(Quantity.PROFILE_SALINITY),
                climatology,
                temperature.showsLand(),
                warnings));
      } else {
        warnings.accept(
            SeriesDescriptions.files(profileFiles)
                + ": there is no salinity, so namsit.rn_salinity holds at all depths; if it is there, use --map so=NAME");
      }
    }
    floor =
        floorFiles.isEmpty()
            ? null
            : FieldCorrections.apply(
                    require(catalog(floorFiles, mappings), Quantity.BOTTOM_DEPTH)
                        .sources(Quantity.BOTTOM_DEPTH),
                    null,
                    warnings)
                .get(0);
    catalog.notes().forEach(warnings);
  }

  private static VariableCatalog catalog(List<Dataset> files, List<VariableMapping> mappings) {
    return new VariableCatalog(
        files, mappings, List.of(), (producer, variable) -> DepthNames.meaning(variable));
  }

  @CanIgnoreReturnValue
  private static VariableCatalog require(VariableCatalog catalog, Quantity needed) {
    if (!catalog.has(needed)) {
      throw new BadInputException(
          SeriesDescriptions.files(catalog.files())
              + ": found no "
              + needed.description()
              + "; name its variable with --map "
              + needed.key()
              + "=NAME");
    }
    return catalog;
  }

  /** The temperature profiles, if there are any. */
  public @Nullable DepthProfile temperature() {
    return profiles.get(Quantity.PROFILE_TEMPERATURE);
  }

  public boolean hasVerticalVelocity() {
    return profiles.containsKey(Quantity.VERTICAL_VELOCITY);
  }

  public List<Dataset> files() {
    return files;
  }

  public Map<Quantity, DepthProfile> profiles() {
    return profiles;
  }

  public @Nullable FieldSource floor() {
    return floor;
  }

  /** One line for each thing that is read. */
  public List<String> description() {
    List<String> lines =
        new ArrayList<>(profiles.values().stream().map(DepthProfile::description).toList());
    if (floor != null) {
      lines.add(
          "bathy from "
              + floor.variable().describe()
              + (floor.candidate().meaning().sign() < 0 ? ", a height" : ", a depth"));
    }
    return lines;
  }
}
