package seaskin.cli;

import com.beust.jcommander.Parameter;
import com.beust.jcommander.ParametersDelegate;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import seaskin.BadInputException;
import seaskin.compare.Comparison;
import seaskin.compare.measurement.Adjustment;
import seaskin.compare.measurement.ComparisonRequest;
import seaskin.grid.Grid;
import seaskin.text.FilePattern;
import seaskin.text.Numbers;

/** {@code seaskin compare}. */
final class CompareCommand extends Command {
  private static final long NANOS_BETWEEN_MESSAGES = 10_000_000_000L;

  @Parameter(description = "MODEL.nc OBS...", splitter = InputOptions.Whole.class)
  List<String> files = new ArrayList<>();

  @Parameter(
      names = {"-o", "--output"},
      required = true,
      description = "FILE: the match-ups to write, as NetCDF")
  String output = "";

  @Parameter(names = "--json", description = "FILE: write the statistics as JSON")
  @Nullable String json;

  @Parameter(names = "--report", description = "FILE: write one HTML page of tables and charts")
  @Nullable String report;

  @Parameter(
      names = "--per-file",
      description = "FOLDER: write the model and adjusted values on the dimensions of each file")
  @Nullable String perFile;

  @Parameter(
      names = "--sst",
      splitter = InputOptions.Whole.class,
      description =
          "FILE: an SST analysis that gives the foundation SST at each measurement; a pattern, or repeatable")
  List<String> sst = new ArrayList<>();

  @Parameter(
      names = "--min-quality",
      description = "N: the lowest quality_level to use; the default is 4")
  @Nullable Integer minQuality;

  @Parameter(
      names = "--no-sses-bias",
      description = "Do not subtract sses_bias from the measurements")
  boolean noBias;

  @Parameter(
      names = "--no-spin-up",
      description =
          "Drop measurements in the model's spin-up, the first day after it starts without a state")
  boolean noSpinUp;

  @Parameter(
      names = "--max-difference",
      description = "K: drop measurements further than this from the model")
  @Nullable Double maxDifference;

  @Parameter(
      names = "--sensor",
      description = "LEVEL: skin, subskin, foundation or a depth in metres")
  @Nullable String sensor;

  @Parameter(
      names = "--variable",
      description = "NAME: the measured temperature; NAME:degC gives its units too")
  String variable = "";

  @Parameter(
      names = "--date-order",
      description = "ORDER: dmy or mdy, for dates like 01/02/2024 in CSV")
  String dateOrder = "";

  @Parameter(names = "--at", description = "LAT,LON: the position of measurements that have none")
  @Nullable String at;

  @Parameter(
      names = "--adjust-to",
      description =
          "LEVEL[@TIME]: also write each measurement adjusted to this level and local time, as in 0.2@10:30 or 0.2@mean")
  @Nullable String adjustTo;

  @ParametersDelegate final OverrideOptions overrides = new OverrideOptions();

  @Parameter(
      names = "--threads",
      description = "N: the number of threads; the default is one for each core")
  int threads = Runtime.getRuntime().availableProcessors();

  @Parameter(names = "--overwrite", description = "Replace existing outputs")
  boolean overwrite;

  private long lastMessage;

  CompareCommand() {
    super(
        "compare",
        "MODEL.nc OBS... -o MATCHUPS.nc [options]",
        "Match a result with satellite, buoy or ship measurements",
        List.of(
            "compare skin.nc l2p/*.nc -o matchups.nc --json stats.json --report report.html",
            "compare skin.nc buoy.csv -o matchups.nc --sensor 0.2 --variable sst:degC"));
  }

  @Override
  void execute(Console console, String commandLine) {
    if (files.size() < 2) {
      throw new BadInputException(
          "give an output of seaskin run, then the measurements.\n" + usage());
    }

    ComparisonRequest request =
        new ComparisonRequest(
            FilePattern.of(files.get(0)),
            files.stream().skip(1).map(FilePattern::of).toList(),
            sst.stream().map(FilePattern::of).toList(),
            Path.of(output),
            json == null ? null : Path.of(json),
            report == null ? null : Path.of(report),
            perFile == null ? null : Path.of(perFile),
            minQuality,
            !noBias,
            !noSpinUp,
            maxDifference,
            variable,
            sensor,
            dateOrder,
            overrides.overrides(),
            at == null
                ? null
                : Grid.station(InputOptions.position(at)[0], InputOptions.position(at)[1]),
            adjustTo == null ? null : Adjustment.parse(adjustTo),
            threads,
            overwrite,
            commandLine);
    lastMessage = System.nanoTime();
    console.say(
        new Comparison(request)
            .run(
                (done, total) -> {
                  if (System.nanoTime() - lastMessage > NANOS_BETWEEN_MESSAGES) {
                    lastMessage = System.nanoTime();
                    console.say("Read " + done + " of " + Numbers.count(total, "file"));
                  }
                }));
  }
}
