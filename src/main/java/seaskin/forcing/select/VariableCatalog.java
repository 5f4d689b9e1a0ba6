package seaskin.forcing.select;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import seaskin.BadInputException;
import seaskin.cf.CellMethods;
import seaskin.cf.Sentinels;
import seaskin.cf.StatedUnits;
import seaskin.cf.Suspicion;
import seaskin.cf.ValueSample;
import seaskin.forcing.producer.Authorship;
import seaskin.forcing.producer.Producer;
import seaskin.forcing.producer.Producers;
import seaskin.format.dataset.Dataset;
import seaskin.format.dataset.Variable;
import seaskin.grid.Grid;
import seaskin.quantity.Meaning;
import seaskin.quantity.Quantity;

/** Which variables of a set of files could supply each quantity, and the best of them. */
public final class VariableCatalog {

  private static final int FILES_SAMPLED = 12;

  private final List<Dataset> files;
  private final Map<Quantity, List<Candidate>> candidates = new EnumMap<>(Quantity.class);
  private final Map<Quantity, List<FieldSource>> opened = new EnumMap<>(Quantity.class);
  private final Map<String, Producer> producers = new LinkedHashMap<>();
  private final Map<Quantity, Predicate<Candidate>> kept = new EnumMap<>(Quantity.class);
  private final List<String> notes = new ArrayList<>();
  private final Map<String, RejectedVariable> passedOver = new LinkedHashMap<>();
  private final FieldSource.Opener opener;

  /** {@code grids} may hold the positions that a file lacks. */
  public VariableCatalog(List<Dataset> files, List<VariableMapping> mappings, List<Dataset> grids) {
    this(files, mappings, grids, Producers::meaning);
  }

  /** Takes the rule that tells what an unmapped variable holds. */
  public VariableCatalog(
      List<Dataset> files,
      List<VariableMapping> mappings,
      List<Dataset> grids,
      BiFunction<Producer, Variable, @Nullable Meaning> rule) {
    this.files = files;
    opener = new FieldSource.Opener(grids);
    for (Dataset file : files) {
      Authorship authors = Authorship.of(file);
      for (Variable variable : Iterables.concat(file.variables(), file.unreadable())) {
        Producer producer = authors.producer(variable);
        producers.put(producer.name(), producer);
        boolean readable = RejectedVariable.isReadable(variable);
        Meaning stated = rule.apply(producer, variable);
        boolean mapped = mappings.stream().anyMatch(mapping -> mapping.names(variable));
        Meaning own = readable && !mapped && stated != null ? byValues(stated, variable) : stated;
        for (Meaning meaning : meanings(readable ? own : null, variable, mappings)) {
          candidates
              .computeIfAbsent(meaning.quantity(), unused -> new ArrayList<>())
              .add(new Candidate(variable, meaning, producer));
        }
        if (!mapped) {
          passedOver.computeIfAbsent(
              variable.name(), unused -> RejectedVariable.of(variable, producer, own));
        }
      }
    }
  }

  private static List<Meaning> meanings(
      @Nullable Meaning own, Variable variable, List<VariableMapping> mappings) {
    List<Meaning> meanings = new ArrayList<>();
    for (VariableMapping mapping : mappings) {
      if (mapping.names(variable)) {
        Meaning mapped = mapping.applyTo(own);
        meanings.add(
            variable.isGiven("positive") && !mapped.signed()
                ? Producers.pointed(mapped, variable)
                : mapped);
      }
    }
    return meanings.isEmpty() && own != null && !CellMethods.isOtherStatistic(variable)
        ? List.of(own)
        : meanings;
  }

  public List<Dataset> files() {
    return files;
  }

  /** The variables that go by a quantity's names and are no candidates for it, one of each name. */
  public Collection<RejectedVariable> passedOver() {
    return passedOver.values();
  }

  public Collection<Producer> producers() {
    return producers.values();
  }

  /** Whether the metadata say that some variable supplies a quantity. */
  public boolean has(Quantity quantity) {
    return !all(quantity).isEmpty();
  }

  /** Whether some variable supplies a quantity, once the empty variables have been dropped. */
  public boolean hasValues(Quantity quantity) {
    return dropEmpty(quantity) ? hasValues(quantity) : has(quantity);
  }

  /** The rank of the best candidate; the quantity must have one. */
  public Meaning.Rank rank(Quantity quantity) {
    return all(quantity).stream()
        .map(candidate -> candidate.meaning().rank())
        .min(Comparator.naturalOrder())
        .orElseThrow();
  }

  /**
   * Drops those of a quantity's {@link #favourites} that have no values in any file, and tells
   * whether there were any. Ice and waves are often missing with good reason.
   */
  public boolean dropEmpty(Quantity quantity) {
    if (!has(quantity) || !(quantity.isWeather() || quantity == Quantity.SST)) {
      return false;
    }
    List<Candidate> all = requireNonNull(candidates.get(quantity));
    int before = all.size();
    for (String name :
        favourites(quantity).stream().map(one -> one.variable().name()).distinct().toList()) {
      List<Candidate> same =
          all.stream().filter(one -> one.variable().name().equals(name)).toList();
      if (same.stream().allMatch(VariableCatalog::isEmpty)) {
        all.removeAll(same);
        opened.remove(quantity);
        notes.add(
            same.get(0).variable().describe()
                + ": all its values are missing values or sentinels, so it is not used");
      }
    }
    return all.size() < before;
  }

  private static boolean isEmpty(Candidate candidate) {
    Variable variable = candidate.variable().withoutValidRange();
    Reading reading = candidate.reading(0);
    Sentinels sentinels =
        Sentinels.of(candidate.meaning().quantity(), !variable.dataset().overrides().asStated());
    return variable.size() < Grid.MAX_CELLS
        && new ValueSample(variable)
            .isEmpty(value -> reading != null && sentinels.isPlain(value, reading::toSi));
  }

  /** Where a name and a standard name disagree, the one that the values suit is right. */
  private Meaning byValues(Meaning stated, Variable variable) {
    Meaning named = variable.standardName().isEmpty() ? null : Producers.byName(variable);
    if (named == null
        || named.quantity() == stated.quantity()
        || named.quantity().measure() != stated.quantity().measure()
        || !stated.quantity().isWeather()
        || variable.isGiven("standard_name")) {
      return stated;
    }
    double[] values = new ValueSample(variable).some();
    if (suits(stated, variable, values) || !suits(named, variable, values)) {
      return stated;
    }
    return new Suspicion(
                Suspicion.Response.CORRECT,
                variable,
                "is taken as "
                    + named.quantity()
                    + ": its name and its values say so, and its standard name does not",
                "")
            .raise(notes::add)
        ? named
        : stated;
  }

  private static boolean suits(Meaning meaning, Variable variable, double[] values) {
    Reading reading = Reading.of(meaning, StatedUnits.of(variable), 0);
    return reading != null && reading.isPlausible(values);
  }

  /** What was decided from the values, for the user to know. */
  public List<String> notes() {
    return notes;
  }

  /** All candidates for a quantity, whatever their rank. */
  public List<Candidate> all(Quantity quantity) {
    return candidates.getOrDefault(quantity, List.of()).stream()
        .filter(kept.getOrDefault(quantity, any -> true))
        .toList();
  }

  /** Keeps only some of a quantity's candidates, of which there must be one. */
  public void keep(Quantity quantity, Predicate<Candidate> wanted) {
    kept.put(quantity, wanted);
  }

  /** Undoes {@link #keep}. */
  public void keepAll() {
    kept.keySet().forEach(opened::remove);
    kept.clear();
  }

  /** The candidates of the best rank; the quantity must have one. */
  public List<Candidate> candidates(Quantity quantity) {
    Meaning.Rank best = rank(quantity);
    return all(quantity).stream().filter(candidate -> candidate.meaning().rank() == best).toList();
  }

  /** The first of the {@link #candidates}. */
  public Candidate best(Quantity quantity) {
    return candidates(quantity).get(0);
  }

  /** Whether the user has named a variable for a quantity. */
  public boolean isMapped(Quantity quantity) {
    return has(quantity) && rank(quantity) == Meaning.Rank.CHOSEN;
  }

  /** What the metadata choose for a quantity; all the rivals where they leave a doubt. */
  public List<Candidate> favourites(Quantity quantity) {
    try {
      return oneOfEachFile(quantity);
    } catch (BadInputException toldWhenChosen) {
      return candidates(quantity);
    }
  }

  private List<Candidate> oneOfEachFile(Quantity quantity) {
    return candidates(quantity).stream()
        .collect(
            Collectors.groupingBy(
                one -> one.variable().dataset(), LinkedHashMap::new, Collectors.toList()))
        .values()
        .stream()
        .map(VariableCatalog::choose)
        .toList();
  }

  /** The best-ranked variables for a quantity, one from each file that has any. */
  public List<Candidate> chosen(Quantity quantity) {
    List<Candidate> chosen = oneOfEachFile(quantity);
    return hidesValues(chosen)
        ? chosen.stream().map(Candidate::withoutValidRange).toList()
        : chosen;
  }

  /** Whether a valid range in other units, or of the other sign, hides most of a sound field. */
  private boolean hidesValues(List<Candidate> all) {
    Candidate first = all.get(0);
    Variable variable = first.variable();
    Reading reading = first.reading(0);
    List<String> limits = List.of("valid_min", "valid_max", "valid_range");
    if (reading == null
        || limits.stream().noneMatch(variable.attributes()::has)
        || limits.stream().anyMatch(variable::isGiven)) {
      return false;
    }
    ToLongFunction<double[]> sound =
        values ->
            Arrays.stream(values).filter(value -> value != 0 && reading.allows(value)).count();
    if (2 * sound.applyAsLong(new ValueSample(variable).some())
        > sound.applyAsLong(new ValueSample(variable.withoutValidRange()).some())) {
      return false;
    }
    long surplus = 0;
    for (int file = 0; file < all.size(); file += 1 + all.size() / FILES_SAMPLED) {
      Variable one = all.get(file).variable();
      surplus +=
          sound.applyAsLong(new ValueSample(one.withoutValidRange()).values())
              - 2 * sound.applyAsLong(new ValueSample(one).values());
    }
    return surplus > 0
        && new Suspicion(
                Suspicion.Response.CORRECT,
                variable,
                "has a valid range that would hide values that are plausible, and is read without it",
                "")
            .raise(notes::add);
  }

  public List<FieldSource> sources(Quantity quantity) {
    return opened.computeIfAbsent(
        quantity, unused -> chosen(quantity).stream().map(opener::open).toList());
  }

  /** The quantity's first source that is on a ship or buoy. */
  public Optional<FieldSource> platform(Quantity quantity) {
    try {
      return has(quantity)
          ? sources(quantity).stream().filter(FieldSource::isPlatform).findFirst()
          : Optional.empty();
    } catch (BadInputException unusable) {
      // It is told when the series is made, and inspect goes on past it.
      return Optional.empty();
    }
  }

  public FieldSource open(Candidate candidate) {
    return opener.open(candidate);
  }

  private static Candidate choose(List<Candidate> rivals) {
    if (rivals.size() == 1) {
      return rivals.get(0);
    }
    List<Candidate> usual =
        rivals.stream().filter(rival -> Producers.hasUsualName(rival.variable())).toList();
    List<Candidate> own =
        rivals.stream()
            .filter(
                rival ->
                    rival.meaning().rank() != Meaning.Rank.CHOSEN
                        && rival.producer().meaning(rival.variable()) != null)
            .toList();
    // A producer's own names for one quantity, such as ERA5's total and mean rate, are equivalent.
    if (own.size() == rivals.size()) {
      return rivals.get(0);
    }
    List<Candidate> firstSensors =
        own.stream().filter(rival -> rival.producer().isPlatform()).toList();
    if (firstSensors.size() == 1) {
      return firstSensors.get(0);
    }
    if (usual.size() == 1 && usual.get(0).meaning().rank() != Meaning.Rank.CHOSEN) {
      return usual.get(0);
    }
    Quantity quantity = rivals.get(0).meaning().quantity();
    throw new BadInputException(
        rivals.get(0).variable().dataset().name()
            + ": "
            + rivals.stream()
                .map(rival -> rival.variable().name())
                .collect(Collectors.joining(" and "))
            + " could each be "
            + quantity
            + (rivals.get(0).meaning().rank() == Meaning.Rank.CHOSEN
                ? ". Give --map once for it"
                : ". Choose one, as in "
                    + MapAdvice.option(quantity, "", rivals.get(0).variable().name(), "")));
  }
}
