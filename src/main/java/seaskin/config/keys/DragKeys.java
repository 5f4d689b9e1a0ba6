package seaskin.config.keys;

import java.util.List;
import seaskin.column.Drag;
import seaskin.column.FrictionBoundaries;
import seaskin.config.settings.Key;
import seaskin.config.settings.KeyGroup;
import seaskin.config.settings.KeyRange;
import seaskin.config.settings.Settings;

/**
 * The keys of {@code namdrg}, {@code namdrg_top} and {@code namdrg_bot}, and the friction that they
 * ask for.
 */
public final class DragKeys {
  /** The keys that the top and the bottom each have. */
  record Wall(
      KeyGroup group,
      Key<Double> coefficient,
      Key<Double> speed,
      Key<Double> greatest,
      Key<Double> energy,
      Key<Double> roughness,
      Key<Boolean> boosted,
      Key<Double> boost) {
    static Wall of(String name, String mask) {
      KeyGroup group = new KeyGroup(name);
      return new Wall(
          group,
          group.real(
              "rn_Cd0",
              1e-3,
              KeyRange.between(0, 1),
              "Drag coefficient; with ln_loglayer, its minimum"),
          group.real("rn_Uc0", 0.4, "m/s", KeyRange.atLeast(0), "Velocity scale of the linear law"),
          group.real(
              "rn_Cdmax", 0.1, KeyRange.between(0, 1), "Maximum drag coefficient in a log layer"),
          group.real(
              "rn_ke0",
              2.5e-3,
              "m2/s2",
              KeyRange.atLeast(0),
              "Added to the squared speed, for tides and waves"),
          group.real("rn_z0", 3e-3, "m", KeyRange.POSITIVE, "Roughness length"),
          group.logical(
              "ln_boost", false, "Raise the coefficient where the input's " + mask + " is not 0"),
          group.real(
              "rn_boost",
              50,
              KeyRange.atLeast(0),
              "With ln_boost: the drag coefficient is multiplied by 1 + rn_boost times that input"));
    }

    /** Asks only for the keys that the law uses, so that the run can report the others. */
    Drag drag(Settings settings, Drag.Law law) {
      boolean linear = law == Drag.Law.LINEAR;
      boolean log = law == Drag.Law.LOG_LAYER;
      return new Drag(
          law,
          settings.get(coefficient),
          linear ? settings.get(speed) : 0,
          log ? settings.get(greatest) : 0,
          linear ? 0 : settings.get(energy),
          log ? settings.get(roughness) : 0,
          settings.get(boosted) ? settings.get(boost) : 0);
    }
  }

  static final KeyGroup GROUP = new KeyGroup("namdrg");

  static final Key<Boolean> FREE_SLIP =
      GROUP.logical("ln_drg_OFF ln_OFF", false, "Free slip, which also holds if no law is chosen");
  static final Key<Boolean> LINEAR = GROUP.logical("ln_lin", false, "Linear friction");
  static final Key<Boolean> QUADRATIC = GROUP.logical("ln_non_lin", false, "Quadratic friction");
  static final Key<Boolean> LOG_LAYER =
      GROUP.logical("ln_loglayer", false, "Quadratic friction with a log layer's coefficient");
  static final Key<Boolean> IMPLICIT =
      GROUP.logical(
          "ln_drgimp",
          true,
          "Implicit friction; if false, it is explicit, with a limit for stability");
  static final Wall TOP = Wall.of("namdrg_top", "tfr_coef");
  static final Wall BOTTOM = Wall.of("namdrg_bot", "bfr_coef");

  private DragKeys() {}

  public static FrictionBoundaries boundaries(Settings settings, boolean closed) {
    boolean shelf = settings.get(SitKeys.ICE_SHELF);
    // NEMO's manual sets ln_OFF beside ln_lin.
    Key<Boolean> chosen =
        settings.atMostOne(
            "friction law",
            List.of(settings.get(FREE_SLIP) ? FREE_SLIP : LINEAR, QUADRATIC, LOG_LAYER));
    if (chosen == null || chosen.equals(FREE_SLIP)) {
      return new FrictionBoundaries(null, null, true, shelf, closed);
    }
    Drag.Law law =
        chosen.equals(LINEAR)
            ? Drag.Law.LINEAR
            : chosen.equals(QUADRATIC) ? Drag.Law.QUADRATIC : Drag.Law.LOG_LAYER;
    return new FrictionBoundaries(
        BOTTOM.drag(settings, law),
        shelf ? TOP.drag(settings, law) : null,
        settings.get(IMPLICIT),
        shelf,
        closed);
  }
}
