package seaskin.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import seaskin.format.DatasetStore;
import seaskin.format.dataset.Attributes;
import seaskin.run.SyntheticForcing;

class MainTest {
  @TempDir Path folder;

  @Test
  void aRunEndsWithASummaryAndRecordsItsCommand() {
    Path input = SyntheticForcing.usual(1, 6).write(folder.resolve("it's, here.nc"));
    Path output = folder.resolve("out.nc");
    Call call =
        Call.of("run", "-o", output, "--depths=0.2,1", "--set", "namskin.rn_wl_depth=4", input);
    assertThat(call.status()).isZero();
    assertThat(call.out()).isEmpty();
    assertThat(call.err())
        .contains(
            "qsr from qsr",
            "11 sea points",
            "6 records, 2020-05-01T01:00 to 2020-05-01T06:00",
            "sst_depth");
    try (DatasetStore store = new DatasetStore(0)) {
      Attributes attributes = store.open(output).get(0).attributes();
      assertThat(attributes.text("history")).endsWith("it'\\''s, here.nc'");
      assertThat(attributes.text("namskin_rn_wl_depth")).isEqualTo("4");
    }
  }

  @Test
  void aMistakeExitsWithTwoAndShowsATraceOnlyOnRequest() {
    Call call = Call.of("run", "-o", folder.resolve("out.nc"), "absent.nc");
    assertThat(call.status()).isEqualTo(2);
    assertThat(call.err()).contains("absent.nc").doesNotContain("\tat ");
    assertThat(Call.of("run", "--debug", "-o", folder.resolve("out.nc"), "absent.nc").err())
        .contains("\tat ");
    assertThat(Call.of("run", "--thread", "2", "-o", "x.nc", "y.nc").err())
        .contains("did you mean --threads?");
    assertThat(Call.of("run", "y.nc").status()).isEqualTo(2);
    assertThat(Call.of("walk").status()).isEqualTo(2);
  }

  @Test
  void everyCommandHasHelpWithExamples() {
    assertThat(Call.of("--version").out()).matches("seaskin \\d+\\.\\d+\\.\\d+\\R");
    for (Command command : Main.commands()) {
      assertThat(Call.of("--help").out()).contains(command.name);
      assertThat(Call.of(command.name, "--help").out())
          .contains("Examples:", "seaskin " + command.examples.get(0));
    }
  }

  @ParameterizedTest
  @CsvSource({"false, '25 % done, 30 s left'", "true, '25% ['"})
  void progressIsABarOnATerminalAndLinesElsewhere(boolean terminal, String expected) {
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    AtomicLong clock = new AtomicLong();
    try (Progress progress =
        new Progress(
            new Console(System.out, new PrintStream(err, true, StandardCharsets.UTF_8), terminal),
            clock::get)) {
      progress.progress(0);
      clock.set(10_000_000_000L);
      progress.progress(0.25);
    }
    assertThat(err.toString(StandardCharsets.UTF_8)).contains(expected);
  }

  @Test
  void aFetchIsToldEveryTenSeconds() {
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    AtomicLong clock = new AtomicLong();
    try (Progress progress =
        new Progress(
            new Console(System.out, new PrintStream(err, true, StandardCharsets.UTF_8), false),
            clock::get)) {
      for (int second = 1; second <= 25; second++) {
        clock.set(second * 1_000_000_000L);
        progress.fetched(second * 7_000_000L);
      }
    }
    assertThat(err.toString(StandardCharsets.UTF_8).lines())
        .containsExactly("70 MB fetched", "140 MB fetched");
  }
}
