package seaskin.compare.match;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.MoreExecutors;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * Matches batches on all threads. Each sink takes the results in their order, so the threads change
 * no bit.
 */
final class MatchPipeline implements AutoCloseable {
  private final int threads;
  private final ExecutorService pool;
  private final ThreadLocal<BatchMatcher> matchers;
  private final List<Consumer<MatchUp>> sinks;
  private final List<CompletableFuture<?>> lastTaken;
  private final Deque<CompletableFuture<MatchJob>> pending = new ArrayDeque<>();
  private final Deque<MatchJob> spare = new ArrayDeque<>();
  private final MatchCounts tally;

  MatchPipeline(
      int threads,
      Supplier<BatchMatcher> matcher,
      List<Consumer<MatchUp>> sinks,
      MatchCounts tally) {
    // Each takes about 50 MB.
    this.threads = (int) Math.max(1, Math.min(threads, Runtime.getRuntime().maxMemory() >> 27));
    this.sinks = sinks;
    this.tally = tally;
    pool =
        this.threads == 1
            ? MoreExecutors.newDirectExecutorService()
            : Executors.newFixedThreadPool(this.threads);
    matchers = ThreadLocal.withInitial(matcher);
    lastTaken =
        new ArrayList<>(Collections.nCopies(sinks.size(), CompletableFuture.completedFuture(0)));
  }

  /** Takes a job, and gives an empty one. */
  MatchJob submit(MatchJob job) {
    CompletableFuture<Void> matched =
        CompletableFuture.runAsync(() -> matchers.get().match(job), pool);
    for (int index = 0; index < sinks.size(); index++) {
      Consumer<MatchUp> sink = sinks.get(index);
      lastTaken.set(
          index,
          matched.runAfterBothAsync(lastTaken.get(index), () -> job.forEachMatch(sink), pool));
    }
    pending.add(
        CompletableFuture.allOf(lastTaken.toArray(CompletableFuture[]::new))
            .thenApply(taken -> job));
    waitUntil(threads + 1);
    return spare.isEmpty() ? new MatchJob() : spare.remove();
  }

  /** Waits until no more than so many batches are in work. */
  void waitUntil(int most) {
    try {
      while (pending.size() > most) {
        MatchJob done = pending.remove().join();
        tally.add(done.tally);
        done.clear();
        spare.add(done);
      }
    } catch (CompletionException failure) {
      Throwables.throwIfUnchecked(requireNonNull(failure.getCause()));
      throw failure;
    }
  }

  @Override
  public void close() {
    MoreExecutors.shutdownAndAwaitTermination(pool, 10, TimeUnit.MINUTES);
    matchers.remove();
  }
}
