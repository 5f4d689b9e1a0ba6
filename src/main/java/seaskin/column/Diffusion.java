package seaskin.column;

import java.util.Arrays;
import seaskin.column.ice.HeatResponse;
import seaskin.column.mixing.DiffusionSweep;
import seaskin.column.state.Column;
import seaskin.column.state.SkinNode;
import seaskin.seawater.FloatRows;

/**
 * Implicit diffusion of two tracers under one diffusivity. It goes as a {@link DiffusionSweep}
 * does, but in double precision, so that heat and salt are conserved to the last digits.
 */
final class Diffusion implements HeatResponse {
  /** What enters the next node beside what it holds: of each tracer, times metres. */
  final double[] entering;

  final double[] alsoEntering;

  private final Column column;
  private final Links links;
  private final double[] coupling;
  private final double[] carried;
  private final double[][] share;

  Diffusion(Column column, SkinNode skin, boolean molecularEverywhere, int capacity) {
    this.column = column;
    links = new Links(column, skin, SkinNode.MOLECULAR_DIFFUSIVITY, molecularEverywhere, capacity);
    entering = new double[capacity];
    alsoEntering = new double[capacity];
    coupling = new double[capacity];
    carried = new double[capacity];
    share = new double[column.levels.count()][capacity];
  }

  /** Begins a step under eddy diffusivities on the faces. */
  void begin(float[][] eddy, double seconds) {
    links.prepare(eddy, seconds);
    Arrays.fill(carried, 0, column.size, 0);
    Arrays.fill(entering, 0, column.size, 0);
    Arrays.fill(alsoEntering, 0, column.size, 0);
  }

  /** Takes the next node on the way down. */
  void descend(int node, double[] first, double[] second) {
    links.couple(node + 1, column.water.sweep);
    FloatRows.widen(column.water.sweep.coupling, coupling, column.size);
    descend(column.thickness[node], share[node], first, second, column.size);
  }

  private void descend(
      double[] thickness, double[] shares, double[] first, double[] second, int size) {
    for (int i = 0; i < size; i++) {
      double held = thickness[i] + carried[i];
      double content = thickness[i] * first[i] + entering[i];
      double otherContent = thickness[i] * second[i] + alsoEntering[i];
      double inverse = 1 / (held + coupling[i]);
      double handed = coupling[i] * inverse;
      first[i] = content * inverse;
      second[i] = otherContent * inverse;
      shares[i] = handed;
      carried[i] = held * handed;
      entering[i] = content * handed;
      alsoEntering[i] = otherContent * handed;
    }
  }

  /** Ends the step of one tracer, when all nodes have been taken. */
  void rise(double[][] field) {
    for (int node = field.length - 2; node >= 0; node--) {
      rise(field[node], share[node], field[node + 1], column.size);
    }
  }

  private static void rise(double[] values, double[] shares, double[] below, int size) {
    for (int i = 0; i < size; i++) {
      values[i] += shares[i] * below[i];
    }
  }

  @Override
  public void toHeatAtTop(int point, double[] into) {
    double held = 0;
    double content = 1;
    for (int node = 0; node < into.length; node++) {
      float below = links.coupling(node + 1, point);
      held += column.thickness[node][point];
      into[node] = content / (held + below);
      held *= share[node][point];
      content *= share[node][point];
    }
    for (int node = into.length - 2; node >= 0; node--) {
      into[node] += share[node][point] * into[node + 1];
    }
  }
}
