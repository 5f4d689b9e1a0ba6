package seaskin.model.host;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import seaskin.BadInputException;
import seaskin.model.SeaPoints;
import seaskin.scheme.Field;
import seaskin.scheme.Scheme;

/** A state as a host keeps it: an array for each field of a restart, level after level. */
public final class HostState {
  private HostState() {}

  public static Map<String, double[]> of(SeaPoints points) {
    Map<String, double[]> state = new LinkedHashMap<>();
    points.save(
        (field, level, values) ->
            System.arraycopy(
                values,
                0,
                state.computeIfAbsent(
                    field.name(), name -> new double[field.levels() * values.length]),
                level * values.length,
                values.length));

    return state;
  }

  /** New points with a state. Without {@code active}, each point whose Dsst is a number has one. */
  public static SeaPoints restore(Scheme scheme, int count, Map<String, double[]> state) {
    requireFieldsOf(scheme, count, state);
    double[] warmLayer = requireNonNull(state.get(Field.WARM_LAYER_STATE.name()));
    double[] active =
        state.getOrDefault(
            SeaPoints.ACTIVE.name(),
            Arrays.stream(warmLayer).map(value -> Double.isNaN(value) ? 0 : 1).toArray());
    SeaPoints points = new SeaPoints(scheme, count);
    points.load(
        scheme.state(),
        (field, level, values) -> {
          double[] given =
              field.equals(SeaPoints.ACTIVE) ? active : requireNonNull(state.get(field.name()));
          System.arraycopy(given, level * count, values, 0, count);
          for (int point = 0; point < count; point++) {
            if (active[point] == 1 && !Double.isFinite(values[point])) {
              throw new BadInputException(
                  "the state's "
                      + field.name()
                      + " at point "
                      + point
                      + " is "
                      + values[point]
                      + "; set active to 0 there to start that point afresh");
            }
          }
        });
    points
        .firstIgnoredWarmLayer()
        .ifPresent(
            point -> {
              throw new BadInputException(
                  "Dsst at point "
                      + point
                      + " has been edited, which would have no effect. "
                      + SeaPoints.whyIgnored(scheme));
            });
    return points;
  }

  private static void requireFieldsOf(Scheme scheme, int count, Map<String, double[]> state) {
    Map<String, Integer> lengths = new LinkedHashMap<>();
    scheme.state().forEach(field -> lengths.put(field.name(), field.levels() * count));
    if (state.containsKey(SeaPoints.ACTIVE.name())) {
      lengths.put(SeaPoints.ACTIVE.name(), count);
    }
    if (!lengths.keySet().equals(state.keySet())) {
      throw new BadInputException(
          "the state has "
              + state.keySet()
              + ", and scheme "
              + scheme.name()
              + " keeps "
              + lengths.keySet()
              + "; give a state of the same scheme and settings");
    }
    state.forEach(
        (name, values) -> {
          if (values.length != requireNonNull(lengths.get(name))) {
            throw new BadInputException(
                "the state's "
                    + name
                    + " has "
                    + values.length
                    + " values where "
                    + lengths.get(name)
                    + " are needed; give a state of the same points and levels");
          }
        });
  }
}
