package seaskin.forcing.align;

import java.util.BitSet;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import seaskin.forcing.regrid.SeaMap;
import seaskin.forcing.select.FieldSource;
import seaskin.grid.Grid;
import seaskin.grid.Window;
import seaskin.model.CellForcing;

/**
 * Which cells of the forcing's own grid are sea, for a run at other places. Any thread may use it.
 */
public final class SeaCells {

  private static final int READ_AT_ONCE = 1 << 20;

  private final Grid grid;
  private final GridAlignments own;
  private final @Nullable RecordSeries ice;
  private final BitSet land;

  /** Without a mask, land is missing in both the first and the last record of the SST. */
  public SeaCells(
      Grid grid,
      @Nullable MaskSource mask,
      @Nullable RecordSeries sst,
      @Nullable RecordSeries ice) {
    this.grid = grid;
    this.ice = ice;
    own = GridAlignments.whole(grid);
    if (mask != null) {
      land = missing((window, values) -> mask.apply(own, window, values));
    } else if (sst != null) {
      land = missing(sst.first());
      land.and(missing(sst.last()));
      // Records that are wholly missing are gaps, and say nothing of the land.
      if (land.cardinality() == grid.cells()) {
        land.and(missing(sst.middle()));
      }
    } else {
      land = new BitSet();
    }
  }

  private BitSet missing(ForcingRecord record) {
    return missing((window, values) -> new WindowReader(own, window).read(record, values));
  }

  /** The cells that a reader sets to NaN. */
  private BitSet missing(BiConsumer<Window, float[]> reader) {
    BitSet found = new BitSet();
    int bands = Math.min(grid.rows(), 1 + grid.cells() / READ_AT_ONCE);
    for (int band = 0; band < bands; band++) {
      Window window = grid.whole().band(band, bands);
      float[] values = new float[window.cells()];
      reader.accept(window, values);
      for (int cell = 0; cell < values.length; cell++) {
        found.set(window.firstRow() * grid.columns() + cell, Float.isNaN(values[cell]));
      }
    }
    return found;
  }

  /** Whether they apply to a source. The faces of a C grid go with their cells. */
  boolean govern(FieldSource source) {
    return source.grid().hasShapeOf(grid)
        && (GridAlignments.keyOf(source).face() != null || source.grid().matches(grid));
  }

  SeaMap map() {
    return new SeaMap(grid, land);
  }

  void dropLand(Window window, float[] values) {
    for (int cell = 0; cell < window.cells(); cell++) {
      values[cell] =
          land.get(window.row(cell) * grid.columns() + window.column(cell))
              ? Float.NaN
              : values[cell];
    }
  }

  /** Makes a record NaN under the ice of its time, as what it gives there is not for open water. */
  void dropIce(ForcingRecord record, Window window, float[] values) {
    if (ice != null && record.quantity().isWeather()) {
      float[] fraction =
          new WindowReader(own, window).read(ice.bracket((double) record.end()).first());
      for (int cell = 0; cell < fraction.length; cell++) {
        values[cell] = fraction[cell] > CellForcing.ICE_LIMIT ? Float.NaN : values[cell];
      }
    }
  }
}
