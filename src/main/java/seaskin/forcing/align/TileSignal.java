package seaskin.forcing.align;

/** A field on one tile as a function of time. */
public interface TileSignal {
  /**
   * The values that hold for a step, or for an instant if both ends are the same. The array is
   * valid until the next call, and is not the caller's to change.
   */
  float[] at(long from, long to);
}
