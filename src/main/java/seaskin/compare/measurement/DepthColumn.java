package seaskin.compare.measurement;

import java.util.Arrays;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import seaskin.cf.SamplingGeometry;
import seaskin.cf.Sentinels;
import seaskin.cf.StatedUnits;
import seaskin.cf.VerticalCoordinate;
import seaskin.format.dataset.Variable;
import seaskin.quantity.Measure;

/** Finds the depths or pressures of measurements where only a name identifies them. */
final class DepthColumn {
  private static final Pattern NAME =
      Pattern.compile(
          "(?i)(((sea_?)?water_|sea_|ctd_?)?(pres|press|pressure|prs|prdm)|(ctd_?|sample_|obs_)?(depth|dep|depsm))(_adjusted)?([_ ]?(dbar|db|m|met(re|er)s))?");

  private DepthColumn() {}

  /** Finds the depth coordinate, or null. Warns if its units are neither a length nor decibars. */
  static @Nullable VerticalCoordinate find(Variable field, FileWarnings notes) {
    SamplingGeometry geometry = new SamplingGeometry(field);
    for (Variable column : field.dataset().variables()) {
      if (NAME.matcher(column.name()).matches()
          && column.isNumeric()
          && column.standardName().isEmpty()
          && geometry.fits(column)
          && !(isPressure(column) && isOfTheAir(column))) {
        VerticalCoordinate found = new VerticalCoordinate(column);
        if (!found.hasUnits() || found.isInMetres()) {
          return found;
        }
        notes.add(
            field.dataset().name(),
            column.name()
                + " is not used as the depth, as its units are "
                + StatedUnits.of(column)
                + "; give it in dbar or m");
      }
    }
    return null;
  }

  static boolean isPressure(Variable column) {
    return column.name().matches("(?i).*pr(es|s|dm).*");
  }

  /** A barometer stays within a tenth of one value, which is over 25 in any usual unit. */
  private static boolean isOfTheAir(Variable pressure) {
    Measure.Conversion units = Measure.PRESSURE.from(StatedUnits.of(pressure));
    double[] values =
        Arrays.stream(pressure.readAll())
            .filter(value -> value > 0 && !Sentinels.looksLikeOne(value))
            .map(value -> units == null ? value : value * units.scale())
            .sorted()
            .toArray();
    int tail = values.length / 20;
    return values.length == 0
        || (values[tail] > 25 && values[values.length - 1 - tail] < 1.2 * values[tail]);
  }
}
