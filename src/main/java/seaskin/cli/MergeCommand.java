package seaskin.cli;

import com.beust.jcommander.Parameter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import seaskin.output.CfFormat;
import seaskin.output.TileMerger;
import seaskin.text.FilePattern;

/** {@code seaskin merge}. */
final class MergeCommand extends Command {
  @Parameter(description = "TILE...", splitter = InputOptions.Whole.class)
  List<String> tiles = new ArrayList<>();

  @Parameter(
      names = {"-o", "--output"},
      required = true,
      description =
          "FILE: the NetCDF file to write; if the run's output was split by time, use the same %Y, %m, %d, %H, %M and %S")
  String output = "";

  @Parameter(names = "--compress", description = "Write compressed NetCDF-4")
  boolean compress;

  @Parameter(names = "--overwrite", description = "Replace existing outputs")
  boolean overwrite;

  MergeCommand() {
    super(
        "merge",
        "-o OUT.nc [options] TILE...",
        "Join the outputs, or the restarts, of runs with --tile",
        List.of(
            "merge -o skin.nc tile_*.nc", "merge -o skin_%Y%m.nc --compress 'tiles/skin_*.nc'"));
  }

  @Override
  void execute(Console console, String commandLine) {
    TileMerger.merge(
            tiles.stream().flatMap(name -> FilePattern.of(name).expand().stream()).toList(),
            Path.of(output),
            overwrite,
            CfFormat.of(compress))
        .forEach(file -> console.say("Wrote " + file));
  }
}
