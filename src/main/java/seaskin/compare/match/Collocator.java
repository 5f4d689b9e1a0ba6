package seaskin.compare.match;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import seaskin.BadInputException;
import seaskin.compare.measurement.ComparisonRequest;
import seaskin.compare.measurement.FileWarnings;
import seaskin.compare.measurement.Measurement;
import seaskin.compare.measurement.MeasurementSink;
import seaskin.format.dataset.Variable;
import seaskin.grid.Grid;
import seaskin.grid.Locator;
import seaskin.output.ResultFile;
import seaskin.text.Numbers;
import seaskin.time.Millis;

/** Screens pixels, places them in the model's time and space, and passes on the match-ups. */
public final class Collocator implements MeasurementSink {
  private static final double COLDEST = 260;
  private static final double WARMEST = 330;
  private static final long LONGEST_BRIDGE = 6 * Millis.HOUR;

  /** Air density, 1.22 kg/m3, times a drag coefficient of 1.2e-3. */
  private static final double STRESS_PER_WIND_SQUARED = 1.22 * 1.2e-3;

  private final ResultFile model;
  private final ComparisonRequest request;
  private final FileWarnings notes;
  private final MatchCounts tally;
  private final Consumer<MatchUp> sink;
  private final ModelPlanes planes;
  private final ModelSampler sampler;
  private final Locator locator;
  private final long[] times;
  private final double[] spinUp;
  private final long longestStep;
  private final MatchBatch batch = new MatchBatch();
  private final MeasurementCoverage extent = new MeasurementCoverage();
  private final int[] cells = new int[Locator.CORNERS];
  private final double[] weights = new double[Locator.CORNERS];
  private double level = Double.NaN;
  private ModelPlanes.@Nullable Sums sums;
  private String lackingDepth = "";
  private long withoutBias;
  private boolean byDate;

  public Collocator(
      ResultFile model,
      ComparisonRequest request,
      FileWarnings notes,
      MatchCounts tally,
      Consumer<MatchUp> sink) {
    if (!model.grid().isPlaced()) {
      throw new BadInputException(
          request.model()
              + ": the grid has no latitudes and longitudes, so nothing can be matched with it. Run on forcing that has them");
    }
    this.model = model;
    this.request = request;
    this.notes = notes;
    this.tally = tally;
    this.sink = sink;
    planes = new ModelPlanes(model);
    sampler = new ModelSampler(model, planes);
    locator = model.grid().locator();
    times = model.times();
    Variable flags = model.dataset().find("spin_up");
    spinUp = flags == null ? new double[times.length] : flags.readAll();
    if (flags == null && !request.keepSpinUp()) {
      note("no variable spin_up, so --no-spin-up has no effect");
    }
    if (planes.foundation() == null) {
      note(
          "no foundation SST to show the model's gain against; seaskin run writes it when --variables has sst_fnd");
    }
    long[] steps =
        IntStream.range(1, times.length).mapToLong(i -> times[i] - times[i - 1]).sorted().toArray();
    // A tenth more than the usual step lets months differ in length.
    longestStep =
        Math.max(LONGEST_BRIDGE, steps.length == 0 ? 0 : steps[(steps.length - 1) / 2] * 11 / 10);
  }

  private void note(String text) {
    notes.add(request.model().toString(), text);
  }

  @Override
  public Grid grid() {
    return model.grid();
  }

  @Override
  public boolean hasDepth(double metres) {
    return planes.hasDepth(metres);
  }

  @Override
  public void accept(Measurement pixel) {
    tally.read++;
    DropReason reason = screen(pixel);
    if (reason == null) {
      extent.add(pixel);
      reason = chooseRecipe(pixel) ? place(pixel) : DropReason.OTHER_DEPTH;
    }
    if (reason != null) {
      tally.drop(reason);
    } else if (batch.size == MatchBatch.CAPACITY) {
      flush();
    }
  }

  private @Nullable DropReason screen(Measurement pixel) {
    if (Double.isNaN(pixel.temperature)) {
      return DropReason.NO_TEMPERATURE;
    } else if (pixel.flagged) {
      return DropReason.FLAGGED;
    } else if (!(pixel.quality >= request.lowestQuality())) {
      return DropReason.LOW_QUALITY;
    } else if (!(Math.abs(pixel.latitude) <= 90 && Math.abs(pixel.longitude) <= 720)) {
      return DropReason.NO_POSITION;
    } else if (pixel.time == Measurement.NO_TIME) {
      return DropReason.NO_TIME;
    }
    return pixel.temperature < COLDEST || pixel.temperature > WARMEST
        ? DropReason.IMPLAUSIBLE
        : null;
  }

  private boolean chooseRecipe(Measurement pixel) {
    if (Double.isNaN(pixel.level)) {
      return false;
    }
    if (pixel.level != level) {
      level = pixel.level;
      sums = planes.sums(level, pixel.source);
      if (sums == null && lackingDepth.isEmpty()) {
        lackingDepth = planes.lack(level, pixel.source);
      }
    }
    return sums != null;
  }

  private @Nullable DropReason place(Measurement pixel) {
    long time = pixel.time;
    if (!pixel.calendar.sharesTimesWith(model.calendar())) {
      byDate = true;
      time = pixel.calendar.toCalendar(model.calendar(), time).orElse(Measurement.NO_TIME);
      if (time == Measurement.NO_TIME) {
        return DropReason.NO_SUCH_DATE;
      }
    }
    if (time < times[0] || time > times[times.length - 1]) {
      return DropReason.OUTSIDE_PERIOD;
    }
    int found = Arrays.binarySearch(times, time);
    int record = found >= 0 ? found : -found - 2;
    int next = found >= 0 ? record : record + 1;
    if (times[next] - times[record] > longestStep) {
      return DropReason.MODEL_GAP;
    }
    if (!locator.locate(pixel.latitude, pixel.longitude, cells, weights)) {
      return DropReason.OUTSIDE_GRID;
    }
    boolean unsettled = spinUp[record] > 0 || spinUp[next] > 0;
    if (unsettled && !request.keepSpinUp()) {
      return DropReason.SPIN_UP;
    }
    int i = batch.size++;
    batch.time[i] = time;
    batch.record[i] = record;
    batch.later[i] =
        next == record ? 0 : (float) (time - times[record]) / (times[next] - times[record]);
    batch.spinUp[i] = unsettled;
    batch.latitude[i] = (float) pixel.latitude;
    batch.longitude[i] = (float) Grid.wrap(pixel.longitude);
    withoutBias += Double.isNaN(pixel.bias) ? 1 : 0;
    batch.observed[i] = pixel.temperature - (Double.isNaN(pixel.bias) ? 0 : pixel.bias);
    batch.wind[i] = (float) pixel.wind;
    batch.level[i] = (float) level;
    batch.sums[i] = requireNonNull(sums);
    for (int corner = 0; corner < Locator.CORNERS; corner++) {
      batch.cells[i * Locator.CORNERS + corner] = cells[corner];
      batch.weights[i * Locator.CORNERS + corner] = (float) weights[corner];
    }
    return null;
  }

  private void flush() {
    sampler.fill(batch);
    for (int i = 0; i < batch.size; i++) {
      if (!Double.isFinite(batch.value(ModelPlanes.Term.MODEL, i))) {
        tally.drop(DropReason.MODEL_MASKED);
        continue;
      }
      double wind = batch.wind[i];
      if (!(wind >= 0)) {
        wind = Math.sqrt(batch.value(ModelPlanes.Term.STRESS, i) / STRESS_PER_WIND_SQUARED);
        tally.windFromStress += Double.isNaN(wind) ? 0 : 1;
      }
      tally.matched++;
      tally.spinUp += batch.spinUp[i] ? 1 : 0;
      sink.accept(
          new MatchUp(
              batch.time[i],
              batch.latitude[i],
              batch.longitude[i],
              batch.level[i],
              batch.observed[i],
              batch.value(ModelPlanes.Term.MODEL, i),
              batch.value(ModelPlanes.Term.FOUNDATION, i),
              wind,
              batch.value(ModelPlanes.Term.UNCERTAINTY, i)));
    }
    batch.size = 0;
  }

  /** Passes on the last match-ups. To have none at all is the user's mistake. */
  public void finish() {
    flush();
    if (tally.matched == 0) {
      throw new BadInputException(
          (extent.isEmpty()
                  ? "no measurement is usable"
                  : "no overlap between the model and the measurements")
              + ".\n"
              + request.model()
              + " covers "
              + model.calendar().format(times[0], times[times.length - 1])
              + ", "
              + model.grid()
              + (extent.isEmpty() ? "" : ".\nThe measurements cover " + extent)
              + ".\n"
              + String.join("\n", tally.lines())
              + "\n"
              + cure());
    }
    if (byDate) {
      note(
          "its calendar, "
              + model.calendar().cfName()
              + ", is not that of the measurements; they are matched by date and time of day");
    }
    if (tally.spinUp > 0) {
      note(
          "match-ups within a day of a fresh start: " + tally.spinUp + "; --no-spin-up drops them");
    }
    if (tally.windFromStress > 0) {
      note("match-ups whose wind is estimated from taum: " + tally.windFromStress);
    }
    if (withoutBias > 0) {
      notes.add(
          "sses_bias", "missing for " + Numbers.count(withoutBias, "pixel") + ", left uncorrected");
    }
  }

  private String cure() {
    if (extent.isEmpty()) {
      return tally.dropped(DropReason.LOW_QUALITY) > 0
          ? "Lower --min-quality, or give other files"
          : "Check the variable and its units (--variable NAME:UNITS), or give other files";
    }
    if (!lackingDepth.isEmpty()
        && tally.dropped(DropReason.OUTSIDE_PERIOD)
                + tally.dropped(DropReason.OUTSIDE_GRID)
                + tally.dropped(DropReason.SPIN_UP)
            == 0) {
      return lackingDepth;
    }
    return tally.dropped(DropReason.SPIN_UP) > 0
        ? "Start the run a day earlier, or leave out --no-spin-up"
        : "Run the model for the period and region of the measurements";
  }
}
