package seaskin.compare.match;

import static java.util.Objects.requireNonNull;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import seaskin.compare.measurement.Adjustment;
import seaskin.compare.measurement.ComparisonRequest;
import seaskin.compare.measurement.Measurement;
import seaskin.compare.measurement.SensorLevel;
import seaskin.forcing.SstAnalysis;
import seaskin.grid.Grid;
import seaskin.grid.Locator;
import seaskin.grid.Track;
import seaskin.output.ResultFile;
import seaskin.seawater.Constants;
import seaskin.time.CfCalendar;
import seaskin.time.Millis;

/** Places measurements in the model's time and space, and gives their match-ups. For one thread. */
final class BatchMatcher {
  /** A mean is matched with the model at no more times than this. */
  private static final int MOST_SAMPLES = 2000;

  /** The model's errors are taken to stay alike for this many milliseconds. */
  private static final double ERROR_MEMORY = 6.0 * Millis.HOUR;

  /**
   * A measurement further than this from the model is an outlier, unless the sun explains it, K.
   */
  private static final double GROSS = 5;

  /** The strongest warm layers, which the model may miss altogether, stay below this, K. */
  private static final double WARMEST_LAYER = 8;

  private final ResultFile model;
  private final ComparisonRequest request;
  private final @Nullable SstAnalysis analysis;
  private final ModelSampler sampler;
  private final ModelPlaces places;
  private final ModelPlanes.@Nullable Sums target;
  private final MatchBatch batch = new MatchBatch();
  private MatchCounts tally = new MatchCounts();

  BatchMatcher(
      ResultFile model,
      ModelPlanes planes,
      @Nullable SstAnalysis analysis,
      ComparisonRequest request,
      ModelPlanes.@Nullable Sums target) {
    this.model = model;
    this.request = request;
    this.analysis = analysis;
    this.target = target;
    sampler = new ModelSampler(model, planes);
    places = new ModelPlaces(model);
  }

  void match(MatchJob job) {
    tally = job.tally;
    for (int index = 0; index < job.size; index++) {
      batch.match[batch.size] = index;
      DropReason reason = place(job.matches[index], job.calendar, job.sums[index]);
      if (reason != null) {
        tally.drop(reason);
      } else if (batch.size > MatchBatch.CAPACITY - 2 * MOST_SAMPLES) {
        flush(job);
      }
    }
    flush(job);
  }

  private @Nullable DropReason place(MatchUp pixel, CfCalendar calendar, ModelPlanes.Sums sums) {
    long time = pixel.time;
    if (!calendar.sharesTimesWith(model.calendar())) {
      tally.byDate++;
      time = calendar.toCalendar(model.calendar(), time).orElse(Measurement.NO_TIME);
      if (time == Measurement.NO_TIME) {
        return DropReason.NO_SUCH_DATE;
      }
    }
    Track track = model.grid().track();
    double latitude = pixel.unplaced && track != null ? track.at(time).latitude() : pixel.latitude;
    double longitude =
        pixel.unplaced && track != null ? track.at(time).longitude() : pixel.longitude;
    boolean inside = places.locate(time, latitude, longitude);
    int first = batch.size;
    DropReason reason = sample(time, pixel.length, sums);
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
    batch.moved[first] = sampleTarget(time, pixel.length, longitude);
    pixel.time = time;
    // The statistics are of the positions that the files of match-ups hold.
    pixel.latitude = (float) latitude;
    pixel.longitude = (float) Grid.wrap(longitude);
    tally.withoutBias += pixel.lacksBias ? 1 : 0;
    return null;
  }

  /**
   * Adds the entries for an instant, or for the middles of equal parts of a mean; all of them or
   * none.
   */
  @CanIgnoreReturnValue
  private @Nullable DropReason sample(long middle, long length, ModelPlanes.Sums wanted) {
    int first = batch.size;
    if (length == 0) {
      return places.add(middle, wanted, batch);
    }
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
  private short sampleTarget(long time, long length, double longitude) {
    Adjustment adjustment = request.adjustment();
    int first = batch.size;
    if (adjustment != null && target != null) {
      boolean timed = adjustment.localTime() >= 0;
      sample(
          timed ? adjustment.time(time, longitude) : time,
          timed ? adjustment.length() : length,
          target);
    }
    return (short) (batch.size - first);
  }

  private void flush(MatchJob job) {
    sampler.fill(batch);
    double[] analysed = analysis == null ? null : analysed(analysis, job);
    for (int i = 0, before = 0, count = 0;
        i < batch.size;
        before = i, i += batch.own[i] + batch.moved[i], count++) {
      MatchUp match = job.matches[batch.match[i]];
      int own = batch.own[i];
      double modelled = batch.mean(ModelPlanes.Term.FOUNDATION, i, own);
      double foundation = analysed == null ? modelled : analysed[count];
      double value = batch.mean(ModelPlanes.Term.MODEL, i, own);
      if (!Double.isFinite(value) || (analysed != null && Double.isNaN(foundation))) {
        tally.drop(Double.isFinite(value) ? DropReason.NO_ANALYSIS : DropReason.MODEL_MASKED);
        continue;
      }
      double expected = analysed == null ? value : foundation + (value - modelled);
      double difference = match.observed - expected;
      if (request.maxDifference() != null && Math.abs(difference) > request.maxDifference()) {
        tally.drop(DropReason.OUTLIER);
        continue;
      }
      tally.squares += difference * difference;
      if (Math.abs(difference) > GROSS
          && isOutlier(match, difference, match.observed - foundation)) {
        tally.outliers++;
        tally.outlierSquares += difference * difference;
      }
      if (!(match.wind >= 0)) {
        match.wind =
            Math.sqrt(
                batch.mean(ModelPlanes.Term.STRESS, i, own)
                    / Constants.MODERATE_STRESS_PER_WIND_SQUARED);
        tally.windFromStress += Double.isNaN(match.wind) ? 0 : 1;
      }
      tally.matched++;
      tally.crowded += crowds(job, i, before) ? 1 : 0;
      tally.spinUp += batch.spinUp[i] ? 1 : 0;
      match.matched = true;
      match.model = expected;
      match.foundation = foundation;
      match.uncertainty = batch.mean(ModelPlanes.Term.UNCERTAINTY, i, own);
      match.warmLayer = batch.mean(ModelPlanes.Term.WARM_LAYER, i, own);
      match.coolSkin = batch.mean(ModelPlanes.Term.COOL_SKIN, i, own);
      match.adjusted =
          match.observed + batch.mean(ModelPlanes.Term.MODEL, i + own, batch.moved[i]) - value;
      match.adjustedUncertainty =
          Double.isNaN(match.adjusted) ? Double.NaN : uncertaintyOfMove(match, i);
      tally.unadjusted += target != null && Double.isNaN(match.adjusted) ? 1 : 0;
    }
    batch.size = 0;
  }

  /**
   * u^2 = u1^2 + u2^2 - 2 r u1 u2, where the foundation has no error, and r is halved between two
   * levels and fades with time.
   */
  private double uncertaintyOfMove(MatchUp match, int i) {
    Adjustment adjustment = requireNonNull(request.adjustment());
    int moved = i + batch.own[i];
    double from = match.level == SensorLevel.FOUNDATION ? 0 : match.uncertainty;
    double memory = adjustment.localTime() < 0 ? Double.POSITIVE_INFINITY : ERROR_MEMORY;
    double variance = 0;
    double shared = 0;
    double earlier = 0;
    // A mean's errors partly cancel, so its parts are summed in pairs.
    for (int k = moved;
        k < moved + batch.moved[i] && adjustment.level() != SensorLevel.FOUNDATION;
        k++) {
      double part = batch.mean(ModelPlanes.Term.UNCERTAINTY, k, 1) / batch.moved[i];
      earlier *= k == moved ? 0 : Math.exp((batch.time[k - 1] - batch.time[k]) / memory);
      variance += part * (part + 2 * earlier);
      earlier += part;
      shared += part * Math.exp(-Math.abs(batch.time[k] - match.time) / memory);
    }
    double alike = match.level == (float) adjustment.level() ? 1 : 0.5;
    return Math.sqrt(Math.max(0, from * from + variance - 2 * alike * from * shared));
  }

  /**
   * Whether a gross difference is neither a warm layer that the model lacks, nor one that it
   * invents.
   */
  private static boolean isOutlier(MatchUp match, double aboveModel, double aboveFoundation) {
    if (aboveModel < 0) {
      return !(aboveFoundation >= -GROSS);
    }
    double hour = match.localHour();
    return aboveModel > WARMEST_LAYER || hour < 9 || hour >= 21;
  }

  private double[] analysed(SstAnalysis from, MatchJob job) {
    List<MatchUp> placed =
        IntStream.iterate(0, i -> i < batch.size, i -> i + batch.own[i] + batch.moved[i])
            .mapToObj(i -> job.matches[batch.match[i]])
            .toList();
    return from.at(
        placed.stream().mapToLong(match -> match.time).toArray(),
        placed.stream().mapToDouble(match -> match.latitude).toArray(),
        placed.stream().mapToDouble(match -> match.longitude).toArray());
  }

  private boolean crowds(MatchJob job, int entry, int before) {
    MatchUp one = job.matches[batch.match[entry]];
    MatchUp other = job.matches[batch.match[before]];
    return batch.cells[entry * Locator.CORNERS] == batch.cells[before * Locator.CORNERS]
        && Math.abs(one.time - other.time) < 60 * Millis.SECOND
        && (one.latitude != other.latitude || one.longitude != other.longitude);
  }
}
