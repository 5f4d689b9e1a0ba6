package seaskin.forcing.gap;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import seaskin.forcing.align.FieldSample;
import seaskin.forcing.align.RecordSeries;
import seaskin.forcing.align.SeriesSampler;
import seaskin.forcing.align.WindowReader;
import seaskin.grid.Grid;
import seaskin.grid.Window;
import seaskin.quantity.Quantity;
import seaskin.time.Millis;

/**
 * The forcing of a patch and of the cells around it, so that no split into patches changes a
 * verdict on a gap.
 */
public final class PatchHalo {
  /** Water colder than this many kelvin may freeze over, even if it is fresh. */
  private static final float NEAR_FREEZING = 274.5f;

  /** A change that lasts this long, or to the end of the files, is one of the coast. */
  private static final long LASTING = 30 * Millis.DAY;

  /** Files that end sooner after a change, as a store does that is cut to the run, show nothing. */
  private static final long SHORTEST_LASTING = 12 * Millis.HOUR;

  private static final int SAMPLED_ROWS = 64;

  private final Map<Quantity, RecordSeries> series;
  private final List<Quantity> needed;
  private final ZeroFluxes zeros;
  private final Window patch;
  private final Window halo;
  private final WindowReader reader;

  /** Takes the run's series, and the quantities among them without which a cell is masked. */
  public PatchHalo(
      Map<Quantity, RecordSeries> series,
      List<Quantity> needed,
      ZeroFluxes zeros,
      Window patch,
      Grid grid,
      Function<Window, WindowReader> readers) {
    this.series = series;
    this.needed = needed;
    this.zeros = zeros;
    this.patch = patch;
    // Neighbours in a list of points are no neighbours at sea.
    int margin = grid.isList() ? 0 : 1;
    int row = Math.max(0, patch.firstRow() - margin);
    int column = Math.max(0, patch.firstColumn() - margin);
    halo =
        new Window(
            row,
            column,
            Math.min(grid.rows(), patch.endRow() + margin) - row,
            Math.min(grid.columns(), patch.firstColumn() + patch.columns() + margin) - column);
    reader = readers.apply(halo);
  }

  Change between(long before, long now) {
    return new Change(new Moment(before), new Moment(now));
  }

  /** The forcing at two times, the earlier first. */
  record Change(Moment before, Moment now) {
    /** What a cell of the patch has lost between them, or else has regained. */
    Loss at(int cell, boolean lost) {
      return lost ? now.lossSince(before, cell) : before.lossSince(now, cell);
    }
  }

  /** The forcing at one time, read as it is asked for. */
  final class Moment {
    private final long time;
    private final Map<Quantity, SeriesSampler> loaded = new EnumMap<>(Quantity.class);
    private final Map<Quantity, Boolean> empty = new EnumMap<>(Quantity.class);

    private @Nullable Moment far;

    private Moment(long time) {
      this.time = time;
    }

    private SeriesSampler of(Quantity quantity) {
      return loaded.computeIfAbsent(
          quantity,
          key -> {
            SeriesSampler sampler = new SeriesSampler(requireNonNull(series.get(key)), reader);
            reader.moveTo(time);
            sampler.load((double) time);
            return sampler;
          });
    }

    /**
     * The greater of the two records around the time; NaN if either is, or if the run has no such
     * field.
     */
    private float value(Quantity quantity, int at) {
      return series.containsKey(quantity)
          ? Math.max(of(quantity).first()[at], of(quantity).second()[at])
          : Float.NaN;
    }

    private boolean isZero(int at) {
      return !zeros.fields().isEmpty()
          && (zeros.fields().stream().allMatch(one -> of(one).first()[at] == 0)
              || zeros.fields().stream().allMatch(one -> of(one).second()[at] == 0))
          && zeros.areMissing().get();
    }

    private boolean lacks(Quantity quantity, int at) {
      return Float.isNaN(value(quantity, at)) || (zeros.fields().contains(quantity) && isZero(at));
    }

    private boolean isForced(int at) {
      return needed.stream().noneMatch(quantity -> lacks(quantity, at));
    }

    /**
     * Whether one of the records around the time has nothing but missing values and zeros,
     * anywhere.
     */
    private boolean isEmpty(Quantity quantity) {
      return empty.computeIfAbsent(
          quantity,
          key -> {
            RecordSeries.Bracket bracket = of(key).series().bracket((double) time);
            return Stream.of(bracket.first(), bracket.second())
                .anyMatch(
                    record ->
                        FieldSample.rows(record, SAMPLED_ROWS)
                            .allMatch(value -> value == 0 && !key.isSunlight()));
          });
    }

    /** The forcing long after this time, or long before it, on the side away from another. */
    private Moment farFrom(Moment other) {
      far = far == null ? new Moment(time + Long.signum(time - other.time) * LASTING) : far;
      return far;
    }

    private Loss lossSince(Moment with, int cell) {
      int at = halo.cell(patch.row(cell), patch.column(cell));
      return new Loss(
          with,
          this,
          at,
          needed.stream().filter(one -> lacks(one, at) && !with.lacks(one, at)).toList());
    }
  }

  /** What one cell has at one time and lacks at another. */
  final class Loss {
    private final Moment with;
    private final Moment without;
    private final int at;
    private final List<Quantity> lost;

    private Loss(Moment with, Moment without, int at, List<Quantity> lost) {
      this.with = with;
      this.without = without;
      this.at = at;
      this.lost = lost;
    }

    /** The quantities by their ordinal, with {@link Gaps#ZEROS} if they are zero. */
    BitSet lacking() {
      BitSet lacking = new BitSet();
      lost.forEach(quantity -> lacking.set(quantity.ordinal()));
      lacking.set(Gaps.ZEROS, !lost.isEmpty() && without.isZero(at));
      return lacking;
    }

    boolean isOfWholeRecord() {
      return lost.stream().anyMatch(without::isEmpty);
    }

    /** Whether it takes what a model's mask would: the SST, or all the weather. */
    boolean isOfAllForcing() {
      return lost.contains(Quantity.SST)
          || needed.stream().filter(Quantity::isWeather).allMatch(lost::contains);
    }

    boolean isUnderIce() {
      return with.value(Quantity.SST, at) < NEAR_FREEZING
          || with.value(Quantity.ICE, at) > 0
          || without.value(Quantity.ICE, at) > 0;
    }

    /** Whether the coast has moved over the cell, or a ship has come to land. */
    boolean isAtCoast() {
      if (reader.isOnTrack()) {
        return lost.stream().allMatch(one -> without.of(one).series().source().grid().cells() > 1);
      }
      boolean touchesLand = false;
      boolean isRim = false;
      for (int down = -1; down <= 1 && !reader.domain().grid().isList(); down++) {
        for (int right = -1; right <= 1; right++) {
          int near = neighbour(down, right);
          int opposite = neighbour(-down, -right);
          touchesLand |= near >= 0 && !with.isForced(near) && !without.isForced(near);
          // Land may begin just beyond the grid.
          isRim |= near < 0 && down * right == 0 && opposite >= 0 && without.isForced(opposite);
        }
      }
      return (touchesLand && isOfAllForcing()) || ((touchesLand || isRim) && isLasting());
    }

    private boolean isLasting() {
      return lost.stream()
              .map(one -> without.of(one).series())
              .allMatch(
                  one ->
                      Math.abs(
                              without.time
                                  - (without.time > with.time
                                      ? one.last().end()
                                      : one.first().start()))
                          >= SHORTEST_LASTING)
          && !without.farFrom(with).isForced(at);
    }

    /** The index of a cell beside this one; -1 beyond the grid. */
    private int neighbour(int down, int right) {
      int row = at / halo.columns() + down;
      int column = at % halo.columns() + right;
      return row < 0 || row >= halo.rows() || column < 0 || column >= halo.columns()
          ? -1
          : row * halo.columns() + column;
    }
  }
}
