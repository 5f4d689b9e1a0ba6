package seaskin.forcing.screen;

import com.google.common.primitives.Floats;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import seaskin.cf.Measure;
import seaskin.cf.ValueSample;
import seaskin.cf.VerticalCoordinate;
import seaskin.forcing.align.ForcingRecord;
import seaskin.forcing.align.GridAlignments;
import seaskin.forcing.align.RecordSeries;
import seaskin.forcing.align.SeriesDescriptions;
import seaskin.forcing.align.SeriesMerger;
import seaskin.forcing.align.WindowReader;
import seaskin.forcing.producer.Quantity;
import seaskin.forcing.producer.TimeStamping;
import seaskin.forcing.select.FieldSource;
import seaskin.forcing.select.MapAdvice;
import seaskin.grid.Domain;
import seaskin.grid.Grid;
import seaskin.grid.Window;
import seaskin.text.Numbers;
import seaskin.time.CfCalendar;
import seaskin.time.Millis;

/**
 * Holds each field's metadata against a sample of its values, once, before the run. What {@link
 * FieldCorrections} cannot put right, it refuses or warns of.
 */
public final class FieldScreen {
  /** No sensor or model level below this is at the surface, m. */
  private static final double DEEPEST_SST = 10.5;

  private final Set<Measure> zeroComponents = EnumSet.noneOf(Measure.class);
  private final CfCalendar calendar;
  private final TimeStamping.Kind stamp;
  private final Consumer<String> warnings;

  /** {@code stamp} is what the user says that the stamps of fluxes mark. */
  public FieldScreen(CfCalendar calendar, TimeStamping.Kind stamp, Consumer<String> warnings) {
    this.calendar = calendar;
    this.stamp = stamp;
    this.warnings = warnings;
  }

  /** The sources of one quantity as a series, read as their values show that they must be. */
  public RecordSeries series(List<FieldSource> sources) {
    RecordSeries series =
        SeriesMerger.merge(FieldCorrections.apply(sources, warnings), calendar, stamp);
    SeriesDescriptions.doubts(series, calendar, stamp).forEach(warnings);
    if (series.quantity().isWeather()) {
      RunningTotals.refuse(series, calendar);
      checkSize(series);
      checkEnd(series);
      checkStress(series.first());
    } else if (series.quantity() == Quantity.SST) {
      checkDepth(series.last().source());
      checkStamps(series);
    }
    return series;
  }

  /** Too small is as wrong as too large, which {@link OutOfBounds} finds at every cell. */
  private void checkSize(RecordSeries series) {
    ForcingRecord last = series.last();
    FieldSource source = last.source();
    Quantity quantity = series.quantity();
    double usual = quantity.usualSize();
    if (quantity.isSunlight()) {
      double clear = Sunlight.brightest(series, calendar);
      usual =
          clear < Sunlight.DAYLIGHT
              ? 0
              : last.end() - series.first().start() < Millis.DAY ? usual : clear / 25;
    }
    double least = usual;
    List<FieldSource> ends = Stream.of(series.first().source(), source).distinct().toList();
    if (least == 0
        || ends.stream()
            .anyMatch(
                one ->
                    new ValueSample(one.variable())
                        .any(
                            value ->
                                Math.abs(value * last.scale()) >= least
                                    && quantity.allows(value * last.scale())))) {
      return;
    }
    ValueSample sample = new ValueSample(source.variable());
    double largest =
        Arrays.stream(sample.values()).map(value -> Math.abs(value * last.scale())).max().orElse(0);
    boolean component = quantity.name().endsWith("_EAST") || quantity.name().endsWith("_NORTH");
    // An idealised wind may well blow along one axis, but not along neither.
    if (largest >= least || (largest == 0 && component && zeroComponents.add(quantity.measure()))) {
      return;
    }
    String problem =
        largest == 0
            ? "it is zero throughout a sample, which " + quantity + " never is"
            : "in a sample it gives "
                + quantity
                + " of at most "
                + Numbers.brief(largest)
                + " "
                + quantity.measure().siUnits()
                + ", far too little";
    String advice =
        largest == 0
            ? ""
            : MapAdvice.reread(
                source.candidate(), Double.NaN, (last.end() - last.start()) / 1e3, least);
    if (!advice.isEmpty() && source.candidate().meaning().units().isEmpty()) {
      throw source.variable().mistake(problem + ". " + advice);
    }
    warnings.accept(source.variable().describe() + ": " + problem);
  }

  private void checkDepth(FieldSource source) {
    VerticalCoordinate levels = VerticalCoordinate.of(source.variable());
    if (levels != null
        && !levels.isDimensionless()
        && !levels.isHeight()
        && levels.variable().dimensions().size() < 2
        && Measure.LENGTH.from(Measure.statedUnits(levels.variable())) != null) {
      double top =
          source.sensorMetres() >= 0
              ? source.sensorMetres()
              : Arrays.stream(levels.metres()).filter(Double::isFinite).min().orElse(0);
      if (top > DEEPEST_SST) {
        warnings.accept(
            source.variable().describe()
                + " is taken as the foundation SST, but its top level is "
                + Numbers.brief(top)
                + " m deep; give an SST from the top 10 m");
      }
    }
  }

  /** A week's mean taken as an instant at its start comes half a week early. */
  private void checkStamps(RecordSeries series) {
    FieldSource source = series.last().source();
    if (!series.isConstant()
        && !series.last().isMean()
        && series.spacing() > 2 * Millis.DAY
        && series.spacing() < 28 * Millis.DAY
        && source.timeMethod().equals("mean")
        && Math.floorMod(series.last().end(), Millis.DAY) == 0) {
      warnings.accept(
          source.variable().describe()
              + " holds means over "
              + Millis.format(series.spacing())
              + " without time bounds, and each is taken to be centred on its stamp. If it is not, add bounds");
    }
  }

  /**
   * A download or a run that was cut short may leave zeros, where the sea always loses some heat.
   */
  private void checkEnd(RecordSeries series) {
    Grid grid = series.last().source().grid();
    if ((series.quantity() != Quantity.LONGWAVE && series.quantity() != Quantity.NON_SOLAR)
        || grid.cells() < 4
        || !grid.equals(series.first().source().grid())) {
      return;
    }
    WindowReader row =
        new WindowReader(
            new GridAlignments(Domain.whole(grid)),
            new Window(grid.rows() / 2, 0, 1, Math.min(256, grid.columns())));
    if (isZero(row, series.last()) && !isZero(row, series.first())) {
      warnings.accept(
          series.last().source().variable().describe()
              + " is zero in a sample of its last record, as in a file that was not written to its end");
    }
  }

  private static boolean isZero(WindowReader row, ForcingRecord record) {
    float[] values = new float[row.window().cells()];
    row.read(record, values);
    return Floats.contains(values, 0)
        && IntStream.range(0, values.length).noneMatch(cell -> Math.abs(values[cell]) > 0);
  }

  private void checkStress(ForcingRecord record) {
    FieldSource source = record.source();
    if (source.quantity().measure() != Measure.STRESS) {
      return;
    }
    ValueSample sample = new ValueSample(source.variable());
    if (MapAdvice.isGaleThroughout(source.quantity(), sample.some(), record.scale())
        && MapAdvice.isGaleThroughout(source.quantity(), sample.values(), record.scale())) {
      warnings.accept(
          (source.variable().describe()
                  + " is a hurricane's in most of a sample. "
                  + MapAdvice.reread(
                      source.candidate(), Double.NaN, (record.end() - record.start()) / 1e3))
              .strip());
    }
  }
}
