package seaskin.compare.match;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import seaskin.BadInputException;
import seaskin.compare.measurement.Adjustment;
import seaskin.compare.measurement.ComparisonRequest;
import seaskin.compare.measurement.FileWarnings;
import seaskin.compare.measurement.Measurement;
import seaskin.compare.measurement.MeasurementSink;
import seaskin.compare.measurement.MeasurementSource;
import seaskin.compare.measurement.SensorLevel;
import seaskin.forcing.SstAnalysis;
import seaskin.format.dataset.Dataset;
import seaskin.grid.Grid;
import seaskin.output.ResultFile;
import seaskin.text.Numbers;

/** Screens pixels, passes them on to be matched, and reports the outcome. */
public final class Collocator implements MeasurementSink, AutoCloseable {

  private static final double COLDEST = 260;
  private static final double WARMEST = 330;

  private final ResultFile model;
  private final ComparisonRequest request;
  private final FileWarnings notes;
  private final MatchCounts tally;
  private final MatchPipeline pipeline;
  private final Consumer<MeasurementSource> onSource;
  private int sources;
  private final boolean analysed;
  private final ModelPlanes planes;
  private MatchJob waiting = new MatchJob();
  private final MeasurementCoverage extent = new MeasurementCoverage();

  private double level = Double.NaN;
  private ModelPlanes.@Nullable Sums sums;
  private String lackingDepth = "";

  public Collocator(
      ResultFile model,
      @Nullable SstAnalysis analysis,
      ComparisonRequest request,
      FileWarnings notes,
      MatchCounts tally,
      List<Consumer<MatchUp>> sinks,
      Consumer<MeasurementSource> onSource) {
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
    this.onSource = onSource;
    analysed = analysis != null;
    planes = new ModelPlanes(model, request.perFile() != null);
    if (analysed && planes.foundation() == null) {
      throw new BadInputException(planes.lack(SensorLevel.FOUNDATION, "--sst"));
    }
    ModelPlanes.Sums target = request.adjustment() == null ? null : target(request.adjustment());
    if (model.dataset().find("spin_up") == null && !request.keepSpinUp()) {
      note("no variable spin_up, so --no-spin-up has no effect");
    }
    if (planes.foundation() == null) {
      note(
          "no foundation SST to show the model's gain against; seaskin run writes it when --variables has sst_fnd");
    }
    pipeline =
        new MatchPipeline(
            request.threads(),
            () -> new BatchMatcher(model, planes, analysis, request, target),
            sinks,
            tally);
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

  /**
   * A shell expands a pattern without quotes, which makes measurements of all but its first file.
   */
  @Override
  public void begin(Dataset file) {
    if (!ResultFile.isResult(file)) {
      return;
    }
    boolean alone =
        request.observations().size() == 1 && request.observations().get(0).expand().size() == 1;
    if (!alone && model.isSameRun(file)) {
      throw new BadInputException(
          file.name()
              + ": this file is from the same run as "
              + model.name()
              + ", and holds no measurements. Leave it out, or give the run's files as one pattern in quotes, as in 'skin_*.nc'");
    }
    if (!alone || request.variable().isEmpty()) {
      notes.add(
          file.name(),
          "a result of seaskin run is taken as measurements; if it is part of the model, give one pattern in quotes");
    }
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
  public int number(MeasurementSource source) {
    onSource.accept(source);
    return sources++;
  }

  @Override
  public void skipPixels(int withoutTemperature, int ofLowQuality) {
    tally.read += withoutTemperature + ofLowQuality;
    tally.hasPixels |= withoutTemperature + ofLowQuality > 0;
    tally.drop(DropReason.NO_TEMPERATURE, withoutTemperature);
    tally.drop(DropReason.LOW_QUALITY, ofLowQuality);
  }

  @Override
  public void accept(Measurement pixel) {
    tally.read++;
    tally.hasPixels |= pixel.isPixel;
    DropReason reason = screen(pixel);
    if (reason == null) {
      // Only the error for no match-up at all tells the coverage.
      if (tally.matched == 0) {
        extent.add(pixel);
      }
      reason = chooseRecipe(pixel) ? null : DropReason.OTHER_DEPTH;
    }
    if (reason != null) {
      tally.drop(reason);
      return;
    }
    waiting = waiting.hasRoomFor(pixel) ? waiting : pipeline.submit(waiting);
    waiting.add(pixel, requireNonNull(sums));
  }

  @Override
  public void close() {
    pipeline.close();
  }

  private @Nullable DropReason screen(Measurement pixel) {
    if (Double.isNaN(pixel.temperature)) {
      return DropReason.NO_TEMPERATURE;
    } else if (pixel.flagged) {
      return DropReason.FLAGGED;
    } else if (pixel.isSentinel) {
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

  /** Passes on the last match-ups. To have none at all is the user's mistake. */
  public void finish() {
    waiting = pipeline.submit(waiting);
    pipeline.waitUntil(0);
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
              + fix());
    }
    if (!analysed && tally.crowded > 0.7 * tally.matched) {
      note(
          "the pixels are far finer than its cells; to take the foundation at each pixel, give an analysis with --sst");
    }
    // A few cloudy pixels among many change nothing, and are only counted.
    if (request.maxDifference() == null && tally.outlierSquares > 0.2 * tally.squares) {
      notes.add(
          "gross outliers",
          String.format(
              Locale.ROOT,
              "%d of %d match-ups lie over 5 K from the model, as from a sensor out of the water, cloud or a wrong foundation SST. They make %.0f %% of the squared error; --max-difference 5 leaves them out",
              tally.outliers,
              tally.matched,
              100 * tally.outlierSquares / tally.squares));
    }
    if (tally.byDate > 0) {
      note(
          "its calendar, "
              + model.calendar().cfName()
              + ", is not that of the measurements; they are matched by date and time of day");
    }
    if (tally.spinUp > 0) {
      note(
          "match-ups within a day of a fresh start: " + tally.spinUp + "; --no-spin-up drops them");
    }

    if (tally.unadjusted > 0) {
      note(
          "match-ups that are not adjusted, as the model lacks their new time: "
              + tally.unadjusted);
    }
    if (tally.windFromStress > 0) {
      note("match-ups whose wind is estimated from taum: " + tally.windFromStress);
    }
    if (tally.withoutBias > 0) {
      notes.add(
          "sses_bias",
          "missing for " + Numbers.count(tally.withoutBias, "pixel") + ", left uncorrected");
    }
  }

  private String fix() {
    if (tally.dropped(DropReason.OUTLIER) > 0) {
      return "Raise --max-difference, or check the measurements' units";
    }
    if (tally.dropped(DropReason.NO_ANALYSIS) > 0) {
      return "The analysis must cover the period and region of the measurements";
    }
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
