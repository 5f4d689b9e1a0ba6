package seaskin.format.classic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import seaskin.BadInputException;
import seaskin.format.DatasetStore;
import seaskin.format.TestFile;
import seaskin.format.dataset.FileLayout;
import seaskin.format.dataset.NetcdfWriter;
import seaskin.format.dataset.ValueType;
import seaskin.format.file.ScratchBuffers;
import ucar.nc2.NetcdfFile;

class ClassicWriterTest {
  @TempDir Path folder;

  @Test
  void theLibraryReadsWhatThreadsAndALaterWriterWrote() throws IOException {
    Path file = folder.resolve("out.nc");
    FileLayout layout =
        new FileLayout()
            .recordDimension("time", 4)
            .dimension("x", 3)
            .attribute("title", "Température")
            .variable(
                "flag",
                ValueType.BYTE,
                List.of("time", "x"),
                Map.of("flag_values", new byte[] {0, 1}))
            .variable("depth", ValueType.DOUBLE, List.of(), Map.of())
            .variable("sst", ValueType.FLOAT, List.of("time", "x"), Map.of("_FillValue", 1e20f));
    try (NetcdfWriter writer = ClassicWriter.create(file, layout)) {
      writer.writeAll("depth", new double[] {0.2});
      IntStream.range(0, 3)
          .parallel()
          .forEach(
              x -> writer.write("sst", new int[] {0, x}, new int[] {2, 1}, new float[] {x, x + 3}));
      writer.sync();
    }
    try (NetcdfWriter writer = ClassicWriter.reopen(file)) {
      writer.write("sst", new int[] {2, 0}, new int[] {2, 3}, new double[] {6, 7, 8, 9, 10, 11});
      writer.write("flag", new int[] {3, 1}, new int[] {1, 2}, new float[] {1, 2, 99});
    }
    double[] ramp = IntStream.range(0, 12).asDoubleStream().toArray();
    assertThat(byLibrary(file, "sst")).isEqualTo(ramp).isEqualTo(TestFile.read(file, "sst"));
    assertThat(byLibrary(file, "flag")).containsExactly(0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 2);
    assertThat(byLibrary(file, "depth")).containsExactly(0.2);
    try (DatasetStore store = new DatasetStore(0)) {
      assertThat(store.open(file).get(0).attributes().text("title")).isEqualTo("Température");
    }
  }

  @Test
  void aWholeVariableReachesEveryRecordOfALongFileBySync() throws IOException {
    // Records of 20 bytes put some times across two pages, and there are more pages than are held.
    int records = 400_000;
    Path file = folder.resolve("long.nc");
    FileLayout layout =
        new FileLayout()
            .recordDimension("time", records)
            .dimension("x", 2)
            .variable("bounds", ValueType.DOUBLE, List.of("time", "x"), Map.of())
            .variable("sst", ValueType.FLOAT, List.of("time"), Map.of());
    double[] bounds = IntStream.range(0, 2 * records).mapToDouble(i -> i + 0.1).toArray();
    double[] sst = new double[records];
    try (NetcdfWriter writer = ClassicWriter.create(file, layout)) {
      for (int record : new int[] {200_000, 7, 390_000}) {
        sst[record] = record;
        writer.write("sst", new int[] {record}, new int[] {1}, new float[] {record});
        if (record == 7) {
          writer.writeAll("bounds", bounds);
        }
      }
      writer.sync();
      assertThat(byLibrary(file, "bounds")).isEqualTo(bounds);
      assertThat(byLibrary(file, "sst")).isEqualTo(sst);
    }
  }

  @Test
  void aLoneRecordVariableIsNotPadded() throws IOException {
    Path file = folder.resolve("lone.nc");
    FileLayout layout =
        new FileLayout()
            .recordDimension("time", 3)
            .variable("n", ValueType.SHORT, List.of("time"), Map.of());
    try (NetcdfWriter writer = ClassicWriter.create(file, layout)) {
      writer.writeAll("n", new double[] {1, 2, 3});
    }
    assertThat(Files.readAllBytes(file)).endsWith(0, 1, 0, 2, 0, 3);
    assertThat(TestFile.read(file, "n")).containsExactly(1, 2, 3);
  }

  @Test
  void runsLongerThanTheTransferBufferSurvive() {
    double[] values =
        IntStream.range(0, ScratchBuffers.TRANSFER_BYTES / 3).asDoubleStream().toArray();
    Path file = new TestFile().axis("x", values).write(folder.resolve("long.nc"));
    assertThat(TestFile.read(file, "x")).isEqualTo(values);
  }

  @Test
  void refusesAVariableBeyondTheFormatAndLeavesNoFile() {
    Path file = folder.resolve("huge.nc");
    FileLayout layout =
        new FileLayout()
            .dimension("y", 40_000)
            .dimension("x", 40_000)
            .variable("sst", ValueType.FLOAT, List.of("y", "x"), Map.of());
    assertThatThrownBy(() -> ClassicWriter.create(file, layout))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("huge.nc", "sst", "4 GiB");
    assertThat(file).doesNotExist();
  }

  @Test
  void namesTheFileThatCannotBeWritten() {
    assertThatThrownBy(
            () -> ClassicWriter.create(folder.resolve("absent/out.nc"), new FileLayout()))
        .isInstanceOf(UncheckedIOException.class)
        .hasMessageContainingAll("out.nc", "no such file or folder");
  }

  private static double[] byLibrary(Path file, String variable) throws IOException {
    NetcdfFile parsed = NetcdfFile.open(file.toString());
    try {
      return (double[]) parsed.findVariable(variable).read().get1DJavaArray(double.class);
    } finally {
      parsed.close();
    }
  }
}
