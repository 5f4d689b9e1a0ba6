package seaskin.forcing;

import java.util.BitSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import seaskin.carry.Carryover;
import seaskin.forcing.align.CarriedRecord;
import seaskin.forcing.align.RecordSeries;
import seaskin.grid.Track;
import seaskin.time.TimeSpan;

/**
 * Which output records follow a fresh start or rest on preliminary data, and what a restart hands
 * on of that and of the forcing.
 */
public record RunHistory(Schedule schedule, RunPeriod period) {

  /**
   * Which output records come within a day of a fresh start.
   *
   * @param gapEnds when cells have started afresh after a gap in their values
   */
  public BitSet spinUp(NavigableSet<Long> gapEnds) {
    BitSet flags = new BitSet();
    long freshStart = before().freshStart();
    int record = 0;
    for (int i = 0; i < schedule.spans().size(); i++) {
      TimeSpan span = schedule.spans().get(i);
      freshStart = schedule.startsAfresh(i) ? span.from() : freshStart;
      if (span.written()) {
        Long gapEnd = gapEnds.floor(schedule.hasInstantFluxes() ? span.to() : span.to() - 1);
        flags.set(
            record++,
            span.to() - Math.max(freshStart, gapEnd == null ? freshStart : gapEnd)
                <= Carryover.SPIN_UP);
      }
    }
    return flags;
  }

  /** Which output records rest on preliminary data. */
  public BitSet preliminary() {
    BitSet flags = new BitSet();
    long[] times = schedule.outputTimes();
    for (RecordSeries one : schedule.series()) {
      if (one.sources().stream().anyMatch(source -> !source.streams().preliminary().isEmpty())) {
        for (int record = 0; record < times.length; record++) {
          RecordSeries.Bracket bracket = one.bracket((double) times[record]);
          flags.set(
              record,
              flags.get(record)
                  || bracket.first().isPreliminary()
                  || bracket.second().isPreliminary());
        }
      }
    }
    return flags;
  }

  /** What the run inherits from its restart. */
  public Carryover before() {
    RunPeriod.Restart restart = period.restart();
    long never = Carryover.NEVER;
    return restart != null
        ? restart.past()
        : new Carryover(
            schedule.start(),
            period.warmStart() ? schedule.start() - Carryover.SPIN_UP - 1 : schedule.start(),
            never,
            never,
            never,
            null);
  }

  /** What the run passes to the next one in its restart. */
  public Carryover after(NavigableSet<Long> gapEnds) {
    Carryover before = before();
    long[] times = schedule.outputTimes();
    int spinUp = spinUp(gapEnds).length();
    int preliminary = preliminary().length();
    return new Carryover(
        schedule.end(),
        LongStream.concat(
                IntStream.range(0, schedule.spans().size())
                    .filter(schedule::startsAfresh)
                    .mapToLong(span -> schedule.spans().get(span).from()),
                gapEnds.stream().mapToLong(time -> Math.min(time, times[times.length - 1])))
            .max()
            .orElse(before.freshStart()),
        times[times.length - 1],
        spinUp == 0 ? before.lastSpinUp() : times[spinUp - 1],
        preliminary == 0 ? before.lastPreliminary() : times[preliminary - 1],
        lastFix());
  }

  private Track.@Nullable Fix lastFix() {
    Track track = schedule.grid().track();
    return track == null
        ? null
        : track.fixes().stream()
            .filter(fix -> fix.time() <= schedule.end())
            .reduce((earlier, later) -> later)
            .orElse(null);
  }

  /** The records that a restart at the end of the run keeps. */
  public List<CarriedRecord> carried() {
    return schedule.series().stream()
        .filter(one -> !one.isConstant())
        .flatMap(one -> CarriedRecord.of(one, schedule.end(), schedule.grid()).stream())
        .toList();
  }
}
