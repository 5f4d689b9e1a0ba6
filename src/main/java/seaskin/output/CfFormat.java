package seaskin.output;

import java.nio.file.Path;
import java.util.BitSet;
import seaskin.format.classic.ClassicWriter;
import seaskin.format.dataset.FileLayout;
import seaskin.format.dataset.NetcdfWriter;
import seaskin.format.netcdf4.Netcdf4Writer;

/** The ordinary output: every field as floats, on the run's own grid. */
public enum CfFormat implements OutputFormat {
  CLASSIC,
  COMPRESSED;

  public static CfFormat of(boolean compress) {
    return compress ? COMPRESSED : CLASSIC;
  }

  NetcdfWriter create(Path file, FileLayout layout) {
    return this == COMPRESSED
        ? Netcdf4Writer.create(file, layout)
        : ClassicWriter.create(file, layout);
  }

  @Override
  public NetcdfWriter create(Path file, OutputHeader header) {
    return create(file, header.layout());
  }

  @Override
  public void begin(NetcdfWriter writer, OutputHeader header) {
    header.writeCoordinates(writer);
    // A compressed variable can be written only once, so its flags wait until they are final.
    if (this == CLASSIC) {
      header.writeFlags(writer, OutputHeader.SPIN_UP, header.spinUp());
    }
  }

  @Override
  public void flagSpinUp(NetcdfWriter writer, OutputHeader header, BitSet flags) {
    // In a classic file each flag lies in its own record, so rewriting decades of them is slow.
    if (this == COMPRESSED || !flags.equals(header.spinUp())) {
      OutputFormat.super.flagSpinUp(writer, header, flags);
    }
  }

  @Override
  public NetcdfWriter reopen(Path file, OutputHeader header) {
    return this == COMPRESSED
        ? Netcdf4Writer.reopen(file, header.layout())
        : ClassicWriter.reopen(file);
  }
}
