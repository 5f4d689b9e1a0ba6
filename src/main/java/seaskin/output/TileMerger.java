package seaskin.output;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import seaskin.BadInputException;
import seaskin.format.DatasetStore;

/** Joins the outputs, or the restarts, of a run's tiles into what a single run writes. */
public final class TileMerger {
  private static final long CACHE_BYTES = 32L << 20;

  private TileMerger() {}

  /**
   * Checks every tile before it writes anything, and returns the files written.
   *
   * @param paths the tiles in any order
   * @param target parts of a date in it, such as %Y, join split outputs period by period
   */
  public static List<Path> merge(
      List<Path> paths, Path target, boolean overwrite, CfFormat format) {

    if (paths.isEmpty()) {
      throw new BadInputException("no tiles: name the files that seaskin run wrote with --tile");
    }
    try (DatasetStore store = new DatasetStore(CACHE_BYTES)) {
      List<TileFile> tiles =
          paths.stream().flatMap(path -> store.open(path).stream()).map(TileFile::of).toList();
      Map<Path, List<TileFile>> periods = new TreeMap<>();
      for (TileFile tile : tiles) {
        requireSameRun(tiles.get(0), tile);
        periods.computeIfAbsent(name(target, tile), name -> new ArrayList<>()).add(tile);
      }
      Map<StagedFile, TileMosaic> work = new LinkedHashMap<>();
      periods.forEach(
          (name, own) -> work.put(new StagedFile(name, overwrite, paths), new TileMosaic(own)));
      OutputLock lock = new OutputLock(work.keySet());
      try (lock) {
        work.forEach((file, mosaic) -> file.writeWhole(partial -> mosaic.write(partial, format)));
      }
      return List.copyOf(periods.keySet());
    }
  }

  private static void requireSameRun(TileFile first, TileFile tile) {
    String both = first + " and " + tile;
    if (tile.isRestart() != first.isRestart()) {
      throw new BadInputException(
          both + ": one is an output and one a restart; merge each kind in a call of its own");
    }
    if (tile.piece().count() != first.piece().count()) {
      throw new BadInputException(
          both
              + " are tiles "
              + first.piece()
              + " and "
              + tile.piece()
              + "; run every --tile k/n with the same n");
    }
    if (!tile.run().equals(first.run())) {
      throw new BadInputException(
          both
              + " are of different runs; run every tile with the same inputs, period, options and version of seaskin");
    }
  }

  private static Path name(Path target, TileFile tile) {
    if (tile.isRestart()) {
      return target;
    }
    Path name = OutputSeries.name(target, tile.calendar(), tile.first());
    if (!name.equals(OutputSeries.name(target, tile.calendar(), tile.last()))) {
      throw new BadInputException(
          tile
              + " is for "
              + tile.period()
              + ", which "
              + target
              + " would split; give -o the %Y, %m, %d, %H, %M and %S that the run had, and no others");
    }
    return name;
  }
}
