package seaskin.column.mixing.wave;

import java.util.Arrays;
import seaskin.column.mixing.MixingGrid;
import seaskin.column.mixing.WaterBatch;
import seaskin.quantity.Quantity;
import seaskin.scheme.Forcing;
import seaskin.seawater.Constants;

/**
 * Spreads the internal waves' power over the wet inner faces of one column.
 *
 * <p>Each map has its own vertical structure, scaled so that the faces together dissipate exactly
 * the map's value. A structure that follows N dissipates nothing in a column with no stable water.
 */
final class WaveDissipation {
  /** Stands in for a decay scale of zero, m. */
  private static final double LEAST_SCALE = 1e-3;

  private final MixingGrid layers;
  private final int exponent;
  private final double[] frequency;

  /** Each face's part of one map, before scaling. */
  private final double[] share;

  private final double[] rate;
  private int last;
  private double bottom;

  WaveDissipation(MixingGrid layers, int exponent) {
    this.layers = layers;
    this.exponent = exponent;
    frequency = new double[layers.cells()];
    share = new double[layers.cells()];
    rate = new double[layers.cells()];
  }

  /** The dissipation on each face of a point, W/kg; the next call overwrites it. */
  double[] at(WaterBatch water, Forcing forcing, int point) {
    last = water.bottomCell[point];
    bottom = water.bottomDepth[point];
    Arrays.fill(rate, 0);
    for (int face = 1; face <= last; face++) {
      frequency[face] = Math.sqrt(Math.max(0, water.stratification[face][point]));
    }
    decayFromTheFloor(Math.max(forcing.get(Quantity.SCALE_SLOPES)[point], LEAST_SCALE), true);
    deposit(forcing.get(Quantity.POWER_SLOPES)[point]);
    double hills = Math.max(forcing.get(Quantity.SCALE_HILLS)[point], LEAST_SCALE);
    if (forcing.has(Quantity.POWER_PYCNOCLINE)) {
      followStratification(exponent);
      deposit(forcing.get(Quantity.POWER_PYCNOCLINE)[point]);
      decayInStretchedHeight(hills);
    } else {
      followStratification(2);
      deposit(forcing.get(Quantity.POWER_INTERACTIONS)[point]);
      followStratification(1);
      deposit(forcing.get(Quantity.POWER_SHOALING)[point]);
      decayFromTheFloor(hills, false);
    }
    deposit(forcing.get(Quantity.POWER_HILLS)[point]);
    return rate;
  }

  /**
   * Integrates exp(-h / scale), or else (1 + h / scale)^-2, between the nodes. The end faces also
   * take the water out to the floor and the surface.
   */
  private void decayFromTheFloor(double scale, boolean exponential) {
    double below = 1;
    for (int face = last; face >= 1; face--) {
      double height = (bottom - (face == 1 ? 0 : layers.centres()[face - 1])) / scale;
      double above = exponential ? Math.exp(-height) : 1 / (1 + height);
      share[face] = below - above;
      below = above;
    }
  }

  private void followStratification(int power) {
    for (int face = 1; face <= last; face++) {
      share[face] = layers.spacing(face) * frequency[face] * (power == 2 ? frequency[face] : 1);
    }
  }

  /** N^2 exp(-h / scale), where the height h grows in proportion to N (the WKB stretching). */
  private void decayInStretchedHeight(double scale) {
    followStratification(1);
    double total = total();
    double passed = 0;
    // Heights count from the lowest stable face, so that a short scale cannot underflow them all.
    double lowest = 0;
    for (int face = last; face >= 1; face--) {
      double own = share[face];
      if (own > 0) {
        lowest = passed == 0 ? own / 2 : lowest;
        share[face] *=
            frequency[face] * Math.exp(-bottom * (passed + own / 2 - lowest) / (total * scale));
        passed += own;
      }
    }
  }

  private double total() {
    double total = 0;
    for (int face = 1; face <= last; face++) {
      total += share[face];
    }
    return total;
  }

  /** Spreads a power, in W/m2, over the faces by their shares. */
  private void deposit(double power) {
    double total = total();
    for (int face = 1; total > 0 && face <= last; face++) {
      rate[face] += power * (share[face] / total) / (Constants.DENSITY * layers.spacing(face));
    }
  }
}
