package seaskin.format.hdf5;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import seaskin.format.dataset.Attributes;
import seaskin.format.dataset.Dataset;
import seaskin.format.dataset.ValueType;
import seaskin.format.file.InputFile;
import seaskin.format.storage.ChunkCache;
import seaskin.format.storage.ExternalType;
import seaskin.format.storage.FileDataset;
import seaskin.format.storage.VariableDeclaration;
import ucar.ma2.DataType;
import ucar.nc2.Attribute;
import ucar.nc2.Dimension;
import ucar.nc2.Group;
import ucar.nc2.NetcdfFile;

/** Turns the library's header objects into plain values. */
public final class ParsedHeaders {

  private ParsedHeaders() {}

  /** Parses a file and copies its header. */
  public static Dataset read(InputFile file, ChunkCache cache) throws IOException {
    Hdf5Format.checkSuperblock(file.source());
    return file.withLibrary(
        NetcdfFile.class,
        parsed -> {
          Hdf5Format.requireComplete(parsed);
          List<VariableDeclaration> declarations = new ArrayList<>();
          variables(parsed)
              .forEach((name, one) -> declarations.add(declare(file, name, one, cache)));
          return new FileDataset(
              file.source(), attributes(parsed.getRootGroup().getAttributes()), declarations);
        });
  }

  private static VariableDeclaration declare(
      InputFile file, String name, ucar.nc2.Variable variable, ChunkCache cache) {
    ValueType type = type(variable.getDataType());
    if (type == null || variable.isVariableLength()) {
      return VariableDeclaration.unreadable(
          name, attributes(variable.getAttributes()), "its type is no plain number");
    }
    Hdf5Format.correct(variable);
    return new VariableDeclaration(
        name,
        type,
        Hdf5Format.hasUnsignedType(variable),
        dimensions(variable),
        variable.getShape(),
        attributes(variable.getAttributes()),
        Hdf5Format.storage(file, name, variable, cache));
  }

  /** The variables of all groups, by their names with the group's path in front. */
  private static Map<String, ucar.nc2.Variable> variables(NetcdfFile file) {
    Map<String, ucar.nc2.Variable> variables = new LinkedHashMap<>();
    for (ucar.nc2.Variable variable : file.getVariables()) {
      variables.put(prefix(variable.getParentGroup()) + variable.getShortName(), variable);
    }
    return variables;
  }

  static ucar.nc2.Variable variable(NetcdfFile file, String name) throws IOException {
    ucar.nc2.Variable variable = variables(file).get(name);
    if (variable == null) {
      throw new IOException("the file changed while it was in use");
    }
    return variable;
  }

  private static List<String> dimensions(ucar.nc2.Variable variable) {
    List<String> names = new ArrayList<>();
    for (Dimension dimension : variable.getDimensions()) {
      String name = dimension.getShortName();
      names.add(
          name == null ? "unnamed_" + dimension.getLength() : prefix(dimension.getGroup()) + name);
    }
    return List.copyOf(names);
  }

  /** Null for compound and opaque types. */
  private static @Nullable ValueType type(DataType type) {
    return switch (type) {
      case BYTE, ENUM1 -> ValueType.BYTE;
      case SHORT, ENUM2 -> ValueType.SHORT;
      case INT, ENUM4 -> ValueType.INT;
      case LONG -> ValueType.LONG;
      case FLOAT -> ValueType.FLOAT;
      case DOUBLE -> ValueType.DOUBLE;
      case CHAR, STRING -> ValueType.TEXT;
      default -> null;
    };
  }

  private static Attributes attributes(List<Attribute> attributes) {
    Attributes.Builder values = new Attributes.Builder();
    for (Attribute attribute : attributes) {
      if (!Attributes.BOOKKEEPING.contains(attribute.getShortName())) {
        // Thousands of files repeat the same names and texts.
        values.put(
            attribute.getShortName().intern(),
            attribute.getDataType().isNumeric() ? numbers(attribute) : text(attribute).intern(),
            attribute.getDataType().isFloatingPoint());
      }
    }
    return values.build();
  }

  private static String text(Attribute attribute) {
    StringJoiner text = new StringJoiner(" ");
    for (int i = 0; attribute.isString() && i < attribute.getLength(); i++) {
      text.add(Objects.toString(attribute.getStringValue(i), ""));
    }
    return text.toString();
  }

  private static double[] numbers(Attribute attribute) {
    double[] numbers = new double[attribute.getLength()];
    for (int i = 0; i < numbers.length; i++) {
      Number number = attribute.getNumericValue(i);
      numbers[i] =
          number instanceof Float single ? ExternalType.widen(single) : number.doubleValue();
      if (numbers[i] < 0 && attribute.isUnsigned() && attribute.getDataType().isIntegral()) {
        numbers[i] += Math.scalb(1.0, Byte.SIZE * attribute.getDataType().getSize());
      }
    }
    return numbers;
  }

  private static String prefix(@Nullable Group group) {
    return group == null || group.isRoot()
        ? ""
        : prefix(group.getParentGroup()) + group.getShortName() + "/";
  }
}
