package seaskin.config.keys;

import java.util.List;
import seaskin.config.settings.Key;
import seaskin.config.settings.KeyRange;

/** NEMO's keys for the diurnal switches, the time step and restarts. */
public final class RunKeys {
  public static final Key<Boolean> DIURNAL =
      Key.logical(
          "namdiu",
          "ln_diurnal",
          true,
          "Compute the layers; if false, the skin SST is the foundation SST");
  public static final Key<Boolean> DIURNAL_ONLY =
      Key.logical(
          "namdiu",
          "ln_diurnal_only",
          false,
          "Layers without an ocean; true needs ln_diurnal and rules out the column");
  public static final Key<Double> STEP =
      Key.real(
              "namdom",
              "rn_Dt",
              3600,
              "s",
              KeyRange.atLeast(0.001),
              "Longest time step; the column's default is 900")
          .formerly("rn_rdt");
  public static final Key<Boolean> RESTART =
      Key.logical("namrun", "ln_rstart", false, "Start from the restart file cn_ocerst_in");
  public static final Key<String> RESTART_IN =
      Key.text("namrun", "cn_ocerst_in", "restart", "Name of the restart file to read");
  public static final Key<String> RESTART_IN_FOLDER =
      Key.text("namrun", "cn_ocerst_indir", ".", "Folder of the restart file to read");
  public static final Key<String> RESTART_OUT =
      Key.text(
          "namrun", "cn_ocerst_out", "", "Name of the restart file to write; empty writes none");
  public static final Key<String> RESTART_OUT_FOLDER =
      Key.text("namrun", "cn_ocerst_outdir", ".", "Folder of the restart file to write");
  public static final Key<String> EXPERIMENT =
      Key.text(
          "namrun",
          "cn_exp",
          "",
          "If set, the restart is named <cn_exp>_<steps>_<cn_ocerst_out>.nc");
  public static final Key<Integer> RESTART_FREQUENCY =
      Key.integer(
          "namrun",
          "nn_stock",
          0,
          "",
          KeyRange.ANY,
          "-1 writes no restart; any other value writes one at the end");

  static final List<Key<?>> ALL =
      List.of(
          DIURNAL,
          DIURNAL_ONLY,
          STEP,
          RESTART,
          RESTART_IN,
          RESTART_IN_FOLDER,
          RESTART_OUT,
          RESTART_OUT_FOLDER,
          EXPERIMENT,
          RESTART_FREQUENCY);

  private RunKeys() {}
}
