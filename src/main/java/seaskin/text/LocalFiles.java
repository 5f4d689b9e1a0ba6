package seaskin.text;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import seaskin.BadInputException;

/** Tells an address on a network from the name of a file. */
public final class LocalFiles {
  /** A path keeps one of the two slashes, and may have been put below the working folder. */
  private static final Pattern URL =
      Pattern.compile(
          "(?is)(?:^|/)(https?|s?ftps?|s3a?|gs|abfss?|hdfs|dap4|dods|cdmremote|file):/(.*)");

  /** What may hold a secret in an address: a user and password, and a query. */
  private static final Pattern SECRETS =
      Pattern.compile("(?i)(https?:/+)(?:[^/@\\s]*@)?([^?#\\s']*)[^\\s']*");

  private static final Pattern NO_STORE =
      Pattern.compile(
          "(?i)[^?#]*(\\.(nc\\w?|cdf|h5|hdf5?|gri?b\\d?|csv|txt|zip|gz|ncml)|/(dodsC|opendap|griddap)/[^?#]*)([?#].*)?");

  private LocalFiles() {}

  /** A text with its addresses as they may be shown. */
  public static String withoutSecrets(String text) {
    return SECRETS
        .matcher(text)
        .replaceAll(
            found ->
                Matcher.quoteReplacement(found.group(1).replaceFirst("/+", "//") + found.group(2)));
  }

  /** The address that a path stands for, if that may be a store's; else null. */
  public static @Nullable String storeAddress(Path path) {
    Matcher url = URL.matcher(path.toString());
    return url.find()
            && url.group(1).matches("(?i)https?")
            && !NO_STORE.matcher(url.group(2)).matches()
            && !Files.exists(path)
        ? url.group(1) + "://" + url.group(2)
        : null;
  }

  /** Refuses a URL, which would otherwise pass for a missing file or a pattern. */
  public static void requireLocal(Path path) {
    String name = path.toString();
    if (!name.contains(":/") || Files.exists(path) || storeAddress(path) != null) {
      return;
    }
    Matcher url = URL.matcher(name);
    if (url.find()) {
      boolean isFile = url.group(1).equalsIgnoreCase("file");
      throw new BadInputException(
          withoutSecrets(url.group(1) + (isFile ? ":///" : "://") + url.group(2))
              + " is a URL, and seaskin reads only local files, and Zarr stores. "
              + (isFile ? "Give the plain path." : "Download it, and name the copy."));
    }
  }
}
