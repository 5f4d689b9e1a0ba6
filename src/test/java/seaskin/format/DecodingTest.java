package seaskin.format;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static seaskin.format.dataset.ValueType.BYTE;
import static seaskin.format.dataset.ValueType.DOUBLE;
import static seaskin.format.dataset.ValueType.FLOAT;
import static seaskin.format.dataset.ValueType.SHORT;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import seaskin.format.dataset.Dataset;
import seaskin.format.dataset.ValueType;
import seaskin.format.dataset.Variable;

class DecodingTest {
  @TempDir Path folder;

  @Test
  void unpacksWithTheDecimalThatAFloatStandsFor() {
    check(
        SHORT,
        of(100, -1),
        of(100 * 0.01 + 273.15, NaN),
        "scale_factor",
        0.01f,
        "add_offset",
        273.15f,
        "_FillValue",
        (short) -1);
  }

  @Test
  void readsUnsignedValuesAndTheirAttributes() {
    check(
        BYTE,
        of(200, 255, 251),
        of(200, NaN, NaN),
        "_Unsigned",
        "true",
        "_FillValue",
        (byte) -1,
        "valid_range",
        new byte[] {0, -6});
    check(SHORT, of(32769), of(32769), "_Unsigned", "true");
  }

  @Test
  void aValidRangeBeyond127MakesBytesUnsigned() {
    check(ValueType.BYTE, of(1, -56, -1), of(1, 200, NaN), "valid_range", new short[] {0, 250});
    check(ValueType.BYTE, of(1, -56), of(1, NaN), "valid_range", new short[] {0, 100});
  }

  @Test
  void masksAMissingValueOfAnotherType() {
    check(FLOAT, of(-99.9, 1), of(NaN, 1), "missing_value", -99.9);
    check(FLOAT, of(-999, 1), of(NaN, 1), "missing_value", "-999");
    check(DOUBLE, of(-99.9, -99.9f, 1), of(NaN, NaN, 1), "missing_value", -99.9f);
    check(SHORT, of(7, 8, 9), of(NaN, NaN, 9), "missing_value", new double[] {7, 8});
  }

  @Test
  void masksTheDefaultFillOnlyWhereNoneIsSetAndNotInBytes() {
    check(SHORT, of(-32767), of(NaN));
    check(SHORT, of(-32767), of(-32767), "_FillValue", (short) 0);
    check(BYTE, of(-127), of(-127));
  }

  @Test
  void masksHugeFloatsAndNothingElse() {
    double[] stored =
        of(1e30f, -1e30f, 9.97e36, Double.POSITIVE_INFINITY, Math.nextDown(1e30f), -0.0, 1e-40f);
    double[] expected = of(NaN, NaN, NaN, NaN, Math.nextDown(1e30f), -0.0, 1e-40f);
    check(FLOAT, stored, expected);
    check(FLOAT, stored, expected, "_FillValue", 1e20f);
  }

  @Test
  void appliesAValidRangeUnlessItIsInUnpackedUnitsOrOnAnAxis() {
    check(
        SHORT,
        of(-1, 10, 11),
        of(NaN, 5, NaN),
        "scale_factor",
        0.5,
        "valid_min",
        (short) 0,
        "valid_max",
        (short) 10);
    check(SHORT, of(20), of(10), "scale_factor", 0.5, "valid_range", new float[] {0, 10});
    check(FLOAT, of(0.1, 0.2), of(0.1f, NaN), "valid_max", 0.1);
    Path file =
        new TestFile()
            .variable("lon", "lon", new int[] {1}, of(350), "valid_max", 180.0)
            .write(folder.resolve("axis.nc"));
    assertThat(TestFile.read(file, "lon")).containsExactly(350);
  }

  @Test
  void readsTheTypesOfNetcdf4() throws IOException {
    try (DatasetStore store = new DatasetStore(0)) {
      Dataset file = store.open(Fixtures.copy("types.nc", folder)).get(0);
      assertThat(file.find("ubyte").readAll()).isEqualTo(of(1, 200, 255));
      assertThat(file.find("ubyte_filled").readAll()).isEqualTo(of(1, 200, NaN));
      assertThat(file.find("ushort").readAll()).isEqualTo(of(32769, 40000, NaN));
      assertThat(file.find("uint").readAll()).isEqualTo(of(1, 3e9, NaN));
      assertThat(file.find("long").readAll()).isEqualTo(of(-1, 0x1p53 - 1, NaN));
      assertThat(file.find("scalar").readAll()).isEqualTo(of(7));
      assertThat(file.find("words").readText()).containsExactly("0001", "", "é");
      assertThat(file.find("word").readText()).containsExactly("0005");
      assertThat(file.find("chars").readText()).containsExactly("ab", "cdef", "é");
      assertThat(file.find("inner/depth").dimensions()).containsExactly("n", "inner/m");
      assertThat(file.find("inner/depth").readAll()).isEqualTo(of(0, 1, 2, 3, 4, 5));
      assertThat(file.attributes().text("title")).isEqualTo("Température");
      assertThat(file.attributes().text("units")).isEqualTo("°C");
      assertThat(file.attributes().text("sources")).isEqualTo("one two");
      assertThat(file.attributes().text("history")).isEmpty();
      assertThat(file.attributes().numbers("count")).containsExactly(65000);
      assertThat(file.attributes().numbers("stamp")).containsExactly(0x1p40);
    }
  }

  /** Repeats the values to take the bulk path too, and reads them as doubles and as floats. */
  private void check(ValueType type, double[] stored, double[] expected, Object... attributes) {
    double[] repeated = new double[20 * stored.length];
    Arrays.setAll(repeated, i -> stored[i % stored.length]);
    int[] shape = {repeated.length};
    Path file =
        new TestFile()
            .storedAs(type)
            .variable("v", "n", shape, repeated, attributes)
            .write(folder.resolve("values.nc"));
    try (DatasetStore store = new DatasetStore(0)) {
      Variable variable = store.open(file).get(0).find("v");
      assertThat(Arrays.copyOf(variable.readAll(), expected.length)).isEqualTo(expected);
      float[] floats = new float[repeated.length];
      variable.read(new int[1], shape, floats);
      for (int i = 0; i < floats.length; i++) {
        assertThat(Float.valueOf(floats[i]))
            .isEqualTo(Float.valueOf((float) expected[i % expected.length]));
      }
    }
  }

  private static double[] of(double... values) {
    return values;
  }
}
