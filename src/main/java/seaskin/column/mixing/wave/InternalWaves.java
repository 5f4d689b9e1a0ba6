package seaskin.column.mixing.wave;

import java.util.EnumSet;
import java.util.Set;
import seaskin.column.mixing.BackgroundMixing;
import seaskin.column.mixing.Mixing;
import seaskin.column.mixing.MixingGrid;
import seaskin.quantity.Quantity;

/**
 * Mixing by breaking internal waves (de Lavergne et al.), from the dissipation e of {@link
 * WaveDissipation}.
 *
 * <pre>
 * K = nu F(Re),   Re = e / (nu N^2)
 * </pre>
 *
 * @param variableEfficiency whether the mixing efficiency falls below 1/6 in weak and in strong
 *     turbulence
 * @param differential whether weak turbulence mixes salt less than heat
 * @param exponent of N in the structure of the pycnocline's map
 */
public record InternalWaves(boolean variableEfficiency, boolean differential, int exponent)
    implements Mixing {
  /** The molecular viscosity of water, m2/s. */
  static final double VISCOSITY = 1.4e-6;

  /**
   * A closure's background mixing stands for internal waves, so it is nearly zero when they are
   * modelled.
   */
  public static final BackgroundMixing BACKGROUND =
      new BackgroundMixing(VISCOSITY, 1e-10, false, false);

  private static final double LEAST = 1.4e-7;
  private static final double GREATEST = 1e-2;
  private static final double BUOYANCY_CONTROLLED = 10.224;
  private static final double ENERGETIC = 480;

  /** The maps that both sets have; a run also has the pycnocline's, or the two that replace it. */
  @Override
  public Set<Quantity> inputs() {
    return EnumSet.of(
        Quantity.POWER_HILLS, Quantity.POWER_SLOPES, Quantity.SCALE_HILLS, Quantity.SCALE_SLOPES);
  }

  @Override
  public boolean separatesSalt() {
    return differential;
  }

  /** The diffusivity of heat at a buoyancy Reynolds number, m2/s. */
  double diffusivity(double reynolds) {
    double relative = reynolds / 6;
    if (variableEfficiency && reynolds > ENERGETIC) {
      relative = 3.6515 * Math.sqrt(reynolds);
    } else if (variableEfficiency && reynolds < BUOYANCY_CONTROLLED) {
      relative = 0.052125 * reynolds * Math.sqrt(reynolds);
    }
    return Math.max(LEAST, Math.min(VISCOSITY * relative, GREATEST));
  }

  /** Salt's diffusivity over heat's (Jackson and Rehmann 2014). */
  static double saltRatio(double reynolds) {
    return 0.505 + 0.495 * Math.tanh(0.92 * (Math.log10(Math.max(reynolds * 5 / 6, 1e-20)) - 0.6));
  }

  @Override
  public Mixer mixer(MixingGrid layers, int capacity) {
    WaveDissipation dissipation = new WaveDissipation(layers, exponent);
    return (own, water, forcing, seconds) -> {
      for (int i = 0; i < forcing.size(); i++) {
        double[] rate = dissipation.at(water, forcing, i);
        for (int face = 1; face <= water.bottomCell[i]; face++) {
          double reynolds = rate[face] / Math.max(VISCOSITY * water.stratification[face][i], 1e-20);
          SurfaceWaves.add(
              diffusivity(reynolds), differential ? saltRatio(reynolds) : 1, water, face, i);
        }
      }
    };
  }
}
