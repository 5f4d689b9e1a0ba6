package seaskin.cf;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import seaskin.BadInputException;
import seaskin.format.dataset.Dataset;
import seaskin.format.dataset.Overrides;
import seaskin.format.dataset.ValueType;
import seaskin.format.dataset.Variable;
import seaskin.quantity.Measure;
import seaskin.time.CfCalendar;
import seaskin.time.Millis;
import seaskin.time.TimeUnits;

/**
 * The times in a file, as stored.
 *
 * @param dimensions those that the times run along: none, one, or forecast start and step
 * @param bounds two for each timestamp; empty if the file gives none that can be believed
 * @param period the length of the means that NOAA PSL's attribute avg_period states; 0 if none
 * @param doubt what the user should know about the axis; mostly empty
 * @param lost the records whose times are flagged as bad; each has the timestamp of a sound one
 * @param cycles the starts of the forecasts, each for an equal share of the records; mostly none
 */
public record TimeAxis(
    String name,
    List<String> dimensions,
    CfCalendar calendar,
    long[] timestamps,
    long[] bounds,
    long period,
    String doubt,
    BitSet lost,
    long[] cycles) {
  /** The start of the forecast, for a record of none. */
  public static final long NO_CYCLE = Long.MIN_VALUE;

  /** The most records on one axis; a century of ten-minute data has five million. */
  static final int MAX_RECORDS = 20_000_000;

  /** Stands for a calendar month, whatever its length. */
  private static final long MONTH = 31 * Millis.DAY;

  private static final Pattern PERIOD = Pattern.compile("0000-(\\d\\d)-(\\d\\d) (\\d\\d):.*");

  /** An axis of timestamps alone. */
  public TimeAxis(
      String name,
      List<String> dimensions,
      CfCalendar calendar,
      long[] timestamps,
      String doubt,
      long[] cycles) {
    this(name, dimensions, calendar, timestamps, new long[0], 0, doubt, new BitSet(), cycles);
  }

  /** The times of a field's records, with the forecast's lead added where that is kept apart. */
  public static TimeAxis of(Variable field, Variable time) {
    Variable lead = Coordinates.lead(field, time);
    if (lead == null) {
      long[] cycles =
          field.dataset().variables().stream()
              .filter(
                  one ->
                      one.standardName().equals("forecast_reference_time")
                          && !one.equals(time)
                          && one.isNumeric()
                          && TimeUnits.looksLike(one.attributes().text("units"))
                          && (one.size() == 1
                              || Collections.indexOfSubList(time.dimensions(), one.dimensions())
                                  == 0))
              .findFirst()
              .map(TimeAxis::cycles)
              .orElse(new long[0]);
      return read(time, cycles);
    }
    TimeAxis starts = read(time);
    double scale =
        Millis.SECOND
            * (StatedUnits.of(lead).isEmpty() ? 3600 : StatedUnits.scale(Measure.DURATION, lead));
    double[] leads = lead.readAll();
    boolean paired = lead.size() > 1 && lead.dimensions().equals(time.dimensions());
    long[] timestamps =
        new long
            [paired ? leads.length : Math.multiplyExact(starts.timestamps.length, leads.length)];
    Arrays.setAll(
        timestamps,
        i ->
            starts.timestamps[paired ? i : i / leads.length]
                + Math.round(scale * leads[i % leads.length]));
    return new TimeAxis(
        time.name(),
        Stream.concat(time.dimensions().stream(), lead.dimensions().stream()).distinct().toList(),
        starts.calendar,
        timestamps,
        starts.doubt,
        starts.timestamps);
  }

  public static TimeAxis read(Variable time) {
    return read(time, new long[0]);
  }

  private static TimeAxis read(Variable time, long[] cycles) {
    double count = time.size();
    if (count == 0 || count > MAX_RECORDS) {
      throw time.mistake(
          count == 0
              ? "the file has no records; fetch or write it again"
              : "too large: the limit is " + MAX_RECORDS + " records in a file. Split it");
    }
    long zone = zone(time);
    if (!time.isNumeric()) {
      CfCalendar calendar = CfCalendar.STANDARD;
      List<String> texts = time.readText();
      long[] timestamps =
          blaming(
              time, () -> texts.stream().mapToLong(text -> calendar.parse(text) - zone).toArray());
      return new TimeAxis(
          time.name(), time.dimensions().subList(0, 1), calendar, timestamps, "", cycles);
    }
    TimeUnits units = units(time);
    double[] stored = time.readAll();
    BitSet lost = lost(time);
    if (lost.cardinality() == stored.length) {
      throw time.mistake("all its values are flagged as bad; give another file");
    }
    lost.stream().forEach(i -> stored[i] = stored[i == 0 ? lost.nextClearBit(0) : i - 1]);
    long[] timestamps = decode(stored, units, time);
    Variable limits = TimeBounds.find(time);
    long[] bounds = limits == null ? new long[0] : TimeBounds.read(limits, time, units);
    String doubt =
        limits == null || !lost.isEmpty() ? guess(time) : TimeBounds.fault(timestamps, bounds);
    if (limits != null && !doubt.isEmpty()) {
      bounds = new long[0];
      doubt = limits.describe() + " is not used, because " + doubt;
    } else if (units.countsFromYearZero(time.attributes().text("units"))
        && units.calendar().dayOf(timestamps[0]).year() > 1000) {
      doubt =
          time.describe()
              + " counts from a year 0, which its calendar lacks. Its first time is read as "
              + units.calendar().format(timestamps[0])
              + "; MATLAB's datenum would mean "
              + CfCalendar.STANDARD.format(timestamps[0] + Millis.DAY)
              + ". If it is wrong, count from a later year";
    }
    for (long[] times : List.of(timestamps, bounds)) {
      for (int i = 0; zone != 0 && i < times.length; i++) {
        times[i] -= zone;
      }
    }
    return new TimeAxis(
        time.name(),
        time.dimensions(),
        units.calendar(),
        timestamps,
        bounds,
        period(time),
        doubt,
        lost,
        cycles);
  }

  private static long period(Variable time) {
    Matcher period = PERIOD.matcher(time.attributes().text("avg_period"));
    return !period.matches()
        ? 0
        : Long.parseLong(period.group(1)) * MONTH
            + Long.parseLong(period.group(2)) * Millis.DAY
            + Long.parseLong(period.group(3)) * Millis.HOUR;
  }

  /** Refuses records that nothing tells apart, as a store has them when its times are lost. */
  public void checkAdvances(Variable time) {
    if (timestamps.length > 1
        && !time.dataset().isTable()
        && Arrays.stream(timestamps).allMatch(timestamp -> timestamp == timestamps[0])
        && Arrays.stream(cycles).allMatch(cycle -> cycle == cycles[0])
        && Arrays.stream(bounds).distinct().count() <= 2) {
      Suspicion.refuse(
          time,
          "is "
              + calendar.format(timestamps[0])
              + " in all "
              + timestamps.length
              + " records, so the times seem lost",
          Suspicion.FETCH_AGAIN);
    }
  }

  /** What was guessed about a table's times; mostly empty. */
  public static String guess(Variable time) {
    String guess = time.dataset().isTable() ? time.attributes().text(Dataset.GUESS) : "";
    return guess.isEmpty() ? "" : time.describe() + " " + guess;
  }

  /** The records whose times are flagged as bad. */
  public static BitSet lost(Variable time) {
    return QualityFlags.ofCoordinate(time, "TIME_QC");
  }

  /** The milliseconds by which the user says that a time coordinate is ahead of UTC. */
  public static long zone(Variable time) {
    double hours =
        time.isGiven("utc_offset") ? time.attributes().number("utc_offset", Double.NaN) : 0;
    if (!(Math.abs(hours) <= 24)) {
      throw time.mistake("its utc_offset must be a number of hours, such as 9 or -3.5");
    }
    return Math.round(hours * Millis.HOUR);
  }

  /** The units and calendar of a time coordinate. */
  public static TimeUnits units(Variable time) {
    CfCalendar calendar;
    try {
      String name = time.attributes().text("calendar");
      // ROMS gives this name to its truncated Julian days, whose dates are the usual ones.
      boolean roms =
          name.equals("proleptic_julian") && time.attributes().text("units").contains("1968-05-23");
      calendar = roms ? CfCalendar.STANDARD : CfCalendar.named(name);
    } catch (BadInputException unknown) {
      throw time.mistake(
          unknown.getMessage() + ", as in " + Overrides.option(time, "calendar", "standard"));
    }
    return blaming(time, () -> TimeUnits.parse(time.attributes().text("units"), calendar));
  }

  /** Says how to give an epoch to what seems to be a field's time; empty if nothing does. */
  public static String epochAdvice(Variable field) {
    SamplingGeometry geometry = new SamplingGeometry(field);
    return field.dataset().variables().stream()
        .filter(
            one ->
                one.isNumeric()
                    && one.dimensions().size() == 1
                    && geometry.fits(one)
                    && isTimeLike(one.name()))
        .findFirst()
        .map(
            time -> {
              String unit = time.attributes().text("units").replaceFirst("(?s)\\s.*", "");
              return "If "
                  + time.name()
                  + " is its time, give the epoch: "
                  + Overrides.option(
                      time,
                      "units",
                      (Millis.parse("1" + unit).isPresent() ? unit : "hours")
                          + " since YYYY-MM-DD");
            })
        .orElse("");
  }

  public static boolean isTimeLike(String name) {
    return name.matches("(?i)t|t_.*|tax.*|.*(time|date|day|hour|record).*");
  }

  private static <T> T blaming(Variable time, Supplier<T> work) {
    try {
      return work.get();
    } catch (BadInputException problem) {
      throw time.mistake(requireNonNull(problem.getMessage()));
    }
  }

  static long[] decode(double[] values, TimeUnits units, Variable variable) {
    for (int i = 0; i < values.length; i++) {
      if (Double.isNaN(values[i])) {
        throw variable.mistake(i, "the time is missing; give it, or remove the record");
      }
    }
    return blaming(
        variable,
        () ->
            Arrays.stream(values)
                .mapToLong(value -> units.toTime(value, variable.type() == ValueType.FLOAT))
                .toArray());
  }

  private static long[] cycles(Variable starts) {
    try {
      return read(starts).timestamps;
    } catch (BadInputException ofNoUse) {
      return new long[0];
    }
  }

  public long cycle(int record) {
    return cycles.length == 0 ? NO_CYCLE : cycles[record / (timestamps.length / cycles.length)];
  }

  public boolean hasIntervals() {
    for (int i = 0; i < bounds.length; i += 2) {
      if (bounds[i + 1] > bounds[i]) {
        return true;
      }
    }
    return false;
  }

  /**
   * This axis with the bounds that its timestamps imply, if it has none: those of a stated period
   * of a day or more, or whole months for records that stand at the first or last midnight of each
   * month.
   *
   * @param spacing the usual time between timestamps, over all files; 0 if there is one
   */
  public TimeAxis withImpliedBounds(long spacing) {
    boolean monthly = period == MONTH || (spacing >= 28 * Millis.DAY && spacing <= MONTH);
    if (hasIntervals() || (!monthly && (period < Millis.DAY || period > MONTH))) {
      return this;
    }
    long[] implied = new long[2 * timestamps.length];
    for (int i = 0; i < timestamps.length; i++) {
      CfCalendar.Day day = calendar.dayOf(timestamps[i]);
      implied[2 * i] = monthly ? calendar.midnight(day.year(), day.month(), 1) : timestamps[i];
      implied[2 * i + 1] =
          monthly ? calendar.midnight(day.year(), day.month() + 1, 1) : timestamps[i] + period;
      if (Math.floorMod(timestamps[i], Millis.DAY) != 0
          || (timestamps[i] != implied[2 * i]
              && timestamps[i] + Millis.DAY != implied[2 * i + 1])) {
        return this;
      }
    }
    return withBounds(implied);
  }

  /** This axis with other bounds, which replace a stated period too. */
  public TimeAxis withBounds(long... other) {
    return new TimeAxis(name, dimensions, calendar, timestamps, other, 0, doubt, lost, cycles);
  }
}
