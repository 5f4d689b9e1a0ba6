package seaskin.column.state;

import seaskin.column.mixing.WaterBatch;
import seaskin.quantity.Quantity;
import seaskin.scheme.Forcing;
import seaskin.seawater.Constants;

/** What crosses the water's surface in a step: nothing but fresh water where there is ice. */
public final class SurfaceExchange {
  /** The latent heat of evaporating water, J/kg. */
  private static final double HEAT_OF_EVAPORATION = 2.5e6;

  /** W/m2 into the water. */
  public final double[] solar;

  public final double[] nonSolar;

  /** Stress over density, m2/s2. */
  public final double[] east;

  public final double[] north;

  public SurfaceExchange(WaterBatch water) {
    solar = water.solar;
    nonSolar = water.nonSolar;
    east = water.stressEast;
    north = water.stressNorth;
  }

  /** Takes the forcing, once the water knows its ice cover. */
  public void take(Forcing forcing, WaterBatch water) {
    boolean components = forcing.has(Quantity.STRESS_EAST);
    boolean directed = components || forcing.has(Quantity.WIND_EAST);
    double[] stress = forcing.get(Quantity.STRESS);
    double[] alongEast =
        directed ? forcing.get(components ? Quantity.STRESS_EAST : Quantity.WIND_EAST) : stress;
    double[] alongNorth =
        directed ? forcing.get(components ? Quantity.STRESS_NORTH : Quantity.WIND_NORTH) : stress;
    double[] givenSolar = forcing.get(Quantity.SOLAR);
    double[] givenNonSolar = forcing.get(Quantity.NON_SOLAR);
    for (int i = 0; i < forcing.size(); i++) {
      double open = water.ice[i] == 1 ? 0 : 1;
      solar[i] = open * givenSolar[i];
      nonSolar[i] = open * givenNonSolar[i];
      water.surfaceFriction[i] = open * stress[i] * (1 / Constants.DENSITY);
      double length =
          directed ? Math.sqrt(alongEast[i] * alongEast[i] + alongNorth[i] * alongNorth[i]) : 0;
      // A mean stress is shorter than its mean magnitude; the wind only gives a direction.
      if (components ? length >= 0 : length > 0) {
        double scale = components ? open / Constants.DENSITY : water.surfaceFriction[i] / length;
        east[i] = scale * alongEast[i];
        north[i] = scale * alongNorth[i];
      } else {
        east[i] = water.surfaceFriction[i];
        north[i] = 0;
      }
    }
  }

  /**
   * Rain and runoff less evaporation at a point, kg/m2/s. What the files lack there counts as none.
   */
  public static double freshWaterGain(Forcing forcing, int point) {
    return orZero(forcing, Quantity.FRESH_WATER_GAIN, point)
        + (forcing.has(Quantity.EVAPORATION)
            ? -orZero(forcing, Quantity.EVAPORATION, point)
            : orZero(forcing, Quantity.LATENT, point) / HEAT_OF_EVAPORATION);
  }

  public static double orZero(Forcing forcing, Quantity input, int point) {
    return forcing.has(input) && !Double.isNaN(forcing.get(input)[point])
        ? forcing.get(input)[point]
        : 0;
  }
}
