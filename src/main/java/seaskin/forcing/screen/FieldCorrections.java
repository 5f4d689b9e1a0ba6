package seaskin.forcing.screen;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Maps;
import com.google.common.collect.Multimaps;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import seaskin.cf.LandMask;
import seaskin.cf.Suspicion;
import seaskin.forcing.align.FieldSample;
import seaskin.forcing.align.MaskSource;
import seaskin.forcing.producer.DepthNames;
import seaskin.forcing.select.FieldSource;
import seaskin.forcing.select.LandValue;
import seaskin.forcing.select.MapAdvice;
import seaskin.quantity.Meaning;
import seaskin.quantity.Measure;
import seaskin.quantity.Quantity;
import seaskin.seawater.Constants;
import seaskin.text.Numbers;

/** Reads a field otherwise than it is labelled where its values leave no doubt, and says so. */
public final class FieldCorrections {
  /** Only a depth is greater than this, and only a height less than its negative, m. */
  private static final double HIGHEST_MOUNTAIN = 8900;

  /** What the IFS writes on land, K. */
  private static final double TRIPLE_POINT = 273.16;

  /** How far a temperature is moved by packing into 16 bits, and by rounding to a tenth, K. */
  private static final float FINE_PACKING = 0.002f;

  private static final float COARSE_PACKING = 0.06f;

  private final FieldSource source;
  private final FieldSample sample;
  private final Consumer<String> warnings;

  private FieldCorrections(List<FieldSource> sources, Consumer<String> warnings) {
    this.warnings = warnings;
    source = sources.get(0);
    sample = new FieldSample(sources);
  }

  /**
   * Judges all the files together that have the same variable in the same units. The order stays.
   *
   * @param mask what the user or the files say is land, if anything does
   */
  public static List<FieldSource> apply(
      List<FieldSource> sources, @Nullable MaskSource mask, Consumer<String> warnings) {
    Function<FieldSource, String> kind = one -> one.variable().name() + " " + one.units();
    Map<String, UnaryOperator<FieldSource>> corrections = new HashMap<>();
    Multimaps.asMap(Multimaps.index(sources, kind::apply))
        .forEach(
            (key, alike) ->
                corrections.put(key, new FieldCorrections(alike, warnings).correction(mask)));
    return sources.stream()
        .map(one -> requireNonNull(corrections.get(kind.apply(one))).apply(one))
        .toList();
  }

  private UnaryOperator<FieldSource> correction(@Nullable MaskSource mask) {
    return switch (source.quantity()) {
      case SST, PROFILE_TEMPERATURE, PROFILE_SALINITY -> landAsConstant(mask);
      case ICE, LAND -> fractionAsPercent();
      case BOTTOM_DEPTH -> heightsAsDepths();
      default -> UnaryOperator.identity();
    };
  }

  private UnaryOperator<FieldSource> correct(
      String finding, String fix, UnaryOperator<FieldSource> change) {
    return new Suspicion(Suspicion.Response.CORRECT, source.variable(), finding, fix)
            .raise(warnings)
        ? change
        : UnaryOperator.identity();
  }

  private UnaryOperator<FieldSource> landAsConstant(@Nullable MaskSource mask) {
    if (source.producer().zeroOnLand()
        || source.grid().cells() == 1
        || LandMask.of(source.variable()) != null
        || (mask != null && mask.source().grid().matches(source.grid()))
        || sample.excerpts().anyMatch(FieldSample.Excerpt::hasHoles)) {
      return UnaryOperator.identity();
    }
    Measure.Conversion units = source.conversion();
    double[] usual =
        source.quantity() == Quantity.PROFILE_SALINITY
            ? new double[] {0}
            : DoubleStream.of(units.offset(), 0, Constants.ZERO_CELSIUS, TRIPLE_POINT)
                .map(kelvin -> (kelvin - units.offset()) / units.scale())
                .distinct()
                .toArray();
    for (double constant : usual) {
      LandValue land = endingInCliffs((float) constant);
      if (land != null && !isCalledSea(land, mask)) {
        return correct(
            "is a constant "
                + Numbers.brief(Math.rint(100 * land.value()) / 100 + 0.0)
                + " "
                + source.units()
                + " right beside far other values, which is taken as land",
            "",
            other -> other.withLand(land));
      }
    }
    return UnaryOperator.identity();
  }

  /**
   * What packing has made of a constant on land; null if there is none. Water comes to a value by
   * degrees, but at a coast the step to it is far greater than the next one.
   */
  private @Nullable LandValue endingInCliffs(float constant) {
    float reach = source.quantity() == Quantity.PROFILE_SALINITY ? FINE_PACKING : COARSE_PACKING;
    Map<Float, Integer> votes = new HashMap<>();
    for (FieldSample.Excerpt excerpt : sample.excerpts().toList()) {
      for (int cell = 0; cell < excerpt.values().length; cell++) {
        float value = excerpt.values()[cell];
        float off = Math.abs(value - constant);
        int vote = 0;
        boolean flat = false;
        for (int way = 0; way < 4 && off <= reach; way++) {
          float beside = LandValue.neighbour(excerpt.window(), excerpt.values(), cell, way, 1);
          flat |= beside == value;
          if (beside != value
              && source
                  .quantity()
                  .allows(beside * source.conversion().scale() + source.conversion().offset())) {
            float next = LandValue.neighbour(excerpt.window(), excerpt.values(), cell, way, 2);
            double slope = Float.isNaN(next) || next == value ? 0.5 : Math.abs(next - beside);
            vote += Math.abs(beside - value) > Math.max(1, 4 * slope) ? 1 : -1;
          }
        }
        if (flat || off <= FINE_PACKING) {
          votes.merge(off <= FINE_PACKING ? constant : value, vote, Integer::sum);
        }
      }
    }
    DoubleSummaryStatistics found =
        Maps.filterValues(votes, vote -> vote > 0).keySet().stream()
            .mapToDouble(value -> value)
            .summaryStatistics();
    // Records outside the sample may be packed a little further off than those in it.
    return found.getCount() == 0
        ? null
        : new LandValue(
            (float) (found.getMin() + found.getMax()) / 2,
            (float) (found.getMax() - found.getMin()) + 2 * FINE_PACKING);
  }

  private boolean isCalledSea(LandValue land, @Nullable MaskSource mask) {
    return mask != null
        && mask.source().grid().isPlaced()
        && source.grid().isPlaced()
        && sample
                .excerpts()
                .flatMapToInt(
                    excerpt -> {
                      IntPredicate sea = mask.callsSea(excerpt.grid(), excerpt.window());
                      return IntStream.range(0, excerpt.values().length)
                          .filter(
                              cell ->
                                  Math.abs(excerpt.values()[cell] - land.value())
                                      <= land.tolerance())
                          .map(cell -> sea.test(cell) ? 1 : 0);
                    })
                .average()
                .orElse(0)
            > 0.9;
  }

  private UnaryOperator<FieldSource> fractionAsPercent() {
    return source.conversion().scale() != 0.01
            || !source.meaning().units().isEmpty()
            || source.variable().isGiven("units")
            || sample.values().anyMatch(value -> value > 1.05)
            || sample.values().noneMatch(value -> value > 0.15)
        ? UnaryOperator.identity()
        : correct(
            "is labelled " + source.units() + " and runs from 0 to 1, so it is taken as a fraction",
            "If it is a trace in percent, use "
                + MapAdvice.option(source.candidate(), source.meaning().in("%")),
            other -> other.withMeaning(other.meaning().in("1")));
  }

  private UnaryOperator<FieldSource> heightsAsDepths() {
    Meaning meaning = source.meaning();
    if (meaning.signed() || source.variable().isGiven("positive")) {
      return UnaryOperator.identity();
    }
    DoubleSummaryStatistics depths =
        sample
            .values()
            .map(value -> value * meaning.sign() * source.conversion().scale())
            .filter(
                value ->
                    Math.abs(value) < 12_000 && Math.abs(value) != 9999 && Math.abs(value) != 999)
            .summaryStatistics();
    if (depths.getMin() < 0
        && (depths.getMax() <= 0
            || (depths.getMin() < -HIGHEST_MOUNTAIN && depths.getMax() < HIGHEST_MOUNTAIN))) {
      return correct(
          "is taken as "
              + (meaning.sign() > 0 ? "a height" : "a depth")
              + ", since its values can be nothing else",
          "",
          other -> other.withMeaning(other.meaning().negated()));
    }
    if (depths.getMin() < -1
        && depths.getMax() < HIGHEST_MOUNTAIN
        && DepthNames.meaning(source.variable()) == null
        && !source.variable().attributes().text("positive").equalsIgnoreCase("down")) {
      new Suspicion(
              Suspicion.Response.WARN,
              source.variable(),
              "has both signs, and is taken as a depth",
              "If it is a height, use " + MapAdvice.option(source.candidate(), meaning.negated()))
          .raise(warnings);
    }
    return UnaryOperator.identity();
  }
}
