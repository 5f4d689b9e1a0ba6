package seaskin.forcing.screen;

import static seaskin.quantity.Quantity.AIR_TEMPERATURE;
import static seaskin.quantity.Quantity.DEW_POINT;
import static seaskin.quantity.Quantity.LATENT;
import static seaskin.quantity.Quantity.LONGWAVE;
import static seaskin.quantity.Quantity.NON_SOLAR;
import static seaskin.quantity.Quantity.RELATIVE_HUMIDITY;
import static seaskin.quantity.Quantity.SENSIBLE;
import static seaskin.quantity.Quantity.SOLAR;
import static seaskin.quantity.Quantity.SOLAR_DOWN;
import static seaskin.quantity.Quantity.SOLAR_UP;
import static seaskin.quantity.Quantity.SST;
import static seaskin.quantity.Quantity.STRESS;
import static seaskin.quantity.Quantity.STRESS_EAST;
import static seaskin.quantity.Quantity.TOTAL_HEAT;
import static seaskin.quantity.Quantity.WIND;
import static seaskin.quantity.Quantity.WIND_EAST;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import seaskin.flux.Humidity;
import seaskin.forcing.select.Reading;
import seaskin.quantity.Measure;
import seaskin.quantity.Quantity;
import seaskin.seawater.Constants;

/** Physical relations between the sun, the air and the sea. A field in wrong units violates one. */
final class SurfaceLaws {
  /** With more than this above the clouds, some light must reach the sea, W/m2. */
  private static final double DAYLIGHT = 200;

  private static final List<Quantity> SIZED =
      List.of(
          NON_SOLAR, TOTAL_HEAT, LONGWAVE, LATENT, SENSIBLE, STRESS, STRESS_EAST, WIND, WIND_EAST);

  private SurfaceLaws() {}

  private static List<Guess> ofSunlight() {
    List<Guess> all = new ArrayList<>();
    for (Quantity light : List.of(SOLAR, SOLAR_DOWN, SOLAR_UP)) {
      // Reflected light is judged by what it leaves of the downward light.
      ToDoubleFunction<Sample> watts =
          at -> light == SOLAR_UP ? Math.max(0, at.netSunlight()) : Math.abs(at.of(light));
      String verb = light == SOLAR_UP ? "leaves net sunlight that is " : "is ";
      Predicate<Sample> day =
          at -> at.aboveClouds(light, 0) > DAYLIGHT && Double.isFinite(watts.applyAsDouble(at));
      ToDoubleFunction<Sample> passed = at -> watts.applyAsDouble(at) / at.aboveClouds(light, 0);
      all.add(
          new Guess(
                  light,
                  verb + "darker by day than any storm",
                  day,
                  at -> passed.applyAsDouble(at) < 0.002,
                  0.95,
                  4)
              .refusing());
      all.add(
          new Guess(
              light,
              verb + "darker than any week's weather",
              day,
              at -> passed.applyAsDouble(at) < 0.04,
              0.98,
              80));
      all.add(
          new Guess(
              light,
              verb + "brighter than the sun",
              day,
              at -> passed.applyAsDouble(at) > 1.1,
              0.5,
              6));
    }
    return all;
  }

  static List<Guess> all() {
    List<Guess> all = ofSunlight();
    SIZED.forEach(
        one ->
            all.add(
                new Guess(one, "is far too small throughout", evidence -> isTiny(evidence, one))));
    // Off a coast the air is this much warmer for an afternoon, and off the ice that much colder.
    all.add(
        new Guess(
            SST,
            "lies far from the air's temperature day and night, as water from below the surface may",
            at -> at.open(at.of(AIR_TEMPERATURE)) > 0 && at.of(SST) > 0,
            at ->
                at.of(AIR_TEMPERATURE) - at.of(SST) > 12
                    || (at.of(SST) - at.of(AIR_TEMPERATURE) > 30 && at.of(SST) > 278),
            0.8,
            20));
    for (Quantity given : Quantity.HUMIDITIES) {
      all.add(
          new Guess(
              given,
              "gives air that is drier than a desert's or far beyond saturation",
              evidence -> isOddAir(evidence, given)));
    }
    all.add(
        downhill(
            SENSIBLE,
            "carries heat from cold to warm",
            at -> at.of(AIR_TEMPERATURE) - at.sea(),
            3));
    all.add(downhill(LATENT, "carries vapour from dry to moist", SurfaceLaws::moister, 10));
    for (Quantity form : List.of(STRESS, STRESS_EAST, WIND, WIND_EAST)) {
      // A hurricane passes within hours. A light wind's stress summed over an hour does not.
      double hurricane =
          form.measure() == Measure.STRESS ? Reading.HURRICANE : Reading.HURRICANE_WIND;
      all.add(
          new Guess(
              form,
              "is a hurricane's throughout",
              at -> at.size(form) >= 0,
              at -> at.size(form) > hurricane,
              0.7,
              20));
    }
    for (Quantity stress : List.of(STRESS, STRESS_EAST)) {
      ToDoubleFunction<Sample> drag =
          at -> at.stress() / (Constants.STRESS_PER_WIND_SQUARED * at.wind() * at.wind());
      all.add(
          new Guess(
              stress,
              "is far from the stress of the wind beside it",
              at -> at.wind() > 4 && at.stress() >= 0,
              at -> drag.applyAsDouble(at) > 5 || drag.applyAsDouble(at) < 0.05,
              0.8,
              12));
    }
    for (Quantity loss : List.of(LONGWAVE, NON_SOLAR)) {
      all.add(
          new Guess(
                  loss,
                  "is zero in its last record, as in a file that was not written to its end",
                  evidence ->
                      evidence.survey.probes() > 1
                          && evidence.survey.isZero(evidence.series(loss).last()))
              .fixedBy(evidence -> "Fetch or write that file again"));
    }
    return all;
  }

  /** Whether the air is nearly always odd, or ever beyond the bounds of relative humidity. */
  private static boolean isOddAir(Evidence evidence, Quantity given) {
    Predicate<Sample> known = at -> Double.isFinite(at.relativeHumidity(given));
    // Very cold air holds less vapour than packing resolves.
    Predicate<Sample> impossible =
        at ->
            at.of(AIR_TEMPERATURE) > 253
                && at.isSimultaneous(given, AIR_TEMPERATURE)
                && !RELATIVE_HUMIDITY.allows(at.relativeHumidity(given));
    return evidence.shows(known, impossible, 0, 0)
        || evidence.shows(
            known,
            at -> at.relativeHumidity(given) < 0.05 || at.relativeHumidity(given) > 1.4,
            0.9,
            2);
  }

  /** One field must be tiny for twelve hours, two together for six, and so on. */
  private static boolean isTiny(Evidence evidence, Quantity quantity) {
    BiPredicate<Quantity, Double> tiny =
        (one, hours) ->
            evidence.shows(
                at -> at.size(one) >= 0, at -> at.size(one) < one.usualSize(), 0.95, hours);
    if (!tiny.test(quantity, 0.0)) {
      return false;
    }
    long alike =
        SIZED.stream()
            .filter(one -> evidence.subject.used().containsKey(one))
            .filter(one -> evidence.mended.containsKey(one) || tiny.test(one, 0.0))
            .count();
    return tiny.test(quantity, 12.0 / Math.max(1, alike));
  }

  /** By how many g/kg the air is moister than at the sea's surface. */
  private static double moister(Sample at) {
    Quantity given =
        Quantity.HUMIDITIES.stream()
            .filter(one -> at.evidence().find(one) != null)
            .findFirst()
            .orElse(DEW_POINT);
    return 1000 * (at.humidity(given) - Humidity.saturated(at.sea()));
  }

  /** A flux of more than the least, in W/m2, must go the way of a difference of more than one. */
  private static Guess downhill(
      Quantity flux, String finding, ToDoubleFunction<Sample> difference, double least) {
    return new Guess(
        flux,
        finding + ", against the weather beside it",
        at -> Math.abs(difference.applyAsDouble(at)) > 1 && Math.abs(at.of(flux)) > least,
        at -> difference.applyAsDouble(at) * at.of(flux) < 0,
        0.9,
        12);
  }
}
