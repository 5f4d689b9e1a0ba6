package seaskin.format.grib;

import java.io.IOException;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Set;
import seaskin.BadInputException;
import seaskin.format.file.FileLocation;

/**
 * What a GRIB1 message holds, from its product definition section.
 *
 * @param level the type of level and its value, as one number
 * @param validTime the instant or the end of the period, in seconds since 1970
 * @param expver ECMWF's experiment version, 0001 for final ERA5; empty if it is not stated
 * @param member the number in an ensemble
 */
record GribProduct(GribParameter parameter, int level, long validTime, String expver, int member) {
  private static final int ECMWF = 98;
  private static final int ERA5_CLASS = 23;
  private static final int HOUR = 3600;

  /** ECMWF's local definitions that have the ensemble member in octet 50. */
  private static final Set<Integer> WITH_MEMBER = Set.of(1, 15, 16, 26, 30, 36);

  static GribProduct of(FileLocation file, GribSection section) throws IOException {
    if (section.at(5) != ECMWF && section.at(26) != ECMWF) {
      throw new NeedsEccodes("GRIB from centre " + section.at(5));
    }
    int indicator = section.at(21);
    String stepType =
        switch (indicator) {
          case 0, 1, 10 -> "instant";
          case 2 -> "range";
          case 3 -> "avg";
          case 4 -> "accum";
          default ->
              throw new BadInputException(
                  file
                      + " has GRIB time range indicator "
                      + indicator
                      + ", as monthly means and other statistics do. Download the hourly data.");
        };
    GribParameter parameter = GribParameter.of(section.at(4), section.at(9), stepType);
    boolean ranged = !stepType.equals("instant");
    int steps =
        switch (indicator) {
          case 0 -> section.at(19);
          case 1 -> 0;
          case 10 -> section.unsigned(19, 20);
          default -> section.at(20);
        };
    long unit = steps == 0 ? 0 : unitSeconds(file, section.at(18));
    boolean local = section.length() >= 50;
    // Where no period is stated, ERA5's is the last hour, and that of others the whole forecast.
    boolean otherModel = local && section.at(42) != ERA5_CLASS && steps > 0;
    long period = ranged ? (steps - section.at(19)) * unit : otherModel ? steps * unit : HOUR;
    if (parameter.isFlux() ? period != HOUR : (parameter.isKnown() && ranged && period != 0)) {
      throw new NeedsEccodes(parameter.name() + " over " + period / 60 + " minutes");
    }
    return new GribProduct(
        parameter,
        section.unsigned(10, 12),
        referenceTime(section) + steps * unit,
        local ? section.text(46, 49).trim().intern() : "",
        local && WITH_MEMBER.contains(section.at(41)) ? section.at(50) : 0);
  }

  private static long referenceTime(GribSection section) throws IOException {
    int year = 100 * (section.at(25) - 1) + section.at(13);
    try {
      return LocalDateTime.of(year, section.at(14), section.at(15), section.at(16), section.at(17))
          .toEpochSecond(ZoneOffset.UTC);
    } catch (DateTimeException e) {
      throw new IOException("its date is impossible", e);
    }
  }

  private static int unitSeconds(FileLocation file, int code) {
    return switch (code) {
      case 0 -> 60;
      case 1 -> HOUR;
      case 2 -> 24 * HOUR;
      case 10 -> 3 * HOUR;
      case 11 -> 6 * HOUR;
      case 12 -> 12 * HOUR;
      case 13 -> HOUR / 4;
      case 14 -> HOUR / 2;
      case 254 -> 1;
      default ->
          throw new BadInputException(
              file
                  + " counts its steps in GRIB time unit "
                  + code
                  + ", a month or longer. Download the hourly data.");
    };
  }
}
