package seaskin.format.dataset;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The header of one input file. It holds no file handle: its store does. */
public interface Dataset {
  /** The file as the user named it, for messages. */
  String name();

  Attributes attributes();

  List<Variable> variables();

  /** The variable of exactly this name, if there is one. */
  @Nullable Variable find(String name);
}
