package seaskin.column.mixing.tke;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import seaskin.column.mixing.BackgroundMixing;
import seaskin.column.mixing.IceLength;
import seaskin.column.mixing.Mixing;
import seaskin.column.mixing.MixingGrid;
import seaskin.column.mixing.TurbulenceState;
import seaskin.column.mixing.WaterBatch;
import seaskin.scheme.Field;
import seaskin.scheme.Forcing;
import seaskin.scheme.Input;

/**
 * NEMO's TKE closure, with the energy on the faces.
 *
 * <pre>
 * de/dt = Km S^2 - Kt N^2 + d/dz (Km de/dz) - ce e^(3/2) / le,   Km = ck lk sqrt(e),   Kt = Km / Pr
 * </pre>
 *
 * @param mixing ck
 * @param dissipation ce
 * @param leastEnergy m2/s2
 * @param prandtl null for a Prandtl number of 1
 * @param sources what else stirs the water
 */
public record TkeClosure(
    double mixing,
    double dissipation,
    double leastEnergy,
    TkeLengths lengths,
    TkeSurface surface,
    @Nullable TkePrandtl prandtl,
    Sources sources,
    BackgroundMixing background)
    implements Mixing {

  /** What the wind gives the water below the surface; null for a source that is off. */
  public record Sources(
      @Nullable LangmuirCells langmuir, @Nullable TkePenetration penetration, IceDamping ice) {}

  @Override
  public List<Field> state(MixingGrid layers) {
    return TurbulenceState.fields(
        layers,
        layers.onFaces("tke_loss", "s-1", "rate at which turbulent kinetic energy dissipates", ""));
  }

  @Override
  public Set<Input> optionalInputs() {
    return IceLength.inputs(surface.iceLength());
  }

  @Override
  public Mixer mixer(MixingGrid layers, int capacity) {
    return new Loops(this, layers, capacity);
  }

  private static final class Loops extends TurbulenceState implements Mixer {
    private final TkeClosure closure;
    private final MixingGrid layers;
    private final double[][] loss = scale;
    private final double[][] mixingLength;
    private final double[][] dissipationLength;
    private final double[] inversePrandtl;
    private final double[] exposure;
    private final double[] lowestCell;
    private final double[][] scratch;
    private final TkeBudget budget;

    Loops(TkeClosure closure, MixingGrid layers, int capacity) {
      super(layers);
      this.closure = closure;
      this.layers = layers;
      int faces = energy.length;
      mixingLength = new double[faces][capacity];
      dissipationLength = new double[faces][capacity];
      inversePrandtl = new double[capacity];
      Arrays.fill(inversePrandtl, 1);
      exposure = new double[capacity];
      lowestCell = new double[capacity];
      scratch = new double[2][capacity];
      budget = new TkeBudget(layers, closure.leastEnergy, capacity);
    }

    @Override
    public void start(double[][] own, WaterBatch water, int point) {
      bind(own);
      for (int face = 0; face < layers.cells(); face++) {
        energy[face][point] = closure.leastEnergy;
        viscosity[face][point] = closure.background.viscosity();
        diffusivity[face][point] = closure.background.diffusivity();
      }
    }

    @Override
    public void mix(double[][] own, WaterBatch water, Forcing forcing, double seconds) {
      bind(own);
      int size = forcing.size();
      for (int i = 0; i < size; i++) {
        lowestCell[i] = water.bottomDepth[i] - layers.faces()[water.bottomCell[i]];
        energy[0][i] = closure.surface.energy(water, closure.leastEnergy, i);
        mixingLength[0][i] = closure.surface.length(water, i);
        exposure[i] = closure.sources.ice.exposure(water.ice[i]);
      }
      advanceEnergy(water, forcing, seconds);
      closure.lengths.compute(energy, water, lowestCell, mixingLength, dissipationLength, size);
      setCoefficients(water, forcing);
    }

    private void advanceEnergy(WaterBatch water, Forcing forcing, double seconds) {
      LangmuirCells langmuir = closure.sources.langmuir;
      if (langmuir != null) {
        langmuir.stir(energy, water, exposure, seconds, scratch, forcing.size());
      }
      budget.produce(energy, loss, viscosity, diffusivity, water, seconds, forcing.size());
      budget.diffuse(energy, viscosity, water, lowestCell, seconds, forcing.size());
      TkePenetration penetration = closure.sources.penetration;
      if (penetration != null) {
        penetration.add(energy, water, exposure, forcing, scratch);
      }
    }

    private void setCoefficients(WaterBatch water, Forcing forcing) {
      int size = forcing.size();
      for (int i = 0; i < size; i++) {
        double eddy = closure.mixing * mixingLength[0][i] * Math.sqrt(energy[0][i]);
        viscosity[0][i] = Math.max(eddy, closure.background.viscosity());
        diffusivity[0][i] = Math.max(eddy, closure.background.diffusivity());
      }
      TkePrandtl prandtl = closure.prandtl;
      for (int face = 1; face < layers.cells(); face++) {
        if (prandtl != null) {
          prandtl.invert(
              water.stratification[face], water.shear[face], viscosity[face], inversePrandtl, size);
        }
        root(energy[face], scratch[0], size);
        lossRate(scratch[0], dissipationLength[face], closure.dissipation, loss[face], size);
        multiply(scratch[0], mixingLength[face], closure.mixing, viscosity[face], size);
        multiply(viscosity[face], inversePrandtl, 1, diffusivity[face], size);
      }
      closure.background.raise(viscosity, diffusivity, layers, forcing);
      for (int face = 0; face < layers.cells(); face++) {
        System.arraycopy(viscosity[face], 0, water.viscosity[face], 0, size);
        System.arraycopy(diffusivity[face], 0, water.diffusivity[face], 0, size);
      }
    }

    private static void root(double[] energy, double[] into, int size) {
      for (int i = 0; i < size; i++) {
        into[i] = Math.sqrt(energy[i]);
      }
    }

    private static void lossRate(
        double[] speed, double[] length, double factor, double[] into, int size) {
      for (int i = 0; i < size; i++) {
        into[i] = factor * speed[i] / length[i];
      }
    }

    private static void multiply(
        double[] first, double[] second, double factor, double[] into, int size) {
      for (int i = 0; i < size; i++) {
        into[i] = factor * first[i] * second[i];
      }
    }
  }
}
