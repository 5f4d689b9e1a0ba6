package seaskin.output;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import com.google.common.primitives.Bytes;
import com.google.common.primitives.Doubles;
import com.google.common.primitives.Floats;
import com.google.common.primitives.Ints;
import com.google.common.primitives.Shorts;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import seaskin.BadInputException;
import seaskin.carry.Carryover;
import seaskin.format.dataset.Attributes;
import seaskin.format.dataset.FileLayout;
import seaskin.format.dataset.NetcdfWriter;
import seaskin.format.dataset.ValueType;
import seaskin.format.dataset.Variable;

/** All the tiles of one file, checked and in the order of their rows. */
final class TileMosaic {
  private static final int BOX_VALUES = 1 << 20;

  private final List<TileFile> tiles;
  private final TileFile first;

  /** Takes tiles of one run, and refuses them unless they make up one whole file. */
  TileMosaic(List<TileFile> given) {
    tiles = given.stream().sorted(Comparator.comparingInt(tile -> tile.piece().number())).toList();
    first = tiles.get(0);
    for (TileFile tile : tiles) {
      if (tile.first() != first.first() || tile.last() != first.last()) {
        throw new BadInputException(
            first
                + " is for "
                + first.period()
                + " and "
                + tile
                + " for "
                + tile.period()
                + "; merge one period at a time, or put the run's %Y, %m and %d in the name after -o");
      }
    }
    requireEachOnce();
    for (TileFile tile : tiles) {
      if (!contents(tile).equals(contents(first))) {
        throw new BadInputException(
            first
                + " and "
                + tile
                + " differ in their variables or sizes; merge tiles as seaskin run wrote them");
      }
    }
  }

  private void requireEachOnce() {
    Map<Integer, TileFile> byNumber = new HashMap<>();
    for (TileFile tile : tiles) {
      TileFile other = byNumber.put(tile.piece().number(), tile);
      if (other != null) {
        throw new BadInputException(
            other + " and " + tile + " are both tile " + tile.piece() + "; give each tile once");
      }
    }
    int count = first.piece().count();
    if (tiles.size() < count) {
      throw new BadInputException(
          first
              + ": "
              + (count - tiles.size())
              + " of the "
              + count
              + " tiles for "
              + first.period()
              + " missing; add or run "
              + IntStream.rangeClosed(1, count)
                  .filter(number -> !byNumber.containsKey(number))
                  .limit(20)
                  .mapToObj(number -> "--tile " + new TileNumber(number, count))
                  .collect(Collectors.joining(", ")));
    }
  }

  /** What all tiles must share. */
  private static Set<String> contents(TileFile tile) {
    Set<String> contents = new HashSet<>();
    for (Variable variable : tile.data().variables()) {
      int[] shape = variable.shape();
      int axis = variable.dimensions().indexOf(tile.rows());
      if (axis >= 0) {
        shape[axis] = 0;
      }
      contents.add(
          variable.name() + variable.type() + variable.dimensions() + Arrays.toString(shape));
    }
    return contents;
  }

  void write(Path file, CfFormat format) {
    try (NetcdfWriter writer = format.create(file, layout())) {
      int row = 0;
      for (TileFile tile : tiles) {
        for (Variable variable : tile.data().variables()) {
          int axis = variable.dimensions().indexOf(tile.rows());
          if (axis >= 0 || (row == 0 && !variable.name().equals(OutputHeader.SPIN_UP))) {
            copy(variable.asCodes(), writer, Math.max(axis, 0), row);
          }
        }
        row += tile.length(tile.rows());
      }
      if (!first.isRestart()) {
        writer.writeAll(OutputHeader.SPIN_UP, spinUp());
      }
    }
  }

  /** A gap in the forcing may lie in some tiles only. */
  private double[] spinUp() {
    double[] flags = new double[first.length(first.records())];
    for (TileFile tile : tiles) {
      double[] own = requireNonNull(tile.data().find(OutputHeader.SPIN_UP)).readAll();
      Arrays.setAll(flags, record -> Math.max(flags[record], own[record]));
    }
    return flags;
  }

  private FileLayout layout() {
    FileLayout layout = new FileLayout();
    Set<String> dimensions = new LinkedHashSet<>(first.mainDimensions());
    first.data().variables().forEach(variable -> dimensions.addAll(variable.dimensions()));
    for (String name : dimensions) {
      if (name.equals(first.records())) {
        layout.recordDimension(name, first.length(name));
      } else if (name.equals(first.rows())) {
        layout.dimension(name, tiles.stream().mapToInt(tile -> tile.length(name)).sum());
      } else {
        layout.dimension(name, first.length(name));
      }
    }
    Map<String, Object> global = typed(first.data().attributes(), ValueType.DOUBLE);
    global.remove(TileNumber.TILE_ATTRIBUTE);
    global.remove(TileNumber.RUN_ATTRIBUTE);
    for (String name : Carryover.AFTER_GAPS) {
      global.replace(
          name,
          tiles.stream()
              .mapToDouble(tile -> tile.data().attributes().number(name, 0))
              .max()
              .orElseThrow());
    }
    global.forEach(layout::attribute);
    for (Variable variable : first.data().variables()) {
      layout.variable(
          variable.name(),
          variable.type(),
          variable.dimensions(),
          typed(variable.attributes(), variable.type()));
    }
    return layout;
  }

  /** The reader gives every number as a double; this brings back the types that a run writes. */
  private static Map<String, Object> typed(Attributes attributes, ValueType owner) {
    Map<String, Object> typed = new LinkedHashMap<>(attributes.values());
    // These tell how a NetCDF-4 file is stored.
    typed.keySet().removeIf(name -> name.startsWith("_") && !name.matches("_FillValue|_Encoding"));
    for (String name :
        List.of(
            OutputHeader.FORMAT_ATTRIBUTE,
            RestartWriter.FORMAT_ATTRIBUTE,
            OutputForm.BITS_ATTRIBUTE)) {
      typed.replace(name, (int) attributes.number(name, 0));
    }
    for (String name : List.of("_FillValue", "flag_values")) {
      List<Double> numbers = Doubles.asList(attributes.numbers(name));
      typed.replace(
          name,
          switch (owner) {
            case BYTE -> Bytes.toArray(numbers);
            case SHORT -> Shorts.toArray(numbers);
            case INT -> Ints.toArray(numbers);
            case FLOAT -> Floats.toArray(numbers);
            default -> Doubles.toArray(numbers);
          });
    }
    return typed;
  }

  /** Copies a variable box by box, shifted along one axis. */
  private static void copy(Variable variable, NetcdfWriter writer, int axis, int shift) {
    int[] shape = variable.shape();
    int[] box = box(shape, variable.chunkShape());
    double[] values = new double[Arrays.stream(box).reduce(1, Math::multiplyExact)];
    double fill = variable.attributes().number("_FillValue", Double.NaN);
    List<List<Integer>> starts = new ArrayList<>();
    for (int d = 0; d < shape.length; d++) {
      int end = shape[d];
      int step = box[d];
      starts.add(IntStream.iterate(0, at -> at < end, at -> at + step).boxed().toList());
    }
    for (List<Integer> corner : Lists.cartesianProduct(starts)) {
      int[] origin = Ints.toArray(corner);
      int[] count = new int[shape.length];
      Arrays.setAll(count, d -> Math.min(box[d], shape[d] - origin[d]));
      variable.read(origin, count, values);
      for (int i = 0; i < values.length; i++) {
        values[i] = Double.isNaN(values[i]) ? fill : values[i];
      }
      if (shift > 0) {
        origin[axis] += shift;
      }
      writer.write(variable.name(), origin, count, values);
    }
  }

  /** As many whole chunks as fit the buffer, so that each is decoded once. */
  private static int[] box(int[] shape, int @Nullable [] chunk) {
    int[] box = new int[shape.length];
    Arrays.setAll(box, d -> chunk == null ? 1 : Math.min(chunk[d], shape[d]));
    for (int d = shape.length - 1; d >= 0; d--) {
      int values = Arrays.stream(box).reduce(1, Math::multiplyExact);
      box[d] = Math.min(shape[d], box[d] * Math.max(1, BOX_VALUES / values));
    }
    return box;
  }
}
