package seaskin.forcing.profile;

import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import seaskin.cf.QualityFlags;
import seaskin.cf.VerticalCoordinate;
import seaskin.cf.placement.PlacementFinder;
import seaskin.cf.placement.SlabReader;
import seaskin.forcing.align.FieldSample;
import seaskin.forcing.align.GridAlignments;
import seaskin.forcing.align.SeriesDescriptions;
import seaskin.forcing.align.WindowReader;
import seaskin.forcing.screen.FieldCorrections;
import seaskin.forcing.select.Candidate;
import seaskin.forcing.select.FieldSource;
import seaskin.forcing.select.RecordDates;
import seaskin.format.dataset.Variable;
import seaskin.grid.Grid;
import seaskin.grid.Window;
import seaskin.quantity.Quantity;
import seaskin.text.Numbers;
import seaskin.time.Millis;

/**
 * One quantity with depth, from any number of files: one profile, a series or a climatology, at a
 * point or on a grid.
 */
public final class DepthProfile {
  private static final int MOST_DEPTHS = 10_000;

  /** A gap in a level is bridged in time only from records this near. */
  private static final long NEAR = 10 * Millis.DAY;

  private final List<FieldSource> sources;
  private final double[] depths;
  private final double[] tops;

  /** The file's index of each depth, from the top down. */
  private final int[] order;

  private final ProfileTimes times;

  /** A point's records by level, with gaps in time filled; read when first needed. */
  private float @Nullable [][] table;

  /** {@code mayHideLand} is false if another field has shown that there is no land. */
  DepthProfile(
      List<Candidate> candidates,
      boolean climatology,
      boolean mayHideLand,
      Consumer<String> warnings) {
    Variable first = candidates.get(0).variable();
    VerticalCoordinate axis = depthAxis(first);
    double[] given = axis.metres();
    if (!axis.hasUnits()) {
      warnings.accept(
          axis.variable().describe()
              + " has no units; taken as metres, down to "
              + Numbers.brief(Doubles.max(given))
              + " m. If its values are level numbers, put the depths in their place");
    }
    order =
        IntStream.range(0, given.length)
            .boxed()
            .sorted(Comparator.comparingDouble(level -> given[level]))
            .mapToInt(level -> level)
            .toArray();
    depths = Arrays.stream(order).mapToDouble(level -> given[level]).toArray();
    for (int level = 1; level < order.length; level++) {
      if (!(depths[level] > depths[level - 1]) || Math.abs(order[level] - order[level - 1]) != 1) {
        throw axis.variable()
            .mistake(
                "the depths do not increase at "
                    + Numbers.brief(depths[level])
                    + " m; sort them, and give each once");
      }
    }
    tops = tops(axis.bounds(), order);
    PlacementFinder placements = new PlacementFinder();
    List<RecordDates> axes = new ArrayList<>();
    List<FieldSource> opened = new ArrayList<>();
    for (Candidate candidate : candidates) {
      VerticalCoordinate own = depthAxis(candidate.variable());
      if (!Arrays.equals(own.metres(), given)) {
        throw own.variable()
            .mistake(
                "its depths differ from those of "
                    + first.dataset().name()
                    + "; give profiles with the same levels");
      }
      RecordDates time = RecordDates.of(candidate.variable());
      List<String> taken = new ArrayList<>(time.dimensions());
      taken.add(own.dimension());
      SlabReader slabs =
          new SlabReader(
              new QualityFlags(candidate.variable(), true).withPlaces().screened(value -> false),
              placements.find(candidate.variable(), taken),
              time.dimensions(),
              own.dimension());
      opened.add(FieldSource.of(candidate, slabs, time.dated()));
      axes.add(time);
    }
    sources = mayHideLand ? FieldCorrections.apply(opened, null, warnings) : opened;
    times = new ProfileTimes(sources, axes, climatology);
    if (sources.get(0).unitsAssumed() && quantity() != Quantity.PROFILE_SALINITY) {
      warnings.accept(SeriesDescriptions.assumedUnits(sources.get(0)));
    }
  }

  private static VerticalCoordinate depthAxis(Variable variable) {
    VerticalCoordinate axis = VerticalCoordinate.axisOf(variable);
    if (axis == null || axis.variable().size() == 0) {
      throw variable.mistake("it has no depth coordinate; give it one named depth, in metres");
    }
    if (axis.isDimensionless()) {
      throw variable.mistake(
          "its levels, "
              + axis.variable().name()
              + ", follow the terrain; interpolate it to fixed depths first");
    }
    if (axis.variable().size() > MOST_DEPTHS) {
      throw axis.variable()
          .mistake("too large: the limit is " + MOST_DEPTHS + " depths. Thin them out");
    }
    return axis;
  }

  /** The top of each level and the bottom of the last, if the file has bounds. */
  private static double[] tops(double[] pairs, int[] order) {
    if (pairs.length == 0) {
      return pairs;
    }
    int last = order[order.length - 1];
    return DoubleStream.concat(
            Arrays.stream(order)
                .mapToDouble(level -> Math.min(pairs[2 * level], pairs[2 * level + 1])),
            DoubleStream.of(Math.max(pairs[2 * last], pairs[2 * last + 1])))
        .toArray();
  }

  /** Whether any of it is land or sea floor. */
  boolean showsLand() {
    return sources.get(0).land() != null
        || new FieldSample(sources).values().anyMatch(Double::isNaN);
  }

  /** The depths of its levels in metres, increasing. */
  public double[] depths() {
    return depths;
  }

  /** The top of each level, then the bottom of the last; empty if the file has no bounds. */
  public double[] tops() {
    return tops;
  }

  Quantity quantity() {
    return sources.get(0).quantity();
  }

  public List<FieldSource> sources() {
    return sources;
  }

  public ProfileTimes times() {
    return times;
  }

  public boolean isPoint() {
    return sources.get(0).grid().isOnePlace();
  }

  /**
   * Reads one level of one of {@link #times}' records onto a reader's window; a point gives one
   * value.
   */
  void read(WindowReader reader, int record, int level, float[] into) {
    if (isPoint()) {
      into[0] = table()[level][record];
    } else {
      reader.read(times.entry(record), order[level], into);
    }
  }

  private synchronized float[][] table() {
    if (table == null) {
      float[][] values = new float[depths.length][times.count()];
      float[] one = new float[1];
      for (int record = 0; record < times.count(); record++) {
        Grid grid = times.entry(record).source().grid();
        WindowReader reader =
            new WindowReader(
                GridAlignments.whole(grid), new Window(grid.rows() / 2, grid.columns() / 2, 1, 1));
        for (int level = 0; level < depths.length; level++) {
          reader.read(times.entry(record), order[level], one);
          values[level][record] = one[0];
        }
      }
      bridge(values);
      if (Arrays.stream(values).allMatch(series -> Float.isNaN(series[0]))) {
        throw sources
            .get(0)
            .variable()
            .mistake("all its values are missing; give a profile of the sea");
      }
      table = values;
    }
    return table;
  }

  /**
   * Fills each level's gaps in time. A long gap is left to the levels above and below it, since the
   * water there is of the same day. Only where a record has nothing deeper does a far one serve.
   */
  private void bridge(float[][] values) {
    double[] positions = times.positions();
    int[] deepest = new int[positions.length];
    Arrays.setAll(
        deepest,
        record ->
            IntStream.range(0, values.length)
                .filter(level -> !Float.isNaN(values[level][record]))
                .max()
                .orElse(-1));
    for (int level = 0; level < values.length; level++) {
      float[] measured = values[level].clone();
      Interpolation.onto(positions, measured, positions, values[level]);
      double[] known =
          IntStream.range(0, positions.length)
              .filter(record -> !Float.isNaN(measured[record]))
              .mapToDouble(record -> positions[record])
              .toArray();
      for (int record = 0; record < positions.length; record++) {
        int next = -Arrays.binarySearch(known, positions[record]) - 1;
        if (next >= 0
            && level < deepest[record]
            && Math.min(
                    next < known.length ? known[next] - positions[record] : Double.MAX_VALUE,
                    next > 0 ? positions[record] - known[next - 1] : Double.MAX_VALUE)
                > (times.isYearly() ? NEAR / (365.0 * Millis.DAY) : NEAR)) {
          values[level][record] = Float.NaN;
        }
      }
    }
  }

  /** One line: what was read as what. */
  String description() {
    return quantity().key()
        + " from "
        + sources.get(0).variable().name()
        + " ("
        + sources.get(0).units()
        + ") in "
        + SeriesDescriptions.files(
            sources.stream().map(source -> source.variable().dataset()).toList())
        + "; "
        + times
        + ", "
        + Numbers.brief(depths[0])
        + " to "
        + Numbers.brief(depths[depths.length - 1])
        + " m";
  }
}
