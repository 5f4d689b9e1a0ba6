package seaskin.format.zarr;

import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** Counts the bytes that servers send to any thread, and tells one thread of them. */
public final class Fetched {
  private record Follower(Thread thread, LongConsumer listener) {}

  private final AtomicLong bytes = new AtomicLong();
  private volatile @Nullable Follower follower;

  /** The listener will be called on this thread alone. */
  public void follow(LongConsumer listener) {
    follower = new Follower(Thread.currentThread(), listener);
  }

  void add(long more) {
    bytes.addAndGet(more);
  }

  /** Does nothing on another thread, or before the first byte. */
  public void tell() {
    Follower one = follower;
    if (one != null && one.thread.equals(Thread.currentThread()) && bytes.get() > 0) {
      one.listener.accept(bytes.get());
    }
  }
}
