package seaskin.engine.step;

import seaskin.scheme.BatchState;
import seaskin.scheme.Field;

/** An output variable, and how to get it. */
public record OutputVariable(Field field, Computation computation) {
  /** Gets one level for the batch that a worker holds. */
  interface Computation {
    /** Returns an array of the worker's, valid until the next call. */
    float[] compute(Worker worker, BatchState state, int level);
  }
}
