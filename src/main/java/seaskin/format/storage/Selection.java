package seaskin.format.storage;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import seaskin.BadInputException;
import seaskin.format.dataset.Box;
import seaskin.format.dataset.Dataset;
import seaskin.format.dataset.Overrides;
import seaskin.format.dataset.Variable;

/** The part of a file that {@code --select} leaves. A chosen dimension stays, with length one. */
final class Selection {
  /** One that {@code wraps} goes on past the dimension's end from its start. */
  private record Stretch(int first, int length, boolean wraps) {
    Stretch(int first, int length) {
      this(first, length, false);
    }
  }

  private final Map<String, Stretch> stretches = new HashMap<>();

  Selection(Map<String, int[]> ranges) {
    ranges.forEach(
        (name, range) -> stretches.put(name, new Stretch(range[0], range[1] - range[0], true)));
  }

  Selection(Dataset file, Map<String, Integer> indices) {
    for (Variable variable : file.variables()) {
      for (String dimension : variable.dimensions()) {
        Integer index = indices.get(dimension);
        int length = variable.length(dimension);
        Variable labels = index == null ? null : file.find(dimension);
        if (index != null
            && index >= 0
            && labels != null
            && labels.attributes().has(Overrides.BY_VALUE)) {
          index = place(labels, index);
        }
        if (index != null && (index >= length || index < -length)) {
          throw new BadInputException(
              Overrides.option(dimension, index)
                  + ": in "
                  + file.name()
                  + " it has length "
                  + length
                  + "; give an index from 0 to "
                  + (length - 1));
        }
        if (index != null) {
          stretches.put(dimension, new Stretch(Math.floorMod(index, length), 1));
        }
      }
    }
    file.variables().forEach(this::followRaggedArray);
  }

  private static int place(Variable labels, int wanted) {
    List<Integer> all = Arrays.stream(labels.readAll()).mapToObj(label -> (int) label).toList();
    if (!all.contains(wanted)) {
      throw new BadInputException(
          Overrides.option(labels.name(), wanted)
              + ": "
              + labels.dataset().name()
              + " has only the members "
              + all
              + "; give one of them");
    }
    return all.indexOf(wanted);
  }

  /** In a ragged array, the chosen station or track takes its own samples along. */
  private void followRaggedArray(Variable link) {
    if (stretches.containsKey(link.attributes().text("instance_dimension"))) {
      throw link.mistake(
          "--select cannot part the samples of an indexed ragged array; leave it out");
    }
    String samples = link.attributes().text("sample_dimension");
    Stretch own = link.dimensions().size() == 1 ? stretches.get(link.dimensions().get(0)) : null;
    if (own != null && !samples.isEmpty()) {
      double[] counts = link.readAll();
      IntUnaryOperator before =
          end -> (int) Arrays.stream(counts, 0, end).filter(count -> count > 0).sum();
      int first = before.applyAsInt(own.first());
      stretches.putIfAbsent(
          samples, new Stretch(first, before.applyAsInt(own.first() + own.length()) - first));
    }
  }

  VariableDeclaration of(VariableDeclaration whole) {
    int[] shape = whole.shape().clone();
    int[] first = new int[shape.length];
    for (int axis = 0; axis < shape.length; axis++) {
      Stretch stretch = stretches.get(whole.dimensions().get(axis));
      if (stretch != null && stretch.wraps() && stretch.first() + stretch.length() > shape[axis]) {
        whole = whole.in(whole.shape(), new CyclicShift(whole, axis, stretch.first()));
        shape[axis] = stretch.length();
      } else if (stretch != null) {
        first[axis] = Math.min(stretch.first(), shape[axis]);
        shape[axis] = Math.min(stretch.length(), shape[axis] - first[axis]);
      }
    }
    whole
        .storage()
        .endAt(IntStream.range(0, shape.length).map(axis -> first[axis] + shape[axis]).toArray());
    return Arrays.equals(shape, whole.shape())
        ? whole
        : whole.in(shape, new Part(whole, first, shape));
  }

  private record Part(VariableDeclaration whole, int[] first, int[] shape) implements Storage {
    private int[] shifted(int[] origin) {
      int[] shifted = new int[origin.length];
      Arrays.setAll(shifted, axis -> first[axis] + origin[axis]);
      return shifted;
    }

    @Override
    public void read(int[] origin, int[] count, Sink sink) throws IOException {
      whole.storage().read(shifted(origin), count, sink);
    }

    @Override
    public void endAt(int[] limit) {
      whole.storage().endAt(shifted(limit));
    }

    @Override
    public double chunksIn(int[] origin, int[] count) {
      return whole.storage().chunksIn(shifted(origin), count);
    }

    @Override
    public void prefetch(int[] origin, int[] count) throws IOException {
      whole.storage().prefetch(shifted(origin), count);
    }

    @Override
    public int @Nullable [] chunkShape() {
      return whole.storage().chunkShape();
    }

    @Override
    public @Nullable List<String> strings() throws IOException {
      List<String> all = whole.storage().strings();
      Box box = new Box(first, shape);
      return all == null
          ? null
          : IntStream.range(0, all.size())
              .filter(index -> box.find(index, whole.shape()) >= 0)
              .mapToObj(all::get)
              .toList();
    }
  }
}
