package seaskin.model;

/** Why a cell of the output has the fill value. The first that holds counts. */
public enum FillReason {
  NONE("not missing"),
  LAND("masked as land or outside the region"),
  ICE("under sea ice"),
  NO_SST("without an SST"),
  ZEROS("with every flux exactly zero"),
  NO_FORCING("without other forcing");

  private final String words;

  FillReason(String words) {
    this.words = words;
  }

  public String words() {
    return words;
  }

  /** Whether nothing says that the cell is land or ice, and it only lacks values. */
  public boolean isLack() {
    return this == NO_SST || this == ZEROS || this == NO_FORCING;
  }
}
