package seaskin.config.keys;

import java.util.List;
import java.util.stream.Stream;
import seaskin.config.settings.Key;

/** Every key that seaskin reads. */
public final class Keys {
  public static final List<Key<?>> ALL =
      Stream.of(
              RunKeys.NAMDIU,
              RunKeys.NAMDOM,
              RunKeys.NAMRUN,
              SkinKeys.GROUP,
              BulkKeys.GROUP,
              SitKeys.GROUP,
              SeawaterKeys.EOS,
              SeawaterKeys.LIGHT,
              DragKeys.GROUP,
              DragKeys.TOP.group(),
              DragKeys.BOTTOM.group(),
              ZdfKeys.GROUP,
              ZdfKeys.RIC,
              WaveKeys.NAMSIT,
              WaveKeys.GROUP,
              TkeKeys.GROUP,
              GlsKeys.GROUP,
              OsmosisKeys.GROUP)
          .flatMap(group -> group.keys().stream())
          .toList();

  private Keys() {}
}
