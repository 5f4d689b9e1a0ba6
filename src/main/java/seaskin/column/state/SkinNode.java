package seaskin.column.state;

import seaskin.arithmetic.CubeRoot;
import seaskin.arithmetic.FloatMath;
import seaskin.column.mixing.GasparClosure;
import seaskin.column.mixing.WaterBatch;
import seaskin.seawater.Artale;
import seaskin.seawater.Constants;
import seaskin.seawater.SolarBands;

/**
 * The top of the column: the molecular layer, and the skin node with its effective thickness.
 *
 * <p>Transport is molecular down to Saunders' depth, with Artale's constant. That is less than the
 * gap between the top nodes, so the molecular and the turbulent part of a gap resist in series.
 */
public final class SkinNode {
  /** The kinematic viscosity of water, m2/s. */
  public static final double MOLECULAR_VISCOSITY = 1.2e-6;

  /** For heat and salt, m2/s. */
  public static final double MOLECULAR_DIFFUSIVITY = 1.34e-7;

  public static final double HEAT_PER_VOLUME = Constants.DENSITY * Constants.HEAT_CAPACITY;

  private static final double DAILY_FREQUENCY = 2 * Math.PI / 86_400;

  /** Saunders' depth in a dead calm, rounded up, m. */
  private static final double THICKEST = 2.4e-3;

  /** Buoyancy flux for each W/m2 of cooling at a typical thermal expansion, m2/s3. */
  private static final double BUOYANCY_PER_HEAT = Constants.GRAVITY * 2e-4 / HEAT_PER_VOLUME;

  private final Levels levels;
  private final float[] molecularDepth;

  /**
   * The metres of each link that lie in the molecular layer, without the skin node's own, and below
   * it.
   */
  private final float[][] molecularLength;

  private final float[][] turbulentLength;
  private final float[] result;
  private final double[] handed;
  private final double sunlightInSkin;

  /** K m/W; zero without a skin. */
  private final double skinResistivity;

  /** The links to nodes before this one can lie partly in the molecular layer. */
  public final int molecularLinks;

  public SkinNode(Levels levels, SolarBands light, int capacity) {
    this.levels = levels;
    molecularDepth = new float[capacity];
    result = new float[capacity];
    sunlightInSkin = light.absorbedAbove(Math.min(levels.top(1), 1e-3) / 2);
    handed = new double[capacity];
    skinResistivity = levels.hasSkin() ? 1 / (HEAT_PER_VOLUME * MOLECULAR_DIFFUSIVITY) : 0;
    int links = 1;
    while (levels.hasSkin() && links < levels.count() && levels.depth(links - 1) < THICKEST) {
      links++;
    }
    molecularLinks = links;
    molecularLength = new float[links][capacity];
    turbulentLength = new float[links][capacity];
  }

  /**
   * The thickness that, at the temperature of its top, holds the daily wave of heat of a layer:
   * sqrt(k / w) |1 - exp(-(1 + i) x)| with x = layer / sqrt(2 k / w).
   */
  public static double effectiveThickness(double layer, double diffusivity) {
    double x = layer * Math.sqrt(DAILY_FREQUENCY / (2 * diffusivity));
    if (x < 1e-2) {
      // The closed form would lose all its digits.
      return layer * (1 - x / 2 + x * x / 8);
    }
    double fade = Math.exp(-x);
    return Math.sqrt(diffusivity / DAILY_FREQUENCY * (1 - 2 * fade * Math.cos(x) + fade * fade));
  }

  /** Finds Saunders' depth under the stress that the water feels. */
  public void measure(WaterBatch water, int size) {
    for (int i = 0; i < size; i++) {
      result[i] = (float) (Constants.DENSITY * water.surfaceFriction[i]);
    }
    Artale.skinResistances(result, Constants.DENSITY, molecularDepth, size);
    for (int i = 0; i < size; i++) {
      molecularDepth[i] *= (float) (HEAT_PER_VOLUME * MOLECULAR_DIFFUSIVITY);
    }
    for (int link = 1; link < molecularLinks; link++) {
      divide(link, molecularLength[link], turbulentLength[link], size);
    }
  }

  private void divide(int link, float[] molecular, float[] turbulent, int size) {
    float top = (float) levels.depth(link - 1);
    float foot = (float) levels.depth(link);
    float from = (float) Math.max(top, levels.top(1));
    for (int i = 0; i < size; i++) {
      float edge = Math.min(molecularDepth[i], foot);
      molecular[i] = FloatMath.positive(edge - from);
      turbulent[i] = foot - Math.max(edge, top);
    }
  }

  /** The conductance in m/s between a node and the one above it. */
  public void conductance(int link, float[][] eddy, double molecular, float[] into, int size) {
    float[] stirring = eddy[Math.max(0, link - levels.film())];
    float[] still = molecularLength[link];
    float[] stirred = turbulentLength[link];
    float least = (float) molecular;
    for (int i = 0; i < size; i++) {
      float both = stirring[i] + least;
      into[i] = both * least / (stirred[i] * least + still[i] * both);
    }
  }

  /**
   * The part of the difference across a link that lies in turbulent water; valid until the next
   * call.
   */
  public float[] turbulentShare(int link, float[][] eddy, double molecular, int size) {
    float[] stirring = eddy[Math.max(0, link - levels.film())];
    float[] still = molecularLength[link];
    float[] stirred = turbulentLength[link];
    float least = (float) molecular;
    for (int i = 0; i < size; i++) {
      float turbulent = stirred[i] * least;
      result[i] = turbulent / (turbulent + still[i] * (stirring[i] + least));
    }
    return result;
  }

  /**
   * Keeps the coefficients under a film at no less than Gaspar's closure has in balance with the
   * surface fluxes. The film stores nothing, so a closure that lags one step would leave it with
   * whole degrees and metres a second to shed.
   */
  public void supportFilm(WaterBatch water, double[] nonSolar, int size) {
    if (!levels.hasFilm()) {
      return;
    }
    double length = water.layers.faces()[1];
    double perFriction =
        GasparClosure.MIXING
            * length
            / Math.sqrt(Math.sqrt(GasparClosure.MIXING * GasparClosure.DISSIPATION));
    double cubePerCooling =
        Math.pow(GasparClosure.MIXING * length, 3)
            * length
            * BUOYANCY_PER_HEAT
            / GasparClosure.DISSIPATION;
    for (int i = 0; i < size; i++) {
      double least = perFriction * Math.sqrt(water.surfaceFriction[i]);
      double cube = -nonSolar[i] * cubePerCooling;
      result[i] = (float) (cube > least * least * least ? CubeRoot.of(cube) : least);
    }
    raise(water.viscosity[1], size);
    raise(water.diffusivity[1], size);
    raise(water.saltDiffusivity[1], size);
  }

  private void raise(float[] coefficient, int size) {
    for (int i = 0; i < size; i++) {
      coefficient[i] = Math.max(coefficient[i], result[i]);
    }
  }

  /**
   * Gives the skin node its effective thickness. What changes hands keeps its heat, salt and
   * momentum.
   */
  public void resize(Column column) {
    if (!levels.hasSkin()) {
      return;
    }
    conductance(1, column.water.diffusivity, MOLECULAR_DIFFUSIVITY, result, column.size);
    for (int i = 0; i < column.size; i++) {
      double thickness = effectiveThickness(levels.top(1), levels.depth(1) * result[i]);
      double rest = column.thicknessAbove(2, i) - thickness;
      double share = (column.skinThickness[i] - thickness) / rest;
      column.skinThickness[i] = thickness;
      column.setThickness(0, i, thickness);
      column.setThickness(1, i, rest);
      handed[i] = share;
      result[i] = (float) share;
    }
    handOver(column.temperature[0], column.temperature[1], column.size);
    handOver(column.salinity[0], column.salinity[1], column.size);
    handOver(column.east[0], column.east[1], column.size);
    handOver(column.north[0], column.north[1], column.size);
  }

  private void handOver(double[] skin, double[] below, int size) {
    for (int i = 0; i < size; i++) {
      below[i] += handed[i] * (skin[i] - below[i]);
    }
  }

  private void handOver(float[] skin, float[] below, int size) {
    for (int i = 0; i < size; i++) {
      below[i] += result[i] * (skin[i] - below[i]);
    }
  }

  /** Finds the temperature at the foot of the molecular layer. */
  public void findSubskin(Column column) {
    double[] subskin = column.subskin;
    System.arraycopy(column.temperature[molecularLinks - 1], 0, subskin, 0, column.size);
    for (int link = molecularLinks - 1; link > 0; link--) {
      float[] share =
          turbulentShare(link, column.water.diffusivity, MOLECULAR_DIFFUSIVITY, column.size);
      double[] above = column.temperature[link - 1];
      double[] below = column.temperature[link];
      float foot = (float) levels.depth(link);
      for (int i = 0; i < column.size; i++) {
        if (foot > molecularDepth[i]) {
          subskin[i] = below[i] + share[i] * (above[i] - below[i]);
        }
      }
    }
  }

  /**
   * The temperature at the surface: the surface flux crosses what is molecular in the skin node.
   */
  public double surface(Column column, double solar, double nonSolar, int point) {
    double length = molecularDepth[point] < levels.top(1) ? molecularDepth[point] : levels.top(1);
    return column.temperature[0][point]
        + (nonSolar + sunlightInSkin * solar) * length * skinResistivity;
  }
}
