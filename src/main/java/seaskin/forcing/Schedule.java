package seaskin.forcing;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Iterables;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import seaskin.BadInputException;
import seaskin.forcing.align.CarriedRecord;
import seaskin.forcing.align.ForcingRecord;
import seaskin.forcing.align.RecordSeries;
import seaskin.forcing.align.SeriesDescriptions;
import seaskin.forcing.gap.TimeGaps;
import seaskin.forcing.profile.DepthProfile;
import seaskin.forcing.recipe.SolarSpread;
import seaskin.grid.Grid;
import seaskin.grid.Track;
import seaskin.quantity.Quantity;
import seaskin.text.Numbers;
import seaskin.time.CfCalendar;
import seaskin.time.Millis;
import seaskin.time.TimeSpan;
import seaskin.time.TimeSteps;

/** The spans of a run, and the series that force them. */
public final class Schedule {

  private final ForcingSet set;
  private final CfCalendar calendar;
  private final Map<Quantity, RecordSeries> series;
  private final RunPeriod period;
  private final List<TimeSpan> spans;
  private final boolean instants;
  private final Grid grid;
  private final int[] recordsBefore;
  private final long[] outputTimes;
  private final long spacing;
  private final @Nullable SstMeans sstMeans;

  public Schedule(ForcingSet set, RunPeriod period, Consumer<String> warnings) {
    this.set = set;
    this.period = period;
    calendar = set.calendar();
    series = new EnumMap<>(set.series);
    RunPeriod.Restart restart = period.restart();
    if (restart != null) {
      Set<String> doubts = new HashSet<>();
      series.replaceAll(
          (quantity, one) ->
              CarriedRecord.prepend(restart.file(), one, set.domain().grid(), doubts));
      doubts.forEach(warnings);
    }
    grid = continued(set.domain().grid(), restart);
    RecordSeries leader = series(set.leader);
    instants = !leader.last().isMean();
    long every = set.request.outputEvery();
    boolean hourly = SolarSpread.needsHourlyOutput(series(set.sunlight().quantity()));
    List<TimeSpan> all = new Timeline(coveredRecords(leader, warnings), hourly, every).spans();
    spans = clip(all);

    spacing =
        every > 0
            ? every
            : TimeSteps.median(writtenTimes(all), Math.max(1, all.get(0).to() - all.get(0).from()));
    outputTimes = writtenTimes(spans);
    recordsBefore = new int[spans.size() + 1];
    for (int span = 0; span < spans.size(); span++) {
      recordsBefore[span + 1] = recordsBefore[span] + (spans.get(span).written() ? 1 : 0);
    }
    for (Quantity quantity : List.copyOf(series.keySet())) {
      if (!quantity.isWeather()) {
        checkPeriod(quantity, warnings);
      }
    }
    sstMeans =
        set.sstDepth().kind() == SstDepth.Kind.MEANS
            ? new SstMeans(series(Quantity.SST), spans, Timeline.continuingFrom(all, end()))
            : null;
    if (sstMeans != null && restart == null) {
      sstMeans.uncovered().ifPresent(warnings);
    }
    for (DepthProfile profile : set.request.below().profiles().values()) {
      boolean throughout = set.request.scheme().followsProfiles();
      if (throughout || restart == null) {
        profile.times().check(start(), throughout ? end() : start(), calendar, warnings);
      }
    }
    series.values().stream()
        .flatMap(one -> TimeGaps.lumped(one, start(), end(), calendar).stream())
        .findFirst()
        .ifPresent(warnings);
    TimeGaps.bridged(leader, start(), end()).ifPresent(warnings);
    TimeGaps.warning(spans, restart != null, calendar).ifPresent(warnings);
  }

  /** The usual time between output records, whichever part of the forcing is run. */
  public long spacing() {
    return spacing;
  }

  /** The leader's records that the rest of the weather covers too. */
  private List<ForcingRecord> coveredRecords(RecordSeries leader, Consumer<String> warnings) {
    List<ForcingRecord> kept = leader.entries();
    for (RecordSeries other : series.values()) {
      if (!other.quantity().isWeather() || other.quantity() == leader.quantity()) {
        continue;
      }
      if (other.spans((double) kept.get(0).start(), (double) kept.get(kept.size() - 1).end())) {
        continue;
      }
      List<ForcingRecord> covered = kept.stream().filter(entry -> other.covers(entry)).toList();
      String periods =
          SeriesDescriptions.coverage(other, calendar)
              + ", but "
              + leader.quantity().key()
              + " covers "
              + SeriesDescriptions.period(leader, calendar);
      if (covered.isEmpty()) {
        throw new BadInputException(periods + "; give files of one period");
      }
      long lost =
          kept.stream()
              .filter(
                  entry ->
                      entry.end() >= period.start()
                          && entry.end() <= period.end()
                          && !other.covers(entry))
              .count();
      if (lost > 0) {
        warnings.accept(
            periods
                + ": for want of "
                + other.quantity().key()
                + ", the run leaves out "
                + Numbers.count(lost, "record"));
      }
      kept = covered;
    }
    return kept;
  }

  private List<TimeSpan> clip(List<TimeSpan> all) {
    RunPeriod.Restart restart = period.restart();

    List<TimeSpan> kept =
        restart == null
            ? Timeline.startingAt(all, period.start(), instants)
            : Timeline.continuingFrom(all, restart.time());
    if (restart != null
        && (kept.isEmpty()
            || (kept.get(0).fresh() && set.leading().first().start() > restart.time()))) {
      throw new BadInputException(
          restart.file().name()
              + ": the restart is for "
              + calendar.format(restart.time())
              + ", but the forcing covers "
              + SeriesDescriptions.period(set.leading(), calendar)
              + "; give forcing that goes on from that time, or leave the restart out");
    }
    int count = kept.size();
    // A run ends on an output record, so that its restart is for a time that the user can see.
    while (count > 0
        && (kept.get(count - 1).to() > period.end()
            || (set.request.outputEvery() == 0 && !kept.get(count - 1).written()))) {
      count--;
    }
    kept = kept.subList(0, count);
    if (kept.stream().noneMatch(TimeSpan::written)) {
      throw new BadInputException(
          "the run would have no output record: the forcing covers "
              + calendar.format(all.get(0).from(), all.get(all.size() - 1).to())
              + ". Check --start, --end and --output-every");
    }
    return kept;
  }

  private void checkPeriod(Quantity quantity, Consumer<String> warnings) {
    boolean ofSst = set.comesWithSst(quantity);
    if (ofSst) {
      series.put(quantity, series(quantity).heldFor(set.request.sstHold()));
    }
    series.put(quantity, series(quantity).loosened());
    TimeSpan uncovered = firstUncovered(series(quantity));
    if (uncovered == null) {
      return;
    }
    String periods =
        SeriesDescriptions.coverage(series(quantity), calendar)
            + ", but the run covers "
            + calendar.format(start(), end());
    if (quantity.isRefinement()) {
      warnings.accept(
          periods
              + "; the nearest record serves, as "
              + quantity.description()
              + " changes slowly");
      return;
    }
    long beyond =
        Math.max(series(quantity).first().start() - start(), end() - series(quantity).last().end());
    RecordSeries held = series(quantity).heldFor(Math.max(0, beyond));
    boolean atEnds = ofSst && firstUncovered(held) == null;
    throw new BadInputException(
        periods
            + ": there is no "
            + quantity.description()
            + " within "
            + (atEnds && set.request.sstHold() != Millis.DAY
                ? Millis.format(set.request.sstHold())
                : "a day")
            + " of "
            + calendar.format(uncovered.to())
            + ". Give files for the whole period (put a pattern after --sst in quotes), or shorten the run with --start and --end"
            + (atEnds
                ? ". For a forecast, hold the SST with --sst-hold "
                    + ((beyond - 1) / Millis.DAY + 1)
                    + "d"
                : ""));
  }

  private @Nullable TimeSpan firstUncovered(RecordSeries one) {
    if (one.spans((double) start(), (double) end())) {
      return null;
    }
    return Iterables.find(spans, span -> !one.covers(0.5 * (span.from() + span.to())), null);
  }

  /** Null unless the SST is the mean at some depth over each of its records. */
  public @Nullable SstMeans sstMeans() {
    return sstMeans;
  }

  public ForcingSet set() {
    return set;
  }

  public List<TimeSpan> spans() {
    return spans;
  }

  public long start() {
    return spans.get(0).from();
  }

  public long end() {
    return spans.get(spans.size() - 1).to();
  }

  /** Whether the fluxes are instants, so that an output record has the fluxes of its own time. */
  public boolean hasInstantFluxes() {
    return instants;
  }

  /** The times of the output records. Not a copy. */
  public long[] outputTimes() {
    return outputTimes;
  }

  private static long[] writtenTimes(List<TimeSpan> spans) {
    return spans.stream().filter(TimeSpan::written).mapToLong(TimeSpan::to).toArray();
  }

  /** The number of output records that the spans before one write. */
  public int recordsBefore(int span) {
    return recordsBefore[span];
  }

  /** The model time from the start to the end of the spans before one, in milliseconds. */
  private long elapsed(int span) {
    return span == 0 ? 0 : spans.get(span - 1).to() - start();
  }

  /** Whether the spans from one to before another pass a multiple of a model time; 0 never is. */
  public boolean passes(long every, int from, int to) {
    return every > 0 && elapsed(to) / every > elapsed(from) / every;
  }

  /** Whether the state is dropped before a span. */
  public boolean startsAfresh(int span) {
    return spans.get(span).fresh() && !(span == 0 && period.warmStart());
  }

  public RunHistory history() {
    return new RunHistory(this, period);
  }

  RecordSeries series(Quantity quantity) {
    return requireNonNull(series.get(quantity));
  }

  public Collection<RecordSeries> series() {
    return series.values();
  }

  public boolean isWarmStart() {
    return period.warmStart();
  }

  /** Whether the fluxes that the files give stay the same through each span. */
  public boolean holdsFluxes() {
    return !SolarSpread.isCoarse(set.sunlight())
        && series.values().stream()
            .allMatch(one -> !one.quantity().isWeather() || one.last().isMean());
  }

  /** The run's grid. A track goes on from where a restart left it. */
  public Grid grid() {
    return grid;
  }

  private static Grid continued(Grid grid, RunPeriod.@Nullable Restart restart) {
    Track own = grid.track();
    Track.Fix last = restart == null ? null : restart.past().lastFix();
    return own == null || last == null || last.time() >= own.fixes().get(0).time()
        ? grid
        : Grid.along(new Track(Stream.concat(Stream.of(last), own.fixes().stream())));
  }
}
