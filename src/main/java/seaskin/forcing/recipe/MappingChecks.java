package seaskin.forcing.recipe;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import seaskin.BadInputException;
import seaskin.forcing.select.VariableCatalog;
import seaskin.forcing.select.VariableMapping;
import seaskin.format.dataset.Dataset;
import seaskin.format.dataset.Variable;
import seaskin.quantity.Quantity;

/** Checks that what {@code --map} names is there, and has an effect. */
final class MappingChecks {

  private MappingChecks() {}

  /** Refuses a mapping whose variable no input has. */
  static void requireVariables(ForcingRequest request) {
    List<Dataset> files =
        Stream.of(request.files(), request.sstFiles(), request.below().files())
            .flatMap(List::stream)
            .toList();
    for (VariableMapping mapping : request.mappings()) {
      if (!mapping.isIn(files)) {
        throw absent(mapping, files);
      }
    }
  }

  private static BadInputException absent(VariableMapping mapping, List<Dataset> files) {
    for (Dataset file : files) {
      for (Variable broken : file.unreadable()) {
        if (broken.name().equals(mapping.variable())) {
          return broken.mistake(
              broken.attributes().text(Dataset.UNREADABLE) + ". Write it anew as floats");
        }
      }
    }
    return new BadInputException(
        mapping.option()
            + ": no input has that variable. "
            + files.get(0).name()
            + " has "
            + files.get(0).variables().stream()
                .map(Variable::name)
                .limit(40)
                .collect(Collectors.joining(", ")));
  }

  /** Warns of each mapping that a run does not use. */
  static void warnOfUnused(
      ForcingRequest request, Map<Quantity, VariableCatalog> used, Consumer<String> warnings) {
    for (VariableMapping mapping : request.mappings()) {
      Quantity quantity = mapping.meaning().quantity();
      VariableCatalog catalog = used.get(quantity);
      if (!mapping.isIn(request.below().files())
          && (catalog == null || !catalog.isMapped(quantity))) {
        warnings.accept(
            mapping.option()
                + " has no effect, as this run does not take "
                + quantity.description()
                + " from it");
      }
    }
  }
}
