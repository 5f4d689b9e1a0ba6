package seaskin.forcing.align;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import seaskin.cf.TimeAxis;
import seaskin.forcing.select.FieldSource;
import seaskin.quantity.Quantity;

/**
 * One record of one source, and the time that it covers: an instant if start equals end.
 *
 * @param scale takes stored values to SI units, with the sign and the seconds of a total
 * @param less null, or an earlier record of an accumulated mean or total, whose scaled values are
 *     taken off
 */
public record ForcingRecord(
    FieldSource source,
    int record,
    long start,
    long end,
    double scale,
    @Nullable ForcingRecord less) {
  public ForcingRecord(FieldSource source, int record, long start, long end, double scale) {
    this(source, record, start, end, scale, null);
  }

  /** The record of a source that does not vary. */
  public static ForcingRecord constant(FieldSource source) {
    return new ForcingRecord(source, 0, 0, 0, RecordTiming.scale(source, 0));
  }

  public Quantity quantity() {
    return source.quantity();
  }

  /** The index along its variable's one extra dimension. */
  int level() {
    return source.levelOf(record);
  }

  /** This record's values, taken to cover another time. */
  ForcingRecord covering(long from, long to) {
    return new ForcingRecord(source, record, from, to, scale, less);
  }

  long cycle() {
    return source.time() == null ? TimeAxis.NO_CYCLE : source.time().cycle(record);
  }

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
        && scale == that.scale
        && Objects.equals(less, that.less);
  }

  @Override
  public int hashCode() {
    return 31 * record + Long.hashCode(end);
  }

  /** The record as its file holds it, with nothing taken off. */
  ForcingRecord whole() {
    return less == null ? this : from(less.start);
  }

  /** This record's values, as a mean or total since a time. */
  ForcingRecord from(long since) {
    return new ForcingRecord(source, record, since, end, RecordTiming.scale(source, end - since));
  }
}
