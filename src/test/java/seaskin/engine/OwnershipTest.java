package seaskin.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import seaskin.run.Job;
import seaskin.run.JobFixture;
import seaskin.run.Listener;
import seaskin.run.SyntheticForcing;

class OwnershipTest extends JobFixture {
  private Job job() {
    return job(SyntheticForcing.usual(1, 96));
  }

  private static Job whileRunning(Job job, Runnable action) {
    return job.listener(
        new Listener() {
          @Override
          public void progress(double done) {
            if (done >= 0.5) {
              action.run();
            }
          }
        });
  }

  @Test
  void everyFileOfARunIsItsOwnUntilItEnds() {
    Path days = folder.resolve("o_%Y%m%d.nc");
    Path state = fresh();
    List<String> told = new ArrayList<>();
    whileRunning(
            job().restartOut(state),
            () -> {
              told.add(
                  catchThrowable(() -> job().start("2020-05-04").overwrite().run(days))
                      .getMessage());
              told.add(catchThrowable(() -> job().overwrite().run(state)).getMessage());
              assertThat(run(job())).exists();
            })
        .run(days);
    assertThat(told).isNotEmpty().allMatch(message -> message.contains("another run is writing"));
    assertThat(folder).isDirectoryNotContaining("glob:**.lock");
  }

  @Test
  void aStoppedRunKeepsItsFilesFromOneThatStartsLater() {
    Path days = folder.resolve("o_%Y%m%d.nc");
    Path forcing = SyntheticForcing.usual(1, 96).write(fresh());
    Job first = new Job().input(forcing).checkpointEvery(Duration.ofHours(6));
    assertThatThrownBy(() -> whileRunning(first, first::stop).run(days))
        .isInstanceOf(CancellationException.class);
    assertThatThrownBy(() -> job().start("2020-05-03").run(days))
        .hasMessageContaining("o_20200501.nc.checkpoint: an unfinished run");
    job().start("2020-05-03").overwrite().run(days);
    assertThat(folder).isDirectoryNotContaining("glob:**.checkpoint");
  }
}
