package seaskin.output;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import seaskin.cli.Call;
import seaskin.format.TestFile;
import seaskin.run.Job;
import seaskin.run.JobFixture;
import seaskin.run.SyntheticForcing;

class OceanStateTest extends JobFixture {
  private Path file(String name, String variables, String source) {
    TestFile file = new TestFile().attribute("source", source);
    Splitter.on(' ').split(variables).forEach(field -> file.variable(field, "", new double[] {1}));
    return file.write(folder.resolve(name));
  }

  @ParameterizedTest
  @CsvSource({
    "ocean.nc, kt tn Dsst, NEMO",
    "ice.nc, kt_ice a_i, NEMO",
    "appended.nc, kt tn Dsst, seaskin 1.0.0",
    "mom.nc, Temp Salt u h, MOM6",
    "roms_rst.nc, zeta ubar, ROMS"
  })
  void noCommandReplacesAnOceansState(String name, String variables, String source)
      throws IOException {
    Path state = file(name, variables, source);
    byte[] before = Files.readAllBytes(state);
    Path forcing = SyntheticForcing.usual(1, 3).write(fresh());
    Path output = run(new Job().input(forcing));
    Path tile = run(new Job().input(forcing).tile(1, 1));
    for (Call call :
        List.of(
            Call.of("run", forcing, "--overwrite", "-o", state),
            Call.of("run", forcing, "--resume", "-o", state),
            Call.of("run", forcing, "--overwrite", "-o", fresh(), "--restart-out", state),
            Call.of("merge", tile, "--overwrite", "-o", state),
            Call.of("compare", output, output, "--overwrite", "-o", state),
            Call.of("compare", output, output, "--overwrite", "-o", fresh(), "--json", state))) {
      assertThat(call.status()).isEqualTo(2);
      assertThat(call.err()).contains("never replaced").doesNotContain("--overwrite");
    }
    assertThat(state).hasBinaryContent(before);
  }

  @ParameterizedTest
  @ValueSource(strings = {"GYRE_00000003_restart.nc", "GYRE_00000003_restart_0000.nc"})
  void namrunsRestartGoesBesideNemos(String name) throws IOException {
    Path state = file(name, "kt tn", "NEMO");
    byte[] before = Files.readAllBytes(state);
    run(
        job(SyntheticForcing.usual(1, 3))
            .overwrite()
            .set("namrun.cn_exp=GYRE")
            .set("namrun.cn_ocerst_out=restart")
            .set("namrun.cn_ocerst_outdir=" + folder));
    assertThat(state).hasBinaryContent(before);
    assertThat(TestFile.read(folder.resolve("GYRE_00000003_restart_seaskin.nc"), "Dsst"))
        .hasSize(CELLS);
    assertThat(summary.warnings()).singleElement().asString().contains("restart_seaskin.nc");
  }

  @Test
  void seaskinsOwnColumnIsReplacedOnRequest() {
    Path restart = folder.resolve("restart.nc");
    run(job(SyntheticForcing.usual(1, 3)).scheme("sit").restartOut(restart));
    run(job(SyntheticForcing.usual(1, 4)).scheme("sit").restartOut(restart).overwrite());
    assertThat(hours(restart, "time_counter")).containsExactly(4);
  }
}
