package seaskin.report;

import java.util.Arrays;
import java.util.stream.IntStream;

/** A variable at one cell, by depth and time. */
final class Section {
  private static final int WIDTH = 1080;
  private static final int HEIGHT = 510;

  private final RecordRange records;
  private final double[] depths;
  private final double bottom;

  /** By level, then record. */
  private final float[][] values;

  /** Reads from the surface down to a depth in metres, or to the last level if that is less. */
  Section(OutputLayer layer, int cell, RecordRange records, double maxDepth) {
    this.records = records;
    double[] all = layer.depths();
    int above = (int) Arrays.stream(all).filter(depth -> depth < maxDepth).count();
    depths = Arrays.copyOf(all, Math.min(all.length, above + 1));
    bottom = Math.max(1e-6, Math.min(maxDepth, all[all.length - 1]));
    values =
        IntStream.range(0, depths.length)
            .mapToObj(
                level -> new OutputLayer(layer.file(), layer.field(), level).series(cell, records))
            .toArray(float[][]::new);
  }

  /** The picture's values from the top left: linear between levels, and NaN in gaps. */
  float[] pixels() {
    float[][] levels = Arrays.stream(values).map(this::resample).toArray(float[][]::new);
    float[] pixels = new float[WIDTH * HEIGHT];
    int lower = 0;
    for (int row = 0; row < HEIGHT; row++) {
      // The top row is the surface itself, so that a skin thinner than a pixel is not lost.
      double depth = bottom * row / (HEIGHT - 1);
      while (lower < depths.length - 1 && depths[lower] < depth) {
        lower++;
      }
      int upper = Math.max(0, lower - 1);
      double share = upper == lower ? 0 : (depth - depths[upper]) / (depths[lower] - depths[upper]);
      for (int x = 0; x < WIDTH; x++) {
        pixels[row * WIDTH + x] =
            (float) (levels[upper][x] + share * (levels[lower][x] - levels[upper][x]));
      }
    }
    return pixels;
  }

  /** Gives each column of pixels the mean of its records, or the nearest record if it has none. */
  private float[] resample(float[] series) {
    ValueRange span = records.span();
    double reach = records.longestStep() / 2;
    float[] columns = new float[WIDTH];
    int next = 0;
    for (int x = 0; x < WIDTH; x++) {
      double sum = 0;
      int count = 0;
      for (; next < series.length && records.time(next) <= span.at((x + 1.0) / WIDTH); next++) {
        if (!Float.isNaN(series[next])) {
          sum += series[next];
          count++;
        }
      }
      double time = span.at((x + 0.5) / WIDTH);
      int before = Math.max(0, next - 1);
      int after = Math.min(series.length - 1, next);
      int nearest = time - records.time(before) < records.time(after) - time ? before : after;
      float near = Math.abs(records.time(nearest) - time) <= reach ? series[nearest] : Float.NaN;
      columns[x] = count > 0 ? (float) (sum / count) : near;
    }
    return columns;
  }

  /** Says how records were merged, if they were. */
  String merging() {
    return records.count() > WIDTH ? " Records that share a pixel are averaged." : "";
  }

  Figure draw(String title, String note, float[] pixels, Colours colours) {
    Canvas canvas =
        new Canvas(
            title,
            note,
            Axis.time(records.calendar()).over(records.span()),
            Axis.numbers("Depth (m)").from(0, bottom),
            Raster.of(WIDTH, pixels, pixel -> true, colours));
    canvas.plot().getRangeAxis().setInverted(true);
    return canvas.draw(WIDTH / Canvas.SCALE, HEIGHT / Canvas.SCALE);
  }
}
