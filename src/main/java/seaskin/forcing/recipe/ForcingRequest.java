package seaskin.forcing.recipe;

import com.google.common.collect.Streams;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import seaskin.cf.Coordinates;
import seaskin.cf.LandMask;
import seaskin.cf.TimestampConvention;
import seaskin.forcing.profile.DepthFiles;
import seaskin.forcing.select.VariableMapping;
import seaskin.format.dataset.Dataset;
import seaskin.grid.Grid;
import seaskin.grid.Region;
import seaskin.quantity.Quantity;
import seaskin.scheme.Scheme;
import seaskin.text.SetupErrors;

/**
 * What the user says about the input.
 *
 * @param sstFiles foundation SST from other files; empty for that of the inputs
 * @param constantSst a foundation SST in K that overrides any file's; NaN for none
 * @param sstDepth metres at which the user says the SST was taken; infinite for a foundation SST,
 *     and NaN if the user does not say
 * @param sstHold milliseconds for which the SST serves beyond its first and last records
 * @param at the position of a single point that has none
 * @param timestampKind where in their intervals the timestamps of the fluxes lie, overriding the
 *     files
 * @param optional what is read if the files have it, for the scheme or the output
 * @param windHeight metres above the sea; NaN for what the files state, or else 10
 * @param bulk whether the weather gives the turbulent fluxes even if the files have them
 * @param outputEvery milliseconds between output records; 0 for one at each forcing record
 * @param setupErrors those found so far, which are told together with what the files lack
 */
public record ForcingRequest(
    List<Dataset> files,
    List<Dataset> sstFiles,
    double constantSst,
    double sstDepth,
    long sstHold,
    List<VariableMapping> mappings,
    @Nullable Dataset mask,
    @Nullable Region region,
    @Nullable Grid at,
    @Nullable GivenGrid grid,
    TimestampConvention.Kind timestampKind,
    DepthFiles below,
    Scheme scheme,
    Set<Quantity> optional,
    double windHeight,
    boolean bulk,
    long outputEvery,
    SetupErrors setupErrors) {
  /** Every file of a long series may repeat its grid. */
  private static final int MOST_GRID_FILES = 4;

  /**
   * The files that describe a model's grid: the mask, and the first inputs with land or positions.
   */
  public List<Dataset> gridFiles() {
    Stream<Dataset> meshes =
        files.stream()
            .filter(file -> Coordinates.pairs(file).stream().anyMatch(Coordinates.Pair::isList))
            .limit(MOST_GRID_FILES);
    return Streams.concat(Stream.ofNullable(mask), gridsAmong(files), meshes).distinct().toList();
  }

  static Stream<Dataset> gridsAmong(List<Dataset> files) {
    return files.stream()
        .filter(
            file ->
                file.find("geolat") != null
                    || file.find("lat_rho") != null
                    || LandMask.of(file) != null)
        .limit(MOST_GRID_FILES);
  }
}
