package seaskin.compare.measurement;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import seaskin.cf.VerticalCoordinate;
import seaskin.text.Numbers;

/** What a sensor measures, as one number, its level: a depth in metres, a code, or NaN. */
public final class SensorLevel {
  public static final double SKIN = -1;
  public static final double SUBSKIN = -2;
  public static final double FOUNDATION = -3;
  static final String ASK =
      "nothing says what the sensor measures. Give --sensor skin, subskin, foundation or its depth in metres";

  private static final Pattern NAMED_DEPTH =
      Pattern.compile("(?:sst|temp[a-z]*)[ _]?(?:at )?(\\d+(?:\\.\\d+)? ?c?m)(?![a-z])");
  private static final Pattern IN_FILE_NAME =
      Pattern.compile("(?i)sst(?:skin|subskin|fnd|[\\d.]+c?m(?![a-z]))");

  private SensorLevel() {}

  /** Reads "skin", "subskin", "foundation" or a depth such as "0.2" or "20 cm". */
  static double parse(String text) {
    String plain = text.trim().toLowerCase(Locale.ROOT);
    return switch (plain) {
      case "skin" -> SKIN;
      case "subskin", "sub-skin" -> SUBSKIN;
      case "foundation", "fnd" -> FOUNDATION;
      default -> VerticalCoordinate.parse(plain);
    };
  }

  /** From the first of some names or descriptions that tells. */
  static double named(String... names) {
    for (String name : names) {
      String plain = name.toLowerCase(Locale.ROOT);
      Matcher depth = NAMED_DEPTH.matcher(plain);
      if (plain.contains("skin")) {
        return plain.matches("(?s).*sub[-_ ]?skin.*") ? SUBSKIN : SKIN;
      } else if (plain.contains("foundation") || plain.contains("fnd")) {
        return FOUNDATION;
      } else if (depth.find()) {
        return parse(depth.group(1));
      }
    }
    return Double.NaN;
  }

  /** From GHRSST's word in a file's name, such as SSTskin or SST1m. */
  static double ofFile(String path) {
    Matcher word = IN_FILE_NAME.matcher(path.substring(path.lastIndexOf('/') + 1));
    return word.find() ? named(word.group()) : Double.NaN;
  }

  public static String describe(double level) {
    if (level >= 0) {
      return Numbers.brief(level) + " m";
    }
    return level == SKIN ? "skin" : level == SUBSKIN ? "subskin" : "foundation";
  }

  /** The user's level if there is one, aloud where the file differs; else the file's. */
  static double choose(ComparisonRequest request, double own, String place, FileWarnings notes) {
    double given = request.level();
    if (Double.isNaN(given)) {
      return own;
    }
    if (!Double.isNaN(own) && own != given) {
      notes.add(
          place, "--sensor " + describe(given) + " overrides the file's own " + describe(own));
    }
    return given;
  }
}
