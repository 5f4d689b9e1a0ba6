package seaskin.format.zarr;

import com.google.common.base.Splitter;
import com.google.common.net.InetAddresses;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.ProxySelector;
import java.net.SocketAddress;
import java.net.URI;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import seaskin.BadInputException;

/** The keys and the proxy that the environment gives for each server. */
final class Access extends ProxySelector {
  static final String TOKENS = "SEASKIN_TOKENS";

  private final Map<String, String> environment;

  Access(Map<String, String> environment) {
    this.environment = environment;
  }

  private static boolean isSecure(URI address) {
    return address.getScheme().equalsIgnoreCase("https");
  }

  /**
   * The key of exactly this host and port; null if there is none, or it would travel in the clear.
   */
  @Nullable String key(URI address) {
    String host = address.getHost();
    boolean loopback =
        host.equalsIgnoreCase("localhost")
            || (InetAddresses.isUriInetAddress(host)
                && InetAddresses.forUriString(host).isLoopbackAddress());
    if (!isSecure(address) && !(loopback && select(address).equals(List.of(Proxy.NO_PROXY)))) {
      return null;
    }
    int usual = isSecure(address) ? 443 : 80;
    int port = address.getPort() < 0 ? usual : address.getPort();
    for (String entry :
        Splitter.on(',')
            .trimResults()
            .omitEmptyStrings()
            .split(environment.getOrDefault(TOKENS, ""))) {
      List<String> pair = Splitter.on('=').limit(2).trimResults().splitToList(entry);
      if (pair.size() < 2 || !pair.get(1).matches("[!-~]+")) {
        throw new BadInputException(
            TOKENS + " must be HOST=KEY, or several such with commas between");
      }
      if (pair.get(0).equalsIgnoreCase(host + ":" + port)
          || (port == usual && pair.get(0).equalsIgnoreCase(host))) {
        return pair.get(1);
      }
    }
    return null;
  }

  private String variable(String name) {
    return environment.getOrDefault(
        name, environment.getOrDefault(name.toUpperCase(Locale.ROOT), ""));
  }

  @Override
  public List<Proxy> select(URI address) {
    String own = variable(isSecure(address) ? "https_proxy" : "http_proxy");
    String proxy = own.isEmpty() ? variable("all_proxy") : own;
    String host = "." + address.getHost().toLowerCase(Locale.ROOT);
    boolean exempt =
        Splitter.on(',')
            .trimResults()
            .omitEmptyStrings()
            .splitToStream(variable("no_proxy").toLowerCase(Locale.ROOT))
            .map(name -> name.replaceFirst("^\\*?\\.?", "."))
            .anyMatch(
                end ->
                    end.equals(".")
                        || host.endsWith(end)
                        || (host + ":" + address.getPort()).endsWith(end));
    if (proxy.isEmpty() || exempt) {
      return List.of(Proxy.NO_PROXY);
    }
    Matcher parts =
        Pattern.compile("(?i)(?:https?://)?([\\w.-]+)(?::(\\d{1,5}))?/?").matcher(proxy);
    if (!parts.matches()) {
      throw new BadInputException(
          "the proxy variables must be like http://HOST:PORT, without a password");
    }
    return List.of(
        new Proxy(
            Proxy.Type.HTTP,
            new InetSocketAddress(
                parts.group(1), parts.group(2) == null ? 80 : Integer.parseInt(parts.group(2)))));
  }

  @Override
  public void connectFailed(URI address, SocketAddress proxy, IOException failure) {
    // The request fails too, and is tried again.
  }
}
