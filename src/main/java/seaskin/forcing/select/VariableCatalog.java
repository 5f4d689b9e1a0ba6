package seaskin.forcing.select;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import seaskin.BadInputException;
import seaskin.cf.CellMethods;
import seaskin.forcing.producer.Meaning;
import seaskin.forcing.producer.Producer;
import seaskin.forcing.producer.Producers;
import seaskin.forcing.producer.Quantity;
import seaskin.forcing.producer.VariableMapping;
import seaskin.format.dataset.Dataset;
import seaskin.format.dataset.ValueType;
import seaskin.format.dataset.Variable;

/** Which variables of a set of files could supply each quantity, and the best of them. */
public final class VariableCatalog {
  private final List<Dataset> files;
  private final Map<Quantity, List<Candidate>> candidates = new EnumMap<>(Quantity.class);
  private final Map<Quantity, List<FieldSource>> opened = new EnumMap<>(Quantity.class);
  private final Map<String, Producer> producers = new LinkedHashMap<>();
  private final FieldSource.Opener opener = new FieldSource.Opener();

  public VariableCatalog(List<Dataset> files, List<VariableMapping> mappings) {
    this(files, mappings, Producers::meaning);
  }

  /** Takes the rule that tells what an unmapped variable holds. */
  public VariableCatalog(
      List<Dataset> files,
      List<VariableMapping> mappings,
      BiFunction<Producer, Variable, @Nullable Meaning> rule) {
    this.files = files;
    for (Dataset file : files) {
      Producer producer = Producers.of(file);
      producers.put(producer.name(), producer);
      for (Variable variable : file.variables()) {
        Meaning own = variable.type() == ValueType.TEXT ? null : rule.apply(producer, variable);
        for (Meaning meaning : meanings(own, variable, mappings)) {
          candidates
              .computeIfAbsent(meaning.quantity(), unused -> new ArrayList<>())
              .add(new Candidate(variable, meaning, producer));
        }
      }
    }
  }

  private static List<Meaning> meanings(
      @Nullable Meaning own, Variable variable, List<VariableMapping> mappings) {
    List<Meaning> meanings = new ArrayList<>();
    for (VariableMapping mapping : mappings) {
      if (mapping.variable().equals(variable.name())) {
        meanings.add(mapping.applyTo(own));
      }
    }
    return meanings.isEmpty() && own != null && !CellMethods.isOtherStatistic(variable)
        ? List.of(own)
        : meanings;
  }

  public List<Dataset> files() {
    return files;
  }

  public Collection<Producer> producers() {
    return producers.values();
  }

  public boolean has(Quantity quantity) {
    return candidates.containsKey(quantity);
  }

  /** The rank of the best candidate; the quantity must have one. */
  public Meaning.Rank rank(Quantity quantity) {
    return Collections.min(
            requireNonNull(candidates.get(quantity)),
            Comparator.comparing(candidate -> candidate.meaning().rank()))
        .meaning()
        .rank();
  }

  /** The candidates of the best rank; the quantity must have one. */
  public List<Candidate> candidates(Quantity quantity) {
    Meaning.Rank best = rank(quantity);
    return requireNonNull(candidates.get(quantity)).stream()
        .filter(candidate -> candidate.meaning().rank() == best)
        .toList();
  }

  /** The best-ranked variables for a quantity, one from each file that has any. */
  public List<Candidate> chosen(Quantity quantity) {
    Map<Dataset, List<Candidate>> byFile = new LinkedHashMap<>();
    for (Candidate candidate : candidates(quantity)) {
      byFile
          .computeIfAbsent(candidate.variable().dataset(), unused -> new ArrayList<>())
          .add(candidate);
    }
    return byFile.values().stream().map(VariableCatalog::choose).toList();
  }

  public List<FieldSource> sources(Quantity quantity) {
    return opened.computeIfAbsent(
        quantity, unused -> chosen(quantity).stream().map(opener::open).toList());
  }

  public FieldSource open(Candidate candidate) {
    return opener.open(candidate);
  }

  private static Candidate choose(List<Candidate> rivals) {
    List<Candidate> usual =
        rivals.stream().filter(rival -> Producers.hasUsualName(rival.variable())).toList();
    // A producer's own names for one quantity, such as ERA5's total and mean rate, are equivalent.
    if (rivals.size() == 1
        || rivals.stream().allMatch(rival -> rival.producer().meaning(rival.variable()) != null)) {
      return rivals.get(0);
    }
    if (usual.size() == 1) {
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
            + ". Choose one, as in --map "
            + quantity.key()
            + "="
            + rivals.get(0).variable().name());
  }
}
