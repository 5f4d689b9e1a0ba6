package seaskin.compare.statistics;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import seaskin.compare.match.MatchUp;
import seaskin.time.CfCalendar;
import seaskin.time.Millis;
import seaskin.time.Sun;

/** The model minus the measurements, and the foundation SST minus them. */
public final class Statistics {
  public final DifferenceClasses model = new DifferenceClasses();
  public final DifferenceClasses foundation = new DifferenceClasses();

  long withUncertainty;
  private final long[] within = new long[2];
  private final CfCalendar calendar;
  private @Nullable Sun sun;
  private long sunDay;
  private double tanDeclination;

  public Statistics(CfCalendar calendar) {
    this.calendar = calendar;
  }

  public void add(MatchUp match) {
    long day = Math.floorDiv(match.time, Millis.DAY);
    if (sun == null || day != sunDay) {
      sun = Sun.at(calendar, day * Millis.DAY + Millis.DAY / 2);
      sunDay = day;
      tanDeclination = Math.tan(sun.declination());
    }
    // The sign of the sun's height, by sines that are far quicker than Java's.
    double phi = Math.toRadians(match.latitude);
    double angle = sun.hourAngle(match.time, match.longitude) + Math.PI / 2;
    double cosHour = Sun.sine(angle - 2 * Math.PI * Sun.days(angle));
    boolean sunUp = Sun.sine(phi) * tanDeclination + Sun.sine(phi + Math.PI / 2) * cosHour > 0;
    int hour = (int) match.localHour();
    model.add(match.model - match.observed, sunUp, hour, match.wind);
    if (!Double.isNaN(match.uncertainty)) {
      double error = Math.abs(match.model - match.observed);
      withUncertainty++;
      within[0] += error <= match.uncertainty ? 1 : 0;
      within[1] += error <= 2 * match.uncertainty ? 1 : 0;
    }
    foundation.add(match.foundation - match.observed, sunUp, hour, match.wind);
  }

  public boolean hasWind() {
    return model.winds.stream().anyMatch(kind -> kind.count() > 0);
  }

  /** The cells of a row of a table: a label, n and the scores. */
  static List<String> row(String label, Differences differences) {
    List<String> cells = new ArrayList<>(List.of(label, Long.toString(differences.count())));
    for (double score : differences.scores()) {
      cells.add(String.format(Locale.ROOT, "%.3f", score).replace("-0.000", "0.000"));
    }
    return cells;
  }

  public static List<String> heading(String title) {
    return List.of(title, "n", "bias", "sd", "rmse", "median", "robust sd");
  }

  /** The classes that have match-ups. */
  public static List<List<String>> rows(Map<String, Differences> classes) {
    return classes.entrySet().stream()
        .filter(entry -> entry.getValue().count() > 0)
        .map(entry -> row(entry.getKey(), entry.getValue()))
        .toList();
  }

  /** Both tables, for a terminal. */
  public List<String> lines() {
    List<List<String>> rows = new ArrayList<>();
    rows.add(heading("Model - observed, K"));
    rows.addAll(rows(model.rows()));
    if (foundation.all.count() > 0) {
      rows.add(heading("Foundation - observed, K"));
      rows.addAll(rows(foundation.rows()));
    }
    return rows.stream()
        .map(
            row ->
                String.format(
                        Locale.ROOT, row.get(1).equals("n") ? "\n%-24s" : "  %-22s", row.get(0))
                    + row.stream()
                        .skip(1)
                        .map(cell -> String.format(Locale.ROOT, "%10s", cell))
                        .collect(Collectors.joining()))
        .toList();
  }

  /**
   * The share of match-ups within one or two of the model's standard errors; NaN if it has none.
   */
  double shareWithin(int errors) {
    return (double) within[errors - 1] / withUncertainty;
  }

  /**
   * A sentence on how many match-ups lie within the model's uncertainty; empty if the model has no
   * uncertainty.
   */
  public Optional<String> coverage() {
    return withUncertainty == 0
        ? Optional.empty()
        : Optional.of(
            String.format(
                Locale.ROOT,
                "Within the model's uncertainty: %.0f %% of the match-ups; within twice that: %.0f %%. It leaves out the errors of the foundation SST and of the sensor.",
                100 * shareWithin(1),
                100 * shareWithin(2)));
  }

  /** The result in a sentence. */
  public String finding() {
    double error = model.all.rmse();
    double alone = foundation.all.rmse();
    if (!(alone > 0)) {
      return String.format(Locale.ROOT, "The model is off by %.2f K RMS.", error);
    }
    long removed = Math.round(100 * (1 - error / alone));
    return String.format(
        Locale.ROOT,
        "The model is off by %.2f K RMS and the foundation SST alone by %.2f K, so the model %s.",
        error,
        alone,
        removed == 0
            ? "makes no difference"
            : removed > 0
                ? "removes " + removed + " % of the error"
                : "adds " + -removed + " % to the error");
  }
}
