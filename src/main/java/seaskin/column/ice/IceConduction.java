package seaskin.column.ice;

/**
 * One implicit step of heat conduction through snow and ice, down to a base at the freezing point.
 */
final class IceConduction {
  private final double[] capacity = new double[4];
  private final double[] conductance = new double[4];
  private final double[] temperature = new double[4];
  private final double[] gain = new double[4];

  /**
   * Steps under a flux into the top of {@code flux - feedback * T}, with T the new top temperature.
   *
   * @return the heat that was drawn from the base, J/m2
   */
  double step(
      FrozenLayer snow,
      FrozenLayer ice,
      double flux,
      double feedback,
      double base,
      double seconds) {
    int first = snow.mass > 0 ? 0 : 2;
    if (first == 0) {
      enter(snow, 0, seconds);
    }
    enter(ice, 2, seconds);
    for (int node = first; node < 4; node++) {
      boolean top = node == first;
      double above = top ? seconds * feedback : conductance[node - 1] * (1 - gain[node - 1]);
      double entering = top ? seconds * flux : conductance[node - 1] * temperature[node - 1];
      double pivot = capacity[node] + above + conductance[node];
      temperature[node] = (capacity[node] * temperature[node] + entering) / pivot;
      gain[node] = conductance[node] / pivot;
    }
    for (int node = 3; node >= first; node--) {
      temperature[node] += gain[node] * (node == 3 ? base : temperature[node + 1]);
    }
    double before = snow.heat() + ice.heat();
    if (first == 0) {
      snow.skin = temperature[0];
      snow.mean = temperature[1];
    }
    ice.skin = temperature[2];
    ice.mean = temperature[3];
    // From the budget: under the thinnest ice, conductance times difference is mostly rounding.
    return snow.heat() + ice.heat() - before - seconds * (flux - feedback * temperature[first]);
  }

  private void enter(FrozenLayer layer, int node, double seconds) {
    capacity[node] = layer.skinCapacity();
    capacity[node + 1] = layer.meanCapacity();
    conductance[node] = seconds * layer.conductance();
    conductance[node + 1] = conductance[node];
    temperature[node] = layer.skin;
    temperature[node + 1] = layer.mean;
  }
}
