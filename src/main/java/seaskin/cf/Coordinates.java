package seaskin.cf;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import seaskin.format.dataset.Dataset;
import seaskin.format.dataset.Overrides;
import seaskin.format.dataset.Variable;
import seaskin.time.TimeUnits;

/**
 * Finds the coordinates of a field. One that the field names, or that is the axis of one of its
 * dimensions, comes first; then the one that varies along most of the field; then one that its
 * attributes identify. A name alone comes last.
 */
public final class Coordinates {
  private static final Pattern LATITUDE =
      Pattern.compile(
          "(?i)lats?|latitude|geolat.*|gphit|xlat|ylat|nav_lat.*|lat_rho|(?!grid|rot).*_lat");
  private static final Pattern LONGITUDE =
      Pattern.compile(
          "(?i)lons?|long|longitude|geolon.*|glamt|xlong?|nav_lon.*|lon_rho|(?!grid|rot).*_lon");
  private static final Pattern NORTH = Pattern.compile("(?i)deg(rees?+)?+[ _]?(n|north|s|south)");
  private static final Pattern EAST = Pattern.compile("(?i)deg(rees?+)?+[ _]?(e|east|w|west)");
  private static final Pattern ANGLE =
      Pattern.compile("(?i)|1|.*(deg|rad|\u00b0|north|east|none|unknown).*");

  /** Times and places of something other than the values: a forecast's start, a deployment. */
  private static final Pattern INCIDENTAL =
      Pattern.compile(
          "(?i).*(forecast_reference|reftime|deploy|launch|juld_location|bnds|bounds).*");

  /** How sure it is that a variable is of some kind, from the least to the most. */
  enum Evidence {
    NONE,
    NAME,
    ATTRIBUTE,
    STANDARD_NAME
  }

  private Coordinates() {}

  public static @Nullable Variable latitude(Variable field) {
    return find(field, Coordinates::asLatitude);
  }

  public static @Nullable Variable longitude(Variable field) {
    return find(field, Coordinates::asLongitude);
  }

  /** Whether a latitude only numbers the rows of a grid that may be bent, as MOM6's does. */
  public static boolean isNominal(@Nullable Variable latitude) {
    return latitude != null
        && latitude.size() > 1
        && latitude.dimensions().size() == 1
        && latitude.attributes().text("long_name").matches("(?is).*point nominal.*");
  }

  /**
   * The latitude and longitude of each of a field's cells, from the first file that has both; else
   * none.
   */
  static List<Variable> ofEachCell(Variable field, List<Dataset> files) {
    for (Dataset file : files) {
      List<Variable> maps =
          file.variables().stream()
              .filter(
                  one ->
                      one.isNumeric()
                          && one.dimensions().size() == 2
                          && one.dimensions().stream()
                              .allMatch(
                                  name ->
                                      field.dimensions().contains(name)
                                          && field.length(name) == one.length(name)))
              .toList();
      List<Variable> found =
          Stream.concat(
                  maps.stream().filter(one -> asLatitude(one) != Evidence.NONE).limit(1),
                  maps.stream().filter(one -> asLongitude(one) != Evidence.NONE).limit(1))
              .toList();
      if (found.size() == 2) {
        return found;
      }
    }
    return List.of();
  }

  /** A file's first latitude or longitude that is no bound. */
  static @Nullable Variable inFile(Dataset file, boolean latitude) {
    return file.variables().stream()
        .filter(
            one ->
                one.isNumeric()
                    && !INCIDENTAL.matcher(one.name()).matches()
                    && (latitude ? asLatitude(one) : asLongitude(one)) != Evidence.NONE)
        .findFirst()
        .orElse(null);
  }

  /** The time at which the values hold. */
  public static @Nullable Variable time(Variable field) {
    Variable counted =
        find(
            field,
            candidate ->
                !TimeUnits.looksLike(candidate.attributes().text("units"))
                    ? Evidence.NONE
                    : candidate.standardName().equals("time")
                        ? Evidence.STANDARD_NAME
                        : Evidence.ATTRIBUTE);
    return counted != null ? counted : inWords(field);
  }

  /** Times written out as text, as WRF's are. */
  private static @Nullable Variable inWords(Variable field) {
    for (Variable text : field.dataset().variables()) {
      if (!text.isNumeric()
          && text.name().matches("(?i)(valid_|date_?)?times?")
          && !text.dimensions().isEmpty()
          && field.dimensions().contains(text.dimensions().get(0))) {
        return text;
      }
    }
    return null;
  }

  /** The time since a forecast's start, where the time coordinate gives only that start. */
  static @Nullable Variable lead(Variable field, Variable time) {
    Variable lead =
        find(
            field,
            candidate ->
                candidate.standardName().equals("forecast_period")
                        || candidate.name().matches("forecast_hour|step|lead_?time")
                    ? Evidence.NAME
                    : Evidence.NONE);
    boolean start =
        (time.name() + time.standardName()).matches(".*(forecast_(reference|initial)|reftime).*");
    return lead != null
            && (start || (lead.size() > 1 && !time.dimensions().containsAll(lead.dimensions())))
        ? lead
        : null;
  }

  /** Takes the stored values of a latitude or longitude to degrees north or east. */
  public static double toDegrees(Variable angle) {
    String units = angle.attributes().text("units");
    if (units.matches("(?i)rad(ians?)?")) {
      throw angle.mistake(
          "it is in radians. To read it in degrees, give "
              + Overrides.option(angle, "scale_factor", "" + Math.toDegrees(1))
              + " "
              + Overrides.option(angle, "units", "degrees"));
    }
    return units.matches("(?i)deg(rees?+)?+[ _]?(s|south|w|west)") ? -1 : 1;
  }

  /** Whether a variable holds positions or bounds rather than a field. */
  public static boolean isCoordinate(Variable variable) {
    return asLatitude(variable) != Evidence.NONE
        || asLongitude(variable) != Evidence.NONE
        || variable.name().matches(".*(bnds|bounds).*");
  }

  private static Evidence asLatitude(Variable candidate) {
    return asAngle(candidate, "latitude", NORTH, LATITUDE);
  }

  private static Evidence asLongitude(Variable candidate) {
    return asAngle(candidate, "longitude", EAST, LONGITUDE);
  }

  private static Evidence asAngle(
      Variable candidate, String standardName, Pattern units, Pattern names) {
    String own = candidate.standardName();
    String ownUnits = candidate.attributes().text("units");
    // The axes of a rotated or projected grid may be named lat and lon too.
    if (own.startsWith("grid_l") || own.startsWith("projection_")) {
      return Evidence.NONE;
    }
    if (own.equals(standardName)) {
      return Evidence.STANDARD_NAME;
    }
    if (units.matcher(ownUnits).matches()) {
      return Evidence.ATTRIBUTE;
    }
    return names.matcher(candidate.name()).matches()
            && (ANGLE.matcher(ownUnits).matches() || candidate.name().length() < 4)
        ? Evidence.NAME
        : Evidence.NONE;
  }

  /** The best of the variables that give each of a field's values one of their own. */
  static @Nullable Variable find(Variable field, Function<Variable, Evidence> test) {
    SamplingGeometry geometry = new SamplingGeometry(field);
    Variable best = null;
    int highest = -1;
    for (Variable candidate : field.dataset().variables()) {
      Evidence evidence =
          candidate.equals(field) || !candidate.isNumeric() ? Evidence.NONE : test.apply(candidate);
      if (evidence != Evidence.NONE && geometry.fits(candidate)) {
        // In a ragged array, a date given once for each drifter is not the samples' own.
        int score = score(candidate, field, evidence) - (geometry.isRagged(candidate) ? 50 : 0);
        if (score > highest) {
          best = candidate;
          highest = score;
        }
      }
    }
    return best;
  }

  private static int score(Variable candidate, Variable field, Evidence evidence) {
    boolean incidental = INCIDENTAL.matcher(candidate.name() + candidate.standardName()).matches();
    boolean axis = field.dimensions().contains(candidate.name());
    int attachment =
        names(field).contains(candidate.name()) ? 2 : axis && evidence != Evidence.NAME ? 1 : 0;
    int extent = 0;
    for (int length : candidate.shape()) {
      extent += length > 1 ? 1 : 0;
    }
    boolean ownTime =
        field.dimensions().size() == 1
            && candidate.dimensions().equals(field.dimensions())
            && (candidate.name().equalsIgnoreCase("time")
                || candidate.standardName().equals("time"));
    return (incidental ? 0 : 10_000)
        + (ownTime ? 3000 : 0)
        + 1000 * attachment
        + 100 * Math.min(9, extent)
        + (axis ? 10 : 0)
        + evidence.ordinal();
  }

  /** Whether a field names a variable as its coordinate or its dimension. */
  static boolean isAttached(Variable candidate, Variable field) {
    return field.dimensions().contains(candidate.name()) || names(field).contains(candidate.name());
  }

  private static List<String> names(Variable field) {
    return words(field.attributes().text("coordinates"));
  }

  static List<String> words(String list) {
    return Splitter.on(CharMatcher.anyOf(" ,\t\n")).omitEmptyStrings().splitToList(list);
  }
}
