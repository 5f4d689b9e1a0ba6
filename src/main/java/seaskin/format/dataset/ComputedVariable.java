package seaskin.format.dataset;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Stands in for a variable of a file, with values that are worked out from the file's. */
public final class ComputedVariable implements Variable {
  /** Gives the values of a box. */
  public interface Values {
    void read(Box box, double[] into);
  }

  private final Variable original;
  private final List<String> dimensions;
  private final int[] shape;
  private final Values values;

  public ComputedVariable(Variable original, Values values) {
    this(original, original.dimensions(), original.shape(), values);
  }

  public ComputedVariable(Variable original, List<String> dimensions, int[] shape, Values values) {
    this.original = original;
    this.dimensions = dimensions;
    this.shape = shape;
    this.values = values;
  }

  /** One whose values lie in memory, along one dimension. */
  public static Variable series(Variable original, String dimension, double[] all) {
    return new ComputedVariable(
        original,
        List.of(dimension),
        new int[] {all.length},
        (box, into) -> System.arraycopy(all, box.origin()[0], into, 0, box.count()[0]));
  }

  @Override
  public Dataset dataset() {
    return original.dataset();
  }

  @Override
  public String name() {
    return original.name();
  }

  @Override
  public ValueType type() {
    return ValueType.DOUBLE;
  }

  @Override
  public List<String> dimensions() {
    return dimensions;
  }

  @Override
  public int[] shape() {
    return shape.clone();
  }

  @Override
  public int @Nullable [] chunkShape() {
    return Arrays.equals(shape, original.shape()) ? original.chunkShape() : null;
  }

  @Override
  public Attributes attributes() {
    return original.attributes();
  }

  @Override
  public List<String> readText() {
    return original.readText();
  }

  @Override
  public void read(int[] origin, int[] count, double[] into) {
    values.read(new Box(origin, count), into);
  }

  @Override
  public void read(int[] origin, int[] count, float[] into) {
    Box box = new Box(origin, count);
    double[] exact = new double[box.size()];
    values.read(box, exact);
    for (int i = 0; i < exact.length; i++) {
      into[i] = (float) exact[i];
    }
  }

  @Override
  public void prefetch(int[] origin, int[] count) {}

  @Override
  public Variable withoutValidRange() {
    return this;
  }
}
