package seaskin.forcing.align;

import java.util.List;
import java.util.Objects;
import java.util.function.DoublePredicate;
import seaskin.BadInputException;
import seaskin.forcing.producer.Meaning;
import seaskin.forcing.producer.Producers;
import seaskin.forcing.producer.Quantity;
import seaskin.forcing.select.Candidate;
import seaskin.forcing.select.FieldSource;
import seaskin.forcing.select.VariableCatalog;
import seaskin.format.dataset.Dataset;
import seaskin.format.dataset.Variable;
import seaskin.grid.Window;

/**
 * Land as a {@code --mask} file gives it: NEMO's mesh or domain, a land fraction, or an SST's gaps.
 */
public final class LandMask {
  /**
   * NEMO's variables that are zero on land, those that tell ice-shelf cavities too coming first.
   */
  private static final List<String> NEMO_NAMES =
      List.of("tmask", "top_level", "tmaskutil", "bottom_level", "mbathy", "bathy_level");

  private final FieldSource source;
  private final DoublePredicate isSea;

  public LandMask(Dataset file) {
    VariableCatalog catalog = new VariableCatalog(List.of(file), List.of());
    Variable nemo =
        NEMO_NAMES.stream().map(file::find).filter(Objects::nonNull).findFirst().orElse(null);
    if (nemo != null) {
      source = catalog.open(new Candidate(nemo, Meaning.chosen(Quantity.LAND), Producers.of(file)));
      isSea =
          nemo.name().equals("top_level")
              ? level -> level > 0.5 && level < 1.5
              : value -> value > 0.5;
    } else if (catalog.has(Quantity.LAND)) {
      source = catalog.sources(Quantity.LAND).get(0);
      isSea = LandMask::isMostlySea;
    } else if (catalog.has(Quantity.SST)) {
      source = catalog.sources(Quantity.SST).get(0);
      isSea = value -> !Double.isNaN(value);
    } else {
      throw new BadInputException(
          file.name()
              + ": --mask found no mask here. Give NEMO's mesh_mask or domain_cfg, or a file with a land fraction or an SST");
    }
  }

  public static boolean isMostlySea(double landFraction) {
    return !(landFraction > 0.5);
  }

  public FieldSource source() {
    return source;
  }

  /** Makes the land of a window NaN. */
  public void apply(GridAlignments alignments, Window window, float[] validity) {
    float[] values = new float[validity.length];
    new WindowReader(alignments, window)
        .read(new ForcingRecord(source, 0, 0, 0, source.conversion().scale()), values);
    for (int cell = 0; cell < values.length; cell++) {
      validity[cell] = isSea.test(values[cell]) ? validity[cell] : Float.NaN;
    }
  }
}
