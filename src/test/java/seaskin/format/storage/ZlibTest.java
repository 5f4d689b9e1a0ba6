package seaskin.format.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ZlibTest {
  @Test
  void libdeflateAndJavaReadEachOther() throws IOException {
    byte[] plain = "sea skin ".repeat(1000).getBytes(StandardCharsets.UTF_8);
    byte[] back = new byte[plain.length + 4];
    byte[] ofJava = bytes(Zlib.deflateInJava(plain, plain.length));
    assertThat(Arrays.copyOf(back, Zlib.inflate(ofJava, ofJava.length, back))).isEqualTo(plain);
    byte[] own = bytes(Zlib.deflate(plain, plain.length));
    assertThat(Zlib.inflateInJava(own, own.length, new byte[back.length])).isEqualTo(plain.length);
    own[own.length - 1]++;
    assertThatThrownBy(() -> Zlib.inflate(own, own.length, back)).hasMessageContaining("damaged");
    assertThatThrownBy(() -> Zlib.inflateInJava(own, own.length, back))
        .hasMessageContaining("damaged");
  }

  private static byte[] bytes(ByteBuffer stream) {
    byte[] bytes = new byte[stream.remaining()];
    stream.get(bytes);
    return bytes;
  }

  /** Run in a Java of its own by the test below. */
  public static void main(String[] arguments) {
    System.exit(Zlib.deflate(new byte[100], 100).hasRemaining() ? 0 : 1);
  }

  @Test
  void aLibraryThatWillNotLoadIsNotLeftBehind(@TempDir Path folder) throws Exception {
    String other = System.getProperty("os.arch").equals("aarch64") ? "amd64" : "aarch64";
    Process java =
        new ProcessBuilder(
                ProcessHandle.current().info().command().orElseThrow(),
                "-Dos.arch=" + other,
                "-Djava.io.tmpdir=" + folder,
                "-cp",
                System.getProperty("java.class.path"),
                ZlibTest.class.getName())
            .start();
    assertThat(java.waitFor()).isZero();
    assertThat(folder).isEmptyDirectory();
  }
}
