package seaskin.forcing.screen;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import seaskin.cf.LandMask;
import seaskin.cf.ValueSample;
import seaskin.forcing.producer.DepthNames;
import seaskin.forcing.producer.Meaning;
import seaskin.forcing.producer.Quantity;
import seaskin.forcing.select.FieldSource;
import seaskin.forcing.select.MapAdvice;
import seaskin.text.Numbers;

/** Reads a field otherwise than it is labelled where its values leave no doubt, and says so. */
public final class FieldCorrections {
  /** Only a depth is greater than this, and only a height less than its negative, m. */
  private static final double HIGHEST_MOUNTAIN = 8900;

  private FieldCorrections() {}

  /** One file stands for all that have the same variable in the same units. */
  public static List<FieldSource> apply(List<FieldSource> sources, Consumer<String> warnings) {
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
}
