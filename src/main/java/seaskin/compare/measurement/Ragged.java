package seaskin.compare.measurement;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import seaskin.format.dataset.Dataset;
import seaskin.format.dataset.ValueType;
import seaskin.format.dataset.Variable;

/**
 * CF's ragged arrays, in which the samples of several stations share one dimension.
 *
 * @param dimension that of the stations
 * @param stations the station of each sample, or -1
 */
record Ragged(String dimension, int[] stations) {
  static @Nullable Ragged of(Variable field) {
    if (field.dimensions().size() != 1) {
      return null;
    }
    for (Variable link : field.dataset().variables()) {
      if (link.attributes().has("instance_dimension")
          && link.dimensions().equals(field.dimensions())) {
        return new Ragged(
            link.attributes().text("instance_dimension"),
            Arrays.stream(link.readAll())
                .mapToInt(index -> Double.isNaN(index) ? -1 : (int) index)
                .toArray());
      }
      if (link.attributes().text("sample_dimension").equals(field.dimensions().get(0))
          && link.dimensions().size() == 1) {
        int[] stations = new int[field.shape()[0]];
        Arrays.fill(stations, -1);
        double[] counts = link.readAll();
        int from = 0;
        for (int station = 0; station < counts.length; station++) {
          int to =
              counts[station] > 0 ? (int) Math.min(stations.length, from + counts[station]) : from;
          Arrays.fill(stations, from, to, station);
          from = to;
        }
        return new Ragged(link.dimensions().get(0), stations);
      }
    }
    return null;
  }

  boolean isPerStation(Variable variable) {
    return variable.type() != ValueType.TEXT && variable.dimensions().equals(List.of(dimension));
  }

  /** A coordinate of the stations, by one of the finders in {@link Coordinates}. */
  @Nullable Variable find(Dataset file, Function<Variable, @Nullable Variable> finder) {
    for (Variable variable : file.variables()) {
      Variable found = isPerStation(variable) ? finder.apply(variable) : null;
      if (found != null) {
        return found;
      }
    }
    return null;
  }
}
