package seaskin.forcing.align;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import seaskin.forcing.regrid.NearestSea;
import seaskin.format.TestFile;
import seaskin.format.zarr.TestStore;
import seaskin.grid.Grid;
import seaskin.grid.Track;
import seaskin.run.Job;
import seaskin.run.JobFixture;
import seaskin.run.SyntheticForcing;

class CoastFillTest extends JobFixture {
  private static final double[] NORTH = SyntheticForcing.series(58, 62, 0.25);
  private static final double[] EAST = SyntheticForcing.series(-4, 4, 0.25);
  private static final double[] FJORD_NORTH = {59.9, 60, 60.1};

  /** The coast is at 0E. At 60N, 100 km are 1.8 degrees of longitude. */
  private static final double[] FJORD_EAST = {0.9, 1.7, 1.9, 3};

  private static SyntheticForcing.Formula atSea(SyntheticForcing.Formula formula) {
    return (hour, y, x) -> x > 0 ? Double.NaN : formula.at(hour, y, x);
  }

  private static SyntheticForcing forcing(SyntheticForcing.Formula sst) {
    return SyntheticForcing.usual(1, 30)
        .on(NORTH, EAST)
        .field("sst", "K", atSea(sst))
        .field("qns", "W m-2", atSea(SyntheticForcing.COOLING));
  }

  private static double sea(double hour, double y, double x) {
    return 280 + y - 60 + x + hour / 100;
  }

  private Path mask(double[] north, double[] east, SyntheticForcing.Formula isSea) {
    return new TestFile()
        .axis("lat", north, "units", "degrees_north")
        .axis("lon", east, "units", "degrees_east")
        .variable(
            "sea",
            "lat lon",
            new SyntheticForcing(0, 0, 1).on(north, east).values(isSea),
            "standard_name",
            "sea_binary_mask")
        .write(fresh());
  }

  private Path fjords() {
    return mask(FJORD_NORTH, FJORD_EAST, (hour, y, x) -> y > 60.05 ? 0 : 1);
  }

  @Test
  void whatTheGridCallsSeaTakesTheNearestValuesWithin100Km() {
    Path output = run(job(forcing(CoastFillTest::sea)).grid(fjords()));
    assertThat(summary.toString()).contains("fills 4 places");
    assertThat(summary.warnings()).isEmpty();
    double[] coast = result(job(forcing(CoastFillTest::sea)).region(60, 60, 0, 0), "sst_skin");
    for (int cell = 0; cell < CELLS; cell++) {
      double[] skin = cell(TestFile.read(output, "sst_skin"), cell);
      if (cell < 8 && cell % 4 < 2) {
        assertThat(skin).containsExactly(coast, within(1e-3));
      } else {
        assertThat(Arrays.stream(skin)).allMatch(value -> value.isNaN());
      }
    }
  }

  @Test
  void soDoesWhatAMaskOnTheForcingsOwnGridCallsSea() {
    Path mask = mask(NORTH, EAST, (hour, y, x) -> x <= 0 || y == 60 ? 1 : 0);
    double[] foundation = result(job(forcing(CoastFillTest::sea)).mask(mask), "sst_fnd");
    assertThat(summary.toString()).contains("fills 7 places");
    int coast = 8 * EAST.length + 16;
    assertThat(Arrays.copyOfRange(foundation, coast, coast + 8)).containsOnly(foundation[coast]);
    assertThat(foundation[coast + 8]).isNaN();
  }

  @Test
  void noSplitAndNoCutOfAStoreChangesABit() throws IOException {
    Path file = forcing(CoastFillTest::sea).write(fresh());
    Path grid = fjords();
    double[] whole = result(new Job().input(file).grid(grid).threads(1), "sst_skin");
    Path store = TestStore.of(file, folder.resolve("forcing.zarr"));
    assertThat(result(new Job().input(store).grid(grid).threads(3), "sst_skin")).isEqualTo(whole);
    Path state = fresh();
    double[] first =
        result(
            new Job().input(store).grid(grid).end("2020-05-01T13:00").restartOut(state),
            "sst_skin");
    assertThat(
            joined(first, result(new Job().input(store).grid(grid).restartIn(state), "sst_skin")))
        .isEqualTo(whole);
    assertThat(
            cell(
                result(
                    new Job()
                        .input(store)
                        .grid(
                            mask(FJORD_NORTH, new double[] {1.7, 1.75, 1.9, 3}, (hour, y, x) -> 1)),
                    "sst_skin"),
                4))
        .isEqualTo(cell(whole, 5));
  }

  @Test
  void aGapAtSeaStaysAGap() {
    SyntheticForcing holed =
        forcing(
            (hour, y, x) ->
                x == -2 && y == 60 && hour > 5 && hour < 20 ? Double.NaN : sea(hour, y, x));
    double[] foundation =
        result(job(holed).mask(mask(NORTH, EAST, (hour, y, x) -> x <= 0 ? 1 : 0)), "sst_fnd");
    assertThat(foundation[(10 * NORTH.length + 8) * EAST.length + 8]).isNaN();
    assertThat(summary.toString()).doesNotContain("fills");
  }

  @Test
  void aFjordHasTheIceOfTheCoast() {
    Path analysis =
        new SyntheticForcing(12, 36, 24)
            .on(NORTH, EAST)
            .field("sst", "K", atSea((hour, y, x) -> 272))
            .field(
                "sea_ice_fraction",
                "1",
                atSea((hour, y, x) -> hour > 20 ? 0.9 : 0),
                "standard_name",
                "sea_ice_area_fraction")
            .write(fresh());
    double[] fjord =
        cell(
            result(
                job(SyntheticForcing.usual(1, 30).on(NORTH, EAST).without("sst"))
                    .sst(analysis.toString())
                    .grid(fjords()),
                "sst_fnd"),
            4);
    assertThat(fjord[0]).isEqualTo(272);
    assertThat(fjord[29]).isNaN();
  }

  @Test
  void theSearchAgreesWithTryingEveryCell() {
    Random random = new Random(1);
    double[] north = SyntheticForcing.series(72, 68, -0.5);
    double[] east = SyntheticForcing.series(0, 359, 1);
    Grid regular = Grid.regular(north, east);
    double[] y =
        IntStream.range(0, regular.cells()).mapToDouble(cell -> north[cell / 360]).toArray();
    double[] x =
        IntStream.range(0, regular.cells()).mapToDouble(cell -> east[cell % 360]).toArray();
    int[] sea = random.ints(300, 0, regular.cells()).toArray();
    for (Grid grid : List.of(regular, Grid.curvilinear(north.length, 360, y, x))) {
      NearestSea nearest =
          new NearestSea(
              grid,
              part -> {
                BitSet cells = new BitSet();
                Arrays.stream(sea)
                    .map(cell -> cell - 360 * part.firstRow())
                    .filter(cell -> cell >= 0 && cell < part.cells())
                    .forEach(cells::set);
                return cells;
              });
      for (int i = 0; i < 1000; i++) {
        Track.Fix place =
            new Track.Fix(0, random.nextDouble(68.1, 71.9), random.nextDouble(-30, 30));
        double least =
            Arrays.stream(sea)
                .mapToDouble(cell -> place.distance(y[cell], x[cell]))
                .min()
                .orElseThrow();
        int found = nearest.to(place.latitude(), place.longitude());
        assertThat(found < 0 ? NearestSea.REACH : place.distance(y[found], x[found]))
            .isCloseTo(Math.min(least, NearestSea.REACH), within(3e-4));
      }
    }
  }

  @Test
  void theOrderOfTheLatitudesDoesNotChooseBetweenTwoShores() {
    Path strip = mask(new double[] {60, 60.1}, new double[] {0.1, 0.2}, (hour, y, x) -> 1);
    Function<double[], double[]> foundation =
        north ->
            result(
                job(SyntheticForcing.usual(1, 2)
                        .on(north, EAST)
                        .field("sst", "K", (hour, y, x) -> y == 60 ? Double.NaN : sea(hour, y, x)))
                    .grid(strip),
                "sst_fnd");
    assertThat(foundation.apply(NORTH))
        .containsExactly(foundation.apply(SyntheticForcing.series(62, 58, -0.25)), within(1e-4));
  }
}
