package seaskin.cf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.DoublePredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import seaskin.format.dataset.Overrides;
import seaskin.format.dataset.Variable;

/**
 * Tells latitudes and longitudes from other variables and from each other, and takes them to
 * degrees. Where a variable's standard name, name, units and long name disagree, most of them
 * decide, and the first of them in a tie.
 */
public enum Angle {
  LATITUDE(
      "lats?|latitude|geolat.*|gphit|xlat|ylat|nav_lat.*|lat_rho|(?!grid|rot).*_lat",
      "n|north|s|south"),
  LONGITUDE(
      "lons?|long|longitude|geolon.*|glamt|xlong?|nav_lon.*|lon_rho|(?!grid|rot).*_lon",
      "e|east|w|west");

  private static final Pattern ANY_UNITS =
      Pattern.compile("(?i)|1|.*(deg|rad|\u00b0|north|east|none|unknown).*");
  private static final Pattern RADIANS = Pattern.compile("(?i)rad(ians?)?");

  /** Pairs that are no positions on the earth: rotated ones, steps, errors and flags. */
  private static final Pattern NO_POSITION =
      Pattern.compile("(?i)(rot|[rdn]_?l[ao]).*|.*(err|unc|std|qc|flag|delta|index|sin|cos).*");

  /** So many points are a mesh, and not a few stations. */
  public static final int MESH = 50;

  private final Pattern names;
  private final Pattern units;

  Angle(String names, String directions) {
    this.names = Pattern.compile("(?i)" + names);
    this.units = Pattern.compile("(?i)deg(rees?+)?+[ _]?(" + directions + ")");
  }

  /** The angle's CF standard name. */
  String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  private Angle other() {
    return this == LATITUDE ? LONGITUDE : LATITUDE;
  }

  /** How sure it is that a variable holds this angle, leaving aside the names of pairs. */
  Coordinates.Evidence evidence(Variable candidate) {
    String own = candidate.standardName();
    Coordinates.Evidence evidence =
        own.equals(word())
            ? Coordinates.Evidence.STANDARD_NAME
            : hasUnits(candidate)
                ? Coordinates.Evidence.ATTRIBUTE
                : hasName(candidate) ? Coordinates.Evidence.NAME : Coordinates.Evidence.NONE;
    // The axes of a rotated or projected grid may be named lat and lon too.
    return evidence == Coordinates.Evidence.NONE
            || own.startsWith("grid_l")
            || own.startsWith("projection_")
            || weight(candidate) < other().weight(candidate)
        ? Coordinates.Evidence.NONE
        : evidence;
  }

  private boolean hasUnits(Variable candidate) {
    return units.matcher(candidate.attributes().text("units")).matches();
  }

  private boolean hasName(Variable candidate) {
    return names.matcher(candidate.name()).matches()
        && (ANY_UNITS.matcher(candidate.attributes().text("units")).matches()
            || candidate.name().length() < 4);
  }

  private boolean hasLongName(Variable candidate) {
    String title = candidate.attributes().text("long_name").toLowerCase(Locale.ROOT);
    return title.contains(word()) && !title.contains(other().word());
  }

  /** The votes for this angle. What the user has given outweighs all that the file says. */
  private int weight(Variable one) {
    return (!one.standardName().equals(word()) ? 0 : one.isGiven("standard_name") ? 1000 : 14)
        + (hasName(one) ? 12 : 0)
        + (!hasUnits(one) ? 0 : one.isGiven("units") ? 100 : 11)
        + (hasLongName(one) ? 10 : 0);
  }

  /** What in a variable's header says that it is this angle. */
  private String witnesses(Variable one) {
    return Stream.of(
            one.standardName().equals(word()) ? "standard name" : "",
            hasName(one) ? "name" : "",
            hasUnits(one) ? "units " + one.attributes().text("units") : "",
            hasLongName(one) ? "long name" : "")
        .filter(witness -> !witness.isEmpty())
        .collect(Collectors.joining(" and "));
  }

  /** The other of a pair on one dimension whose names differ as lat and lon do; else null. */
  @Nullable Variable twin(Variable one) {
    String name = one.name().toLowerCase(Locale.ROOT);
    String stem = word().substring(0, 3);
    if (one.dimensions().size() != 1 || !name.contains(stem) || !mayBeInPair(one)) {
      return null;
    }
    String wanted =
        name.contains(word())
            ? name.replace(word(), other().word())
            : name.replace(stem, other().word().substring(0, 3));
    return one.dataset().variables().stream()
        .filter(twin -> twin.name().equalsIgnoreCase(wanted) && mayBeInPair(twin))
        .filter(twin -> twin.dimensions().equals(one.dimensions()))
        .findFirst()
        .orElse(null);
  }

  private static boolean mayBeInPair(Variable one) {
    String units = one.attributes().text("units");
    // Rotated coordinates are in degrees, so a grid_latitude in radians is a true one.
    return one.isNumeric()
        && ANY_UNITS.matcher(units).matches()
        && !NO_POSITION.matcher(one.name()).matches()
        && !one.standardName().startsWith("projection_")
        && (!one.standardName().startsWith("grid_l") || RADIANS.matcher(units).matches());
  }

  /** Takes the stored values to degrees north or east. */
  public static double toDegrees(Variable angle) {
    String units = angle.attributes().text("units");
    return RADIANS.matcher(units).matches() || seemsInRadians(angle)
        ? Math.toDegrees(1)
        : units.matches("(?i)deg(rees?+)?+[ _]?(s|south|w|west)") ? -1 : 1;
  }

  /** Whether one of a pair has no units and no usual name, and both could be in radians. */
  private static boolean seemsInRadians(Variable one) {
    for (Angle angle : values()) {
      Variable twin = one.attributes().has("units") || angle.hasName(one) ? null : angle.twin(one);
      if (twin != null) {
        return !StatedUnits.of(twin).startsWith("deg")
            && angle.fitsRadians(one)
            && angle.other().fitsRadians(twin);
      }
    }
    return false;
  }

  private boolean fitsRadians(Variable one) {
    double limit = (this == LATITUDE ? Math.PI / 2 : 2 * Math.PI) + 1e-6;
    return Arrays.stream(one.readAll()).noneMatch(value -> Math.abs(value) > limit);
  }

  private static double span(Variable one) {
    DoubleSummaryStatistics all =
        Arrays.stream(one.readAll()).filter(Double::isFinite).summaryStatistics();
    return all.getMax() - all.getMin();
  }

  /** What was guessed about a pair of positions, each with the options that settle it. */
  public static List<String> doubts(Variable latitude, Variable longitude) {
    List<String> doubts = new ArrayList<>();
    for (Angle angle : values()) {
      Variable one = angle == LATITUDE ? latitude : longitude;
      if (angle.other().weight(one) > 0 && angle.weight(one) < 100) {
        doubts.add(
            "%s is taken as a %s by its %s, but is a %s by its %s. If it is none in any input, give %s; if it is one, %s"
                .formatted(
                    one.describe(),
                    angle.word(),
                    angle.witnesses(one),
                    angle.other().word(),
                    angle.other().witnesses(one),
                    Overrides.option(one, "standard_name", angle.other().word()),
                    Overrides.option(one, "standard_name", angle.word())));
      }
    }
    String both = latitude.describe() + " and " + longitude.name();
    if (seemSwapped(latitude, longitude)) {
      // An --attribute would swap them in the sound inputs too.
      doubts.add(
          both
              + " seem swapped, as only the latitudes go beyond 90. If so, swap their values in the file");
    } else if (seemsInRadians(latitude)) {
      doubts.add(
          both
              + " have no units, and are taken as radians by their range. If they are degrees, give "
              + inUnits(latitude, longitude, "degrees"));
    } else if (latitude.size() >= MESH
        && new Coordinates.Pair(latitude, longitude).isList()
        && !latitude.isGiven("units")
        && toDegrees(latitude) == 1
        && LATITUDE.fitsRadians(latitude)
        && LONGITUDE.fitsRadians(longitude)
        && span(latitude) > 2
        && Math.abs(span(longitude) - 6.2) < 0.1) {
      doubts.add(
          both
              + " are taken as degrees, but span the globe as radians would. If they are radians, give "
              + inUnits(latitude, longitude, "radian"));
    }
    return doubts;
  }

  /**
   * Whether many latitudes could only be longitudes. A sentinel is one value, and a bad fix is
   * rare.
   */
  private static boolean seemSwapped(Variable latitude, Variable longitude) {
    if (latitude.dimensions().size() != 1 || latitude.size() > TimeAxis.MAX_RECORDS) {
      return false;
    }
    DoublePredicate beyond = value -> Math.abs(value) > 90.001 && Math.abs(value) <= 360;
    double[] off = Arrays.stream(latitude.readAll()).filter(beyond).toArray();
    return off.length > latitude.size() / 10
        && Arrays.stream(off).anyMatch(value -> value != off[0])
        && Arrays.stream(longitude.readAll()).noneMatch(beyond);
  }

  private static String inUnits(Variable latitude, Variable longitude, String units) {
    return Overrides.option(latitude, "units", units)
        + " "
        + Overrides.option(longitude, "units", units);
  }

  /** The options that make positions of two variables that could be; empty if no two could. */
  public static String advice(Stream<Variable> variables) {
    List<Variable> possible =
        variables
            .filter(one -> one.isNumeric() && one.size() > 1 && one.size() < 1e8)
            .filter(one -> one.dimensions().size() < 3)
            .filter(one -> ANY_UNITS.matcher(one.attributes().text("units")).matches())
            .toList();
    Variable north = LATITUDE.likeliest(possible, "y|phi|north", 90);
    Variable east = LONGITUDE.likeliest(possible, "x|lam(bda)?|east", 360);
    return north == null || east == null || north.equals(east)
        ? ""
        : "If %s and %s are its true positions, give %s %s"
            .formatted(
                north.name(),
                east.name(),
                Overrides.option(north, "standard_name", LATITUDE.word()),
                Overrides.option(east, "standard_name", LONGITUDE.word()));
  }

  private @Nullable Variable likeliest(List<Variable> possible, String letters, double limit) {
    Pattern hint =
        Pattern.compile(
            "(?i).*" + word().substring(0, 3) + ".*|(" + letters + ").*|.*(" + letters + ")");
    return possible.stream()
        .filter(one -> hasLongName(one) || hint.matcher(one.name()).matches())
        .sorted(Comparator.comparing(one -> -weight(one)))
        .filter(one -> span(one) > 0)
        .filter(one -> Arrays.stream(one.readAll()).noneMatch(value -> Math.abs(value) > limit))
        .findFirst()
        .orElse(null);
  }
}
