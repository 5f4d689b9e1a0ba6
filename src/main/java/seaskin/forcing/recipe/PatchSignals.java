package seaskin.forcing.recipe;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import seaskin.forcing.align.ForcingRecord;
import seaskin.forcing.align.SeriesSampler;
import seaskin.forcing.align.WindowReader;
import seaskin.forcing.select.FieldSource;
import seaskin.grid.Grid;
import seaskin.model.recipe.Signal;
import seaskin.model.recipe.Signals;
import seaskin.quantity.Quantity;
import seaskin.time.CfCalendar;

/**
 * The quantities of the files on one patch, and those that follow from its place.
 *
 * @param floor the bathymetry; null if there is none
 */
public record PatchSignals(
    Map<Quantity, SeriesSampler> samplers,
    WindowReader reader,
    CfCalendar calendar,
    @Nullable FieldSource floor)
    implements Signals {
  @Override
  public int cells() {
    return reader.window().cells();
  }

  SeriesSampler sampler(Quantity quantity) {
    return requireNonNull(samplers.get(quantity));
  }

  @Override
  public Signal of(Quantity quantity) {
    return switch (quantity) {
      case LATITUDE, LONGITUDE -> position(quantity == Quantity.LATITUDE);
      case EASTING -> easting();
      case CLOUD ->
          new Cloudiness(
              samplers.containsKey(Quantity.SOLAR_DOWN) ? Quantity.SOLAR_DOWN : Quantity.SOLAR,
              this);
      case BOTTOM_DEPTH -> firstRecord(requireNonNull(floor));
      default -> sampler(quantity);
    };
  }

  @Override
  public Signal magnitude(Quantity east, Quantity north) {
    return new VectorMagnitude(sampler(east), sampler(north), cells());
  }

  @Override
  public Signal sunlight(Quantity quantity) {
    SeriesSampler sampler = sampler(quantity);
    return SolarSpread.isCoarse(sampler.series()) ? new SolarSpread(sampler, this) : sampler;
  }

  private Signal firstRecord(FieldSource source) {
    float[] values = new float[cells()];
    reader.read(ForcingRecord.constant(source), values);
    return (from, to) -> values;
  }

  private Signal position(boolean latitude) {
    float[] values = new float[cells()];
    if (reader.domain().grid().isRegular() && !reader.isOnTrack()) {
      fillByRows(latitude, values);
      return (from, to) -> values;
    }
    Signal moving =
        (from, to) -> {
          for (int cell = 0; cell < values.length; cell++) {
            values[cell] =
                (float)
                    (latitude
                        ? reader.latitude(cell, (from + to) / 2)
                        : Grid.wrap(reader.longitude(cell, (from + to) / 2)));
          }
          return values;
        };
    float[] fixed = moving.at(0, 0);
    return reader.isOnTrack() ? moving : (from, to) -> fixed;
  }

  /** On a regular grid a row has one latitude, and the first row's longitudes. */
  private void fillByRows(boolean latitude, float[] values) {
    int columns = reader.window().columns();
    for (int column = 0; !latitude && column < columns; column++) {
      values[column] = (float) Grid.wrap(reader.longitude(column, 0));
    }
    for (int first = 0; first < values.length; first += columns) {
      if (latitude) {
        Arrays.fill(values, first, first + columns, (float) reader.latitude(first, 0));
      } else {
        System.arraycopy(values, 0, values, first, columns);
      }
    }
  }

  /** The degrees that the first cell moves east in a step. */
  private Signal easting() {
    float[] moved = new float[cells()];
    return (from, to) -> {
      moved[0] =
          reader.isOnTrack()
              ? (float) Grid.wrap(reader.longitude(0, to) - reader.longitude(0, from))
              : 0;
      return moved;
    };
  }
}
