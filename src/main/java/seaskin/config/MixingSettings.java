package seaskin.config;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import seaskin.BadInputException;
import seaskin.column.mixing.BackgroundMixing;
import seaskin.column.mixing.ConstantClosure;
import seaskin.column.mixing.DoubleDiffusion;
import seaskin.column.mixing.EkmanLayer;
import seaskin.column.mixing.EnhancedDiffusion;
import seaskin.column.mixing.GasparClosure;
import seaskin.column.mixing.Mixing;
import seaskin.column.mixing.RichardsonClosure;
import seaskin.column.mixing.wave.InternalWaves;
import seaskin.column.mixing.wave.SurfaceWaves;
import seaskin.config.keys.GlsKeys;
import seaskin.config.keys.OsmosisKeys;
import seaskin.config.keys.SitKeys;
import seaskin.config.keys.TkeKeys;
import seaskin.config.keys.WaveKeys;
import seaskin.config.keys.ZdfKeys;
import seaskin.config.settings.Key;
import seaskin.config.settings.Settings;

/** The column's closure and what adds to it, as {@code namzdf} asks. */
final class MixingSettings {
  private MixingSettings() {}

  /** The closure first, then the rest in NEMO's order. */
  static List<Mixing> mixings(Settings settings, Consumer<String> warnings) {
    if (settings.get(ZdfKeys.MASS_FLUX)) {
      settings.refuse(ZdfKeys.MASS_FLUX, "convection by mass flux (ln_zdfevd is the nearest)", "F");
    }
    Key<Boolean> closure =
        settings.atMostOne(
            "closure",
            List.of(
                ZdfKeys.CONSTANT, ZdfKeys.RICHARDSON, ZdfKeys.TKE, ZdfKeys.GLS, ZdfKeys.OSMOSIS));
    if (closure == null && settings.unread().hasCompiledClosure()) {
      warnings.accept(
          "NEMO 3.6 chose its closure when it was compiled, so its namelist names none, and SIT's own closure is used. For key_zdftke or key_zdfgls, give --set namzdf.ln_zdftke=T or ln_zdfgls");
    }
    List<Mixing> mixings = new ArrayList<>();
    mixings.add(
        closure == null
            ? new GasparClosure(settings.get(SitKeys.BACKGROUND), settings.get(SitKeys.WAVES))
            : closure(closure, settings));
    if (ZdfKeys.RICHARDSON.equals(closure) && settings.get(ZdfKeys.EKMAN)) {
      mixings.add(ekmanLayer(settings));
    }
    if (ZdfKeys.GLS.equals(closure)
        && settings.get(GlsKeys.VARIABLE) == 2
        && !settings.get(ZdfKeys.ENHANCED)
        && !settings.get(ZdfKeys.ADJUSTMENT)) {
      warnings.accept(
          "the k-omega closure cannot keep up convection in a calm, and lets the surface overcool; add ln_zdfevd or ln_zdfnpc");
    }
    if (settings.get(ZdfKeys.ENHANCED)) {
      mixings.add(
          new EnhancedDiffusion(
              settings.get(ZdfKeys.ENHANCED_COEFFICIENT),
              settings.get(ZdfKeys.ENHANCED_MOMENTUM) == 1));
    }
    if (settings.get(ZdfKeys.DOUBLE_DIFFUSION)) {
      mixings.add(
          new DoubleDiffusion(settings.get(ZdfKeys.FINGERS), settings.get(ZdfKeys.FINGER_RATIO)));
    }
    if (settings.get(ZdfKeys.SURFACE_WAVES)) {
      mixings.add(new SurfaceWaves());
    }
    if (settings.get(ZdfKeys.INTERNAL_WAVES)) {
      mixings.add(WaveKeys.internalWaves(settings));
    }
    return mixings;
  }

  private static Mixing closure(Key<Boolean> closure, Settings settings) {
    BackgroundMixing background =
        settings.get(ZdfKeys.INTERNAL_WAVES)
            ? InternalWaves.BACKGROUND
            : new BackgroundMixing(
                settings.get(ZdfKeys.VISCOSITY),
                settings.get(ZdfKeys.DIFFUSIVITY),
                settings.get(ZdfKeys.DEPTH_SHAPE) == 1,
                settings.get(ZdfKeys.LATITUDE_SHAPE) == 1);
    return switch (closure.name()) {
      case "ln_zdfcst" -> new ConstantClosure(background);
      case "ln_zdftke" -> TkeKeys.closure(settings, background);
      case "ln_zdfric" ->
          new RichardsonClosure(
              settings.get(ZdfKeys.GREATEST),
              settings.get(ZdfKeys.ALPHA),
              settings.get(ZdfKeys.EXPONENT),
              background);
      case "ln_zdfosm" -> OsmosisKeys.closure(settings, background);
      case "ln_zdfgls" -> GlsKeys.closure(settings, background);
      default -> throw new IllegalArgumentException(closure.name());
    };
  }

  private static EkmanLayer ekmanLayer(Settings settings) {
    if (settings.get(ZdfKeys.EKMAN_SHALLOWEST) > settings.get(ZdfKeys.EKMAN_DEEPEST)) {
      throw new BadInputException(
          settings.origin(ZdfKeys.EKMAN_SHALLOWEST)
              + ": rn_mldmin is greater than rn_mldmax; swap them");
    }
    return new EkmanLayer(
        settings.get(ZdfKeys.EKMAN_FACTOR),
        settings.get(ZdfKeys.EKMAN_SHALLOWEST),
        settings.get(ZdfKeys.EKMAN_DEEPEST),
        settings.get(ZdfKeys.EKMAN_VISCOSITY),
        settings.get(ZdfKeys.EKMAN_DIFFUSIVITY));
  }
}
