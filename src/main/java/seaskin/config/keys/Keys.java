package seaskin.config.keys;

import java.util.ArrayList;
import java.util.List;
import seaskin.config.settings.Key;

/** The registry of every key that seaskin reads. A new holder class takes one line here. */
public final class Keys {
  /** In the order of declaration. */
  public static final List<Key<?>> ALL = collect();

  private Keys() {}

  private static List<Key<?>> collect() {
    List<Key<?>> keys = new ArrayList<>();
    keys.addAll(RunKeys.ALL);
    keys.addAll(SkinKeys.ALL);
    keys.addAll(BulkKeys.ALL);
    keys.addAll(SitKeys.ALL);
    keys.addAll(SeawaterKeys.ALL);
    keys.addAll(DragKeys.ALL);
    keys.addAll(ZdfKeys.ALL);
    keys.addAll(WaveKeys.ALL);
    keys.addAll(TkeKeys.ALL);
    keys.addAll(GlsKeys.ALL);
    return List.copyOf(keys);
  }
}
