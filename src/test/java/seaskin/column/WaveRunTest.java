package seaskin.column;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import seaskin.format.TestFile;
import seaskin.run.Job;
import seaskin.run.JobFixture;
import seaskin.run.SyntheticForcing;

class WaveRunTest extends JobFixture {
  private static final String INTERNAL = "namzdf.ln_zdfiwm=T";
  private static final String SURFACE = "namzdf.ln_zdfswm=T";

  private Job sit(SyntheticForcing... forcing) {
    return job(forcing)
        .scheme("sit")
        .set("namzdf.ln_zdfcst=T")
        .set("namsit.rn_levels=5,15,25,35")
        .set("namsit.ln_skin=F")
        .set("namsit.ln_nudge=F");
  }

  /** Maps without units or times, on a grid of their own. */
  private static Path maps(Path path, String... names) {
    TestFile file =
        new TestFile().axis("lat", new double[] {20, 30}).axis("lon", new double[] {-10, 10});
    for (String name : names) {
      double value = (path.getFileName() + name).contains("scale") ? 100 : 1e-4;
      file.variable(name, "lat lon", new double[] {value, value, 2 * value, 2 * value});
    }
    return file.write(path);
  }

  private Path fourMaps() {
    return maps(
        fresh(), "power_bot", "power_cri", "power_nsq", "power_sho", "scale_bot", "scale_cri");
  }

  private static TestFile depths() {
    return new TestFile().axis("depth", new double[] {0, 40}, "units", "m");
  }

  private Path stratified() {
    return depths()
        .variable("thetao", "depth", new double[] {22, 18}, "units", "degC")
        .write(fresh());
  }

  private Path upwelling() {
    return depths()
        .variable("vovecrtz", "depth", new double[] {0, 4e-4}, "units", "m/s")
        .write(fresh());
  }

  private static SyntheticForcing waves(String height, String period, String east, String north) {
    return new SyntheticForcing(0, 12, 3)
        .field(height, "m", (hour, y, x) -> x == 0 ? Double.NaN : 2 + hour * (x + 2) / 50)
        .field(period, "s", (hour, y, x) -> 8)
        .field(east, "m s-1", (hour, y, x) -> 0.06)
        .field(north, "m s-1", (hour, y, x) -> -0.08);
  }

  @Test
  void waveFieldsAreKnownByEachProducersNames() {
    double number = Math.pow(2 * Math.PI / 8, 2) / 9.80665;
    for (SyntheticForcing waves :
        List.of(
            waves("swh", "mwp", "ust", "vst"),
            waves("VHM0", "VTM10", "VSDX", "VSDY"),
            waves("hs", "wmp", "u_sd2d", "v_sd2d")
                .without("wmp")
                .field("wave_num", "m-1", (hour, y, x) -> number))) {
      double[] diffusivity = result(sit(SyntheticForcing.usual(1, 2), waves).set(SURFACE), "avt");
      assertThat(diffusivity[CELLS])
          .isCloseTo(1.2e-5 + 0.0707107 * Math.exp(-30 * number), within(1e-7));
      assertThat(diffusivity[CELLS + 1]).as("without waves").isCloseTo(1.2e-5, within(1e-10));
    }
  }

  @Test
  void theOlderMapsAreKnownByTheirFilesNames() {
    Job job = sit(SyntheticForcing.usual(1, 2)).set(INTERNAL).profiles(stratified());
    for (String name :
        List.of(
            "mixing_power_bot",
            "mixing_power_pyc",
            "mixing_power_cri",
            "decay_scale_bot",
            "decay_scale_cri")) {
      job.input(maps(folder.resolve(name + ".nc"), "field"));
    }
    double[] diffusivity = result(job, "avt");
    // The power is 1.6 at 26N and 1.2 at 22N; the scales differ too, but hardly matter here.
    assertThat(diffusivity[2 * CELLS] / diffusivity[2 * CELLS + 8])
        .isCloseTo(1.6 / 1.2, within(0.02));
    refused(job.input(fourMaps())).hasMessageContainingAll("power_pyc", "power_nsq", "one set");
  }

  @Test
  void missingFieldsAreNamed() {
    SyntheticForcing forcing = SyntheticForcing.usual(1, 2);
    refused(sit(forcing).set(SURFACE))
        .hasMessageContainingAll("ln_zdfswm", "swh", "ustokes", "wnum", "mwp");
    refused(sit(forcing).set(INTERNAL))
        .hasMessageContainingAll("ln_zdfiwm", "power_bot", "power_pyc", "scale_cri");
    refused(
            sit(forcing)
                .set(INTERNAL)
                .input(
                    maps(fresh(), "power_bot", "power_cri", "power_nsq", "scale_bot", "scale_cri")))
        .hasMessageContaining("maps power_sho, which");
    run(sit(forcing).set("namzdf.ln_zad_Aimp=T"));
    assertThat(summary.toString()).contains("ln_zad_Aimp has nothing to act on");
    run(sit(forcing).set("namzdf.ln_zad_Aimp=T").input(upwelling()));
    assertThat(summary.toString()).contains("vovecrtz", "--profiles");
  }

  /** The temperature at 15 m after an hour. */
  private double after(Job job) {
    return result(job.profiles(stratified()), "thetao")[CELLS];
  }

  @Test
  void eachSourceOfAVelocityLiftsTheWater() {
    SyntheticForcing forcing = SyntheticForcing.usual(1, 2);
    double still = after(sit(forcing));
    // 1.5e-4 m/s for an hour through 0.1 K/m; with four cells, the ends are felt.
    double lifted = still - 0.054;
    assertThat(after(sit(forcing).profiles(upwelling()))).isCloseTo(lifted, within(4e-3));
    assertThat(after(sit(forcing).set("namsit.rn_w=1.5e-4"))).isCloseTo(lifted, within(4e-3));
    assertThat(after(sit(forcing).profiles(upwelling()).set("namsit.ln_wo=F"))).isEqualTo(still);
    forcing.field(
        "pumping", "m/day", (hour, y, x) -> 12.96, "standard_name", "upward_sea_water_velocity");
    assertThat(after(sit(forcing))).isCloseTo(lifted, within(4e-3));
    assertThat(summary.toString()).contains("advected by wo");
  }

  private Job everything() {
    return job(SyntheticForcing.usual(1, 12), waves("swh", "mwp", "ust", "vst"))
        .input(fourMaps())
        .scheme("sit")
        .profiles(stratified())
        .profiles(upwelling())
        .set(INTERNAL)
        .set(SURFACE)
        .set("namzdf.ln_zad_Aimp=T");
  }

  @Test
  void restartsAndThreadsAreExact() {
    Path restart = fresh();
    double[] first = result(everything().end("2020-05-01T05:00").restartOut(restart), "thetao");
    assertThat(first[0]).isFinite();
    assertThat(joined(first, result(everything().restartIn(restart).threads(3), "thetao")))
        .containsExactly(result(everything().threads(1), "thetao"));
  }
}
