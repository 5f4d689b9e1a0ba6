package seaskin.column;

import java.util.Arrays;
import seaskin.arithmetic.RowLoops;
import seaskin.column.state.Column;
import seaskin.quantity.Quantity;
import seaskin.scheme.Forcing;
import seaskin.seawater.Constants;
import seaskin.seawater.Freezing;

/**
 * What a column starts from and is nudged towards: the profiles, or where there are none, even
 * water at the foundation SST.
 */
final class NudgingTargets {
  /** The temperature that each level is nudged towards, K. */
  final double[][] temperature;

  final double[][] salinity;

  private final double[] usualSalinity;
  private final double[] shift;
  private final double[] sst;
  private final double coldest;

  NudgingTargets(ColumnScheme scheme, int capacity) {
    int nodes = scheme.levels().count();
    double usual = scheme.salinity();
    // An SST below freezing would otherwise turn the whole depth's deficit into ice at once.
    coldest = scheme.ice() ? Constants.ZERO_CELSIUS + Freezing.point(usual) : 0;
    sst = new double[capacity];
    temperature = new double[nodes][];
    salinity = new double[nodes][];

    usualSalinity = new double[capacity];
    shift = new double[capacity];

    Arrays.fill(usualSalinity, usual);
  }

  /** The temperature and salinity of one point at its start. */
  void start(Column column, Forcing forcing, int point) {
    double even = Math.max(coldest, forcing.get(Quantity.SST)[point]);
    for (int node = 0; node < temperature.length; node++) {
      column.temperature[node][point] =
          given(forcing, Quantity.PROFILE_TEMPERATURE, node, point, even) - Constants.ZERO_CELSIUS;
      column.salinity[node][point] =
          given(forcing, Quantity.PROFILE_SALINITY, node, point, usualSalinity[point]);
    }
    column.foundation[point] = even;
  }

  private static double given(
      Forcing forcing, Quantity input, int node, int point, double fallback) {
    return forcing.has(input) && !Double.isNaN(forcing.levels(input)[node][point])
        ? forcing.levels(input)[node][point]
        : fallback;
  }

  /**
   * Takes the targets of a step. A column without a profile moves with the foundation SST as a
   * whole, because nudging only its depths towards a new SST would fake a warm layer.
   */
  void update(Column column, Forcing forcing) {

    double[] foundation = forcing.get(Quantity.SST);

    boolean moves = false;
    for (int i = 0; i < column.size; i++) {

      sst[i] = foundation[i] < coldest ? coldest : foundation[i];
      shift[i] = isGuided(forcing, i) ? 0 : sst[i] - column.foundation[i];
      column.foundation[i] = sst[i];
      column.subskin[i] += shift[i];
      moves |= shift[i] != 0;
    }
    for (int node = 0; moves && node < temperature.length; node++) {
      RowLoops.add(column.temperature[node], 1, shift, column.size);
    }
    take(forcing, Quantity.PROFILE_TEMPERATURE, sst, temperature);
    take(forcing, Quantity.PROFILE_SALINITY, usualSalinity, salinity);
  }

  private static boolean isGuided(Forcing forcing, int point) {
    return forcing.has(Quantity.PROFILE_TEMPERATURE)
        && !Double.isNaN(forcing.get(Quantity.PROFILE_TEMPERATURE)[point]);
  }

  private static void take(Forcing forcing, Quantity input, double[] fallback, double[][] into) {
    if (!forcing.has(input)) {
      Arrays.fill(into, fallback);
      return;
    }
    System.arraycopy(forcing.levels(input), 0, into, 0, into.length);
    for (int i = 0; i < forcing.size(); i++) {
      boolean missing = Double.isNaN(into[0][i]);
      for (int node = 0; missing && node < into.length; node++) {
        into[node][i] = fallback[i];
      }
    }
  }
}
