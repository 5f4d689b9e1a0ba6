package seaskin.forcing.align;

import java.util.List;
import java.util.function.DoublePredicate;
import seaskin.BadInputException;
import seaskin.cf.LandMask;
import seaskin.forcing.producer.Meaning;
import seaskin.forcing.producer.Producers;
import seaskin.forcing.producer.Quantity;
import seaskin.forcing.select.Candidate;
import seaskin.forcing.select.FieldSource;
import seaskin.forcing.select.VariableCatalog;
import seaskin.format.dataset.Dataset;
import seaskin.grid.Window;

/**
 * Land as a {@code --mask} file gives it: NEMO's mesh or domain, a land fraction, or an SST's gaps.
 */
public final class MaskSource {

  private final FieldSource source;
  private final DoublePredicate isSea;

  public MaskSource(Dataset file) {
    VariableCatalog catalog = new VariableCatalog(List.of(file), List.of());
    LandMask own = LandMask.of(file);
    if (own != null) {
      source =
          catalog.open(
              new Candidate(own.variable(), Meaning.chosen(Quantity.LAND), Producers.of(file)));
      isSea = own.isSea();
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
