package seaskin.compare.statistics;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Differences as a whole, by day and night, by local hour and by wind. */
public final class DifferenceClasses {
  /** The classes of wind speed, in m/s; each includes its lower limit. */
  static final List<String> WINDS = List.of("0-2", "2-4", "4-6", "6-10", "10+");

  private static final double[] WIND_LIMITS = {2, 4, 6, 10};

  public final Differences all = new Differences();
  final Differences day = new Differences();
  final Differences night = new Differences();
  public final List<Differences> hours = Stream.generate(Differences::new).limit(24).toList();
  final List<Differences> winds = Stream.generate(Differences::new).limit(WINDS.size()).toList();

  void add(double difference, boolean sunUp, int hour, double wind) {
    all.add(difference);
    (sunUp ? day : night).add(difference);
    hours.get(hour).add(difference);
    if (wind >= 0) {
      int kind = 0;
      while (kind < WIND_LIMITS.length && wind >= WIND_LIMITS[kind]) {
        kind++;
      }
      winds.get(kind).add(difference);
    }
  }

  /** The rows of a summary, by their labels. */
  public Map<String, Differences> rows() {
    Map<String, Differences> rows = new LinkedHashMap<>();
    rows.put("all", all);
    rows.put("day", day);
    rows.put("night", night);
    for (int kind = 0; kind < WINDS.size(); kind++) {
      rows.put("wind " + WINDS.get(kind) + " m/s", winds.get(kind));
    }
    return rows;
  }
}
