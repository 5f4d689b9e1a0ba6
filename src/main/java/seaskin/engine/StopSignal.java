package seaskin.engine;

/** Lets any thread ask a run to stop at a checkpoint. */
public final class StopSignal {
  private volatile boolean requested;
  private volatile boolean writing;

  /** Returns whether the run has begun to write, and so has something to save. */
  public boolean request() {
    requested = true;
    return writing;
  }

  boolean isRequested() {
    return requested;
  }

  void beginWriting() {
    writing = true;
  }
}
