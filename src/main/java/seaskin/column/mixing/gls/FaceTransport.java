package seaskin.column.mixing.gls;

import java.util.Arrays;
import seaskin.arithmetic.DoubleSweep;
import seaskin.column.mixing.MixingGrid;
import seaskin.column.mixing.WaterBatch;

/**
 * One step of a positive quantity x on the inner faces, with closed ends unless told otherwise.
 *
 * <pre>
 * dx/dt = P + B - D + a d/dz (K / sigma dx/dz)
 * </pre>
 *
 * <p>Gains are explicit. Losses are implicit, in proportion to x, so that x stays positive.
 */
final class FaceTransport {
  /** Each face's share of the column over its a, m. The factor a is 1 unless it is changed here. */
  final double[][] weight;

  private final MixingGrid layers;
  private final double[][] diagonal;

  /**
   * The step times the conductance to the face above. The outermost stay zero, which closes the
   * ends.
   */
  private final double[][] couplings;

  private final DoubleSweep sweep;

  FaceTransport(MixingGrid layers, int capacity) {
    this.layers = layers;
    weight = new double[layers.cells()][capacity];
    diagonal = new double[layers.cells()][capacity];
    couplings = new double[layers.cells() + 1][capacity];
    sweep = new DoubleSweep(layers.cells(), capacity);
    for (int face = 1; face < layers.cells(); face++) {
      Arrays.fill(weight[face], layers.spacing(face));
    }
  }

  /** The explicit part of P + B: all of it if that is a gain, else P. */
  static double gain(double production, double buoyancy) {
    return production + buoyancy >= 0 ? production + buoyancy : production;
  }

  /** Takes P, B and D on one face. */
  void force(
      int face,
      double[] x,
      double[] production,
      double[] buoyancy,
      double[] dissipation,
      double seconds,
      int size) {
    double[] weights = weight[face];
    double[] diagonals = diagonal[face];
    for (int i = 0; i < size; i++) {
      double gain = gain(production[i], buoyancy[i]);
      double loss = dissipation[i] + (gain - (production[i] + buoyancy[i]));
      diagonals[i] = weights[i] * (1 + seconds * loss / x[i]);
      x[i] += seconds * gain;
    }
  }

  /** Joins wet faces through the cells between them; the scale is the step over sigma. */
  void couple(double[][] viscosity, WaterBatch water, double scale, int size) {
    for (int face = 2; face < layers.cells(); face++) {
      double[] above = viscosity[face - 1];
      double[] below = viscosity[face];
      float[] wet = water.wet[face];
      double[] coupling = couplings[face];
      double perViscosity = 0.5 * scale / layers.thickness(face - 1);
      for (int i = 0; i < size; i++) {
        coupling[i] = perViscosity * wet[i] * (above[i] + below[i]);
      }
    }
  }

  /** Holds one face of one point at a value, which its neighbours then see as a boundary. */
  void hold(double[][] x, int face, int point, double value) {
    x[face][point] = value;
    diagonal[face][point] = weight[face][point];
    detach(x, couplings[face], face - 1, point, value);
    detach(x, couplings[face + 1], face + 1, point, value);
  }

  private void detach(double[][] x, double[] coupling, int neighbour, int point, double value) {
    if (coupling[point] > 0) {
      diagonal[neighbour][point] += coupling[point];
      x[neighbour][point] += coupling[point] * value / weight[neighbour][point];
      coupling[point] = 0;
    }
  }

  void solve(double[][] x, int size) {
    sweep.begin(size);
    for (int face = 1; face < layers.cells(); face++) {
      sweep.descendWithLoss(face, diagonal[face], weight[face], couplings[face + 1], x[face], size);
    }
    sweep.rise(x, 1, layers.cells() - 1, size);
  }
}
