package seaskin.forcing.align;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import seaskin.grid.Grid;
import seaskin.grid.Window;

/** Sea cells spread over a run's grid, at which any record can be read. For one thread. */
public final class Probes {
  private static final int MOST_SEARCHED = 64;
  private static final int MOST_COLUMNS = 4096;
  private static final int MOST_IN_A_ROW = 40;

  /** Its multiples spread evenly, however many are taken. */
  static final double GOLDEN = 0.618034;

  private record Probe(WindowReader row, int column) {}

  private final List<Probe> probes = new ArrayList<>();

  /**
   * Takes the first rows that have any sea, starting in the middle.
   *
   * @param sea gives NaN at the land of a row
   */
  public Probes(GridAlignments alignments, int rows, Function<WindowReader, float[]> sea) {
    Grid grid = alignments.domain().grid();
    int columns = Math.min(MOST_COLUMNS, grid.columns());
    int[] order =
        IntStream.range(0, MOST_SEARCHED)
            .map(i -> (int) ((0.5 + i * GOLDEN) % 1 * grid.rows()))
            .distinct()
            .toArray();
    for (int i = 0, taken = 0; i < order.length && taken < rows; i++) {
      Window window = new Window(order[i], (grid.columns() - columns) / 2, 1, columns);
      WindowReader row = new WindowReader(alignments, window);
      float[] land = grid.cells() == 1 ? new float[1] : sea.apply(row);
      int[] found =
          IntStream.range(0, columns)
              .filter(
                  cell ->
                      !Float.isNaN(land[cell])
                          && alignments.domain().includes(window.firstRow(), window.column(cell)))
              .toArray();
      // Neighbours tell little that is new, so a small grid gets few.
      int count = Math.min(found.length, Math.min(MOST_IN_A_ROW, 2 + columns / 4));
      for (int probe = 0; probe < count; probe++) {
        probes.add(new Probe(row, found[(2 * probe + 1) * found.length / (2 * count)]));
      }
      taken += count > 0 ? 1 : 0;
    }
  }

  public int count() {
    return probes.size();
  }

  /** A record's value at each, in SI units. */
  public double[] read(ForcingRecord record, long time) {
    double[] values = new double[probes.size()];
    float[] row = {};
    for (int i = 0; i < values.length; i++) {
      WindowReader reader = probes.get(i).row();
      if (i == 0 || !reader.equals(probes.get(i - 1).row())) {
        row = new float[reader.window().cells()];
        reader.moveTo(time);
        reader.read(record, row);
      }
      values[i] = row[probes.get(i).column()];
    }
    return values;
  }

  /** Whether a record is exactly zero at all of them. */
  public boolean areZero(ForcingRecord record) {
    return Arrays.stream(read(record, record.end()))
            .filter(Double::isFinite)
            .map(Math::abs)
            .max()
            .orElse(1)
        == 0;
  }

  public double latitude(int probe, long time) {
    return probes.get(probe).row().latitude(probes.get(probe).column(), time);
  }

  public double longitude(int probe, long time) {
    return probes.get(probe).row().longitude(probes.get(probe).column(), time);
  }
}
