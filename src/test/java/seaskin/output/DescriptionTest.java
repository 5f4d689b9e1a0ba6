package seaskin.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import seaskin.format.DatasetStore;
import seaskin.format.dataset.Dataset;
import seaskin.run.JobFixture;
import seaskin.run.SyntheticForcing;

/** What an output tells CF software about its fields. */
class DescriptionTest extends JobFixture {
  private static String attribute(Path file, String variable, String name) {
    try (DatasetStore store = new DatasetStore(0)) {
      Dataset data = store.open(file).get(0);
      return (variable.isEmpty() ? data.attributes() : data.find(variable).attributes()).text(name);
    }
  }

  @Test
  void fieldsNameTheirErrorsTheirFlagsAndTheirKindOfTemperature() {
    Path output =
        run(
            job(SyntheticForcing.usual(1, 3))
                .scheme("best")
                .precision(0.01)
                .variables("sst_wl", "sst_wl_uncertainty", "sst_skin"));
    assertThat(attribute(output, "sst_wl", "ancillary_variables"))
        .isEqualTo("sst_wl_uncertainty spin_up");
    assertThat(attribute(output, "sst_skin", "ancillary_variables")).isEqualTo("spin_up");
    assertThat(attribute(output, "sst_wl_uncertainty", "units_metadata"))
        .isEqualTo("temperature: difference");
    assertThat(attribute(output, "sst_skin", "units_metadata")).isEqualTo("temperature: on_scale");
    assertThat(attribute(output, "quantization_info", "implementation"))
        .startsWith("seaskin version ");
  }

  @Test
  void daysAreSaidToBeLocal() {
    assertThat(
            attribute(
                run(job(SyntheticForcing.usual(1, 60)).daily("max")), "sst_wl_max", "cell_methods"))
        .matches("time: maximum \\(.*local.*\\)");
  }

  @Test
  void aCompressedFileKeepsALongTextWhole() {
    String command = "x".repeat(200_000);
    assertThat(
            attribute(
                run(job(SyntheticForcing.usual(1, 3)).command(command).compress()), "", "history"))
        .isEqualTo(command);
  }
}
