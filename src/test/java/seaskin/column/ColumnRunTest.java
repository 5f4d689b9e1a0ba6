package seaskin.column;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import seaskin.format.TestFile;
import seaskin.format.classic.ClassicWriter;
import seaskin.format.dataset.NetcdfWriter;
import seaskin.run.Job;
import seaskin.run.JobFixture;
import seaskin.run.SyntheticForcing;

class ColumnRunTest extends JobFixture {
  private Job sit(SyntheticForcing forcing) {
    return job(forcing).scheme("sit");
  }

  private static double[] level(double[] values, int levels, int level, int cell) {
    return IntStream.range(0, values.length / (CELLS * levels))
        .mapToDouble(record -> values[(record * levels + level) * CELLS + cell])
        .toArray();
  }

  @Test
  void restartsAndThreadsAreExactWithIceToo() {
    SyntheticForcing forcing =
        SyntheticForcing.usual(1, 20)
            .field("sst", "K", (hour, y, x) -> x < 1 ? 271.3 : 290 + hour / 30)
            .field("siconc", "1", (hour, y, x) -> 1);
    Path restart = fresh();
    double[] first = result(sit(forcing).end("2020-05-01T05:00").restartOut(restart), "thetao");
    assertThat(TestFile.read(restart, "sithick")[0]).isPositive();
    assertThat(joined(first, result(sit(forcing).restartIn(restart).threads(3), "thetao")))
        .hasSize(20 * 42 * CELLS)
        .containsExactly(result(sit(forcing).threads(1), "thetao"));
    refused(sit(forcing).restartIn(restart).set("namsit.cn_levels=c17"))
        .hasMessageContaining("levels");
    refused(job(forcing).restartIn(restart)).hasMessageContaining("scheme sit");
  }

  @Test
  void theSkinIsTiedToTheFoundationSstAtItsDepth() {
    double[] temperature =
        result(
            sit(SyntheticForcing.usual(1, 14)).set("namsit.rn_fnd_depth=10").depths(1, 10),
            "sst_depth");
    assertThat(level(temperature, 2, 1, 0)[13])
        .isCloseTo(SyntheticForcing.SEA.at(14, 26, -2), within(1e-4));
    assertThat(level(temperature, 2, 0, 0)[13])
        .isGreaterThan(SyntheticForcing.SEA.at(14, 26, -2) + 0.3);
  }

  private Path profiles(
      String timeUnits, double[] times, double[] temperatures, String... timeAttributes) {
    return new TestFile()
        .axis(
            "time",
            times,
            Stream.concat(Stream.of("units", timeUnits), Stream.of(timeAttributes))
                .toArray(String[]::new))
        .axis("depth", new double[] {100, 300}, "units", "m")
        .variable("thetao", "time depth", temperatures, "units", "degC")
        .write(fresh());
  }

  /** The temperature at 200 m, each hour, under nudging that is all but instant. */
  private double[] target(Path... profiles) {
    Job job =
        sit(SyntheticForcing.usual(1, 4))
            .set("namsit.rn_levels=5,200,400")
            .set("namsit.ln_skin=F")
            .set("namsit.rn_halflife_deep=1e-6");
    for (Path file : profiles) {
      job = job.profiles(file);
    }
    return level(result(job.set("namdom.rn_Dt=3600"), "thetao"), 3, 1, 0);
  }

  @Test
  void aSeriesIsInterpolatedInDepthAndAcrossItsGaps() {
    double gap = Double.NaN;
    assertThat(
            target(
                profiles(
                    "hours since 2020-05-01",
                    new double[] {0, 2, 4},
                    new double[] {20, 10, gap, gap, 24, 14})))
        .containsExactly(new double[] {15.5, 16.5, 17.5, 18.5}, within(1e-3));
    assertThat(summary.warnings()).singleElement().asString().contains("salinity");
  }

  @Test
  void profilesThatOverlapMustAgree() {
    String units = "hours since 2020-05-01";
    Path early = profiles(units, new double[] {0, 2}, new double[] {10, 10, 12, 12});
    assertThat(target(early, profiles(units, new double[] {2, 4}, new double[] {12, 12, 14, 14})))
        .containsExactly(new double[] {10.5, 11.5, 12.5, 13.5}, within(0.01));
    Path other = profiles(units, new double[] {2, 4}, new double[] {17, 17, 14, 14});
    refused(sit(SyntheticForcing.usual(1, 4)).profiles(early).profiles(other))
        .hasMessageContainingAll("with different values", "Leave one file out");
  }

  @Test
  void profilesKeepTheirDatesWhenFilesSpellTheirUnitsDifferently() {
    Path[] files = new Path[3];
    Arrays.setAll(
        files,
        i ->
            new TestFile()
                .axis("time", new double[] {2 * i}, "units", "hours since 2020-05-01")
                .axis("depth", new double[] {100, 300}, "units", "m")
                .variable(
                    "thetao",
                    "time depth",
                    new double[] {10 + 2 * i, 10 + 2 * i},
                    "units",
                    i == 1 ? "degrees_C" : "degC")
                .write(fresh()));
    assertThat(target(files)).containsExactly(new double[] {10.5, 11.5, 12.5, 13.5}, within(0.01));
  }

  @Test
  void aClimatologyServesAnyYearAndADatedSeriesDoesNot() {
    double[] middles = IntStream.range(0, 12).mapToDouble(month -> 15 + 30.0 * month).toArray();
    double[] months = IntStream.range(0, 24).mapToDouble(i -> 10 + i / 2 - i % 2 * 2).toArray();
    assertThat(
            target(profiles("days since 1990-01-01", middles, months, "climatology", "bounds"))[0])
        .isCloseTo(12.5, within(0.06));
    refused(
            sit(SyntheticForcing.usual(1, 2))
                .profiles(profiles("days since 1990-01-01", middles, months)))
        .hasMessageContainingAll("1990-01-16", "2020-05-01", "ln_climatology");
  }

  private Path gridded(double south) {
    return new TestFile()
        .axis("depth", new double[] {0, 50}, "units", "m")
        .axis("lat", new double[] {south, south + 10})
        .axis("lon", new double[] {-10, 10})
        .variable(
            "temp",
            "depth lat lon",
            new double[] {20, 22, 20, 22, 10, 12, Double.NaN, Double.NaN},
            "units",
            "degC")
        .variable(
            "salt", "depth lat lon", new double[] {34, 34, 34, 34, 35, 35, 35, 35}, "units", "psu")
        .write(fresh());
  }

  @Test
  void aGriddedFieldIsInterpolatedInSpace() {
    double[] start =
        result(
            sit(new SyntheticForcing(0, 1, 1).fluxes())
                .sst("20degC")
                .profiles(gridded(20))
                .set("namsit.cn_levels=profiles")
                .set("namsit.ln_skin=F"),
            "thetao");
    assertThat(Arrays.copyOf(start, 4))
        .containsExactly(new double[] {20.8, 21, 21.2, 21.4}, within(1e-4));
    assertThat(start[CELLS + 1]).isCloseTo(11, within(1e-4));
    refused(sit(SyntheticForcing.usual(1, 2)).profiles(gridded(-40)))
        .hasMessageContaining("covers none");
  }

  @Test
  void aBathymetryGivesEachPointItsBottom() {
    Path floor =
        new TestFile()
            .axis("lat", new double[] {26, 24, 22})
            .axis("lon", new double[] {-2, 0, 2, 4})
            .variable(
                "elevation",
                "lat lon",
                new double[] {-4.5, 30, -900, -900, -900, -900, -900, -900, -900, -900, -900, -900},
                "units",
                "m")
            .write(fresh());
    SyntheticForcing cooling =
        SyntheticForcing.usual(1, 3)
            .field("qns", "W m-2", (hour, y, x) -> -400)
            .field("taum", "Pa", (hour, y, x) -> 2);
    double[] temperature = result(sit(cooling).bathymetry(floor), "thetao");
    assertThat(level(temperature, 42, 5, 0)[2])
        .isCloseTo(
            SyntheticForcing.SEA.at(0, 26, -2)
                - 273.15
                - 400 * 10_800 / (4.5 * TestColumn.HEAT_PER_VOLUME),
            within(0.02));
    assertThat(level(temperature, 42, 6, 0)).containsOnly(Double.NaN);
    assertThat(level(temperature, 42, 0, 1)).containsOnly(Double.NaN);
    assertThat(level(temperature, 42, 28, 2)).doesNotContain(Double.NaN);
  }

  @Test
  void mistakesAreNamed() {
    refused(sit(SyntheticForcing.usual(1, 2)).set("namsit.rn_levels=1,3,2"))
        .hasMessageContainingAll("rn_levels", "increase");
    refused(sit(SyntheticForcing.usual(1, 2)).set("namsit.cn_levels=profiles"))
        .hasMessageContaining("--profiles");
    refused(sit(SyntheticForcing.usual(1, 2)).set("namdiu.ln_diurnal_only=T"))
        .hasMessageContaining("ln_diurnal_only");
    run(job(SyntheticForcing.usual(1, 2)).profiles(gridded(20)));
    assertThat(summary.warnings()).singleElement().asString().contains("no effect");
  }

  @Test
  void aColumnThatGoesNonFiniteStopsTheRunWithPlaceAndTime() {
    Path restart = fresh();
    run(sit(SyntheticForcing.usual(1, 3)).end("2020-05-01T01:00").restartOut(restart));
    try (NetcdfWriter writer = ClassicWriter.reopen(restart)) {
      writer.write(
          "uo", new int[] {0, 20, 1, 2}, new int[] {1, 1, 1, 1}, new double[] {Double.NaN});
    }
    Path output = fresh();
    assertThatThrownBy(() -> sit(SyntheticForcing.usual(1, 3)).restartIn(restart).run(output))
        .hasMessageContainingAll("non-finite", "24N 2E", "2020-05-01T02:00");
    assertThat(output).doesNotExist();
  }
}
