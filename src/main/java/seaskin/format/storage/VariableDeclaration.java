package seaskin.format.storage;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import seaskin.format.dataset.Attributes;
import seaskin.format.dataset.Dataset;
import seaskin.format.dataset.ValueType;

/**
 * What a back end says of one variable.
 *
 * @param unsigned whether the type itself is unsigned, whatever the attributes say
 */
public record VariableDeclaration(
    String name,
    ValueType type,
    boolean unsigned,
    List<String> dimensions,
    int[] shape,
    Attributes attributes,
    Storage storage) {
  /** A variable that is not unsigned, and whose attributes have no stored types. */
  public VariableDeclaration(
      String name,
      ValueType type,
      List<String> dimensions,
      int[] shape,
      Map<String, Object> attributes,
      Storage storage) {
    this(name, type, false, dimensions, shape, Attributes.of(attributes), storage);
  }

  /** A small variable whose numbers are held in memory. */
  public static VariableDeclaration inMemory(
      String name,
      List<String> dimensions,
      int[] shape,
      double[] numbers,
      Map<String, Object> attributes) {
    return new VariableDeclaration(
        name,
        ValueType.DOUBLE,
        dimensions,
        shape,
        attributes,
        new MemoryStorage(numbers, shape, null));
  }

  /** A variable of which only the name and attributes can be read, and the reason. */
  public static VariableDeclaration unreadable(String name, Attributes attributes, String reason) {
    Map<String, Object> noted = attributes.with(Dataset.UNREADABLE, reason).values();
    return new VariableDeclaration(
        name, ValueType.FLOAT, List.of(), new int[0], noted, new UnwrittenStorage());
  }

  /** A copy of this variable with other attributes. */
  VariableDeclaration with(Attributes others) {
    return new VariableDeclaration(name, type, unsigned, dimensions, shape, others, storage);
  }

  /** Reads a text variable that is not empty. */
  List<String> readText() throws IOException {
    List<String> whole = storage.strings();
    if (whole != null) {
      return whole;
    }
    byte[] letters = storage.bytes(shape, 1);
    // The last dimension of a character array runs along each string.
    int width = shape.length == 0 ? 1 : shape[shape.length - 1];
    List<String> strings = new ArrayList<>();
    for (int first = 0; first < letters.length; first += width) {
      strings.add(ExternalType.text(letters, first, width));
    }
    return strings;
  }

  /** A copy of this variable with other values. */
  VariableDeclaration in(int[] otherShape, Storage values) {
    return new VariableDeclaration(
        name, type, unsigned, dimensions, otherShape, attributes, values);
  }
}
