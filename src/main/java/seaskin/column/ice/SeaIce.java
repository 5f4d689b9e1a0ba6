package seaskin.column.ice;

import java.util.List;
import seaskin.column.state.Column;
import seaskin.column.state.SkinNode;
import seaskin.column.state.SurfaceExchange;
import seaskin.quantity.Quantity;
import seaskin.scheme.BatchState;
import seaskin.scheme.Field;
import seaskin.scheme.Forcing;
import seaskin.seawater.Constants;
import seaskin.seawater.Freezing;

/**
 * Snow and fresh ice that cover all of a point or none of it. A node that crosses its melting or
 * freezing point is held there, and the energy left over melts or freezes mass.
 */
public final class SeaIce {

  public static final List<Field> STATE =
      List.of(
          Field.of(Quantity.ICE_THICKNESS),
          Field.of("ice_skin", "degC", "temperature of the ice's skin node"),
          Field.of("ice_mean", "degC", "temperature of the ice's mean node"),
          Field.of(Quantity.SNOW_THICKNESS),
          Field.of("snow_skin", "degC", "temperature of the snow's skin node"),
          Field.of("snow_mean", "degC", "temperature of the snow's mean node"),
          Field.of("brine", "1e-3 m", "salt that the frozen mass has left in the water"));

  private static final int ICE = 0;
  private static final int SNOW = 3;
  private static final int BRINE = 6;

  /** Given fluxes do not weaken as ice cools, so below this they go on to freeze its base. */
  private static final double COLDEST = -70;

  private static final double ICE_ALBEDO = 0.6;
  private static final double SNOW_ALBEDO = 0.8;

  /** How much more a surface near freezing emits for each kelvin, W/m2/K. */
  private static final double EMISSION_PER_KELVIN = 4;

  private final Column column;
  private final double[][] rows = new double[STATE.size()][];
  private final FrozenLayer ice = FrozenLayer.ice();
  private final FrozenLayer snow = FrozenLayer.snow();
  private final IceConduction conduction = new IceConduction();
  private final double[] response;

  public SeaIce(Column column) {
    this.column = column;
    response = new double[column.levels.count()];
  }

  public void bind(BatchState state) {
    column.layout.bind(state, Quantity.ICE_THICKNESS.key(), rows);
  }

  /** The thickness of the ice at a point, m. */
  public double thickness(int point) {
    return rows[ICE][point];
  }

  public boolean covers(int point) {
    return rows[ICE][point] > 0;
  }

  /** Follows the water's step. */
  public void step(HeatResponse heat, Forcing forcing, double seconds) {
    for (int i = 0; i < column.size; i++) {
      double top = column.temperature[0][i];
      // Where something else covers the water, it is an ice shelf.
      if (covers(i)
          || (column.water.ice[i] == 0 && top < 0 && top < Freezing.point(column.salinity[0][i]))) {
        step(heat, forcing, seconds, i);
      }
    }
  }

  private void step(HeatResponse heat, Forcing forcing, double seconds, int point) {
    ice.load(rows, ICE, point);
    snow.load(rows, SNOW, point);
    double before = ice.mass + snow.mass;
    double base = Freezing.point(column.salinity[0][point]);
    double freezing = holdWater(heat, base, point);
    double melting = 0;
    if (ice.mass > 0) {
      snow.add(SurfaceExchange.orZero(forcing, Quantity.SNOWFALL, point) * seconds, 0);
      double feedback = feedback(forcing, point);
      double flux =
          forcing.get(Quantity.NON_SOLAR)[point]
              + sunlight(forcing, point)
              + feedback * (forcing.get(Quantity.SST)[point] - Constants.ZERO_CELSIUS);
      freezing +=
          conduction.step(snow, ice, flux, feedback, base, seconds)
              + snow.holdAbove(COLDEST)
              + ice.holdAbove(COLDEST);
      melting = snow.melt(snow.holdBelow(0)) + ice.holdBelow(0);
    }
    if (freezing > 0) {
      double frozen = freezing / (FrozenLayer.HEAT_OF_FUSION - FrozenLayer.HEAT_CAPACITY * base);
      ice.add(frozen, frozen * FrozenLayer.HEAT_CAPACITY * base);
    }
    double left = ice.melt(melting + Math.max(0, -freezing));
    if (ice.mass == 0) {
      // Snow with no ice under it melts in the water.
      left += snow.heat() - FrozenLayer.HEAT_OF_FUSION * snow.mass;
      snow.add(-snow.mass, 0);
      column.spread(
          column.temperature, left / SkinNode.HEAT_PER_VOLUME, column.surfaceNodes, point);
    }
    flood();
    exchangeSalt(before, ice.mass + snow.mass, point);
    ice.store(rows, ICE, point);
    snow.store(rows, SNOW, point);
  }

  /**
   * Makes it as if the top node had been held at the freezing point through the step, and raises
   * any node below it that is colder. Returns the heat that the water was given, J/m2.
   */
  private double holdWater(HeatResponse heat, double base, int point) {
    heat.toHeatAtTop(point, response);
    double given = (base - column.temperature[0][point]) / response[0];
    double raised = 0;
    for (int node = 0; node <= column.lastNode(point); node++) {
      double temperature = column.temperature[node][point] + given * response[node];
      double held =
          temperature < 0
              ? Math.max(temperature, Freezing.point(column.salinity[node][point]))
              : temperature;
      raised += (held - temperature) * column.thickness[node][point];
      column.temperature[node][point] = held;
    }
    return SkinNode.HEAT_PER_VOLUME * (given + raised);
  }

  /** Net sunlight that was given stays as it is; seaskin's own estimate was for open water. */
  private double sunlight(Forcing forcing, int point) {
    return forcing.has(Quantity.SOLAR_DOWN)
        ? forcing.get(Quantity.SOLAR_DOWN)[point] * (1 - (snow.mass > 0 ? SNOW_ALBEDO : ICE_ALBEDO))
        : forcing.get(Quantity.SOLAR)[point];
  }

  /**
   * How fluxes that were computed for open water weaken over a colder surface, W/m2/K. The
   * turbulent ones vanish where the surface is as cold as the air.
   */
  private static double feedback(Forcing forcing, int point) {
    double feedback = forcing.has(Quantity.LONGWAVE_DOWN) ? EMISSION_PER_KELVIN : 0;
    if (forcing.has(Quantity.AIR_TEMPERATURE)) {
      double loss =
          -SurfaceExchange.orZero(forcing, Quantity.LATENT, point)
              - SurfaceExchange.orZero(forcing, Quantity.SENSIBLE, point);
      feedback +=
          Math.max(0, loss)
              / Math.max(
                  1,
                  forcing.get(Quantity.SST)[point] - forcing.get(Quantity.AIR_TEMPERATURE)[point]);
    }
    return feedback;
  }

  /** Snow that presses the ice under the water line turns to ice. */
  private void flood() {
    double sunk =
        (snow.mass - ice.mass * (Constants.DENSITY / ice.density - 1))
            * ice.density
            / Constants.DENSITY;
    if (sunk > 0) {
      double heat = snow.heat() * sunk / snow.mass;
      snow.add(-sunk, -heat);
      ice.add(sunk, heat);
    }
  }

  /**
   * Frozen mass leaves its salt in the water, and takes the same salt back as it melts. Snowfall
   * counts too, which holds its fresh water back until then.
   */
  private void exchangeSalt(double before, double after, int point) {
    double salt =
        (after - before)
            / Constants.DENSITY
            * Math.min(Freezing.SALTIEST, column.surfaceMean(column.salinity, point));
    column.spread(column.salinity, salt, column.surfaceNodes, point);
    double owed = after >= before ? salt : rows[BRINE][point] * (after - before) / before;
    // Meltwater can only dilute what is at the surface now; the whole column settles the rest.
    column.spread(column.salinity, owed - salt, column.levels.count(), point);
    rows[BRINE][point] += owed;
  }
}
