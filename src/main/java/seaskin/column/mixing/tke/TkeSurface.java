package seaskin.column.mixing.tke;

import org.jspecify.annotations.Nullable;
import seaskin.column.mixing.BreakingWaves;
import seaskin.column.mixing.IceLength;
import seaskin.column.mixing.WaterBatch;

/**
 * The energy and the mixing length of {@link TkeClosure} at the surface.
 *
 * @param energyFactor the energy over the squared friction velocity
 * @param leastEnergy m2/s2
 * @param waves whether the length follows the stress; if not it is the least length
 * @param leastLength m
 * @param iceLength the length under full ice cover; null if ice leaves it alone
 */
public record TkeSurface(
    double energyFactor,
    double leastEnergy,
    boolean waves,
    double leastLength,
    @Nullable IceLength iceLength) {

  /** An ice shelf that drags on the water is a wall like the bottom, with the interior's floor. */
  double energy(WaterBatch water, double leastInside, int point) {
    return water.topFriction[point] > 0
        ? Math.max(leastInside, TkeBudget.AT_A_WALL * water.topFriction[point])
        : Math.max(leastEnergy, energyFactor * water.surfaceFriction[point]);
  }

  double length(WaterBatch water, int point) {
    double length = waves ? BreakingWaves.length(water.surfaceFriction[point]) : 0;
    if (iceLength != null) {
      length += water.ice[point] * (iceLength.at(water, point) - length);
    }
    return Math.max(leastLength, length);
  }
}
