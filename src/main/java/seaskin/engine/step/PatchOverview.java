package seaskin.engine.step;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import seaskin.grid.Grid;
import seaskin.grid.Window;
import seaskin.model.Batch;
import seaskin.model.FillReason;
import seaskin.model.Workspace;
import seaskin.quantity.Quantity;
import seaskin.seawater.Constants;
import seaskin.time.LocalSolarTime;
import seaskin.time.Millis;

/** Samples a patch for the {@link Overview}, at most once an hour, whatever is written. */
final class PatchOverview {
  /** A local day has a range if its samples stand for so many hours. */
  private static final int WHOLE_DAY = 22;

  private static final double HOURS_PER_MILLI = 1.0 / Millis.HOUR;

  private final Overview all;
  private final Overview.Curves curves = new Overview.Curves();
  private final Grid grid;

  /** The cells of the patch that are sampled, increasing. The arrays below run along with it. */
  private final int[] cells;

  private final int[] slots;
  private final long[] ahead;
  private final int[] reasons;

  /** The local day in progress: its start in local time, its hours so far, and its extremes. */
  private final long[] midnight;

  private final float[] hours;
  private final float[] lowest;
  private final float[] highest;

  private final IdentityHashMap<Batch, Picks> picks = new IdentityHashMap<>();
  private long time = Long.MIN_VALUE;
  private float hoursOfSample;
  private double hoursSinceMiddle;

  /** The sampled lanes of a batch, and their places in {@link #cells}. */
  private record Picks(int[] lanes, int[] places) {}

  PatchOverview(Overview all, Window window) {
    this.all = all;
    grid = all.plan.grid();
    IntUnaryOperator slotOf = cell -> all.slotOf(window.row(cell), window.column(cell));
    cells = IntStream.range(0, window.cells()).filter(i -> slotOf.applyAsInt(i) >= 0).toArray();
    slots = Arrays.stream(cells).map(slotOf).toArray();
    ahead =
        Arrays.stream(cells)
            .mapToLong(i -> LocalSolarTime.ahead(grid.longitude(window.row(i), window.column(i))))
            .toArray();
    reasons = new int[cells.length];
    midnight = new long[cells.length];
    Arrays.fill(midnight, Long.MIN_VALUE);
    hours = new float[cells.length];
    lowest = new float[cells.length];
    highest = new float[cells.length];
  }

  /** Follows a change in which cells are masked. */
  void mask(FillReason[] byCell) {
    Arrays.setAll(reasons, i -> byCell[cells[i]].ordinal());
    picks.clear();
  }

  /** Tells whether a step is to be sampled, and if so counts its missing values. */
  boolean begin(long from, long to) {
    if (cells.length == 0 || to < time + Millis.HOUR) {
      return false;
    }
    // The time before a gap or a start must not count towards a whole day.
    double longest = Math.max(2.0 * Millis.HOUR, 1000 * all.plan.model().longestStep());
    hoursOfSample = time + (long) longest < to ? 1 : (float) ((to - time) * HOURS_PER_MILLI);
    hoursSinceMiddle = (to - from) * HOURS_PER_MILLI / 2;
    time = to;
    if (all.isSeries()) {
      slots[0] = all.slotAt(to);
      ahead[0] = LocalSolarTime.ahead(grid.at(to).longitude(0, 0));
    }
    for (int i = 0; i < cells.length; i++) {
      all.counts[reasons[i]][slots[i]]++;
    }
    return true;
  }

  /** Takes a batch that has been stepped, finding its layers unless that has been done. */
  void collect(Batch batch, Workspace work, boolean hasLayers) {
    Picks picked = picks.computeIfAbsent(batch, this::pick);
    if (picked.lanes.length == 0) {
      return;
    }
    if (!hasLayers) {
      work.findLayers(batch);
    }
    for (int input = 0; input < all.sums.length; input++) {
      add(work.used(all.inputs.get(input)), picked, all.sums[input]);
    }
    float[] sun = all.inputs.contains(Quantity.SOLAR) ? work.used(Quantity.SOLAR) : null;
    boolean hasWind = all.inputs.contains(Quantity.WIND);
    float[] wind =
        hasWind || all.inputs.contains(Quantity.STRESS)
            ? work.used(hasWind ? Quantity.WIND : Quantity.STRESS)
            : null;
    float[] warm = work.used(Quantity.WARM_LAYER);
    float[] cool = work.used(Quantity.COOL_SKIN);
    for (int i = 0; i < picked.lanes.length; i++) {
      int lane = picked.lanes[i];
      double hour = addToDay(picked.places[i], warm[lane] + cool[lane]);
      curves.warmLayer.add(hour, warm[lane]);
      curves.coolSkin.add(hour, cool[lane]);
      if (sun != null) {
        double middle = hour - hoursSinceMiddle;
        curves.sunlight.add(middle < 0 ? middle - 24 * Math.floor(middle / 24) : middle, sun[lane]);
      }
      if (wind != null && hour >= 12 && hour < 16) {
        curves.afternoon.add(
            hasWind
                ? Math.abs(wind[lane])
                : Math.sqrt(wind[lane] / Constants.MODERATE_STRESS_PER_WIND_SQUARED),
            warm[lane]);
      }
    }
  }

  private Picks pick(Batch batch) {
    IntUnaryOperator place = lane -> Arrays.binarySearch(cells, batch.cell(lane));
    int[] lanes = IntStream.range(0, batch.size()).filter(i -> place.applyAsInt(i) >= 0).toArray();
    return new Picks(lanes, Arrays.stream(lanes).map(place).toArray());
  }

  private void add(float[] values, Picks picked, double[] sums) {
    for (int i = 0; i < picked.lanes.length; i++) {
      sums[slots[picked.places[i]]] += values[picked.lanes[i]];
    }
  }

  /** Takes a value into its local day, and gives the local time in hours. */
  private double addToDay(int place, float value) {
    long local = time + ahead[place];
    if (local >= midnight[place] + Millis.DAY || local < midnight[place]) {
      endDay(place);
      midnight[place] = local - Math.floorMod(local, Millis.DAY);
      lowest[place] = value;
      highest[place] = value;
    }
    hours[place] += hoursOfSample;
    lowest[place] = Math.min(lowest[place], value);
    highest[place] = Math.max(highest[place], value);
    return (local - midnight[place]) * HOURS_PER_MILLI;
  }

  private void endDay(int place) {
    if (hours[place] >= WHOLE_DAY) {
      int slot =
          all.isSeries()
              ? Math.min(all.slots - 1, all.slotAt(midnight[place] - ahead[place] + Millis.DAY / 2))
              : slots[place];
      all.rangeSums[slot] += highest[place] - lowest[place];
      all.days[slot]++;
    }
    hours[place] = 0;
  }

  /** Hands over the rest, when the patch has reached the end. For one thread at a time. */
  void finish() {
    IntStream.range(0, cells.length).forEach(this::endDay);
    all.curves.sunlight.include(curves.sunlight);
    all.curves.warmLayer.include(curves.warmLayer);
    all.curves.coolSkin.include(curves.coolSkin);
    all.curves.afternoon.include(curves.afternoon);
  }
}
