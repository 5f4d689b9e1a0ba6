package seaskin.column;

import seaskin.arithmetic.RowLoops;
import seaskin.column.state.Column;
import seaskin.seawater.EquationOfState;

/**
 * Non-penetrative convective adjustment (Madec et al. 1991): unstable water is mixed up and down
 * until it is stable against both neighbours, and no further. The expansion coefficients are mixed
 * with it, so the equation of state is evaluated once.
 */
final class ConvectiveAdjustment {
  /** The step in temperature and salinity over which the expansion is measured. */
  private static final double PROBE = 0.01;

  private static final int TEMPERATURE = 0;
  private static final int SALINITY = 1;
  private static final int PER_DEGREE = 2;
  private static final int PER_SALT = 3;

  private final Column column;
  private final int first;
  private final double[][] perDegree;
  private final double[][] perSalt;
  private final double[] probed;
  private final double[] density;

  /**
   * The mixed blocks of one point from the top down: the four means, the thickness, the first node.
   */
  private final double[][] means;

  private final double[] thickness;
  private final int[] starts;

  ConvectiveAdjustment(Column column, int capacity) {
    this.column = column;
    int nodes = column.levels.count();
    // The cool skin is unstable, and held up by viscosity.
    first = column.levels.hasFilm() ? column.levels.film() + 1 : 0;
    perDegree = new double[nodes][capacity];
    perSalt = new double[nodes][capacity];
    probed = new double[capacity];
    density = new double[capacity];
    means = new double[nodes][4];
    thickness = new double[nodes];
    starts = new int[nodes + 1];
  }

  void apply() {
    for (int node = first; node < column.levels.count(); node++) {
      measureExpansion(node);
    }
    for (int point = 0; point < column.size; point++) {
      adjust(point);
    }
  }

  private void measureExpansion(int node) {
    EquationOfState equation = column.water.equationOfState;
    double depth = column.levels.depth(node);
    int size = column.size;
    equation.density(column.temperature[node], column.salinity[node], depth, density, size);
    equation.density(
        probe(column.temperature[node]), column.salinity[node], depth, perDegree[node], size);
    equation.density(
        column.temperature[node], probe(column.salinity[node]), depth, perSalt[node], size);
    RowLoops.add(perDegree[node], -1, density, size);
    RowLoops.add(perSalt[node], -1, density, size);
  }

  private double[] probe(double[] values) {
    for (int i = 0; i < column.size; i++) {
      probed[i] = values[i] + PROBE;
    }
    return probed;
  }

  private void adjust(int point) {
    int blocks = 0;
    for (int node = first; node <= column.lastNode(point); node++) {
      means[blocks][TEMPERATURE] = column.temperature[node][point];
      means[blocks][SALINITY] = column.salinity[node][point];
      means[blocks][PER_DEGREE] = perDegree[node][point];
      means[blocks][PER_SALT] = perSalt[node][point];
      thickness[blocks] = column.thickness[node][point];
      starts[blocks++] = node;
      while (blocks > 1 && isDenser(means[blocks - 2], means[blocks - 1])) {
        merge(--blocks);
      }
    }
    starts[blocks] = column.lastNode(point) + 1;
    for (int block = 0; block < blocks; block++) {
      for (int node = starts[block]; node < starts[block + 1]; node++) {
        column.temperature[node][point] = means[block][TEMPERATURE];
        column.salinity[node][point] = means[block][SALINITY];
      }
    }
  }

  private static boolean isDenser(double[] upper, double[] lower) {
    return (upper[PER_DEGREE] + lower[PER_DEGREE]) * (upper[TEMPERATURE] - lower[TEMPERATURE])
            + (upper[PER_SALT] + lower[PER_SALT]) * (upper[SALINITY] - lower[SALINITY])
        > 0;
  }

  /** Mixes a block into the one above it. */
  private void merge(int block) {
    thickness[block - 1] += thickness[block];
    for (int which = 0; which < means[block].length; which++) {
      means[block - 1][which] +=
          (means[block][which] - means[block - 1][which]) * thickness[block] / thickness[block - 1];
    }
  }
}
