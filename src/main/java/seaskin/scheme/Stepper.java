package seaskin.scheme;

/** Runs a {@link Scheme} over the first {@link Forcing#size()} points of a batch. */
public interface Stepper {
  /** Starts one point afresh. Its rows hold zeros on entry, which suits most schemes. */
  default void start(BatchState state, Forcing forcing, int point) {}

  /** Advances the state under constant forcing. */
  void step(BatchState state, Forcing forcing, double seconds);

  /** Gives the subskin minus the foundation temperature, in K. Leaves the state as it is. */
  default void warmLayer(BatchState state, Forcing forcing, float[] into) {
    state.copy(0, into, forcing.size());
  }

  /** Gives the warm layer over which fluxes are computed, in K. */
  default void warmLayerUnderAir(BatchState state, Forcing forcing, float[] into) {
    warmLayer(state, forcing, into);
  }

  /** Gives the skin minus the subskin temperature, in K. Leaves the state as it is. */
  void coolSkin(BatchState state, Forcing forcing, float[] into);

  /**
   * Whether sunlight can make that positive. Such a skin and the gusts of a calm drive each other.
   */
  default boolean skinCanWarm() {
    return false;
  }

  /** Gives the temperature at a depth in metres minus the foundation temperature, in K. */
  void warmingAt(double depth, BatchState state, Forcing forcing, double[] into);

  /** Gives one level of one of {@link Scheme#ownOutputs()}; NaN where there is no water. */
  default void ownOutput(Field field, int level, BatchState state, Forcing forcing, double[] into) {
    throw new IllegalArgumentException("no output " + field.name());
  }
}
