package seaskin.forcing.align;

import com.google.common.collect.Lists;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import seaskin.forcing.regrid.NearestSea;
import seaskin.forcing.regrid.Regridder;
import seaskin.forcing.regrid.Stencil;
import seaskin.forcing.select.FieldSource;
import seaskin.grid.Domain;
import seaskin.grid.Grid;
import seaskin.grid.Window;
import seaskin.quantity.Quantity;
import seaskin.text.Numbers;

/**
 * Gives the places that the user's mask calls sea, and a source calls land, that source's nearest
 * sea cell. Land is missing in both its first and its last record, so that a gap in time stays a
 * gap. Any thread may use it.
 */
public final class CoastFill {
  /** Some cells of a window, and how each gets the value of its nearest sea cell. */
  record Donors(int[] cells, Regridder stencil) {}

  private record Key(Quantity quantity, Grid grid) {}

  /** The records that tell the land of one quantity on one grid. */
  private record Land(List<ForcingRecord> ends, NearestSea nearest) {}

  private final GridAlignments alignments;
  private final MaskSource mask;
  private final Map<Key, Land> lands = new HashMap<>();
  private final BitSet filled = new BitSet();

  /** Takes the series without which a place cannot be run. */
  public CoastFill(GridAlignments alignments, MaskSource mask, List<RecordSeries> needed) {
    this.alignments = alignments;
    this.mask = mask;
    for (RecordSeries series : needed) {
      Map<Grid, List<ForcingRecord>> ends = new HashMap<>();
      for (FieldSource source : series.sources()) {
        Grid grid = source.grid();
        if (grid.isPlaced() && grid.cells() > 1 && !alignments.of(source).isStaggered()) {
          ends.computeIfAbsent(
              grid,
              key ->
                  List.of(
                      firstOn(key, series.entries()),
                      firstOn(key, Lists.reverse(series.entries()))));
        }
      }
      ends.forEach(
          (grid, both) ->
              lands.put(
                  new Key(series.quantity(), grid),
                  new Land(both, new NearestSea(grid, part -> seaIn(both, part)))));
    }
  }

  private static ForcingRecord firstOn(Grid grid, List<ForcingRecord> records) {
    return records.stream()
        .filter(one -> one.source().grid().equals(grid))
        .findFirst()
        .orElseThrow();
  }

  private BitSet seaIn(List<ForcingRecord> ends, Window part) {
    BitSet sea = new BitSet();
    float[] values = new float[part.cells()];
    for (ForcingRecord record : ends) {
      new WindowReader(alignments, part).readSea(record, part, values);
      for (int cell = 0; cell < values.length; cell++) {
        sea.set(cell, sea.get(cell) || record.quantity().allows(values[cell]));
      }
    }
    return sea;
  }

  /** What a window takes from afar of a source; empty if nothing. Ice goes with the SST. */
  Optional<Donors> plan(FieldSource source, Window window) {
    Quantity quantity = source.quantity() == Quantity.ICE ? Quantity.SST : source.quantity();
    Land land = lands.get(new Key(quantity, source.grid()));
    if (land == null) {
      return Optional.empty();
    }
    Domain domain = alignments.domain();
    int[] wanting =
        IntStream.range(0, window.cells())
            .filter(mask.callsSea(alignments, window))
            .filter(cell -> domain.includes(window.row(cell), window.column(cell)))
            .toArray();
    WindowReader reader = new WindowReader(alignments, window);
    for (int i = 0; i < land.ends.size() && wanting.length > 0; i++) {
      float[] values = reader.readOverSea(land.ends.get(i));
      wanting = Arrays.stream(wanting).filter(cell -> Float.isNaN(values[cell])).toArray();
    }
    IntStream.Builder cells = IntStream.builder();
    IntStream.Builder donors = IntStream.builder();
    for (int cell : wanting) {
      int donor = land.nearest.to(reader.latitude(cell, 0), reader.longitude(cell, 0));
      if (donor >= 0) {
        cells.add(cell);
        donors.add(donor);
        note(window.row(cell) * domain.grid().columns() + window.column(cell));
      }
    }
    int[] found = cells.build().toArray();
    return found.length == 0
        ? Optional.empty()
        : Optional.of(
            new Donors(found, Stencil.of(donors.build().toArray(), source.grid().columns())));
  }

  private synchronized void note(int cell) {
    filled.set(cell);
  }

  /** A line for the summary, on the rows that have been run; empty if no place was filled. */
  public synchronized Optional<String> describe(Window rows) {
    int columns = alignments.domain().grid().columns();
    int count = filled.get(rows.firstRow() * columns, rows.endRow() * columns).cardinality();
    return count == 0
        ? Optional.empty()
        : Optional.of(
            "the nearest SST or forcing within 100 km fills "
                + Numbers.count(count, "place")
                + " that "
                + mask.source().variable().describe()
                + " calls sea");
  }
}
