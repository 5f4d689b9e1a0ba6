package seaskin.format.zarr;

import com.google.common.hash.Hashing;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import seaskin.BadInputException;
import seaskin.format.archive.TemporaryFolder;
import seaskin.format.dataset.Attributes;
import seaskin.format.dataset.Dataset;
import seaskin.format.file.FileFaults;
import seaskin.format.file.FileKinds;
import seaskin.format.file.FileLocation;
import seaskin.format.storage.ChunkCache;
import seaskin.format.storage.FileDataset;
import seaskin.format.storage.VariableDeclaration;
import seaskin.text.LocalFiles;

/** Shows the arrays at the top of a store as a data set. */
public final class ZarrStore implements AutoCloseable {
  private static final int MOST_METADATA_BYTES = 32 << 20;

  private final FileLocation location;
  private final ObjectStore objects;
  private final @Nullable HttpStore server;
  private String metadata = "";

  public ZarrStore(Path path, TemporaryFolder spool, DownloadProgress fetched) {
    String address = LocalFiles.storeAddress(path);
    location = new FileLocation(path, address == null ? path.toString() : LocalFiles.bare(address));
    server =
        address == null
            ? null
            : new HttpStore(address, System.getenv(), fetched, HttpStore.Patience.USUAL);
    objects = server == null ? new FolderStore(path) : new SpooledStore(server, spool, fetched);
  }

  private ZarrStore(FileLocation location, ObjectStore objects) {
    this.location = location;
    this.objects = objects;
    server = null;
  }

  /** The store in a ZIP archive; null if it holds none. */
  public static @Nullable ZarrStore zipped(FileLocation file) {
    ZipStore objects = ZipStore.of(file);
    return objects == null ? null : new ZarrStore(file, objects);
  }

  /**
   * Where a store on a server is and what it holds, whatever signature opened it; empty for any
   * other.
   *
   * @param sampled whether the chunks read so far count, which may differ between the tiles of a
   *     run
   */
  public String identity(boolean sampled) {
    return server != null && objects instanceof SpooledStore spool
        ? String.join(
            " ",
            location.name().replaceFirst("/+$", ""),
            server.version(),
            metadata,
            sampled ? spool.samples() : "")
        : "";
  }

  /** Whether a path is one's folder, or an address that may be one's. */
  public static boolean isAt(Path path) {
    return LocalFiles.storeAddress(path) != null
        || (Files.isDirectory(path)
            && Stream.of(".zgroup", ".zmetadata", "zarr.json")
                .map(path::resolve)
                .anyMatch(Files::exists));
  }

  private Json json(String key) throws IOException {
    return Json.parse(objects.get(ObjectStore.Part.whole(key, MOST_METADATA_BYTES)));
  }

  public Dataset read(ChunkCache cache) {
    try {
      List<ZarrArray> arrays = new ArrayList<>();
      List<VariableDeclaration> unreadable = new ArrayList<>();
      Json whole = json(".zmetadata");
      if (whole.get("record_size").isPresent()) {
        throw new BadInputException(location + " " + FileKinds.REFERENCES);
      }
      Json consolidated = whole.get("metadata");
      Json root = consolidated.isPresent() ? Json.ABSENT : json("zarr.json");
      Json nodes =
          root.isPresent() ? root.get("consolidated_metadata").get("metadata") : consolidated;
      metadata = Hashing.sha256().hashUnencodedChars(whole.or(root).toString()).toString();
      if (server != null && !nodes.isPresent()) {
        server.requireAccess();
        throw new BadInputException(
            location
                + " is no Zarr store with consolidated metadata, and seaskin reads nothing else from a server, such as Icechunk or kerchunk references. Check the address, or download the data");
      }
      List<String> names =
          nodes.isPresent()
              ? nodes.members().keySet().stream()
                  .map(key -> key.replaceFirst("/\\.z(array|attrs)$", ""))
                  .distinct()
                  .filter(key -> key.matches("[^./\\\\][^/\\\\]*"))
                  .toList()
              : objects.list();
      for (String name : names) {
        try {
          Json own =
              root.isPresent()
                  ? node(nodes, name, name + "/zarr.json")
                  : node(nodes, name + "/.zarray");
          Json given = root.isPresent() ? own.get("attributes") : node(nodes, name + "/.zattrs");
          ZarrArray array =
              root.isPresent()
                  ? ZarrArray.ofVersion3(name, own)
                  : ZarrArray.ofVersion2(name, own, given);
          if (array != null) {
            arrays.add(array);
          } else {
            unreadable.add(
                VariableDeclaration.unreadable(
                    name,
                    attributes(given.members()),
                    own.get("dtype").or(own.get("data_type")).isPresent()
                        ? "its type is no plain number"
                        : "its metadata are lost, or are not those of an array"));
          }
        } catch (IOException problem) {
          throw new IOException(name + ": " + FileFaults.cause(problem), problem);
        }
      }
      for (String name : server == null ? objects.list() : names) {
        if (!names.contains(name)) {
          unreadable.add(
              VariableDeclaration.unreadable(
                  name, Attributes.NONE, "the store's consolidated metadata leave it out"));
        }
      }
      Map<String, Json> global =
          new LinkedHashMap<>(
              (root.isPresent() ? root.get("attributes") : node(nodes, ".zattrs")).members());
      global.put(Dataset.STORE, new Json(server == null ? "folder" : "server"));
      return new FileDataset(
          location,
          attributes(global),
          Stream.concat(declare(arrays, cache).stream(), unreadable.stream()).toList());
    } catch (IOException problem) {
      throw new BadInputException(
          location
              + ": its metadata cannot be read: "
              + FileFaults.cause(problem).lines().findFirst().orElse(""),
          problem);
    }
  }

  private Json node(Json nodes, String key) throws IOException {
    return node(nodes, key, key);
  }

  private Json node(Json nodes, String member, String key) throws IOException {
    return nodes.isPresent() ? nodes.get(member) : json(key);
  }

  private List<VariableDeclaration> declare(List<ZarrArray> arrays, ChunkCache cache)
      throws IOException {
    List<VariableDeclaration> declarations = new ArrayList<>();
    Map<String, Integer> lengths = new HashMap<>();
    for (ZarrArray array : arrays) {

      for (int d = 0; d < array.shape().length; d++) {
        Integer other = lengths.put(array.dimensions().get(d), array.shape()[d]);
        if (other != null && other != array.shape()[d]) {
          throw new IOException(
              array.name()
                  + " and another array differ in the length of "
                  + array.dimensions().get(d));
        }
      }
      declarations.add(
          new VariableDeclaration(
              array.name(),
              array.type().held,
              array.type().isUnsigned(),
              array.dimensions(),
              array.shape(),
              attributes(array.attributes()),
              new ZarrStorage(location.name(), objects, array, cache)));
    }
    return declarations;
  }

  private static Attributes attributes(Map<String, Json> given) {
    Attributes.Builder values = new Attributes.Builder();
    given.forEach(
        (name, value) -> {
          List<Json> items = value.value() instanceof List ? value.items() : List.of(value);
          values.put(
              name,
              items.stream().allMatch(item -> item.value() instanceof Number)
                  ? items.stream().mapToDouble(Json::number).toArray()
                  : items.stream().map(Json::text).collect(Collectors.joining(" ")),
              items.stream().anyMatch(item -> item.value() instanceof Double));
        });
    return values.build();
  }

  @Override
  public void close() {
    objects.close();
  }
}
