package seaskin.compare;

import seaskin.compare.match.MatchUp;
import seaskin.report.Charts;
import seaskin.report.Figure;
import seaskin.seawater.Constants;

/**
 * Counts of pairs of measured and modelled temperature. The foundation SST is taken off both where
 * it is known, since the seasons flatter any model.
 */
final class Scatter {

  private static final int BINS = 1875;
  private static final int BINS_DRAWN = 110;

  private final int[] counts = new int[BINS * BINS];
  private final boolean departures;
  private final double least;
  private final double step;
  private int lowest = BINS;
  private int highest;

  Scatter(boolean departures) {
    this.departures = departures;
    least = departures ? -9 : -15;
    step = departures ? 0.01 : 0.04;
  }

  void add(MatchUp match) {
    double zero = departures ? match.foundation : Constants.ZERO_CELSIUS;
    int across = bin(match.observed - zero);
    int up = bin(match.model - zero);
    counts[across * BINS + up]++;
    lowest = Math.min(lowest, Math.min(across, up));
    highest = Math.max(highest, Math.max(across, up));
  }

  private int bin(double value) {
    return (int) Math.max(0, Math.min(BINS - 1, (value - least) / step));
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
    double low = least + (lowest - margin * merged) * step;
    String units = departures ? " departure (K)" : " (\u00b0C)";
    return Charts.density(
        "Model against observed",
        (departures ? "Departures from the foundation SST" : "Every match-up")
            + "; on the line they agree",
        "Observed" + units,
        "Model" + units,
        low,
        low + bins * merged * step,
        drawn);
  }
}
