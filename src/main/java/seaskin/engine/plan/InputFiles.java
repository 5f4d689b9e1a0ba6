package seaskin.engine.plan;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import seaskin.BadInputException;
import seaskin.cf.TimeAxis;
import seaskin.cf.TimestampConvention;
import seaskin.config.FluxSettings;
import seaskin.config.Schemes;
import seaskin.config.keys.SitKeys;
import seaskin.config.keys.SkinKeys;
import seaskin.config.settings.Settings;
import seaskin.engine.step.Partition;
import seaskin.forcing.SstDepth;
import seaskin.forcing.align.MaskSource;
import seaskin.forcing.profile.DepthFiles;
import seaskin.forcing.recipe.ForcingRequest;
import seaskin.forcing.recipe.GivenGrid;
import seaskin.forcing.select.VariableMapping;
import seaskin.format.DatasetStore;
import seaskin.format.dataset.Dataset;
import seaskin.format.dataset.Overrides;
import seaskin.format.dataset.Variable;
import seaskin.format.zarr.DownloadProgress;
import seaskin.grid.Grid;
import seaskin.output.OceanState;
import seaskin.quantity.Measure;
import seaskin.quantity.Quantity;
import seaskin.scheme.Scheme;
import seaskin.text.FilePattern;
import seaskin.text.LocalFiles;
import seaskin.text.Numbers;

/** Opens the files that the options name, and remembers them all so that none is overwritten. */
public final class InputFiles implements AutoCloseable {
  private static final Pattern CONSTANT =
      Pattern.compile("\\s*([+-]?(?:\\d+\\.?\\d*|\\.\\d+))\\s*([^\\d./*?\\[]*)");

  private static final int MANY_FILES = 50;

  final RunOptions options;
  private final DatasetStore store;
  private final Map<Path, List<Dataset>> opened = new LinkedHashMap<>();

  private Overrides unused;

  public InputFiles(RunOptions options) {
    this.options = options;
    unused = options.overrides;
    store = new DatasetStore(Partition.CACHE_BYTES, options.dateOrder);
  }

  /** Whether an SST is a number with its units, and no file in a folder. */
  static boolean isConstant(String sst, Path folder) {
    return CONSTANT.matcher(sst).matches() && !Files.exists(folder.resolve(sst));
  }

  /** Every file that has been opened, and the namelists. */
  public List<Path> paths() {
    List<Path> paths = new ArrayList<>(opened.keySet());
    paths.addAll(options.namelists);
    return paths;
  }

  /** The input files that hold data. */
  Set<Path> data() {
    return opened.keySet();
  }

  Map<Path, String> served(boolean sampled) {
    return store.served(sampled);
  }

  public DownloadProgress fetched() {
    return store.fetched();
  }

  void resizeCache(long bytes) {
    store.resizeCache(bytes);
  }

  List<Dataset> open(List<FilePattern> patterns) {
    Set<Dataset> files = new LinkedHashSet<>();
    List<Path> paths =
        patterns.stream().flatMap(pattern -> pattern.expand().stream()).distinct().toList();
    Map<Path, List<Dataset>> early = new ConcurrentHashMap<>();
    if (paths.size() > MANY_FILES && options.threads > 1) {
      paths.parallelStream()
          .filter(path -> !opened.containsKey(path) && Files.isRegularFile(path))
          .forEach(
              path -> {
                try {
                  early.put(path, read(path, options.overrides));
                } catch (BadInputException toldInTurn) {
                  early.remove(path);
                }
              });
    }
    for (Path path : paths) {
      files.addAll(
          opened.computeIfAbsent(
              path, key -> early.containsKey(key) ? noted(early.get(key)) : read(key)));
    }
    return List.copyOf(files);
  }

  /** A restart is taken as it is: what the user states is about the other inputs. */
  Dataset openRestart(Path path) {
    return opened.computeIfAbsent(path, key -> read(key, Overrides.NONE)).get(0);
  }

  private List<Dataset> read(Path path) {
    return noted(read(path, options.overrides));
  }

  private List<Dataset> noted(List<Dataset> files) {
    files.forEach(file -> unused = unused.unusedBy(file));
    return files;
  }

  private List<Dataset> read(Path path, Overrides overrides) {
    List<Dataset> files = store.open(path, overrides);
    files.forEach(file -> CoordinateMemory.require(file, Runtime.getRuntime().maxMemory()));
    return files;
  }

  /** The profiles and the sea floor, if the scheme has any use for them. */
  DepthFiles below(Settings settings, Consumer<String> warnings) {
    List<FilePattern> floor = Stream.ofNullable(options.bathymetry).map(FilePattern::of).toList();
    if (options.profiles.isEmpty() && floor.isEmpty()) {
      return DepthFiles.NONE;
    }
    if (!Schemes.isColumn(settings)) {
      // Opened all the same, so that they cannot be overwritten.
      open(options.profiles);
      open(floor);
      warnings.accept("--profiles and --bathymetry have no effect without --scheme sit");
      return DepthFiles.NONE;
    }
    return new DepthFiles(
        open(options.profiles),
        open(floor),
        mappings(),
        !options.profiles.isEmpty() && settings.get(SitKeys.CLIMATOLOGY),
        warnings);
  }

  private List<VariableMapping> mappings() {
    return options.mappings.stream()
        .distinct()
        .map(
            text ->
                VariableMapping.parse(
                    text,
                    name ->
                        opened.values().stream()
                            .flatMap(List::stream)
                            .anyMatch(file -> !file.isTable() && file.find(name) != null)))
        .toList();
  }

  ForcingRequest request(
      Settings settings, Scheme scheme, DepthFiles below, Consumer<String> warnings) {
    if (options.forcing.isEmpty()) {
      throw new BadInputException("no input: name one or more forcing files");
    }
    double constant = Double.NaN;
    List<FilePattern> sstFiles = new ArrayList<>();
    for (String source : options.sst) {
      Matcher match = CONSTANT.matcher(source);
      if (match.matches() && isConstant(source, Path.of(""))) {
        constant = constant(source, Double.parseDouble(match.group(1)), match.group(2));
      } else {
        sstFiles.add(FilePattern.of(source));
      }
    }
    Set<Quantity> optional = Schemes.optionalInputs(scheme, settings, options.diagnostics(scheme));
    String timestamp = settings.get(SkinKeys.TIMESTAMP);
    List<Dataset> whole = withoutOwnFiles(open(options.forcing), warnings);
    if (whole.get(0).variables().stream().anyMatch(Variable::hasLongChunks)) {
      store.resizeCache(Partition.SMALL_CACHE_BYTES);
    }
    GivenGrid grid = options.grid == null ? null : grid(options.grid);
    List<Dataset> analyses = open(sstFiles);
    double sstDepth = Objects.requireNonNullElse(options.sstDepth, Double.NaN);
    String end = SstDepth.horizon(options.end, analyses.isEmpty() ? whole : analyses, sstDepth);
    RunExtent extent = new RunExtent(options, grid, this::start, end);
    List<Dataset> forcing = extent.cutForcing(whole, !sstFiles.isEmpty());
    List<Dataset> sst = extent.cutSst(analyses, forcing);
    Dataset mask =
        options.mask == null
            ? null
            : MaskSource.partWithLand(opened.computeIfAbsent(options.mask, this::read));
    unused.refuseAny(forcing.get(0));
    return new ForcingRequest(
        forcing,
        sst,
        constant,
        sstDepth,
        options.sstHold,
        mappings(),
        mask,
        options.region,
        options.at,
        grid,
        timestamp.equals("auto")
            ? TimestampConvention.Kind.UNSTATED
            : TimestampConvention.Kind.valueOf(timestamp.toUpperCase(Locale.ROOT)),
        below,
        scheme,
        optional,
        FluxSettings.givenWindHeight(settings),
        settings.get(SkinKeys.BULK),
        options.outputEvery,
        settings.setupErrors());
  }

  /** The time of seaskin's restart, or else of {@code --start}. */
  private @Nullable String start() {
    Variable time =
        options.restartIn == null || !Files.exists(options.restartIn)
            ? null
            : openRestart(options.restartIn).find("time_counter");
    TimeAxis state = time == null || !OceanState.isOwn(time.dataset()) ? null : TimeAxis.read(time);
    return state == null ? options.start : state.calendar().format(state.timestamps()[0]);
  }

  private GivenGrid grid(Path path) {
    Grid places = opened.containsKey(path) ? null : DatasetStore.places(path);
    if (places == null) {
      return GivenGrid.of(MaskSource.partWithLand(opened.computeIfAbsent(path, this::read)));
    }
    opened.put(path, List.of());
    return new GivenGrid(LocalFiles.withoutSecrets(path.toString()), places, null, List.of());
  }

  /** Leaves out the earlier outputs and restarts that {@code *.nc} sweeps up beside the forcing. */
  private static List<Dataset> withoutOwnFiles(List<Dataset> files, Consumer<String> warnings) {
    List<Dataset> others = files.stream().filter(file -> !OceanState.isOwn(file)).toList();
    if (others.isEmpty()) {
      return files;
    }
    files.stream()
        .filter(OceanState::isOwn)
        .forEach(
            file ->
                warnings.accept(
                    file.name() + " was written by seaskin, and is not taken as forcing"));
    return others;
  }

  private double constant(String source, double value, String units) {
    Measure.Conversion conversion = Measure.TEMPERATURE.from(units);
    if (conversion == null) {
      throw new BadInputException(
          "--sst "
              + source
              + ": there is no such file, and a constant needs its unit, as in 29degC or 302.15K");
    }
    if (options.sst.size() > 1) {
      throw new BadInputException(
          "--sst "
              + source
              + ": a constant cannot be combined with another --sst; give one or the other");
    }
    double kelvin = value * conversion.scale() + conversion.offset();
    if (kelvin < Quantity.SST.lowest() || kelvin > Quantity.SST.highest()) {
      throw new BadInputException(
          "--sst "
              + source
              + ": no sea has a temperature of "
              + Numbers.brief(kelvin)
              + " K; check the unit (degC or K)");
    }
    return kelvin;
  }

  @Override
  public void close() {
    store.close();
  }
}
