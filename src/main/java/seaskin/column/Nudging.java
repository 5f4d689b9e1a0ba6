package seaskin.column;

import java.util.function.IntConsumer;
import seaskin.column.state.Column;
import seaskin.seawater.Constants;

/**
 * Pulls temperature and salinity towards the profiles, or without them towards water of the
 * foundation SST. Each step closes the part 1 - 0.5^(step / half-life) of the difference.
 *
 * @param top metres; nothing at or above this is nudged
 * @param deep metres; below this the deep half-life holds
 * @param upperHalfLife seconds
 * @param deepHalfLife seconds
 */
public record Nudging(double top, double deep, double upperHalfLife, double deepHalfLife) {
  /** The step of one node. */
  IntConsumer step(Column column, NudgingTargets targets, double seconds) {
    double upperShare = 1 - Math.pow(0.5, seconds / upperHalfLife);
    double deepShare = 1 - Math.pow(0.5, seconds / deepHalfLife);
    return node -> {
      double depth = column.levels.depth(node);
      if (depth > top) {
        double share = depth > deep ? deepShare : upperShare;
        pull(
            column.temperature[node],
            targets.temperature[node],
            Constants.ZERO_CELSIUS,
            share,
            column.size);
        pull(column.salinity[node], targets.salinity[node], 0, share, column.size);
      }
    };
  }

  private static void pull(double[] values, double[] target, double zero, double share, int size) {
    for (int i = 0; i < size; i++) {
      values[i] += share * (target[i] - zero - values[i]);
    }
  }
}
