package seaskin.time;

import com.google.common.base.Strings;
import java.util.Locale;
import java.util.OptionalLong;
import seaskin.BadInputException;

/** The calendars of the CF conventions. */
public enum CfCalendar {
  /** Julian up to 1582-10-04, Gregorian from the next day, 1582-10-15. */
  STANDARD("standard"),
  PROLEPTIC_GREGORIAN("proleptic_gregorian"),
  JULIAN("julian"),
  NO_LEAP("noleap"),
  ALL_LEAP("all_leap"),
  DAYS_360("360_day");

  /** A day of a calendar; month and day count from 1. */
  public record Day(int year, int month, int day) {}

  private static final int[] DAYS_BEFORE = {
    0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334, 365
  };
  private static final long REFORM = -141_427;

  private final String cfName;

  CfCalendar(String cfName) {
    this.cfName = cfName;
  }

  /** The calendar of a {@code calendar} attribute; an empty one means the standard calendar. */
  public static CfCalendar named(String name) {
    return switch (name.trim().toLowerCase(Locale.ROOT)) {
      case "", "standard", "gregorian", "utc", "tai" -> STANDARD;
      case "proleptic_gregorian" -> PROLEPTIC_GREGORIAN;
      case "julian", "proleptic_julian" -> JULIAN;
      case "noleap", "no_leap", "365_day", "365_days", "365d" -> NO_LEAP;
      case "all_leap", "366_day", "366_days", "366d" -> ALL_LEAP;
      case "360_day", "360_days", "360d" -> DAYS_360;
      default ->
          throw new BadInputException(
              "unknown calendar '"
                  + name
                  + "'; use standard, proleptic_gregorian, julian, noleap, all_leap or 360_day");
    };
  }

  public String cfName() {
    return cfName;
  }

  /** Whether a time means the same in both calendars. */
  public boolean sharesTimesWith(CfCalendar other) {
    return this == other || (isGregorian() && other.isGregorian());
  }

  private boolean isGregorian() {
    return this == STANDARD || this == PROLEPTIC_GREGORIAN;
  }

  /** The start of a day. A day past its month's end overflows into the next month. */
  public long midnight(int year, int month, int day) {
    return dayNumber(year + Math.floorDiv(month - 1, 12), Math.floorMod(month - 1, 12) + 1, day)
        * Millis.DAY;
  }

  private long dayNumber(int year, int month, int day) {
    long leapYear = month > 2 ? year : year - 1L;
    long common = 365 * (year - 1970L) + DAYS_BEFORE[month - 1] + day - 1;
    long julian = common + Math.floorDiv(leapYear, 4) - 479;
    long gregorian = julian - Math.floorDiv(leapYear, 100) + Math.floorDiv(leapYear, 400) + 2;
    return switch (this) {
      case STANDARD -> gregorian >= REFORM ? gregorian : julian;
      case PROLEPTIC_GREGORIAN -> gregorian;
      case JULIAN -> julian - 13;
      case NO_LEAP -> common;
      case ALL_LEAP -> common + leapYear - 1969;
      case DAYS_360 -> 360 * (year - 1970L) + 30L * (month - 1) + day - 1;
    };
  }

  /** The day that holds a time. */
  public Day dayOf(long time) {
    long number = Math.floorDiv(time, Millis.DAY);
    if (this == STANDARD) {
      return number >= REFORM
          ? PROLEPTIC_GREGORIAN.dayOf(time)
          : JULIAN.dayOf(time - 13 * Millis.DAY);
    }
    int year = 1970 + (int) (400 * number / (dayNumber(2370, 1, 1) - dayNumber(1970, 1, 1))) + 1;
    while (dayNumber(year, 1, 1) > number) {
      year--;
    }
    int month = 12;
    while (dayNumber(year, month, 1) > number) {
      month--;
    }
    return new Day(year, month, (int) (number - dayNumber(year, month, 1)) + 1);
  }

  /** The part of its year that has passed at a time, from 0 to 1. */
  public double yearFraction(long time) {
    int year = dayOf(time).year();
    long start = midnight(year, 1, 1);
    return (double) (time - start) / (midnight(year + 1, 1, 1) - start);
  }

  /** The time with the same date and clock in another calendar; empty if that has no such day. */
  public OptionalLong toCalendar(CfCalendar other, long time) {
    if (sharesTimesWith(other)) {
      return OptionalLong.of(time);
    }
    Day day = dayOf(time);
    long midnight = other.midnight(day.year(), day.month(), day.day());
    return other.dayOf(midnight).equals(day)
        ? OptionalLong.of(midnight + Math.floorMod(time, Millis.DAY))
        : OptionalLong.empty();
  }

  /** An ISO 8601 time, with seconds only where they are not zero. */
  public String format(long time) {
    Day day = dayOf(time);
    long clock = Math.floorMod(time, Millis.DAY);
    String text =
        (day.year() < 0 ? "-" : "")
            + padded(Math.abs(day.year()), 4)
            + "-"
            + padded(day.month(), 2)
            + "-"
            + padded(day.day(), 2)
            + "T"
            + padded(clock / Millis.HOUR, 2)
            + ":"
            + padded(clock / Millis.MINUTE % 60, 2);
    if (clock % Millis.MINUTE != 0) {
      text += ":" + padded(clock / Millis.SECOND % 60, 2);
    }
    return clock % Millis.SECOND == 0 ? text : text + "." + padded(clock % Millis.SECOND, 3);
  }

  /** A period, for messages. */
  public String format(long from, long to) {
    return from == to ? format(from) : format(from) + " to " + format(to);
  }

  /** Reads a date with optional clock and zone, as ISO 8601 and CF time units write it. */
  public long parse(String text) {
    return DateText.parse(text, this);
  }

  /** Reads the date that an option gives. An error names the option. */
  public long parse(String option, String text) {
    try {
      return parse(text);
    } catch (BadInputException mistake) {
      throw new BadInputException(option + ": " + mistake.getMessage(), mistake);
    }
  }

  private static String padded(long number, int width) {
    return Strings.padStart(Long.toString(number), width, '0');
  }

  /** The first instant after a day or a time; {@code Long.MAX_VALUE} if the text is neither. */
  public long endOf(String text) {
    try {
      return parse(text) + (text.length() > "yyyy-mm-dd".length() ? 1 : Millis.DAY);
    } catch (BadInputException open) {
      return Long.MAX_VALUE;
    }
  }
}
