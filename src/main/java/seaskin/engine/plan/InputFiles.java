package seaskin.engine.plan;

import com.google.common.collect.Maps;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import seaskin.BadInputException;
import seaskin.cf.TimeAxis;
import seaskin.cf.TimestampConvention;
import seaskin.cf.placement.GridPlacement;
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
import seaskin.forcing.regrid.NearestSea;
import seaskin.forcing.select.VariableMapping;
import seaskin.format.DatasetStore;
import seaskin.format.dataset.Dataset;
import seaskin.format.dataset.Overrides;
import seaskin.format.dataset.Variable;
import seaskin.format.zarr.DownloadProgress;
import seaskin.grid.Grid;
import seaskin.grid.Region;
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

  /** The cells of a store beyond a run that its interpolation may need. */
  private static final int MARGIN = 4;

  private static final int MANY_FILES = 50;

  final RunOptions options;
  private final RunOptions.Inputs inputs;
  private final DatasetStore store;
  private final Map<Path, List<Dataset>> opened = new LinkedHashMap<>();

  private Overrides unused;

  public InputFiles(RunOptions options) {
    this.options = options;
    inputs = options.inputs();
    unused = inputs.overrides();
    store = new DatasetStore(Partition.CACHE_BYTES, inputs.dateOrder());
  }

  /** Whether an SST is a number with its units, and no file in a folder. */
  public static boolean isConstant(String sst, Path folder) {
    return CONSTANT.matcher(sst).matches() && !Files.exists(folder.resolve(sst));
  }

  /** Every file that has been opened, and the namelists. */
  public List<Path> paths() {
    List<Path> paths = new ArrayList<>(opened.keySet());
    paths.addAll(options.namelists());
    return paths;
  }

  /** The files of data among them. */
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
    if (paths.size() > MANY_FILES && options.threads() > 1) {
      paths.parallelStream()
          .filter(path -> !opened.containsKey(path) && Files.isRegularFile(path))
          .forEach(
              path -> {
                try {
                  early.put(path, read(path, inputs.overrides()));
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
    return noted(read(path, inputs.overrides()));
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
    List<FilePattern> floor = Stream.ofNullable(inputs.bathymetry()).map(FilePattern::of).toList();
    if (inputs.profiles().isEmpty() && floor.isEmpty()) {
      return DepthFiles.NONE;
    }
    if (!Schemes.isColumn(settings)) {
      // Opened all the same, so that they cannot be overwritten.
      open(inputs.profiles());
      open(floor);
      warnings.accept("--profiles and --bathymetry have no effect without --scheme sit");
      return DepthFiles.NONE;
    }
    return new DepthFiles(
        open(inputs.profiles()),
        open(floor),
        mappings(),
        !inputs.profiles().isEmpty() && settings.get(SitKeys.CLIMATOLOGY),
        warnings);
  }

  private List<VariableMapping> mappings() {
    return inputs.mappings().stream()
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
    if (inputs.forcing().isEmpty()) {
      throw new BadInputException("no input: name one or more forcing files");
    }
    double constant = Double.NaN;
    List<FilePattern> sstFiles = new ArrayList<>();
    for (String source : inputs.sst()) {
      Matcher match = CONSTANT.matcher(source);
      if (match.matches() && isConstant(source, Path.of(""))) {
        constant = constant(source, Double.parseDouble(match.group(1)), match.group(2));
      } else {
        sstFiles.add(FilePattern.of(source));
      }
    }
    Set<Quantity> optional =
        Schemes.optionalInputs(scheme, settings, options.outputs().diagnostics(scheme));
    String timestamp = settings.get(SkinKeys.TIMESTAMP);
    List<Dataset> whole = withoutOwnFiles(open(inputs.forcing()), warnings);
    if (whole.get(0).variables().stream().anyMatch(Variable::hasLongChunks)) {
      store.resizeCache(Partition.SMALL_CACHE_BYTES);
    }
    GivenGrid grid = inputs.grid() == null ? null : grid(inputs.grid());
    List<Dataset> analyses = open(sstFiles);
    double sstDepth = Objects.requireNonNullElse(inputs.sstDepth(), Double.NaN);
    String end = SstDepth.horizon(options.end(), analyses.isEmpty() ? whole : analyses, sstDepth);
    List<Dataset> forcing = cutForcing(whole, grid, !sstFiles.isEmpty(), end);
    List<Dataset> sst = cutSst(analyses, grid, forcing, end);
    Dataset mask =
        inputs.mask() == null
            ? null
            : MaskSource.partWithLand(opened.computeIfAbsent(inputs.mask(), this::read));
    unused.refuseAny(forcing.get(0));
    return new ForcingRequest(
        forcing,
        sst,
        constant,
        sstDepth,
        inputs.sstHold(),
        mappings(),
        mask,
        inputs.region(),
        inputs.at(),
        grid,
        timestamp.equals("auto")
            ? TimestampConvention.Kind.UNSTATED
            : TimestampConvention.Kind.valueOf(timestamp.toUpperCase(Locale.ROOT)),
        below,
        scheme,
        optional,
        FluxSettings.givenWindHeight(settings),
        settings.get(SkinKeys.BULK),
        options.outputs().every(),
        settings.setupErrors());
  }

  private static boolean isOneGrid(List<Dataset> files) {
    try {
      return files.stream().allMatch(StoreCut::appliesTo)
          && files.stream().map(file -> GridPlacement.of(file).grid().toString()).distinct().count()
              == 1;
    } catch (BadInputException unplaced) {
      return false;
    }
  }

  /** Where the run lies, as far as that is known before the forcing is read. */
  private @Nullable Region box(@Nullable GivenGrid grid, List<Dataset> forcing) {
    try {
      Dataset local =
          forcing.stream()
              .filter(file -> !StoreCut.appliesTo(file))
              .findFirst()
              .orElse(forcing.get(0));
      return inputs.region() != null
          ? inputs.region()
          : StoreCut.around(grid == null ? GridPlacement.of(local).grid() : grid.grid());
    } catch (BadInputException unplaced) {
      return null;
    }
  }

  private List<Dataset> cutForcing(
      List<Dataset> files, @Nullable GivenGrid grid, boolean withSst, @Nullable String end) {
    if (files.stream().noneMatch(StoreCut::appliesTo)) {
      return files;
    }
    Region box =
        grid == null && inputs.region() == null && files.stream().noneMatch(Dataset::isTable)
            ? null
            : box(grid, files);
    boolean own = grid == null && isOneGrid(files);
    List<Grid> run = own ? List.of() : grids(grid, files);
    // A cell's neighbours tell how far it extends, for the mean of a fine SST.
    int margin = !own ? MARGIN : withSst ? 1 : 0;
    return cut(
        files,
        one -> one.during(start(), end, 0).within(box, run, margin, coast(grid)),
        "check --start, --end and --restart-in");
  }

  private List<Dataset> cutSst(
      List<Dataset> files, @Nullable GivenGrid grid, List<Dataset> forcing, @Nullable String last) {
    if (files.stream().noneMatch(StoreCut::appliesTo)) {
      return files;
    }
    @Nullable String[] period = StoreCut.period(forcing);
    String start = start() == null ? period[0] : start();
    String end = last == null ? period[1] : last;
    return cut(
        files,
        one ->
            one.during(start, end, inputs.sstHold())
                .within(box(grid, forcing), grids(grid, forcing), MARGIN, coast(grid)),
        "give an SST of the forcing's period, or hold it for longer with --sst-hold");
  }

  /** The degrees of latitude beyond the run from which its coast may take values. */
  private double coast(@Nullable GivenGrid grid) {
    return inputs.mask() != null || (grid != null && grid.land() != null) ? NearestSea.REACH : 0;
  }

  /** The grids that may be the run's. */
  private static List<Grid> grids(@Nullable GivenGrid grid, List<Dataset> forcing) {
    if (grid != null) {
      return List.of(grid.grid());
    }
    Map<String, Grid> grids = new HashMap<>();
    for (Dataset file : forcing) {
      try {
        Grid one = GridPlacement.of(file).grid();
        grids.putIfAbsent(one.toString(), one);
      } catch (BadInputException unplaced) {
        // Its fields lie on another file's grid, or are refused later.
      }
    }
    return List.copyOf(grids.values());
  }

  private @Nullable String start() {
    Variable time =
        inputs.restart() == null || !Files.exists(inputs.restart())
            ? null
            : openRestart(inputs.restart()).find("time_counter");
    TimeAxis state = time == null || !OceanState.isOwn(time.dataset()) ? null : TimeAxis.read(time);
    return state == null ? options.start() : state.calendar().format(state.timestamps()[0]);
  }

  /** Dates that no store has are refused here, while the stores' whole periods are known. */
  private static List<Dataset> cut(List<Dataset> files, UnaryOperator<StoreCut> how, String fix) {
    Map<Dataset, StoreCut> cuts =
        Maps.toMap(
            files.stream().filter(StoreCut::appliesTo).toList(),
            file -> how.apply(new StoreCut(file)));
    List<String> misses =
        cuts.values().stream().map(StoreCut::miss).filter(Objects::nonNull).toList();
    if (misses.size() == files.size()) {
      throw new BadInputException(
          String.join(", ", misses) + ", and the run lies outside that; " + fix);
    }
    return files.stream()
        .map(file -> cuts.containsKey(file) ? cuts.get(file).result() : file)
        .toList();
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
    if (inputs.sst().size() > 1) {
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
