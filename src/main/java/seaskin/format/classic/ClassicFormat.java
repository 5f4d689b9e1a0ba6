package seaskin.format.classic;

import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import seaskin.format.file.InputFile;
import seaskin.format.netcdfjava.NetcdfJavaInternals;
import seaskin.format.netcdfjava.ParsedFormat;
import seaskin.format.storage.ArrayLayout;
import seaskin.format.storage.ChunkCache;
import seaskin.format.storage.ContiguousStorage;
import seaskin.format.storage.Storage;
import ucar.nc2.iosp.IOServiceProvider;
import ucar.nc2.iosp.netcdf3.N3raf;

/** NetCDF-3, with 32-bit or 64-bit offsets. */
public final class ClassicFormat implements ParsedFormat {
  @Override
  public IOServiceProvider parser() {
    return new N3raf();
  }

  @Override
  public Storage storage(
      InputFile file, String name, ucar.nc2.Variable variable, ChunkCache cache) {
    ArrayLayout placement = placement(variable);
    file.requireLength(placement.end());
    return new ContiguousStorage(file, placement, ByteOrder.BIG_ENDIAN);
  }

  @Override
  public boolean hasUnsignedType(ucar.nc2.Variable variable) {
    return false;
  }

  static ArrayLayout placement(ucar.nc2.Variable variable) {
    ArrayLayout placement = packed(variable);
    if (!variable.isUnlimited()) {
      return placement;
    }
    List<ArrayLayout> records = new ArrayList<>();
    for (ucar.nc2.Variable other : variable.getParentGroup().getVariables()) {
      if (other.isUnlimited()) {
        records.add(packed(other));
      }
    }
    return placement.inRecordsOf(recordBytes(records));
  }

  /** The size of a record. Each variable's part is padded, unless there is only one. */
  static long recordBytes(List<ArrayLayout> variables) {
    long total = 0;
    for (ArrayLayout variable : variables) {
      long part = variable.strides()[0];
      total += variables.size() == 1 ? part : padded(part);
    }
    return total;
  }

  static long padded(long bytes) {
    return (bytes + 3) & ~3L;
  }

  private static ArrayLayout packed(ucar.nc2.Variable variable) {
    return ArrayLayout.packed(
        NetcdfJavaInternals.classicStart(variable), variable.getShape(), variable.getElementSize());
  }
}
