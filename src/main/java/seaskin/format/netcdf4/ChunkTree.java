package seaskin.format.netcdf4;

import java.util.function.Consumer;
import java.util.stream.LongStream;

/** Writes the index of a variable's chunks, as HDF5's B-tree of version 1. */
final class ChunkTree {
  /** The children that HDF5 makes room for in each node. */
  private static final int FAN = 64;

  private ChunkTree() {}

  /**
   * Gives the nodes one by one, to be stored side by side from {@code start}, and returns the
   * root's address.
   *
   * @param addresses of each chunk
   * @param sizes of each chunk as stored
   */
  static long write(
      ChunkPattern grid, long[] addresses, int[] sizes, long start, Consumer<byte[]> nodes) {
    if (addresses.length == 0) {
      return Hdf5Bytes.UNDEFINED;
    }
    int keyBytes = 16 + 8 * grid.shape().length;
    int nodeBytes = 24 + FAN * 8 + (FAN + 1) * keyBytes;
    long[] children = addresses;
    long first = start;
    long chunksPerChild = 1;
    for (int level = 0; ; level++, chunksPerChild *= FAN) {
      long[] own =
          LongStream.iterate(first, address -> address + nodeBytes)
              .limit((children.length + FAN - 1) / FAN)
              .toArray();
      for (int node = 0; node < own.length; node++) {
        int end = Math.min(children.length, (node + 1) * FAN);
        Hdf5Bytes bytes =
            new Hdf5Bytes()
                .text("TREE")
                .each(1, level)
                .number(2, end - (long) node * FAN)
                .number(8, node == 0 ? Hdf5Bytes.UNDEFINED : own[node - 1])
                .number(8, node == own.length - 1 ? Hdf5Bytes.UNDEFINED : own[node + 1]);
        for (int child = node * FAN; child < end; child++) {
          key(bytes, grid, sizes, child * chunksPerChild).number(8, children[child]);
        }
        nodes.accept(key(bytes, grid, sizes, end * chunksPerChild).padTo(nodeBytes).done());
      }
      if (own.length == 1) {
        return first;
      }
      first += (long) own.length * nodeBytes;
      children = own;
    }
  }

  /** A chunk's size and origin. The key after the last lies one chunk further along every axis. */
  private static Hdf5Bytes key(Hdf5Bytes bytes, ChunkPattern grid, int[] sizes, long number) {
    boolean beyond = number >= sizes.length;
    int[] origin = grid.box((int) Math.min(number, sizes.length - 1L)).origin();
    bytes.number(8, beyond ? 0 : sizes[(int) number]);
    for (int axis = 0; axis < origin.length; axis++) {
      bytes.number(8, origin[axis] + (beyond ? (long) grid.chunk()[axis] : 0));
    }
    return bytes.number(8, 0);
  }
}
