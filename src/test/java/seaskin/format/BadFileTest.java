package seaskin.format;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import seaskin.BadInputException;

public class BadFileTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "'', is empty",
    "<!DOCTYPE html><html>, HTML page",
    "<?xml version='1.0'?><netcdf/>, NcML",
    "some words, not a NetCDF file",
    "GRIB...., GRIB",
    "CDF\5...., truncated",
    "BZh9, bzip2",
    "PK\3\4...., ZIP"
  })
  void namesWhatAFileReallyIs(String contents, String diagnosis) throws IOException {
    refused(
        Files.writeString(folder.resolve("in.nc"), contents, StandardCharsets.ISO_8859_1),
        diagnosis);
  }

  @Test
  void refusesAMissingFileAndAFolder() {
    refused(folder.resolve("absent.nc"), "does not exist");
    refused(folder, "is a folder");
  }

  @Test
  void refusesAFileCutAtAnyLength() throws IOException {
    Path classic =
        new TestFile()
            .attribute("title", "cut short")
            .axis("x", new double[] {1, 2, 3}, "units", "m")
            .write(folder.resolve("classic.nc"));
    for (Path whole :
        List.of(classic, Fixtures.copy("cdf5.nc", folder), Fixtures.copy("one_chunk.nc", folder))) {
      byte[] bytes = Files.readAllBytes(whole);
      for (int length = bytes.length - 1; length > 0; length -= length > 200 ? 97 : 1) {
        refused(Files.write(folder.resolve("cut.nc"), Arrays.copyOf(bytes, length)), "truncated");
      }
    }
  }

  @Test
  void namesTheVariableOfADamagedChunk() throws IOException {
    Path file = Fixtures.copy("one_chunk.nc", folder);
    byte[] bytes = Files.readAllBytes(file);
    bytes[bytes.length - 4000] ^= 1;
    refused(Files.write(file, bytes), "variable sst cannot be read (a chunk fails its checksum)");
  }

  public static void refused(Path file, String diagnosis) {
    assertThatThrownBy(() -> TestFile.read(file, "sst"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(file.toString(), diagnosis);
  }
}
