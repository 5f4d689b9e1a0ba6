package seaskin.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.within;

import com.google.common.base.Splitter;
import com.google.common.primitives.Doubles;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import seaskin.cli.Call;
import seaskin.config.keys.SitKeys;
import seaskin.format.DatasetStore;
import seaskin.format.TestFile;
import seaskin.format.dataset.Attributes;
import seaskin.grid.Grid;
import seaskin.run.Job;
import seaskin.run.JobFixture;
import seaskin.run.Listener;
import seaskin.run.SyntheticForcing;

class GhrsstTest extends JobFixture {
  private static final String NAME =
      "%Y%m%d%H%M%S-EUR-L4_GHRSST-SSTskin-SEASKIN-TEST-v02.1-fv01.0.nc";
  private static final double[] NORTH = {26, 24, 22};

  private List<Path> product(Job job) {
    summary = job.format("ghrsst").run(folder.resolve(NAME));
    return summary.files();
  }

  private static Attributes attributes(Path file) {
    try (DatasetStore store = new DatasetStore(0)) {
      return store.open(file).get(0).attributes();
    }
  }

  private static SyntheticForcing on(int hours, double... east) {
    return new SyntheticForcing(1, hours, 1)
        .on(NORTH, east)
        .meansOver(1)
        .fluxes()
        .field("qns", "W m-2", (hour, y, x) -> -120 - hour)
        .field("sst", "K", (hour, y, x) -> 295 + 0.1 * y + Math.sin(Math.toRadians(x)));
  }

  @Test
  void meetsTheCheckersRulesOnceTheWarningIsFollowed() {
    Job job = job(SyntheticForcing.usual(1, 3)).overwrite();
    assertThat(attributes(product(job).get(0)).text("publisher_url")).isEqualTo("unknown");
    assertThat(summary.warnings()).hasSize(1);
    for (String name :
        Splitter.on(", ").split(summary.warnings().get(0).replaceAll(".*: |[.] Give.*", ""))) {
      job.metadata(name + "=" + (name.equals("instrument") ? "SLSTR" : "https://example.org"));
    }
    assertThat(product(job.metadata("file_quality_level=3")))
        .hasSize(3)
        .allSatisfy(GdsRules::check);
    assertThat(summary.warnings()).isEmpty();
    Path last = summary.files().get(2);
    assertThat(TestFile.read(last, "time"))
        .containsExactly(
            Duration.between(
                    Instant.parse("1981-01-01T00:00:00Z"), Instant.parse("2020-05-01T03:00:00Z"))
                .toSeconds());
    assertThat(DoubleStream.of(TestFile.read(last, "analysis_error")))
        .allMatch(value -> value.isNaN());
  }

  @ParameterizedTest
  @CsvSource({
    "0,90,4,-180,90",
    "-180,90,5,-180,90",
    "356,2,4,-4,2",
    "176,2,4,176,-178",
    "6,-2,4,0,6"
  })
  void everyValueKeepsItsPlace(double first, double step, int count, double west, double east) {
    Path input =
        on(3, IntStream.range(0, count).mapToDouble(i -> first + i * step).toArray())
            .write(fresh());
    Path plain = run(new Job().input(input));
    Path file = product(new Job().input(input).threads(2).memory(1)).get(2);
    List<Double> lon = Doubles.asList(TestFile.read(file, "lon"));
    assertThat(lon).hasSize(4).isSorted();
    assertThat(TestFile.read(file, "lat")).containsExactly(22, 24, 26);
    double[] given = TestFile.read(plain, "lon");
    for (String name : List.of("sst_skin", "sst_wl", "sst_cs")) {
      double[] want = TestFile.read(plain, name);
      double[] got = TestFile.read(file, name.equals("sst_skin") ? "analysed_sst" : name);
      for (int cell = 0; cell < 3 * given.length; cell++) {
        assertThat(
                got[
                    4 * (2 - cell / given.length)
                        + lon.indexOf(Grid.wrap(given[cell % given.length]))])
            .isCloseTo(want[6 * given.length + cell], within(0.0051));
      }
    }
    assertThat(attributes(file).number("geospatial_lon_min", 999)).isEqualTo(west);
    assertThat(attributes(file).number("geospatial_lon_max", 999)).isEqualTo(east);
    assertThat(attributes(file).number("geospatial_lon_resolution", 999)).isEqualTo(Math.abs(step));
  }

  @Test
  void theMaskTellsLandFromIceAndFromAGap() {
    SyntheticForcing forcing =
        on(9, 0, 2)
            .field(
                "sst",
                "K",
                (hour, y, x) ->
                    (y == 22 && x == 2) || hour == 3 ? Double.NaN : y == 26 ? 271.5 : 280)
            .field("siconc", "1", (hour, y, x) -> y == 26 ? 0.9 : y == 24 ? 0.1 : 0);
    List<Path> files = product(job(forcing));
    assertThat(files)
        .allSatisfy(
            file -> assertThat(TestFile.read(file, "mask")).containsExactly(1, 2, 1, 1, 9, 9));
    assertThat(TestFile.read(files.get(2), "analysed_sst")[0]).isNaN();
    double[] ice = TestFile.read(files.get(0), "sea_ice_fraction");
    assertThat(ice[1]).isNaN();
    assertThat(new double[] {ice[0], ice[2], ice[4]})
        .containsExactly(new double[] {0, 0.1, 0.9}, within(1e-6));
  }

  @Test
  void aProductWithTheUsersSourceIsNotTakenAsForcing() {
    Path forcing = SyntheticForcing.usual(1, 3).write(fresh());
    Path product = product(new Job().input(forcing).metadata("source=OSTIA")).get(0);
    assertThat(new Job().input(product, forcing).run(fresh()).warnings())
        .containsExactly(product + " was written by seaskin, and is not taken as forcing");
  }

  @Test
  void modelledIceIsInTheMask() {
    SyntheticForcing forcing =
        on(12, 0, 2)
            .field("qsr", "W m-2", (hour, y, x) -> 0)
            .field("qns", "W m-2", (hour, y, x) -> -400 - hour)
            .field("sst", "K", (hour, y, x) -> y == 26 ? 271.2 : 280);
    Path last = product(job(forcing).asStated().scheme("sit").set(SitKeys.ICE + "=.true.")).get(11);
    assertThat(TestFile.read(last, "mask")).containsExactly(1, 1, 1, 1, 9, 9);
  }

  @Test
  void theAnalysisErrorIsAddedInQuadrature() {
    double own = result(job(on(2, 0, 2)).scheme("best"), "sst_skin_uncertainty")[8];
    Path analysis =
        new SyntheticForcing(0, 24, 24)
            .on(NORTH, new double[] {0, 2})
            .field(
                "analysed_sst",
                "kelvin",
                (hour, y, x) -> 295 + 0.1 * y + Math.sin(Math.toRadians(x)))
            .field("analysis_error", "kelvin", (hour, y, x) -> x == 0 ? 0.3 : 0.4)
            .write(fresh());
    Path file =
        product(job(on(2, 0, 2).without("sst")).sst(analysis.toString()).scheme("best")).get(1);
    assertThat(TestFile.read(file, "analysis_error")[2])
        .isCloseTo(Math.hypot(own, 0.3), within(0.0051));
    run(job(on(2, 0, 2).field("analysis_error", "kelvin", (hour, y, x) -> 0.3)).scheme("best"));
    assertThat(summary.warnings()).noneMatch(warning -> warning.contains("analysis_error"));
  }

  @Test
  void aResumedRunHasTheSameValues() {
    Path input = on(12, 176, 178, 180, 182).write(fresh());
    List<Path> whole = product(new Job().input(input).scheme("best"));
    for (double stop : new double[] {0.2, 0.5, 0.8, 2}) {
      Job job =
          new Job()
              .input(input)
              .scheme("best")
              .format("ghrsst")
              .memory(1)
              .checkpointEvery(Duration.ofHours(2))
              .resume();
      job.listener(
          new Listener() {
            @Override
            public void progress(double fraction) {
              if (fraction > stop) {
                job.stop();
              }
            }
          });
      assertThat(
              catchThrowable(() -> job.run(folder.resolve("again%d%H.nc")))
                  instanceof CancellationException)
          .isEqualTo(stop < 1);
    }
    for (int hour = 1; hour <= 12; hour++) {
      for (String name : List.of("analysed_sst", "analysis_error", "mask", "spin_up", "time")) {
        assertThat(
                TestFile.read(
                    folder.resolve(String.format(Locale.ROOT, "again01%02d.nc", hour)), name))
            .containsExactly(TestFile.read(whole.get(hour - 1), name));
      }
    }
    assertThat(folder).isDirectoryNotContaining("glob:**.{part,chunks,checkpoint}");
  }

  @Test
  void refusesWhatCannotMakeAProduct() {
    Path input = on(2, 0, 2).write(fresh());
    Map.<String, UnaryOperator<Job>>of(
            "--tile",
            job -> job.tile(1, 2),
            "--daily",
            job -> job.daily("mean"),
            "--precision",
            job -> job.precision(0.1),
            "--variables",
            job -> job.variables("qsr"),
            "--depths",
            job -> job.depths(1),
            "name of its own",
            job -> job)
        .forEach(
            (words, option) ->
                refused(option.apply(new Job().input(input).format("ghrsst")))
                    .hasMessageContaining(words));
    refused(job(on(2, 0, 2).calendar("noleap")).format("ghrsst"))
        .hasMessageContaining("real dates");
    refused(job(on(2, 0).on(new double[] {22}, new double[] {0})).format("ghrsst"))
        .hasMessageContaining("regular grid");
    for (String bad :
        List.of(
            "sensor=x",
            "uuid=1",
            "publisher_url=me",
            "file_quality_level=4",
            "date_created=May",
            "inputs=x",
            "seaskin_tile=1")) {
      assertThatThrownBy(() -> product(new Job().input(input).metadata(bad)))
          .hasMessageStartingWith("--metadata " + bad.substring(0, bad.indexOf('=')));
    }
    assertThatThrownBy(
            () ->
                new Job()
                    .input(input)
                    .format("ghrsst")
                    .run(folder.resolve(NAME.replace("skin", "fnd"))))
        .hasMessageContaining("the name says");
    assertThat(folder).isDirectoryNotContaining("glob:**GHRSST*");
  }

  @Test
  void metadataStaysTextAndNamesSplitToTheSecondThroughAMerge() {
    Path input = on(2, 0, 2).write(fresh());
    String text = "1,2 = <b>\"\u00e9\" %Y";
    for (int tile = 1; tile <= 2; tile++) {
      assertThat(
              Call.of(
                      "run",
                      "-o",
                      folder.resolve("t" + tile + "_%H%M%S.nc"),
                      "--tile",
                      tile + "/2",
                      "--output-every",
                      "45min",
                      "--metadata",
                      "title=" + text,
                      "--metadata",
                      "id=007",
                      input)
                  .status())
          .isZero();
    }
    assertThat(
            Call.of(
                    "merge",
                    "--compress",
                    "-o",
                    folder.resolve("m%Y_%H-%M-%S.nc"),
                    folder + "/t?_*.nc")
                .status())
        .isZero();
    assertThat(attributes(folder.resolve("m2020_01-30-00.nc")).values())
        .containsEntry("title", text)
        .containsEntry("id", "007");
  }

  @Test
  void moreFilesThanAreOpenAtOnceHoldTheSameValues() {
    Job job = job(on(5, 0, 2)).outputEvery(Duration.ofMinutes(1));
    double[] whole = result(job, "sst_skin");
    List<Path> files = job.run(folder.resolve("m%H%M.nc")).files();
    assertThat(files).hasSizeGreaterThan(256);
    assertThat(
            files.stream()
                .flatMapToDouble(file -> DoubleStream.of(TestFile.read(file, "sst_skin")))
                .toArray())
        .containsExactly(whole);
  }
}
