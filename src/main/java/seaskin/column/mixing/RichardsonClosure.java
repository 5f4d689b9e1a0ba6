package seaskin.column.mixing;

import java.util.Arrays;

/**
 * Pacanowski and Philander's (1981) closure as NEMO has it.
 *
 * <pre>
 * viscosity = greatest / (1 + alpha Ri)^n,   diffusivity = viscosity / (1 + alpha Ri),   Ri = max(0, N^2 / S^2)
 * </pre>
 *
 * @param greatest m2/s
 */
public record RichardsonClosure(
    double greatest, double alpha, int exponent, BackgroundMixing background) implements Mixing {
  /** Keeps Ri finite in still water, 1/s2. */
  private static final float LEAST_SHEAR = 1e-16f;

  /** Far below any background, and its powers stay clear of the slow subnormal numbers. */
  private static final float LEAST_DAMPING = 1e-9f;

  @Override
  public Mixer mixer(MixingGrid layers, int capacity) {
    float[] damping = new float[capacity];
    return (own, water, forcing, seconds) -> {
      int size = forcing.size();
      for (int face = 1; face < layers.cells(); face++) {
        damp(water.stratification[face], water.shear[face], damping, size);
        Arrays.fill(water.viscosity[face], 0, size, (float) greatest);
        for (int power = 0; power < exponent; power++) {
          multiply(water.viscosity[face], damping, water.viscosity[face], size);
        }
        multiply(water.viscosity[face], damping, water.diffusivity[face], size);
      }
      background.raise(water.viscosity, water.diffusivity, layers, forcing);
    };
  }

  private void damp(float[] stratification, float[] shear, float[] into, int size) {
    float slope = (float) alpha;
    for (int i = 0; i < size; i++) {
      float stirring = Math.max(shear[i], 0) + LEAST_SHEAR;
      into[i] =
          Math.max(LEAST_DAMPING, stirring / (stirring + slope * Math.max(stratification[i], 0)));
    }
  }

  private static void multiply(float[] first, float[] second, float[] into, int size) {
    for (int i = 0; i < size; i++) {
      into[i] = first[i] * second[i];
    }
  }
}
