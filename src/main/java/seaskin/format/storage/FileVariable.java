package seaskin.format.storage;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import seaskin.BadInputException;
import seaskin.format.dataset.Attributes;
import seaskin.format.dataset.Dataset;
import seaskin.format.dataset.NumericAttributes;
import seaskin.format.dataset.ValueType;
import seaskin.format.dataset.Variable;
import seaskin.format.file.FileFaults;
import seaskin.format.file.FileLocation;

/** A copy of a variable's header, with the storage that holds its values and their decoder. */
final class FileVariable implements Variable {
  private final Dataset dataset;
  private final FileLocation file;
  private final ValueDecoder decoder;
  private final VariableDeclaration declared;

  /** Told only when values are read, since a variable that is not used does no harm. */
  private final @Nullable String packingFault;

  FileVariable(Dataset dataset, FileLocation file, VariableDeclaration declared) {
    this.dataset = dataset;
    this.file = file;
    this.declared = declared;
    decoder = new ValueDecoder(ValueEncoding.of(declared));
    packingFault = NumericAttributes.packingFault(this);
  }

  VariableDeclaration declared() {
    return declared;
  }

  @Override
  public Dataset dataset() {
    return dataset;
  }

  @Override
  public String name() {
    return declared.name();
  }

  @Override
  public ValueType type() {
    return declared.type();
  }

  @Override
  public List<String> dimensions() {
    return declared.dimensions();
  }

  @Override
  public int[] shape() {
    return declared.shape().clone();
  }

  @Override
  public int @Nullable [] chunkShape() {
    int[] chunkShape = declared.storage().chunkShape();
    return chunkShape == null ? null : chunkShape.clone();
  }

  @Override
  public Attributes attributes() {
    return declared.attributes();
  }

  @Override
  public List<String> readText() {
    if (declared.type() != ValueType.TEXT) {
      throw wrongKind("numbers", "text");
    }
    try {
      return BoxWalker.size(declared.shape()) == 0 ? List.of() : declared.readText();
    } catch (IOException | RuntimeException e) {
      throw FileFaults.unreadable(file, declared.name(), e);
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

  @Override
  public void read(int[] origin, int[] count, BitSet wanted, double[] into) {
    read(origin, count, into.length, decoder.into(into, wanted));
  }

  private void read(int[] origin, int[] count, int room, Storage.Sink sink) {
    if (declared.type() == ValueType.TEXT) {
      throw wrongKind("text", "numbers");
    }
    if (packingFault != null) {
      throw mistake(packingFault);
    }
    BoxWalker.checkBox(declared.name(), declared.shape(), origin, count);
    int size = BoxWalker.size(count);
    Objects.checkFromIndexSize(0, size, room);
    try {
      if (size > 0) {
        declared.storage().read(origin, count, sink);
      }
    } catch (IOException e) {
      throw failure(e);
    }
  }

  @Override
  public double chunksIn(int[] count) {
    return declared.storage().chunksIn(new int[count.length], count);
  }

  @Override
  public void prefetch(int[] origin, int[] count) {
    BoxWalker.checkBox(declared.name(), declared.shape(), origin, count);
    try {
      declared.storage().prefetch(origin, count);
    } catch (IOException e) {
      throw failure(e);
    }
  }

  private RuntimeException failure(IOException cause) {
    return Thread.currentThread().isInterrupted()
        ? new UncheckedIOException("Interrupted while reading " + file, cause)
        : FileFaults.unreadable(file, declared.name(), cause);
  }

  private BadInputException wrongKind(String held, String needed) {
    return new BadInputException(
        file
            + ": variable "
            + declared.name()
            + " holds "
            + held
            + ". Use one that holds "
            + needed
            + ".");
  }

  @Override
  public Variable withoutValidRange() {
    Map<String, Object> others =
        Maps.filterKeys(attributes().values(), key -> !key.startsWith("valid_"));
    return new FileVariable(
        dataset,
        file,
        declared.with(new Attributes(ImmutableMap.copyOf(others), attributes().floating())));
  }

  @Override
  public Variable asCodes() {
    return isNumeric()
        ? this
        : new FileVariable(
            dataset,
            file,
            new VariableDeclaration(
                name(),
                ValueType.BYTE,
                true,
                dimensions(),
                shape(),
                Attributes.NONE,
                declared.storage()));
  }
}
