package seaskin.format;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import seaskin.format.classic.ClassicWriter;
import seaskin.format.dataset.FileLayout;
import seaskin.format.dataset.NetcdfWriter;
import seaskin.format.dataset.ValueType;
import seaskin.format.dataset.Variable;
import seaskin.format.netcdf4.Netcdf4Writer;

/**
 * Writes a small NetCDF-3 file for a test. Dimensions are names with spaces between them, and
 * attributes are pairs of name and value. Variables are doubles unless {@link #storedAs} is used.
 */
public final class TestFile {
  private final FileLayout layout = new FileLayout();
  private final Map<String, double[]> contents = new LinkedHashMap<>();
  private ValueType type = ValueType.DOUBLE;

  /** Reads a whole variable, unpacked and with NaN for missing values. */
  public static double[] read(Path file, String variable) {
    try (DatasetStore store = new DatasetStore(1 << 20)) {
      Variable found = store.open(file).get(0).find(variable);
      return Objects.requireNonNull(found, file + " has no variable " + variable).readAll();
    }
  }

  /** Sets a global attribute. */
  public TestFile attribute(String name, Object value) {
    layout.attribute(name, value);
    return this;
  }

  /** Sets the type of the variables and axes that follow. */
  public TestFile storedAs(ValueType newType) {
    type = newType;
    return this;
  }

  /** Adds a dimension that has no coordinate variable. */
  public TestFile dimension(String name, int size) {
    Integer known = layout.dimensions().get(name);
    if (known == null || known != size) {
      layout.dimension(name, size);
    }
    return this;
  }

  /** Adds a dimension and its coordinate variable. */
  public TestFile axis(String name, double[] values, String... attributePairs) {
    return dimension(name, values.length).variable(name, name, values, (Object[]) attributePairs);
  }

  /** Adds a variable, and those of its dimensions that are new. */
  public TestFile variable(
      String name, String dimensions, int[] shape, double[] values, Object... attributePairs) {
    for (int d = 0; d < shape.length; d++) {
      dimension(names(dimensions).get(d), shape[d]);
    }
    return variable(name, dimensions, values, attributePairs);
  }

  /** Adds a variable on known dimensions; on "", it is a scalar. */
  public TestFile variable(
      String name, String dimensions, double[] values, Object... attributePairs) {
    Map<String, Object> attributes = new LinkedHashMap<>();
    for (int i = 0; i < attributePairs.length; i += 2) {
      attributes.put((String) attributePairs[i], attributePairs[i + 1]);
    }
    layout.variable(name, type, names(dimensions), attributes);
    contents.put(name, values.clone());
    return this;
  }

  /** Writes the file and returns its path. */
  public Path write(Path file) {
    return write(file, ClassicWriter.create(file, layout));
  }

  /** Writes it as compressed NetCDF-4 instead. */
  public Path writeCompressed(Path file) {
    return write(file, Netcdf4Writer.create(file, layout));
  }

  private Path write(Path file, NetcdfWriter writer) {
    try (writer) {
      contents.forEach(writer::writeAll);
    }
    return file;
  }

  private static List<String> names(String dimensions) {
    return dimensions.isBlank() ? List.of() : List.of(dimensions.trim().split(" +"));
  }
}
