package seaskin.cf;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import seaskin.format.dataset.Dataset;
import seaskin.format.dataset.Variable;
import seaskin.time.TimeUnits;

/**
 * Finds the coordinates of a field. One that the field names, or that is the axis of one of its
 * dimensions, comes first; then the one that varies along most of the field; then one that its
 * attributes identify. A name alone comes last.
 */
public final class Coordinates {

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

  /** A latitude and its longitude. */
  public record Pair(Variable latitude, Variable longitude) {

    /** Whether the two share one dimension, as those of a mesh or of stations do. */
    public boolean isList() {
      return latitude.dimensions().size() == 1
          && latitude.dimensions().equals(longitude.dimensions());
    }
  }

  private Coordinates() {}

  public static @Nullable Variable latitude(Variable field) {
    return position(field, Angle.LATITUDE);
  }

  public static @Nullable Variable longitude(Variable field) {
    return position(field, Angle.LONGITUDE);
  }

  /** A pair of names is the last resort, since errors and offsets come in such pairs too. */
  private static @Nullable Variable position(Variable field, Angle angle) {
    Variable known = find(field, angle::evidence);
    return known != null
        ? known
        : find(field, one -> angle.twin(one) == null ? Evidence.NONE : Evidence.NAME);
  }

  /** Every latitude in a file that is no bound, each with its longitude, in the file's order. */
  public static List<Pair> pairs(Dataset file) {
    List<Variable> numbers =
        file.variables().stream()
            .filter(one -> one.isNumeric() && !INCIDENTAL.matcher(one.name()).matches())
            .toList();
    List<Variable> east =
        numbers.stream().filter(one -> Angle.LONGITUDE.evidence(one) != Evidence.NONE).toList();
    List<Pair> pairs = new ArrayList<>();
    for (Variable north : numbers) {
      Variable twin =
          Angle.LATITUDE.evidence(north) == Evidence.NONE
              ? Angle.LONGITUDE.evidence(north) == Evidence.NONE ? Angle.LATITUDE.twin(north) : null
              : east.stream()
                  .min(Comparator.comparing(one -> !one.dimensions().equals(north.dimensions())))
                  .orElse(null);
      if (twin != null) {
        pairs.add(new Pair(north, twin));
      }
    }
    return pairs;
  }

  /** A sentence that offers options for a field that has no positions, or else the fallback. */
  public static String advice(Variable field, String fallback) {
    SamplingGeometry geometry = new SamplingGeometry(field);
    String advice =
        Angle.advice(
            field.dataset().variables().stream()
                .filter(one -> !one.equals(field) && geometry.fits(one)));
    return advice.isEmpty() ? fallback : advice;
  }

  /** Whether a variable holds positions or bounds rather than a field. */
  public static boolean isCoordinate(Variable variable) {
    return Stream.of(Angle.values())
            .anyMatch(one -> one.evidence(variable) != Evidence.NONE || one.twin(variable) != null)
        || variable.name().matches(".*(bnds|bounds).*");
  }

  /** Whether a latitude only numbers the rows of a grid that may be bent, as MOM6's does. */
  public static boolean isNominal(@Nullable Variable latitude) {
    return latitude != null
        && latitude.size() > 1
        && latitude.dimensions().size() == 1
        && latitude.attributes().text("long_name").matches("(?is).*point nominal.*");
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
          && text.name().matches("(?i)(valid_|date_?|x)?times?")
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
        + (candidate.isGiven("standard_name") ? 5000 : 0)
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
