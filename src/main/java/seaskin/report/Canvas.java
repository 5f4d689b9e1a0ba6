package seaskin.report;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Ascii;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Paint;
import java.awt.RenderingHints;
import java.awt.font.FontRenderContext;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;
import org.jfree.chart.ChartRenderingInfo;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.LookupPaintScale;
import org.jfree.chart.renderer.PaintScale;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.title.PaintScaleLegend;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.ui.HorizontalAlignment;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;
import org.jspecify.annotations.Nullable;

/** Lays out a title, two axes, and a colour bar or legend. Lengths are in points. */
final class Canvas {
  /** Pixels to a point. */
  static final double SCALE = 1.5;

  static {
    // Before any class of AWT starts, or a stale DISPLAY would stop the drawing.
    System.getProperties().putIfAbsent("java.awt.headless", "true");
  }

  private static final Color INK = new Color(0x222222);
  private static final Color FAINT = new Color(0xE4E4E4);

  private static final int BAR_WIDTH = 16;

  private final XYPlot plot;
  private final JFreeChart chart;
  private final String description;

  /** Both axes must have their spans. */
  Canvas(String title, String note, Axis across, Axis up, @Nullable Raster raster) {
    requireFonts();
    description = note.isEmpty() ? title : title + ". " + note;
    plot = raster == null ? new XYPlot() : backedBy(raster.image());
    plot.setDomainAxis(numberAxis(across, 85));
    plot.setRangeAxis(numberAxis(up, 48));
    plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
    plot.setInsets(new RectangleInsets(10, 4, 4, raster == null ? 40 : 22));
    plot.setOutlinePaint(INK);
    plot.setDomainGridlinesVisible(raster == null);
    plot.setRangeGridlinesVisible(raster == null);
    plot.setDomainGridlinePaint(FAINT);
    plot.setRangeGridlinePaint(FAINT);
    plot.setDomainGridlineStroke(new BasicStroke(0.7f));
    plot.setRangeGridlineStroke(new BasicStroke(0.7f));
    chart = new JFreeChart(null, null, plot, false);
    chart.setBackgroundPaint(Color.WHITE);
    chart.setPadding(new RectangleInsets(10, 8, 6, 8));
    chart.setTitle(heading(title, font(Font.BOLD, 16), INK));
    if (!note.isEmpty()) {
      chart.addSubtitle(heading(note, font(Font.PLAIN, 12), new Color(0x555555)));
    }
    if (raster != null) {
      chart.addSubtitle(bar(raster.colours(), across.label().isEmpty() ? 26 : 48));
    }
  }

  /** Makes sure that text can be drawn. Java reports a lack of fonts in many ways. */
  static void requireFonts() {

    try {
      font(Font.PLAIN, 12).getStringBounds("0", new FontRenderContext(null, true, true));
    } catch (RuntimeException | LinkageError | InternalError failure) {
      throw new IllegalStateException(
          "Java cannot draw text here, so no picture was made. Install fonts: on Debian or Ubuntu,"
              + " apt install fontconfig libharfbuzz0b fonts-dejavu-core; on Red Hat or Fedora,"
              + " dnf install fontconfig harfbuzz dejavu-sans-fonts. If that is not enough, install"
              + " the Java package without -headless in its name",
          failure);
    }
  }

  /** A named font, since the one that Java chooses for SansSerif can change with the locale. */
  private static Font font(int style, int size) {
    return new Font("DejaVu Sans", style, size);
  }

  private static TextTitle heading(String text, Font font, Color colour) {
    String line = Ascii.truncate(text.replaceAll("\\p{Cc}", " "), 300, "…");
    TextTitle heading = new TextTitle(line, font);
    heading.setPaint(colour);
    heading.setHorizontalAlignment(HorizontalAlignment.LEFT);
    heading.setTextAlignment(HorizontalAlignment.LEFT);
    heading.setPadding(1, 8, 2, 8);
    return heading;
  }

  private static XYPlot backedBy(BufferedImage image) {
    return new XYPlot() {
      @Override
      public void drawBackground(Graphics2D graphics, Rectangle2D area) {
        AffineTransform onto = AffineTransform.getTranslateInstance(area.getX(), area.getY());
        onto.scale(area.getWidth() / image.getWidth(), area.getHeight() / image.getHeight());
        graphics.drawImage(image, onto, null);
      }
    };
  }

  private static NumberAxis numberAxis(Axis axis, int pointsPerStep) {
    ValueRange span = requireNonNull(axis.span());
    NumberAxis drawn =
        new NumberAxis(axis.label().isEmpty() ? null : axis.label()) {
          @Override
          public List<NumberTick> refreshTicks(
              Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
            boolean level = RectangleEdge.isTopOrBottom(edge);
            TextAnchor anchor =
                level
                    ? TextAnchor.TOP_CENTER
                    : edge.equals(RectangleEdge.LEFT)
                        ? TextAnchor.CENTER_RIGHT
                        : TextAnchor.CENTER_LEFT;
            int most =
                Math.max(4, (int) ((level ? area.getWidth() : area.getHeight()) / pointsPerStep));
            return axis.ticks().within(span, most).stream()
                .map(tick -> new NumberTick(tick.value(), tick.label(), anchor, anchor, 0))
                .toList();
          }
        };
    drawn.setRange(span.low(), span.high());
    drawn.setLabelFont(font(Font.PLAIN, 13));
    drawn.setTickLabelFont(font(Font.PLAIN, 12));
    drawn.setLabelPaint(INK);
    drawn.setTickLabelPaint(INK);
    drawn.setTickMarkPaint(INK);
    drawn.setTickMarkOutsideLength(4);
    drawn.setTickLabelInsets(new RectangleInsets(5, 7, 3, 7));
    drawn.setAxisLineVisible(false);
    return drawn;
  }

  private static PaintScaleLegend bar(Colours colours, int below) {
    PaintScale scale =
        new LookupPaintScale(colours.span.low(), colours.span.high(), Color.WHITE) {

          @Override
          public Paint getPaint(double value) {
            return new Color(colours.rgb(value));
          }
        };
    PaintScaleLegend bar =
        new PaintScaleLegend(scale, numberAxis(colours.axis, 40)) {
          @Override
          public Object draw(Graphics2D graphics, Rectangle2D area, Object parameters) {
            // Smoothed edges would show as stripes between the colours.
            Graphics2D sharp = (Graphics2D) graphics.create();
            sharp.setRenderingHint(
                RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_OFF);
            return super.draw(sharp, area, parameters);
          }
        };
    bar.setPosition(RectangleEdge.RIGHT);
    bar.setAxisLocation(AxisLocation.TOP_OR_RIGHT);
    bar.setStripWidth(BAR_WIDTH);
    bar.setSubdivisionCount(255);
    bar.setMargin(10, 0, below, 6);
    bar.setBackgroundPaint(null);
    return bar;
  }

  XYPlot plot() {
    return plot;
  }

  void addLegend() {
    LegendTitle legend = new LegendTitle(plot);
    legend.setItemFont(font(Font.PLAIN, 12));
    legend.setItemPaint(INK);
    legend.setItemLabelPadding(new RectangleInsets(2, 4, 2, 16));
    legend.setPosition(RectangleEdge.BOTTOM);
    chart.addSubtitle(legend);
  }

  /** Draws the chart so that the frame between its axes has this size. */
  Figure draw(double frameWidth, double frameHeight) {
    double width = frameWidth + 150;
    double height = frameHeight + 150;
    // The room for text is known only once it is laid out, and changes as titles wrap.
    for (int pass = 0; pass < 3; pass++) {
      Rectangle2D frame = paint(new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB), width, height);
      width += frameWidth - frame.getWidth();
      height += frameHeight - frame.getHeight();
      if (Math.hypot(frameWidth - frame.getWidth(), frameHeight - frame.getHeight()) < 1e-6) {
        break;
      }
    }
    BufferedImage image =
        new BufferedImage(
            (int) (width * SCALE), (int) (height * SCALE), BufferedImage.TYPE_INT_RGB);
    Rectangle2D frame = paint(image, width, height);
    var across = plot.getDomainAxis().getRange();
    var up = plot.getRangeAxis().getRange();
    boolean down = plot.getRangeAxis().isInverted();
    return new Figure(
        image,
        description,
        AffineTransform.getScaleInstance(SCALE, SCALE).createTransformedShape(frame).getBounds2D(),
        new Rectangle2D.Double(
            across.getLowerBound(),
            down ? up.getUpperBound() : up.getLowerBound(),
            across.getLength(),
            down ? -up.getLength() : up.getLength()));
  }

  private Rectangle2D paint(BufferedImage image, double width, double height) {
    Graphics2D graphics = image.createGraphics();
    graphics.scale(SCALE, SCALE);
    chart
        .getRenderingHints()
        .put(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    chart.setTextAntiAlias(true);
    ChartRenderingInfo layout = new ChartRenderingInfo(null);
    chart.draw(graphics, new Rectangle2D.Double(0, 0, width, height), layout);
    graphics.dispose();
    return layout.getPlotInfo().getDataArea();
  }
}
