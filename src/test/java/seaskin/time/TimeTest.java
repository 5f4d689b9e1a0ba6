package seaskin.time;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import seaskin.BadInputException;

class TimeTest {
  /** Days since 0001-01-01 of 1582-10-15 and 2020-03-01, from cftime. */
  @ParameterizedTest
  @CsvSource({
    "standard, 577737, 737486",
    "proleptic_gregorian, 577735, 737484",
    "julian, 577747, 737499",
    "noleap, 577352, 736994",
    "all_leap, 578934, 739014",
    "360_day, 569444, 726900"
  })
  void countsDaysAsCftimeDoes(String name, long reform, long recent) {
    CfCalendar calendar = CfCalendar.named(name);
    TimeUnits units = TimeUnits.parse("days since 1-1-1", calendar);
    assertThat(calendar.format(units.toTime(reform, false))).isEqualTo("1582-10-15T00:00");
    assertThat(calendar.format(units.toTime(recent + 0.5, false))).isEqualTo("2020-03-01T12:00");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2020-05-01T13:00",
        "2020-5-1 13:0:0",
        "2020-05-01 13:00:00.0 UTC",
        "2020-05-01T13Z",
        "2020-05-01 07:00 -6:00",
        "2020-05-01T18:30+0530",
        "20200501T1300",
        "2020-MAY-01 13:00:00",
        "2020-05-01 13:00:00 0:00"
      })
  void readsTimesAsTheyAreWritten(String text) {
    assertThat(CfCalendar.STANDARD.parse(text))
        .isEqualTo(Instant.parse("2020-05-01T13:00:00Z").toEpochMilli());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2021-02-29",
        "1582-10-10",
        "2020-13-01",
        "2020-05-01T25:00",
        "01/05/2020",
        "noon"
      })
  void refusesTimesThatDoNotExist(String text) {
    assertThatThrownBy(() -> CfCalendar.STANDARD.parse(text))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(text);
  }

  @Test
  void singlePrecisionTimesLandOnTheHourTheyStandFor() {
    TimeUnits days = TimeUnits.parse("days since 1950-01-01", CfCalendar.STANDARD);
    TimeUnits seconds = TimeUnits.parse("seconds since 1970-01-01", CfCalendar.STANDARD);
    for (int hour = 0; hour < 48; hour++) {
      long time = CfCalendar.STANDARD.midnight(2020, 5, 1) + hour * Millis.HOUR;
      assertThat(days.toTime((float) ((time - days.epoch()) / 8.64e7), true)).isEqualTo(time);
      assertThat(seconds.toTime((float) (time / 1e3), true)).isEqualTo(time);
    }
  }

  @Test
  void theSunStandsWhereAlmanacsPutIt() {
    long solstice = CfCalendar.STANDARD.parse("2020-06-21T12:00");
    assertThat(Math.toDegrees(Sun.at(CfCalendar.STANDARD, solstice).declination()))
        .isCloseTo(23.44, within(0.05));
    assertThat(
            Math.toDegrees(
                    Sun.at(CfCalendar.STANDARD, CfCalendar.STANDARD.parse("2020-11-03"))
                        .equationOfTime())
                * 4)
        .isCloseTo(16.4, within(0.3));
    assertThat(new Sun(0, 0).meanHeight(solstice, solstice + Millis.DAY, 0, 77))
        .isCloseTo(1 / Math.PI, within(1e-10));
    assertThat(new Sun(-0.4, 0).meanHeight(solstice, solstice + Millis.DAY, 80, 0)).isZero();
    for (int longitude = 120; longitude < 230; longitude++) {
      assertThat(new Sun(0.2, 0).meanHeight(solstice, solstice + Millis.HOUR, 33, longitude))
          .as("a night has no light at all")
          .isZero();
    }
  }
}
