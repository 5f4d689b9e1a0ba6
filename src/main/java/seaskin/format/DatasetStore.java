package seaskin.format;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;
import seaskin.BadInputException;
import seaskin.format.archive.Archive;
import seaskin.format.archive.TemporaryFolder;
import seaskin.format.classic.ClassicReader;
import seaskin.format.dataset.Dataset;
import seaskin.format.dataset.Overrides;
import seaskin.format.file.FileFaults;
import seaskin.format.file.FileKinds;
import seaskin.format.file.FileLocation;
import seaskin.format.file.HandlePool;
import seaskin.format.file.InputFile;
import seaskin.format.grib.GribFile;
import seaskin.format.hdf5.Hdf5Format;
import seaskin.format.hdf5.NeedsLibnetcdf;
import seaskin.format.hdf5.ParsedHeaders;
import seaskin.format.libnetcdf.Libnetcdf;
import seaskin.format.libnetcdf.NativeHeader;
import seaskin.format.storage.ChunkCache;
import seaskin.format.table.PlaceTable;
import seaskin.format.table.TableFile;
import seaskin.format.zarr.DownloadProgress;
import seaskin.format.zarr.ZarrStore;
import seaskin.grid.Grid;
import seaskin.text.LocalFiles;

/** Opens input files, and holds their handles and decoded chunks. Any thread may use it. */
public final class DatasetStore implements AutoCloseable {
  private static final int OPEN_FILES = 64;

  private final HandlePool pool = new HandlePool(OPEN_FILES);
  private final TemporaryFolder unpacked = new TemporaryFolder(TemporaryFolder.usualParent());
  private final List<Map.Entry<Path, ZarrStore>> stores = new CopyOnWriteArrayList<>();
  private final DownloadProgress fetched = new DownloadProgress();
  private final ChunkCache cache;
  private final String dateOrder;

  /** Takes the bytes of decoded chunks to keep, over all files and threads. */
  public DatasetStore(long cacheBytes) {
    this(cacheBytes, "");
  }

  /** {@code dateOrder} is "dmy" or "mdy" for a table's dates that could be either. */
  public DatasetStore(long cacheBytes, String dateOrder) {
    this.dateOrder = dateOrder;
    cache = new ChunkCache(cacheBytes);
  }

  /**
   * Reads the headers of the data sets in a local file. An archive has one for each member, and
   * GRIB one for each set of variables that share a grid and times.
   *
   * @throws BadInputException if the file is missing, damaged or of a format that cannot be read
   */
  public List<Dataset> open(Path file) {
    return open(file, Overrides.NONE);
  }

  /** Opens a file's data sets, with the user's overrides applied. */
  public List<Dataset> open(Path file, Overrides overrides) {
    LocalFiles.requireLocal(file);
    List<Dataset> files =
        ZarrStore.isAt(file)
            ? List.of(read(file, new ZarrStore(file, unpacked, fetched)))
            : open(new FileLocation(file, file.toString()), overrides, false);
    return overrides.equals(Overrides.NONE)
        ? files
        : files.stream().map(one -> one.restated(overrides)).toList();
  }

  private List<Dataset> open(FileLocation file, Overrides overrides, boolean isMember) {
    try {
      FileKinds.Kind kind = FileKinds.of(file);
      if (isMember && kind.isArchive()) {
        throw Archive.nested(file.name());
      }
      return switch (kind) {
        case ZIP -> {
          ZarrStore store = ZarrStore.zipped(file);
          yield store == null
              ? openMembers(new Archive(file, unpacked).unzip(), overrides)
              : List.of(read(file.path(), store));
        }
        case GZIP -> openMembers(List.of(new Archive(file, unpacked).gunzip()), overrides);
        case GRIB -> GribFile.read(new InputFile(file, null, pool), cache);
        case CLASSIC, CDF5 ->
            List.of(ClassicReader.parse(new InputFile(file, null, pool)).dataset());
        case TABLE ->
            List.of(
                TableFile.read(
                    file,
                    dateOrder,
                    overrides,
                    new InputFile(
                        new FileLocation(unpacked.keep(new byte[0]), file.name()), null, pool)));
        default -> List.of(openHdf5(file));
      };
    } catch (IOException e) {
      throw FileFaults.unreadable(file, e);
    }
  }

  /** The places of a table; null for any other file. */
  public static @Nullable Grid places(Path path) {
    LocalFiles.requireLocal(path);
    FileLocation file = new FileLocation(path, path.toString());
    try {
      return !ZarrStore.isAt(path) && FileKinds.of(file) == FileKinds.Kind.TABLE
          ? PlaceTable.read(file)
          : null;
    } catch (IOException e) {
      throw FileFaults.unreadable(file, e);
    }
  }

  private Dataset read(Path path, ZarrStore store) {
    stores.add(Map.entry(path, store));
    return store.read(cache);
  }

  /** The {@link ZarrStore#identity} of each store that has been opened on a server. */
  public Map<Path, String> served(boolean sampled) {
    Map<Path, String> identities = new HashMap<>();
    stores.forEach(one -> identities.put(one.getKey(), one.getValue().identity(sampled)));
    identities.values().removeIf(String::isEmpty);
    return identities;
  }

  private List<Dataset> openMembers(List<FileLocation> members, Overrides overrides) {
    return members.stream().flatMap(member -> open(member, overrides, true).stream()).toList();
  }

  private Dataset openHdf5(FileLocation file) throws IOException {
    try {
      return ParsedHeaders.read(new InputFile(file, Hdf5Format::parse, pool), cache);
    } catch (NeedsLibnetcdf e) {
      if (Libnetcdf.find().isEmpty()) {
        throw e.refusal(file);
      }
    } catch (IOException e) {
      // netCDF-Java does not know all of HDF5, so the file may be sound.
      if (Libnetcdf.find().isEmpty()) {
        throw new BadInputException(
            FileFaults.unreadable(file, e).getMessage()
                + " Or install libnetcdf, which reads more kinds of HDF5.",
            e);
      }
    }
    return NativeHeader.read(
        new InputFile(file, Libnetcdf.find().orElseThrow()::open, pool), cache);
  }

  public DownloadProgress fetched() {
    return fetched;
  }

  /** Changes the bytes of decoded chunks to keep, once the files' chunks are known. */
  public void resizeCache(long cacheBytes) {
    cache.resize(cacheBytes);
  }

  @Override
  public void close() {
    stores.forEach(one -> one.getValue().close());
    pool.close();
    cache.clear();
    unpacked.close();
  }
}
