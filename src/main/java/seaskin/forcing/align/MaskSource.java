package seaskin.forcing.align;

import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.DoublePredicate;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import seaskin.BadInputException;
import seaskin.cf.LandMask;
import seaskin.forcing.producer.Producers;
import seaskin.forcing.select.Candidate;
import seaskin.forcing.select.FieldSource;
import seaskin.forcing.select.VariableCatalog;
import seaskin.format.dataset.Dataset;
import seaskin.format.dataset.Variable;
import seaskin.grid.Grid;
import seaskin.grid.Window;
import seaskin.quantity.Meaning;
import seaskin.quantity.Quantity;

/** Land as a file gives it: a model's own mask, a land fraction, or an SST's gaps. */
public record MaskSource(FieldSource source, DoublePredicate isSea) {
  /** Of the parts of one file, the first of those that tell land best. */
  public static Dataset partWithLand(List<Dataset> parts) {
    return Collections.min(
        parts,
        Comparator.comparingInt(
            part -> {
              VariableCatalog catalog = new VariableCatalog(List.of(part), List.of(), List.of());
              return LandMask.of(part) != null
                  ? 0
                  : catalog.has(Quantity.LAND) ? 1 : catalog.has(Quantity.SST) ? 2 : 3;
            }));
  }

  /** The mask of a {@code --mask} file. */
  public static MaskSource of(Dataset file) {
    VariableCatalog catalog = new VariableCatalog(List.of(file), List.of(), List.of());
    LandMask own = LandMask.of(file);
    if (own != null) {
      return of(own);
    }
    if (catalog.has(Quantity.LAND)) {
      return ofFraction(catalog.sources(Quantity.LAND).get(0));
    }
    if (catalog.hasValues(Quantity.SST)) {
      return new MaskSource(catalog.sources(Quantity.SST).get(0), value -> !Double.isNaN(value));
    }
    throw new BadInputException(
        file.name()
            + ": --mask found no mask here. Give a model's grid file, such as NEMO's mesh_mask, or a file with a land fraction or an SST");
  }

  /**
   * The mask that a field's own file has for it, or else one of some others; null if there is none.
   */
  public static @Nullable MaskSource beside(Variable field, List<Dataset> others) {
    return Stream.concat(Stream.of(field.dataset()), others.stream())
        .map(file -> LandMask.of(field, file))
        .filter(Objects::nonNull)
        .findFirst()
        .map(MaskSource::of)
        .orElse(null);
  }

  /** The mask or land fraction that a file declares on a grid of its own; null if it has none. */
  public static @Nullable MaskSource on(Grid grid, Dataset file) {
    return LandMask.maps(file)
        .filter(mask -> grid.cells() > 1 && mask.variable().size() % grid.cells() == 0)
        .map(MaskSource::of)
        .filter(mask -> mask.source.grid().matches(grid))
        .findFirst()
        .orElse(null);
  }

  private static MaskSource of(LandMask mask) {
    return new MaskSource(
        new FieldSource.Opener(List.of())
            .open(new Candidate(mask.variable(), Meaning.chosen(Quantity.LAND), Producers.ANYONE)),
        mask.isSea());
  }

  public static MaskSource ofFraction(FieldSource landFraction) {
    return new MaskSource(landFraction, LandMask::isMostlySea);
  }

  /** Makes the land of a window of the run's grid NaN. */
  public void apply(GridAlignments alignments, Window window, float[] validity) {
    float[] values = read(alignments, window);
    for (int cell = 0; cell < values.length; cell++) {
      validity[cell] = isSea.test(values[cell]) ? validity[cell] : Float.NaN;
    }
  }

  /**
   * Whether it calls each cell of an excerpt of another field sea. Beyond its reach it does not.
   */
  public IntPredicate callsSea(Grid grid, Window window) {
    return callsSea(GridAlignments.whole(grid), window);
  }

  IntPredicate callsSea(GridAlignments alignments, Window window) {
    float[] values = read(alignments, window);
    return cell -> !Float.isNaN(values[cell]) && isSea.test(values[cell]);
  }

  private float[] read(GridAlignments alignments, Window window) {
    return new WindowReader(alignments, window)
        .read(new ForcingRecord(source, 0, 0, 0, source.conversion().scale()));
  }

  /** The cells of a window of its own grid that are land. */
  BitSet land(Window window) {
    float[] values = new float[window.cells()];
    source.slabs().read(0, source.levelOf(0), window, values);
    BitSet land = new BitSet();
    for (int cell = 0; cell < values.length; cell++) {
      land.set(cell, !isSea.test(values[cell] * source.conversion().scale()));
    }
    return land;
  }
}
