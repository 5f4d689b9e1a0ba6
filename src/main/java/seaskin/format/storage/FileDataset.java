package seaskin.format.storage;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import seaskin.format.dataset.Attributes;
import seaskin.format.dataset.Dataset;
import seaskin.format.dataset.Overrides;
import seaskin.format.dataset.Variable;
import seaskin.format.file.FileLocation;

/** A copy of a file's header. */
public final class FileDataset implements Dataset {
  private final FileLocation source;
  private final UnaryOperator<String> spelling;
  private final Map<String, FileVariable> byName = new LinkedHashMap<>();
  private final Attributes attributes;
  private final List<Variable> variables;
  private final List<FileVariable> unreadable = new ArrayList<>();
  private final Overrides overrides;

  public FileDataset(
      FileLocation source, Attributes attributes, List<VariableDeclaration> declarations) {
    this(source, attributes, declarations, name -> name, Overrides.NONE);
  }

  /** {@code spelling} takes a name that is asked for to the one that is declared. */
  public FileDataset(
      FileLocation source,
      Attributes attributes,
      List<VariableDeclaration> declarations,
      UnaryOperator<String> spelling,
      Overrides overrides) {
    this.source = source;
    this.spelling = spelling;
    this.attributes = attributes;
    this.overrides = overrides;
    for (VariableDeclaration declared : declarations) {
      FileVariable variable = new FileVariable(this, source, declared);
      if (declared.attributes().has(UNREADABLE)) {
        unreadable.add(variable);
      } else {
        byName.put(declared.name(), variable);
      }
    }
    variables = List.copyOf(byName.values());
  }

  @Override
  public String name() {
    return source.name();
  }

  @Override
  public Attributes attributes() {
    return attributes;
  }

  @Override
  public List<Variable> variables() {
    return variables;
  }

  @Override
  public List<Variable> unreadable() {
    return List.copyOf(unreadable);
  }

  @Override
  public @Nullable Variable find(String variable) {
    return byName.get(spelling.apply(variable));
  }

  @Override
  public Overrides overrides() {
    return overrides;
  }

  @Override
  public Dataset restated(Overrides stated) {
    Selection selection = new Selection(this, stated.indices());
    List<VariableDeclaration> declarations = new ArrayList<>();
    for (FileVariable variable : byName.values()) {
      VariableDeclaration declared = variable.declared();
      for (Overrides.Stated one : stated.of(variable)) {
        // A table's times were decoded in the stated units as it was read.
        if (!(isTable() && variable.standardName().equals("time") && one.name().equals("units"))) {
          declared = declared.with(declared.attributes().with(one.name(), one.value()));
        }
      }
      declarations.add(selection.of(declared));
    }
    unreadable.forEach(variable -> declarations.add(variable.declared()));
    Attributes global = attributes;
    for (Overrides.Stated one : stated.attributes()) {
      global = one.variable().isEmpty() ? global.with(one.name(), one.value()) : global;
    }
    return new FileDataset(source, global, declarations, spelling, stated);
  }

  @Override
  public Dataset part(Map<String, int[]> ranges) {
    Selection selection = new Selection(ranges);
    return new FileDataset(
        source,
        attributes,
        Stream.concat(byName.values().stream(), unreadable.stream())
            .map(variable -> selection.of(variable.declared()))
            .toList(),
        spelling,
        overrides);
  }
}
