package seaskin.forcing;

import org.jspecify.annotations.Nullable;
import seaskin.carry.Carryover;
import seaskin.format.dataset.Dataset;

/**
 * The part of the forcing that a run covers.
 *
 * @param start where it starts afresh; {@code Long.MIN_VALUE} for the start of the forcing
 * @param end its last output time; {@code Long.MAX_VALUE} for the end of the forcing
 * @param restart the dated state that it takes up, if any
 * @param warmStart whether it takes up a state without a date, as NEMO's is
 */
public record RunPeriod(long start, long end, @Nullable Restart restart, boolean warmStart) {
  /**
   * A state at a time.
   *
   * @param file holds the last records of the run before, which this one's files may lack
   */
  public record Restart(Dataset file, Carryover past) {
    public long time() {
      return past.time();
    }
  }
}
