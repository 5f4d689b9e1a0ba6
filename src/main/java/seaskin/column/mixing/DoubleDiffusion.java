package seaskin.column.mixing;

/**
 * Salt fingers (Schmitt 1981) and diffusive layering (Fedorov 1988), as in Merryfield et al.
 * (1999). Both depend on R, the thermal over the haline part of a stable density step.
 *
 * @param greatest the salt fingers' diffusivity of salt as R tends to 0, m2/s
 * @param halfRatio the R at which it has fallen to half
 */
public record DoubleDiffusion(double greatest, double halfRatio) implements Mixing {
  @Override
  public boolean separatesSalt() {
    return true;
  }

  /** The added diffusivity of heat, m2/s. */
  double heat(double ratio) {
    if (ratio > 1) {
      return 0.7 * salt(ratio) / ratio;
    }
    return ratio > 0 && ratio < 1
        ? 1.3635e-6 * Math.exp(4.6 * Math.exp(-0.54 * (1 / ratio - 1)))
        : 0;
  }

  /** The added diffusivity of salt, m2/s. */
  double salt(double ratio) {
    if (ratio > 1) {
      double square = ratio * ratio / (halfRatio * halfRatio);
      return greatest / (1 + square * square * square);
    }
    return ratio > 0 && ratio < 1
        ? heat(ratio) * (ratio < 0.5 ? 0.15 * ratio : 1.85 * ratio - 0.85)
        : 0;
  }

  @Override
  public Mixer mixer(MixingGrid layers, int capacity) {
    double[] upper = new double[capacity];
    double[] warmedLower = new double[capacity];
    double[] lower = new double[capacity];
    return (own, water, forcing, seconds) -> {
      int size = forcing.size();
      for (int face = 1; face < layers.cells(); face++) {
        double depth = layers.faces()[face];
        water.equationOfState.density(
            water.temperature[face - 1], water.salinity[face - 1], depth, upper, size);
        water.equationOfState.density(
            water.temperature[face - 1], water.salinity[face], depth, warmedLower, size);
        water.equationOfState.density(
            water.temperature[face], water.salinity[face], depth, lower, size);
        for (int i = 0; i < size; i++) {
          if (water.stratification[face][i] > 0) {
            add((lower[i] - warmedLower[i]) / (upper[i] - warmedLower[i]), water, face, i);
          }
        }
      }
    };
  }

  private void add(double ratio, WaterBatch water, int face, int point) {
    double heat = heat(ratio);
    double salt = salt(ratio);
    water.diffusivity[face][point] += (float) heat;
    water.saltDiffusivity[face][point] += (float) salt;
    water.viscosity[face][point] += (float) Math.max(heat, salt);
  }
}
