package seaskin.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import seaskin.format.dataset.Dataset;
import seaskin.format.dataset.Overrides;
import seaskin.run.Job;
import seaskin.run.JobFixture;
import seaskin.run.SyntheticForcing;

/** What the user states about the files is final. */
class OverridesTest extends JobFixture {
  private Dataset restated(DatasetStore store, TestFile file, Overrides overrides) {
    return store.open(file.write(fresh()), overrides).get(0);
  }

  @Test
  void attributesAreNumbersTextOrRemoved() {
    TestFile file =
        new TestFile()
            .variable(
                "a:b", "x", new int[] {3}, new double[] {1, 2, 3}, "units", "K", "note", "old");
    Overrides stated =
        Overrides.NONE
            .withAttribute("a:b:missing_value=1, 3")
            .withAttribute("a:b:note=")
            .withAttribute("a:b:units=hours since 2020-05-01 12:00")
            .withAttribute(":title=a=b");
    try (DatasetStore store = new DatasetStore(0)) {
      Dataset read = restated(store, file, stated);
      assertThat(read.find("a:b").readAll()).containsExactly(Double.NaN, 2, Double.NaN);
      assertThat(read.find("a:b").attributes().text("units"))
          .isEqualTo("hours since 2020-05-01 12:00");
      assertThat(read.find("a:b").attributes().has("note")).isFalse();
      assertThat(read.attributes().text("title")).isEqualTo("a=b");
    }
  }

  @Test
  void anIndexCutsEveryVariableAndARaggedArraysSamples() {
    TestFile file =
        new TestFile()
            .variable("field", "track x", new int[] {3, 2}, new double[] {0, 1, 2, 3, 4, 5})
            .variable("size", "track", new double[] {1, 2, 3}, "sample_dimension", "obs")
            .variable("sst", "obs", new int[] {6}, new double[] {10, 20, 21, 30, 31, 32});
    try (DatasetStore store = new DatasetStore(0)) {
      Dataset read = restated(store, file, Overrides.NONE.withIndex("track=-2").withIndex("x=1"));
      assertThat(read.find("field").readAll()).containsExactly(3);
      assertThat(read.find("sst").readAll()).containsExactly(20, 21);
    }
  }

  @Test
  void whatFitsNothingIsRefused() {
    SyntheticForcing day = SyntheticForcing.usual(1, 3);
    refused(job(day).attribute("sts:units=K")).hasMessageContainingAll("sts", "no input", "sst");
    refused(job(day).select("member=0")).hasMessageContainingAll("member", "no input", "lat");
    refused(job(day).select("lat=3")).hasMessageContaining("from 0 to 2");
    assertThatThrownBy(() -> new Job().attribute("units=K"))
        .hasMessageContaining("variable:name=value");
    assertThatThrownBy(() -> new Job().select("lat=top")).hasMessageContaining("dimension=index");
  }

  @Test
  void aStatedAttributeOutranksAProducersHabitAndAGuess() {
    SyntheticForcing era5 =
        SyntheticForcing.usual(1, 3)
            .without("qns")
            .field("str", "J m**-2", (hour, y, x) -> -50 * 3600.0)
            .field("slhf", "J m**-2", (hour, y, x) -> 80 * 3600.0)
            .field("sshf", "J m**-2", (hour, y, x) -> -10 * 3600.0)
            .field("siconc", "%", (hour, y, x) -> 0.9);
    assertThat(
            result(job(era5).attribute("slhf:positive=up").attribute("siconc:units=%"), "qns")[0])
        .isCloseTo(-140, within(1e-3));
    assertThat(summary.warnings()).isEmpty();
  }

  @Test
  void theHistoryHasThemAndARestartIsLeftAlone() {
    Path state = fresh();
    SyntheticForcing day = SyntheticForcing.usual(1, 6).stamped("hours", hour -> hour);
    UnaryOperator<Job> stated =
        job -> job.attribute("time:units=hours since 2020-05-01").select("lat=1").asStated();
    Path output = run(stated.apply(job(day)).end("2020-05-01T03:00").restartOut(state));
    try (DatasetStore store = new DatasetStore(0)) {
      assertThat(store.open(output).get(0).attributes().text("history"))
          .endsWith("--attribute 'time:units=hours since 2020-05-01' --select lat=1 --as-stated");
    }
    assertThat(hours(run(stated.apply(job(day)).restartIn(state)))).containsExactly(4, 5, 6);
  }

  @Test
  void aResumedRunMustHaveTheSame() {
    Path input = SyntheticForcing.usual(1, 24).write(fresh());
    Path output = fresh();
    Job stopped = new Job().input(input).asStated();
    stopped.stop();
    assertThatThrownBy(() -> stopped.run(output)).isInstanceOf(CancellationException.class);
    for (Job other : List.of(new Job(), new Job().asStated().attribute("sst:units=K"))) {
      assertThatThrownBy(() -> other.input(input).resume().run(output))
          .hasMessageContaining("have changed");
    }
    assertThat(new Job().input(input).asStated().resume().run(output).records()).isEqualTo(24);
  }
}
