package seaskin.engine;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Lists;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import seaskin.format.TestFile;
import seaskin.run.Job;
import seaskin.run.JobFixture;
import seaskin.run.SyntheticForcing;

/** A run that is cut at any hour gives the bits of an unbroken one, in values and in flags. */
class RestartCutTest extends JobFixture {
  private static final int HOURS = 84;

  private static String stamp(int hour) {
    return java.time.LocalDateTime.of(2020, 5, 1, 0, 0).plusHours(hour).toString();
  }

  /** The records by time; a later file's replace an earlier one's. */
  private static Map<Double, List<Double>> records(String name, Path... files) {
    Map<Double, List<Double>> records = new TreeMap<>();
    for (Path file : files) {
      double[] times = hours(file);
      List<Double> values = Arrays.stream(TestFile.read(file, name)).boxed().toList();
      List<List<Double>> each = Lists.partition(values, values.size() / times.length);
      IntStream.range(0, times.length).forEach(i -> records.put(times[i], each.get(i)));
    }
    return records;
  }

  private void cutEverywhere(
      Supplier<Job> job,
      java.util.function.IntFunction<Job> rest,
      int first,
      int last,
      String... names) {
    Path whole = run(job.get());
    for (int hour = first; hour <= last; hour++) {
      Path state = fresh();
      Path before = run(job.get().end(stamp(hour)).restartOut(state));
      Path after = run(rest.apply(hour).restartIn(state));
      for (String name : names) {
        assertThat(records(name, before, after))
            .as("%s, cut at hour %d", name, hour)
            .isEqualTo(records(name, whole));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void daysSurviveACutAtEveryHourAroundAGap(int seed) {
    Random random = new Random(seed);
    int gap = 28 + random.nextInt(12);
    int length = 8 + random.nextInt(8);
    Path forcing =
        new SyntheticForcing(
                IntStream.rangeClosed(0, HOURS)
                    .filter(hour -> hour < gap || hour >= gap + length)
                    .asDoubleStream()
                    .toArray())
            .on(new double[] {20}, new double[] {-170, 20, 160})
            .fluxes()
            .field("sst", "K", SyntheticForcing.SEA)
            .write(fresh());
    Supplier<Job> job =
        () ->
            new Job()
                .input(forcing)
                .scheme(List.of("nemo", "best", "coare").get(seed - 1))
                .variables("sst_wl")
                .daily("mean")
                .localTime("13:30")
                .outputEvery(Duration.ofHours(seed + 1));
    cutEverywhere(job, hour -> job.get(), 1, HOURS - 26, "sst_wl_mean", "sst_wl", "spin_up");
  }

  private Job ship(int from) {
    StringBuilder table =
        new StringBuilder("time,lat,lon,qsr (W/m2),qns (W/m2),taum (Pa),sst (K)\n");
    for (int hour = from; hour <= 48; hour += 6) {
      table.append(
          stamp(hour)
              + ","
              + (10 + hour / 21.0)
              + ","
              + (30 + hour / 7.0)
              + ","
              + SyntheticForcing.SUN.at(hour, 0, 30)
              + ",-110,0.004,300\n");
    }
    try {
      return new Job()
          .input(Files.writeString(Path.of(fresh() + ".csv"), table))
          .outputEvery(Duration.ofHours(1));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  @Test
  void aTrackGoesOnFromItsLastFixWithTheLaterFileAlone() {
    cutEverywhere(
        () -> ship(0), hour -> ship(hour / 6 * 6 + 6), 12, 29, "sst_skin", "lon", "spin_up");
  }
}
