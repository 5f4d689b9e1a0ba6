package seaskin;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import seaskin.format.TestFile;
import seaskin.format.dataset.ValueType;
import seaskin.run.Job;

/**
 * Makes testdata's analysis and swath: the sample's sea with a front, seen through noise and cloud.
 */
final class SampleSatellite {
  private static final int ROWS = 60;
  private static final int COLUMNS = 80;
  private static final double[] LATITUDES =
      IntStream.range(0, ROWS).mapToDouble(row -> 38.025 + 0.05 * row).toArray();
  private static final double[] LONGITUDES =
      IntStream.range(0, COLUMNS).mapToDouble(column -> 1.025 + 0.05 * column).toArray();
  private static final String TITLE = "Synthetic, made by seaskin's SampleSatellite";
  private static final String SECONDS = "seconds since 2020-06-20";

  /** The records of the forcing at which the satellite passes: an afternoon and a night. */
  private static final int[] PASSES = {36, 48};

  private SampleSatellite() {}

  static void write(Path forcing, Path folder) throws IOException {
    Path analysis =
        new TestFile()
            .attribute("title", TITLE)
            .axis("time", new double[] {43_200, 129_600, 216_000}, "units", SECONDS)
            .axis("lat", LATITUDES, "units", "degrees_north")
            .axis("lon", LONGITUDES, "units", "degrees_east")
            .storedAs(ValueType.FLOAT)
            .variable(
                "analysed_sst",
                "time lat lon",
                IntStream.range(0, 3 * ROWS * COLUMNS)
                    .mapToDouble(
                        at -> front(LATITUDES[at / COLUMNS % ROWS], LONGITUDES[at % COLUMNS]))
                    .toArray(),
                "units",
                "K",
                "standard_name",
                "sea_surface_foundation_temperature",
                "_FillValue",
                Float.NaN)
            .writeCompressed(folder.resolve("analysis.nc"));
    Path truth = Files.createTempFile("seaskin", ".nc");
    // Another scheme than the tutorial's stands for nature.
    new Job()
        .input(forcing)
        .sst(analysis.toString())
        .grid(analysis)
        .scheme("ecmwf")
        .overwrite()
        .run(truth);
    double[] skin = TestFile.read(truth, "sst_skin");
    Files.delete(truth);
    Random noise = new Random(1);
    IntUnaryOperator cell = pixel -> pixel % (ROWS * COLUMNS);
    IntUnaryOperator record = pixel -> PASSES[pixel / (ROWS * COLUMNS)];
    Function<IntToDoubleFunction, double[]> each =
        value -> IntStream.range(0, PASSES.length * ROWS * COLUMNS).mapToDouble(value).toArray();
    new TestFile()
        .attribute("title", TITLE)
        .axis("time", new double[] {0}, "units", SECONDS)
        .dimension("nj", PASSES.length * ROWS)
        .dimension("ni", COLUMNS)
        .storedAs(ValueType.FLOAT)
        .variable(
            "lat",
            "nj ni",
            each.apply(pixel -> LATITUDES[pixel / COLUMNS % ROWS]),
            "units",
            "degrees_north")
        .variable(
            "lon",
            "nj ni",
            each.apply(pixel -> LONGITUDES[pixel % COLUMNS]),
            "units",
            "degrees_east")
        .variable(
            "sst_dtime",
            "time nj ni",
            each.apply(pixel -> 3600.0 * (record.applyAsInt(pixel) + 1)),
            "units",
            "s")
        .variable(
            "sea_surface_temperature",
            "time nj ni",
            each.apply(
                pixel ->
                    skin[record.applyAsInt(pixel) * ROWS * COLUMNS + cell.applyAsInt(pixel)]
                        + 0.15 * noise.nextGaussian()),
            "units",
            "K",
            "standard_name",
            "sea_surface_skin_temperature",
            "_FillValue",
            Float.NaN)
        .storedAs(ValueType.BYTE)
        .variable("sses_bias", "time nj ni", each.apply(pixel -> 0), "units", "K")
        .variable(
            "quality_level",
            "time nj ni",
            each.apply(
                pixel ->
                    Math.sin(pixel / COLUMNS / 7.0) * Math.cos(pixel % COLUMNS / 9.0) > 0.7
                        ? 2
                        : 5))
        .write(folder.resolve("swath.nc"));
  }

  private static double front(double latitude, double longitude) {
    return SampleForcing.sea(latitude, longitude)
        + 0.8 * Math.tanh((38.8 + 0.25 * Math.sin(5 * longitude) - latitude) / 0.06);
  }
}
