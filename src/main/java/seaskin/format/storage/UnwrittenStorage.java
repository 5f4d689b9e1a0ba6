package seaskin.format.storage;

/** A variable that was defined but never given space in the file. */
public final class UnwrittenStorage implements Storage {
  @Override
  public void read(int[] origin, int[] count, Sink sink) {
    sink.putMissing(0, BoxWalker.size(count));
  }
}
