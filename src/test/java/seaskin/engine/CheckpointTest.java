package seaskin.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import seaskin.run.Job;
import seaskin.run.JobFixture;
import seaskin.run.Listener;
import seaskin.run.Summary;
import seaskin.run.SyntheticForcing;

class CheckpointTest extends JobFixture {
  private static final int HOURS = 120;

  private Path forcing;
  private Path output;

  @BeforeEach
  void writeForcing() {
    forcing =
        SyntheticForcing.usual(1, HOURS)
            .field("siconc", "1", (hour, y, x) -> x == 0 && hour > 30 && hour < 50 ? 1 : 0)
            .write(fresh());
    output = folder.resolve("out.nc");
  }

  private Job job() {
    return new Job().input(forcing);
  }

  /** Does something once a part of the run is done. */
  private static Job at(double part, Job job, Runnable action) {
    return job.listener(
        new Listener() {
          @Override
          public void progress(double done) {
            if (done >= part) {
              action.run();
            }
          }
        });
  }

  private void stopAt(double part, Job job) {
    assertThatThrownBy(() -> at(part, job, job::stop).run(output))
        .isInstanceOf(CancellationException.class)
        .hasMessageContaining("--resume");
  }

  /** Fails as a full disk would, between checkpoints. */
  private void failAt(double part, Job job) {
    at(
        part,
        job,
        () -> {
          throw new UncheckedIOException("disk full", new IOException());
        });
    assertThatThrownBy(() -> job.run(output)).hasMessage("disk full");
  }

  private List<String> leftovers() {
    return Arrays.stream(folder.toFile().list()).filter(name -> !name.endsWith(".nc")).toList();
  }

  @ParameterizedTest
  @CsvSource({"nemo, 1", "nemo, 1000000", "best, 1", "ecmwf, 1000000", "coare, 1", "sit, 1"})
  void aRunBrokenOftenEndsWithTheSameBytes(String scheme, long memory) throws IOException {
    Path state = fresh();
    Path whole = run(job().scheme(scheme).restartOut(state));
    Path resumedState = fresh();
    Supplier<Job> broken =
        () ->
            job()
                .scheme(scheme)
                .memory(memory)
                .restartOut(resumedState)
                .checkpointEvery(Duration.ofHours(24))
                .resume();
    stopAt(0, broken.get());
    failAt(0.3, broken.get());
    stopAt(0.45, broken.get().threads(1));
    failAt(0.9, broken.get());
    stopAt(1, broken.get());
    assertThat(output).doesNotExist();
    assertThat(resumedState).doesNotExist();

    Summary resumed = broken.get().run(output);

    assertThat(output).hasSameBinaryContentAs(whole);
    assertThat(resumedState).hasSameBinaryContentAs(state);
    assertThat(resumed.ranges()).isEqualTo(summary.ranges());
    assertThat(resumed.warnings()).isEqualTo(summary.warnings());
    assertThat(leftovers()).isEmpty();
  }

  @Test
  void aResumedRunDoesNotRepeatWhatIsSaved() {
    failAt(0.7, job().checkpointEvery(Duration.ofHours(12)));
    List<Double> reports = new ArrayList<>();
    job()
        .resume()
        .listener(
            new Listener() {
              @Override
              public void progress(double done) {
                reports.add(done);
              }
            })
        .run(output);
    assertThat(reports.get(0)).isBetween(0.6, 0.8);
  }

  @Test
  void splitOutputKeepsItsFinishedFiles() {
    job().run(folder.resolve("whole_%Y%m%d.nc"));
    output = folder.resolve("day_%Y%m%d.nc");
    stopAt(0.8, job());
    assertThat(folder.resolve("day_20200501.nc")).exists();
    failAt(1, job().resume());
    job().resume().run(output);
    for (int day = 1; day <= 6; day++) {
      assertThat(folder.resolve("day_2020050" + day + ".nc"))
          .hasSameBinaryContentAs(folder.resolve("whole_2020050" + day + ".nc"));
    }
    assertThat(leftovers()).isEmpty();
  }

  @Test
  void aFailureWhileNamingTheFilesLosesNoStep() throws IOException {
    Path whole = run(job().restartOut(fresh()));
    Path state = fresh();
    Job job = job().restartOut(state).checkpointEvery(Duration.ofDays(30));
    at(1, job, () -> output.resolve("in the way").toFile().mkdirs());
    assertThatThrownBy(() -> job.run(output)).hasMessageContaining("cannot rename");
    Files.delete(output.resolve("in the way"));
    Files.delete(output);
    at(
            0,
            job().restartOut(state).resume(),
            () -> {
              throw new AssertionError("it stepped again");
            })
        .run(output);
    assertThat(output).hasSameBinaryContentAs(whole);
    assertThat(state).exists();
  }

  @Test
  void changedSettingsOrInputsAreRefusedAndTheCheckpointKept() throws IOException {
    stopAt(0.5, job());
    for (Job other :
        List.of(
            job().set("namdom.rn_Dt=900"),
            job().scheme("best"),
            job().depths(1),
            job().mask(forcing),
            job().tile(1, 2))) {
      assertThatThrownBy(() -> other.resume().run(output)).hasMessageContaining("have changed");
    }
    Files.setLastModifiedTime(forcing, FileTime.fromMillis(0));
    assertThatThrownBy(() -> job().resume().run(output)).hasMessageContaining("have changed");
    assertThat(leftovers()).containsExactlyInAnyOrder("out.nc.checkpoint", "out.nc.part");
  }

  @Test
  void anUnfinishedRunIsGivenUpOnlyOnRequest() throws IOException {
    stopAt(0.5, job());
    assertThatThrownBy(() -> job().run(output)).hasMessageContaining("--resume");
    refused(job().restartIn(folder.resolve("out.nc.checkpoint")))
        .hasMessageContaining("not a restart");
    Files.delete(folder.resolve("out.nc.part"));
    assertThatThrownBy(() -> job().resume().run(output))
        .hasMessageContaining("out.nc.part is gone");
    job().overwrite().run(output);
    assertThat(leftovers()).isEmpty();
  }

  @Test
  void resumingReplacesNoFileOfTheUsers() throws IOException {
    assertThat(job().resume().run(fresh()).warnings())
        .anyMatch(text -> text.contains("starts at the beginning"));
    stopAt(0.5, job());
    Files.writeString(output, "precious");
    assertThatThrownBy(() -> job().resume().run(output)).hasMessageContaining("--overwrite");
    assertThat(output).hasContent("precious");
  }

  @Test
  void aSecondRunOnTheSameOutputIsRefused() {
    List<Throwable> refusals = new ArrayList<>();
    Path whole = run(job());
    at(0.5, job(), () -> refusals.add(catchThrowable(() -> job().overwrite().run(output))))
        .run(output);
    assertThat(refusals)
        .isNotEmpty()
        .allMatch(refusal -> refusal.getMessage().contains("another run"));
    assertThat(output).hasSameBinaryContentAs(whole);
  }
}
