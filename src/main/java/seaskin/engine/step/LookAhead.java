package seaskin.engine.step;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import seaskin.forcing.PatchForcing;
import seaskin.forcing.SstMeans;
import seaskin.forcing.align.ForcingRecord;
import seaskin.grid.Window;
import seaskin.model.CellForcing;
import seaskin.model.SeaPoints;
import seaskin.model.StateLevels;
import seaskin.model.recipe.Signal;
import seaskin.output.RestartReader;
import seaskin.scheme.Field;
import seaskin.scheme.Scheme;
import seaskin.time.TimeSpan;

/**
 * A second copy of one patch's model, which runs up to two of the SST's intervals ahead of it. It
 * finds each interval's mean warming before the patch needs that for its foundation.
 */
final class LookAhead {
  private static final String PREFIX = "ahead_";
  private static final Field TIME =
      Field.of(PREFIX + "time", "ms", "time since 1970 of the state that runs ahead");
  private static final Field INTERVAL =
      Field.of("interval_start", "ms", "start since 1970 of the SST's present interval");

  private static final Field WARMING =
      Field.of(
          PREFIX + "at_depth", "K", "warming at the SST's depth, of the state that runs ahead");

  /**
   * This share of the warming of the moment, taken off the SST, gives the bulk fluxes about the
   * true foundation.
   */
  private static final float MEAN_SHARE = 0.65f;

  private final StepPlan plan;
  private final SstMeans means;
  private final Window window;
  private final CellForcing inputs;
  private final SeaPoints points;
  private final MeanFoundation foundation;
  private final float[] warming;
  private final float[] live;
  private int nextSpan;
  private long time;

  LookAhead(StepPlan plan, SstMeans means, Window window) {
    this.plan = plan;
    this.means = means;
    this.window = window;
    PatchForcing forcing =
        new PatchForcing(plan.schedule(), window, means.spans().get(means.spans().size() - 1).to());
    inputs = new CellForcing(plan.model(), forcing, this::firstGuess);
    points = new SeaPoints(plan.scheme(), window.cells());
    foundation = new MeanFoundation(means, forcing::read, window.cells(), plan.grid().isTrack());
    warming = new float[window.cells()];
    live = new float[window.cells()];
    time = plan.schedule().start();
  }

  /** The fields that a restart holds for the look-ahead. */
  static List<Field> state(Scheme scheme) {
    return Stream.of(
            Stream.of(TIME, INTERVAL, WARMING),
            MeanFoundation.STATE.stream(),
            Stream.concat(Stream.of(SeaPoints.ACTIVE), scheme.state().stream()).map(LookAhead::own))
        .flatMap(fields -> fields)
        .toList();
  }

  private static Field own(Field field) {
    return Field.of(
            PREFIX + field.name(),
            field.units(),
            field.longName() + ", of the state that runs ahead")
        .on(field.axis());
  }

  /** Each record is held through its interval, so that no later one is needed. */
  private Signal firstGuess(Signal sst) {
    float[] guess = new float[window.cells()];
    return (from, to) -> {
      ForcingRecord record = means.record(means.at(to));
      float[] given = sst.at(record.start(), record.end());
      for (int cell = 0; cell < guess.length; cell++) {
        guess[cell] = given[cell] - MEAN_SHARE * warming[cell];
      }
      return guess;
    };
  }

  /** The foundation, in place of the SST as it is interpolated. */
  Signal foundation(Signal sst) {
    return (from, to) -> foundation.at(0.5 * (from + to), sst.at(from, to));
  }

  /** Runs as far ahead as the patch needs for a step that ends at a time. */
  void prepare(long end, Worker worker) {
    foundation.turnTo(end);
    long horizon = means.horizon(end);
    for (; nextSpan < means.spans().size() && time < horizon; nextSpan++) {
      TimeSpan span = means.spans().get(nextSpan);
      if (span.fresh() && span.from() > time) {
        points.clear();
      }
      plan.model()
          .cross(
              span.from(),
              (double) (span.to() - span.from()),
              (from, to, seconds, isLast) -> {
                if (to > time && (from + to) / 2 < horizon) {
                  step(from, to, seconds, worker);
                }
              });
      if (time < span.to() && span.to() > horizon) {
        return;
      }
    }
  }

  private void step(long from, long to, double seconds, Worker worker) {
    float[] validity = inputs.sample(from, to);
    if (points.update(validity)) {
      for (int cell = 0; cell < live.length; cell++) {
        live[cell] = validity[cell] == 0 ? 1 : 0;
        warming[cell] *= live[cell];
      }
    }
    double depth = plan.schedule().set().sstDepth().metres();
    worker.model.step(
        points,
        inputs,
        seconds,
        batch -> {
          double[] values = worker.model.warmingAt(depth, batch);
          for (int lane = 0; lane < batch.size(); lane++) {
            // Below the sea floor there is no warming.
            worker.result[lane] = Double.isNaN(values[lane]) ? 0 : (float) values[lane];
          }
          batch.lanes().scatter(worker.result, warming, 0);
        });
    foundation.add((from + to) / 2, seconds, warming, live);
    time = to;
  }

  void save(StateLevels restart) {
    double[] values = new double[live.length];
    Arrays.fill(values, (double) time);
    restart.transfer(TIME, 0, values);
    Arrays.fill(values, foundation.presentStart());
    restart.transfer(INTERVAL, 0, values);
    transferRows(restart);
    points.save(underOwnNames(restart));
  }

  /** Restores its own state, or from a restart that has none, the patch's. */
  void load(RestartReader file) {
    StateLevels restart = file.at(window);
    if (file.file().find(TIME.name()) == null) {
      points.load(file.fields(plan.scheme()), restart);
      return;
    }
    transferRows(restart);
    double[] values = new double[live.length];
    restart.transfer(INTERVAL, 0, values);
    foundation.resume(values[0]);
    restart.transfer(TIME, 0, values);
    time = (long) values[0];
    points.load(plan.scheme().state(), underOwnNames(restart));
  }

  private void transferRows(StateLevels restart) {
    restart.transferRows(MeanFoundation.STATE, foundation.rows());
    restart.transferRows(List.of(WARMING), List.of(warming));
  }

  private static StateLevels underOwnNames(StateLevels restart) {
    return (field, level, byCell) -> restart.transfer(own(field), level, byCell);
  }
}
