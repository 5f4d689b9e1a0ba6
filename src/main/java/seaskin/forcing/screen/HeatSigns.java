package seaskin.forcing.screen;

import static seaskin.quantity.Quantity.AIR_TEMPERATURE;
import static seaskin.quantity.Quantity.LATENT;
import static seaskin.quantity.Quantity.LONGWAVE;
import static seaskin.quantity.Quantity.LONGWAVE_DOWN;
import static seaskin.quantity.Quantity.LONGWAVE_UP;
import static seaskin.quantity.Quantity.NON_SOLAR;
import static seaskin.quantity.Quantity.SENSIBLE;
import static seaskin.quantity.Quantity.SST;
import static seaskin.quantity.Quantity.TOTAL_HEAT;

import com.google.common.math.PairedStatsAccumulator;
import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.List;
import seaskin.forcing.align.RecordSeries;
import seaskin.quantity.Meaning;
import seaskin.quantity.Quantity;
import seaskin.time.Millis;

/** Guesses from the fluxes alone that one of them has the wrong sign. */
final class HeatSigns {
  private static final List<Quantity> LONGWAVES = List.of(LONGWAVE, LONGWAVE_UP, LONGWAVE_DOWN);

  private HeatSigns() {}

  static List<Guess> all() {
    List<Guess> all = new ArrayList<>();
    for (Quantity flux :
        List.of(NON_SOLAR, TOTAL_HEAT, LONGWAVE, LONGWAVE_DOWN, LATENT, SENSIBLE)) {
      all.add(
          new Guess(
              flux,
              "leaves a non-solar flux that follows the sunlight watt for watt",
              evidence -> holdsSunlight(evidence, flux)));
    }
    // Saturated air gives the sea s / gamma times its sensible heat: 0.7 at 0 degC, 3.6 at 30.
    all.add(
        new Guess(
            LATENT,
            "warms the sea by condensation, under air that is not warm enough for that",
            at -> Math.abs(at.open(at.of(LATENT))) > 10 && Double.isFinite(at.of(SENSIBLE)),
            at ->
                at.of(LATENT)
                    > 15
                        + Math.max(0, at.of(SENSIBLE))
                            * (at.of(SST) > 0 ? Math.exp(0.055 * (at.of(SST) - 273)) : 5),
            0.6,
            3));
    for (Quantity flux : LONGWAVES) {
      all.add(
          new Guess(
              flux,
              "warms the sea under air that is colder",
              at -> at.open(at.of(SENSIBLE)) < -3 && Double.isFinite(nonSolar(at, flux)),
              at -> nonSolar(at, flux) > 15,
              0.6,
              6));
    }
    for (Quantity flux :
        List.of(LATENT, LONGWAVE, LONGWAVE_UP, LONGWAVE_DOWN, SENSIBLE, NON_SOLAR, TOTAL_HEAT)) {
      all.add(
          new Guess(
              flux,
              "warms the sea more than fog could, besides the sunlight",
              evidence -> gains(evidence, flux)));
    }
    // One sea may be cooler than its air for a season, but not the tropics at large.
    all.add(
        new Guess(
            SENSIBLE,
            "warms the sea, and seems to point upward",
            evidence ->
                (isTurned(evidence, LATENT)
                        || evidence.survey.regions() > (evidence.isGlance ? 3 : 15))
                    && evidence.shows(
                        at ->
                            isTurned(evidence, LATENT)
                                ? Math.abs(at.of(SENSIBLE)) > 1
                                : Math.abs(at.latitude()) < 30 && Math.abs(at.of(SENSIBLE)) > 5,
                        at -> at.of(SENSIBLE) > 0,
                        0.7,
                        0)));
    return all.stream()
        .map(
            guess ->
                new Guess(
                    guess.quantity(),
                    guess.finding(),
                    evidence ->
                        !isPlus(evidence, guess.quantity()) && guess.shown().test(evidence)))
        .toList();
  }

  /** With a plus, the user has said that the values are right as they stand. */
  private static boolean isPlus(Evidence evidence, Quantity flux) {
    Meaning meaning = evidence.series(flux).source().meaning();
    return meaning.signed() && meaning.sign() > 0 && !evidence.mended.containsKey(flux);
  }

  /** Who counts the latent heat upward mostly does so with the sensible heat too. */
  private static boolean isTurned(Evidence evidence, Quantity flux) {
    RecordSeries read = evidence.subject.used().get(flux);
    return read != null
        && evidence.uses(flux)
        && read.source().meaning().sign() != evidence.series(flux).source().meaning().sign();
  }

  /** The non-solar heat, or the part of it, that a quantity gives to open water. */
  private static double nonSolar(Sample at, Quantity flux) {
    return at.open(
        switch (flux) {
          case TOTAL_HEAT -> at.of(flux) - at.netSunlight();
          case LONGWAVE_UP -> at.netLongwave();
          case LONGWAVE_DOWN -> at.evidence().uses(LONGWAVE_UP) ? Double.NaN : at.netLongwave();
          // Alone it may well warm the sea, so it answers for the sum once the other parts have
          // passed.
          case SENSIBLE -> at.of(flux) + Math.min(0, at.of(LATENT)) + Math.min(0, at.netLongwave());
          default -> at.of(flux);
        });
  }

  /**
   * Whether the sea gains more W/m2 than warm fog could give it. That is more over cold water and
   * in a strong wind, and less the longer and wider the series is.
   */
  private static boolean gains(Evidence evidence, Quantity flux) {
    double gain = evidence.mean(at -> nonSolar(at, flux));
    if (evidence.isGlance || !(gain > 0)) {
      return gain > 0;
    }
    double sst = evidence.mean(at -> at.of(SST));
    double cold = Double.isNaN(sst) ? 0.7 : Doubles.constrainToRange((303 - sst) / 25, 0.2, 1);
    double friction =
        evidence.mean(at -> at.stress() >= 0 ? Math.sqrt(at.stress() / 1.2) : at.wind() / 28);
    double passing =
        15 + (LONGWAVES.contains(flux) ? 0 : 400 * cold * (friction >= 0 ? friction : 0.25));
    RecordSeries series = evidence.series(flux);
    double days =
        (double) Math.max(Millis.HOUR, series.last().end() - series.first().start()) / Millis.DAY;
    // Warm air would explain it.
    return gain > 15 + 25 * cold + passing / Math.sqrt(days * evidence.survey.regions() / 2)
        && !(evidence.mean(at -> at.of(AIR_TEMPERATURE) - at.sea()) > gain / 50);
  }

  /** So it is with a total that is called non-solar, and with one that points upward. */
  private static boolean holdsSunlight(Evidence evidence, Quantity flux) {
    PairedStatsAccumulator pairs = evidence.pairs(Sample::netSunlight, at -> at.of(flux));
    if (pairs.count() < 2 || pairs.xStats().populationStandardDeviation() < 50) {
      return evidence.isGlance && (flux == NON_SOLAR || flux == TOTAL_HEAT);
    }
    double slope = pairs.populationCovariance() / pairs.xStats().populationVariance();
    boolean gainsInTheDark = pairs.yStats().mean() - slope * pairs.xStats().mean() > 10;
    return Math.abs(Math.abs(slope) - 1) < 0.3
        && (slope < 0 ? gainsInTheDark : flux != TOTAL_HEAT)
        && Math.abs(pairs.pearsonsCorrelationCoefficient()) > 0.85
        && evidence.shows(
            at -> Double.isFinite(at.of(flux)), at -> true, 0, flux == TOTAL_HEAT ? 6 : 20);
  }
}
