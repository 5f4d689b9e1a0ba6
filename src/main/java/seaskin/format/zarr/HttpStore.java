package seaskin.format.zarr;

import static java.util.Objects.requireNonNull;

import com.google.common.base.CharMatcher;
import com.google.common.base.Stopwatch;
import com.google.common.base.Throwables;
import com.google.common.io.ByteStreams;
import com.google.common.io.Closeables;
import com.google.common.io.CountingInputStream;
import com.google.common.net.UrlEscapers;
import com.google.common.util.concurrent.ThreadFactoryBuilder;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpHeaders;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;
import seaskin.BadInputException;
import seaskin.text.LocalFiles;

/** A store on a server. What cannot be had is an error, and never taken as absent. */
final class HttpStore implements ObjectStore {
  private static final int ATTEMPTS = 6;
  private static final long POLL_MILLIS = 100;
  private static final long LONGEST_WAIT_MILLIS = 300_000;
  private static final int REDIRECTIONS = 5;

  private static final ExecutorService REQUESTS =
      Executors.newCachedThreadPool(
          new ThreadFactoryBuilder().setDaemon(true).setNameFormat("seaskin-request").build());

  /** How long a server may be silent, and the wait before the first retry. */
  record Patience(Duration silence, long firstWaitMillis) {
    static final Patience USUAL = new Patience(Duration.ofMinutes(1), 250);
  }

  /**
   * An answer with no more than was asked for.
   *
   * @param trouble null unless it is worth asking again
   */
  private record Answer(int status, byte[] body, @Nullable String trouble, long waitMillis) {}

  private final String base;
  private final String query;
  private final String name;
  private final Access access;
  private final HttpClient client;
  private final DownloadProgress fetched;
  private final Patience patience;
  private final boolean hasPassword;

  /** The server's version tag of the first object read, which is the metadata. */
  private volatile String version = "";

  /** The first object that could be read, which shows later whether access still holds. */
  private volatile @Nullable String known;

  private volatile boolean saysAbsent;
  private volatile boolean probed;
  private volatile boolean refused;

  HttpStore(
      String address,
      Map<String, String> environment,
      DownloadProgress fetched,
      Patience patience) {
    this.fetched = fetched;
    this.patience = patience;
    int cut = CharMatcher.anyOf("?#").indexIn(address + "#");
    name = LocalFiles.bare(address);
    hasPassword = !address.startsWith(name);
    base = CharMatcher.is('/').trimTrailingFrom(name) + "/";
    query = address.substring(cut).replaceFirst("#.*", "");
    access = new Access(environment);
    client = HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).proxy(access).build();
  }

  /** Refuses a store that has given nothing, if that was for want of access. */
  void requireAccess() {
    if (refused) {
      throw refusal(403);
    }
  }

  private BadInputException refusal(int status) {
    return new BadInputException(
        name
            + ": the server refuses access ("
            + status
            + (hasPassword
                ? "). seaskin does not send a user and password from an address"
                : "). Check the address")
            + ". If it needs a bearer key, set "
            + Access.TOKENS
            + "=HOST=KEY; a key goes only over https");
  }

  @Override
  public byte @Nullable [] get(Part part) throws IOException {
    Answer answer = persist(part);
    String witness = known;
    if (answer.status == 200 || answer.status == 206) {
      known = witness == null ? part.key() : witness;
      return answer.body;
    }
    if (answer.status == 404) {
      saysAbsent = true;
    } else if (answer.status == 403 && witness == null) {
      refused = true;
    } else if (answer.status == 403 && witness != null) {
      return forbidden(part, witness);
    } else if (answer.status == 401) {
      throw refusal(401);
    } else {
      throw new BadInputException(
          name
              + ": the server answers "
              + answer.status
              + " for "
              + part.key()
              + ". Check the address");
    }
    return null;
  }

  /**
   * A server without listings answers 403 for what is absent, but also once a key has run out, and
   * now and then for no reason. So 403 means absent only if it is repeated, the metadata can still
   * be read, and a name that no store has gets it too.
   */
  private byte @Nullable [] forbidden(Part part, String witness) throws IOException {
    if (!saysAbsent && !probed) {
      if (persist(new Part(".zabsent", 0, 1, 1)).status == 404) {
        saysAbsent = true;
      }
      probed = true;
    }
    for (int attempt = 1; attempt < (saysAbsent ? ATTEMPTS : 2); attempt++) {
      if (saysAbsent) {
        report(part, "the server answers 403");
      }
      pause(part, patience.firstWaitMillis << (attempt - 1));
      Answer answer = persist(part);
      if (answer.status == 200 || answer.status == 206) {
        return answer.body;
      } else if (answer.status == 404) {
        return null;
      } else if (answer.status != 403) {
        throw refusal(answer.status);
      }
    }
    if (saysAbsent || persist(new Part(witness, 0, 1, 1)).status >= 300) {
      throw refusal(403);
    }
    return null;
  }

  /** Changes when the metadata are written anew, as far as the server tells. */
  String version() {
    return version;
  }

  private Answer persist(Part part) throws IOException {
    for (int attempt = 1; ; attempt++) {
      Answer answer = attempt(part);
      if (answer.trouble == null && answer.body.length > part.limit()) {
        throw part.tooLarge();
      } else if (answer.trouble == null) {
        return answer;
      } else if (attempt == ATTEMPTS) {
        throw lost(part, " in " + attempt + " attempts (" + answer.trouble + ")");
      }
      report(part, answer.trouble);
      pause(part, Math.max(patience.firstWaitMillis << (attempt - 1), answer.waitMillis));
    }
  }

  private void report(Part part, String trouble) {
    fetched.retrying("Trying again for " + part.key() + " of " + name + " (" + trouble + ")");
  }

  private void pause(Part part, long millis) {
    try {
      for (long left = Math.min(LONGEST_WAIT_MILLIS, millis); left > 0; left -= POLL_MILLIS) {
        fetched.requireNotStopped();
        Thread.sleep(Math.min(left, POLL_MILLIS));
      }
    } catch (InterruptedException stopped) {
      throw interrupted(part);
    }
  }

  private UncheckedIOException interrupted(Part part) {
    Thread.currentThread().interrupt();
    return lost(part, " (interrupted)");
  }

  private UncheckedIOException lost(Part part, String how) {
    String message = name + ": " + part.key() + " could not be had" + how + ". Try again later";
    return new UncheckedIOException(message, new IOException(message));
  }

  /** Asks on another thread, so that this one can break off at a stop or a silence. */
  private Answer attempt(Part part) {
    AtomicReference<CountingInputStream> body =
        new AtomicReference<>(new CountingInputStream(InputStream.nullInputStream()));
    Future<Answer> answer = REQUESTS.submit(() -> ask(part, body));
    try {
      long heard = 0;
      for (Stopwatch silent = Stopwatch.createStarted();
          silent.elapsed().compareTo(patience.silence) < 0; ) {
        try {
          return answer.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
        } catch (TimeoutException waiting) {
          fetched.requireNotStopped();
          long count = requireNonNull(body.get()).getCount();
          if (count != heard) {
            heard = count;
            silent.reset().start();
          }
        }
      }
      return new Answer(0, new byte[0], "the server has fallen silent", 0);
    } catch (ExecutionException broken) {
      Throwables.throwIfUnchecked(requireNonNull(broken.getCause()));
      return new Answer(
          0, new byte[0], LocalFiles.withoutSecrets(Throwables.getRootCause(broken).toString()), 0);
    } catch (InterruptedException stopped) {
      throw interrupted(part);
    } finally {
      answer.cancel(true);
      Closeables.closeQuietly(body.get());
    }
  }

  private Answer ask(Part part, AtomicReference<CountingInputStream> watched)
      throws IOException, InterruptedException {
    URI address =
        parse(
            null,
            base + UrlEscapers.urlFragmentEscaper().escape(part.key()).replace("?", "%3F") + query);
    for (int hop = 0; ; hop++) {
      HttpResponse<InputStream> response =
          client.send(request(address, part), HttpResponse.BodyHandlers.ofInputStream());
      try (CountingInputStream body = new CountingInputStream(response.body())) {
        watched.set(body);
        String moved = response.headers().firstValue("Location").orElse("");
        int status = response.statusCode();
        if (status / 100 != 3 || moved.isEmpty() || hop == REDIRECTIONS) {
          HttpHeaders headers = response.headers();
          if (known == null) {
            version =
                headers.firstValue("ETag").or(() -> headers.firstValue("Last-Modified")).orElse("");
          }
          boolean coded =
              status == 200
                  && headers.firstValue("Content-Encoding").orElse("").matches("(?i)(x-)?gzip");
          return new Answer(
              status,
              read(status, coded ? new GZIPInputStream(body) : body, part),
              status >= 500 || status == 408 || status == 429
                  ? "the server answers " + status
                  : null,
              waitMillis(response.headers().firstValue("Retry-After").orElse("0")));
        }
        address = parse(address, moved);
      }
    }
  }

  private URI parse(@Nullable URI from, String text) {
    try {
      URI address = from == null ? URI.create(text) : from.resolve(text);
      if (address.getHost() != null
          && String.valueOf(address.getScheme())
              .matches(
                  from != null && from.getScheme().equalsIgnoreCase("https")
                      ? "(?i)https"
                      : "(?i)https?")) {
        return address;
      }
    } catch (IllegalArgumentException malformed) {
      // Its message would show the query.
    }
    throw new BadInputException(
        name
            + (from == null
                ? " is no valid address"
                : ": the server redirects to an address that is invalid or less secure"));
  }

  private HttpRequest request(URI address, Part part) {
    HttpRequest.Builder request = HttpRequest.newBuilder(address);
    // Refuses a proxy that cannot be used, outside the client's own threads.
    access.select(address);
    String key = access.key(address);
    if (key != null) {
      request.header("Authorization", "Bearer " + key);
    }
    if (part.length() >= 0) {
      request.header(
          "Range",
          "bytes="
              + part.offset()
              + (part.offset() < 0 ? "" : "-" + (part.offset() + part.length() - 1)));
    }
    return request.build();
  }

  private static byte[] read(int status, InputStream body, Part part) throws IOException {
    if (status / 100 != 2) {
      return new byte[0];
    }
    if (status == 206 || part.length() < 0) {
      return body.readNBytes(part.limit() + 1);
    }
    // The server ignores ranges.
    if (part.offset() >= 0) {
      ByteStreams.skipFully(body, part.offset());
      return body.readNBytes((int) part.length());
    }
    byte[] all = body.readNBytes(ZarrArray.MOST_CHUNK_BYTES + 1);
    return all.length > ZarrArray.MOST_CHUNK_BYTES
        ? all
        : Arrays.copyOfRange(all, (int) Math.max(0, all.length + part.offset()), all.length);
  }

  /** Retry-After is in seconds, or a date. */
  static long waitMillis(String after) {
    try {
      return after.matches("\\d{1,9}")
          ? 1000 * Long.parseLong(after)
          : DateTimeFormatter.RFC_1123_DATE_TIME.parse(after, Instant::from).toEpochMilli()
              - System.currentTimeMillis();
    } catch (DateTimeParseException unreadable) {
      return 0;
    }
  }
}
