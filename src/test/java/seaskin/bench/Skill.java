package seaskin.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import seaskin.format.TestFile;
import seaskin.run.Job;

/**
 * Scores every scheme against measurements, and fits and cross-validates the parameter of {@code
 * best}. It takes a folder with the files that docs/schemes.md describes.
 */
public final class Skill {

  private static final double[] RICHARDSON = {
    0.07, 0.08, 0.09, 0.1, 0.11, 0.12, 0.13, 0.14, 0.15, 0.16, 0.17, 0.18, 0.2, 0.25
  };

  /** Papa's errors are an eighth of MOCE-5's; in the fit they count three times their size. */
  private static final double PAPA_WEIGHT = 3;

  /** The errors of one run at each site. */
  private record Trial(String name, double[] cruise, double[] papa) {}

  private final Path data;
  private final Path output;
  private final int[] cruiseDays;

  private Skill(Path data) throws IOException {
    this.data = data;
    output = Files.createTempFile("seaskin", ".nc");
    output.toFile().deleteOnExit();
    double longitude = read("moce5_forcing.nc", "lon")[0];
    cruiseDays =
        Arrays.stream(read("moce5_forcing.nc", "time"))
            .mapToInt(seconds -> (int) (seconds / 86_400 + longitude / 360))
            .toArray();
  }

  public static void main(String[] arguments) throws IOException {
    Skill skill = new Skill(Path.of(arguments[0]));
    for (String scheme : List.of("nemo", "ecmwf", "coare", "sit", "best")) {
      show(scheme, skill.trial(scheme));
    }
    show("no model", skill.trial("nemo", "namdiu.ln_diurnal=F"));
    skill.fit();
  }

  private double[] read(String file, String variable) {
    return TestFile.read(data.resolve(file), variable);
  }

  private double[] run(String file, Job job, String... settings) {
    Arrays.stream(settings).forEach(job::set);
    job.input(data.resolve(file)).overwrite().run(output);
    return TestFile.read(output, "sst_depth");
  }

  private Trial trial(String scheme, String... settings) {
    double[] deep = run("moce5_forcing.nc", new Job().scheme(scheme).depths(3), settings);
    double[] skin = TestFile.read(output, "sst_skin");
    double[] measured = read("moce5_observed.nc", "observed");
    double[] pairs =
        run(
            "papa_2012_forcing.nc",
            new Job().scheme(scheme).variables("sst_wl").depths(1, 5),
            settings);
    double[] mooring = read("papa_2012_profiles.nc", "thetao");
    int levels = read("papa_2012_profiles.nc", "depth").length;
    return new Trial(
        String.join(" ", settings),
        IntStream.range(0, skin.length).mapToDouble(i -> skin[i] - deep[i] - measured[i]).toArray(),
        IntStream.range(0, pairs.length / 2)
            .mapToDouble(
                i ->
                    pairs[2 * i]
                        - pairs[2 * i + 1]
                        - mooring[(i + 1) * levels]
                        + mooring[(i + 1) * levels + 1])
            .toArray());
  }

  private void fit() {
    List<Trial> trials = new ArrayList<>();
    for (double richardson : RICHARDSON) {
      trials.add(trial("best", "namskin.rn_best_richardson=" + richardson));
    }
    show("fitted to both", best(trials, i -> true, i -> true));
    show("fitted to MOCE-5", best(trials, i -> true, i -> false));
    show("fitted to Papa", best(trials, i -> false, i -> true));
    Trial heldOut =
        new Trial("", new double[cruiseDays.length], new double[trials.get(0).papa().length]);
    int days = cruiseDays[cruiseDays.length - 1] + 1;
    for (int day = 0; day < days; day++) {
      IntPredicate cruise = leftOut(day, i -> cruiseDays[i]);
      IntPredicate papa = leftOut(day, i -> i / 24 % days);
      Trial chosen = best(trials, cruise.negate(), papa.negate());
      IntStream.range(0, cruiseDays.length)
          .filter(cruise)
          .forEach(i -> heldOut.cruise()[i] = chosen.cruise()[i]);
      IntStream.range(0, heldOut.papa().length)
          .filter(papa)
          .forEach(i -> heldOut.papa()[i] = chosen.papa()[i]);
    }
    show("days held out", heldOut);
  }

  private static IntPredicate leftOut(int day, IntUnaryOperator dayOf) {
    return sample -> dayOf.applyAsInt(sample) == day;
  }

  private static Trial best(List<Trial> trials, IntPredicate cruise, IntPredicate papa) {
    return Collections.min(
        trials,
        Comparator.comparingDouble(
            trial ->
                meanSquare(trial.cruise(), cruise)
                    + PAPA_WEIGHT * PAPA_WEIGHT * meanSquare(trial.papa(), papa)));
  }

  private static double meanSquare(double[] errors, IntPredicate used) {
    return IntStream.range(0, errors.length)
        .filter(used)
        .mapToDouble(i -> errors[i] * errors[i])
        .filter(Double::isFinite)
        .average()
        .orElse(0);
  }

  private static void show(String what, Trial trial) {
    System.out.printf(
        Locale.ROOT,
        "%-17s MOCE-5 RMSE %.3f bias %+.3f   Papa RMSE %.4f   %s%n",
        what,
        Math.sqrt(meanSquare(trial.cruise(), i -> true)),
        Arrays.stream(trial.cruise()).average().orElseThrow(),
        Math.sqrt(meanSquare(trial.papa(), i -> true)),
        trial.name());
  }
}
