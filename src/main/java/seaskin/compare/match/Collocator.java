package seaskin.compare.match;

import static java.util.Objects.requireNonNull;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import seaskin.BadInputException;
import seaskin.compare.measurement.Adjustment;
import seaskin.compare.measurement.ComparisonRequest;
import seaskin.compare.measurement.FileWarnings;
import seaskin.compare.measurement.Measurement;
import seaskin.compare.measurement.MeasurementSink;
import seaskin.compare.measurement.SensorLevel;
import seaskin.grid.Grid;
import seaskin.grid.Track;
import seaskin.output.ResultFile;
import seaskin.text.Numbers;
import seaskin.time.Millis;

/** Screens pixels, places them in the model's time and space, and passes on the match-ups. */
public final class Collocator implements MeasurementSink {
  private static final double COLDEST = 260;
  private static final double WARMEST = 330;

  /** A mean is matched with the model at no more times than this. */
  private static final int MOST_SAMPLES = 2000;

  /** The model's errors are taken to stay alike for this many milliseconds. */
  private static final double ERROR_MEMORY = 6.0 * Millis.HOUR;

  /** Air density, 1.22 kg/m3, times a drag coefficient of 1.2e-3. */
  private static final double STRESS_PER_WIND_SQUARED = 1.22 * 1.2e-3;

  private final ResultFile model;
  private final ComparisonRequest request;
  private final FileWarnings notes;
  private final MatchCounts tally;
  private final Consumer<MatchUp> sink;
  private final ModelPlanes planes;
  private final ModelSampler sampler;
  private final ModelPlaces places;
  private final ModelPlanes.@Nullable Sums target;
  private long unadjusted;
  private final MatchBatch batch = new MatchBatch();
  private final MeasurementCoverage extent = new MeasurementCoverage();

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
    if (model.isDaily()) {
      throw new BadInputException(
          request.model()
              + ": its records are local solar days, and a measurement needs the model at its own time. Run without --daily and --local-time");
    }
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
    places = new ModelPlaces(model);
    target = request.adjustment() == null ? null : target(request.adjustment());
    if (model.dataset().find("spin_up") == null && !request.keepSpinUp()) {
      note("no variable spin_up, so --no-spin-up has no effect");
    }
    if (planes.foundation() == null) {
      note(
          "no foundation SST to show the model's gain against; seaskin run writes it when --variables has sst_fnd");
    }
  }

  private ModelPlanes.Sums target(Adjustment adjustment) {
    String option = "--adjust-to " + adjustment.text();
    ModelPlanes.Sums found = planes.sums(adjustment.level(), option);
    if (found == null) {
      throw new BadInputException(planes.lack(adjustment.level(), option));
    }
    if (model.dataset().attributes().text("namskin_cn_scheme").contains("best")
        && !model.names().containsAll(List.of("sst_wl_uncertainty", "sst_skin_uncertainty"))) {
      note(
          "for the uncertainty of adjusted, add sst_wl_uncertainty,sst_skin_uncertainty to --variables of seaskin run");
    }
    return found;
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
    tally.hasPixels |= pixel.isPixel;
    DropReason reason = screen(pixel);
    if (reason == null) {
      extent.add(pixel);
      reason = chooseRecipe(pixel) ? place(pixel) : DropReason.OTHER_DEPTH;
    }
    if (reason != null) {
      tally.drop(reason);
    } else if (batch.size > MatchBatch.CAPACITY - 2 * MOST_SAMPLES) {
      flush();
    }
  }

  private @Nullable DropReason screen(Measurement pixel) {
    if (Double.isNaN(pixel.temperature)) {
      return DropReason.NO_TEMPERATURE;
    } else if (pixel.flagged) {
      return DropReason.FLAGGED;
    } else if (pixel.marked) {
      return DropReason.MARKED;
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
    Track track = model.grid().track();
    if (pixel.unplaced && track != null) {
      pixel.latitude = track.at(time).latitude();
      pixel.longitude = track.at(time).longitude();
    }
    boolean inside = places.locate(time, pixel.latitude, pixel.longitude);
    int first = batch.size;
    DropReason reason = sample(time, pixel.length, requireNonNull(sums));
    for (int i = first; i < batch.size; i++) {
      batch.spinUp[first] |= batch.spinUp[i];
    }
    reason =
        reason != null
            ? reason
            : !inside
                ? DropReason.OUTSIDE_GRID
                : batch.spinUp[first] && !request.keepSpinUp() ? DropReason.SPIN_UP : null;
    if (reason != null) {
      batch.size = first;
      return reason;
    }
    batch.own[first] = (short) (batch.size - first);
    tally.means += batch.own[first] > 1 ? 1 : 0;
    batch.moved[first] = sampleTarget(time, pixel);
    batch.time[first] = time;
    batch.latitude[first] = (float) pixel.latitude;
    batch.longitude[first] = (float) Grid.wrap(pixel.longitude);
    withoutBias += Double.isNaN(pixel.bias) ? 1 : 0;
    batch.observed[first] = pixel.temperature - (Double.isNaN(pixel.bias) ? 0 : pixel.bias);
    batch.wind[first] = (float) pixel.wind;
    batch.level[first] = (float) level;
    return null;
  }

  /**
   * Adds the entries for an instant, or for the middles of equal parts of a mean; all of them or
   * none.
   */
  @CanIgnoreReturnValue
  private @Nullable DropReason sample(long middle, long length, ModelPlanes.Sums wanted) {
    int first = batch.size;
    long count = Math.max(1, Math.min(MOST_SAMPLES, (length + places.step - 1) / places.step));
    for (int i = 0; i < count; i++) {
      DropReason reason =
          places.add(middle + length * (2L * i + 1 - count) / (2 * count), wanted, batch);
      if (reason != null) {
        batch.size = first;
        return reason;
      }
    }
    return null;
  }

  /** Adds the entries for the level and time of --adjust-to, and tells how many. */
  private short sampleTarget(long time, Measurement pixel) {
    Adjustment adjustment = request.adjustment();
    int first = batch.size;
    if (adjustment != null && target != null) {
      boolean timed = adjustment.localTime() >= 0;
      sample(
          timed ? adjustment.time(time, pixel.longitude) : time, timed ? 0 : pixel.length, target);
    }
    return (short) (batch.size - first);
  }

  private void flush() {
    sampler.fill(batch);
    for (int i = 0; i < batch.size; i += batch.own[i] + batch.moved[i]) {
      int own = batch.own[i];
      double value = batch.mean(ModelPlanes.Term.MODEL, i, own);
      if (!Double.isFinite(value)) {
        tally.drop(DropReason.MODEL_MASKED);
        continue;
      }
      double wind = batch.wind[i];
      if (!(wind >= 0)) {
        wind = Math.sqrt(batch.mean(ModelPlanes.Term.STRESS, i, own) / STRESS_PER_WIND_SQUARED);
        tally.windFromStress += Double.isNaN(wind) ? 0 : 1;
      }
      tally.matched++;
      tally.spinUp += batch.spinUp[i] ? 1 : 0;
      double adjusted =
          batch.observed[i] + batch.mean(ModelPlanes.Term.MODEL, i + own, batch.moved[i]) - value;
      unadjusted += target != null && Double.isNaN(adjusted) ? 1 : 0;
      sink.accept(
          new MatchUp(
              batch.time[i],
              batch.latitude[i],
              batch.longitude[i],
              batch.level[i],
              batch.observed[i],
              value,
              batch.mean(ModelPlanes.Term.FOUNDATION, i, own),
              wind,
              batch.mean(ModelPlanes.Term.UNCERTAINTY, i, own),
              adjusted,
              Double.isNaN(adjusted) ? Double.NaN : uncertaintyOfMove(i)));
    }
    batch.size = 0;
  }

  /**
   * u^2 = u1^2 + u2^2 - 2 r u1 u2, where the foundation has no error, and r is halved between two
   * levels and fades with time.
   */
  private double uncertaintyOfMove(int i) {
    Adjustment adjustment = requireNonNull(request.adjustment());
    int moved = i + batch.own[i];
    double from =
        batch.level[i] == SensorLevel.FOUNDATION
            ? 0
            : batch.mean(ModelPlanes.Term.UNCERTAINTY, i, batch.own[i]);
    double to =
        adjustment.level() == SensorLevel.FOUNDATION
            ? 0
            : batch.mean(ModelPlanes.Term.UNCERTAINTY, moved, batch.moved[i]);
    double alike =
        (batch.level[i] == (float) adjustment.level() ? 1 : 0.5)
            * (adjustment.localTime() < 0
                ? 1
                : Math.exp(-Math.abs(batch.time[moved] - batch.time[i]) / ERROR_MEMORY));
    return Math.sqrt(Math.max(0, from * from + to * to - 2 * alike * from * to));
  }

  /** Passes on the last match-ups. To have none at all is the user's mistake. */
  public void finish() {
    flush();
    long[] times = model.times();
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

    if (unadjusted > 0) {
      note("match-ups that are not adjusted, as the model lacks their new time: " + unadjusted);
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
