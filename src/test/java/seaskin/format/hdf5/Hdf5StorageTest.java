package seaskin.format.hdf5;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import seaskin.format.DatasetStore;
import seaskin.format.Fixtures;
import seaskin.format.TestFile;
import seaskin.format.dataset.ValueType;
import seaskin.format.dataset.Variable;
import seaskin.format.file.FileLocation;
import seaskin.format.file.HandlePool;
import seaskin.format.file.InputFile;
import seaskin.format.storage.ValueDecoder;
import seaskin.format.storage.ValueEncoding;

public class Hdf5StorageTest {
  private static final int[] SHAPE = {5, 7, 40};

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"contiguous", "plain", "deflated", "shuffled", "big_endian", "checked"})
  void threadsReadAnyBoxThroughACacheOfAFewChunks(String name) throws IOException {
    try (DatasetStore store = new DatasetStore(2000)) {
      Variable ramp = store.open(Fixtures.copy("storage.nc", folder)).get(0).find(name);
      assertThat(ramp.chunkShape())
          .isEqualTo(name.equals("contiguous") ? null : new int[] {2, 3, 24});
      IntStream.range(0, 300).parallel().forEach(seed -> checkRandomBox(ramp, seed));
    }
  }

  @Test
  void threadsReadMoreFilesThanStayOpen() {
    TestFile contents =
        new TestFile()
            .storedAs(ValueType.FLOAT)
            .variable("ramp", "t y x", SHAPE, IntStream.range(0, 1400).asDoubleStream().toArray());
    try (DatasetStore store = new DatasetStore(0)) {
      List<Variable> ramps =
          IntStream.range(0, 150)
              .mapToObj(
                  i -> store.open(contents.write(folder.resolve(i + ".nc"))).get(0).find("ramp"))
              .toList();
      IntStream.range(0, 900).parallel().forEach(i -> checkRandomBox(ramps.get(i % 150), i));
    }
  }

  @Test
  void whatWasNeverWrittenIsMissing() throws IOException {
    Path file = Fixtures.copy("storage.nc", folder);
    double[] expected = new double[1400];
    Arrays.fill(expected, Double.NaN);
    assertThat(TestFile.read(file, "no_chunks")).isEqualTo(expected);
    assertThat(TestFile.read(file, "no_space")).isEqualTo(expected);
    expected[0] = 1;
    expected[1] = 2;
    assertThat(TestFile.read(file, "partial")).isEqualTo(expected);
  }

  @Test
  void theLibraryStandsInForTheFastPath() throws IOException {
    Path file = Fixtures.copy("storage.nc", folder);
    FileLocation source = new FileLocation(file, "storage.nc");
    InputFile input = new InputFile(source, Hdf5Format::parse, new HandlePool(0));
    ValueEncoding plain = new ValueEncoding(ValueType.FLOAT, false, 1, 0, 0, 1e9, new double[0]);
    float[] values = new float[4];
    new ParsedStorage(input, "shuffled")
        .read(new int[] {1, 2, 23}, new int[] {1, 2, 2}, new ValueDecoder(plain).into(values));
    assertThat(values).containsExactly(383, 384, 423, 424);
  }

  @Test
  void aFileWrittenAgainIsReadAfresh() {
    Path file = folder.resolve("again.nc");
    for (double value : new double[] {1, 2}) {
      new TestFile().axis("x", new double[] {value}).write(file);
      assertThat(TestFile.read(file, "x")).containsExactly(value);
    }
  }

  public static void checkRandomBox(Variable ramp, int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int[] origin = new int[3];
    int[] count = SHAPE.clone();
    for (int d = 0; d < 3; d++) {
      if (random.nextInt(3) > 0) {
        origin[d] = random.nextInt(SHAPE[d]);
        count[d] = 1 + random.nextInt(SHAPE[d] - origin[d]);
      }
    }
    float[] expected = new float[count[0] * count[1] * count[2]];
    for (int i = 0; i < expected.length; i++) {
      int row = i / count[2];
      expected[i] =
          ((origin[0] + row / count[1]) * 7 + origin[1] + row % count[1]) * 40
              + origin[2]
              + i % count[2];
    }
    if (random.nextBoolean()) {
      ramp.prefetch(origin, count);
    }
    float[] values = new float[expected.length];
    ramp.read(origin, count, values);
    assertThat(values).isEqualTo(expected);
  }
}
