package seaskin.compare.measurement;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import seaskin.cf.Coordinates;
import seaskin.cf.Measure;
import seaskin.format.dataset.Attributes;
import seaskin.format.dataset.Dataset;
import seaskin.format.dataset.Variable;
import seaskin.text.Numbers;

/** Tells the level of a NetCDF file's measurements, as {@link SensorLevel} codes it. */
final class MeasurementLevels {
  private static final Pattern DEPTH =
      Pattern.compile("(?i)deptht?|deph|(sensor|instrument)_depth|z|zlev");

  private final double level;
  private final @Nullable Variable depths;
  private final double toMetres;

  /** The one depth of a profile that is wanted; NaN for all. */
  private final double onlyDepth;

  MeasurementLevels(
      Variable field, @Nullable Variable depth, ComparisonRequest request, FileWarnings notes) {
    String place = field.dataset().name();
    boolean profile =
        depth != null && depth.dimensions().equals(List.of(depth.name())) && depth.shape()[0] > 1;
    level =
        SensorLevel.choose(
            request, profile ? Double.NaN : statedLevel(field, depth != null), place, notes);
    if (depth == null && Double.isNaN(level)) {
      throw Coordinates.mistake(field, SensorLevel.ASK);
    }
    depths = profile || Double.isNaN(level) ? depth : null;
    toMetres = depths == null ? 1 : Companion.scale(depths, Measure.LENGTH, "m");
    onlyDepth =
        depths == null || Double.isNaN(level) ? Double.NaN : nearest(depths, toMetres, level);
    if (!Double.isNaN(onlyDepth)) {
      notes.add(
          place,
          "only the level at "
              + Numbers.brief(onlyDepth)
              + " m is used, as --sensor "
              + SensorLevel.describe(level));
    }
  }

  static boolean isDepth(Variable variable) {
    String standardName = variable.attributes().text("standard_name");
    return standardName.equals("depth")
        || (DEPTH.matcher(variable.name()).matches() && !standardName.contains("floor"));
  }

  private static double nearest(Variable depths, double toMetres, double level) {
    return Arrays.stream(depths.readAll())
        .map(value -> Math.abs(value * toMetres))
        .boxed()
        .min(Comparator.comparingDouble(value -> Math.abs(value - level)))
        .orElseThrow();
  }

  /** By the standard name, else the attributes, else the file's name. */
  private static double statedLevel(Variable field, boolean hasDepths) {
    Dataset file = field.dataset();
    Attributes attributes = field.attributes();
    String standardName = attributes.text("standard_name");
    boolean atDepth = standardName.equals("sea_water_temperature");
    double depth =
        Math.abs(
            attributes.number(
                "depth",
                attributes.number("sensor_depth", SensorLevel.parse(attributes.text("depth")))));
    double inName = SensorLevel.ofFile(file.name());
    return DoubleStream.of(
            SensorLevel.named(standardName),
            atDepth ? Double.NaN : SensorLevel.named(field.name(), attributes.text("long_name")),
            atDepth || inName >= 0 ? Double.NaN : inName,
            attributes.text("depth").contains("skin")
                ? SensorLevel.named(attributes.text("depth"))
                : depth,
            hasDepths || (atDepth && inName < 0) ? Double.NaN : inName,
            hasDepths || atDepth ? Double.NaN : SensorLevel.ofFile(file.attributes().text("id")))
        .filter(found -> !Double.isNaN(found))
        .findFirst()
        .orElse(Double.NaN);
  }

  /** The variable that gives each pixel its depth; null if all have the {@link #common} level. */
  @Nullable Variable depths() {
    return depths;
  }

  double common() {
    return level;
  }

  /** The level of a pixel from its value of {@link #depths}; NaN if it is not wanted. */
  double at(double stored) {
    double depth = Math.abs(stored * toMetres);
    return Double.isNaN(onlyDepth) ? depth : depth == onlyDepth ? level : Double.NaN;
  }
}
