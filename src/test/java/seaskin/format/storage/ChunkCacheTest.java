package seaskin.format.storage;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;

class ChunkCacheTest {
  private static class Counted extends ChunkCache.Entry {
    int decodings;

    @Override
    public int room() {
      return 1000;
    }

    @Override
    public void decode(byte[] into) {
      decodings++;
    }
  }

  private final ChunkCache cache = new ChunkCache(2500);

  @Test
  void theLeastRecentlyUsedHandsOnItsArray() throws IOException {
    Counted kept = new Counted();
    use(kept);
    byte[] old = use(new Counted());
    use(kept);
    assertThat(use(new Counted())).isSameAs(old);
    use(kept);
    assertThat(kept.decodings).isEqualTo(1);
  }

  @Test
  void aPinnedChunkKeepsItsArray() throws IOException {
    byte[] pinned = cache.pin(new Counted(), true);
    for (int i = 0; i < 5; i++) {
      assertThat(use(new Counted())).isNotSameAs(pinned);
    }
  }

  @Test
  void aChunkBeingDecodedIsPassedOverOrWaitedFor() throws IOException {
    CompletableFuture<Void> begun = new CompletableFuture<>();
    CompletableFuture<Void> allowed = new CompletableFuture<>();
    Counted slow =
        new Counted() {
          @Override
          public void decode(byte[] into) {
            begun.complete(null);
            allowed.join();
            super.decode(into);
          }
        };
    FutureTask<byte[]> other = new FutureTask<>(() -> use(slow));
    new Thread(other).start();
    begun.join();
    byte[] early = cache.pin(slow, false);
    allowed.complete(null);
    assertThat(early).isNull();
    assertThat(use(slow)).hasSize(1000);
    assertThat(slow.decodings).isEqualTo(1);
  }

  private byte[] use(Counted chunk) throws IOException {
    byte[] bytes = cache.pin(chunk, true);
    cache.unpin(chunk);
    return bytes;
  }
}
