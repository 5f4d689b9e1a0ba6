package seaskin.format.zarr;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/** Where a store's objects are kept. Any thread may use it. */
interface ObjectStore extends AutoCloseable {
  /**
   * An object or a part of it.
   *
   * @param offset negative to count from the end
   * @param length negative for the whole object
   * @param limit the most bytes that it may have
   */
  record Part(String key, long offset, long length, int limit) {
    static Part whole(String key, int limit) {
      return new Part(key, 0, -1, limit);
    }

    IOException tooLarge() {
      return new IOException(key + " is larger than the limit of " + limit + " bytes");
    }
  }

  /** Null if there is no such object. */
  byte @Nullable [] get(Part part) throws IOException;

  /** The names at its top; none if it cannot list them. */
  default List<String> list() throws IOException {
    return List.of();
  }

  /** Runs work that gets an object ahead of its use; null where that gains nothing. */
  default @Nullable Executor ahead() {
    return null;
  }

  @Override
  default void close() {}
}
