package seaskin.engine.plan;

import com.google.common.primitives.Doubles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import seaskin.BadInputException;
import seaskin.config.keys.Keys;
import seaskin.config.settings.Settings;
import seaskin.engine.step.Partition;
import seaskin.format.dataset.Overrides;
import seaskin.grid.Grid;
import seaskin.grid.Region;
import seaskin.model.Diagnostic;
import seaskin.model.Diagnostics;
import seaskin.output.CfFormat;
import seaskin.output.OutputForm;
import seaskin.output.OutputFormat;
import seaskin.output.TileNumber;
import seaskin.output.ghrsst.Ghrsst;
import seaskin.scheme.Scheme;
import seaskin.text.FilePattern;
import seaskin.time.Millis;

/**
 * What a run is asked to do. A job fills these in, and each run reads a {@link #snapshot} of them.
 * docs/running.md describes each option.
 */
public final class RunOptions implements Cloneable {
  public List<Path> namelists = new ArrayList<>();
  public List<String> assignments = new ArrayList<>();
  public List<FilePattern> forcing = new ArrayList<>();
  public List<FilePattern> profiles = new ArrayList<>();
  public List<String> mappings = new ArrayList<>();

  /** Each is a file, a pattern or a constant. */
  public List<String> sst = new ArrayList<>();

  public @Nullable Double sstDepth;
  public long sstHold = Millis.DAY;
  public @Nullable Path bathymetry;
  public @Nullable Path mask;
  public @Nullable Path grid;
  public @Nullable Path restartIn;
  public @Nullable Region region;
  public @Nullable Grid at;
  public String dateOrder = "";
  public Overrides overrides = Overrides.NONE;
  public @Nullable String start;
  public @Nullable String end;
  public @Nullable TileNumber tile;

  public List<String> variables = List.of();
  public List<Double> depths = List.of();
  public List<OutputForm.Statistic> statistics = List.of();
  public List<Long> localTimes = List.of();
  public double precision;
  public @Nullable Path restartOut;
  public @Nullable Path report;
  public Metadata metadata = Metadata.NONE;
  public boolean compress;
  public boolean ghrsst;
  public boolean overwrite;
  public boolean resume;
  public int threads = Runtime.getRuntime().availableProcessors();

  /** Milliseconds between records; 0 for one at each forcing record. */
  public long outputEvery;

  /** Milliseconds of model time; 0 for never. */
  public long checkpointEvery;

  /** Bytes of state and forcing to hold at once. */
  public long memory = Partition.STATE_BYTES;

  /** What the output's history records. */
  public String command = "seaskin.run.Job";

  /** A copy that later changes do not reach. Refuses options that do not go together. */
  public RunOptions snapshot() {
    refuseWithGhrsst(tile != null, "--tile", "is written whole");
    refuseWithGhrsst(form().isDaily(), "--daily or --local-time", "is for one time in UTC");
    refuseWithGhrsst(precision > 0, "--precision", "is packed to 0.01 K");
    refuseWithGhrsst(!variables.isEmpty(), "--variables", "has fixed variables");
    refuseWithGhrsst(!depths.isEmpty(), "--depths", "has fixed variables");
    try {
      RunOptions copy = (RunOptions) clone();
      copy.namelists = List.copyOf(namelists);
      copy.assignments = List.copyOf(assignments);
      copy.forcing = List.copyOf(forcing);
      copy.profiles = List.copyOf(profiles);
      copy.mappings = List.copyOf(mappings);
      copy.sst = List.copyOf(sst);
      return copy;
    } catch (CloneNotSupportedException impossible) {
      throw new AssertionError(impossible);
    }
  }

  private void refuseWithGhrsst(boolean given, String option, String reason) {
    if (ghrsst && given) {
      throw new BadInputException(
          "--format ghrsst does not go with "
              + option
              + ", as such a file "
              + reason
              + "; leave one of them out");
    }
  }

  /** Resolves the relative names of the inputs against a folder. */
  public void relativeTo(Path folder) {
    namelists.replaceAll(folder::resolve);
    List.of(forcing, profiles).forEach(patterns -> patterns.replaceAll(one -> one.below(folder)));
    sst.replaceAll(
        source ->
            InputFiles.isConstant(source, folder)
                ? source
                : FilePattern.of(source).below(folder).toString());
    mask = mask == null ? null : folder.resolve(mask);
    grid = grid == null ? null : folder.resolve(grid);
    bathymetry = bathymetry == null ? null : folder.resolve(bathymetry);
    restartIn = restartIn == null ? null : folder.resolve(restartIn);
  }

  public OutputFormat format() {
    return ghrsst ? Ghrsst.L4 : CfFormat.of(compress);
  }

  OutputForm form() {
    return new OutputForm(statistics, localTimes, precision);
  }

  List<Diagnostic> diagnostics(Scheme scheme) {
    return ghrsst
        ? Diagnostics.ofAnalysis(scheme)
        : Diagnostics.select(variables, Doubles.toArray(depths), scheme);
  }

  Settings settings() {
    return Settings.read(Keys.ALL, namelists, assignments);
  }
}
