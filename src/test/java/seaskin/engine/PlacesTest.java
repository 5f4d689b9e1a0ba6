package seaskin.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import seaskin.cli.Call;
import seaskin.format.TestFile;
import seaskin.grid.Grid;
import seaskin.run.Job;
import seaskin.run.JobFixture;
import seaskin.run.SyntheticForcing;

/** Runs on a grid or at places of the user's choice. */
class PlacesTest extends JobFixture {
  private static final Path FORCING = Path.of("testdata/forcing.nc");
  private static final Path ANALYSIS = Path.of("testdata/analysis.nc");

  private static Job fine() {
    return new Job().input(FORCING).sst(ANALYSIS.toString()).grid(ANALYSIS).end("2020-06-20T16:00");
  }

  private Path table(String text) throws IOException {
    return Files.writeString(Path.of(fresh() + ".csv"), text);
  }

  @Test
  void theAnalysisIsKeptWholeUpToItsCoastWhateverTheSplit() {
    double[] analysis = Arrays.copyOf(TestFile.read(ANALYSIS, "analysed_sst"), 4800);
    assertThat(Arrays.copyOf(result(fine(), "sst_fnd"), 4800)).containsExactly(analysis);
    assertThat(result(fine().threads(3).memory(100_000), "sst_skin"))
        .containsExactly(result(fine().threads(1), "sst_skin"));
  }

  @Test
  void theLandsHeatNeverReachesTheSeaOnAGridOrAtAStation() throws IOException {
    SyntheticForcing forcing =
        SyntheticForcing.usual(1, 6)
            .on(SyntheticForcing.series(20, 23, 1), SyntheticForcing.series(0, 6, 1))
            .field("sst", "K", (hour, y, x) -> x > 2 ? Double.NaN : 296)
            .field("qns", "W m-2", (hour, y, x) -> x > 2 ? -500 : -100 - y - 4 * x);
    double[] east = {0.25, 2.5, 3.75, 5.5};
    Path grid = new SyntheticForcing(1, 1, 1).on(new double[] {21.25}, east).write(fresh());
    Path stations =
        table(
            Arrays.stream(east)
                .mapToObj(x -> "21.25," + x)
                .collect(Collectors.joining("\n", "lat,lon\n", "\n")));
    for (Path places : List.of(grid, stations)) {
      assertThat(Arrays.copyOf(result(job(forcing).grid(places), "qns"), 4))
          .containsExactly(new double[] {-122.25, -129.25, -129, Double.NaN}, within(1e-4));
    }
  }

  @Test
  void stationsKeepTheirNamesThroughTilesCompressionRestartsAndPlots() throws IOException {
    Path buoys = table("name;lat;lon\nS\u00f3ller;39,1;2,6\nfar;38,5;4,2\nthird;40,8;1,3\n");
    Supplier<Job> job = () -> new Job().input(FORCING).grid(buoys).scheme("best");
    Path whole = run(job.get());
    Path merged = fresh();
    assertThat(
            Call.of(
                    "merge",
                    "-o",
                    merged,
                    "--compress",
                    run(job.get().tile(1, 2)),
                    run(job.get().tile(2, 2).compress()))
                .status())
        .isZero();
    assertThat(TestFile.read(merged, "sst_skin")).containsExactly(TestFile.read(whole, "sst_skin"));
    assertThat(Call.of("plot", merged, "--station", "S\u00f3ller", "-o", fresh() + ".png").status())
        .isZero();
    assertThat(Call.of("plot", merged, "--station", "x", "-o", fresh() + ".png").err())
        .contains("S\u00f3ller, far, third");
    Path state = fresh();
    double[] first = result(job.get().end("2020-06-21T12:00").restartOut(state), "sst_skin");
    assertThat(joined(first, result(job.get().restartIn(state), "sst_skin")))
        .containsExactly(TestFile.read(whole, "sst_skin"));
  }

  @Test
  void placesThatCannotBeRunAreRefusedOrCounted() throws IOException {
    refused(new Job().input(FORCING).grid(table("name,depth\na,1\n")))
        .hasMessageContaining("no positions");
    refused(new Job().input(FORCING).grid(table("lat,lon\n-40,3\n-41,3\n")))
        .hasMessageContaining("covers none");
    run(new Job().input(FORCING).grid(table("lat,lon\n39,2\n-41,3\n")));
    assertThat(summary.warnings()).singleElement().asString().contains("only 50 %");
  }

  @Test
  void aFarFinerSstIsAveragedOverEachCell() {
    Path stripes =
        new SyntheticForcing(12, 12, 1)
            .on(SyntheticForcing.series(20.9, 27.1, 0.1), SyntheticForcing.series(-3.1, 5.1, 0.1))
            .field(
                "analysed_sst",
                "K",
                (hour, y, x) -> 296 + 0.1 * x + Math.cos(2 * Math.PI * x / 0.4))
            .write(fresh());
    assertThat(
            Arrays.copyOf(
                result(job(SyntheticForcing.usual(1, 6)).sst(stripes.toString()), "sst_fnd"), 4))
        .containsExactly(new double[] {295.8, 296, 296.2, 296.4}, within(1e-3));
  }

  @Test
  void aMeshReachesAsFarAsItsOwnSpacing() {
    Grid mesh =
        Grid.points(
            IntStream.range(0, 400).mapToDouble(node -> 40 + node / 20 * 0.02).toArray(),
            IntStream.range(0, 400).mapToDouble(node -> 179.8 + node % 20 * 0.02).toArray(),
            List.of());
    Random random = new Random(5);
    int[] cells = new int[4];
    double[] weights = new double[4];
    for (int trial = 0; trial < 500; trial++) {
      double north = random.nextDouble(40, 40.38);
      assertThat(
              mesh.locator()
                  .locate(north, Grid.wrap(random.nextDouble(179.8, 180.18)), cells, weights))
          .isTrue();
      assertThat(
              IntStream.range(0, 4).mapToDouble(k -> weights[k] * mesh.latitudes()[cells[k]]).sum())
          .isCloseTo(north, within(0.011));
    }
    assertThat(mesh.locator().locate(40.43, 180, cells, weights)).isFalse();
  }

  @Test
  void compareTakesTheFoundationAtEachPixelOnAnyNumberOfThreads() {
    Path model = run(new Job().input(FORCING).scheme("ecmwf"));
    List<double[]> results = new ArrayList<>();
    for (int threads : new int[] {1, 3}) {
      Path pairs = fresh();
      assertThat(
              Call.of(
                      "compare",
                      model,
                      "testdata/swath.nc",
                      "--sst",
                      ANALYSIS,
                      "--threads",
                      threads,
                      "-o",
                      pairs)
                  .status())
          .isZero();
      double[] modelled = TestFile.read(pairs, "model");
      double[] seen = TestFile.read(pairs, "obs");
      assertThat(
              Math.sqrt(
                  IntStream.range(0, seen.length)
                      .mapToDouble(i -> Math.pow(modelled[i] - seen[i], 2))
                      .average()
                      .orElseThrow()))
          .isCloseTo(0.15, within(0.02));
      results.add(modelled);
    }
    assertThat(results.get(0)).containsExactly(results.get(1));
    assertThat(
            Call.of(
                    "compare",
                    run(new Job().input(FORCING).variables("sst_skin")),
                    "testdata/swath.nc",
                    "--sst",
                    ANALYSIS,
                    "-o",
                    fresh())
                .err())
        .contains("sst_fnd");
  }
}
