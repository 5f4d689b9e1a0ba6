package seaskin.compare;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import seaskin.compare.match.MatchUp;
import seaskin.compare.measurement.SensorLevel;
import seaskin.grid.Track;
import seaskin.report.Axis;
import seaskin.report.Charts;
import seaskin.report.Figure;
import seaskin.seawater.Constants;
import seaskin.time.CfCalendar;
import seaskin.time.Millis;
import seaskin.time.TimeSteps;

/**
 * The match-ups of a station or track against time. Beyond what a picture can show, they are
 * thinned evenly.
 */
final class TimeSeries {
  private static final int MOST = 40_000;

  /** One platform is never further than this many degrees from its last position. */
  private static final double STEP = 3;

  /** What is kept of a match-up, whose own object is used again. */
  private record Point(
      long time,
      double latitude,
      double longitude,
      double level,
      double observed,
      double model,
      double foundation) {}

  private List<Point> kept = new ArrayList<>();
  private long seen;
  private long every = 1;

  void add(MatchUp match) {
    if (seen++ % every == 0) {
      kept.add(
          new Point(
              match.time,
              match.latitude,
              match.longitude,
              match.level,
              match.observed,
              match.model,
              match.foundation));
    }
    if (kept.size() == MOST) {
      List<Point> all = kept;
      kept =
          IntStream.range(0, MOST / 2)
              .mapToObj(i -> all.get(2 * i))
              .collect(Collectors.toCollection(ArrayList::new));
      every *= 2;
    }
  }

  /** The match-ups of the top sensor, in order. A float's top level wanders by some metres. */
  private List<Point> top() {
    double top = kept.stream().mapToDouble(Point::level).min().orElseThrow();
    Map<Long, Point> byTime = new TreeMap<>();
    kept.stream()
        .filter(match -> top < 0 ? match.level() == top : match.level() <= 2 * top)
        .forEach(
            match ->
                byTime.merge(
                    match.time(),
                    match,
                    BinaryOperator.minBy(Comparator.comparingDouble(Point::level))));
    return List.copyOf(byTime.values());
  }

  boolean isOnePlatform() {
    List<Point> sorted = kept.stream().sorted(Comparator.comparingLong(Point::time)).toList();
    return IntStream.range(1, sorted.size())
                .filter(
                    i ->
                        distance(sorted.get(i - 1), sorted.get(i))
                            > (sorted.get(i - 1).time() == sorted.get(i).time() ? 0.1 : STEP))
                .count()
            * 20
        <= sorted.size();
  }

  /** Whether a map would show more than a cell or two. */
  boolean travels() {
    return kept.stream().anyMatch(match -> distance(kept.get(0), match) > 1);
  }

  private static double distance(Point from, Point to) {
    return new Track.Fix(0, from.latitude(), from.longitude())
        .distance(to.latitude(), to.longitude());
  }

  /** The temperatures, and their departures from the foundation if the model has one. */
  List<Figure> draw(CfCalendar calendar, boolean hasFoundation) {
    List<Point> top = top();
    String note =
        "Sensor: "
            + SensorLevel.describe(top.get(0).level())
            + (every > 1 ? "; one match-up in " + every : "");
    List<Charts.Line> lines =
        new ArrayList<>(
            List.of(
                line("Model", top, match -> match.model() - Constants.ZERO_CELSIUS),
                line("Observed", top, match -> match.observed() - Constants.ZERO_CELSIUS)));
    if (hasFoundation) {
      lines.add(line("Foundation", top, match -> match.foundation() - Constants.ZERO_CELSIUS));
    }
    Figure whole =
        Charts.lines(
            "Model and measurement",
            note,
            Axis.time(calendar),
            Axis.numbers("Temperature (\u00b0C)"),
            lines);
    return !hasFoundation
        ? List.of(whole)
        : List.of(
            whole,
            Charts.lines(
                "Departures from the foundation SST",
                note,
                Axis.time(calendar),
                Axis.numbers("Departure (K)"),
                List.of(
                    line("Model", top, match -> match.model() - match.foundation()),
                    line("Observed", top, match -> match.observed() - match.foundation()))));
  }

  private static Charts.Line line(String name, List<Point> matches, ToDoubleFunction<Point> value) {
    long[] times = matches.stream().mapToLong(Point::time).toArray();
    long[] steps = TimeSteps.forward(times);
    float[] values = new float[matches.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = (float) value.applyAsDouble(matches.get(i));
    }
    return Charts.Line.broken(
        name,
        i -> times[i],
        values,
        steps.length == 0 ? 0 : Math.max(3.0 * Millis.HOUR, 3.0 * steps[steps.length / 2]));
  }
}
