package seaskin.format.file;

import com.google.common.util.concurrent.Uninterruptibles;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.function.BooleanSupplier;

/** Turns Ctrl-C and SIGTERM into a request to stop, and keeps the JVM and its files until then. */
public final class ExitGuard {
  private record Work(BooleanSupplier stop, CountDownLatch ended) {}

  private static final Set<Work> RUNNING = ConcurrentHashMap.newKeySet();

  private ExitGuard() {}

  /** Does some work. {@code stop} asks it to end, and says whether that is worth waiting for. */
  public static void run(Runnable task, BooleanSupplier stop) {
    Work work = new Work(stop, new CountDownLatch(1));
    Thread hook = new Thread(ExitGuard::stopAll);
    Runtime.getRuntime().addShutdownHook(hook);
    RUNNING.add(work);
    try {
      task.run();
    } finally {
      RUNNING.remove(work);
      work.ended().countDown();
      remove(hook);
    }
  }

  public static void remove(Thread hook) {
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException exiting) {
      // The hook is running already, and finds nothing left to do.
    }
  }

  public static void stopAll() {
    for (Work work : RUNNING) {
      if (work.stop().getAsBoolean()) {
        Uninterruptibles.awaitUninterruptibly(work.ended());
      }
    }
  }
}
