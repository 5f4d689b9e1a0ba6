package seaskin.compare.match;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import seaskin.grid.Locator;
import seaskin.grid.Window;
import seaskin.output.ResultFile;

/**
 * Gives a batch the model's values. Pixels are grouped by record, so that each plane is read once a
 * batch, and only the part of it that they cover.
 */
final class ModelSampler {
  /** Reading one pixel's corners costs about as much as this many cells of a window. */
  private static final int CELLS_FOR_A_PIXEL = 4000;

  private final ResultFile model;
  private final List<ModelPlanes.Plane> planes;
  private final int columns;
  private final long[] order = new long[MatchBatch.CAPACITY];
  private final MatchBatch sorted = new MatchBatch();
  private final float[] cell = new float[1];
  private float[] values = new float[0];

  ModelSampler(ResultFile model, ModelPlanes planes) {
    this.model = model;
    this.planes = planes.all();
    columns = model.grid().columns();
  }

  /** Works on a copy in the order of the records, which the processor's caches can follow. */
  void fill(MatchBatch batch) {
    for (int i = 0; i < batch.size; i++) {
      order[i] = (long) batch.record[i] << Integer.SIZE | i;
    }
    Arrays.sort(order, 0, batch.size);
    sorted.size = batch.size;
    for (int at = 0; at < batch.size; at++) {
      int pixel = (int) order[at];
      sorted.record[at] = batch.record[pixel];
      sorted.later[at] = batch.later[pixel];
      sorted.sums[at] = batch.sums[pixel];
      for (int corner = 0; corner < Locator.CORNERS; corner++) {
        sorted.cells[at * Locator.CORNERS + corner] = batch.cells[pixel * Locator.CORNERS + corner];
        sorted.weights[at * Locator.CORNERS + corner] =
            batch.weights[pixel * Locator.CORNERS + corner];
      }
    }
    fillInOrder(sorted);
    for (int term = 0; term < batch.values.length; term++) {
      for (int at = 0; at < batch.size; at++) {
        batch.values[term][(int) order[at]] = sorted.values[term][at];
      }
    }
  }

  private void fillInOrder(MatchBatch batch) {
    for (int term = 0; term < batch.values.length; term++) {
      for (int pixel = 0; pixel < batch.size; pixel++) {
        batch.values[term][pixel] = batch.sums[pixel].byTerm()[term] == null ? Double.NaN : 0;
      }
    }
    // A record serves the pixels just before it and those just after, which lie side by side.
    int from = 0;
    int to = 0;
    for (int record = 0; from < batch.size; record++) {
      record = Math.max(record, batch.record[from]);
      while (to < batch.size && batch.record[to] <= record) {
        to++;
      }
      addRecord(batch, record, from, to);
      while (from < to && batch.record[from] < record) {
        from++;
      }
    }
  }

  private static double share(MatchBatch batch, int pixel, int record) {
    return batch.record[pixel] == record ? 1.0 - batch.later[pixel] : batch.later[pixel];
  }

  private void addRecord(MatchBatch batch, int record, int from, int to) {
    boolean[] needed = new boolean[planes.size()];
    int firstCell = Integer.MAX_VALUE;
    int lastCell = -1;
    ModelPlanes.Sums seen = null;
    for (int pixel = from; pixel < to; pixel++) {
      if (share(batch, pixel, record) > 0) {
        for (int corner = pixel * Locator.CORNERS;
            corner < (pixel + 1) * Locator.CORNERS;
            corner++) {
          firstCell = Math.min(firstCell, batch.cells[corner]);
          lastCell = Math.max(lastCell, batch.cells[corner]);
        }
        if (!batch.sums[pixel].equals(seen)) {
          seen = batch.sums[pixel];
          for (double[] recipe : seen.byTerm()) {
            for (int plane = 0; recipe != null && plane < needed.length; plane++) {
              needed[plane] |= recipe[plane] != 0;
            }
          }
        }
      }
    }
    if (lastCell < 0) {
      return;
    }
    Window rows =
        new Window(firstCell / columns, 0, lastCell / columns - firstCell / columns + 1, columns);
    boolean whole = rows.cells() / CELLS_FOR_A_PIXEL <= to - from;
    for (int index = 0; index < needed.length; index++) {
      if (!needed[index]) {
        continue;
      }
      ModelPlanes.Plane plane = planes.get(index);
      if (whole) {
        values = values.length < rows.cells() ? new float[rows.cells()] : values;
        model.read(plane.field(), record, plane.level(), rows, values);
      }
      for (int pixel = from; pixel < to; pixel++) {
        double share = share(batch, pixel, record);
        if (share > 0) {
          double value = share * interpolate(batch, pixel, plane, record, whole ? rows : null);
          double[][] recipes = batch.sums[pixel].byTerm();
          for (int term = 0; term < recipes.length; term++) {
            double[] recipe = recipes[term];
            if (recipe != null && recipe[index] != 0) {
              batch.values[term][pixel] += recipe[index] * value;
            }
          }
        }
      }
    }
  }

  /** From the corners at sea; NaN if there are none. Without rows at hand, reads cell by cell. */
  private double interpolate(
      MatchBatch batch, int pixel, ModelPlanes.Plane plane, int record, @Nullable Window rows) {
    double sum = 0;
    double weight = 0;
    for (int corner = pixel * Locator.CORNERS; corner < (pixel + 1) * Locator.CORNERS; corner++) {
      int index = batch.cells[corner];
      if (rows == null) {
        model.read(
            plane.field(),
            record,
            plane.level(),
            new Window(index / columns, index % columns, 1, 1),
            cell);
      }
      double value = rows == null ? cell[0] : values[index - rows.firstRow() * columns];
      if (!Double.isNaN(value)) {
        sum += batch.weights[corner] * value;
        weight += batch.weights[corner];
      }
    }
    return sum / weight;
  }
}
