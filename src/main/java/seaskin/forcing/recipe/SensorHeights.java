package seaskin.forcing.recipe;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Predicate;
import seaskin.cf.VerticalCoordinate;
import seaskin.forcing.select.Candidate;
import seaskin.forcing.select.FieldSource;
import seaskin.forcing.select.VariableCatalog;
import seaskin.format.dataset.Variable;
import seaskin.quantity.Quantity;
import seaskin.text.Numbers;

/** The heights at which the files give the weather. */
record SensorHeights(VariableCatalog forcing) {

  /** Sensors nearer to each other than this many metres see the same air. */
  private static final double SAME_HEIGHT = 2;

  /** The height in metres that is stated for a quantity. */
  OptionalDouble stated(Quantity quantity) {
    double own = forcing.platform(quantity).map(FieldSource::sensorMetres).orElse(Double.NaN);
    Variable field = forcing.best(quantity).variable();
    return own > 0 && !VerticalCoordinate.overrulesCoordinate(field)
        ? OptionalDouble.of(own)
        : VerticalCoordinate.height(field);
  }

  /**
   * The form of humidity to use with the air temperature. The bulk formulas have one height for
   * both, so a pair at one height wins over better ranks.
   */
  Quantity humidity(Quantity best, Consumer<String> warnings) {
    Candidate air = forcing.best(Quantity.AIR_TEMPERATURE);
    Candidate moisture = forcing.best(best);
    if (!(Math.abs(height(air) - height(moisture)) > SAME_HEIGHT)) {
      return best;
    }
    List<Candidate> temperatures =
        forcing.isMapped(Quantity.AIR_TEMPERATURE)
            ? List.of(air)
            : forcing.all(Quantity.AIR_TEMPERATURE);
    for (Quantity humidity : forcing.isMapped(best) ? List.of(best) : Quantity.HUMIDITIES) {
      for (Candidate one :
          forcing.isMapped(humidity) ? forcing.candidates(humidity) : forcing.all(humidity)) {
        Predicate<Candidate> beside = other -> height(other) == height(one);
        if (temperatures.stream().anyMatch(beside)) {
          forcing.keep(Quantity.AIR_TEMPERATURE, beside);
          forcing.keep(humidity, beside);
          return humidity;
        }
      }
    }
    warnings.accept(
        moisture.variable().describe()
            + " is at "
            + Numbers.brief(height(moisture))
            + " m, and is taken at the "
            + Numbers.brief(height(air))
            + " m of "
            + air.variable().name()
            + "; give both at one height");
    return best;
  }

  private static double height(Candidate one) {
    return VerticalCoordinate.height(one.variable()).orElse(Double.NaN);
  }
}
