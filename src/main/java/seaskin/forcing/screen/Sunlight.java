package seaskin.forcing.screen;

import seaskin.forcing.align.ForcingRecord;
import seaskin.forcing.align.RecordSeries;
import seaskin.grid.Grid;
import seaskin.time.CfCalendar;
import seaskin.time.Sun;

/** What the sun can give at a record's time and place. */
final class Sunlight {
  /** Outside the atmosphere, with the earth at its nearest, W/m2. */
  static final double SOLAR_CONSTANT = 1410;

  /** With more than this above the clouds, some light must reach the sea, W/m2. */
  static final double DAYLIGHT = 200;

  private Sunlight() {}

  /** The mean flux above the clouds over a record, W/m2. */
  static double above(
      ForcingRecord record, double latitude, double longitude, CfCalendar calendar) {
    return SOLAR_CONSTANT
        * Sun.at(calendar, (long) record.centre())
            .meanHeight(record.start(), record.end(), latitude, longitude);
  }

  /**
   * The most of that in the middle of the grid, in a series' first records; 0 without positions.
   */
  static double brightest(RecordSeries series, CfCalendar calendar) {
    Grid grid = series.first().source().grid();
    int row = grid.rows() / 2;
    int column = grid.columns() / 2;
    return series.isConstant()
        ? 0
        : series.entries().stream()
            .limit(2000)
            .mapToDouble(
                record ->
                    above(
                        record, grid.latitude(row, column), grid.longitude(row, column), calendar))
            .filter(Double::isFinite)
            .max()
            .orElse(0);
  }
}
