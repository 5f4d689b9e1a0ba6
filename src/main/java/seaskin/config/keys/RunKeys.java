package seaskin.config.keys;

import seaskin.config.settings.Key;
import seaskin.config.settings.KeyGroup;
import seaskin.config.settings.KeyRange;

/** NEMO's keys for the diurnal switches, the time step and restarts. */
public final class RunKeys {
  static final KeyGroup NAMDIU = new KeyGroup("namdiu");
  static final KeyGroup NAMDOM = new KeyGroup("namdom");
  static final KeyGroup NAMRUN = new KeyGroup("namrun");
  public static final Key<Boolean> DIURNAL =
      NAMDIU.logical(
          "ln_diurnal", true, "Compute the layers; if false, the skin SST is the foundation SST");
  public static final Key<Boolean> DIURNAL_ONLY =
      NAMDIU.logical(
          "ln_diurnal_only",
          false,
          "Run the layers without an ocean model; true needs ln_diurnal, and cannot be used with scheme sit");
  public static final Key<Double> STEP =
      NAMDOM.real(
          "rn_Dt rn_rdt",
          3600,
          "s",
          KeyRange.atLeast(0.001),
          "Longest time step; the column's default is 900");
  public static final Key<Boolean> RESTART =
      NAMRUN.logical("ln_rstart", false, "Start from the restart file cn_ocerst_in");
  public static final Key<String> RESTART_IN =
      NAMRUN.text("cn_ocerst_in", "restart", "Name of the restart file to read");
  public static final Key<String> RESTART_IN_FOLDER =
      NAMRUN.text("cn_ocerst_indir", ".", "Folder of the restart file to read");
  public static final Key<String> RESTART_OUT =
      NAMRUN.text("cn_ocerst_out", "", "Name of the restart file to write; empty writes none");
  public static final Key<String> RESTART_OUT_FOLDER =
      NAMRUN.text("cn_ocerst_outdir", ".", "Folder of the restart file to write");
  public static final Key<String> EXPERIMENT =
      NAMRUN.text("cn_exp", "", "If set, the restart is named <cn_exp>_<steps>_<cn_ocerst_out>.nc");
  public static final Key<Integer> RESTART_FREQUENCY =
      NAMRUN.integer(
          "nn_stock",
          0,
          KeyRange.ANY,
          "-1 writes no restart; any other value writes one at the end");

  private RunKeys() {}
}
