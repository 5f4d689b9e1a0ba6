package seaskin.forcing.align;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Sets;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import seaskin.forcing.regrid.AxisStencil;
import seaskin.forcing.regrid.CellMeans;
import seaskin.forcing.regrid.Regridder;
import seaskin.forcing.regrid.Stencil;
import seaskin.forcing.select.FieldSource;
import seaskin.forcing.select.LandValue;
import seaskin.grid.Domain;
import seaskin.grid.Grid;
import seaskin.grid.Track;
import seaskin.grid.Window;
import seaskin.quantity.Quantity;

/** Reads records onto one window of the run's grid, in SI units, from whatever grid they are on. */
public final class WindowReader {
  /** How a source's cells reach the window: as a window of its own, or through a stencil. */
  private record Route(@Nullable Window direct, @Nullable Regridder stencil) {}

  /** What is never exactly zero in the sea. */
  private static final Set<Quantity> SEA_ONLY =
      Sets.immutableEnumSet(Quantity.SST, Quantity.PROFILE_TEMPERATURE, Quantity.PROFILE_SALINITY);

  private final Domain domain;
  private final Window window;
  private final Set<Quantity> zeroOnLand;
  private final GridAlignments alignments;
  private final Map<List<Object>, BitSet> lands = new HashMap<>();

  /** By grid, and by whether the field is of the sea, and so may be averaged. */
  private final Map<Map.Entry<GridAlignments.Key, Boolean>, Route> routes = new HashMap<>();

  private final Map<Quantity, Map.Entry<FieldSource, Route>> latest = new EnumMap<>(Quantity.class);

  /** For each quantity, the last sentinel that was found in sunlight and made missing. */
  final Map<Quantity, Double> sentinels = new EnumMap<>(Quantity.class);

  private final @Nullable Track track;
  private Track.@Nullable Fix fix;
  private int moves;
  private final @Nullable CoastFill coast;
  private final Map<List<Object>, Optional<CoastFill.Donors>> donors = new HashMap<>();

  private final Map<Quantity, ReadAhead> ahead = new EnumMap<>(Quantity.class);

  public WindowReader(GridAlignments alignments, Window window) {
    this(alignments, window, SEA_ONLY, alignments.domain().grid().track(), null);
  }

  /** Takes the quantities whose zeros, in NEMO's files on the run's grid, stand for land. */
  public WindowReader(
      GridAlignments alignments,
      Window window,
      Set<Quantity> zeroOnLand,
      @Nullable Track track,
      @Nullable CoastFill coast) {
    this.track = track;
    this.coast = coast;
    this.alignments = alignments;
    this.domain = alignments.domain();
    this.window = window;
    this.zeroOnLand = zeroOnLand;
  }

  /** Says that the records of a quantity will be read in their order, up to one. */
  public void readAhead(ForcingRecord last) {
    Quantity quantity = last.quantity();
    // Profiles and composites may be climatologies, whose records come round again.
    if (!quantity.isBelowSurface() && !quantity.isComposite()) {
      ahead.put(quantity, new ReadAhead(window.cells(), last));
    }
  }

  public Window window() {
    return window;
  }

  public Domain domain() {
    return domain;
  }

  /** Whether any cell of the window lies in a source's grid. */
  boolean reaches(FieldSource source) {
    Regridder stencil = route(source).stencil();
    return stencil == null || !stencil.isEmpty();
  }

  /** Decodes a record's chunks ahead of use, sharing that work with other threads. */
  public void prefetch(ForcingRecord entry) {
    Window direct = route(entry.source()).direct();
    if (direct != null) {
      entry.source().slabs().prefetch(entry.record(), entry.level(), direct);
    }
  }

  public float[] read(ForcingRecord entry) {
    float[] values = new float[window.cells()];
    read(entry, values);
    return values;
  }

  public void read(ForcingRecord entry, float[] into) {
    read(entry, entry.level(), into);
  }

  public void read(ForcingRecord entry, int level, float[] into) {
    FieldSource source = entry.source();
    ForcingRecord less = entry.less();
    if (less != null && less.source().time() == null) {
      // What a restart has carried lies on the run's grid already.
      float[] sum = stored(entry.whole());
      float[] before = new float[sum.length];
      less.source().slabs().read(0, 0, window, before);
      convert((float) entry.scale(), 0, sum, sum.length);
      subtract(less, before, sum);
      System.arraycopy(sum, 0, into, 0, sum.length);
      return;
    }
    Route route = route(source);
    boolean writesZero = source.producer().zeroOnLand();
    // Analyses leave the ice fraction missing in open water, and a coastal face has no stress.
    SeaCells sea = alignments.seaOf(source);
    boolean faces =
        route.direct() == null
            && (alignments.of(source).isStaggered()
                || (sea != null && writesZero && GridAlignments.keyOf(source).face() != null));
    boolean landIsZero = isZeroOnLand(source);
    Regridder.Reader pieces =
        (piece, values) -> {
          readOwn(
              entry, level, piece, landIsZero || faces, source.quantity() == Quantity.ICE, values);
          if (sea != null) {
            sea.dropIce(entry, piece, values);
          }
        };
    if (route.direct() != null) {
      // On the run's own grid, a mask knows better than the zeros of an SST.
      boolean zeroIsLand =
          (writesZero && zeroOnLand.contains(source.quantity()))
              || (landIsZero && source.quantity() != Quantity.SST);
      readOwn(entry, level, route.direct(), zeroIsLand, false, into);
    } else {
      requireNonNull(route.stencil())
          .apply(pieces, source.quantity(), alignments.hasGivenMask(), into);
    }
    fillCoast(source, pieces, into);
    for (int cell = 0; faces && cell < window.cells(); cell++) {
      into[cell] = Float.isNaN(into[cell]) ? 0 : into[cell];
    }
  }

  private static boolean isZeroOnLand(FieldSource source) {
    return source.producer().zeroOnLand() && SEA_ONLY.contains(source.quantity());
  }

  private void fillCoast(FieldSource source, Regridder.Reader pieces, float[] into) {
    if (coast == null) {
      return;
    }
    List<Object> key = List.of(source.quantity(), source.grid());
    CoastFill.Donors from =
        donors.computeIfAbsent(key, unused -> coast.plan(source, window)).orElse(null);
    if (from != null) {
      float[] values = new float[from.cells().length];
      from.stencil().apply(pieces, source.quantity(), false, values);
      for (int i = 0; i < values.length; i++) {
        int cell = from.cells()[i];
        // The ice fraction of land reads as open water.
        into[cell] =
            Float.isNaN(into[cell]) || (source.quantity() == Quantity.ICE && into[cell] == 0)
                ? values[i]
                : into[cell];
      }
    }
  }

  /** A part of a record's own grid, with NaN on land but not under ice. */
  void readSea(ForcingRecord entry, Window part, float[] into) {
    FieldSource source = entry.source();
    readOwn(entry, entry.level(), part, isZeroOnLand(source), false, into);
    SeaCells sea = alignments.seaOf(source);
    if (sea != null) {
      sea.dropLand(part, into);
    }
  }

  /** A record on this window, with NaN on land but not under ice. */
  float[] readOverSea(ForcingRecord entry) {
    float[] values = new float[window.cells()];
    Route route = route(entry.source());
    if (route.direct() != null) {
      readSea(entry, route.direct(), values);
    } else {
      requireNonNull(route.stencil())
          .apply(
              (piece, into) -> readSea(entry, piece, into),
              entry.quantity(),
              alignments.hasGivenMask(),
              values);
    }
    return values;
  }

  private void readOwn(
      ForcingRecord entry,
      int level,
      Window part,
      boolean zeroIsMissing,
      boolean missingIsZero,
      float[] into) {
    int cells = part.cells();
    ReadAhead block = ahead.get(entry.quantity());
    if (block != null && part.equals(route(entry.source()).direct())) {
      block.read(entry.source().slabs(), entry.record(), level, part, into);
    } else {
      entry.source().slabs().read(entry.record(), level, part, into);
    }
    for (int i = 0; zeroIsMissing && i < cells; i++) {
      into[i] = into[i] == 0 ? Float.NaN : into[i];
    }
    LandValue land = entry.source().land();
    if (land != null) {
      land.mask(entry.source(), entry.record(), level, part, into);
    }
    SunlightSentinels.mask(entry, part, into, stored -> sentinels.put(entry.quantity(), stored));
    MaskSource mask = alignments.maskOf(entry.source());
    if (mask != null) {
      lands.computeIfAbsent(List.of(mask, part), key -> mask.land(part)).stream()
          .forEach(cell -> into[cell] = Float.NaN);
    }
    for (int i = 0; missingIsZero && i < cells; i++) {
      into[i] = Float.isNaN(into[i]) ? 0 : into[i];
    }
    float scale = (float) entry.scale();
    float offset = (float) entry.source().conversion().offset();
    if (scale != 1 || offset != 0) {
      convert(scale, offset, into, cells);
    }
    ForcingRecord less = entry.less();
    if (less != null) {
      float[] before = new float[cells];
      less.source().slabs().read(less.record(), less.level(), part, before);
      subtract(less, before, into);
    }
    // Ground above the sea is land, and must not make the coast shallower.
    for (int i = 0; entry.quantity() == Quantity.BOTTOM_DEPTH && i < cells; i++) {
      into[i] = into[i] > 0 ? into[i] : Float.NaN;
    }
  }

  private static void subtract(ForcingRecord less, float[] before, float[] from) {
    // Packing leaves a little negative sunlight or rain in a difference.
    float least = less.quantity().floor() == 0 ? 0 : Float.NEGATIVE_INFINITY;
    for (int i = 0; i < before.length; i++) {
      from[i] = Math.max(least, from[i] - (float) less.scale() * before[i]);
    }
  }

  /** A flux in the units of its file. */
  float[] stored(ForcingRecord entry) {
    // A power of two brings it within its bounds for the regridding, and is undone exactly.
    double near = Math.scalb(Math.signum(entry.scale()), Math.getExponent(entry.scale()));
    float[] values =
        read(new ForcingRecord(entry.source(), entry.record(), entry.start(), entry.end(), near));
    convert((float) (1 / near), 0, values, values.length);
    return values;
  }

  private static void convert(float scale, float offset, float[] values, int cells) {
    for (int i = 0; i < cells; i++) {
      values[i] = values[i] * scale + offset;
    }
  }

  @SuppressWarnings(
      "ReferenceEquality") // Comparing sources in full would cost more than the look-up.
  private Route route(FieldSource source) {
    Map.Entry<FieldSource, Route> known = latest.get(source.quantity());
    if (known == null || known.getKey() != source) {
      Route route =
          routes.computeIfAbsent(
              Map.entry(GridAlignments.keyOf(source), isOfTheSea(source)), unused -> plan(source));
      known = Map.entry(source, route);
      latest.put(source.quantity(), known);
    }
    return known.getValue();
  }

  private static boolean isOfTheSea(FieldSource source) {
    return source.quantity() == Quantity.SST
        || source.quantity() == Quantity.ICE
        || source.quantity().isRefinement();
  }

  private Regridder between(FieldSource source, Window inParent) {
    Grid grid = source.grid();
    SeaCells sea = alignments.seaOf(source);
    if (fix == null && isOfTheSea(source) && CellMeans.suits(grid, domain.parent())) {
      return new CellMeans(
          grid, domain.window() == null ? domain.grid() : domain.parent(), inParent);
    }
    return sea != null && alignments.isSeparable(source)
        ? new AxisStencil(grid, domain.grid(), window, sea.map())
        : Stencil.bilinear(
            grid,
            fix == null ? domain.grid() : Grid.point(fix.latitude(), fix.longitude()),
            window,
            sea == null ? null : sea.map());
  }

  private Route plan(FieldSource source) {
    Window part = domain.window();
    Window inParent = part == null ? window : window.shifted(part.firstRow(), part.firstColumn());
    return switch (alignments.of(source)) {
      case RUN_GRID -> new Route(window, null);
      case PARENT_GRID -> new Route(inParent, null);
      case EAST_FACES ->
          new Route(null, Stencil.staggered(source.grid(), domain.parent(), inParent, 0, 1));
      case NORTH_FACES ->
          new Route(null, Stencil.staggered(source.grid(), domain.parent(), inParent, 1, 0));
      case EVERYWHERE -> new Route(null, Stencil.of(new int[window.cells()], 1));
      case OTHER_GRID -> new Route(null, between(source, inParent));
    };
  }

  /** One of the window's cells in words. */
  public String describe(int cell) {
    return domain.grid().describe(window.row(cell), window.column(cell));
  }

  public boolean isOnTrack() {
    return track != null;
  }

  /** On a track, makes the reads that follow take other grids where the platform then is. */
  public void moveTo(long time) {
    Track.Fix before = fix;
    fix = track == null ? null : track.at(time);
    if (fix != null
        && (before == null
            || before.latitude() != fix.latitude()
            || before.longitude() != fix.longitude())) {
      moves++;
      routes.values().removeIf(route -> route.stencil() != null);

      latest.clear();
      lands.clear();
    }
  }

  /** Changes whenever a record of a source would be read at another place. */
  public int placeOf(FieldSource source) {
    return source.grid().cells() == 1 ? 0 : moves;
  }

  public double latitude(int cell, long time) {
    return track == null
        ? domain.grid().latitude(window.row(cell), window.column(cell))
        : track.at(time).latitude();
  }

  public double longitude(int cell, long time) {
    return track == null
        ? domain.grid().longitude(window.row(cell), window.column(cell))
        : track.at(time).longitude();
  }
}
