package seaskin.format.storage;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import seaskin.BadInputException;
import seaskin.format.dataset.Attributes;
import seaskin.format.dataset.Dataset;
import seaskin.format.dataset.ValueType;
import seaskin.format.dataset.Variable;
import seaskin.format.file.FileFaults;
import seaskin.format.file.FileLocation;

/** A copy of a variable's header, with the storage that holds its values and their decoder. */
final class FileVariable implements Variable {
  private final Dataset dataset;
  private final FileLocation file;
  private final String name;
  private final ValueType type;
  private final List<String> dimensions;
  private final int[] shape;
  private final Attributes attributes;
  private final Storage storage;
  private final ValueDecoder decoder;
  private final VariableDeclaration declared;

  FileVariable(Dataset dataset, FileLocation file, VariableDeclaration declared) {
    this.dataset = dataset;
    this.file = file;
    this.declared = declared;
    name = declared.name();
    type = declared.type();
    storage = declared.storage();
    dimensions = declared.dimensions();
    shape = declared.shape();
    attributes = declared.attributes();
    decoder =
        new ValueDecoder(
            ValueEncoding.of(
                type,
                declared.unsigned(),
                attributes,
                declared.floatingAttributes(),
                dimensions.equals(List.of(name))));
  }

  @Override
  public Dataset dataset() {
    return dataset;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public ValueType type() {
    return type;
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
    int[] chunkShape = storage.chunkShape();
    return chunkShape == null ? null : chunkShape.clone();
  }

  @Override
  public Attributes attributes() {
    return attributes;
  }

  @Override
  public double[] readAll() {
    double[] values = new double[BoxWalker.size(shape)];
    read(new int[shape.length], shape, values);
    return values;
  }

  @Override
  public List<String> readText() {
    if (type != ValueType.TEXT) {
      throw wrongKind("numbers", "text");
    }
    try {
      return BoxWalker.size(shape) == 0 ? List.of() : declared.readText();
    } catch (IOException | RuntimeException e) {
      throw FileFaults.unreadable(file, name, e);
    }
  }

  @Override
  public void read(int[] origin, int[] count, double[] into) {
    read(origin, count, into.length, decoder.into(into));
  }

  @Override
  public void read(int[] origin, int[] count, float[] into) {
    read(origin, count, into.length, decoder.into(into));
  }

  private void read(int[] origin, int[] count, int room, Storage.Sink sink) {
    if (type == ValueType.TEXT) {
      throw wrongKind("text", "numbers");
    }
    BoxWalker.checkBox(name, shape, origin, count);
    int size = BoxWalker.size(count);
    Objects.checkFromIndexSize(0, size, room);
    try {
      if (size > 0) {
        storage.read(origin, count, sink);
      }
    } catch (IOException e) {
      throw failure(e);
    }
  }

  @Override
  public void prefetch(int[] origin, int[] count) {
    BoxWalker.checkBox(name, shape, origin, count);
    try {
      storage.prefetch(origin, count);
    } catch (IOException e) {
      throw failure(e);
    }
  }

  private RuntimeException failure(IOException cause) {
    return Thread.currentThread().isInterrupted()
        ? new UncheckedIOException("Interrupted while reading " + file, cause)
        : FileFaults.unreadable(file, name, cause);
  }

  private BadInputException wrongKind(String held, String needed) {
    return new BadInputException(
        file + ": variable " + name + " holds " + held + ". Use one that holds " + needed + ".");
  }
}
