package seaskin.config;

import seaskin.BadInputException;
import seaskin.column.state.Levels;
import seaskin.config.keys.SitKeys;
import seaskin.config.settings.Settings;
import seaskin.forcing.profile.DepthFiles;
import seaskin.forcing.profile.DepthProfile;
import seaskin.text.Numbers;

/** The column's levels and bottom, as the settings and the files ask. */
final class LevelSettings {
  private static final double USUAL_BOTTOM = 5000;

  private LevelSettings() {}

  static Levels levels(Settings settings, DepthFiles below) {
    boolean skin = settings.get(SitKeys.SKIN);
    String choice =
        settings.isSet(SitKeys.LEVEL_LIST) && !settings.isSet(SitKeys.LEVELS)
            ? "list"
            : settings.get(SitKeys.LEVELS);
    double given = below.floor() != null ? 0 : settings.get(SitKeys.DEPTH);
    double bottom = given > 0 ? given : USUAL_BOTTOM;
    return switch (choice) {
      case "c17" -> Levels.sit(16, bottom, skin);
      case "c59" -> Levels.sit(59, bottom, skin);
      case "list" -> listed(list(settings), new double[0], given, skin);
      case "profiles" -> {
        DepthProfile profile = below.temperature();
        if (profile == null) {
          throw new BadInputException(
              settings.origin(SitKeys.LEVELS)
                  + ": cn_levels is 'profiles', but there are none; give --profiles FILE");
        }
        yield listed(profile.depths(), profile.tops(), given, skin);
      }
      default -> Levels.sit(0, bottom, skin);
    };
  }

  private static double[] list(Settings settings) {
    double[] depths =
        settings.get(SitKeys.LEVEL_LIST).stream().mapToDouble(depth -> depth).toArray();
    if (!settings.isSet(SitKeys.LEVEL_LIST)) {
      throw new BadInputException(
          settings.origin(SitKeys.LEVELS) + ": cn_levels is 'list'; give the depths in rn_levels");
    }
    for (int level = 1; level < depths.length; level++) {
      if (depths[level] <= depths[level - 1]) {
        throw new BadInputException(
            settings.origin(SitKeys.LEVEL_LIST)
                + ": rn_levels must increase, but "
                + Numbers.brief(depths[level])
                + " follows "
                + Numbers.brief(depths[level - 1]));
      }
    }
    return depths;
  }

  private static Levels listed(double[] depths, double[] tops, double given, boolean skin) {
    int last = depths.length - 1;
    double end =
        tops.length > 0
            ? tops[last + 1]
            : depths[last] + (last > 0 ? (depths[last] - depths[last - 1]) / 2 : depths[last]);
    return Levels.of(depths, tops, given > 0 ? given : end, skin);
  }
}
