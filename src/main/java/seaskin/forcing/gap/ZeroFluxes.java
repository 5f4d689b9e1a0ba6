package seaskin.forcing.gap;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Suppliers;
import com.google.common.collect.Sets;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import seaskin.forcing.align.FieldSample;
import seaskin.forcing.align.RecordSeries;
import seaskin.forcing.align.SeriesSampler;
import seaskin.forcing.align.Survey;
import seaskin.forcing.align.WindowReader;
import seaskin.quantity.Measure;
import seaskin.quantity.Quantity;
import seaskin.time.Millis;

/**
 * Finds the cells at which every flux is exactly zero. No real weather gives that, but regridders
 * and merges write it where they have no data.
 *
 * @param fields what must all be zero, the non-solar heat first; empty if zeros are true values
 * @param areMissing whether they stand for missing data. It takes a sample, so it is asked only
 *     when such a cell is met
 */
public record ZeroFluxes(List<Quantity> fields, Supplier<Boolean> areMissing) {
  public static final ZeroFluxes ARE_TRUE = new ZeroFluxes(List.of(), () -> false);

  public static ZeroFluxes of(Survey.Subject subject) {
    Set<Quantity> weather = Sets.filter(subject.used().keySet(), Quantity::isWeather);
    List<Quantity> light = weather.stream().filter(Quantity::isShortwave).toList();
    List<Quantity> heat =
        weather.stream()
            .filter(one -> one.measure() == Measure.HEAT_FLUX && !light.contains(one))
            .toList();
    Measure motion =
        weather.stream().anyMatch(one -> one.measure() == Measure.STRESS)
            ? Measure.STRESS
            : Measure.SPEED;
    List<Quantity> wind = weather.stream().filter(one -> one.measure() == motion).toList();
    if (heat.isEmpty() || wind.isEmpty()) {
      return ARE_TRUE;
    }
    return new ZeroFluxes(
        Stream.of(heat, wind, light).flatMap(List::stream).toList(),
        Suppliers.memoize(() -> !isIdealised(subject, heat, wind)));
  }

  /** Idealised forcing has no heat loss, or no wind, anywhere. */
  private static boolean isIdealised(
      Survey.Subject subject, List<Quantity> heat, List<Quantity> wind) {
    Predicate<Quantity> isZero =
        one ->
            new FieldSample(requireNonNull(subject.used().get(one)).sources())
                .values()
                .noneMatch(value -> Math.abs(value) > 0);
    return heat.stream().allMatch(isZero) || wind.stream().allMatch(isZero);
  }

  /**
   * The cells of a window that are idealised themselves: on the first day, they have sunlight and
   * nothing else.
   */
  public BitSet onlyLit(Function<Quantity, RecordSeries> series, WindowReader reader) {
    BitSet found = new BitSet();
    long start = (long) series.apply(fields.get(0)).first().centre();
    for (long time = start; time < start + Millis.DAY; time += 3 * Millis.HOUR) {
      BitSet lit = new BitSet();
      BitSet forced = new BitSet();
      reader.moveTo(time);
      for (Quantity quantity : fields) {
        float[] values = reader.read(series.apply(quantity).bracket((double) time).first());
        boolean light = quantity.isShortwave();
        IntStream.range(0, values.length)
            .filter(cell -> light ? values[cell] > 0 : values[cell] != 0)
            .forEach((light ? lit : forced)::set);
      }
      lit.andNot(forced);
      found.or(lit);
    }
    return found;
  }

  /**
   * Masks such cells in the records that some samplers have loaded. Either of two records will do,
   * since zeros spoil what is interpolated from them.
   *
   * @param onlyLit the cells that {@link #onlyLit} gives, which are spared
   * @param masked takes the cells that were not masked already
   */
  public void mask(
      Map<Quantity, SeriesSampler> samplers,
      Supplier<BitSet> onlyLit,
      float[] validity,
      BitSet masked) {
    masked.clear();
    if (fields.isEmpty() || !requireNonNull(samplers.get(fields.get(0))).holdsZeros()) {
      return;
    }
    for (Function<SeriesSampler, float[]> side :
        List.<Function<SeriesSampler, float[]>>of(SeriesSampler::first, SeriesSampler::second)) {
      float[][] values = fields.stream().map(samplers::get).map(side).toArray(float[][]::new);
      float[] heat = values[0];
      for (int cell = 0; cell < validity.length; cell++) {
        if (heat[cell] + validity[cell] == 0
            && areZero(values, cell)
            && areMissing.get()
            && !onlyLit.get().get(cell)) {
          validity[cell] = Float.NaN;
          masked.set(cell);
        }
      }
    }
  }

  private static boolean areZero(float[][] values, int cell) {
    for (float[] field : values) {
      if (field[cell] != 0) {
        return false;
      }
    }
    return true;
  }
}
