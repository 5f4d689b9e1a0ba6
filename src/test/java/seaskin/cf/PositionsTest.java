package seaskin.cf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import seaskin.cf.placement.GridPlacement;
import seaskin.cf.placement.PlacementFinder;
import seaskin.forcing.recipe.GivenGrid;
import seaskin.format.DatasetStore;
import seaskin.format.TestFile;
import seaskin.format.dataset.Dataset;
import seaskin.format.dataset.NumericAttributes;
import seaskin.format.dataset.Overrides;
import seaskin.format.dataset.Variable;

class PositionsTest {
  private static final double[] NORTH = IntStream.range(0, 60).mapToDouble(i -> i - 30).toArray();
  private static final double[] EAST = IntStream.range(0, 60).mapToDouble(i -> 3 * i).toArray();
  @TempDir Path folder;
  private final DatasetStore store = new DatasetStore(0);
  private int files;

  @AfterEach
  void close() {
    store.close();
  }

  private Dataset open(TestFile file) {
    return store.open(file.write(folder.resolve(files++ + ".nc"))).get(0);
  }

  private static double[] radians(double[] degrees) {
    return Arrays.stream(degrees).map(Math::toRadians).toArray();
  }

  private static TestFile mesh() {
    return new TestFile().dimension("cell", 60);
  }

  /** The file with the last few options that a message offers. */
  private static Dataset following(Dataset file, String message, int count) {
    List<String> offered =
        Pattern.compile("--attribute ([\\w:=]+)")
            .matcher(message)
            .results()
            .map(match -> match.group(1))
            .toList();
    Overrides stated = Overrides.NONE;
    for (String option : offered.subList(offered.size() - count, offered.size())) {
      stated = stated.withAttribute(option);
    }
    return file.restated(stated);
  }

  private static void assertIsTheMesh(GridPlacement places) {
    assertThat(places.grid().cells()).isEqualTo(60);
    assertThat(places.grid().latitude(59, 0)).isCloseTo(29, within(1e-4));
    assertThat(places.grid().longitude(59, 0)).isCloseTo(177, within(1e-4));
  }

  @ParameterizedTest
  @CsvSource({
    "latCell,lonCell,'',''",
    "clat,clon,radian,grid_",
    "grid_center_lat,grid_center_lon,radians,x",
    "a,b,rad,''"
  })
  void cellsInRadiansAreFoundAmongEdges(String north, String east, String units, String prefix) {
    TestFile file =
        mesh()
            .dimension("edge", 180)
            .variable("elat", "edge", new double[180])
            .variable("elon", "edge", new double[180])
            .variable("length", "edge", new double[180]);
    if (units.isEmpty()) {
      file.variable(north, "cell", radians(NORTH)).variable(east, "cell", radians(EAST));
    } else {
      file.variable(
              north, "cell", radians(NORTH), "units", units, "standard_name", prefix + "latitude")
          .variable(
              east, "cell", radians(EAST), "units", units, "standard_name", prefix + "longitude");
    }
    GridPlacement places = GridPlacement.of(open(file));
    assertIsTheMesh(places);
    assertThat(places.doubts()).hasSize(units.isEmpty() ? 1 : 0);
  }

  @Test
  void theAdviceForUnknownNamesWorks() {
    Dataset file = open(mesh().variable("node_x", "cell", EAST).variable("node_y", "cell", NORTH));
    assertThatThrownBy(() -> GridPlacement.of(file))
        .satisfies(
            refusal -> assertIsTheMesh(GridPlacement.of(following(file, refusal.getMessage(), 2))));
  }

  @Test
  void aFieldTakesPositionsFromTheFileOfItsMesh() {
    Dataset grid = open(mesh().variable("latc", "cell", NORTH).variable("lonc", "cell", EAST));
    Variable sst =
        open(new TestFile().dimension("ncells", 60).variable("sst", "ncells", EAST)).find("sst");
    assertIsTheMesh(new PlacementFinder(List.of(grid)).find(sst, List.of()));
  }

  @Test
  void swappedUnitsAreToldUntilTheUserSettlesThem() {
    Dataset file =
        open(
            mesh()
                .variable("lat", "cell", NORTH, "units", "degrees_east")
                .variable("lon", "cell", EAST, "units", "degrees_north"));
    GridPlacement places = GridPlacement.of(file);
    assertIsTheMesh(places);
    assertThat(places.doubts()).hasSize(2);
    GridPlacement settled = GridPlacement.of(following(file, places.doubts().get(0), 1));
    assertIsTheMesh(settled);
    assertThat(settled.doubts()).singleElement().asString().contains("lon is taken");
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 5, Double.NaN})
  void lostLatitudesAreRefused(double fill) {
    Dataset file =
        open(
            new TestFile().axis("lat", new double[] {fill, fill}).axis("lon", new double[] {1, 2}));
    assertThatThrownBy(() -> GridPlacement.of(file)).hasMessageContainingAll("lat ", "seem lost");
  }

  @Test
  void swappedValuesAreTold() {
    Dataset file = open(mesh().variable("lat", "cell", EAST).variable("lon", "cell", NORTH));
    assertThat(Angle.doubts(file.find("lat"), file.find("lon")))
        .singleElement()
        .asString()
        .contains("seem swapped");
  }

  @Test
  void lostTimesAreRefused() {
    Variable time =
        open(new TestFile().axis("time", new double[3], "units", "days since 2020-01-01"))
            .find("time");
    assertThatThrownBy(() -> TimeAxis.read(time).checkAdvances(time))
        .hasMessageContaining("all 3 records");
  }

  @Test
  void aMaskIsUsedAsTheOnlyFieldOfAMesh() {
    TestFile file =
        mesh()
            .variable("lat", "cell", NORTH)
            .variable("lon", "cell", EAST)
            .variable("grid_imask", "cell", new double[60]);
    assertThat(GivenGrid.of(open(file)).land().source().variable().name()).isEqualTo("grid_imask");
  }

  @ParameterizedTest
  @CsvSource({
    "u10,10 metre U wind component,2,10,true",
    "t2m,2 metre temperature,10,2,true",
    "t2m,air temperature,1.5,1.5,false",
    "T2,second thermometer,15,15,false",
    "wind_10min,10 minute mean,4,4,false"
  })
  void heightsThatDisagreeAreTold(
      String name, String title, double coordinate, double taken, boolean told) {
    Dataset file =
        open(
            mesh()
                .variable("height", "", new double[] {coordinate}, "units", "m")
                .variable(name, "cell", EAST, "long_name", title, "coordinates", "height"));
    assertThat(VerticalCoordinate.height(file.find(name))).hasValue(taken);
    Optional<String> doubt = VerticalCoordinate.heightDoubt(file.find(name));
    assertThat(doubt.isPresent()).isEqualTo(told);
    if (told) {
      Variable settled = following(file, doubt.get(), 1).find(name);
      assertThat(VerticalCoordinate.height(settled)).hasValue(taken);
      assertThat(VerticalCoordinate.heightDoubt(settled)).isEmpty();
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "add_offset=0,5",
        "scale_factor=1.O1",
        "scale_factor=0",
        "valid_range=3",
        "height=2,5",
        "missing_value=-99g"
      })
  void aGivenAttributeMustBeItsNumbers(String text) {
    assertThatThrownBy(() -> Overrides.NONE.withAttribute("sst:" + text))
        .hasMessageContaining("must be");
  }

  @Test
  void aFilesBadPackingIsRefusedOnlyWhenRead() {
    Dataset file =
        open(
            mesh()
                .variable(
                    "sst",
                    "cell",
                    EAST,
                    "add_offset",
                    "0,5",
                    "missing_value",
                    "-99g",
                    "valid_max",
                    "none"));
    assertThatThrownBy(() -> file.find("sst").readAll())
        .hasMessageContaining("--attribute sst:add_offset=");
    assertThat(
            file.restated(Overrides.NONE.withAttribute("sst:add_offset=0.5"))
                .find("sst")
                .readAll()[1])
        .isEqualTo(3.5);
    assertThat(NumericAttributes.doubts(file.find("sst")))
        .filteredOn(doubt -> doubt.contains("must be"))
        .singleElement()
        .asString()
        .contains("missing_value");
  }
}
