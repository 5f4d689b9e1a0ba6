package seaskin.engine.plan;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** Passes each warning on once, and keeps them for the summary. */
public final class RunWarnings implements Consumer<String> {
  private final Consumer<String> listener;
  private final Set<String> given = new LinkedHashSet<>();

  RunWarnings(Consumer<String> listener) {
    this.listener = listener;
  }

  @Override
  public void accept(String message) {
    if (given.add(message)) {
      listener.accept(message);
    }
  }

  public List<String> all() {
    return List.copyOf(given);
  }
}
