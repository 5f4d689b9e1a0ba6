package seaskin.forcing.gap;

import com.google.common.base.Suppliers;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import seaskin.model.FillReason;
import seaskin.time.Millis;

/**
 * Tells a gap from a mask that moves, whenever a cell of one patch loses its forcing or gets it
 * back. It is a gap unless ice, a shifting coast or the tide explains it; and always if a whole
 * record is empty.
 */
public final class GapFinder {
  /** A flat falls dry again after one tide, or after one lunar day. */
  private static final long SHORTEST_TIDE = 10 * Millis.HOUR;

  private static final long LONGEST_TIDE = 27 * Millis.HOUR;

  public final Gaps found = new Gaps();

  private final Supplier<PatchHalo> surroundings;

  /**
   * Of the cells without forcing, those whose loss was seen, was noted as a gap, and could be the
   * tide's.
   */
  private final BitSet seen = new BitSet();

  private final BitSet noted = new BitSet();
  private final BitSet maybeTide = new BitSet();

  /**
   * When each cell was last lost, and last regained, as a tidal flat would be; null until one is.
   */
  private long @Nullable [][] lastChange;

  private boolean isTidal;
  private FillReason @Nullable [] before;

  /** The surroundings are made when they are first needed, which most runs never do. */
  public GapFinder(Supplier<PatchHalo> surroundings) {
    this.surroundings = Suppliers.memoize(surroundings::get);
  }

  /** Resumes after a restart or a checkpoint, in which some cells had a state. */
  public void resume(int cells, IntPredicate active) {
    before =
        IntStream.range(0, cells)
            .mapToObj(cell -> active.test(cell) ? FillReason.NONE : FillReason.NO_FORCING)
            .toArray(FillReason[]::new);
  }

  /**
   * Takes the mask of a step, if that has changed.
   *
   * @param start the start of the step
   * @param times the middle of the step before, and of this one
   */
  public void update(FillReason[] reasons, long start, long[] times) {
    FillReason[] was = before;
    before = reasons;
    PatchHalo.Change change = null;
    for (int cell = 0; was != null && cell < reasons.length; cell++) {
      boolean lost = was[cell] == FillReason.NONE && reasons[cell].isLack();
      if (was[cell].isLack() && !reasons[cell].isLack() && seen.get(cell)) {
        seen.clear(cell);
        if (noted.get(cell)) {
          found.note(start, true, new BitSet(), maybeTide.get(cell));
        }
        if (maybeTide.get(cell)) {
          followTide(cell, reasons.length, false, start);
        }
      } else if (lost || (was[cell].isLack() && reasons[cell] == FillReason.NONE)) {
        change = change == null ? surroundings.get().between(times[0], times[1]) : change;
        judge(change.at(cell, lost), cell, reasons.length, lost, start);
      }
    }
  }

  /** Whether some cell is in a gap now. */
  public boolean isOpen() {
    return seen.intersects(noted);
  }

  private void judge(PatchHalo.Loss loss, int cell, int cells, boolean lost, long time) {
    boolean isTotal = loss.isOfWholeRecord();
    boolean couldBeTide = !isTotal && loss.isOfAllForcing();
    boolean isGap =
        isTotal
            || (!loss.lacking().isEmpty()
                && !(couldBeTide && isTidal)
                && !loss.isUnderIce()
                && !loss.isAtCoast());
    if (isGap) {
      found.note(time, !lost, loss.lacking(), couldBeTide);
    }
    if (couldBeTide) {
      followTide(cell, cells, lost, time);
    }
    seen.set(cell, lost);
    noted.set(cell, isGap);
    maybeTide.set(cell, couldBeTide);
  }

  private void followTide(int cell, int cells, boolean lost, long time) {
    if (lastChange == null) {
      lastChange = new long[2][cells];
      Arrays.stream(lastChange).forEach(times -> Arrays.fill(times, Long.MIN_VALUE / 2));
    }
    long[] times = lastChange[lost ? 0 : 1];
    if (time - times[cell] >= SHORTEST_TIDE && time - times[cell] <= LONGEST_TIDE) {
      isTidal = true;
      found.noteTide();
    }
    times[cell] = time;
  }
}
