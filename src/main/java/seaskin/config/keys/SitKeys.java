package seaskin.config.keys;

import java.util.List;
import org.jspecify.annotations.Nullable;
import seaskin.column.mixing.IceLength;
import seaskin.config.settings.Key;
import seaskin.config.settings.KeyGroup;
import seaskin.config.settings.KeyRange;
import seaskin.config.settings.Settings;

/** The keys of {@code namsit}: the column's levels, skin, nudging and ice. */
public final class SitKeys {
  static final KeyGroup GROUP = new KeyGroup("namsit");
  private static final KeyRange DEPTHS = KeyRange.between(0, 11_000);

  public static final Key<String> LEVELS =
      GROUP.choice(
          "cn_levels",
          "sit42",
          List.of("sit42", "c17", "c59", "profiles", "list"),
          "Levels: SIT's 42, those from 16.8 m or 59.3 m down, the profiles', or rn_levels");
  public static final Key<List<Double>> LEVEL_LIST =
      GROUP.reals(
          "rn_levels",
          List.of(0.0),
          "m",
          DEPTHS,
          "Depths of your own levels, increasing; giving them chooses 'list'");
  public static final Key<Double> DEPTH =
      GROUP.real(
          "rn_depth",
          0,
          "m",
          DEPTHS,
          "Depth of the bottom without --bathymetry; 0 is 5000 m for SIT's levels, else the end of the levels");
  public static final Key<Boolean> SKIN =
      GROUP.logical("ln_skin", true, "Include a skin node and a molecular layer");
  public static final Key<Double> FOUNDATION_DEPTH =
      GROUP.real(
          "rn_fnd_depth",
          10,
          "m",
          DEPTHS,
          "If given, the foundation SST is the temperature at this depth, not the temperature before sunrise");
  static final Key<String> WATER_TYPE =
      GROUP.choice(
          "cn_jerlov",
          "pure",
          List.of("pure", "i", "ia", "ib", "ii", "iii"),
          "Jerlov's water type for the nine solar bands; 'pure' is Paulson and Simpson's");
  public static final Key<Double> DAMPING =
      GROUP.real(
          "rn_damp",
          7e-5,
          "1/s",
          KeyRange.between(0, 1),
          "Damping of the currents, in place of the horizontal terms");
  public static final Key<String> MEAN_FLOW =
      GROUP.choice(
          "cn_mean_flow",
          "auto",
          List.of("auto", "free", "zero"),
          "The depth-mean current; 'auto' is free with SIT's closure, and zero with NEMO's as in NEMO's own column");
  public static final Key<Double> BACKGROUND =
      GROUP.real(
          "rn_background",
          0,
          "m2/s",
          KeyRange.between(0, 100),
          "Minimum eddy viscosity and diffusivity of SIT's own closure");
  public static final Key<Boolean> WAVES =
      GROUP.logical(
          "ln_wave_breaking", true, "Breaking waves stir the surface in SIT's own closure");
  public static final Key<Boolean> FRESH_WATER =
      GROUP.logical("ln_emp", true, "Let evaporation, rain and runoff change the salinity");
  public static final Key<Boolean> ICE =
      GROUP.logical("ln_ice", true, "Model snow and ice; if false, an ice fraction masks a cell");
  static final Key<Double> ICE_THICKNESS =
      GROUP.real(
          "rn_hice",
          1,
          "m",
          KeyRange.between(0, 100),
          "Thickness of ice that is given only as a fraction, for nn_mxlice 2 and 3");
  static final Key<Boolean> ICE_SHELF =
      GROUP.logical(
          "ln_isfcav",
          false,
          "An ice shelf covers the points where the input's isf_draft is positive");
  public static final Key<Double> SALINITY =
      GROUP.real(
          "rn_salinity",
          35,
          "psu",
          KeyRange.between(0, 45),
          "Salinity where no file gives one. In best, coare and ecmwf, giving it overrules a field sss");
  public static final Key<Boolean> CLIMATOLOGY =
      GROUP.logical(
          "ln_climatology",
          false,
          "The profiles repeat every year, though their files do not say so");
  public static final Key<Boolean> NUDGE =
      GROUP.logical(
          "ln_nudge",
          true,
          "Nudge towards the profiles, or without them towards the foundation SST");
  public static final Key<Double> NUDGE_TOP =
      GROUP.real(
          "rn_nudge_top",
          10,
          "m",
          KeyRange.between(-1, 11_000),
          "No nudging at or above this depth");
  public static final Key<Double> NUDGE_DEEP =
      GROUP.real("rn_nudge_deep", 100, "m", DEPTHS, "rn_halflife_deep applies below this depth");
  public static final Key<Double> UPPER_HALF_LIFE =
      GROUP.real(
          "rn_halflife_upper",
          30,
          "days",
          KeyRange.POSITIVE,
          "Half-life of the nudging between rn_nudge_top and rn_nudge_deep");
  public static final Key<Double> DEEP_HALF_LIFE =
      GROUP.real(
          "rn_halflife_deep",
          1,
          "days",
          KeyRange.POSITIVE,
          "Half-life of the nudging below rn_nudge_deep");

  public static final Key<Double> TOLERANCE =
      GROUP.real(
          "rn_sst_tolerance",
          1.5,
          "K",
          KeyRange.between(0, 1000),
          "Under nudging, the column is moved back once it is this far from the foundation SST");

  private SitKeys() {}

  /**
   * The length under ice that a closure's nn_mxlice chooses: null for that of open water, a key's
   * fixed one, or a multiple of the ice's thickness.
   */
  static @Nullable IceLength iceLength(
      int choice, Key<Double> fixed, double factor, Settings settings) {
    if (choice < 2) {
      return choice == 0 ? null : IceLength.fixed(settings.get(fixed));
    }
    return new IceLength(
        factor,
        factor * (settings.get(ICE) ? settings.peek(ICE_THICKNESS) : settings.get(ICE_THICKNESS)));
  }
}
