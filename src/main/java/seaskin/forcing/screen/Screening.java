package seaskin.forcing.screen;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import seaskin.BadInputException;
import seaskin.cf.Suspicion;
import seaskin.forcing.align.RecordSeries;
import seaskin.forcing.align.SunlightSentinels;
import seaskin.forcing.align.Survey;
import seaskin.forcing.select.Candidate;
import seaskin.forcing.select.FieldSource;
import seaskin.forcing.select.MapAdvice;
import seaskin.quantity.Meaning;
import seaskin.quantity.Quantity;
import seaskin.text.Numbers;

/** Tests a survey of the forcing with every guess, once, before the run. */
public final class Screening {
  private final Survey.Subject subject;
  private final List<Guess> guesses = new ArrayList<>();
  private final Map<Quantity, Optional<RecordSeries>> mended = new EnumMap<>(Quantity.class);
  private final Supplier<Evidence> whole;

  /** {@code isFoundation} says that the SST is taken to have no daily cycle. */
  public Screening(Survey.Subject subject, boolean isFoundation) {
    this.subject = subject;
    whole = Suppliers.memoize(() -> new Evidence(subject, Survey.whole(subject), false, mended));
    // A fault that would explain others comes before them.
    subject.used().keySet().forEach(quantity -> guesses.add(AccumulationCheck.of(quantity)));
    guesses.addAll(
        List.of(SunlightClock.of(Quantity.SOLAR), SunlightClock.of(Quantity.SOLAR_DOWN)));
    guesses.addAll(SurfaceLaws.all());
    guesses.addAll(HeatSigns.all());
    if (isFoundation) {
      guesses.add(DailyCycle.GUESS);
    }
  }

  /**
   * Warns of the faults that the forcing shows. A refusal comes last, so that all are told at once.
   */
  public void judge(Consumer<String> warnings) {
    Survey first = Survey.glance(subject);
    Evidence glance = first == null ? null : new Evidence(subject, first, true, mended);
    boolean twilight = glance != null && new SunlightClock(glance, Quantity.SOLAR).seesTwilight();
    List<Suspicion> found = new ArrayList<>();
    for (Guess guess : guesses) {
      if (subject.used().containsKey(guess.quantity())
          && !mended.containsKey(guess.quantity())
          && (glance == null
              || (guess.quantity().isSunlight() && !twilight)
              || guess.shown().test(glance))
          && guess.shown().test(whole.get().sparing(guess.quantity()))
          && guess.shown().test(whole.get())) {
        found.add(suspect(guess));
      }
    }
    // A large grid is surveyed whole only if the glance gives cause.
    Survey seen = first == null || !twilight ? whole.get().survey : first;
    subject
        .used()
        .forEach(
            (quantity, series) ->
                seen.sentinel(quantity)
                    .ifPresent(
                        stored -> found.add(SunlightSentinels.suspicion(series.source(), stored))));
    found.stream()
        .sorted(Comparator.comparing(Suspicion::response))
        .forEach(one -> one.raise(warnings));
  }

  /** Later guesses see the quantity as its fix would have it, or not at all. */
  private Suspicion suspect(Guess guess) {
    Quantity quantity = guess.quantity();
    FieldSource source = whole.get().series(quantity).source();
    boolean vector = Guess.parts(quantity).size() > 1;
    double mean = whole.get().mean(at -> vector ? at.size(quantity) : at.of(quantity));
    String fix =
        guess.fix() != null
            ? guess.fix().apply(whole.get())
            : MapAdvice.alternatives(source.meaning()).stream()
                .map(meaning -> attempt(quantity, meaning))
                .filter(options -> !options.isEmpty())
                .findFirst()
                .map(options -> "Its sign, units or name may be wrong; if so, use " + options)
                .orElse("");
    Guess.parts(quantity).forEach(part -> mended.putIfAbsent(part, Optional.empty()));
    boolean stated =
        guess.fix() == null
            && (fix.isEmpty()
                || !source.meaning().units().isEmpty()
                || source.variable().isGiven("units"));
    return new Suspicion(
        stated ? Suspicion.Response.WARN : guess.response(),
        source.variable(),
        Guess.parts(quantity).stream()
                .skip(1)
                .map(
                    part ->
                        "with "
                            + requireNonNull(subject.used().get(part)).source().variable().name()
                            + " ")
                .collect(Collectors.joining())
            + guess.finding()
            + (guess.fix() != null
                ? ""
                : (vector ? ": their vector" : ": as " + quantity + " it")
                    + " averages "
                    + Numbers.brief(mean)
                    + " "
                    + quantity.measure().siUnits()),
        fix);
  }

  /** Adopts another meaning if it is possible and passes every check, and gives its options. */
  private String attempt(Quantity quantity, Meaning meaning) {
    Map<Quantity, Optional<RecordSeries>> trial = new EnumMap<>(mended);
    List<String> options = new ArrayList<>();
    for (Quantity part : Guess.parts(quantity)) {
      RecordSeries series = whole.get().series(part);
      Candidate candidate = series.source().candidate();
      Meaning meant = part == quantity ? meaning : candidate.meaning().in(meaning.units());
      trial.put(part, Optional.empty());
      try {
        trial.put(meant.quantity(), Optional.of(series.reread(meant)));
      } catch (BadInputException unfit) {
        return "";
      }
      options.add(MapAdvice.option(candidate, meant));
    }
    Evidence other = new Evidence(subject, whole.get().survey, false, trial);
    if (Double.isNaN(other.mean(at -> at.size(meaning.quantity())))
        || guesses.stream()
            .anyMatch(
                guess ->
                    guess.quantity() == meaning.quantity()
                        && guess.fix() == null
                        && guess.shown().test(other))) {
      return "";
    }
    mended.putAll(trial);
    return String.join(" ", options);
  }
}
