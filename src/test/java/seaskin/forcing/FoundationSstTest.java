package seaskin.forcing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import seaskin.grid.Grid;
import seaskin.run.Job;
import seaskin.run.JobFixture;
import seaskin.run.SyntheticForcing;

class FoundationSstTest extends JobFixture {
  private static final SyntheticForcing.Formula PLANE =
      (hour, y, x) -> 300 - 0.2 * y + 0.05 * Math.max(-20, Math.min(20, Grid.wrap(x)));

  private Job with(SyntheticForcing analysis, int hours) {
    return job(SyntheticForcing.usual(1, hours).without("sst"))
        .sst(analysis.write(fresh()).toString());
  }

  private static SyntheticForcing global(double lastHour) {
    return new SyntheticForcing(12, lastHour, 24)
        .on(SyntheticForcing.series(-88.5, 88.5, 3), SyntheticForcing.series(1.5, 358.5, 3));
  }

  @Test
  void isBilinearAcrossTheSeamAndLinearBetweenDays() {
    double[] sst =
        result(
            with(
                global(36).field("sst", "K", (hour, y, x) -> PLANE.at(hour, y, x) + hour / 24), 48),
            "sst_fnd");
    double[] expected =
        SyntheticForcing.usual(1, 48)
            .values(
                (hour, y, x) -> PLANE.at(hour, y, x) + Math.max(12, Math.min(36, hour - 0.5)) / 24);
    assertThat(sst).containsExactly(expected, within(1e-4));
  }

  @Test
  void landNeverLeaksIntoACoastalValue() {
    double[] sst =
        result(
            with(global(12).field("sst", "K", (hour, y, x) -> x < 180 ? Double.NaN : 290), 1),
            "sst_fnd");
    assertThat(Arrays.copyOf(sst, 4)).containsExactly(290, 290, Double.NaN, Double.NaN);
  }

  @Test
  void furtherThanADayOffIsAnErrorThatGivesBothPeriods() {
    run(with(global(12).field("sst", "K", PLANE), 36));
    refused(with(global(12).field("sst", "K", PLANE), 38))
        .hasMessageContainingAll("2020-05-01T12:00", "2020-05-01T00:00 to 2020-05-02T14:00");
  }

  @Test
  void anotherRegionIsAnError() {
    refused(
            with(
                new SyntheticForcing(12, 12, 1)
                    .on(new double[] {-5, -6}, new double[] {0, 1})
                    .field("sst", "K", PLANE),
                2))
        .hasMessageContaining("covers none");
  }

  @Test
  void iceMasksACellWhichThenStartsAfresh() {
    SyntheticForcing icy =
        SyntheticForcing.usual(1, 14)
            .field("siconc", "%", (hour, y, x) -> x != 0 ? 15 : hour == 10 || hour == 11 ? 16 : 0);
    double[] warm = result(job(icy), "sst_wl");
    assertThat(cell(warm, 0)).doesNotContain(Double.NaN);
    assertThat(cell(warm, 1))
        .endsWith(
            joined(
                new double[] {Double.NaN, Double.NaN},
                cell(result(job(SyntheticForcing.usual(12, 14)), "sst_wl"), 1)));
  }

  @Test
  void oisstsIcePercentagesAreFractions() {
    SyntheticForcing oisst =
        global(12)
            .field("sst", "Celsius", (hour, y, x) -> 1)
            .field("ice", "%", (hour, y, x) -> y > 25 ? 0.9 : Double.NaN)
            .part(
                "title",
                file ->
                    file.attribute(
                        "title",
                        "NOAA Daily Optimum Interpolation Sea Surface Temperature (OISST) Analysis"));
    double[] sst = result(with(oisst, 1), "sst_fnd");
    assertThat(sst[0]).isNaN();
    assertThat(sst[8]).isCloseTo(274.15, within(1e-4));
  }
}
