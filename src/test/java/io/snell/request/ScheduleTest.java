package io.snell.request;

import static io.snell.request.Reading.resolve;
import static io.snell.web.support.Requests.put;
import static io.snell.web.support.Requests.swing;
import static org.assertj.core.api.Assertions.assertThat;

import io.snell.engine.product.Contract;
import io.snell.request.schedule.Schedule;
import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScheduleTest {
  @ParameterizedTest
  @CsvSource({
    "daily,    2027-02-27, 2027-03-02, 2027-02-27 2027-02-28 2027-03-01 2027-03-02",
    "weekdays, 2027-01-01, 2027-01-05, 2027-01-01 2027-01-04 2027-01-05",
    "weekly,   2027-01-06, 2027-01-26, 2027-01-06 2027-01-13 2027-01-20",
    "monthly,  2028-01-31, 2028-04-30, 2028-01-31 2028-02-29 2028-03-31 2028-04-30"
  })
  void aCalendarHasTheDatesThatADiaryShows(String frequency, String from, String to, String dates) {
    String calendar =
        "/contract/exercise = {type: 'calendar', frequency: '%s', from: '%s', to: '%s'}"
            .formatted(frequency, from, to);
    assertThat(resolve(swing(calendar)).schedule().moments())
        .map(date -> date.toLocalDate().toString())
        .containsExactly(dates.split(" "));
  }

  @Test
  void holidaysAreLeftOut() {
    Schedule schedule =
        resolve(swing("/contract/exercise/except = ['2027-01-11', '2027-01-12']")).schedule();
    assertThat(schedule.moments())
        .map(date -> date.toLocalDate())
        .hasSize(8)
        .doesNotContain(LocalDate.of(2027, 1, 11));
  }

  @Test
  void aLeapYearIsADayLongerThanAYear() {
    Schedule schedule =
        resolve(
                put(
                    "/valuationDate = '2027-12-31'",
                    "/contract/exercise = {type: 'dates', dates: ['2027-12-31', '2028-12-31']}"))
            .schedule();
    assertThat(schedule.times()).containsExactly(0, 366.0 / 365);
  }

  @Test
  void uniformTimesIncludeTodayAndMaturity() {
    assertThat(resolve(put()).schedule().times()).containsExactly(0, 0.25, 0.5, 0.75, 1);
  }

  @Test
  void pastDatesAreDroppedWithTheirStrikesAndAWarning() {
    Resolved late =
        resolve(
            swing(
                "/valuationDate = '2027-01-18'",
                "/contract/payoff = {type: 'forward', strikes: [1, 2, 3, 4, 5, 6, 7, 8, 9]}"));
    assertThat(late.schedule().times()).hasSize(7).startsWith(0, 7.0 / 365);
    assertThat(((Contract) late.problem().product()).payoff().value(0, 10)).isEqualTo(10 - 3);
    assertThat(late.warnings())
        .singleElement()
        .asString()
        .startsWith("2 exercise dates were dropped");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      /contract/rights = 10                   | room for 9 of the 10
      /ambiguity/intensity = 0.5              | no jumps
      /contract/exercise/to = '2027-12-31'    | held flat
      """)
  void whatIsValidButOddGetsAWarning(String edit, String words) {
    assertThat(resolve(swing()).warnings()).isEmpty();
    assertThat(resolve(swing(edit)).warnings()).singleElement().asString().contains(words);
  }
}
