package seaskin.format.storage;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import seaskin.format.dataset.Attributes;
import seaskin.format.dataset.Dataset;
import seaskin.format.dataset.Variable;
import seaskin.format.file.FileLocation;

/** A copy of a file's header. */
public final class FileDataset implements Dataset {
  private final String name;
  private final UnaryOperator<String> spelling;
  private final Map<String, Variable> byName = new LinkedHashMap<>();
  private final Attributes attributes;
  private final List<Variable> variables;

  public FileDataset(
      FileLocation source, Attributes attributes, List<VariableDeclaration> declarations) {
    this(source, attributes, declarations, name -> name);
  }

  /** {@code spelling} takes a name that is asked for to the one that is declared. */
  public FileDataset(
      FileLocation source,
      Attributes attributes,
      List<VariableDeclaration> declarations,
      UnaryOperator<String> spelling) {
    this.spelling = spelling;
    name = source.name();
    this.attributes = attributes;
    for (VariableDeclaration declared : declarations) {
      byName.put(declared.name(), new FileVariable(this, source, declared));
    }
    variables = List.copyOf(byName.values());
  }

  @Override
  public String name() {
    return name;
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
  public @Nullable Variable find(String variable) {
    return byName.get(spelling.apply(variable));
  }
}
