package seaskin.format.archive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import seaskin.format.BadFileTest;
import seaskin.format.DatasetStore;
import seaskin.format.Fixtures;
import seaskin.format.TestFile;
import seaskin.format.dataset.Dataset;
import seaskin.format.file.FileLocation;

class ArchiveTest {
  @TempDir Path folder;
  private byte[] data;

  @BeforeEach
  void makeData() throws IOException {
    data =
        Files.readAllBytes(
            new TestFile().axis("sst", new double[] {1, 2}).write(folder.resolve("plain.nc")));
  }

  @Test
  void opensEachMemberThatHoldsData() throws IOException {
    Path zip =
        zip(
            Map.of(
                "sub/a.nc",
                data,
                "README",
                new byte[] {'a'},
                "__MACOSX/._a.nc",
                new byte[9],
                "sub/",
                new byte[0],
                "b",
                Files.readAllBytes(Fixtures.copy("era5.grib", folder))));
    try (DatasetStore store = new DatasetStore(0)) {
      List<Dataset> members = store.open(zip);
      assertThat(members)
          .extracting(Dataset::name)
          .containsExactly(zip + "!b (part 1)", zip + "!b (part 2)", zip + "!sub/a.nc");
      assertThat(members.get(2).find("sst").readAll()).containsExactly(1, 2);
    }
  }

  @Test
  void unpacksUnderItsOwnNamesAndLeavesNothing() throws IOException {
    FileLocation zip = new FileLocation(zip(Map.of("../out.nc", data)), "in");
    Path parent = Files.createDirectory(folder.resolve("tmp"));
    try (TemporaryFolder temporary = new TemporaryFolder(parent)) {
      Archive archive = new Archive(zip, temporary);
      assertThat(archive.unzip().get(0).path()).hasFileName("0").hasBinaryContent(data);
      assertThatThrownBy(() -> archive.requireRoom(Long.MAX_VALUE))
          .hasMessageContainingAll("are free", "TMPDIR");
    }
    assertThat(parent).isEmptyDirectory();
  }

  @Test
  void refusesArchivesWithoutSoundData() throws IOException {
    BadFileTest.refused(zip(Map.of("README", new byte[1])), "no NetCDF or GRIB");
    BadFileTest.refused(zip(Map.of("a.nc", data, "b.nc", new byte[0])), "!b.nc is empty");
    byte[] bytes = Files.readAllBytes(zip(Map.of("a.nc", data)));
    BadFileTest.refused(zip(Map.of("inner", bytes)), "within an archive");
    BadFileTest.refused(Files.write(folder.resolve("cut"), Arrays.copyOf(bytes, 90)), "truncated");
    Map<String, byte[]> many = new HashMap<>();
    for (int i = 0; i <= Archive.MOST_ENTRIES; i++) {
      many.put(i + "/", new byte[0]);
    }
    BadFileTest.refused(zip(many), "10001 entries");
  }

  /** The directory's entry has the checksum at byte 16 and the size at byte 24. */
  @ParameterizedTest
  @CsvSource({"16, 1, checksum", "24, 10, stated size", "24, 2000000000, 1000 times"})
  void holdsAMemberToWhatTheDirectoryStates(int at, int value, String diagnosis)
      throws IOException {
    Path zip = zip(Map.of("a.nc", data));
    ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(zip)).order(ByteOrder.LITTLE_ENDIAN);
    bytes.putInt(bytes.getInt(bytes.limit() - 6) + at, value);
    BadFileTest.refused(Files.write(zip, bytes.array()), diagnosis);
  }

  @Test
  void readsGzipUnlessItIsCutShort() throws IOException {
    Path file = folder.resolve("a.nc.gz");
    try (var out = new GZIPOutputStream(Files.newOutputStream(file))) {
      out.write(data);
    }
    assertThat(TestFile.read(file, "sst")).containsExactly(1, 2);
    byte[] bytes = Files.readAllBytes(file);
    BadFileTest.refused(Files.write(file, Arrays.copyOf(bytes, bytes.length - 3)), "truncated");
  }

  private Path zip(Map<String, byte[]> members) throws IOException {
    Path file = folder.resolve("download.nc");
    try (var out = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
      for (var member : new TreeMap<>(members).entrySet()) {
        out.putNextEntry(new ZipEntry(member.getKey()));
        out.write(member.getValue());
      }
    }
    return file;
  }
}
