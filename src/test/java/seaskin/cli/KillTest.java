package seaskin.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Random;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import seaskin.format.TestFile;
import seaskin.run.Job;
import seaskin.run.JobFixture;
import seaskin.run.SyntheticForcing;

/** Real processes, killed soon after one checkpoint or another. */
class KillTest extends JobFixture {
  @Test
  void aRunKilledManyTimesEndsWithTheSameBits() throws Exception {
    Path forcing =
        SyntheticForcing.usual(1, 1500)
            .on(SyntheticForcing.series(20, 28, 1), SyntheticForcing.series(0, 15, 1))
            .write(fresh());
    Path state = fresh();
    Path whole = run(new Job().input(forcing).restartOut(state));
    Path output = folder.resolve("out.nc");
    Path resumedState = folder.resolve("state.nc");
    Path checkpoint = folder.resolve("out.nc.checkpoint");
    Path log = folder.resolve("log");
    ProcessBuilder command =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "run",
                "--resume",
                "--checkpoint-every",
                "1h",
                "--threads",
                "2",
                "--restart-out",
                resumedState.toString(),
                "-o",
                output.toString(),
                forcing.toString())
            .redirectError(log.toFile());
    Random moments = new Random(8);
    for (int round = 0; round < 6; round++) {
      long before = checkpoint.toFile().lastModified();
      Process run = command.start();
      while (run.isAlive() && checkpoint.toFile().lastModified() == before) {
        Thread.sleep(1);
      }
      LockSupport.parkNanos(moments.nextInt(20_000_000));
      if (round % 3 == 1) {
        run.destroy();
        assertThat(run.waitFor()).isEqualTo(143);
        assertThat(log).content().contains("stopped", "--resume");
      } else {
        assertThat(run.destroyForcibly().waitFor()).isEqualTo(137);
      }
      assertThat(output).doesNotExist();
      assertThat(resumedState).doesNotExist();
    }

    summary = new Job().input(forcing).restartOut(resumedState).resume().run(output);

    assertThat(summary.warnings()).noneMatch(text -> text.contains("--resume"));
    assertThat(TestFile.read(output, "sst_skin")).isEqualTo(TestFile.read(whole, "sst_skin"));
    assertThat(resumedState).hasSameBinaryContentAs(state);
  }
}
