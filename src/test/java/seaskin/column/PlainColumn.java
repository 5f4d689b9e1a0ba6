package seaskin.column;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import seaskin.column.mixing.MixingGrid;
import seaskin.scheme.PlainDiffusion;
import seaskin.seawater.Constants;

/**
 * One step of a column under Gaspar's closure in double precision, in the order of docs/column.md.
 * It has no skin node, ice or nudging, which have tests against analytic solutions.
 */
final class PlainColumn {
  private static final double DAMPING = 7e-5;

  double[] temperature;
  double[] salinity;
  double[] east;
  double[] north;
  double[] energy;

  private final ColumnScheme scheme;
  private final MixingGrid grid;
  private final int cells;
  private final double[] thickness;
  private final double[] loss;
  private final double[] shear;
  private final double[] eddy;

  /** Takes the state of a column. */
  PlainColumn(TestColumn from) {
    scheme = from.scheme;
    grid = scheme.levels().layers();
    cells = grid.cells();
    thickness = each(grid::thickness);
    temperature = from.get("thetao");
    salinity = from.get("so");
    east = from.get("uo");
    north = from.get("vo");
    energy = from.get("tke");
    loss = from.get("tke_loss");
    shear = from.get("shear2");
    eddy = from.get("avm");
  }

  private double[] each(IntToDoubleFunction ofCell) {
    return IntStream.range(0, cells).mapToDouble(ofCell).toArray();
  }

  private boolean isInner(int face) {
    return face > 0 && face < cells;
  }

  private double stratification(int face) {
    if (!isInner(face)) {
      return 0;
    }
    double[] density = new double[2];
    scheme
        .equationOfState()
        .density(
            Arrays.copyOfRange(temperature, face - 1, face + 1),
            Arrays.copyOfRange(salinity, face - 1, face + 1),
            grid.faces()[face],
            density,
            2);
    return Constants.GRAVITY / Constants.DENSITY * (density[1] - density[0]) / grid.spacing(face);
  }

  private double production(int face) {
    return isInner(face) ? eddy[face] * (shear[face] - stratification(face)) : 0;
  }

  private double[] coupling(double molecular, double dt) {
    return each(face -> face == 0 ? 0 : dt * (eddy[face] + molecular) / grid.spacing(face));
  }

  /** Under an eastward stress. */
  void step(double solar, double nonSolar, double stress, double latitude, double dt) {
    double friction = stress / Constants.DENSITY;
    stepEnergy(friction, dt);
    findCoefficients(friction);

    Complex rate = new Complex(DAMPING, Constants.coriolis(latitude));
    Complex turn = rate.multiply(-dt).exp();
    Complex push = Complex.ONE.subtract(turn).divide(rate).multiply(friction);
    IntFunction<Complex> transport =
        k ->
            new Complex(east[k], north[k])
                .multiply(turn)
                .multiply(thickness[k])
                .add(k == 0 ? push : Complex.ZERO);
    double[] eastward = each(k -> transport.apply(k).getReal());
    double[] northward = each(k -> transport.apply(k).getImaginary());
    east = PlainDiffusion.solve(thickness, coupling(1.2e-6, dt), eastward);
    north = PlainDiffusion.solve(thickness, coupling(1.2e-6, dt), northward);

    IntToDoubleFunction light =
        face ->
            face == cells
                ? 0
                : solar
                    * scheme.light().remainingAt(grid.faces()[face])
                    / scheme.light().remainingAt(0);
    IntToDoubleFunction heating =
        k -> (k == 0 ? nonSolar : 0) + light.applyAsDouble(k) - light.applyAsDouble(k + 1);
    temperature =
        PlainDiffusion.solve(
            thickness,
            coupling(1.34e-7, dt),
            each(
                k ->
                    thickness[k] * temperature[k]
                        + dt * heating.applyAsDouble(k) / TestColumn.HEAT_PER_VOLUME));
    salinity =
        PlainDiffusion.solve(
            thickness, coupling(1.34e-7, dt), each(k -> thickness[k] * salinity[k]));
  }

  private void stepEnergy(double friction, double dt) {
    double atSurface = Math.max(1e-6, 67.8 * friction);
    double toSurface =
        dt * 0.1 * Math.max(0.03, waveLength(friction)) * Math.sqrt(atSurface) / grid.centres()[0];
    double[] gain =
        each(
            k -> {
              double upper = (grid.centres()[k] - grid.faces()[k]) / thickness[k];
              return dt * (upper * production(k) + (1 - upper) * production(k + 1));
            });
    // A net loss is implicit, like the dissipation.
    double[] diagonal =
        each(
            k ->
                thickness[k] * (1 + dt * loss[k] + Math.max(0, -gain[k]) / energy[k])
                    + (k == 0 ? toSurface : 0));
    double[] content =
        each(
            k ->
                thickness[k] * (energy[k] + Math.max(0, gain[k]))
                    + (k == 0 ? toSurface * atSurface : 0));
    energy =
        Arrays.stream(PlainDiffusion.solve(diagonal, coupling(0, dt), content))
            .map(e -> Math.max(1e-6, e))
            .toArray();
  }

  private static double waveLength(double friction) {
    return 0.4 * 2e5 * friction / Constants.GRAVITY;
  }

  /**
   * How far a cell's water gets towards one of its faces before buoyancy has used up its energy.
   */
  private double travel(int cell, int ahead, int behind) {
    IntToDoubleFunction reach =
        face ->
            isInner(face) ? Math.sqrt(2 * energy[cell] / Math.max(1e-20, stratification(face))) : 0;
    return Math.max(
        reach.applyAsDouble(ahead),
        Math.min(
            Math.abs(grid.faces()[ahead] - grid.centres()[cell]), reach.applyAsDouble(behind)));
  }

  private void findCoefficients(double friction) {
    double[] up = new double[cells];
    double[] down = new double[cells];
    up[0] = grid.centres()[0] + waveLength(friction);
    down[cells - 1] = grid.faces()[cells] - grid.centres()[cells - 1];
    for (int k = 1, j = cells - 2; k < cells; k++, j--) {
      up[k] = Math.min(travel(k, k, k + 1), up[k - 1] + grid.spacing(k));
      down[j] = Math.min(travel(j, j + 1, j), down[j + 1] + grid.spacing(j + 1));
    }
    double[] own = each(k -> 0.1 * Math.max(0.03, Math.min(up[k], down[k])) * Math.sqrt(energy[k]));
    for (int face = 1; face < cells; face++) {
      eddy[face] = Math.min(100, (own[face - 1] + own[face]) / 2);
    }
  }
}
