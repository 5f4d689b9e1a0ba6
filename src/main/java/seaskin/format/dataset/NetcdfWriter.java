package seaskin.format.dataset;

/**
 * Writes a NetCDF file. Threads may write different boxes at once.
 *
 * <p>Values are taken from index 0 on and converted to the variable's type, integers by rounding.
 * They are neither packed nor masked. A failure of the disk is an {@link UncheckedIOException} that
 * names the file and the cause.
 */
public interface NetcdfWriter extends AutoCloseable {
  /** Writes a box. */
  void write(String variable, int[] origin, int[] count, float[] values);

  /** Writes a box. */
  void write(String variable, int[] origin, int[] count, double[] values);

  /** Writes a whole variable. */
  void writeAll(String variable, double[] values);

  /** Returns when all that was written is on the disk. */
  void sync();

  /** Closes the file without waiting for the disk. */
  @Override
  void close();
}
