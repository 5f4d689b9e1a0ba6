package seaskin.forcing.producer;

import org.jspecify.annotations.Nullable;
import seaskin.forcing.quantity.Meaning;
import seaskin.forcing.quantity.Quantity;
import seaskin.format.dataset.Dataset;
import seaskin.format.dataset.Variable;

/** WRF's history files. Turbulent heat fluxes are positive upward, and all fields are instants. */
final class Wrf implements Producer {
  private static final NameTable NAMES =
      new NameTable()
          .add(Quantity.SOLAR, "GSW")
          .add(Quantity.SOLAR_DOWN, "SWDOWN")
          .add(Quantity.SOLAR_DOWN, Meaning.Rank.SUBSTITUTE, "SWDNB")
          .add(Quantity.SOLAR_UP, "SWUPB")
          .add(Quantity.LONGWAVE_DOWN, "GLW")
          .add(Quantity.LONGWAVE_DOWN, Meaning.Rank.SUBSTITUTE, "LWDNB")
          .add(Quantity.LONGWAVE_UP, "LWUPB")
          .add(Quantity.LATENT, "-LH")
          .add(Quantity.SENSIBLE, "-HFX")
          .add(Quantity.WIND_EAST, "U10")
          .add(Quantity.WIND_NORTH, "V10")
          .add(Quantity.AIR_TEMPERATURE, "T2")
          .add(Quantity.SPECIFIC_HUMIDITY, "Q2")
          .add(Quantity.PRESSURE, Meaning.Rank.SUBSTITUTE, "PSFC")
          .add(Quantity.SST, "SST")
          .add(Quantity.SST, Meaning.Rank.SKIN, "TSK")
          .add(Quantity.ICE, "1", "SEAICE")
          .add(Quantity.EVAPORATION, "QFX");

  @Override
  public String name() {
    return "WRF";
  }

  @Override
  public boolean wrote(Dataset file) {
    return file.attributes().text("TITLE").contains("OUTPUT FROM WRF")
        || file.variables().stream().anyMatch(variable -> variable.attributes().has("MemoryOrder"))
        || (file.find("XLAT") != null && file.find("Times") != null);
  }

  @Override
  public @Nullable Meaning meaning(Variable variable) {
    return NAMES.get(variable.name());
  }

  @Override
  public boolean isMixingRatio(Variable variable) {
    return variable.name().equals("Q2") && !variable.isGiven("standard_name");
  }

  /** Its UST is no Stokes drift, and its SNOW no snowfall. */
  @Override
  public boolean isLookAlike(Variable variable) {
    return variable.attributes().has("MemoryOrder") || variable.name().matches("UST|SNOW");
  }

  @Override
  public String request(Quantity quantity) {
    return switch (quantity) {
      case SOLAR -> "SWDOWN";
      case LONGWAVE -> "GLW";
      case LATENT -> "LH";
      case SENSIBLE -> "HFX";
      case WIND -> "U10, V10";
      case SST -> "SST";
      default -> "";
    };
  }
}
