package seaskin.config.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import seaskin.BadInputException;
import seaskin.config.keys.Keys;
import seaskin.config.keys.RunKeys;
import seaskin.config.keys.SkinKeys;

class SettingsTest {
  private static final Key<List<Double>> LEVELS =
      new KeyGroup("namtest")
          .reals("rn_levels", List.of(1.0, 2.0, 3.0), "m", KeyRange.POSITIVE, "Levels");

  private Path folder = Path.of("");

  @BeforeEach
  void useFolder(@TempDir Path temporary) {
    folder = temporary;
  }

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private Settings read(String text, String... assignments) throws IOException {
    return Settings.read(Keys.ALL, List.of(file("cfg", text)), List.of(assignments));
  }

  private static Settings set(String... assignments) {
    return Settings.read(Keys.ALL, List.of(), List.of(assignments));
  }

  @Test
  void laterSourcesOverrideEarlierOnes() throws IOException {
    Path reference = file("ref", "&namdom rn_Dt=5400 /\n&namskin rn_rho=1020 rn_wl_depth=2 /");
    Path configuration = file("cfg", "\n&NAMDOM RN_RDT=9.D2 /\n&namskin rn_rho=, rn_wl_depth=4 /");
    Settings settings =
        Settings.read(
            Keys.ALL, List.of(reference, configuration), List.of("namskin.rn_wl_depth=5"));
    assertThat(settings.get(SkinKeys.DEPTH)).isEqualTo(5);
    assertThat(settings.get(SkinKeys.DENSITY)).isEqualTo(1020);
    assertThat(settings.get(RunKeys.STEP)).isEqualTo(900);
    assertThat(settings.get(SkinKeys.SCHEME)).isEqualTo("nemo");
    assertThat(settings.origin(RunKeys.STEP)).isEqualTo(configuration + ":2");
    assertThat(settings.origin(SkinKeys.DENSITY)).isEqualTo(reference + ":2");
    assertThat(settings.origin(SkinKeys.DEPTH)).isEqualTo("--set");
    assertThat(settings.origin(SkinKeys.SCHEME)).isEqualTo("default");
    assertThat(settings.inForce().toString())
        .isEqualTo(
            "{namdom.rn_Dt=900, namskin.cn_scheme='nemo', namskin.rn_wl_depth=5, namskin.rn_rho=1020}");
    assertThat(settings.warnings()).isEmpty();
  }

  @Test
  void aDefaultFromAFileIsGivenButNotSet() throws IOException {
    Settings settings = read("&namdom rn_Dt=3600. /", "namskin.rn_rho=1026");
    assertThat(settings.isGiven(RunKeys.STEP)).isTrue();
    assertThat(settings.isSet(RunKeys.STEP)).isFalse();
    assertThat(settings.isSet(SkinKeys.DENSITY)).isTrue();
    assertThat(settings.isGiven(SkinKeys.DEPTH)).isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"900", "+900.", ".9e3", "9D2", "9.q+2", "9+2", "9000.−1", "1*900,"})
  void readsRealsInEverySpelling(String text) {
    assertThat(set("namdom.rn_Dt=" + text).get(RunKeys.STEP)).isEqualTo(900);
  }

  @ParameterizedTest
  @CsvSource({"T,F", ".t.,.f.", ".TRUE.,.FALSE.", "true,False", ".true,.false"})
  void readsLogicalsInEverySpelling(String yes, String no) {
    assertThat(set("namrun.ln_rstart=" + yes).get(RunKeys.RESTART)).isTrue();
    assertThat(set("namdiu.ln_diurnal=" + no).get(RunKeys.DIURNAL)).isFalse();
  }

  @Test
  void assignedTextNeedsNoQuotes() {
    Settings settings =
        set(
            "namrun.cn_ocerst_indir=/a b/c=d,e!",
            "namrun.cn_exp='x  '",
            "namrun.cn_ocerst_in=",
            "NAMSKIN.CN_SCHEME=Coare");
    assertThat(settings.get(RunKeys.RESTART_IN_FOLDER)).isEqualTo("/a b/c=d,e!");
    assertThat(settings.get(RunKeys.EXPERIMENT)).isEqualTo("x");
    assertThat(settings.get(RunKeys.RESTART_IN)).isEmpty();
    assertThat(settings.get(SkinKeys.SCHEME)).isEqualTo("coare");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      namdom  | rn_Dt = 900,5          | decimal point
      namdom  | rn_Dt = 3 600          | thousands
      namdom  | rn_Dt = '900'          | without quotes
      namdom  | rn_Dt = NaN            | one number
      namdom  | rn_Dt = 1e999          | one number
      namdom  | rn_Dt = 900 seconds    | comment
      namdom  | rn_Dt(2) = 900         | without (2)
      namdom  | rn_Dt = 0              | at least 0.001 s
      namdom  | rn_Dt 900              | has no =
      namrun  | nn_no = 1 ln_rstart T  | has no =
      namrun  | nn_stock = 1.5         | whole number
      namrun  | nn_stock = 3000000000  | whole number
      namrun  | nn_itent = 1           | Did you mean nn_itend?
      namdiu  | ln_diurnal = fast      | .true. or .false.
      namdiu  | ln_diurnl = T          | no key ln_diurnl. Did you mean ln_diurnal?
      namdiu  | rn_rho = 1020          | belongs in &namskin
      namskin | rn_ediff = 0.1         | belongs in &namzdf_tke
      namskin | colour = 1             | rn_wl_depth
      namskin | cn_scheme = 'cora'     | 'coare'
      namskin | rn_wl_depth = 0        | above 0 m
      """)
  void mistakesInAFileNameTheLineAndTheCure(String group, String line, String cure) {
    assertThatThrownBy(() -> read("&" + group + "\n" + line + "\n/"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("cfg:2: ", cure);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      rn_Dt=900              | namdom.rn_Dt=
      namdom.rn_Dt           | group.key=value
      namdom.rn_Dt=          | missing
      namdom.rn_Dt=3600/4    | 3600/4
      namskn.rn_rho=1020     | Did you mean namskin?
      physics.speed=1        | seaskin reads namdiu
      namdiu.ln_diurnl=T     | Did you mean ln_diurnal?
      namzdf_tke.rn_edif=0.1 | Did you mean rn_ediff?
      """)
  void mistakesInAnAssignmentNameTheCure(String assignment, String cure) {
    assertThatThrownBy(() -> set(assignment))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("--set", cure);
  }

  @Test
  void everyNemoNameIsPassedOverInOneShortLine() throws IOException {
    Vocabulary vocabulary = new Vocabulary(Keys.ALL);
    StringBuilder text = new StringBuilder();
    for (String group : NemoNames.groups()) {
      text.append("&" + group + "\n");
      for (String key : NemoNames.keys(group)) {
        text.append(vocabulary.find(group, key) == null ? key + " = 1\n" : "");
      }
      text.append("/\n");
    }
    List<String> warnings = read(text.toString(), "namrun.nn_itend=10").warnings();
    assertThat(warnings).hasSize(1);
    assertThat(warnings.get(0))
        .contains("--set namrun.nn_itend", " NEMO keys")
        .hasSizeLessThan(250);
  }

  @Test
  void warnsOfKeysThatTheRunNeverAskedFor() {
    Settings settings = set("namskin.rn_rho=1020", "namskin.rn_wl_depth=2", "namskin.ln_stokes=T");
    assertThat(settings.get(SkinKeys.DEPTH)).isEqualTo(2);
    assertThat(settings.warnings())
        .containsExactly("namskin.rn_rho (--set) has no effect in this run.");
  }

  @Test
  void warnsOfLikelySlips() throws IOException {
    Settings settings =
        read("&namskn /\n&namdom rn_Dt=1 /\n&namdom rn_Dt=2 /\nrn_rho=1000\n&mine ln_stokes=F /");
    assertThat(settings.get(RunKeys.STEP)).isEqualTo(2);
    assertThat(settings.warnings())
        .satisfiesExactly(
            line -> assertThat(line).contains("cfg:1", "Did you mean &namskin?"),
            line -> assertThat(line).contains("cfg:3", "already set"),
            line -> assertThat(line).contains("cfg:5", "Did you mean &namskin?"),
            line -> assertThat(line).contains("cfg:4", "outside every group"));
  }

  @Test
  void warnsOfAnEmptyFile() throws IOException {
    assertThat(read("").warnings()).singleElement().asString().contains("cfg", "sets nothing");
  }

  @Test
  void listsAreReplacedWholeOrEditedInPlace() {
    assertThat(levels("=2*0.5")).containsExactly(0.5, 0.5);
    assertThat(levels("=1,5,10")).containsExactly(1.0, 5.0, 10.0);
    assertThat(levels("=,7")).containsExactly(1.0, 7.0, 3.0);
    assertThat(levels("(3:4)=8 9")).containsExactly(1.0, 2.0, 8.0, 9.0);
    assertThat(levels("(1:3:2)=8 9")).containsExactly(8.0, 2.0, 9.0);
    for (String mistake : List.of("(5)=1", "(0)=1", "(1:2)=1 2 3", "=1,5 2,5", "=1 -1")) {
      assertThatThrownBy(() -> levels(mistake))
          .isInstanceOf(BadInputException.class)
          .hasMessageContaining("rn_levels");
    }
  }

  private static List<Double> levels(String assignment) {
    return Settings.read(List.of(LEVELS), List.of(), List.of(LEVELS + assignment)).get(LEVELS);
  }

  @Test
  void refusesAFileOverTheLimit() {
    assertThatThrownBy(() -> read(" ".repeat((2 << 20) + 1)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("cfg", "2 MiB");
  }
}
