package seaskin.compare.match;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import seaskin.text.Numbers;

/** Counts the pixels that were read, matched and dropped. */
public final class MatchCounts {
  public long read;
  public long matched;

  /** Whether any measurement was part of an image. */
  public boolean hasPixels;

  /** Match-ups in the model's spin-up. */
  public long spinUp;

  /** Match-ups that no diurnal warming could explain. They are in the statistics. */
  public long outliers;

  /** The sums of the squared differences of all match-ups and of the outliers, K2. */
  double squares;

  double outlierSquares;

  /** Match-ups whose wind comes from the model's stress. */
  long windFromStress;

  /** Measurements that are means over several of the model's records. */
  long means;

  long unadjusted;
  long withoutBias;

  /**
   * Match-ups in the same cell of the model as the one before, seen at that time from another
   * place.
   */
  long crowded;

  /** Measurements that are matched by date, from another calendar. */
  long byDate;

  private final long[] dropped = new long[DropReason.values().length];

  /** Takes in the counts of some measurements that have been read. */
  void add(MatchCounts part) {
    matched += part.matched;
    spinUp += part.spinUp;
    outliers += part.outliers;
    squares += part.squares;
    outlierSquares += part.outlierSquares;
    windFromStress += part.windFromStress;
    means += part.means;
    unadjusted += part.unadjusted;
    withoutBias += part.withoutBias;
    crowded += part.crowded;
    byDate += part.byDate;
    Arrays.setAll(dropped, reason -> dropped[reason] + part.dropped[reason]);
  }

  void drop(DropReason reason) {
    drop(reason, 1);
  }

  void drop(DropReason reason, int count) {
    dropped[reason.ordinal()] += count;
  }

  public long dropped(DropReason reason) {
    return dropped[reason.ordinal()];
  }

  /** Lines that account for every pixel. */
  public List<String> lines() {
    List<String> lines = new ArrayList<>();
    lines.add(
        Numbers.count(read, hasPixels ? "pixel" : "measurement")
            + " read: "
            + matched
            + " matched, "
            + (read - matched)
            + " dropped");
    for (DropReason reason : DropReason.values()) {
      if (dropped(reason) > 0) {
        lines.add(String.format(Locale.ROOT, "%10d %s", dropped(reason), reason.words()));
      }
    }
    if (outliers > 0) {
      lines.add("Gross outliers among the match-ups: " + outliers);
    }
    if (means > 0) {
      lines.add("Means over time, each matched with the model's mean: " + means);
    }
    return lines;
  }
}
