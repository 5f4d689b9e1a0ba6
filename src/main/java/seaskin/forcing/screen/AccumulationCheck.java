package seaskin.forcing.screen;

import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import seaskin.forcing.align.ForcingRecord;
import seaskin.forcing.align.RecordSeries;
import seaskin.forcing.align.RecordTiming;
import seaskin.format.dataset.Overrides;
import seaskin.quantity.Quantity;
import seaskin.time.Millis;
import seaskin.time.TimeSteps;

/**
 * Follows a total from record to record, to see whether it accumulates from the start of a day or a
 * forecast. Then it is what each record adds that changes as slowly as weather, and not the total.
 */
record AccumulationCheck(Evidence evidence, Quantity quantity) {
  static Guess of(Quantity quantity) {
    return new Guess(
            quantity,
            "has totals that accumulate through the day, as those of ERA5-Land and of forecasts do",
            evidence -> new AccumulationCheck(evidence, quantity).accumulates())
        .fixedBy(AccumulationCheck::fix)
        .refusing();
  }

  /** The option for every total, with the hours at which most of them drop. */
  private static String fix(Evidence evidence) {
    List<AccumulationCheck> all = totals(evidence).toList();
    String hours =
        IntStream.of(0, 6, 12, 18)
            .filter(hour -> mostFallAt(hour, all))
            .mapToObj(Integer::toString)
            .collect(Collectors.joining(","));
    return "To take them step by step, give "
        + evidence.subject.used().values().stream()
            .map(RecordSeries::source)
            .filter(source -> source.conversion().total())
            .map(
                source ->
                    Overrides.option(
                        source.variable(), RecordTiming.RUNNING, hours.isEmpty() ? "never" : hours))
            .collect(Collectors.joining(" "));
  }

  private static boolean mostFallAt(int hour, List<AccumulationCheck> all) {
    return all.stream()
            .flatMap(
                one -> one.evidence.samples().filter(at -> one.passes(hour, at)).map(one::falls))
            .mapToInt(falls -> falls ? 1 : 0)
            .average()
            .orElse(0)
        > 0.7;
  }

  /** Whether a sample is the first after an hour of the day, with a total before it. */
  private boolean passes(int hour, Sample at) {
    return gap(at) >= 0
        && Math.floorMod(record(at).start() - hour * Millis.HOUR, Millis.DAY) <= gap(at)
        && Math.abs(total(at.before())) > 0;
  }

  private static Stream<AccumulationCheck> totals(Evidence evidence) {
    return evidence.subject.used().keySet().stream()
        .map(one -> new AccumulationCheck(evidence, one))
        .filter(AccumulationCheck::isTotal);
  }

  private boolean isTotal() {
    return quantity.isWeather()
        && evidence.uses(quantity)
        && evidence.series(quantity).source().conversion().total();
  }

  private double total(Sample at) {
    return evidence.survey.values(evidence.series(quantity))[at.index()];
  }

  private ForcingRecord record(Sample at) {
    return evidence.survey.record(evidence.series(quantity), at.index());
  }

  /** The time since the record of the sample before; negative if that is not its neighbour. */
  private long gap(Sample at) {
    long gap = at.before().index() < 0 ? -1 : record(at).start() - record(at.before()).end();
    return gap < TimeSteps.LONGEST_BRIDGE ? gap : -1;
  }

  private boolean falls(Sample at) {
    return Math.abs(total(at)) < 0.999 * Math.abs(total(at.before()));
  }

  /** Totals start anew after 00 UTC, and those of forecasts after 06, 12 and 18 too. */
  private boolean restarts(Sample at) {
    return Math.floorMod(record(at).start(), 6 * Millis.HOUR) <= gap(at) && falls(at);
  }

  private double added(Sample at) {
    return at.before().index() < 0 || restarts(at)
        ? total(at)
        : gap(at) < 0 ? Double.NaN : total(at) - total(at.before());
  }

  private boolean counts(Sample at) {
    return gap(at) >= 0
        && Math.abs(total(at)) > 20 * quantity.usualSize()
        && Double.isFinite(added(at.before()));
  }

  private boolean addsAlike(Sample at) {
    return Math.abs(Math.log(added(at) / added(at.before()))) < Math.log(2)
        && added(at) / total(at) > 0.02;
  }

  private boolean grows(double share, int steps) {
    return evidence.shows(this::counts, this::addsAlike, share, steps);
  }

  private boolean accumulates() {
    if (isTotal() && quantity.isSunlight()) {
      Predicate<Sample> lit = at -> gap(at) >= 0 && total(at.before()) > 20;
      // Sunlight under a wrong clock is too bright as well, but falls again.
      return evidence.shows(lit, at -> !falls(at) || restarts(at), 0.98, 3)
          && (evidence.isGlance
              || (!evidence.shows(lit, this::falls, 0.34, 0)
                  && evidence.shows(lit, at -> total(at) > 1.05 * total(at.before()), 0, 0)
                  && evidence.shows(
                      lit.and(at -> total(at) > at.aboveClouds(quantity, 0) + 100), lit, 0, 3)));
    }
    return isTotal()
        && grows(0.8, 3)
        && (evidence.isGlance
            || allRunOn()
            || (grows(0.8, 20)
                && evidence.shows(
                    this::restarts,
                    at -> addsAlike(at) && total(at.before()) / total(at) > 3,
                    0.6,
                    1)));
  }

  /** A freshening wind raises all else in step with the hours, but not the longwave radiation. */
  private boolean allRunOn() {
    List<AccumulationCheck> all =
        totals(evidence)
            .filter(one -> !one.quantity.isSunlight() && evidence.samples().anyMatch(one::counts))
            .toList();
    int steps = all.size() > 2 ? 3 : 5;
    ToDoubleFunction<Sample> first =
        at -> total(new Sample(evidence, at.index() % evidence.survey.probes()));
    return (quantity == Quantity.LONGWAVE || quantity == Quantity.LONGWAVE_DOWN)
        && evidence.shows(this::counts, at -> total(at) / first.applyAsDouble(at) > 3, 0.1, 0)
        && evidence.shows(
            this::counts,
            at -> Math.abs(Math.log(added(at) / first.applyAsDouble(at))) < 0.4,
            0.7,
            0)
        && all.stream()
            .allMatch(
                one ->
                    one.grows(
                        one.quantity == quantity || one.quantity == Quantity.LATENT ? 0.85 : 0.5,
                        steps));
  }
}
