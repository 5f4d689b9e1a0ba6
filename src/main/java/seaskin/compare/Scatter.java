package seaskin.compare;

import seaskin.compare.match.MatchUp;
import seaskin.report.Charts;
import seaskin.report.Figure;
import seaskin.seawater.Constants;

/** Counts of pairs of measured and modelled temperature. */
final class Scatter {
  private static final double COLDEST_CELSIUS = -15;
  private static final double STEP = 0.04;
  private static final int BINS = 1875;
  private static final int BINS_DRAWN = 110;

  private final int[] counts = new int[BINS * BINS];
  private int lowest = BINS;
  private int highest;

  void add(MatchUp match) {
    int across = bin(match.observed());
    int up = bin(match.model());
    counts[across * BINS + up]++;
    lowest = Math.min(lowest, Math.min(across, up));
    highest = Math.max(highest, Math.max(across, up));
  }

  private static int bin(double kelvin) {
    return (int)
        Math.max(0, Math.min(BINS - 1, (kelvin - Constants.ZERO_CELSIUS - COLDEST_CELSIUS) / STEP));
  }

  /** There must be a match-up. */
  Figure draw() {
    int merged = (highest - lowest) / BINS_DRAWN + 1;
    int margin = 3;
    int bins = (highest - lowest) / merged + 1 + 2 * margin;
    long[][] drawn = new long[bins][bins];
    for (int across = lowest; across <= highest; across++) {
      for (int up = lowest; up <= highest; up++) {
        drawn[(across - lowest) / merged + margin][(up - lowest) / merged + margin] +=
            counts[across * BINS + up];
      }
    }
    double low = COLDEST_CELSIUS + (lowest - margin * merged) * STEP;
    return Charts.density(
        "Model against observed",
        "Every match-up; on the line they agree",
        "Observed (\u00b0C)",
        "Model (\u00b0C)",
        low,
        low + bins * merged * STEP,
        drawn);
  }
}
