package seaskin.column;

import java.util.Arrays;
import seaskin.column.state.Column;
import seaskin.column.state.RowLoops;
import seaskin.column.state.SkinNode;
import seaskin.column.state.SurfaceExchange;
import seaskin.seawater.Constants;

/**
 * Steps the currents: rotation and damping exactly, then the stress and implicit friction.
 *
 * <pre>
 * dU/dt = -(r + i f) U + d/dz (K dU/dz),   U = u + i v
 * </pre>
 */
final class Currents {

  private final Column column;
  private final SkinNode skin;
  private final double damping;
  private final double[] cos;
  private final double[] sin;
  private final double[] pushEast;
  private final double[] pushNorth;
  private final double[][] eastBefore;
  private final double[][] northBefore;

  Currents(Column column, SkinNode skin, double damping, int capacity) {
    this.column = column;
    this.skin = skin;
    this.damping = damping;
    cos = new double[capacity];
    sin = new double[capacity];
    pushEast = new double[capacity];
    pushNorth = new double[capacity];
    eastBefore = new double[column.levels.count()][capacity];
    northBefore = new double[column.levels.count()][capacity];
  }

  void step(
      Diffusion diffusion,
      SurfaceExchange surface,
      Friction[] frictions,
      double[] latitude,
      double seconds) {
    int size = column.size;
    prepareTurn(surface, latitude, seconds);
    for (int node = 0; node < column.levels.count(); node++) {
      turn(column.east[node], column.north[node], eastBefore[node], northBefore[node], size);
    }
    RowLoops.deposit(column.east[0], 1, pushEast, column.thickness[0], size);
    RowLoops.deposit(column.north[0], 1, pushNorth, column.thickness[0], size);
    column.moveNonLocally(2, column.east, seconds);
    column.moveNonLocally(3, column.north, seconds);
    for (Friction friction : frictions) {
      friction.engage(seconds);
    }
    diffusion.prepare(column.water.viscosity, SkinNode.MOLECULAR_VISCOSITY, seconds);
    for (int wall = frictions.length - 1; wall >= 0; wall--) {
      frictions[wall].release();
    }
    diffusion.solve(column.east);
    diffusion.solve(column.north);
    for (int link = column.levels.film() + 1; link < column.levels.count(); link++) {
      measureShear(link);
    }
  }

  /** Takes the depth-mean current off every node, which leaves the shear as it is. */
  void removeMean() {
    removeMean(column.east, pushEast);
    removeMean(column.north, pushNorth);
  }

  private void removeMean(double[][] current, double[] mean) {
    int size = column.size;
    Arrays.fill(mean, 0);
    for (int node = 0; node < current.length; node++) {
      integrate(current[node], column.thickness[node], column.wet[node], mean, size);
    }
    for (int i = 0; i < size; i++) {
      mean[i] /= column.water.bottomDepth[i];
    }
    for (double[] row : current) {
      RowLoops.add(row, -1, mean, size);
    }
  }

  private static void integrate(
      double[] values, double[] thickness, double[] wet, double[] sum, int size) {
    for (int i = 0; i < size; i++) {
      sum[i] += values[i] * thickness[i] * wet[i];
    }
  }

  /** The stress is turned and damped over the step too, so the transport is exact at any step. */
  private void prepareTurn(SurfaceExchange surface, double[] latitude, double seconds) {
    double fade = Math.exp(-damping * seconds);
    double real = seconds;
    double imaginary = 0;
    for (int i = 0; i < column.size; i++) {
      if (i > 0 && latitude[i] == latitude[i - 1]) {
        cos[i] = cos[i - 1];
        sin[i] = sin[i - 1];
      } else {
        double coriolis = Constants.coriolis(latitude[i]);
        cos[i] = fade * Math.cos(coriolis * seconds);
        sin[i] = fade * Math.sin(coriolis * seconds);
        // (1 - exp(-a t)) / a with a = r + i f; it tends to t.
        double square = damping * damping + coriolis * coriolis;
        boolean slow = square * seconds * seconds < 1e-14;
        real = slow ? seconds : ((1 - cos[i]) * damping + sin[i] * coriolis) / square;
        imaginary = slow ? 0 : (sin[i] * damping - (1 - cos[i]) * coriolis) / square;
      }
      pushEast[i] = real * surface.east[i] - imaginary * surface.north[i];
      pushNorth[i] = real * surface.north[i] + imaginary * surface.east[i];
    }
  }

  private void turn(
      double[] east, double[] north, double[] eastTurned, double[] northTurned, int size) {
    double[] c = cos;
    double[] s = sin;
    for (int i = 0; i < size; i++) {
      eastTurned[i] = c[i] * east[i] + s[i] * north[i];
      northTurned[i] = c[i] * north[i] - s[i] * east[i];
    }
    System.arraycopy(eastTurned, 0, east, 0, size);
    System.arraycopy(northTurned, 0, north, 0, size);
  }

  /** The new shear times the step's mean shear: what backward Euler takes from the currents. */
  private void measureShear(int link) {
    int face = link - column.levels.film();
    double[] shear = column.water.shear[face];
    double spacing = column.water.layers.spacing(face);
    Arrays.fill(shear, 0, column.size, 0);
    addShear(column.east, eastBefore, link, 0.5 / (spacing * spacing), shear);
    addShear(column.north, northBefore, link, 0.5 / (spacing * spacing), shear);
    for (int i = 0; link < skin.molecularLinks && i < column.size; i++) {
      double share =
          skin.turbulentShare(link, column.water.viscosity, SkinNode.MOLECULAR_VISCOSITY, i);
      shear[i] *= share * share;
    }
  }

  private void addShear(double[][] now, double[][] before, int link, double scale, double[] shear) {
    double[] above = now[link - 1];
    double[] below = now[link];
    double[] aboveBefore = before[link - 1];
    double[] belowBefore = before[link];
    double[] wet = column.wet[link];
    int size = column.size;
    for (int i = 0; i < size; i++) {
      double step = above[i] - below[i];
      shear[i] += scale * wet[i] * step * (step + aboveBefore[i] - belowBefore[i]);
    }
  }
}
