package seaskin.column.ice;

import seaskin.column.state.SkinNode;

/** The snow or the ice of one point: a skin node at its top, and a mean node for the rest. */
public final class FrozenLayer {
  /** The specific heat of ice and snow, J/kg/K. */
  static final double HEAT_CAPACITY = 2116;

  /** The latent heat of melting ice, J/kg. */
  public static final double HEAT_OF_FUSION = 3.337e5;

  public final double density;
  private final double diffusivity;

  /** The layer's mass per area, kg/m2. */
  public double mass;

  /** The temperature at the top of the layer, degrees Celsius. */
  double skin;

  double mean;

  private FrozenLayer(double density, double diffusivity) {
    this.density = density;
    this.diffusivity = diffusivity;
  }

  public static FrozenLayer snow() {
    return new FrozenLayer(300, 2e-7);
  }

  public static FrozenLayer ice() {
    return new FrozenLayer(917, 1.2e-6);
  }

  /** Takes thickness, skin and mean temperature from three rows. */
  public void load(double[][] rows, int first, int point) {
    mass = rows[first][point] * density;
    skin = rows[first + 1][point];
    mean = rows[first + 2][point];
  }

  void store(double[][] rows, int first, int point) {
    rows[first][point] = mass / density;
    rows[first + 1][point] = skin;
    rows[first + 2][point] = mean;
  }

  /** J/m2/K. The mean node has the rest, so that no heat counts twice. */
  double skinCapacity() {
    return HEAT_CAPACITY * density * SkinNode.effectiveThickness(mass / density / 4, diffusivity);
  }

  double meanCapacity() {
    return HEAT_CAPACITY * mass - skinCapacity();
  }

  /** Across half the layer, W/m2/K. */
  double conductance() {
    return 2 * HEAT_CAPACITY * density * diffusivity * density / mass;
  }

  /** The layer's heat content, relative to the same mass frozen at 0 degC, J/m2. */
  public double heat() {
    return skinCapacity() * skin + meanCapacity() * mean;
  }

  /** Adds mass that holds some heat; both may be negative. The skin keeps its temperature. */
  void add(double kilograms, double joules) {
    double heat = heat() + joules;
    boolean isNew = mass < kilograms;
    mass += kilograms;
    if (mass <= 0) {
      mass = 0;
      skin = 0;
      mean = 0;
      return;
    }
    skin = isNew ? heat / (HEAT_CAPACITY * mass) : skin;
    mean = (heat - skinCapacity() * skin) / meanCapacity();
  }

  /** Melts what some energy in J/m2 can, and returns the energy that is left. */
  double melt(double energy) {
    double whole = HEAT_OF_FUSION * mass - heat();
    if (energy >= whole) {
      add(-mass, 0);
      return energy - whole;
    }
    add(-mass * energy / whole, -heat() * energy / whole);
    return 0;
  }

  /** Holds both nodes at no more than a temperature; returns the energy beyond it. */
  double holdBelow(double warmest) {
    double before = heat();
    skin = Math.min(skin, warmest);
    mean = Math.min(mean, warmest);
    return before - heat();
  }

  /** Holds both nodes at no less than a temperature; returns the energy that this took. */
  double holdAbove(double coldest) {
    double before = heat();
    skin = Math.max(skin, coldest);
    mean = Math.max(mean, coldest);
    return heat() - before;
  }
}
