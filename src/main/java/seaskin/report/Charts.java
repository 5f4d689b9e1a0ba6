package seaskin.report;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.stream.DoubleStream;
import org.jfree.chart.annotations.XYLineAnnotation;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.DefaultXYDataset;

/**
 * Draws figures. Each has a title and below it a note, which may be empty; together they are its
 * description. Where Java has no fonts, an {@link IllegalStateException} says what to install.
 */
public final class Charts {
  /** A named line through points; NaN breaks it. */
  public record Line(String name, double[] x, double[] y) {
    /** A line that does not cross steps longer than so many milliseconds. */
    public static Line broken(
        String name, IntToLongFunction times, float[] values, double longestStep) {
      DoubleStream.Builder x = DoubleStream.builder();
      DoubleStream.Builder y = DoubleStream.builder();
      for (int i = 0; i < values.length; i++) {
        double time = (double) times.applyAsLong(i);
        if (i > 0 && time - times.applyAsLong(i - 1) > longestStep) {
          x.add(time);
          y.add(Double.NaN);
        }
        x.add(time);
        y.add(values[i]);
      }
      return new Line(name, x.build().toArray(), y.build().toArray());
    }
  }

  /**
   * The colours of lines differ in lightness as well as hue, for readers who confuse red and green.
   */
  static final int[] LINE_COLOURS = {0xD9541E, 0x1B4F8F, 0x63B7AF, 0x222222, 0xE2B23A, 0x9A6FB0};

  private static final int MOST_MARKED_POINTS = 30;
  private static final int SQUARE = 440;

  private Charts() {}

  /** Fails now if drawing would fail for lack of fonts. */
  public static void requireFonts() {
    Canvas.requireFonts();
  }

  /** Lines with different names, and a legend if there are several. */
  public static Figure lines(String title, String note, Axis across, Axis up, List<Line> lines) {
    ValueRange x = ValueRange.of(lines.stream().flatMapToDouble(line -> Arrays.stream(line.x())));
    ValueRange y = ValueRange.of(lines.stream().flatMapToDouble(line -> Arrays.stream(line.y())));
    Canvas canvas =
        new Canvas(
            title,
            note,
            across.span() == null ? across.over(x) : across,
            up.span() == null ? up.over(y.padded(y.width() / 20)) : up,
            null);
    XYLineAndShapeRenderer renderer =
        new XYLineAndShapeRenderer() {
          @Override
          public boolean getItemShapeVisible(int series, int item) {
            return isMarked(lines.get(series).y(), item);
          }
        };
    renderer.setDrawSeriesLineAsPath(true);
    renderer.setLegendLine(new Line2D.Double(-10, 0, 10, 0));
    DefaultXYDataset data = new DefaultXYDataset();
    for (int i = 0; i < lines.size(); i++) {
      Line line = lines.get(i);
      data.addSeries(line.name(), new double[][] {line.x(), line.y()});
      renderer.setSeriesPaint(i, new Color(LINE_COLOURS[i % LINE_COLOURS.length]));
      renderer.setSeriesStroke(
          i,
          new BasicStroke(
              line.x().length > 1000 ? 0.9f : 2, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
      renderer.setSeriesShape(i, new Ellipse2D.Double(-3, -3, 6, 6));
    }
    canvas.plot().setDataset(data);
    canvas.plot().setRenderer(renderer);
    if (lines.size() > 1) {
      canvas.addLegend();
    }
    return canvas.draw(760, 320);
  }

  /** Points get a dot if they are few, or if no line reaches them. */
  private static boolean isMarked(double[] y, int item) {
    return y.length <= MOST_MARKED_POINTS
        || ((item == 0 || Double.isNaN(y[item - 1]))
            && (item == y.length - 1 || Double.isNaN(y[item + 1])));
  }

  /**
   * Counts of pairs on a logarithmic colour scale, with the 1:1 line.
   *
   * @param counts by bin of x, then by bin of y; on both axes equal bins run from low to high
   */
  public static Figure density(
      String title,
      String note,
      String xLabel,
      String yLabel,
      double low,
      double high,
      long[][] counts) {
    int bins = counts.length;
    float[] powers = new float[bins * bins];
    double most = 1;
    for (int pixel = 0; pixel < powers.length; pixel++) {
      powers[pixel] = (float) Math.log10((double) counts[pixel % bins][bins - 1 - pixel / bins]);
      most = Math.max(most, powers[pixel]);
    }
    Colours colours = Colours.counts("Pairs in a bin", most);
    Canvas canvas =
        new Canvas(
            title,
            note,
            Axis.numbers(xLabel).from(low, high),
            Axis.numbers(yLabel).from(low, high),
            Raster.of(bins, powers, pixel -> powers[pixel] >= 0, colours));
    canvas
        .plot()
        .addAnnotation(
            new XYLineAnnotation(low, low, high, high, new BasicStroke(1.2f), new Color(0x2A9D8F)));
    return canvas.draw(SQUARE, SQUARE);
  }
}
