package seaskin.column;

import seaskin.arithmetic.DoubleSweep;
import seaskin.arithmetic.FloatRows;
import seaskin.column.ice.HeatResponse;
import seaskin.column.state.Column;
import seaskin.column.state.SkinNode;

/**
 * Implicit diffusion of two tracers under one diffusivity. It is in double precision, so that heat
 * and salt are conserved to the last digits.
 */
final class Diffusion implements HeatResponse {
  /** What enters the next node beside what it holds: of each tracer, times metres. */
  final double[] entering;

  final double[] alsoEntering;

  private final Column column;
  private final Links links;
  private final double[] coupling;
  private final DoubleSweep sweep;

  Diffusion(Column column, SkinNode skin, boolean molecularEverywhere, int capacity) {
    this.column = column;
    links = new Links(column, skin, SkinNode.MOLECULAR_DIFFUSIVITY, molecularEverywhere, capacity);
    sweep = new DoubleSweep(column.levels.count(), capacity);
    entering = sweep.entering;
    alsoEntering = sweep.alsoEntering;
    coupling = new double[capacity];
  }

  /** Begins a step under eddy diffusivities on the faces. */
  void begin(float[][] eddy, double seconds) {
    links.prepare(eddy, seconds);
    sweep.begin(column.size);
  }

  /** Takes the next node on the way down. */
  void descend(int node, double[] first, double[] second) {
    links.couple(node + 1, column.water.sweep);
    FloatRows.widen(column.water.sweep.coupling, coupling, column.size);
    sweep.descend(node, column.thickness[node], coupling, first, second, column.size);
  }

  /** Ends the step of one tracer, when all nodes have been taken. */
  void rise(double[][] field) {
    sweep.rise(field, 0, field.length - 1, column.size);
  }

  @Override
  public void toHeatAtTop(int point, double[] into) {
    double held = 0;
    double content = 1;
    for (int node = 0; node < into.length; node++) {
      float below = links.coupling(node + 1, point);
      held += column.thickness[node][point];
      into[node] = content / (held + below);
      held *= sweep.share[node][point];
      content *= sweep.share[node][point];
    }
    for (int node = into.length - 2; node >= 0; node--) {
      into[node] += sweep.share[node][point] * into[node + 1];
    }
  }
}
