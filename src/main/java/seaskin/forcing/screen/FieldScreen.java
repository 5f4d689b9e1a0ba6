package seaskin.forcing.screen;

import com.google.common.primitives.Floats;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import seaskin.cf.LandMask;
import seaskin.cf.Measure;
import seaskin.cf.ValueSample;
import seaskin.cf.VerticalCoordinate;
import seaskin.forcing.align.ForcingRecord;
import seaskin.forcing.align.GridAlignments;
import seaskin.forcing.align.RecordSeries;
import seaskin.forcing.align.SeriesDescriptions;
import seaskin.forcing.align.SeriesMerger;
import seaskin.forcing.align.WindowReader;
import seaskin.forcing.producer.DepthNames;
import seaskin.forcing.producer.Meaning;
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
 * Holds each field's metadata against a sample of its values, once, before the run. What is certain
 * it takes and tells; the rest it refuses or warns of.
 */
public final class FieldScreen {
  /** No sensor or model level below this is at the surface, m. */
  private static final double DEEPEST_SST = 10.5;

  /** Only a depth is greater than this, and only a height less than its negative, m. */
  private static final double HIGHEST_MOUNTAIN = 8900;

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
    RecordSeries series = SeriesMerger.merge(corrected(sources, warnings), calendar, stamp);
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

  /** One file stands for all that have the same variable in the same units. */
  public static List<FieldSource> corrected(List<FieldSource> sources, Consumer<String> warnings) {
    Map<String, UnaryOperator<FieldSource>> corrections = new HashMap<>();
    return sources.stream()
        .map(
            source ->
                corrections
                    .computeIfAbsent(
                        source.variable().name() + " " + source.units(),
                        key -> correction(source, warnings))
                    .apply(source))
        .toList();
  }

  private static UnaryOperator<FieldSource> correction(
      FieldSource source, Consumer<String> warnings) {
    return switch (source.quantity()) {
      case SST, PROFILE_TEMPERATURE, PROFILE_SALINITY -> landAsZero(source, warnings);
      case ICE, LAND -> fractionAsPercent(source, warnings);
      case BOTTOM_DEPTH -> heightsAsDepths(source, warnings);
      default -> UnaryOperator.identity();
    };
  }

  /**
   * Land is told from a sea that happens to be at 0 degC by how many cells have just that value.
   */
  private static UnaryOperator<FieldSource> landAsZero(
      FieldSource source, Consumer<String> warnings) {
    ValueSample sample = new ValueSample(source.variable());
    if (source.candidate().producer().zeroOnLand()
        || source.isPlatform()
        || LandMask.of(source.variable()) != null
        || sample.any(Double::isNaN)) {
      return UnaryOperator.identity();
    }
    double[] values = sample.values();
    boolean kelvin =
        source.conversion().offset() == 0 && source.quantity() != Quantity.PROFILE_SALINITY;
    for (float zero : kelvin ? new float[] {0, 273.15f, 273.16f} : new float[] {0, -273.15f}) {
      long at = Arrays.stream(values).filter(value -> (float) value == zero).count();
      long near = Arrays.stream(values).filter(value -> Math.abs(value - zero) <= 0.5).count() - at;
      if (at > (near == 0 ? 0 : 20 + near / 2)
          && Arrays.stream(values)
              .anyMatch(
                  value ->
                      value > zero + 3
                          && source
                              .quantity()
                              .allows(
                                  value * source.conversion().scale()
                                      + source.conversion().offset()))) {
        warnings.accept(
            source.variable().describe()
                + " is exactly "
                + Numbers.brief(zero)
                + " "
                + source.units()
                + " in "
                + Math.max(1, 100 * at / values.length)
                + " % of a sample, which is taken as land");
        return other -> other.withLand(zero);
      }
    }
    return UnaryOperator.identity();
  }

  private static UnaryOperator<FieldSource> fractionAsPercent(
      FieldSource source, Consumer<String> warnings) {
    ValueSample sample = new ValueSample(source.variable());
    if (source.conversion().scale() != 0.01
        || !source.candidate().meaning().units().isEmpty()
        || sample.any(value -> value > 1.05)
        || !sample.any(value -> value > 0.15)) {
      return UnaryOperator.identity();
    }
    warnings.accept(
        source.variable().describe()
            + " is labelled "
            + source.units()
            + " and runs from 0 to 1, so it is taken as a fraction. If it is a trace in percent, use "
            + MapAdvice.option(source.candidate(), false, "%"));
    return other -> other.meaning(other.candidate().meaning().in("1"));
  }

  private static UnaryOperator<FieldSource> heightsAsDepths(
      FieldSource source, Consumer<String> warnings) {
    Meaning meaning = source.candidate().meaning();
    DoubleSummaryStatistics depths =
        Arrays.stream(
                meaning.signed() ? new double[0] : new ValueSample(source.variable()).values())
            .map(value -> value * meaning.sign() * source.conversion().scale())
            .filter(
                value ->
                    Math.abs(value) < 12_000 && Math.abs(value) != 9999 && Math.abs(value) != 999)
            .summaryStatistics();
    String name = source.variable().describe();
    if (depths.getMin() < 0
        && (depths.getMax() <= 0
            || (depths.getMin() < -HIGHEST_MOUNTAIN && depths.getMax() < HIGHEST_MOUNTAIN))) {
      warnings.accept(
          name
              + " is taken as "
              + (meaning.sign() > 0 ? "a height" : "a depth")
              + ", since its values can be nothing else");
      return other -> other.meaning(other.candidate().meaning().negated());
    }
    if (depths.getMin() < -1
        && depths.getMax() < HIGHEST_MOUNTAIN
        && DepthNames.meaning(source.variable()) == null
        && !source.variable().attributes().text("positive").equalsIgnoreCase("down")) {
      warnings.accept(
          name
              + " has both signs, and is taken as a depth. If it is a height, use "
              + MapAdvice.option(source.candidate(), true, meaning.units()));
    }
    return UnaryOperator.identity();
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
    if (source.quantity().measure() == Measure.STRESS
        && MapAdvice.isGaleThroughout(
            source.quantity(), new ValueSample(source.variable()).some(), record.scale())
        && MapAdvice.isGaleThroughout(
            source.quantity(), new ValueSample(source.variable()).values(), record.scale())) {
      warnings.accept(
          (source.variable().describe()
                  + " is a hurricane's in most of a sample. "
                  + MapAdvice.reread(
                      source.candidate(), Double.NaN, (record.end() - record.start()) / 1e3))
              .strip());
    }
  }
}
