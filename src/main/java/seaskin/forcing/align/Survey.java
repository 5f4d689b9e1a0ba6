package seaskin.forcing.align;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import seaskin.cf.LandMask;
import seaskin.cf.ValueSample;
import seaskin.format.dataset.Variable;
import seaskin.grid.Domain;
import seaskin.grid.Grid;
import seaskin.grid.Window;
import seaskin.quantity.Quantity;
import seaskin.time.CfCalendar;
import seaskin.time.Millis;

/**
 * A sample of all the forcing at the same places and times. The times are stretches spread over the
 * whole series, so neither its files nor the run's period change them. Each quantity is read when
 * it is first asked for, as an array with a value for each sample: all probes at one time, then the
 * next.
 */
public final class Survey {
  /**
   * What is surveyed.
   *
   * @param used what the run reads
   * @param witnesses what else the forcing's files hold; null where they have nothing usable
   */
  public record Subject(
      Map<Quantity, RecordSeries> used,
      Function<Quantity, @Nullable RecordSeries> witnesses,
      Quantity leader,
      GridAlignments alignments,
      @Nullable MaskSource mask,
      CfCalendar calendar) {}

  private static final int STRETCH = 48;
  private static final int ROWS = 5;

  /** On a grid of more cells, reading a record takes long enough to be spared. */
  private static final int LARGE = 20_000;

  private static final int MOST_SEARCHED = 64;
  private static final int MOST_COLUMNS = 4096;
  private static final int MOST_IN_A_ROW = 40;

  /** A sea cell of the run's grid at which records are read. */
  private record Probe(WindowReader row, int column) {}

  private final GridAlignments alignments;
  private final List<Probe> probes;
  private final long[] times;
  private final Map<RecordSeries, double[]> columns = new HashMap<>();

  /** Takes so many rows of the grid, and so many stretches of time with a length in records. */
  private Survey(Subject subject, int rows, int stretches, int length) {
    alignments = subject.alignments();
    List<Probe> early = findProbes(subject, rows, RecordSeries::first);
    // A first record that is wholly missing is a gap, and shows no sea.
    probes = early.isEmpty() ? findProbes(subject, rows, RecordSeries::middle) : early;
    // A server is asked for all the run's fields at once.
    for (RecordSeries series : subject.used().values()) {
      if (series.quantity() != Quantity.LAND && series.source().variable().dataset().isOnServer()) {
        prefetch(series);
      }
    }
    RecordSeries leader = requireNonNull(subject.used().get(subject.leader()));
    // Totals are followed from one record to the next; for all else, one an hour is enough.
    int stride =
        leader.source().conversion().total()
            ? 1
            : (int) Math.max(1, Millis.HOUR / Math.max(1, leader.spacing()));
    int records = (leader.entries().size() + stride - 1) / stride;
    long room = Math.max(0, records - length);
    times =
        IntStream.range(0, stretches * length)
            .map(i -> (int) (i / length * room / Math.max(1, stretches - 1)) + i % length)
            .filter(record -> record < records)
            .sorted()
            .distinct()
            .mapToLong(record -> (long) leader.entries().get(record * stride).centre())
            .toArray();
  }

  public static Survey whole(Subject subject) {
    int cells = subject.alignments().domain().grid().cells();
    return new Survey(subject, ROWS, cells == 1 ? 24 : cells > LARGE ? 4 : 8, STRETCH);
  }

  /**
   * One row of the first records of a large grid, which a run reads anyway; null for a small one.
   */
  public static @Nullable Survey glance(Subject subject) {
    return subject.alignments().domain().grid().cells() > LARGE
        ? new Survey(subject, 1, 1, 3)
        : null;
  }

  /** One row of places and no times, for {@link #isZero}. */
  public static Survey oneRow(Subject subject) {
    return new Survey(subject, 1, 0, 0);
  }

  /** Takes the first rows that have any sea, starting in the middle. */
  private static List<Probe> findProbes(
      Subject subject, int rows, Function<RecordSeries, ForcingRecord> record) {
    Domain domain = subject.alignments().domain();
    Grid grid = domain.grid();
    int columns = Math.min(MOST_COLUMNS, grid.columns());
    int[] order =
        IntStream.range(0, MOST_SEARCHED)
            .map(i -> ValueSample.spread(i, 0, grid.rows()))
            .distinct()
            .toArray();
    List<Probe> probes = new ArrayList<>();
    for (int i = 0, taken = 0; i < order.length && taken < rows; i++) {
      Window window = new Window(order[i], (grid.columns() - columns) / 2, 1, columns);
      WindowReader row = new WindowReader(subject.alignments(), window);
      float[] land = grid.cells() == 1 ? new float[1] : sea(subject, row, record);
      int[] found =
          IntStream.range(0, columns)
              .filter(
                  cell ->
                      !Float.isNaN(land[cell])
                          && domain.includes(window.firstRow(), window.column(cell)))
              .toArray();
      // Neighbours tell little that is new, so a small grid gets few.
      int count = Math.min(found.length, Math.min(MOST_IN_A_ROW, 2 + columns / 4));
      for (int probe = 0; probe < count; probe++) {
        probes.add(new Probe(row, found[(2 * probe + 1) * found.length / (2 * count)]));
      }
      taken += count > 0 ? 1 : 0;
    }
    return probes;
  }

  /** Gives NaN at the land of a row. */
  private static float[] sea(
      Subject subject, WindowReader row, Function<RecordSeries, ForcingRecord> record) {
    float[] sea = new float[row.window().cells()];

    for (Quantity quantity : List.of(Quantity.SST, Quantity.LAND)) {
      RecordSeries series = subject.used().get(quantity);
      if (series != null) {
        float[] values = row.read(record.apply(series));
        for (int cell = 0; cell < sea.length; cell++) {
          boolean isSea =
              quantity == Quantity.LAND
                  ? LandMask.isMostlySea(values[cell])
                  : !Float.isNaN(values[cell]);
          sea[cell] = isSea ? sea[cell] : Float.NaN;
        }
      }
    }
    if (subject.mask() != null) {
      subject.mask().apply(subject.alignments(), row.window(), sea);
    }
    return sea;
  }

  /** A sentinel that was made missing in the rows of sunlight read so far. */
  public Optional<Double> sentinel(Quantity light) {
    return probes.stream()
        .flatMap(probe -> Stream.ofNullable(probe.row().sentinels.get(light)))
        .findFirst();
  }

  /** The number of places. */
  public int probes() {
    return probes.size();
  }

  /** About how many places with weather of their own the probes lie in. */
  public double regions() {
    return Math.max(
        1,
        IntStream.range(0, probes())
                .mapToDouble(
                    i -> 100 * Math.floor(latitude(i) / 10) + Math.floor(longitude(i) / 10))
                .distinct()
                .count()
            / 4.0);
  }

  /** The number of samples. */
  public int size() {
    return times.length * probes();
  }

  public long time(int sample) {
    return times[sample / probes()];
  }

  public double latitude(int sample) {
    Probe probe = probes.get(sample % probes());
    return probe.row().latitude(probe.column(), time(sample));
  }

  public double longitude(int sample) {
    Probe probe = probes.get(sample % probes());
    return probe.row().longitude(probe.column(), time(sample));
  }

  /**
   * The sample at the same place within two hours of some time after another; -1 if there is none.
   */
  public int later(int sample, long by) {
    long wanted = time(sample) + by;
    int found = Arrays.binarySearch(times, wanted);
    int at = found >= 0 ? found : Math.min(times.length - 1, -found - 1);
    return Math.abs(times[at] - wanted) > 2 * Millis.HOUR ? -1 : at * probes() + sample % probes();
  }

  /** The record of a series that is nearest to a sample. */
  public ForcingRecord record(RecordSeries series, int sample) {
    RecordSeries.Bracket bracket = series.bracket((double) time(sample));
    return bracket.weight() > 0.5 ? bracket.second() : bracket.first();
  }

  /** The values of a series in SI units, whether or not they are possible. */
  public double[] values(RecordSeries series) {
    return columns.computeIfAbsent(series, one -> values(one, first -> true));
  }

  /**
   * The values of a series in SI units at some times only, each given by its first sample, and NaN
   * at the others.
   */
  public double[] values(RecordSeries series, IntPredicate wanted) {
    double[] values = new double[size()];
    Arrays.fill(values, Double.NaN);
    Variable variable = series.source().variable();
    variable.withHelp(
        () -> prefetch(series),
        () -> {
          for (int first = 0; first < values.length; first += probes()) {
            if (wanted.test(first) && series.covers((double) time(first))) {
              System.arraycopy(
                  read(record(series, first), time(first)), 0, values, first, probes());
            }
          }
        });
    return values;
  }

  /** Decodes or fetches the first record of the rows, with readers that no other thread uses. */
  private void prefetch(RecordSeries series) {
    probes.stream()
        .map(probe -> probe.row().window())
        .distinct()
        .forEach(row -> new WindowReader(alignments, row).prefetch(series.first()));
  }

  /** Whether a record is exactly zero at all of the places. */
  public boolean isZero(ForcingRecord record) {
    return Arrays.stream(read(record, record.end()))
            .filter(Double::isFinite)
            .map(Math::abs)
            .max()
            .orElse(1)
        == 0;
  }

  private double[] read(ForcingRecord record, long time) {
    double[] values = new double[probes()];
    float[] row = {};
    for (int i = 0; i < values.length; i++) {
      WindowReader reader = probes.get(i).row();
      if (i == 0 || !reader.equals(probes.get(i - 1).row())) {
        reader.moveTo(time);
        row = reader.read(record);
      }
      values[i] = row[probes.get(i).column()];
    }
    return values;
  }
}
