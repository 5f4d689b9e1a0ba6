package seaskin.forcing;

import com.google.common.base.Suppliers;
import com.google.common.collect.Maps;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import seaskin.cf.LandMask;
import seaskin.forcing.align.CarriedRecord;
import seaskin.forcing.align.ForcingRecord;
import seaskin.forcing.align.GridAlignments;
import seaskin.forcing.align.MaskSource;
import seaskin.forcing.align.RecordSeries;
import seaskin.forcing.align.SeriesSampler;
import seaskin.forcing.align.WindowReader;
import seaskin.forcing.bounds.OutOfBounds;
import seaskin.forcing.gap.PatchHalo;
import seaskin.forcing.profile.DepthProfile;
import seaskin.forcing.profile.ProfileSampler;
import seaskin.forcing.recipe.PatchSignals;
import seaskin.forcing.recipe.SolarSpread;
import seaskin.grid.Window;
import seaskin.model.InputSource;
import seaskin.model.recipe.Signals;
import seaskin.quantity.Quantity;
import seaskin.scheme.Forcing;
import seaskin.scheme.LaneMap;
import seaskin.time.TimeSpan;

/** What the files supply on one window of the grid. One thread at a time may use it. */
public final class PatchForcing implements InputSource {
  private final Schedule schedule;
  private final ForcingSet set;
  private final WindowReader reader;
  private final Map<Quantity, SeriesSampler> samplers = new EnumMap<>(Quantity.class);
  private final Supplier<BitSet> onlyLit;
  private final float[] land;
  private final Map<Quantity, ProfileSampler> profiles = new EnumMap<>(Quantity.class);
  private final double[] depths;

  /** Takes the time up to which it will be read. */
  public PatchForcing(Schedule schedule, Window window, long end) {
    this.schedule = schedule;
    set = schedule.set();
    reader = reader(window);
    onlyLit = Suppliers.memoize(() -> set.zeros.onlyLit(schedule::series, reader(window)));

    for (RecordSeries series : schedule.series()) {
      samplers.put(series.quantity(), new SeriesSampler(series, reader));
      if (set.domain().isSmall() && series.quantity() != Quantity.LAND) {
        reader.readAhead(series.lastUpTo(end));
      }
    }
    land = findLand(window, samplers.remove(Quantity.LAND), schedule.start());

    depths = set.request.scheme().profileDepths();
    for (Map.Entry<Quantity, DepthProfile> profile : set.request.below().profiles().entrySet()) {
      profiles.put(profile.getKey(), new ProfileSampler(profile.getValue(), reader, depths));
    }
  }

  private WindowReader reader(Window window) {
    return new WindowReader(
        set.alignments, window, set.land().zeroOnLand(), schedule.grid().track(), set.coast());
  }

  /** What is needed to judge a change of the mask. */
  public PatchHalo surroundings() {

    return new PatchHalo(
        Maps.transformValues(samplers, SeriesSampler::series),
        set.needed(),
        set.zeros,
        reader.window(),
        reader.domain().grid(),
        this::reader);
  }

  @Override
  public void maskZeros(float[] validity, BitSet masked) {
    set.zeros.mask(samplers, onlyLit, validity, masked);
  }

  @Override
  public Signals signals() {
    return new PatchSignals(samplers, reader, set.calendar(), set.request.below().floor());
  }

  @Override
  public float[] land() {
    return land;
  }

  private float[] findLand(Window window, @Nullable SeriesSampler fraction, long time) {
    float[] land = new float[window.cells()];
    if (set.domain().grid().track() != null) {
      return land;
    }
    float[] fractions = fraction == null ? land : fraction.at(time, time);
    for (int cell = 0; fraction != null && cell < land.length; cell++) {
      land[cell] = LandMask.isMostlySea(fractions[cell]) ? 0 : Float.NaN;
    }
    for (int cell = 0; set.domain().leavesCellsOut() && cell < land.length; cell++) {
      if (!set.domain().includes(window.row(cell), window.column(cell))) {
        land[cell] = Float.NaN;
      }
    }
    MaskSource mask = set.land().mask();
    if (mask != null) {
      mask.apply(set.alignments, window, land);
    }
    return land;
  }

  /** A generous estimate of what a patch's forcing takes for each cell. */
  public static long bytesPerCell(Schedule schedule) {
    ForcingSet set = schedule.set();
    long floats = 2L + set.recipe().formulas().size();
    for (RecordSeries series : schedule.series()) {
      // Two records and their mix, and from another grid the stencil.
      floats +=
          (series.last().isMean() ? 1 : 3)
              + (set.alignments.of(series.last().source()) == GridAlignments.Kind.OTHER_GRID
                  ? (set.alignments.isSeparable(series.last().source()) ? 1 : 12)
                  : 0);
    }
    for (DepthProfile profile : set.request.below().profiles().values()) {
      floats += profile.isPoint() ? 0 : 12 + 2L * set.request.scheme().profileDepths().length;
    }
    return Float.BYTES * (floats + (SolarSpread.isCoarse(set.sunlight()) ? 7 : 0));
  }

  /** Decodes what a span will need, sharing that work with the other threads. */
  public void prefetch(TimeSpan span) {
    if (set.domain().isSmall()) {
      return;
    }
    for (SeriesSampler sampler : samplers.values()) {
      reader.prefetch(sampler.series().bracket(0.5 * (span.from() + span.to())).second());
    }
  }

  @Override
  public void moveTo(long time) {
    reader.moveTo(time);
    for (ProfileSampler profile : profiles.values()) {
      profile.sample(time, set.calendar());
    }
  }

  @Override
  public void checkBounds(Quantity quantity, float[] validity) {
    SeriesSampler sampler = samplers.get(quantity);
    if (sampler != null) {
      OutOfBounds.check(sampler, validity, set.outlierCells(), set.calendar());
    }
  }

  @Override
  public void gatherProfiles(LaneMap lanes, Forcing into) {
    if (!profiles.isEmpty()) {
      profiles.forEach(
          (input, profile) -> profile.gather(lanes, into.provide(input, depths.length)));
    }
  }

  public float[] read(ForcingRecord record) {
    return reader.read(record);
  }

  /** The values of a record that a restart keeps. */
  public float[] read(CarriedRecord record) {
    return record.read(reader);
  }
}
