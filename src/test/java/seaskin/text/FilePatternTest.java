package seaskin.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class FilePatternTest {
  private static List<String> found(String pattern, FileSystem system) {
    return FilePattern.of(pattern, system).expand().stream().map(Path::toString).toList();
  }

  @Test
  void patternsExpandWhereAPathMayNotHoldThem() throws IOException {
    try (FileSystem windows = Jimfs.newFileSystem(Configuration.windows())) {
      for (String name :
          List.of(
              "C:\\era5\\2020\\b.nc",
              "C:\\era5\\2019\\a.nc",
              "C:\\era5\\2019\\a.txt",
              "C:\\work\\run[1]\\c.nc")) {
        Files.createDirectories(windows.getPath(name).getParent());
        Files.createFile(windows.getPath(name));
      }
      assertThatThrownBy(() -> windows.getPath("*.nc")).isInstanceOf(InvalidPathException.class);

      assertThat(found("C:\\era5\\20??\\*.nc", windows))
          .containsExactly("C:\\era5\\2019\\a.nc", "C:\\era5\\2020\\b.nc");
      assertThat(found("C:/era5/2019/*.txt", windows)).containsExactly("C:\\era5\\2019\\a.txt");
      assertThat(found("run[1]\\*.nc", windows)).containsExactly("run[1]\\c.nc");
      assertThat(FilePattern.of("*\\b.nc", windows).below(windows.getPath("C:\\era5")).expand())
          .hasSize(1);
      assertThatThrownBy(() -> found("C:\\era5\\*.grib", windows))
          .hasMessageStartingWith("C:\\era5\\*.grib: no file matches");
    }
  }
}
