package seaskin.forcing.recipe;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import seaskin.forcing.select.RejectedVariable;
import seaskin.forcing.select.VariableCatalog;
import seaskin.format.dataset.Variable;
import seaskin.model.recipe.Formula;
import seaskin.model.recipe.Recipe;
import seaskin.quantity.Meaning;
import seaskin.quantity.Quantity;
import seaskin.scheme.Advection;

/**
 * Names each field that a run could use, has no other source for, and does not use. What a run
 * could use is found by making its recipe again, as if those fields were sound.
 */
final class UnusedFields extends Recipe {
  /** Magnitudes, each followed by its components. */
  private static final List<List<Quantity>> VECTORS =
      List.of(
          List.of(Quantity.WIND, Quantity.WIND_EAST, Quantity.WIND_NORTH),
          List.of(Quantity.STRESS, Quantity.STRESS_EAST, Quantity.STRESS_NORTH),
          List.of(Quantity.STOKES_DRIFT, Quantity.STOKES_EAST, Quantity.STOKES_NORTH));

  private final InputRecipe real;
  private final ForcingRequest request;
  private final Set<Quantity> supposed = EnumSet.noneOf(Quantity.class);
  private final Set<Quantity> used = EnumSet.noneOf(Quantity.class);
  private final List<Suspect> suspects = new ArrayList<>();

  /** The warning is made late, as it may have to read values. */
  private record Suspect(Quantity quantity, Supplier<Optional<String>> warning) {}

  private UnusedFields(InputRecipe real, ForcingRequest request) {
    super(request.scheme(), request.optional(), request.windHeight(), request.bulk());
    this.real = real;
    this.request = request;
  }

  /** {@code knowsLand} says that a mask or the SST shows the land already. */
  static List<String> warnings(InputRecipe real, ForcingRequest request, boolean knowsLand) {
    UnusedFields trial = new UnusedFields(real, request);
    trial.addPassedOver();
    trial.addLoneComponents();
    trial.addBesideSst();
    trial.choose();
    return trial.suspects.stream()
        .filter(
            one -> trial.uses(one.quantity()) && !(knowsLand && one.quantity() == Quantity.LAND))
        .flatMap(one -> one.warning().get().stream())
        .distinct()
        .toList();
  }

  private void suspect(Quantity quantity, Supplier<Optional<String>> warning) {
    supposed.add(quantity);
    suspects.add(new Suspect(quantity, warning));
  }

  private void addPassedOver() {
    for (VariableCatalog catalog : new LinkedHashSet<>(List.of(real.forcing(), real.sea()))) {
      for (RejectedVariable field : catalog.passedOver()) {
        Quantity quantity = field.quantity();
        boolean readHere =
            quantity == Quantity.SST
                ? catalog == real.sea()
                : catalog == real.forcing() || !quantity.isWeather();
        if (readHere && !isUsed(field.candidate().variable()) && !hasOtherSource(field)) {
          suspect(quantity, field::warning);
        }
      }
    }
  }

  private boolean isUsed(Variable variable) {
    return real.used().entrySet().stream()
        .flatMap(use -> use.getValue().candidates(use.getKey()).stream())
        .anyMatch(one -> one.variable().equals(variable));
  }

  /**
   * A namesake in other files is for other times. A lesser field does not replace a broken one, nor
   * a skin temperature an SST.
   */
  private boolean hasOtherSource(RejectedVariable field) {
    Quantity quantity = field.quantity();
    VariableCatalog source = real.used().get(quantity);
    if (source == null) {
      return hasOtherForm(quantity);
    }
    String name = field.candidate().variable().name();
    return source.candidates(quantity).stream().noneMatch(one -> one.variable().name().equals(name))
        && !((field.isBroken() || source.rank(quantity) == Meaning.Rank.SKIN)
            && field.candidate().meaning().rank().compareTo(source.rank(quantity)) < 0);
  }

  private boolean hasOtherForm(Quantity quantity) {
    for (List<Quantity> vector : VECTORS) {
      if (vector.contains(quantity)) {
        return real.uses(vector.get(0)) || usesAll(vector.get(1), vector.get(2));
      }
    }
    return switch (quantity) {
      case SPECIFIC_HUMIDITY, RELATIVE_HUMIDITY, DEW_POINT ->
          Quantity.HUMIDITIES.stream().anyMatch(real::uses);
      case NON_SOLAR, TOTAL_HEAT -> real.gives(Quantity.NON_SOLAR);
      case SOLAR -> usesAll(Quantity.SOLAR_DOWN, Quantity.SOLAR_UP);
      case LONGWAVE -> usesAll(Quantity.LONGWAVE_DOWN, Quantity.LONGWAVE_UP);
      case FRESH_WATER_LOSS -> usesAll(Quantity.PRECIPITATION, Quantity.EVAPORATION);
      default -> false;
    };
  }

  private boolean usesAll(Quantity one, Quantity other) {
    return real.uses(one) && real.uses(other);
  }

  private void addLoneComponents() {
    for (List<Quantity> vector : VECTORS) {
      for (int i = 1; i <= 2; i++) {
        Quantity lone = vector.get(i);
        Quantity absent = vector.get(3 - i);
        if (!hasOtherForm(lone) && real.has(lone) && !has(absent)) {
          suspect(
              absent,
              () ->
                  Optional.of(
                      describe(real.forcing(), lone)
                          + " is not used without the "
                          + absent
                          + ". Add that to the inputs"));
        }
      }
    }
  }

  /** The weather in a file of {@code --sst} is not meant for the run. */
  private void addBesideSst() {
    for (Quantity quantity : Quantity.INPUTS) {
      if (!quantity.isWeather()
          && !real.uses(quantity)
          && !hasOtherForm(quantity)
          && !quantity.isRefinement()
          && !real.sea().all(quantity).isEmpty()
          && !real.has(quantity)) {
        suspect(
            quantity,
            () ->
                Optional.of(
                    describe(real.sea(), quantity)
                        + " is not used, as --sst gives only the SST, ice fraction and salinity. Give its file among the inputs too"));
      }
    }
  }

  private static String describe(VariableCatalog catalog, Quantity quantity) {
    return catalog.best(quantity).variable().describe();
  }

  @Override
  public boolean has(Quantity quantity) {
    return supposed.contains(quantity) || real.has(quantity);
  }

  @Override
  public boolean uses(Quantity quantity) {
    return used.contains(quantity);
  }

  @Override
  protected Meaning.Rank rank(Quantity quantity) {
    return real.has(quantity) ? real.rank(quantity) : Meaning.Rank.USUAL;
  }

  @Override
  protected Formula use(Quantity quantity, Formula supplied) {
    used.add(quantity);
    return supplied;
  }

  @Override
  protected void addFoundation() {
    if (Double.isNaN(request.constantSst())) {
      use(Quantity.SST);
    }
    if (!scheme.modelsIce() && (has(Quantity.ICE) || real.uses(Quantity.ICE))) {
      use(Quantity.ICE);
    }
    if (request.mask() == null) {
      use(Quantity.LAND);
    }
  }

  @Override
  protected void addBelowSurface() {
    Advection advection = scheme.advection();
    if (advection != null && advection.fromFiles() && !request.below().hasVerticalVelocity()) {
      use(Quantity.VERTICAL_VELOCITY);
    }
  }
}
