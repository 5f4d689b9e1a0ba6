package seaskin.time;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import seaskin.BadInputException;

/**
 * CF time units, such as "hours since 1900-01-01".
 *
 * @param unit milliseconds in one unit; unused where {@code months} is set
 * @param months calendar months in one unit, or 0
 */
public record TimeUnits(CfCalendar calendar, long epoch, double unit, int months) {
  private static final Pattern SINCE =
      Pattern.compile("(?is)\\s*([a-z]+)\\s+(?:since|after|from|ref)\\s+(.+)");
  private static final Pattern ABSOLUTE =
      Pattern.compile("(?i)\\s*(day|month) as %Y%m(%d)?(\\.%f)?\\s*");

  /** The epoch of cdo's absolute axis, whose values are dates such as 20200501.5. */
  private static final long NONE = Long.MIN_VALUE;

  private static final long[] ROUND_STEPS = {
    Millis.HOUR, 15 * Millis.MINUTE, 10 * Millis.MINUTE, Millis.MINUTE
  };
  private static final double LONGEST = 100_000 * 366.0 * Millis.DAY;

  /** Whether a units attribute has the form of time units. */
  public static boolean looksLike(String units) {
    return SINCE.matcher(units).matches() || ABSOLUTE.matcher(units).matches();
  }

  public static TimeUnits parse(String units, CfCalendar calendar) {
    Matcher absolute = ABSOLUTE.matcher(units);
    if (absolute.matches()) {
      return new TimeUnits(calendar, NONE, Millis.DAY, absolute.group(2) == null ? 1 : 0);
    }
    Matcher match = SINCE.matcher(units);
    String word = match.matches() ? match.group(1).toLowerCase(Locale.ROOT) : "";
    int months = word.startsWith("month") ? 1 : word.startsWith("year") ? 12 : 0;
    double unit =
        switch (word) {
          case "nanosecond", "nanoseconds", "ns" -> 1e-6;
          case "microsecond", "microseconds", "us" -> 1e-3;
          default -> (double) Millis.ofUnit(word);
        };
    if (unit == 0 && months == 0) {
      throw new BadInputException(
          "'" + units + "' are not time units; write them like 'hours since 2020-05-01'");
    }
    // SAMOS counts from "1-1-1980".
    String epoch = match.group(2).trim().replaceFirst("^0?1-0?1-(\\d{4})\\b", "$1-01-01");
    Matcher beforeChrist = Pattern.compile("-(\\d{1,5})(-.*)").matcher(epoch);
    // These two calendars go from 1 BC to AD 1, with no year 0 between. But -4712 is always the
    // astronomers' name for the year in which Julian days begin.
    if (beforeChrist.matches()
        && !epoch.startsWith("-4712-")
        && (calendar == CfCalendar.STANDARD || calendar == CfCalendar.JULIAN)) {
      epoch = (1 - Integer.parseInt(beforeChrist.group(1))) + beforeChrist.group(2);
    }
    return new TimeUnits(calendar, calendar.parse(epoch), unit, months);
  }

  /**
   * Whether it counts from a year 0 that its calendar lacks, which producers take in different
   * ways.
   */
  public boolean countsFromYearZero(String text) {
    return epoch != NONE
        && (calendar == CfCalendar.STANDARD || calendar == CfCalendar.JULIAN)
        && text.matches("(?s).*\\s0+-\\d+-.*");
  }

  private long absolute(double value) {
    long date = (long) Math.floor(value) * (months > 0 ? 100 : 1) + (months > 0 ? 1 : 0);
    long start = calendar.parse(date / 10_000 + "-" + date / 100 % 100 + "-" + date % 100);
    double part = value - Math.floor(value);
    return months > 0
        ? new TimeUnits(calendar, start, 0, 1).afterMonths(part)
        : start + nearest(Math.round(part * Millis.DAY), Millis.SECOND);
  }

  /**
   * The time of a stored value. Binary fractions of days and hours miss the second they stand for,
   * and single precision can miss it by minutes, so the roundest time within that error is taken.
   */
  public long toTime(double value, boolean singlePrecision) {
    if (epoch == NONE && Double.isFinite(value)) {
      return absolute(value);
    }
    double offset = value * (months > 0 ? months * 31.0 * Millis.DAY : unit);
    if (!(Math.abs(offset) < LONGEST)) {
      throw new BadInputException(
          "the time value " + value + " is missing or absurd; mend the time axis");
    }
    if (months > 0) {
      return afterMonths(value * months);
    }
    long time = epoch + Math.round(offset);
    if (singlePrecision
        && Math.ulp((float) value) * unit > 1
        && (value != Math.rint(value) || Math.abs(value) > 1 << 24)) {
      for (long step : ROUND_STEPS) {
        if (Math.abs(nearest(time, step) - time) <= Math.ulp((float) value) * unit) {
          return nearest(time, step);
        }
      }
    }
    return unit >= Millis.HOUR ? nearest(time, Millis.SECOND) : time;
  }

  private long afterMonths(double count) {
    CfCalendar.Day day = calendar.dayOf(epoch);
    int whole = (int) Math.floor(count);
    long from = calendar.midnight(day.year(), day.month() + whole, day.day());
    long to = calendar.midnight(day.year(), day.month() + whole + 1, day.day());
    return from
        + Math.floorMod(epoch, Millis.DAY)
        + nearest(Math.round((count - whole) * (to - from)), Millis.SECOND);
  }

  private static long nearest(long time, long step) {
    return Math.floorDiv(time + step / 2, step) * step;
  }
}
