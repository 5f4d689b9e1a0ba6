package seaskin.cli;

import com.beust.jcommander.Parameter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import seaskin.BadInputException;
import seaskin.format.DatasetStore;
import seaskin.output.OutputLock;
import seaskin.output.ResultFile;
import seaskin.output.StagedFile;
import seaskin.report.PlotRequest;
import seaskin.report.Plotter;
import seaskin.text.FilePattern;

/** {@code seaskin plot}. */
final class PlotCommand extends Command {
  private static final long CACHE_BYTES = 64 << 20;

  @Parameter(description = "MODEL.nc", splitter = InputOptions.Whole.class)
  List<String> inputs = new ArrayList<>();

  @Parameter(
      names = {"-o", "--output"},
      required = true,
      description = "FILE: a picture (.png), or a page (.html) that can hold several")
  String output = "";

  @Parameter(names = "--variable", description = "NAME: what to draw; the default is sst_skin")
  @Nullable String variable;

  @Parameter(
      names = "--time",
      description = "TIME: map the nearest record; the default is the last")
  @Nullable String time;

  @Parameter(
      names = "--daily-max",
      description =
          "Draw the maximum of the UTC day of --time, or else the mean of each day's maximum")
  boolean dailyMax;

  @Parameter(
      names = "--station",
      description = "NAME: like --at, but chooses a station by its name")
  @Nullable String station;

  @Parameter(
      names = "--at",
      description =
          "LAT,LON: a time series at the nearest cell, or a section if the variable has depths")
  @Nullable String at;

  @Parameter(
      names = "--section",
      description = "Draw depth against time; the default variable is thetao")
  boolean section;

  @Parameter(
      names = "--max-depth",
      description = "METRES: the section's depth; the default is 20, or 200 for more than 31 days")
  @Nullable String maxDepth;

  @Parameter(names = "--depth", description = "METRES: draw the level nearest to this depth")
  @Nullable String depth;

  @Parameter(names = "--start", description = "TIME: leave out earlier records")
  @Nullable String start;

  @Parameter(names = "--end", description = "TIME: leave out later records")
  @Nullable String end;

  @Parameter(
      names = "--range",
      description = "LOW,HIGH: the ends of the colour bar or value axis, in the variable's units")
  @Nullable String range;

  @Parameter(names = "--overwrite", description = "Replace an existing file")
  boolean overwrite;

  PlotCommand() {
    super(
        "plot",
        "MODEL.nc -o FILE.png|FILE.html [options]",
        "Draw an output of run: a map, a time series or a depth-time section",
        List.of(
            "plot skin.nc -o overview.html",
            "plot skin.nc -o warming.png --variable sst_wl --daily-max",
            "plot skin.nc -o series.png --at 50,-145",
            "plot column.nc -o section.png --section --at 50,-145 --max-depth 10"));
  }

  @Override
  void execute(Console console, String commandLine) {
    if (inputs.size() != 1) {
      throw new BadInputException(
          "give one output of seaskin run, or a pattern in quotes for one that is split by date.\n"
              + usage());
    }
    String lower = output.toLowerCase(Locale.ROOT);
    boolean isPage = lower.endsWith(".html") || lower.endsWith(".htm");
    if (!isPage && !lower.endsWith(".png")) {
      throw new BadInputException(
          output + ": plot writes PNG or HTML; end the name with .png or .html");
    }
    PlotRequest request =
        new PlotRequest(
            variable,
            time,
            start,
            end,
            numbers("--at", at),
            station,
            dailyMax,
            section,
            number("--depth", depth),
            number("--max-depth", maxDepth),
            numbers("--range", range));
    FilePattern model = FilePattern.of(inputs.get(0));
    StagedFile target = new StagedFile(Path.of(output), overwrite, model.expand());
    OutputLock lock = new OutputLock(List.of(target));
    try (lock;
        DatasetStore store = new DatasetStore(CACHE_BYTES)) {
      Plotter plotter = new Plotter(new ResultFile(store, model), request);
      byte[] bytes =
          isPage
              ? plotter.page(model.lastName()).html().getBytes(StandardCharsets.UTF_8)
              : plotter.figure().png();
      target.writeWhole(partial -> Files.write(partial, bytes));
    }
    console.say("Wrote " + output);
  }

  private static @Nullable List<Double> numbers(String option, @Nullable String text) {
    return text == null ? null : Arrays.stream(InputOptions.numbers(option, text)).boxed().toList();
  }

  private static @Nullable Double number(String option, @Nullable String text) {
    List<Double> numbers = numbers(option, text);
    if (numbers != null && numbers.size() != 1) {
      throw new BadInputException(
          option + " " + text + ": give one number, with a point for decimals");
    }
    return numbers == null ? null : numbers.get(0);
  }
}
