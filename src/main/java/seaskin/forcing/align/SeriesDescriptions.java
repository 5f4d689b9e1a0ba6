package seaskin.forcing.align;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import seaskin.cf.Coordinates;
import seaskin.cf.DailyAnalysis;
import seaskin.cf.StatedUnits;
import seaskin.cf.TimeAxis;
import seaskin.cf.TimestampConvention;
import seaskin.cf.VerticalCoordinate;
import seaskin.forcing.select.CompositeTimes;
import seaskin.forcing.select.Era5Versions;
import seaskin.forcing.select.FieldSource;
import seaskin.forcing.select.SensorSeries;
import seaskin.format.dataset.Dataset;
import seaskin.format.dataset.NumericAttributes;
import seaskin.format.dataset.Overrides;
import seaskin.quantity.Measure;
import seaskin.quantity.Quantity;
import seaskin.text.Numbers;
import seaskin.time.CfCalendar;
import seaskin.time.Millis;

/** Puts what was read into words. */
public final class SeriesDescriptions {
  /** No sensor or model level below this is at the surface, m. */
  private static final double DEEPEST_SST = 10.5;

  private SeriesDescriptions() {}

  public static String files(List<Dataset> files) {
    return files.get(0).name()
        + (files.size() > 1 ? " and " + Numbers.count(files.size() - 1, "more file") : "");
  }

  /** One line: the variable, files, producer, units, sign and timing of a series. */
  public static String reading(RecordSeries series, @Nullable GridAlignments alignments) {
    Map<String, List<Dataset>> ways = new LinkedHashMap<>();
    for (FieldSource source : series.sources()) {
      ways.computeIfAbsent(way(source, alignments), unused -> new ArrayList<>())
          .add(source.variable().dataset());
    }
    List<String> parts = new ArrayList<>();
    ways.forEach((way, files) -> parts.add(way + " in " + files(files)));
    return series.quantity().key()
        + " from "
        + String.join(", and ", parts)
        + "; "
        + timing(series)
        + movedToNoon(series).map(note -> "; " + note).orElse("")
        + counted(series, SensorSeries::flagged, "flagged as bad")
        + counted(series, SensorSeries::sentinelCount, "taken as missing (sentinels)")
        + counted(series, SensorSeries::bridged, "bridged");
  }

  /** Says so if some of a series is a daily analysis that was moved to the middle of its day. */
  public static Optional<String> movedToNoon(RecordSeries series) {
    return series.sources().stream()
        .filter(
            one ->
                !series.quantity().isWeather()
                    && one.time() != null
                    && DailyAnalysis.isEarly(one.variable(), one.time(), series.spacing()))
        .findFirst()
        .map(one -> DailyAnalysis.note(one.variable()));
  }

  /** How many values of a series' sensors were treated in some way; empty if none. */
  private static String counted(
      RecordSeries series, ToIntFunction<SensorSeries> count, String how) {
    int sum =
        series.sources().stream()
            .map(FieldSource::sensor)
            .filter(Objects::nonNull)
            .mapToInt(count)
            .sum();
    return sum == 0 ? "" : "; " + sum + " " + how;
  }

  private static String way(FieldSource source, @Nullable GridAlignments alignments) {
    List<String> facts =
        new ArrayList<>(
            List.of(
                source.producer().name(),
                source.units() + (source.unitsAssumed() ? " assumed" : "")));
    if (source.meaning().sign() < 0) {
      facts.add("sign flipped");
    } else if (source.quantity().isNetFlux()) {
      facts.add("positive down");
    }
    if (source.slabs().levels() > 1
        && !source.variable().dimensions().contains(Era5Versions.DIMENSION)
        && source.quantity() == Quantity.SST) {
      facts.add("top level");
    }
    if (source.isPlatform() && source.sensorMetres() > 0) {
      facts.add("at " + Numbers.brief(source.sensorMetres()) + " m");
    }
    if (alignments != null
        && alignments.of(source).compareTo(GridAlignments.Kind.PARENT_GRID) > 0) {
      facts.add(
          alignments.of(source).isStaggered()
              ? "from the faces of the cells"
              : source.grid().isPoint() || !source.grid().isPlaced()
                  ? "one point for all"
                  : alignments.domain().grid().isTrack()
                      ? "along the track"
                      : "interpolated to the grid");
    }
    return source.variable().name() + " (" + String.join(", ", facts) + ")";
  }

  private static String timing(RecordSeries series) {
    ForcingRecord last = series.last();
    if (series.isConstant()) {
      return "constant";
    }
    if (!last.isMean() && series.quantity().isComposite()) {
      return "composites";
    }
    if (!last.isMean()) {
      return series.entries().size() == 1
          ? "one instant"
          : "instantaneous, every " + Millis.format(series.spacing());
    }
    long timestamp = requireNonNull(last.source().time()).timestamps()[last.record()];
    long length = last.end() - last.start();
    String place =
        timestamp == last.end()
            ? ", timestamp at the end"
            : timestamp == last.start()
                ? ", timestamp at the start"
                : timestamp == last.centre() ? ", timestamp at the middle" : "";
    return (last.source().conversion().total() ? "totals" : "means")
        + " over "
        + Millis.format(length)
        + place
        + (series.spacing() > length * 9 / 8 ? ", every " + Millis.format(series.spacing()) : "")
        + Deaccumulation.describe(series);
  }

  /** What the user should know about a series before trusting the result. */
  public static List<String> doubts(
      RecordSeries series, CfCalendar calendar, TimestampConvention.Kind chosen) {
    List<String> doubts = new ArrayList<>();
    FieldSource source = series.source();
    String name = source.variable().describe();
    if (source.grid().isRegular()
        && Coordinates.isNominal(Coordinates.latitude(source.variable()))) {
      doubts.add(
          source.variable().dataset().name()
              + " has only nominal positions, which are wrong where the grid is bent; add the model's static file, with geolat and geolon, to the inputs");
    }
    doubts.addAll(source.slabs().placement().doubts());
    doubts.addAll(NumericAttributes.doubts(source.variable()));
    if (Quantity.HUMIDITIES.contains(source.quantity())
        || EnumSet.of(
                Quantity.WIND, Quantity.WIND_EAST, Quantity.WIND_NORTH, Quantity.AIR_TEMPERATURE)
            .contains(source.quantity())) {
      VerticalCoordinate.heightDoubt(source.variable()).ifPresent(doubts::add);
    }
    if (source.unitsAssumed()
        && !source.producer().omitsUnits(source.variable())
        && source.quantity().measure() != Measure.RATIO) {
      doubts.add(assumedUnits(source));
    }
    if (source.isSkin()) {
      doubts.add(
          name
              + " is a skin temperature, so the warm layer and cool skin will count twice; give a foundation SST with --sst");
    }
    if (source.quantity() == Quantity.SST
        && source.variable().dataset().find("quality_level") != null) {
      doubts.add(
          name
              + " is used without its quality_level and sses_bias, and its gaps count as land; give an L4 analysis with --sst");
    }
    if (chosen != TimestampConvention.Kind.UNSTATED && source.conversion().total()) {
      doubts.add(
          name
              + " is taken as a total over "
              + Millis.format(series.spacing())
              + "; for means of hourly totals, map it with the units '"
              + source.units()
              + " h-1'");
    }
    if (source.quantity() == Quantity.SST) {
      doubtSst(series, doubts);
    }
    TimeAxis time = source.time();
    for (FieldSource one : series.sources()) {
      if (one.time() != null
          && !one.time().doubt().isEmpty()
          && (chosen == TimestampConvention.Kind.UNSTATED
              || !one.time().doubt().contains("is not used"))) {
        doubts.add(one.time().doubt());
        break;
      }
    }
    if (time != null
        && !time.calendar().sharesTimesWith(calendar)
        && !(source.quantity().isComposite() && CompositeTimes.isClimatology(source.variable()))) {
      doubts.add(
          name
              + " has the "
              + time.calendar().cfName()
              + " calendar; its dates are matched to the forcing's "
              + calendar.cfName()
              + " ones");
    }
    return doubts;
  }

  private static void doubtSst(RecordSeries series, List<String> doubts) {
    FieldSource source = series.source();
    VerticalCoordinate levels = VerticalCoordinate.of(source.variable());
    if (levels != null
        && !levels.isDimensionless()
        && !levels.isHeight()
        && levels.variable().dimensions().size() < 2
        && Measure.LENGTH.from(StatedUnits.of(levels.variable())) != null) {
      double top =
          source.sensorMetres() >= 0
              ? source.sensorMetres()
              : Arrays.stream(levels.metres()).filter(Double::isFinite).min().orElse(0);
      if (top > DEEPEST_SST) {
        doubts.add(
            source.variable().describe()
                + " is taken as the foundation SST, but its top level is "
                + Numbers.brief(top)
                + " m deep; give an SST from the top 10 m");
      }
    }
    // A week's mean taken as an instant at its start comes half a week early.
    if (!series.isConstant()
        && !series.last().isMean()
        && series.spacing() > 2 * Millis.DAY
        && series.spacing() < 28 * Millis.DAY
        && source.timeMethod().equals("mean")
        && Math.floorMod(series.last().end(), Millis.DAY) == 0) {
      doubts.add(
          source.variable().describe()
              + " holds means over "
              + Millis.format(series.spacing())
              + " without time bounds, and each is taken to be centred on its timestamp. If it is their start, give "
              + Overrides.option(
                  requireNonNull(Coordinates.time(source.variable())),
                  "avg_period",
                  String.format(
                      Locale.ROOT, "0000-00-%02d 00:00:00", series.spacing() / Millis.DAY)));
    }
  }

  public static String assumedUnits(FieldSource source) {
    return source.variable().describe()
        + " has no units; taken as "
        + source.units()
        + ", as is usual under that name. --map can give others";
  }

  public static String period(RecordSeries series, CfCalendar calendar) {
    return calendar.format(series.first().start(), series.last().end());
  }

  /** The variable of a series and its period, as a clause. */
  public static String coverage(RecordSeries series, CfCalendar calendar) {
    return series.source().variable().describe() + " covers " + period(series, calendar);
  }
}
