package seaskin.seawater;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableMap;
import java.util.Map;

/** Sunlight in the sea as a sum of bands, each fading exponentially with depth. */
public final class SolarBands {
  /** The nine bands of NEMO's warm layer. Their weights sum to 1.0004, as they do in NEMO. */
  public static final SolarBands NEMO_DIURNAL =
      new SolarBands(
          new double[] {0.237, 0.36, 0.179, 0.087, 0.08, 0.025, 0.025, 0.007, 0.0004},
          new double[] {34.84, 2.266, 0.0315, 0.0055, 8.32e-4, 1.26e-4, 3.13e-4, 7.82e-4, 1.44e-5});

  /**
   * The length of the first band for each of Jerlov's water types, and Paulson and Simpson's own.
   */
  public static final Map<String, Double> WATER_TYPES =
      ImmutableMap.of(
          "pure", 34.795, "i", 15.152, "ia", 13.158, "ib", 11.364, "ii", 7.576, "iii", 2.618);

  private final double[] weights;
  private final double[] lengths;

  /** Takes each band's share of the light, and its e-folding depth in metres. */
  public SolarBands(double[] weights, double[] lengths) {
    this.weights = weights.clone();
    this.lengths = lengths.clone();
  }

  /** The nine bands of Paulson and Simpson (1981), in one of {@link #WATER_TYPES}. */
  public static SolarBands paulsonSimpson(String waterType) {
    return new SolarBands(
        new double[] {0.237, 0.36, 0.179, 0.087, 0.08, 0.0246, 0.025, 0.007, 0.0004},
        new double[] {
          requireNonNull(WATER_TYPES.get(waterType)),
          2.27,
          0.0315,
          5.48e-3,
          8.32e-4,
          1.26e-4,
          3.13e-4,
          7.82e-5,
          1.44e-5
        });
  }

  /** The share of the net sunlight that is absorbed above a depth in metres. */
  public double absorbedAbove(double depth) {
    return remainingAt(0) - remainingAt(depth);
  }

  /** The share of the net sunlight that reaches a depth in metres. */
  public double remainingAt(double depth) {
    double remaining = 0;
    for (int band = 0; band < weights.length; band++) {
      remaining += weights[band] * Math.exp(-depth / lengths[band]);
    }
    return remaining;
  }

  /** The mean of {@link #remainingAt} from the surface to a depth in metres. */
  public double meanAbove(double depth) {
    double sum = 0;
    for (int band = 0; band < weights.length; band++) {
      sum -= weights[band] * lengths[band] * Math.expm1(-depth / lengths[band]);
    }
    return sum / depth;
  }
}
