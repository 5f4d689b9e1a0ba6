package seaskin.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import seaskin.grid.Grid;
import seaskin.time.CfCalendar;

class ChartsTest {
  private static final Colours UNIT = Colours.sequential("K", 0, 1);

  @Test
  void aMapCrossesTheDateLineWithNorthUpAndTrueShape() {
    Grid grid = Grid.regular(new double[] {65, 55}, new double[] {170, -180, -170});
    Figure map =
        new MapView(grid)
            .drawCells("t", "", new float[] {0, 0.25f, 0.5f, 0.75f, Float.NaN, 1}, UNIT);
    assertThat(Pixels.place(map, 170, 65)).isCloseTo(0, within(0.01));
    assertThat(Pixels.place(map, 190, 65)).isCloseTo(0.5, within(0.01));
    assertThat(Pixels.place(map, 170, 55)).isCloseTo(0.75, within(0.01));
    assertThat(Pixels.at(map, 180, 55)).isEqualTo(Colours.MISSING);
    double eastward = map.frame().getWidth() / map.shown().getWidth();
    assertThat(eastward * map.shown().getHeight() / map.frame().getHeight())
        .isCloseTo(0.5, within(0.01));
  }

  @Test
  void aTurnedGridLeavesItsCornersWhite() {
    double[] north = new double[100];
    double[] east = new double[100];
    float[] values = new float[100];
    for (int cell = 0; cell < 100; cell++) {
      north[cell] = 10 + cell / 10 + cell % 10;
      east[cell] = 40 - cell / 10 + cell % 10;
      values[cell] = cell / 100f;
    }
    Figure map =
        new MapView(Grid.curvilinear(10, 10, north, east)).drawCells("t", "", values, UNIT);
    assertThat(Pixels.place(map, 45, 19)).isCloseTo(0.27, within(0.005));
    assertThat(Pixels.at(map, 32, 11)).isEqualTo(Pixels.WHITE);
  }

  @Test
  void oneRowAndAGridWithoutCoordinatesAreDrawn() {
    float[] values = {0, 0.5f, 1};
    Figure row =
        new MapView(Grid.regular(new double[] {5}, new double[] {1, 2, 3}))
            .drawCells("t", "", values, UNIT);
    assertThat(Pixels.place(row, 2, 5)).isCloseTo(0.5, within(0.01));
    assertThat(
            Pixels.place(new MapView(Grid.unplaced(3, 1)).drawCells("t", "", values, UNIT), 0, 2))
        .isCloseTo(1, within(0.01));
  }

  @Test
  void aLineIsBrokenAtNaN() {
    double[] y = {1, 1, Double.NaN, 1, 1};
    Figure chart =
        Charts.lines(
            "t",
            "",
            Axis.hours("h"),
            Axis.numbers("K").from(0, 2.3),
            List.of(new Charts.Line("a", new double[] {0, 6, 12, 18, 24}, y)));
    assertThat(Pixels.at(chart, 4, 1)).isEqualTo(Charts.LINE_COLOURS[0]);
    assertThat(Pixels.at(chart, 10, 1)).isNotEqualTo(Charts.LINE_COLOURS[0]);
  }

  @Test
  void aDensityHasItsCountsAndTheDiagonal() {
    Figure chart = Charts.density("t", "", "x", "y", 0, 2, new long[][] {{0, 100}, {10, 0}});
    assertThat(Pixels.place(chart, 0.5, 1.5)).isCloseTo(1, within(0.01));
    assertThat(Pixels.place(chart, 1.5, 0.5)).isCloseTo(0.5, within(0.01));
    assertThat(Pixels.at(chart, 0.5, 0.5)).isNotEqualTo(Pixels.WHITE);
    assertThat(Pixels.at(chart, 0.5, 0.6)).isEqualTo(Pixels.WHITE);
  }

  @Test
  void lightnessIsEvenInCieLabToo() {
    for (int tenth = 0; tenth < 10; tenth++) {
      assertThat(
              lightness(Palette.SEQUENTIAL, (tenth + 1) / 10.0)
                  - lightness(Palette.SEQUENTIAL, tenth / 10.0))
          .isBetween(7.0, 10.5);
      assertThat(lightness(Palette.DIVERGING, tenth / 10.0))
          .isCloseTo(lightness(Palette.DIVERGING, 1 - tenth / 10.0), within(3.5));
    }
  }

  private static double lightness(Palette palette, double place) {
    double[] weights = {0.0722, 0.7152, 0.2126};
    double luminance = 0;
    for (int i = 0; i < 3; i++) {
      luminance +=
          weights[i] * Math.pow(((palette.rgb(place) >> 8 * i & 255) / 255.0 + 0.055) / 1.055, 2.4);
    }
    return 116 * Math.cbrt(luminance) - 16;
  }

  @Test
  void marksAreRoundAndInTheCalendar() {
    CfCalendar calendar = CfCalendar.DAYS_360;
    ValueRange days = new ValueRange(calendar.parse("0001-02-29"), calendar.parse("0001-03-01"));
    assertThat(new DateTicks(calendar).within(days, 4))
        .extracting(Ticks.Tick::label)
        .containsExactly("0001-02-29", "12:00", "0001-02-30", "12:00", "0001-03-01");
    ValueRange years = new ValueRange(calendar.parse("1999-06-01"), calendar.parse("2005-01-01"));
    assertThat(new DateTicks(calendar).within(years, 4))
        .extracting(Ticks.Tick::label)
        .containsExactly("2000", "2002", "2004");
    assertThat(Ticks.longitudes(new ValueRange(165, 195), 4))
        .extracting(Ticks.Tick::label)
        .containsExactly("170°E", "180°", "170°W");
    assertThat(Ticks.numbers(new ValueRange(-0.5, 1), 3))
        .extracting(Ticks.Tick::label)
        .containsExactly("−0.5", "0.0", "0.5", "1.0");
  }

  @Test
  void aPageKeepsTextAsText() {
    String text = "\"><script>&";
    Figure figure = Charts.density(text, "", "x", "y", 0, 2, new long[][] {{1}});
    String html =
        new Page(text)
            .heading(text)
            .paragraph(text)
            .table(List.of(text), List.of(List.of(text)))
            .figure(figure)
            .html();
    assertThat(html)
        .doesNotContain("<script")
        .contains("alt=\"&quot;&gt;&lt;script&gt;&amp;\"", "src=\"data:image/png;base64,iVBOR");
    assertThat(html.split("&lt;script&gt;")).hasSize(8);
  }
}
