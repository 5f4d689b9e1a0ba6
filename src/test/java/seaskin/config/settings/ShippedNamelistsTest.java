package seaskin.config.settings;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import seaskin.config.keys.Keys;
import seaskin.config.keys.RunKeys;

class ShippedNamelistsTest {
  private static final String CURE =
      "namelist_ref is out of date. Rewrite it with: " + ReferenceNamelist.COMMAND;

  @Test
  void referenceMatchesTheDescriptionsInTheCode() throws IOException {
    assertThat(Files.readString(ReferenceNamelist.FILE))
        .as(CURE)
        .isEqualToNormalizingNewlines(ReferenceNamelist.text());
  }

  @Test
  void referenceHoldsEveryKeyAtItsDefaultAndNothingElse(@TempDir Path folder) throws IOException {
    String text = Files.readString(ReferenceNamelist.FILE);
    for (Key<?> key : ReferenceNamelist.COMMENTED_OUT) {
      text = text.replace("! " + key.name() + " ", key.name() + " ");
    }
    Settings settings = read(Files.writeString(folder.resolve("uncommented"), text));
    for (Key<?> key : Keys.ALL) {
      assertThat(settings.isGiven(key)).as("%s: %s", key, CURE).isTrue();
      assertThat((Object) settings.get(key)).as("%s: %s", key, CURE).isEqualTo(key.defaultValue());
    }
    assertThat(settings.warnings()).as(CURE).isEmpty();
  }

  @Test
  void passingTheReferenceChangesNothing() {
    Settings settings = read(ReferenceNamelist.FILE);
    assertThat(Keys.ALL).noneMatch(settings::isSet);
    assertThat(settings.isGiven(RunKeys.STEP)).isFalse();
    assertThat(settings.warnings()).isEmpty();
  }

  @Test
  void eachExampleSetsOnlyKeysThatWeRead() throws IOException {
    List<Path> examples = new ArrayList<>();
    try (DirectoryStream<Path> files = Files.newDirectoryStream(Path.of("namelists"), "*.nml")) {
      files.forEach(examples::add);
    }
    assertThat(examples).isNotEmpty();
    for (Path example : examples) {
      Settings settings = read(example);
      assertThat(Keys.ALL).as("%s", example).anyMatch(settings::isSet);
      Keys.ALL.forEach(settings::get);
      assertThat(settings.warnings()).as("%s", example).isEmpty();
    }
  }

  @Test
  void keysInNemoGroupsKeepNemoNames() {
    for (Key<?> key : Keys.ALL) {
      if (NemoNames.groups().contains(key.group())) {
        assertThat(NemoNames.keys(key.group())).contains(key.name().toLowerCase(Locale.ROOT));
      }
    }
  }

  private static Settings read(Path file) {
    return Settings.read(Keys.ALL, List.of(file), List.of());
  }
}
