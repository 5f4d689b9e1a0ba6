package seaskin.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.api.AbstractThrowableAssert;
import org.junit.jupiter.api.io.TempDir;
import seaskin.BadInputException;
import seaskin.format.TestFile;

/** What tests of whole runs share: a folder, and short ways to run and read. */
public abstract class JobFixture {
  /** The cells of {@link SyntheticForcing}'s usual grid. */
  protected static final int CELLS = 12;

  @TempDir protected Path folder;
  protected Summary summary;
  private int files;

  protected Path fresh() {
    return folder.resolve("file" + files++ + ".nc");
  }

  protected Job job(SyntheticForcing... inputs) {
    return new Job()
        .input(Arrays.stream(inputs).map(input -> input.write(fresh())).toArray(Path[]::new));
  }

  protected Path run(Job job) {
    Path output = fresh();
    summary = job.run(output);
    return output;
  }

  protected double[] result(Job job, String variable) {
    return TestFile.read(run(job.variables(variable)), variable);
  }

  /** The output times, in hours since 2020-05-01. */
  protected static double[] hours(Path output) {
    return hours(output, "time");
  }

  protected static double[] hours(Path file, String axis) {
    return Arrays.stream(TestFile.read(file, axis))
        .map(seconds -> (seconds - 1_588_291_200) / 3600)
        .toArray();
  }

  /** One cell's values over time, on the usual grid. */
  protected static double[] cell(double[] values, int cell) {
    return IntStream.range(0, values.length / CELLS)
        .mapToDouble(record -> values[record * CELLS + cell])
        .toArray();
  }

  protected static double[] joined(double[] first, double[] second) {
    return Stream.of(first, second).flatMapToDouble(Arrays::stream).toArray();
  }

  /** Runs a job that must be refused and leave nothing behind. */
  protected AbstractThrowableAssert<?, ?> refused(Job job) {
    Path output = fresh();
    AbstractThrowableAssert<?, ?> thrown =
        assertThatThrownBy(() -> job.run(output)).isInstanceOf(BadInputException.class);
    assertThat(folder)
        .isDirectoryNotContaining(
            path -> path.getFileName().toString().startsWith(output.getFileName().toString()));
    return thrown;
  }
}
