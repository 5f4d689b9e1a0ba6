package seaskin.format.grib;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An ECMWF parameter under the name and units that cfgrib gives it. */
record GribParameter(int id, String name, String units, String stepType) {
  private static final String INSTANT = "instant";
  private static final String TOTAL = "accum";
  private static final String MEAN = "avg";
  private static final Map<Integer, GribParameter> KNOWN = new HashMap<>();

  static {
    add(INSTANT, "K", Map.of(34, "sst", 167, "t2m", 168, "d2m", 235, "skt"));
    add(INSTANT, "(0 - 1)", Map.of(31, "siconc", 172, "lsm"));
    add(INSTANT, "Pa", Map.of(134, "sp", 151, "msl"));
    add(INSTANT, "m s**-1", Map.of(165, "u10", 166, "v10", 140_215, "ust", 140_216, "vst"));
    add(INSTANT, "m s**-1", Map.of(228_003, "zust", 228_131, "u10n", 228_132, "v10n"));
    add(INSTANT, "N m**-2", Map.of(229, "iews", 230, "inss"));
    add(INSTANT, "m", Map.of(140_229, "swh"));
    add(INSTANT, "s", Map.of(140_232, "mwp"));
    add(
        TOTAL,
        "J m**-2",
        Map.of(146, "sshf", 147, "slhf", 169, "ssrd", 175, "strd", 176, "ssr", 177, "str"));
    add(TOTAL, "N m**-2 s", Map.of(180, "ewss", 181, "nsss"));
    add(TOTAL, "m of water equivalent", Map.of(144, "sf", 182, "e"));
    add(TOTAL, "m", Map.of(228, "tp"));
    add(MEAN, "W m**-2", Map.of(235_033, "msshf", 235_034, "mslhf", 235_035, "msdwswrf"));
    add(MEAN, "W m**-2", Map.of(235_036, "msdwlwrf", 235_037, "msnswrf", 235_038, "msnlwrf"));
    add(MEAN, "N m**-2", Map.of(235_041, "metss", 235_042, "mntss"));
    add(MEAN, "kg m**-2 s**-1", Map.of(235_031, "msr", 235_043, "mer", 235_055, "mtpr"));
  }

  /** The step type is the message's own, and serves for a parameter that is not known. */
  static GribParameter of(int table, int number, String stepType) {
    int id = table == 128 ? number : 1000 * table + number;
    GribParameter known = KNOWN.get(id);
    return known != null ? known : new GribParameter(id, "var" + id, "", stepType);
  }

  static @Nullable GribParameter known(int id) {
    return KNOWN.get(id);
  }

  boolean isKnown() {
    return KNOWN.containsKey(id);
  }

  /** Whether it is a known total or mean over a period. */
  boolean isFlux() {
    return isKnown() && !stepType.equals(INSTANT);
  }

  private static void add(String stepType, String units, Map<Integer, String> names) {
    names.forEach((id, name) -> KNOWN.put(id, new GribParameter(id, name, units, stepType)));
  }
}
