package seaskin.forcing;

import com.google.common.collect.Maps;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import seaskin.forcing.align.RecordSeries;
import seaskin.forcing.align.Survey;
import seaskin.forcing.gap.ZeroFluxes;
import seaskin.forcing.screen.Screening;
import seaskin.quantity.Quantity;
import seaskin.time.TimeSteps;

/** Puts a run's forcing, and what else its files hold, before the guesses from its values. */
record ForcingScreen(ForcingSet set) {
  /** Gives what zeros in every flux stand for. */
  ZeroFluxes apply(Consumer<String> warnings) {
    Map<Quantity, Optional<RecordSeries>> others = new EnumMap<>(Quantity.class);
    Survey.Subject subject =
        new Survey.Subject(
            set.series,
            quantity -> others.computeIfAbsent(quantity, set::witness).orElse(null),
            set.leader,
            set.alignments,
            set.land().mask(),
            set.calendar());
    leaveOutModelStart(subject);
    new Screening(subject, isSstFoundation()).judge(warnings);
    return ZeroFluxes.of(subject);
  }

  /**
   * Leaves out a model's first record if that was written before its physics had run: all its
   * fluxes are zero, or the sky gives no heat, and in the next it is not so.
   */
  private void leaveOutModelStart(Survey.Subject subject) {
    Map<Quantity, RecordSeries> fluxes =
        Maps.filterValues(
            set.series, one -> one.quantity().isWeatherFlux() && one.entries().size() > 1);
    Survey row = Survey.oneRow(subject);
    RecordSeries sky = fluxes.get(Quantity.LONGWAVE_DOWN);
    IntPredicate idle =
        record ->
            sky != null
                ? row.isZero(sky.entries().get(record))
                : fluxes.size() > 1
                    && fluxes.values().stream()
                        .allMatch(one -> row.isZero(one.entries().get(record)));
    if (!idle.test(0) || idle.test(1)) {
      return;
    }
    long end = set.leading().first().end();
    Set<Quantity> unstarted =
        Set.copyOf(Maps.filterValues(fluxes, one -> one.first().end() <= end).keySet());
    if (unstarted.isEmpty()) {
      return;
    }

    set.recipe()
        .notes()
        .add(
            "the first record, of "
                + set.calendar().format(end)
                + ", is left out: its fluxes are zero, as before a model's physics has run (--as-stated keeps it)");
    set.series.replaceAll(
        (quantity, one) -> unstarted.contains(quantity) ? one.withoutFirst() : one);
  }

  /** Whether an SST that is frequent enough to show a daily cycle is taken to have none. */
  private boolean isSstFoundation() {
    RecordSeries sst = set.series.get(Quantity.SST);
    return sst != null
        && !sst.isConstant()
        && sst.spacing() <= TimeSteps.LONGEST_BRIDGE
        && Double.isNaN(set.request.sstDepth())
        && set.sstDepth().kind() == SstDepth.Kind.FOUNDATION
        && set.domain().grid().isPlaced()
        && !sst.source().isSkin();
  }
}
