package seaskin.forcing.recipe;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import seaskin.BadInputException;
import seaskin.cf.VerticalCoordinate;
import seaskin.forcing.producer.Producer;
import seaskin.forcing.select.VariableCatalog;
import seaskin.format.dataset.Dataset;
import seaskin.format.dataset.Variable;
import seaskin.model.recipe.Formula;
import seaskin.model.recipe.Recipe;
import seaskin.quantity.Meaning;
import seaskin.quantity.Quantity;
import seaskin.scheme.Advection;
import seaskin.seawater.Constants;
import seaskin.text.Numbers;

/** The recipe of a run on files: what their variables supply, with their producers' conventions. */
public final class InputRecipe extends Recipe {

  /** ECMWF's parameter number for the wind that drives its wave model. */
  private static final int WAVE_MODEL_WIND = 140_245;

  private final ForcingRequest request;
  private final VariableCatalog forcing;
  private final VariableCatalog sea;

  private final Map<Quantity, VariableCatalog> used = new EnumMap<>(Quantity.class);

  private final List<String> doubts = new ArrayList<>();

  private InputRecipe(ForcingRequest request, VariableCatalog forcing, VariableCatalog sea) {
    super(request.scheme(), request.optional(), request.windHeight(), request.bulk());
    this.request = request;
    this.forcing = forcing;
    this.sea = sea;
  }

  /**
   * Chooses the fields by their metadata, and again whenever a chosen one proves empty, so that no
   * other field is read.
   *
   * @param drafts hears of each choice before its values are looked at
   */
  public static InputRecipe of(ForcingRequest request, Consumer<InputRecipe> drafts) {
    List<Dataset> grids = request.gridFiles();
    VariableCatalog forcing = new VariableCatalog(request.files(), request.mappings(), grids);
    VariableCatalog sea =
        request.sstFiles().isEmpty()
            ? forcing
            : new VariableCatalog(
                request.sstFiles(),
                request.mappings(),
                Stream.concat(ForcingRequest.gridsAmong(request.sstFiles()), grids.stream())
                    .toList());
    MappingChecks.requireVariables(request);
    InputRecipe recipe;
    do {
      forcing.keepAll();
      recipe = new InputRecipe(request, forcing, sea);

      recipe.choose();
      drafts.accept(recipe);
    } while (recipe.dropEmpty());
    if (recipe.used.keySet().stream()
        .filter(Quantity::isWeather)
        .map(forcing::platform)
        .anyMatch(Optional::isPresent)) {
      recipe.put(Quantity.EASTING, Formula.of(Quantity.EASTING));
    }
    if (recipe.missing().isEmpty()) {
      MappingChecks.warnOfUnused(request, recipe.used, recipe.doubts::add);
    }
    recipe.checkCompositesAreUsed();
    return recipe;
  }

  private boolean dropEmpty() {
    boolean dropped = false;
    for (Map.Entry<Quantity, VariableCatalog> use : used.entrySet()) {
      dropped |= use.getValue().dropEmpty(use.getKey());
    }
    return dropped;
  }

  /** The quantities that are read, each with the files that it comes from. */
  public Map<Quantity, VariableCatalog> used() {
    return used;
  }

  public VariableCatalog forcing() {
    return forcing;
  }

  public VariableCatalog sea() {
    return sea;
  }

  /** What was decided on the way, and the user should hear of. */
  public List<String> findings() {
    return Stream.of(forcing.notes(), sea.notes(), doubts)
        .flatMap(List::stream)
        .distinct()
        .toList();
  }

  /**
   * A warning for each field that the run could use and does not.
   *
   * @param knowsLand whether a mask or the SST shows the land, so that no land fraction is needed
   */
  public List<String> passedOver(boolean knowsLand) {
    return UnusedFields.warnings(this, request, knowsLand);
  }

  /** A composite does not come with the weather by chance, as a salinity may. */
  private void checkCompositesAreUsed() {
    for (Quantity quantity : Quantity.INPUTS) {
      VariableCatalog catalog = seaOrForcing(quantity);
      if (quantity.isComposite()
          && catalog.has(quantity)
          && !wants(quantity)
          && !catalog.isMapped(quantity)) {
        doubts.add(
            catalog.best(quantity).variable().describe()
                + " has no effect, as scheme "
                + scheme.name()
                + " does not take "
                + quantity);
      }
    }
  }

  /** The files of {@code --sst} are asked first for what describes the sea. */
  private VariableCatalog seaOrForcing(Quantity quantity) {
    return sea.has(quantity) ? sea : forcing;
  }

  @Override
  public boolean has(Quantity quantity) {
    return forcing.has(quantity);
  }

  @Override
  public boolean uses(Quantity quantity) {
    return used.containsKey(quantity);
  }

  @Override
  protected Meaning.Rank rank(Quantity quantity) {
    return forcing.rank(quantity);
  }

  private Variable variable(Quantity quantity) {
    return forcing.best(quantity).variable();
  }

  @Override
  protected Formula use(Quantity quantity, Formula supplied) {
    used.put(quantity, forcing);
    Variable variable = variable(quantity);
    if (quantity == Quantity.WIND
        && variable.attributes().number("GRIB_paramId", 0) == WAVE_MODEL_WIND) {
      doubts.add(
          variable.describe()
              + " is the wave model's wind, which is never below 2 m/s; give u10 and v10 for the calms");
    }
    // MERRA-2 gives what the surface has absorbed, which must not be reflected a second time.
    if (quantity == Quantity.LONGWAVE_DOWN
        && variable.name().equals("LWGAB")
        && !has(Quantity.LONGWAVE_UP)) {
      return supplied.plus((float) (1 / Constants.EMISSIVITY - 1), supplied);
    }
    if (!forcing.best(quantity).producer().isWeightedByLeads(variable) || !has(Quantity.ICE)) {
      return supplied;
    }
    used.put(Quantity.ICE, forcing);
    String note = variable.name() + " is divided by the part of each cell that is free of ice";
    if (!notes().contains(note)) {
      notes().add(note);
    }
    return supplied.perOpenWater(Formula.of(Quantity.ICE).orZero());
  }

  /** NEMO's and CMIP's net fluxes other than emp hold the rivers. */
  @Override
  protected boolean netFluxHoldsRunoff() {
    return !variable(Quantity.FRESH_WATER_LOSS).name().equals("emp");
  }

  @Override
  protected boolean estimateLongwave() {
    Quantity sunlight = has(Quantity.SOLAR_DOWN) ? Quantity.SOLAR_DOWN : Quantity.SOLAR;
    if (forcing.platform(Quantity.AIR_TEMPERATURE).isEmpty() || !has(sunlight)) {
      return false;
    }
    use(sunlight);
    put(Quantity.CLOUD, Formula.of(Quantity.CLOUD));
    put(Quantity.LATITUDE, Formula.of(Quantity.LATITUDE));
    doubts.add(
        "there is no longwave radiation, so it is estimated from air temperature, humidity and the day's sunlight (Crawford and Duchon 1999); expect errors of about 20 W m-2");
    return true;
  }

  @Override
  protected Quantity humidity(Quantity best) {
    return new SensorHeights(forcing).humidity(best, doubts::add);
  }

  @Override
  protected void addBelowSurface() {
    Advection advection = request.scheme().advection();
    if (advection != null) {
      verticalVelocity(advection, request.below().hasVerticalVelocity());
    }
    if (request.below().floor() != null) {
      put(Quantity.BOTTOM_DEPTH, Formula.of(Quantity.BOTTOM_DEPTH));
    }
  }

  private void verticalVelocity(Advection advection, boolean inProfiles) {
    Quantity velocity = Quantity.VERTICAL_VELOCITY;
    Variable variable = has(velocity) ? variable(velocity) : null;
    String used = "heat, salt and momentum are advected by ";
    if (!advection.fromFiles()) {
      if (advection.constant() != 0) {
        notes().add(used + "an upward velocity of " + Numbers.brief(advection.constant()) + " m/s");
      }
      if (inProfiles || variable != null) {
        notes().add("wo is not used, because namsit has rn_w, or ln_wo false");
      }
    } else if (inProfiles) {
      notes().add(used + "wo of the profiles");
    } else if (variable != null && VerticalCoordinate.axisOf(variable) == null) {
      put(Quantity.VERTICAL_VELOCITY, use(velocity).orZero());
      notes().add(used + "wo, the same at all depths");
    } else if (variable != null) {
      String fix = "it varies with depth, so to advect by it give its file with --profiles";
      if (chose(velocity)) {
        throw variable.mistake(fix);
      }
      notes().add(variable.describe() + " is not used: " + fix);
    } else if (advection.adaptive()) {
      notes().add("ln_zad_Aimp has nothing to act on, as there is no vertical velocity");
    }
  }

  @Override
  protected void addFoundation() {
    if (!Double.isNaN(request.constantSst())) {
      put(Quantity.SST, Formula.constant(request.constantSst()));
      notes().add("sst is the constant " + Numbers.brief(request.constantSst()) + " K");
    } else if (sea.has(Quantity.SST)) {
      used.put(Quantity.SST, sea);
      put(Quantity.SST, Formula.of(Quantity.SST));
    } else if (request.sstFiles().isEmpty()) {
      lack(
          "a foundation SST (sst): give --sst FILE, or a constant such as --sst 29degC",
          Quantity.SST);
    } else {
      lack(
          "a foundation SST in "
              + request.sstFiles().get(0).name()
              + ": name its variable with --map sst=NAME");
    }
    if (!request.scheme().modelsIce() && seaOrForcing(Quantity.ICE).has(Quantity.ICE)) {
      used.putIfAbsent(Quantity.ICE, seaOrForcing(Quantity.ICE));
    }
    if (forcing.has(Quantity.LAND) && request.mask() == null) {
      use(Quantity.LAND);
    }
  }

  /** The names under which the files' producers offer them. */
  @Override
  protected String whereToFind(Quantity... wanted) {
    StringBuilder text = new StringBuilder();
    for (Producer producer : forcing.producers()) {
      String names =
          Arrays.stream(wanted)
              .filter(quantity -> !forcing.has(quantity))
              .map(producer::request)
              .filter(name -> !name.isEmpty())
              .collect(Collectors.joining("; "));
      if (!names.isEmpty()) {
        text.append(". From ").append(producer.name()).append(", ask for ").append(names);
      }
    }
    return text.toString();
  }

  @Override
  public OptionalDouble height(Quantity input) {
    return (input == Quantity.WIND
            ? Stream.of(Quantity.WIND, Quantity.WIND_EAST)
            : Stream.of(Quantity.AIR_TEMPERATURE))
        .filter(used::containsKey)
        .findFirst()
        .map(new SensorHeights(forcing)::stated)
        .orElse(OptionalDouble.empty());
  }

  /** A refinement that was only found among the inputs never stops a run. */
  @Override
  protected @Nullable Formula useIfSound(Quantity quantity) {
    VariableCatalog catalog = seaOrForcing(quantity);
    if (!catalog.has(quantity)) {
      return null;
    }
    try {
      catalog.sources(quantity);
    } catch (BadInputException unusable) {
      if (catalog.isMapped(quantity)) {
        throw unusable;
      }
      doubts.add("the " + quantity.description() + " is not used: " + unusable.getMessage());
      return null;
    }
    used.put(quantity, catalog);
    return Formula.of(quantity);
  }
}
