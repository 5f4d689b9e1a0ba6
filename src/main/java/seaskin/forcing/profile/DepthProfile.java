package seaskin.forcing.profile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import seaskin.cf.Coordinates;
import seaskin.cf.GridPlacement;
import seaskin.cf.Measure;
import seaskin.cf.SlabReader;
import seaskin.column.state.Levels;
import seaskin.forcing.align.GridAlignments;
import seaskin.forcing.align.SeriesDescriptions;
import seaskin.forcing.align.WindowReader;
import seaskin.forcing.producer.Quantity;
import seaskin.forcing.select.Candidate;
import seaskin.forcing.select.FieldSource;
import seaskin.format.dataset.Variable;
import seaskin.grid.Domain;
import seaskin.grid.Grid;
import seaskin.grid.Window;
import seaskin.text.Numbers;

/**
 * One quantity with depth, from any number of files: one profile, a series or a climatology, at a
 * point or on a grid.
 */
public final class DepthProfile {
  private final List<FieldSource> sources = new ArrayList<>();
  private final double[] depths;
  private final double[] tops;

  /** The file's index of each depth, from the top down. */
  private final int[] order;

  private final ProfileTimes times;

  /** A point's records by level, with gaps in time filled; read when first needed. */
  private float @Nullable [][] table;

  DepthProfile(List<Candidate> candidates, boolean climatology, Consumer<String> warnings) {
    Variable first = candidates.get(0).variable();
    Variable axis = depthAxis(first);
    double[] given = metres(axis, axis, warnings);
    order =
        IntStream.range(0, given.length)
            .boxed()
            .sorted(Comparator.comparingDouble(level -> given[level]))
            .mapToInt(level -> level)
            .toArray();
    depths = Arrays.stream(order).mapToDouble(level -> given[level]).toArray();
    for (int level = 1; level < order.length; level++) {
      if (!(depths[level] > depths[level - 1]) || Math.abs(order[level] - order[level - 1]) != 1) {
        throw Coordinates.mistake(
            axis,
            "the depths do not increase at "
                + Numbers.brief(depths[level])
                + " m; sort them, and give each once");
      }
    }
    tops = tops(axis, order, warnings);
    GridPlacement.Finder placements = new GridPlacement.Finder();
    List<ProfileTimes.Axis> axes = new ArrayList<>();
    for (Candidate candidate : candidates) {
      Variable own = depthAxis(candidate.variable());
      if (!Arrays.equals(metres(own, own, warning -> {}), given)) {
        throw Coordinates.mistake(
            own,
            "its depths differ from those of "
                + first.dataset().name()
                + "; give profiles with the same levels");
      }
      ProfileTimes.Axis time = ProfileTimes.axis(candidate.variable());
      List<String> taken = new ArrayList<>(time.dimensions());
      taken.addAll(own.dimensions());
      SlabReader slabs =
          new SlabReader(
              candidate.variable(),
              placements.find(candidate.variable(), taken),
              time.dimensions(),
              own.dimensions().get(0));
      sources.add(FieldSource.of(candidate, slabs, time.dated()));
      axes.add(time);
    }
    times = new ProfileTimes(sources, axes, climatology);
    if (sources.get(0).unitsAssumed() && quantity() != Quantity.PROFILE_SALINITY) {
      warnings.accept(SeriesDescriptions.assumedUnits(sources.get(0)));
    }
  }

  private static Variable depthAxis(Variable variable) {
    Variable axis = Coordinates.depth(variable);
    if (axis == null || axis.shape()[0] == 0) {
      throw Coordinates.mistake(
          variable, "it has no depth coordinate; give it one named depth, in metres");
    }
    if (axis.shape()[0] > Levels.MOST * 10) {
      throw Coordinates.mistake(
          axis, "too large: the limit is " + Levels.MOST * 10 + " depths. Thin them out");
    }
    return axis;
  }

  private static double[] metres(Variable variable, Variable axis, Consumer<String> warnings) {
    String units = axis.attributes().text("units");
    double[] values = variable.readAll();
    if (units.isEmpty()) {
      warnings.accept(
          Coordinates.describe(axis)
              + " has no units; taken as metres, down to "
              + Numbers.brief(Arrays.stream(values).map(Math::abs).max().orElse(0))
              + " m. If its values are level numbers, put the depths in their place");
    }
    Measure.Conversion conversion =
        Measure.LENGTH.from(units.isEmpty() || units.matches("(?i)d(eci)?bars?") ? "m" : units);
    if (conversion == null) {
      throw Coordinates.mistake(
          axis, "its units '" + units + "' are not a length; give the depths in metres");
    }
    return Arrays.stream(values).map(value -> Math.abs(value) * conversion.scale()).toArray();
  }

  /** The top of each level and the bottom of the last, if the file has bounds. */
  private static double[] tops(Variable axis, int[] order, Consumer<String> warnings) {
    Variable bounds = axis.dataset().find(axis.attributes().text("bounds"));
    if (bounds == null || !Arrays.equals(bounds.shape(), new int[] {order.length, 2})) {
      return new double[0];
    }
    double[] pairs = metres(bounds, axis, warnings);
    int last = order[order.length - 1];
    return DoubleStream.concat(
            Arrays.stream(order)
                .mapToDouble(level -> Math.min(pairs[2 * level], pairs[2 * level + 1])),
            DoubleStream.of(Math.max(pairs[2 * last], pairs[2 * last + 1])))
        .toArray();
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
    Grid grid = sources.get(0).grid();
    return grid.cells() == 1 || grid.isPoint();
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
                new GridAlignments(Domain.whole(grid)),
                new Window(grid.rows() / 2, grid.columns() / 2, 1, 1));
        for (int level = 0; level < depths.length; level++) {
          reader.read(times.entry(record), order[level], one);
          values[level][record] = one[0];
        }
      }
      double[] positions = times.positions();
      for (float[] series : values) {
        Interpolation.onto(positions, series.clone(), positions, series);
      }
      if (Arrays.stream(values).allMatch(series -> Float.isNaN(series[0]))) {
        throw Coordinates.mistake(
            sources.get(0).variable(), "all its values are missing; give a profile of the sea");
      }
      table = values;
    }
    return table;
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
