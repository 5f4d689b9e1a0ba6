package seaskin.forcing.align;

import org.jspecify.annotations.Nullable;
import seaskin.forcing.select.FieldSource;

/**
 * One record of one source, and the time that it covers: an instant if start equals end.
 *
 * @param scale takes stored values to SI units, with the sign and the seconds of a total
 */
public record ForcingRecord(FieldSource source, int record, long start, long end, double scale) {
  public double centre() {
    return 0.5 * (start + end);
  }

  public boolean isMean() {
    return end > start;
  }

  public boolean isPreliminary() {
    return source.streams().preliminary().get(record);
  }

  /** A source is known by its identity; comparing all its parts at every step would be slow. */
  @Override
  @SuppressWarnings("ReferenceEquality")
  public boolean equals(@Nullable Object other) {
    return other instanceof ForcingRecord that
        && source == that.source
        && record == that.record
        && start == that.start
        && end == that.end
        && scale == that.scale;
  }

  @Override
  public int hashCode() {
    return 31 * record + Long.hashCode(end);
  }
}
