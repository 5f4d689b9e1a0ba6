package seaskin.format.netcdf4;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import seaskin.format.dataset.FileLayout;
import seaskin.format.dataset.NetcdfWriter;
import seaskin.format.dataset.ValueType;
import ucar.nc2.NetcdfFile;

class Netcdf4WriterTest {
  private static final int[] SHAPE = {70, 130, 700};
  private static final String LONG_TEXT = "file \u00e9.nc\n".repeat(9000).strip();

  @TempDir Path folder;

  private final FileLayout layout =
      new FileLayout()
          .recordDimension("time", SHAPE[0])
          .dimension("y", SHAPE[1])
          .dimension("x", SHAPE[2])
          .attribute("inputs", LONG_TEXT)
          .variable("time", ValueType.DOUBLE, List.of("time"), Map.of("units", "s"))
          .variable("info", ValueType.INT, List.of(), Map.of("flags", new byte[] {0, 1}))
          .variable(
              "field", ValueType.FLOAT, List.of("time", "y", "x"), Map.of("_FillValue", 1e20f));

  private static void rows(NetcdfWriter writer, int first, int end) {
    for (int record = 0; record < SHAPE[0]; record++) {
      float[] values = new float[(end - first) * SHAPE[2]];
      for (int i = 0; i < values.length; i++) {
        values[i] = (record * SHAPE[1] + first) * SHAPE[2] + i;
      }
      writer.write(
          "field", new int[] {record, first, 0}, new int[] {1, end - first, SHAPE[2]}, values);
    }
  }

  @Test
  void aFileThatIsKilledAndTakenUpWithLittleMemoryHoldsEveryValue() throws IOException {
    Path killed = folder.resolve("killed.nc");
    Path file = folder.resolve("out.nc");
    try (NetcdfWriter first = new Netcdf4Writer(killed, layout, true, 1 << 20)) {
      first.writeAll("time", new double[SHAPE[0]]);
      rows(first, 0, 50);
      first.sync();
      rows(first, 50, 100);
      Files.copy(killed, file);
      Files.copy(Netcdf4Writer.journalOf(killed), Netcdf4Writer.journalOf(file));
    }
    try (NetcdfWriter second = Netcdf4Writer.reopen(file, layout)) {
      rows(second, 40, 90);
    }
    try (NetcdfWriter third = Netcdf4Writer.reopen(file, layout)) {
      rows(third, 90, SHAPE[1]);
    }
    assertThat(Netcdf4Writer.journalOf(file)).doesNotExist();
    try (NetcdfFile plain = NetcdfFile.open(file.toString())) {
      assertThat(plain.findGlobalAttribute("inputs").getStringValue()).isEqualTo(LONG_TEXT);
      assertThat(plain.findVariable("field").getDimensionsString()).isEqualTo("time y x");
      float[] values = (float[]) plain.findVariable("field").read().copyTo1DJavaArray();
      assertThat(IntStream.range(0, values.length).filter(i -> values[i] != i).count()).isZero();
    }
  }

  /** The known answer is from the hash's own description. */
  @Test
  void theChecksumIsJenkinss() {
    byte[] sealed = new Hdf5Bytes().text("Four score and seven years ago").sealed();
    assertThat(ByteBuffer.wrap(sealed).order(ByteOrder.LITTLE_ENDIAN).getInt(30))
        .isEqualTo(0x17770551);
  }
}
