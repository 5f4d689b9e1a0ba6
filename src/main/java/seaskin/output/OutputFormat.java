package seaskin.output;

import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import seaskin.format.dataset.NetcdfWriter;

/**
 * How the records of a run lie in a file. Its writers take each field under its own name and on the
 * run's grid, with {@link OutputHeader#FILL} for a missing value.
 */
public interface OutputFormat {
  /** Refuses a run that these files cannot hold, before any of them is written. */
  default void check(OutputHeader header, List<Path> files, Consumer<String> warnings) {}

  /** Whether its writers also need the mask and the ice fraction of each record. */
  default boolean hasMask() {
    return false;
  }

  /** Starts a file in place of any of that name. */
  NetcdfWriter create(Path file, OutputHeader header);

  /** Writes the coordinates into a file that has just been created. */
  void begin(NetcdfWriter writer, OutputHeader header);

  /** Goes on with a file that was closed, or that a checkpoint vouches for. */
  NetcdfWriter reopen(Path file, OutputHeader header);

  /** Adds the flags of spin-up, which are final only when the file's last record is written. */
  default void flagSpinUp(NetcdfWriter writer, OutputHeader header, BitSet flags) {
    header.writeFlags(writer, OutputHeader.SPIN_UP, flags);
  }
}
