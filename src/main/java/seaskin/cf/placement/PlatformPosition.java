package seaskin.cf.placement;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import seaskin.cf.Angle;
import seaskin.cf.Coordinates;
import seaskin.cf.QualityFlags;
import seaskin.cf.Sentinels;
import seaskin.cf.TimeAxis;
import seaskin.format.dataset.Overrides;
import seaskin.format.dataset.Variable;
import seaskin.grid.Grid;
import seaskin.grid.Track;
import seaskin.text.Numbers;

/** Reads the positions of one ship, buoy or float, which its file repeats for every time. */
final class PlatformPosition {
  /** A mooring swings less far than this, in degrees. */
  private static final double WATCH_CIRCLE = 0.1;

  /** A fix so many degrees from two neighbours that agree is a fault of the receiver. */
  private static final double STRAY = 5;

  private PlatformPosition() {}

  /** A track, or a point if the platform stays put. */
  static Grid read(Variable field, Variable latitude, Variable longitude) {
    double[] north = degrees(latitude, 90.001);
    double[] east = degrees(longitude, 360.001);
    int count = Math.max(north.length, east.length);
    BitSet lost =
        north.length == east.length && !field.dataset().overrides().asStated()
            ? Sentinels.lostFixes(north, east, count)
            : new BitSet();
    Variable time = Coordinates.time(field);
    if (time != null && time.size() == count) {
      lost.or(TimeAxis.lost(time));
    }
    int[] known =
        IntStream.range(0, count)
            .filter(
                i -> !lost.get(i) && !Double.isNaN(north[i % north.length] + east[i % east.length]))
            .toArray();
    if (known.length == 0) {
      return Grid.unplaced(1, 1);
    }
    Grid first =
        Grid.point(
            PositionValues.tidy(latitude, north[known[0] % north.length]),
            PositionValues.tidy(longitude, east[known[0] % east.length]));
    double swing =
        field.dataset().attributes().text("featureType").matches("(?i)trajectory.*")
            ? 0
            : WATCH_CIRCLE;
    if (Arrays.stream(known)
        .allMatch(
            i ->
                Math.abs(north[i % north.length] - north[known[0] % north.length]) <= swing
                    && Math.abs(Grid.wrap(east[i % east.length] - east[known[0] % east.length]))
                        <= swing)) {
      return first;
    }
    if (time == null || time.size() != count) {
      throw field.mistake(
          "its position moves, but it has no time for each position; add one, with units such as 'hours since 2020-05-01'");
    }
    if (Arrays.stream(time.shape()).filter(length -> length > 1).count() > 1) {
      throw field.mistake(
          "it holds several tracks. Choose one, as in "
              + Overrides.option(time.dimensions().get(0), 0));
    }
    long[] times = TimeAxis.read(time).timestamps();
    List<Track.Fix> fixes =
        Arrays.stream(known)
            .mapToObj(i -> new Track.Fix(times[i], north[i % north.length], east[i % east.length]))
            .toList();
    int[] kept =
        IntStream.range(0, known.length)
            .filter(i -> field.dataset().overrides().asStated() || !strays(fixes, i))
            .toArray();
    Track track = new Track(Arrays.stream(kept).mapToObj(fixes::get));
    for (int i : kept) {
      if (distance(track.at(fixes.get(i).time()), fixes.get(i)) > WATCH_CIRCLE) {
        throw latitude.mistake(
            known[i],
            "an earlier record has the same time at another place; give each platform a file and a run of its own");
      }
    }
    return Grid.along(track);
  }

  private static boolean strays(List<Track.Fix> fixes, int i) {
    return i > 0
        && i < fixes.size() - 1
        && fixes.get(i - 1).time() != fixes.get(i).time()
        && fixes.get(i + 1).time() != fixes.get(i).time()
        && distance(fixes.get(i - 1), fixes.get(i))
            > STRAY * Math.max(1, distance(fixes.get(i - 1), fixes.get(i + 1)));
  }

  private static double distance(Track.Fix from, Track.Fix to) {
    return from.distance(to.latitude(), to.longitude());
  }

  private static double[] degrees(Variable angle, double greatest) {
    double[] all = angle.readAll();
    double sign = Angle.toDegrees(angle);
    QualityFlags.ofCoordinate(angle, "POSITION_QC").stream().forEach(i -> all[i] = Double.NaN);
    for (int i = 0; i < all.length; i++) {
      if (Math.abs(sign * all[i]) > greatest && !Sentinels.looksLikeOne(all[i])) {
        throw angle.mistake(
            i, Numbers.brief(all[i]) + " is off the globe; mend it, or leave it empty");
      }
      all[i] = Math.abs(sign * all[i]) > greatest ? Double.NaN : sign * all[i];
    }
    return all;
  }
}
