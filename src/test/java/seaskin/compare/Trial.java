package seaskin.compare;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import seaskin.cli.Call;
import seaskin.format.TestFile;

/** A model file and calls of {@code seaskin compare} in a folder. */
public record Trial(Path folder, LinearModel model) {
  Call compare(Object... words) {
    List<Object> all =
        new ArrayList<>(
            List.of(
                "compare",
                model.write(folder.resolve("model.nc")),
                "-o",
                folder.resolve("out.nc"),
                "--overwrite"));
    all.addAll(List.of(words));
    return Call.of(all.toArray());
  }

  /** Must succeed; gives the summary. */
  public String summary(Object... words) {
    Call call = compare(words);
    assertThat(call.status()).as(call.err()).isZero();
    return call.err();
  }

  /** Must be refused; gives the message. */
  public String refusal(Object... words) {
    Call call = compare(words);
    assertThat(call.status()).as(call.err()).isEqualTo(2);
    return call.err();
  }

  double[] read(String variable) {
    return TestFile.read(folder.resolve("out.nc"), variable);
  }

  public void expect(String variable, double... values) {
    double[] got = read(variable);
    assertThat(got).hasSameSizeAs(values);
    // AssertJ's own comparison within a tolerance takes quadratic time.
    assertThat(
            IntStream.range(0, got.length)
                .filter(
                    i ->
                        !(Math.abs(got[i] - values[i]) <= 1e-4
                            || Double.compare(got[i], values[i]) == 0))
                .limit(5)
                .mapToObj(i -> i + ": " + got[i] + " for " + values[i]))
        .as(variable)
        .isEmpty();
  }

  public Path csv(String... lines) throws IOException {
    return Files.write(folder.resolve("obs.csv"), List.of(lines));
  }
}
