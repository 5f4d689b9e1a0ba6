package seaskin.forcing.screen;

import java.util.Set;
import seaskin.BadInputException;
import seaskin.cf.Measure;
import seaskin.cf.TimeAxis;
import seaskin.forcing.align.ForcingRecord;
import seaskin.forcing.align.SeriesSampler;
import seaskin.forcing.producer.Quantity;
import seaskin.forcing.select.FieldSource;
import seaskin.text.Numbers;
import seaskin.time.CfCalendar;

/** Explains a value that nature cannot give. */
public final class OutOfBounds {
  private OutOfBounds() {}

  /** Refuses a value out of bounds in the loaded records, unless its cell is masked anyway. */
  public static void check(SeriesSampler sampler, float[] validity, CfCalendar calendar) {
    Quantity quantity = sampler.series().quantity();
    sampler.forEachSuspect(
        (entry, values) -> {
          for (int cell = 0; cell < validity.length; cell++) {
            if ((values[cell] < quantity.lowest() || values[cell] > quantity.highest())
                && !Float.isNaN(validity[cell])) {
              throw refusal(entry, values[cell], sampler.reader().describe(cell), calendar);
            }
          }
        });
  }

  public static BadInputException refusal(
      ForcingRecord entry, float value, String place, CfCalendar calendar) {
    FieldSource source = entry.source();
    Quantity quantity = source.quantity();
    double stored = (value - source.conversion().offset()) / entry.scale();
    TimeAxis time = source.time();
    return source
        .variable()
        .mistake(
            Numbers.brief(stored)
                + " "
                + source.units()
                + (time == null ? "" : " at " + calendar.format(time.stamps()[entry.record()]))
                + ", "
                + place
                + ", would be "
                + quantity
                + " of "
                + Numbers.brief(value)
                + " "
                + quantity.measure().siUnits()
                + ", outside the physical range "
                + Numbers.brief(quantity.lowest())
                + " to "
                + Numbers.brief(quantity.highest())
                + ". "
                + cause(source, value, stored));
  }

  private static String cause(FieldSource source, float value, double stored) {
    Quantity quantity = source.quantity();
    if (Math.abs(stored) >= 1e10
        || Set.of(999L, 9999L, 99_999L, 32_767L, 32_768L)
            .contains((long) Math.abs(stored + Math.signum(stored) * 0.01))) {
      return "That looks like a fill value that the file does not declare; set it as the variable's _FillValue";
    }
    if (quantity.measure() == Measure.TEMPERATURE) {
      return stored == 0
          ? "That looks like land written as zero; give --mask"
          : value < 100
              ? "That looks like Celsius labelled as kelvin" + cure(source, "degC")
              : value > 400
                  ? "That looks like kelvin labelled as Celsius" + cure(source, "K")
                  : "That may be land or ice; mask it with --mask or an ice fraction";
    }
    if (quantity.floor() >= 0 && value < 0 && -value <= quantity.highest()) {
      return "Its sign looks reversed; flip it with --map "
          + quantity.key()
          + "="
          + (source.candidate().meaning().sign() < 0 ? "" : "-")
          + source.variable().name();
    }
    if (source.conversion().total()) {
      return Math.abs(value) < quantity.lowest()
          ? "That looks like a rate labelled as a total"
              + cure(source, quantity.measure().siUnits())
          : "That looks like an accumulation that runs on through the day, as in ERA5-Land and forecasts, or one over a longer time;"
              + " take the differences between records first (cdo deltat)";
    }
    return switch (quantity.measure()) {
      case HEAT_FLUX ->
          "That looks like accumulated joules labelled as watts" + cure(source, "J m-2");
      case STRESS ->
          "That looks like an accumulation labelled as a stress" + cure(source, "N m-2 s");
      case PRESSURE ->
          "Pascals and hectopascals look confused"
              + cure(source, value < quantity.lowest() ? "hPa" : "Pa");
      case RATIO ->
          "Its scale looks wrong"
              + cure(
                  source, quantity == Quantity.SPECIFIC_HUMIDITY ? "g/kg" : value > 1 ? "%" : "1");
      default -> "Check its units" + cure(source, "UNITS");
    };
  }

  private static String cure(FieldSource source, String units) {
    return "; if so, use --map '"
        + source.quantity().key()
        + "="
        + source.variable().name()
        + ":"
        + units
        + "'";
  }
}
