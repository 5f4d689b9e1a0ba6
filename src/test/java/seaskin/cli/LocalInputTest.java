package seaskin.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import seaskin.run.Job;
import seaskin.run.JobFixture;
import seaskin.run.SyntheticForcing;
import seaskin.text.LocalFiles;

/** Inputs that point elsewhere. The only address in them is that of this test's own listener. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class LocalInputTest extends JobFixture {
  private static final List<String> DATA_INPUTS =
      List.of(
          "run -o OUT ?",
          "inspect ?",
          "run -o OUT FORCING --sst ?",
          "run -o OUT FORCING --mask ?",
          "run -o OUT FORCING --restart-in ?",
          "run -o OUT FORCING --scheme sit --profiles ?",
          "run -o OUT FORCING --scheme sit --bathymetry ?",
          "merge -o OUT ?",
          "plot -o PICTURE ?",
          "compare -o OUT ? FORCING");
  private static final String NAMELIST = "run -o OUT FORCING --namelist ?";
  private static final String MEASUREMENTS = "compare -o OUT MODEL ?";

  private ServerSocketChannel listener;
  private String address;
  private Map<String, Path> files;

  @BeforeEach
  void listen() throws IOException {
    listener = ServerSocketChannel.open();
    listener.bind(new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), 0));
    listener.configureBlocking(false);
    address = "://127.0.0.1:" + listener.socket().getLocalPort() + "/data.nc";
    Path forcing = SyntheticForcing.usual(1, 2).write(fresh());
    files =
        Map.of(
            "FORCING", forcing,
            "MODEL", run(new Job().input(forcing)),
            "OUT", fresh(),
            "PICTURE", folder.resolve("map.png"));
  }

  @AfterEach
  void nothingConnected() throws IOException {
    try (ServerSocketChannel closing = listener) {
      assertThat(closing.accept()).isNull();
    }
  }

  private void refused(String command, String input, String diagnosis) {
    Call call =
        Call.of(
            Arrays.stream(command.split(" "))
                .map(
                    word ->
                        word.equals("?") ? input : files.containsKey(word) ? files.get(word) : word)
                .toArray());
    assertThat(call.err()).as(command).contains(LocalFiles.withoutSecrets(input), diagnosis);
    assertThat(call.status()).as(command).isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource({"http, ''", "https, ?sst[0:1]", "dods, ''", "dap4, #mode=bytes"})
  void aUrlIsRefusedAsAnyInput(String protocol, String query) {
    String url = protocol + address + query;
    DATA_INPUTS.forEach(command -> refused(command, url, "is a URL"));
    refused(NAMELIST, url, "is a URL");
    refused(MEASUREMENTS, url, "is a URL");
  }

  @ParameterizedTest
  @CsvSource({"union.ncml, 0", "disguised.nc, 0", "commented.ncml, 2000"})
  void ncmlIsRefusedAsAnyInput(String name, int commentLength) throws IOException {
    String text =
        "<?xml version='1.0'?>\n<!--"
            + " ".repeat(commentLength)
            + "-->\n<!DOCTYPE netcdf SYSTEM 'http"
            + address
            + "'>\n<netcdf location='http"
            + address
            + "'/>\n";
    String file = Files.writeString(folder.resolve(name), text, UTF_8).toString();
    DATA_INPUTS.forEach(command -> refused(command, file, "NcML"));
    refused(NAMELIST, file, "no namelist group");
    refused(MEASUREMENTS, file, "NcML");
  }

  @Test
  void aZipEntryIsNeverWrittenWhereItsNamePoints() throws IOException {
    Path target = folder.resolve("escaped.nc");
    for (String name : List.of(target.toString(), "../".repeat(20) + target)) {
      Path zip = fresh();
      try (var out = new ZipOutputStream(Files.newOutputStream(zip))) {
        out.putNextEntry(new ZipEntry(name));
        Files.copy(files.get("FORCING"), out);
      }
      assertThat(Call.of("run", "-o", fresh(), zip).status()).isZero();
      assertThat(target).doesNotExist();
    }
  }
}
