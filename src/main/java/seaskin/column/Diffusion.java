package seaskin.column;

import seaskin.column.mixing.Tridiagonal;
import seaskin.column.state.Column;
import seaskin.column.state.Levels;
import seaskin.column.state.SkinNode;

/** Implicit vertical diffusion of fields on the column's nodes. */
final class Diffusion {
  private final Column column;
  private final SkinNode skin;
  private final boolean molecularEverywhere;
  final Tridiagonal system;

  Diffusion(Column column, SkinNode skin, boolean molecularEverywhere, int capacity) {
    this.column = column;
    this.skin = skin;
    this.molecularEverywhere = molecularEverywhere;
    system = new Tridiagonal(0, column.levels.count(), capacity);
  }

  /** Prepares a step under eddy coefficients on the faces and a molecular one. */
  void prepare(double[][] eddy, double molecular, double seconds) {
    Levels levels = column.levels;
    for (int link = 1; link < levels.count(); link++) {
      double[] coupling = system.coupling[link];
      if (link < skin.molecularLinks) {
        for (int i = 0; i < column.size; i++) {
          coupling[i] = seconds * column.wet[link][i] / skin.resistance(link, eddy, molecular, i);
        }
      } else {
        double scale = seconds / (levels.depth(link) - levels.depth(link - 1));
        couple(
            eddy[link - levels.film()],
            molecularEverywhere ? molecular : 0,
            column.wet[link],
            scale,
            coupling,
            column.size);
      }
    }
    system.factor(column.thickness, column.size);
  }

  private static void couple(
      double[] eddy, double molecular, double[] wet, double scale, double[] into, int size) {
    for (int i = 0; i < size; i++) {
      into[i] = scale * wet[i] * (eddy[i] + molecular);
    }
  }

  void solve(double[][] field) {
    system.solve(column.thickness, field, column.size);
  }
}
