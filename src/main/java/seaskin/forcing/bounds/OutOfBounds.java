package seaskin.forcing.bounds;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import seaskin.BadInputException;
import seaskin.cf.Sentinels;
import seaskin.cf.TimeAxis;
import seaskin.cf.ValueSample;
import seaskin.forcing.align.ForcingRecord;
import seaskin.forcing.align.SeriesSampler;
import seaskin.forcing.select.FieldSource;
import seaskin.forcing.select.MapAdvice;
import seaskin.forcing.select.Reading;
import seaskin.format.dataset.Overrides;
import seaskin.format.dataset.ValueType;
import seaskin.format.dataset.Variable;
import seaskin.quantity.Quantity;
import seaskin.text.Numbers;
import seaskin.time.CfCalendar;
import seaskin.time.Millis;

/** Finds and explains values outside their physical bounds. */
public final class OutOfBounds {
  private OutOfBounds() {}

  /**
   * Refuses or masks a value out of bounds in the loaded records, unless its cell is masked anyway.
   */
  public static void check(
      SeriesSampler sampler, float[] validity, OutlierCells outliers, CfCalendar calendar) {
    Quantity quantity = sampler.series().quantity();
    sampler.forEachSuspect(
        (entry, values) -> {
          boolean noted = false;
          for (int cell = 0; cell < validity.length; cell++) {
            if (!Float.isNaN(values[cell] + validity[cell]) && !quantity.allows(values[cell])) {
              if (!outliers.excuses(entry)) {
                throw refusal(entry, values[cell], sampler.reader().describe(cell), calendar);
              }
              if (!noted) {
                outliers.note(
                    quantity,
                    entry.source().variable().describe()
                        + ": "
                        + finding(entry, values[cell], sampler.reader().describe(cell), calendar));
              }
              noted = true;
              validity[cell] = Float.NaN;
            }
          }
        });
  }

  public static BadInputException refusal(
      ForcingRecord entry, float value, String place, CfCalendar calendar) {
    Variable variable = entry.source().variable();
    String problem =
        finding(entry, value, place, calendar) + ". " + cause(entry, stored(entry, value));
    return variable.dataset().isTable()
        ? variable.mistake(entry.record(), problem)
        : variable.mistake(problem);
  }

  private static double stored(ForcingRecord entry, float value) {
    return (value - entry.source().conversion().offset()) / entry.scale();
  }

  private static String finding(
      ForcingRecord entry, float value, String place, CfCalendar calendar) {
    FieldSource source = entry.source();
    Quantity quantity = source.quantity();
    TimeAxis time = source.time();
    return (time == null
            ? "at "
            : "at " + calendar.format(time.timestamps()[entry.record()]) + ", ")
        + place
        + ", "
        + Numbers.brief(stored(entry, value))
        + " "
        + source.units()
        + " would be "
        + quantity
        + " of "
        + Numbers.brief(value)
        + " "
        + quantity.measure().siUnits()
        + ", outside the physical range "
        + Numbers.brief(quantity.lowest())
        + " to "
        + Numbers.brief(quantity.highest());
  }

  private static String cause(ForcingRecord entry, double stored) {
    FieldSource source = entry.source();
    if (Sentinels.looksLikeOne(stored) && Math.abs(stored) > 900) {
      return "That looks like a fill value that the file does not declare; if so, give "
          + Overrides.option(
              source.variable(), "missing_value", asStored(source.variable(), stored));
    }
    long[] timestamps = source.time() == null ? new long[0] : source.time().timestamps();
    long length =
        entry.isMean()
            ? entry.end() - entry.start()
            : timestamps.length > 1 ? timestamps[1] - timestamps[0] : 0;
    long spacing = timestamps.length > 1 ? Math.abs(timestamps[1] - timestamps[0]) : 0;
    Reading diluted = new Reading(source.quantity(), entry.scale() * length / spacing, 0);
    double[] sample = new ValueSample(source.variable()).values();
    if (source.conversion().total()
        && spacing > length
        && diluted.allows(stored)
        && diluted.leavesOnlySentinels(sample)) {
      return "Its values look like totals over the "
          + Millis.format(spacing)
          + " before each timestamp; if so, use --set namskin.cn_stamp=end";
    }
    Reading own = new Reading(source.quantity(), entry.scale(), source.conversion().offset());
    boolean plausible = own.isPlausible(sample);
    // A spike in a sound field must not be fixed by other units for all of it.
    boolean sound =
        plausible
            && Arrays.stream(sample).filter(value -> !own.allows(value)).count() * 10
                <= sample.length
            && own.leavesOnlySentinels(sample);
    String advice = sound ? "" : MapAdvice.reread(source.candidate(), stored, length / 1e3);
    if (!advice.isEmpty()) {
      return advice
          + (!entry.isMean() && advice.matches(".*(J m-2|N m-2 s)'")
              ? " --set namskin.cn_stamp=end"
              : "");
    }
    return plausible
        ? "Most of its values are sound. "
            + (source.grid().cells() == 1
                ? "Mend"
                : "If that cell is land, give a --mask that says so; else mend")
            + " the value, or make it missing"
        : "No usual units or sign suit its values; check that it is the variable that you meant";
  }

  /** A missing value is declared as it is stored, before any unpacking. */
  private static String asStored(Variable variable, double value) {
    double packed =
        (value - variable.attributes().number("add_offset", 0))
            / variable.attributes().number("scale_factor", 1);
    boolean whole = variable.type() != ValueType.FLOAT && variable.type() != ValueType.DOUBLE;
    return whole
        ? "" + Math.round(packed)
        : new BigDecimal(packed, new MathContext(7)).stripTrailingZeros().toPlainString();
  }
}
