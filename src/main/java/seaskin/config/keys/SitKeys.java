package seaskin.config.keys;

import java.util.List;
import seaskin.config.settings.Key;
import seaskin.config.settings.KeyRange;

/** The keys of {@code namsit}: the column's levels, skin, nudging and ice. */
public final class SitKeys {
  private static final String GROUP = "namsit";
  private static final KeyRange DEPTHS = KeyRange.between(0, 11_000);

  public static final Key<String> LEVELS =
      Key.choice(
          GROUP,
          "cn_levels",
          "sit42",
          List.of("sit42", "c17", "c59", "profiles", "list"),
          "Levels: SIT's 42, those from 16.8 m or 59.3 m down, the profiles', or rn_levels");
  public static final Key<List<Double>> LEVEL_LIST =
      Key.reals(
          GROUP,
          "rn_levels",
          List.of(0.0),
          "m",
          DEPTHS,
          "Depths of your own levels, increasing; giving them chooses 'list'");
  public static final Key<Double> DEPTH =
      Key.real(
          GROUP,
          "rn_depth",
          0,
          "m",
          DEPTHS,
          "Depth of the bottom without --bathymetry; 0 is 5000 m for SIT's levels, else the end of the levels");
  public static final Key<Boolean> SKIN =
      Key.logical(GROUP, "ln_skin", true, "Have a skin node and a molecular layer");
  public static final Key<Double> FOUNDATION_DEPTH =
      Key.real(
          GROUP,
          "rn_fnd_depth",
          10,
          "m",
          DEPTHS,
          "Depth of the water that the foundation SST stands for");
  static final Key<String> WATER_TYPE =
      Key.choice(
          GROUP,
          "cn_jerlov",
          "pure",
          List.of("pure", "i", "ia", "ib", "ii", "iii"),
          "Jerlov's water type for the nine solar bands; 'pure' is Paulson and Simpson's");
  public static final Key<Double> DAMPING =
      Key.real(
          GROUP,
          "rn_damp",
          7e-5,
          "1/s",
          KeyRange.between(0, 1),
          "Damping of the currents, in place of the horizontal terms");
  public static final Key<String> MEAN_FLOW =
      Key.choice(
          GROUP,
          "cn_mean_flow",
          "auto",
          List.of("auto", "free", "zero"),
          "The depth-mean current; 'auto' is free with SIT's closure, and zero with NEMO's as in NEMO's own column");
  public static final Key<Double> BACKGROUND =
      Key.real(
          GROUP,
          "rn_background",
          0,
          "m2/s",
          KeyRange.between(0, 100),
          "Least eddy viscosity and diffusivity of SIT's own closure");
  public static final Key<Boolean> WAVES =
      Key.logical(
          GROUP, "ln_wave_breaking", true, "Breaking waves stir the surface in SIT's own closure");
  public static final Key<Boolean> FRESH_WATER =
      Key.logical(GROUP, "ln_emp", true, "Let evaporation, rain and runoff change the salinity");
  public static final Key<Boolean> ICE =
      Key.logical(
          GROUP, "ln_ice", true, "Model snow and ice; if false, an ice fraction masks a cell");
  static final Key<Boolean> ICE_SHELF =
      Key.logical(
          GROUP,
          "ln_isfcav",
          false,
          "An ice shelf covers the points where the input's isf_draft is positive");
  public static final Key<Double> SALINITY =
      Key.real(
          GROUP,
          "rn_salinity",
          35,
          "psu",
          KeyRange.between(0, 45),
          "Salinity where no profile gives one");
  public static final Key<Boolean> CLIMATOLOGY =
      Key.logical(
          GROUP,
          "ln_climatology",
          false,
          "The profiles repeat every year, though their files do not say so");
  public static final Key<Boolean> NUDGE =
      Key.logical(
          GROUP,
          "ln_nudge",
          true,
          "Nudge towards the profiles, or without them towards the foundation SST");
  public static final Key<Double> NUDGE_TOP =
      Key.real(
          GROUP,
          "rn_nudge_top",
          10,
          "m",
          KeyRange.between(-1, 11_000),
          "No nudging at or above this depth");
  public static final Key<Double> NUDGE_DEEP =
      Key.real(
          GROUP, "rn_nudge_deep", 100, "m", DEPTHS, "The deep half-life holds below this depth");
  public static final Key<Double> UPPER_HALF_LIFE =
      Key.real(
          GROUP,
          "rn_halflife_upper",
          30,
          "days",
          KeyRange.POSITIVE,
          "Half-life of a difference between those two depths");
  public static final Key<Double> DEEP_HALF_LIFE =
      Key.real(
          GROUP,
          "rn_halflife_deep",
          1,
          "days",
          KeyRange.POSITIVE,
          "Half-life of a difference below them");

  static final List<Key<?>> ALL =
      List.of(
          LEVELS,
          LEVEL_LIST,
          DEPTH,
          SKIN,
          FOUNDATION_DEPTH,
          WATER_TYPE,
          DAMPING,
          MEAN_FLOW,
          BACKGROUND,
          WAVES,
          FRESH_WATER,
          ICE,
          ICE_SHELF,
          SALINITY,
          CLIMATOLOGY,
          NUDGE,
          NUDGE_TOP,
          NUDGE_DEEP,
          UPPER_HALF_LIFE,
          DEEP_HALF_LIFE);

  private SitKeys() {}
}
