package seaskin.format.classic;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import seaskin.format.BadFileTest;
import seaskin.format.DatasetStore;
import seaskin.format.TestFile;
import seaskin.format.dataset.Dataset;
import ucar.ma2.Array;
import ucar.ma2.DataType;
import ucar.ma2.InvalidRangeException;
import ucar.nc2.NetcdfFileWriter;

class ClassicReaderTest {
  @TempDir Path folder;

  /** Three records of two variables, with 32-bit offsets, as netCDF-Java writes them. */
  private Path written() throws IOException, InvalidRangeException {
    Path file = folder.resolve("cdf1.nc");
    NetcdfFileWriter writer =
        NetcdfFileWriter.createNew(NetcdfFileWriter.Version.netcdf3, file.toString());
    writer.addUnlimitedDimension("t");
    ucar.nc2.Variable flag = writer.addVariable(null, "sea_flag", DataType.SHORT, "t");
    ucar.nc2.Variable sst = writer.addVariable(null, "sst", DataType.FLOAT, "t");
    writer.addVariableAttribute(sst, new ucar.nc2.Attribute("_ChunkSizes", 3));
    writer.addVariableAttribute(sst, new ucar.nc2.Attribute("units", "K"));
    writer.create();
    writer.write(flag, Array.factory(new short[] {4, 5, 6}));
    writer.write(sst, Array.factory(new float[] {1, 2, 3}));
    writer.close();
    return file;
  }

  private Path edited(String old, String replacement) throws IOException, InvalidRangeException {
    Path file = written();
    String bytes = Files.readString(file, StandardCharsets.ISO_8859_1);
    assertThat(bytes).contains(old);
    return Files.writeString(file, bytes.replace(old, replacement), StandardCharsets.ISO_8859_1);
  }

  @Test
  void readsWhatTheLibraryWroteWithoutItsBookkeeping() throws Exception {
    try (DatasetStore store = new DatasetStore(0)) {
      Dataset data = store.open(written()).get(0);
      assertThat(data.find("sea_flag").readAll()).containsExactly(4, 5, 6);
      assertThat(data.find("sst").readAll()).containsExactly(1, 2, 3);
      assertThat(data.find("sst").attributes().values()).containsOnlyKeys("units");
    }
  }

  @Test
  void countsTheRecordsOfAStreamByItsLength() throws Exception {
    Path file = edited("CDF\1\0\0\0\3", "CDF\1\377\377\377\377");
    assertThat(TestFile.read(file, "sst")).containsExactly(1, 2, 3);
  }

  @Test
  void aBlankInANameBecomesAnUnderscore() throws Exception {
    assertThat(TestFile.read(edited("sea_flag", "sea flag"), "sea_flag")).containsExactly(4, 5, 6);
  }

  @Test
  void refusesTwoVariablesOfOneName() throws Exception {
    BadFileTest.refused(edited("sea_flag", "sst\0\0\0\0\0"), "a name is used twice");
  }
}
