package seaskin.forcing.screen;

import com.google.common.collect.Iterables;
import java.util.stream.IntStream;
import seaskin.forcing.align.ForcingRecord;
import seaskin.forcing.align.GridAlignments;
import seaskin.forcing.align.RecordSeries;
import seaskin.forcing.align.WindowReader;
import seaskin.forcing.producer.Quantity;
import seaskin.forcing.select.FieldSource;
import seaskin.grid.Domain;
import seaskin.grid.Grid;
import seaskin.grid.Window;
import seaskin.time.CfCalendar;
import seaskin.time.Millis;

/** Finds totals that run on from the start of a day or a forecast, as ERA5-Land's do. */
final class RunningTotals {
  private static final int RECORDS = 48;
  private static final int CELLS = 256;

  private RunningTotals() {}

  /** Follows a row of cells through the first records, until they show that each stands alone. */
  static void refuse(RecordSeries series, CfCalendar calendar) {
    FieldSource source = series.first().source();
    if (!source.conversion().total()
        || series.isConstant()
        || series.spacing() > RecordSeries.LONGEST_BRIDGE) {
      return;
    }
    Grid grid = source.grid();
    Window row = new Window(grid.rows() / 2, 0, 1, Math.min(CELLS, grid.columns()));
    WindowReader reader = new WindowReader(new GridAlignments(Domain.whole(grid)), row);
    float[] first = new float[row.cells()];
    float[] before = new float[row.cells()];
    float[] now = new float[row.cells()];
    int run = 0;
    boolean suspect = false;
    for (ForcingRecord record : Iterables.limit(series.entries(), RECORDS)) {
      if (!record.source().grid().equals(grid)) {
        return;
      }
      reader.read(record, now);
      int cell =
          IntStream.range(0, now.length).filter(i -> !Float.isNaN(now[i])).findFirst().orElse(0);
      boolean shrinks =
          IntStream.range(0, now.length)
              .anyMatch(i -> Math.abs(now[i]) < Math.abs(before[i]) * 0.999);
      // Totals start anew after 00 UTC, and those of ERA5's forecasts after 06 and 18.
      if (shrinks && run > 0 && Math.floorMod(record.start(), 6 * Millis.HOUR) != 0) {
        return;
      }
      run = shrinks ? 1 : run + 1;
      if (run == 1) {
        System.arraycopy(now, 0, first, 0, now.length);
      }
      boolean tooBright =
          series.quantity().isSunlight()
              && run > 2
              && before[cell] > 20
              && now[cell]
                  > 100
                      + Sunlight.above(
                          record,
                          grid.latitude(row.firstRow(), cell),
                          grid.longitude(row.firstRow(), cell),
                          calendar);
      // Sunlight under a wrong clock is too bright as well, but falls again.
      suspect |= tooBright;
      if ((series.quantity() == Quantity.LONGWAVE
              && run >= 6
              && grows(first, now, run, series.quantity()))
          || (suspect
              && record.equals(
                  series.entries().get(Math.min(RECORDS, series.entries().size()) - 1)))) {
        throw source
            .variable()
            .mistake(
                "its totals accumulate through the day, as those of ERA5-Land and of forecasts do. Give totals over each record alone, as ERA5 hourly data on single levels has");
      }
      System.arraycopy(now, 0, before, 0, now.length);
    }
  }

  /** Whether every cell has grown in step with the hours, from a value that was itself usual. */
  private static boolean grows(float[] first, float[] now, int hours, Quantity quantity) {
    return IntStream.range(0, now.length)
            .filter(i -> !Float.isNaN(now[i]))
            .mapToDouble(
                i -> Math.abs(first[i]) < 20 * quantity.usualSize() ? 0 : now[i] / first[i] / hours)
            .map(ratio -> Math.abs(ratio - 1))
            .max()
            .orElse(1)
        < 0.25;
  }
}
