package seaskin.column.mixing.osmosis;

import seaskin.column.mixing.WaterBatch;

/**
 * The layer down to a face: its means, without the top cell, and their jumps to the water below.
 *
 * <pre>
 * jump X = mean X - X(cell),   with u along the wind and v to its left
 * </pre>
 */
final class LayerMeans {
  /** The face at the layer's base. */
  int base;

  /** The depths H of that face and Hm of the one above it. */
  double depth;

  double mixedDepth;
  double temperatureJump;
  double salinityJump;
  double buoyancyJump;
  double alongJump;
  double acrossJump;

  private final SurfaceScales scales;
  private double temperature;
  private double salinity;
  private double east;
  private double north;

  LayerMeans(SurfaceScales scales) {
    this.scales = scales;
  }

  /** Takes the means above a face, and the jumps to the cell under it. */
  void measure(WaterBatch water, int face, int point) {
    double[] faces = water.layers.faces();
    base = face;
    depth = faces[face];
    mixedDepth = faces[face - 1];
    temperature = 0;
    salinity = 0;
    east = 0;
    north = 0;
    for (int cell = 1; cell < face; cell++) {
      double weight = water.layers.thickness(cell) / (depth - faces[1]);
      temperature += weight * water.temperature[cell][point];
      salinity += weight * water.salinity[cell][point];
      east += weight * water.east[cell][point];
      north += weight * water.north[cell][point];
    }
    jumpTo(water, face, point);
  }

  void jumpTo(WaterBatch water, int cell, int point) {
    temperatureJump = temperature - water.temperature[cell][point];
    salinityJump = salinity - water.salinity[cell][point];
    buoyancyJump = scales.buoyancy(temperatureJump, salinityJump);
    double eastJump = east - water.east[cell][point];
    double northJump = north - water.north[cell][point];
    alongJump = eastJump * scales.cos + northJump * scales.sin;
    acrossJump = northJump * scales.cos - eastJump * scales.sin;
  }
}
