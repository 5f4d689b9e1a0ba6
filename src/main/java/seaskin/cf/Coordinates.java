package seaskin.cf;

import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import seaskin.BadInputException;
import seaskin.format.dataset.ValueType;
import seaskin.format.dataset.Variable;
import seaskin.time.TimeUnits;

/** Finds the coordinate variables that belong to a field. */
public final class Coordinates {
  private static final Pattern LATITUDE =
      Pattern.compile("(?i)lats?|latitude|gphit|xlat|ylat|nav_lat.*|(?!grid|rot).*_lat");
  private static final Pattern LONGITUDE =
      Pattern.compile("(?i)lons?|long|longitude|glamt|xlong?|nav_lon.*|(?!grid|rot).*_lon");
  private static final Pattern NORTH = Pattern.compile("(?i)deg(rees?)?[ _]?n(orth)?");
  private static final Pattern EAST = Pattern.compile("(?i)deg(rees?)?[ _]?e(ast)?");
  private static final Pattern DEPTH =
      Pattern.compile("(?i)depth.*|.*depth|nav_lev|zlev|lev|olevel|z");

  private Coordinates() {}

  public static @Nullable Variable latitude(Variable field) {
    return inDegrees(
        first(
            field,
            candidate -> isOnEarth(candidate) && isAngle(candidate, "latitude", NORTH, LATITUDE)));
  }

  public static @Nullable Variable longitude(Variable field) {
    return inDegrees(
        first(
            field,
            candidate -> isOnEarth(candidate) && isAngle(candidate, "longitude", EAST, LONGITUDE)));
  }

  /** The axes of a rotated or projected grid may be named lat and lon too. */
  private static boolean isOnEarth(Variable candidate) {
    String standardName = candidate.attributes().text("standard_name");
    return !standardName.startsWith("grid_l") && !standardName.startsWith("projection_");
  }

  private static @Nullable Variable inDegrees(@Nullable Variable angle) {
    if (angle != null && angle.attributes().text("units").matches("(?i)rad(ians?)?")) {
      throw mistake(angle, "it is in radians; convert it to degrees");
    }
    return angle;
  }

  /** Whether a variable holds positions or bounds rather than a field. */
  public static boolean isCoordinate(Variable variable) {
    return isAngle(variable, "latitude", NORTH, LATITUDE)
        || isAngle(variable, "longitude", EAST, LONGITUDE)
        || variable.name().matches(".*(bnds|bounds).*");
  }

  private static boolean isAngle(
      Variable candidate, String standardName, Pattern units, Pattern names) {
    return candidate.attributes().text("standard_name").equals(standardName)
        || units.matcher(candidate.attributes().text("units")).matches()
        || names.matcher(candidate.name()).matches();
  }

  /** The time at which values hold, in preference to the start of the forecast that made them. */
  public static @Nullable Variable time(Variable field) {
    Predicate<Variable> isTime =
        candidate -> TimeUnits.looksLike(candidate.attributes().text("units"));
    Variable valid =
        first(
            field,
            isTime.and(
                candidate ->
                    !candidate.attributes().text("standard_name").equals("forecast_reference_time")
                        && !candidate.name().startsWith("reftime")));
    return valid != null ? valid : first(field, isTime);
  }

  /** The vertical coordinate of a field below the sea surface. */
  public static @Nullable Variable depth(Variable field) {
    return first(
        field,
        candidate ->
            candidate.dimensions().size() == 1
                && field.dimensions().containsAll(candidate.dimensions())
                && (candidate.attributes().text("standard_name").equals("depth")
                    || candidate.attributes().text("axis").equalsIgnoreCase("Z")
                    || candidate.attributes().has("positive")
                    || DEPTH.matcher(candidate.name()).matches()));
  }

  /** Looks among those that the field names, then its dimensions, then whatever fits its shape. */
  private static @Nullable Variable first(Variable field, Predicate<Variable> wanted) {
    List<Variable> candidates = new ArrayList<>();
    List<String> names =
        new ArrayList<>(
            Splitter.on(' ')
                .omitEmptyStrings()
                .splitToList(field.attributes().text("coordinates")));
    names.addAll(field.dimensions());
    for (String name : names) {
      Variable named = field.dataset().find(name);
      if (named != null) {
        candidates.add(named);
      }
    }
    candidates.addAll(field.dataset().variables());
    for (Variable candidate : candidates) {
      if (!candidate.name().equals(field.name())
          && candidate.type() != ValueType.TEXT
          && fits(candidate, field)
          && wanted.test(candidate)) {
        return candidate;
      }
    }
    return null;
  }

  private static boolean fits(Variable candidate, Variable field) {
    for (int axis = 0; axis < candidate.dimensions().size(); axis++) {
      if (candidate.shape()[axis] != 1
          && !field.dimensions().contains(candidate.dimensions().get(axis))) {
        return false;
      }
    }
    return true;
  }

  /** A variable in words, for messages. */
  public static String describe(Variable variable) {
    return variable.dataset().name() + ": " + variable.name();
  }

  /** A mistake in a variable. */
  public static BadInputException mistake(Variable variable, String problem) {
    return new BadInputException(describe(variable) + ": " + problem);
  }
}
