package seaskin.column.mixing;

/**
 * Convection as a large diffusivity wherever the water is unstable.
 *
 * @param coefficient m2/s
 * @param momentum whether the viscosity takes it too
 */
public record EnhancedDiffusion(double coefficient, boolean momentum) implements Mixing {
  /** NEMO's threshold, which keeps rounding in neutral water from counting, 1/s2. */
  private static final double UNSTABLE = -1e-12;

  @Override
  public Mixer mixer(MixingGrid layers, int capacity) {
    return (own, water, forcing, seconds) -> {
      for (int face = 1; face < layers.cells(); face++) {
        float[] stratification = water.stratification[face];
        for (int i = 0; i < forcing.size(); i++) {
          if (stratification[i] <= UNSTABLE) {
            water.diffusivity[face][i] = (float) coefficient;
            water.saltDiffusivity[face][i] = (float) coefficient;
            water.viscosity[face][i] = momentum ? (float) coefficient : water.viscosity[face][i];
          }
        }
      }
    };
  }
}
