package seaskin.cli;

import com.beust.jcommander.Parameter;
import com.beust.jcommander.ParametersDelegate;
import com.beust.jcommander.converters.IParameterSplitter;
import com.google.common.base.Splitter;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import seaskin.BadInputException;
import seaskin.run.Job;
import seaskin.time.Millis;

/** The options that say what to read and how, which {@code run} and {@code inspect} share. */
final class InputOptions {
  /** Keeps JCommander from splitting a value at its commas. */
  public static final class Whole implements IParameterSplitter {
    @Override
    public List<String> split(String value) {
      return List.of(value);
    }
  }

  @Parameter(description = "INPUT...", splitter = Whole.class)
  List<String> inputs = new ArrayList<>();

  @Parameter(
      names = "--scheme",
      description = "NAME: nemo (the default), ecmwf, coare, sit or best")
  @Nullable String scheme;

  @Parameter(
      names = "--namelist",
      splitter = Whole.class,
      description =
          "FILE: a Fortran namelist of settings; repeatable, a later file overrides an earlier one")
  List<String> namelists = new ArrayList<>();

  @Parameter(
      names = "--set",
      splitter = Whole.class,
      description = "GROUP.KEY=VALUE: one setting; repeatable, overrides the files")
  List<String> assignments = new ArrayList<>();

  @Parameter(
      names = "--sst",
      splitter = Whole.class,
      description =
          "FILE|VALUE: foundation SST from other files (repeatable; quote a pattern), or a constant such as 29degC")
  List<String> sst = new ArrayList<>();

  @Parameter(
      names = "--map",
      splitter = Whole.class,
      description = "QUANTITY=[-]VARIABLE[:UNITS]: names the variable for a quantity; repeatable")
  List<String> mappings = new ArrayList<>();

  @Parameter(
      names = "--mask",
      description =
          "FILE: the land mask, from NEMO's mesh_mask or domain_cfg, a land fraction or an SST")
  @Nullable String mask;

  @Parameter(
      names = "--profiles",
      splitter = Whole.class,
      description =
          "FILE: temperature and salinity profiles, to initialise and nudge the column; repeatable")
  List<String> profiles = new ArrayList<>();

  @Parameter(
      names = "--bathymetry",
      description = "FILE: the depth of the sea floor, for the column")
  @Nullable String bathymetry;

  @Parameter(
      names = "--sst-depth",
      description =
          "METRES: the depth of an SST that includes diurnal warming, whether hourly or as daily means; none for a foundation SST")
  @Nullable String sstDepth;

  @Parameter(
      names = "--sst-hold",
      description =
          "LENGTH: hold the SST constant for this long before its first record and after its last, as in 3d; default 1d")
  @Nullable String sstHold;

  @Parameter(
      names = "--at",
      description = "LAT,LON: the position of a station whose files have none")
  @Nullable String at;

  @Parameter(names = "--start", description = "TIME: start of the run, as in 2020-05-01T00:00")
  @Nullable String start;

  @Parameter(names = "--end", description = "TIME: the last output time")
  @Nullable String end;

  @Parameter(
      names = "--region",
      description = "S,N,W,E: run only this box, in degrees; it extends eastward from W to E")
  @Nullable String region;

  @Parameter(
      names = "--grid",
      description =
          "FILE: run at the positions in this file: a grid, a mesh, or a table of lat, lon and name")
  @Nullable String grid;

  @Parameter(
      names = "--output-every",
      description = "LENGTH: write a record at each multiple of this, as in 3h or 30min")
  @Nullable String outputEvery;

  @Parameter(
      names = "--date-order",
      description = "ORDER: dmy or mdy, for dates like 01/02/2024 in a table")
  @Nullable String dateOrder;

  @ParametersDelegate final OverrideOptions overrides = new OverrideOptions();

  /** Reads the value of --at. */
  static double[] position(String text) {
    return numbers("--at", text, 2, "latitude,longitude, as in 50,-145");
  }

  Job job() {
    Job job = new Job();
    ifGiven(at, text -> job.at(position(text)[0], position(text)[1]));
    ifGiven(dateOrder, job::dateOrder);
    ifGiven(
        sstDepth,
        text -> {
          if (text.equals("none")) {
            job.sstAsFoundation();
          } else {
            job.sstDepth(
                numbers("--sst-depth", text, 1, "one depth in metres, as in 0.5, or none")[0]);
          }
        });
    ifGiven(sstHold, text -> job.sstHold(length("--sst-hold", text)));
    profiles.forEach(job::profiles);
    ifGiven(bathymetry, name -> job.bathymetry(Path.of(name)));
    ifGiven(grid, name -> job.grid(Path.of(name)));
    ifGiven(mask, name -> job.mask(Path.of(name)));
    ifGiven(outputEvery, text -> job.outputEvery(length("--output-every", text)));
    if (region != null) {
      double[] box = numbers("--region", region, 4, "south,north,west,east, as in 30,46,-6,37");
      job.region(box[0], box[1], box[2], box[3]);
    }
    inputs.forEach(job::input);
    namelists.forEach(name -> job.namelist(Path.of(name)));
    assignments.forEach(job::set);
    sst.forEach(job::sst);
    mappings.forEach(job::map);
    overrides.applyTo(job);
    ifGiven(scheme, job::scheme);
    ifGiven(start, job::start);
    ifGiven(end, job::end);
    return job;
  }

  static void ifGiven(@Nullable String value, Consumer<String> use) {
    if (value != null) {
      use.accept(value);
    }
  }

  static Duration length(String option, String text) {
    return Duration.ofMillis(
        Millis.parse(text)
            .orElseThrow(
                () ->
                    new BadInputException(
                        option
                            + " "
                            + text
                            + ": give a length of time with its unit, as in 30min, 6h or 1d")));
  }

  /** Reads numbers that are separated by commas. */
  static double[] numbers(String option, String text) {
    try {
      return Splitter.on(',')
          .trimResults()
          .splitToStream(text)
          .mapToDouble(number -> new BigDecimal(number).doubleValue())
          .toArray();
    } catch (NumberFormatException mistake) {
      throw new BadInputException(
          option + " " + text + ": give plain numbers, separated by commas", mistake);
    }
  }

  static double[] numbers(String option, String text, int count, String form) {
    double[] numbers = numbers(option, text);
    if (numbers.length != count) {
      throw new BadInputException(option + " " + text + ": give " + form);
    }
    return numbers;
  }
}
