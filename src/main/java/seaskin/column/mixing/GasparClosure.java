package seaskin.column.mixing;

import java.util.Arrays;
import java.util.List;
import seaskin.scheme.Field;
import seaskin.scheme.Forcing;

/**
 * The closure of Gaspar et al. (1990), with SIT's constants.
 *
 * <pre>
 * de/dt = K S^2 - K N^2 + d/dz (K de/dz) - 0.7 e^(3/2) / sqrt(up down),   K = 0.1 min(up, down) sqrt(e)
 * </pre>
 *
 * <p>The energy lives on the nodes, and a face takes the mean K of its two. So a stirred cell works
 * against the stratification at its own base; with the energy on the faces, levels as coarse as
 * SIT's below 10 m would all but stop entrainment.
 *
 * @param background the least viscosity and diffusivity, m2/s
 * @param waves whether breaking waves stir the surface
 */
public record GasparClosure(double background, boolean waves) implements Mixing {
  public static final double MIXING = 0.1;
  public static final double DISSIPATION = 0.7;

  /** The energy at the surface over the squared friction velocity. */
  private static final double UNDER_WAVES = 67.8;

  private static final double AT_A_WALL = 3.75;
  private static final double LEAST_ENERGY = 1e-6;
  private static final double LEAST_MIXING_LENGTH = 0.03;
  private static final double LEAST_DISSIPATION_LENGTH = 0.3;
  private static final double GREATEST_COEFFICIENT = 100;

  @Override
  public List<Field> state(MixingGrid layers) {
    return List.of(
        layers.onCells(
            "tke",
            "m2 s-2",
            "turbulent kinetic energy",
            "specific_turbulent_kinetic_energy_of_sea_water"),
        layers.onCells("tke_loss", "s-1", "rate at which turbulent kinetic energy dissipates", ""));
  }

  @Override
  public Mixer mixer(MixingGrid layers, int capacity) {
    return new Loops(this, layers, capacity);
  }

  private static final class Loops implements Mixer {
    private final GasparClosure parameters;
    private final MixingGrid layers;
    private final int cells;

    /** The value at the surface, then the cells'; the rows below are numbered likewise. */
    private final double[][] energy;

    private final double[][] thickness;
    private final double[][] diagonal;
    private final double[][] supply;
    private final double[][] speed;
    private final Tridiagonal system;
    private final ParcelLengths lengths;

    Loops(GasparClosure parameters, MixingGrid layers, int capacity) {
      this.parameters = parameters;
      this.layers = layers;
      cells = layers.cells();
      energy = new double[cells + 1][];
      energy[0] = new double[capacity];
      thickness = new double[cells + 1][capacity];
      diagonal = new double[cells + 1][capacity];
      supply = new double[cells + 1][capacity];
      speed = new double[cells][capacity];
      system = new Tridiagonal(1, cells + 1, capacity);
      lengths = new ParcelLengths(layers, capacity);
      for (int cell = 0; cell < cells; cell++) {
        Arrays.fill(thickness[cell + 1], layers.thickness(cell));
      }
    }

    @Override
    public void start(double[][] own, WaterBatch water, int point) {
      for (int cell = 0; cell < cells; cell++) {
        own[cell][point] = LEAST_ENERGY;
        own[cells + cell][point] = DISSIPATION * Math.sqrt(LEAST_ENERGY) / LEAST_DISSIPATION_LENGTH;
      }
    }

    @Override
    public void mix(double[][] own, WaterBatch water, Forcing forcing, double seconds) {
      int size = forcing.size();
      System.arraycopy(own, 0, energy, 1, cells);
      advanceEnergy(own, water, seconds, size);
      for (int cell = 0; cell < cells; cell++) {
        raise(own[cell], speed[cell], size);
      }
      lengths.compute(speed, water, size);
      for (int cell = 0; cell < cells; cell++) {
        lossRate(own[cell], lengths.up[cell], lengths.down[cell], own[cells + cell], size);
        coefficient(speed[cell], lengths.up[cell], lengths.down[cell], size);
      }
      for (int face = 1; face < cells; face++) {
        average(speed[face - 1], speed[face], parameters.background, water.viscosity[face], size);
        System.arraycopy(water.viscosity[face], 0, water.diffusivity[face], 0, size);
      }
    }

    private void advanceEnergy(double[][] own, WaterBatch water, double seconds, int size) {
      double toFirstNode = Math.max(layers.centres()[0], 1e-5);
      for (int i = 0; i < size; i++) {
        energy[0][i] =
            Math.max(
                LEAST_ENERGY,
                (parameters.waves ? UNDER_WAVES : AT_A_WALL) * water.surfaceFriction[i]);
        double roughness = parameters.waves ? BreakingWaves.length(water.surfaceFriction[i]) : 0;
        lengths.up[0][i] = layers.centres()[0] + roughness;
        water.viscosity[0][i] =
            MIXING * Math.max(LEAST_MIXING_LENGTH, roughness) * Math.sqrt(energy[0][i]);
        water.diffusivity[0][i] = water.viscosity[0][i];
        system.coupling[1][i] = seconds * water.viscosity[0][i] / toFirstNode;
      }
      for (int face = 1; face < cells; face++) {
        produce(
            water.viscosity[face],
            water.shear[face],
            water.diffusivity[face],
            water.stratification[face],
            supply[face],
            size);
        couple(
            water.viscosity[face],
            water.wet[face],
            seconds / layers.spacing(face),
            system.coupling[face + 1],
            size);
      }
      for (int cell = 0; cell < cells; cell++) {
        // Each face's production goes to the two cells that its gap lies in.
        double above = (layers.centres()[cell] - layers.faces()[cell]) / layers.thickness(cell);
        share(
            supply[cell],
            seconds * above,
            supply[cell + 1],
            seconds * (1 - above),
            diagonal[cell + 1],
            size);
        apportion(
            own[cell],
            diagonal[cell + 1],
            own[cells + cell],
            layers.thickness(cell),
            seconds,
            size);
      }
      system.factor(diagonal, size);
      system.solve(thickness, energy, size);
    }

    private static void produce(
        double[] viscosity,
        double[] shear,
        double[] diffusivity,
        double[] stratification,
        double[] into,
        int size) {
      for (int i = 0; i < size; i++) {
        into[i] = viscosity[i] * shear[i] - diffusivity[i] * stratification[i];
      }
    }

    private static void couple(
        double[] viscosity, double[] wet, double scale, double[] into, int size) {
      for (int i = 0; i < size; i++) {
        into[i] = scale * viscosity[i] * wet[i];
      }
    }

    private static void share(
        double[] upper, double ofUpper, double[] lower, double ofLower, double[] into, int size) {
      for (int i = 0; i < size; i++) {
        into[i] = ofUpper * upper[i] + ofLower * lower[i];
      }
    }

    /**
     * A net gain is added at once; a net loss is implicit like the dissipation, so e stays
     * positive.
     */
    private static void apportion(
        double[] energy,
        double[] change,
        double[] loss,
        double thickness,
        double seconds,
        int size) {
      for (int i = 0; i < size; i++) {
        double gain = 0.5 * (change[i] + Math.abs(change[i]));
        change[i] = thickness * (1 + seconds * loss[i] + (gain - change[i]) / energy[i]);
        energy[i] += gain;
      }
    }

    private static void raise(double[] energy, double[] speed, int size) {
      for (int i = 0; i < size; i++) {
        energy[i] = Math.max(energy[i], LEAST_ENERGY);
        speed[i] = Math.sqrt(energy[i]);
      }
    }

    private static void lossRate(
        double[] energy, double[] up, double[] down, double[] into, int size) {
      for (int i = 0; i < size; i++) {
        into[i] =
            DISSIPATION
                * Math.sqrt(
                    energy[i]
                        / Math.max(
                            up[i] * down[i], LEAST_DISSIPATION_LENGTH * LEAST_DISSIPATION_LENGTH));
      }
    }

    /** Turns a node's speed into its coefficient. */
    private static void coefficient(double[] speed, double[] up, double[] down, int size) {
      for (int i = 0; i < size; i++) {
        speed[i] *= MIXING * Math.max(Math.min(up[i], down[i]), LEAST_MIXING_LENGTH);
      }
    }

    private static void average(
        double[] upper, double[] lower, double background, double[] into, int size) {
      for (int i = 0; i < size; i++) {
        into[i] = Math.min(Math.max(0.5 * (upper[i] + lower[i]), background), GREATEST_COEFFICIENT);
      }
    }
  }
}
