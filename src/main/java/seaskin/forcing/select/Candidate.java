package seaskin.forcing.select;

import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import seaskin.cf.StatedUnits;
import seaskin.forcing.producer.Producer;
import seaskin.format.dataset.Variable;
import seaskin.quantity.Meaning;
import seaskin.quantity.Measure;

/** A variable that could supply a quantity. Nothing but its file's header has been read. */
public record Candidate(Variable variable, Meaning meaning, Producer producer) {
  /** The units that the user or the file gives; empty if neither does. */
  String statedUnits() {
    return meaning.units().isEmpty() ? StatedUnits.of(variable) : meaning.units();
  }

  /** The stated units, or else those that are usual for its producer. */
  String units() {
    return statedUnits().isEmpty() ? meaning.usualUnits() : statedUnits();
  }

  /** This variable with another meaning. */
  Candidate as(Meaning other) {
    return new Candidate(variable, other, producer);
  }

  Candidate withoutValidRange() {
    return new Candidate(variable.withoutValidRange(), meaning, producer);
  }

  /** See {@link Reading#of}. */
  @Nullable Reading reading(double seconds) {
    return Reading.of(meaning, units(), seconds);
  }

  /** Takes a stored value that is no total to SI units, with the quantity's own sign. */
  public DoubleUnaryOperator toSi(Measure.Conversion units) {
    return stored -> meaning.sign() * stored * units.scale() + units.offset();
  }
}
