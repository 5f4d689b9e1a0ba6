package seaskin.forcing;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import seaskin.cf.ValueSample;
import seaskin.forcing.align.CoastFill;
import seaskin.forcing.align.GridAlignments;
import seaskin.forcing.align.MaskSource;
import seaskin.forcing.align.RecordSeries;
import seaskin.forcing.align.SeaCells;
import seaskin.forcing.recipe.ForcingRequest;
import seaskin.forcing.recipe.GivenGrid;
import seaskin.forcing.recipe.InputRecipe;
import seaskin.forcing.select.FieldSource;
import seaskin.grid.Domain;
import seaskin.grid.Grid;
import seaskin.quantity.Quantity;

/** The source of a run's land mask: the user's mask or grid, or else the forcing's own files. */
public final class RunLand {
  /** The mask of {@code --mask}. */
  private final @Nullable MaskSource given;

  private final @Nullable MaskSource stated;
  private final @Nullable MaskSource mask;
  private final boolean isUsers;
  private final @Nullable RecordSeries sst;

  /** Null unless the run lies at other places than the forcing. */
  private final @Nullable SeaCells forcingSea;

  /**
   * Settles the mask. In a run at other places, it takes the land fraction out of the series, since
   * that then masks no place of the run.
   *
   * @param stated what {@link #stated} gave
   * @param beside gives a quantity of the forcing's own files
   */
  RunLand(
      ForcingRequest request,
      @Nullable MaskSource stated,
      FieldSource sunlight,
      Map<Quantity, RecordSeries> series,
      Function<Quantity, Optional<RecordSeries>> beside) {
    this.stated = stated;
    given = request.mask() == null ? null : stated;
    sst = series.get(Quantity.SST);
    MaskSource own =
        given == null ? MaskSource.beside(sunlight.variable(), request.gridFiles()) : given;
    GivenGrid places = request.grid();
    Grid forced = sunlight.grid();
    boolean moved = places != null && !places.grid().matches(forced);
    // On other places, the forcing's land only says which of its cells count.
    boolean ofForcing = own != null && own.source().grid().hasShapeOf(forced);
    mask = places == null || (own != null && !(moved && ofForcing)) ? own : places.land();
    isUsers =
        Objects.equals(mask, given) || (places != null && Objects.equals(mask, places.land()));
    if (moved) {
      RecordSeries fraction = series.remove(Quantity.LAND);
      Function<Quantity, Optional<RecordSeries>> onGrid =
          quantity ->
              beside.apply(quantity).filter(one -> one.first().source().grid().matches(forced));
      forcingSea =
          new SeaCells(
              forced,
              ofForcing
                  ? own
                  : fraction == null ? null : MaskSource.ofFraction(fraction.first().source()),
              onGrid.apply(Quantity.SST).orElse(null),
              request.scheme().modelsIce() ? null : onGrid.apply(Quantity.ICE).orElse(null));
    } else {
      forcingSea = null;
    }
  }

  /** What the user or a land fraction says is land, which is known before any series is read. */
  static @Nullable MaskSource stated(ForcingRequest request, InputRecipe recipe) {
    if (request.mask() != null) {
      return MaskSource.of(request.mask());
    }
    return recipe.used().containsKey(Quantity.LAND)
        ? MaskSource.ofFraction(recipe.forcing().sources(Quantity.LAND).get(0))
        : null;
  }

  /** The mask of the run's places; null if there is none. */
  public @Nullable MaskSource mask() {
    return mask;
  }

  /** The mask, or else the land fraction. */
  @Nullable MaskSource maskOrFraction() {
    return mask == null ? stated : mask;
  }

  /** Whether anything says where the land is. This may read some of the SST. */
  boolean isKnown() {
    return maskOrFraction() != null || (sst != null && showsLand(sst.source()));
  }

  private static boolean showsLand(FieldSource sst) {
    return sst.grid().cells() > 1
        && (sst.land() != null
            || sst.producer().zeroOnLand()
            || new ValueSample(sst.variable()).any(Double::isNaN));
  }

  GridAlignments alignments(Domain domain) {
    return new GridAlignments(domain, given, forcingSea);
  }

  /** Null unless the user's mask or grid says where the sea is. */
  @Nullable CoastFill coast(GridAlignments alignments, List<RecordSeries> needed) {
    Grid grid = alignments.domain().grid();
    return mask != null && isUsers && grid.isPlaced() && !grid.isTrack()
        ? new CoastFill(alignments, mask, needed)
        : null;
  }

  /**
   * The quantities whose zeros in NEMO's files stand for land. A mask knows better; and the heat
   * flux tells only where NEMO's SST does not, since idealised runs have none at sea.
   */
  Set<Quantity> zeroOnLand() {
    if (mask != null) {
      return Set.of();
    }
    return sst != null && sst.source().producer().zeroOnLand()
        ? Set.of(Quantity.SST)
        : Set.of(Quantity.NON_SOLAR, Quantity.TOTAL_HEAT);
  }
}
