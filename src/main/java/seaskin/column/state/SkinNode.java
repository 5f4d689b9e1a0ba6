package seaskin.column.state;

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
  /** m2/s. */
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
  private final double[] molecularDepth;
  private final double sunlightInSkin;

  /** The links to nodes before this one can lie partly in the molecular layer. */
  public final int molecularLinks;

  public SkinNode(Levels levels, SolarBands light, int capacity) {
    this.levels = levels;
    molecularDepth = new double[capacity];
    sunlightInSkin = light.absorbedAbove(Math.min(levels.top(1), 1e-3) / 2);
    int links = 1;
    while (levels.hasSkin() && links < levels.count() && levels.depth(links - 1) < THICKEST) {
      links++;
    }
    molecularLinks = links;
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
    float[] depth = new float[size];
    for (int i = 0; i < size; i++) {
      depth[i] = (float) (Constants.DENSITY * water.surfaceFriction[i]);
    }
    Artale.skinResistances(depth, Constants.DENSITY, depth, size);
    for (int i = 0; i < size; i++) {
      molecularDepth[i] = HEAT_PER_VOLUME * MOLECULAR_DIFFUSIVITY * depth[i];
    }
  }

  /** The resistance in s/m of a link's molecular part. The skin node's own layer is not in it. */
  private double molecularResistance(int link, double molecular, int point) {
    double from = Math.max(levels.depth(link - 1), levels.top(1));
    return Math.max(0, Math.min(molecularDepth[point], levels.depth(link)) - from) / molecular;
  }

  private double turbulentResistance(int link, double[][] eddy, double molecular, int point) {
    double length =
        Math.max(0, levels.depth(link) - Math.max(molecularDepth[point], levels.depth(link - 1)));
    return length / (eddy[Math.max(0, link - levels.film())][point] + molecular);
  }

  /** The resistance in s/m between a node and the one above it. */
  public double resistance(int link, double[][] eddy, double molecular, int point) {
    return molecularResistance(link, molecular, point)
        + turbulentResistance(link, eddy, molecular, point);
  }

  /** The part of the difference across a link that lies in turbulent water. */
  public double turbulentShare(int link, double[][] eddy, double molecular, int point) {
    double turbulent = turbulentResistance(link, eddy, molecular, point);
    return turbulent / (turbulent + molecularResistance(link, molecular, point));
  }

  /**
   * Keeps the coefficients under a film at no less than Gaspar's closure has in balance with the
   * surface fluxes. The film stores nothing, so a closure that lags one step would leave it with
   * whole degrees and metres a second to shed.
   */
  public void supportFilm(WaterBatch water, double[] nonSolar, int size) {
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
    for (int i = 0; levels.hasFilm() && i < size; i++) {
      double least = perFriction * Math.sqrt(water.surfaceFriction[i]);
      double cube = -nonSolar[i] * cubePerCooling;
      least = cube > least * least * least ? Math.cbrt(cube) : least;
      water.viscosity[1][i] = Math.max(water.viscosity[1][i], least);
      water.diffusivity[1][i] = Math.max(water.diffusivity[1][i], least);
      water.saltDiffusivity[1][i] = Math.max(water.saltDiffusivity[1][i], least);
    }
  }

  /**
   * Gives the skin node its effective thickness. What changes hands keeps its heat, salt and
   * momentum.
   */
  public void resize(Column column) {
    for (int i = 0; levels.hasSkin() && i < column.size; i++) {
      double diffusivity =
          levels.depth(1) / resistance(1, column.water.diffusivity, MOLECULAR_DIFFUSIVITY, i);
      double thickness = effectiveThickness(levels.top(1), diffusivity);
      double rest = column.thicknessAbove(2, i) - thickness;
      double share = (column.skinThickness[i] - thickness) / rest;
      handOver(column.temperature, share, i);
      handOver(column.salinity, share, i);
      handOver(column.east, share, i);
      handOver(column.north, share, i);
      column.skinThickness[i] = thickness;
      column.thickness[0][i] = thickness;
      column.thickness[1][i] = rest;
    }
  }

  private static void handOver(double[][] field, double share, int point) {
    field[1][point] += share * (field[0][point] - field[1][point]);
  }

  /** The temperature at the foot of the molecular layer. */
  public double subskin(Column column, int point) {
    int link = 1;
    while (link < molecularLinks && levels.depth(link) <= molecularDepth[point]) {
      link++;
    }
    double above = column.temperature[link - 1][point];
    return link == molecularLinks
        ? above
        : column.temperature[link][point]
            + turbulentShare(link, column.water.diffusivity, MOLECULAR_DIFFUSIVITY, point)
                * (above - column.temperature[link][point]);
  }

  /**
   * The temperature at the surface: the surface flux crosses what is molecular in the skin node.
   */
  public double surface(Column column, double solar, double nonSolar, int point) {
    double length = levels.hasSkin() ? Math.min(molecularDepth[point], levels.top(1)) : 0;
    return column.temperature[0][point]
        + (nonSolar + sunlightInSkin * solar) * length / (HEAT_PER_VOLUME * MOLECULAR_DIFFUSIVITY);
  }
}
