package seaskin.column.mixing;

import java.util.Arrays;

/** The background coefficients and nothing more. */
public record ConstantClosure(BackgroundMixing background) implements Mixing {
  @Override
  public Mixer mixer(MixingGrid layers, int capacity) {
    return (own, water, forcing, seconds) -> {
      for (int face = 1; face < layers.cells(); face++) {
        Arrays.fill(water.viscosity[face], 0);
        Arrays.fill(water.diffusivity[face], 0);
      }
      background.raise(water.viscosity, water.diffusivity, layers, forcing);
    };
  }
}
