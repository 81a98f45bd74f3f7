package io.snell.request.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

final class SpellingsTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "2027-03-19",
        "2027/3/19",
        "2027.03.19",
        "20270319",
        "19/03/2027",
        "19.03.2027",
        "3/19/2027",
        "19-3-2027",
        "19. 3. 2027",
        "19 Mar 2027",
        "19-MAR-27",
        "19MAR2027",
        "March 19th, 2027",
        "Mar 19, 2027",
        "Friday, 19 March 2027",
        "19. März 2027",
        "19 de marzo de 2027",
        "2027-Mar-19",
        "2027-03-19T00:00:00.000Z",
        "2027-03-19 00:00+01:00",
        "3/19/2027 12:00:00 AM",
        "\u00a02027\u201303\u201319 "
      })
  void aDateWithOneMeaningIsRead(String text) {
    assertThat(Dates.read(text)).contains(LocalDate.of(2027, 3, 19));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          01/02/2027       | Day and month could be either way round
          13/01/27         | Day and year could be either way round
          2027-02-30       | no such day
          31/04/2027       | no such day
          2027-03-19 06:00 | no time of day
          2027-03-19 25:00 | Write the time of day
          Jan-27           | Write year-month-day
          1,234.56         | Write year-month-day
          Jan-27 30        | Write year-month-day
          """)
  void anythingElseGetsItsOwnRemedy(String text, String remedy) {
    assertThat(Dates.read(text)).isEmpty();
    assertThat(Dates.remedy(text)).contains(remedy);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2027-06-07T13:00                           | 2027-06-07T13:00
          7.6.2027 6:15:00                           | 2027-06-07T06:15
          Jun 7, 2027 1:30 PM                        | 2027-06-07T13:30
          2027-06-07 24:00                           | 2027-06-08T00:00
          2027-10-31T02:00+0100                      | 2027-10-31T02:00+01:00
          2027-06-07 04:00-05:00                     | 2027-06-07T04:00-05:00
          2027-06-07 13:00:00 UTC                    | 2027-06-07T13:00Z
          31/10/2027 02:00:00 (CEST)                 | 2027-10-31T02:00+02:00
          01.02.2022 00:00 - 01.02.2022 01:00        | 2022-02-01T00:00
          01.02.2022 23:00 - 00:00                   | 2022-02-01T23:00
          07/01/97                                   | 1997-01-07
          """)
  void timesKeepTheirOffsetsAndRangesGiveTheirStart(String text, String iso) {
    assertThat(MomentReader.readStart(text, DateOrder.DAY_FIRST).map(Moment::toString))
        .contains(iso);
  }

  @Test
  void aTimeInARequestThatHasDriftedLateIsOnTime() {
    assertThat(MomentReader.read("2027-06-07 03:00:01").map(Moment::toString))
        .contains("2027-06-07T03:00");
    assertThat(MomentReader.read("2027-06-07 23:59:59").map(Moment::toString))
        .contains("2027-06-07T23:59:59");
  }

  @Test
  void aLocalTimeHasNoInstantOrTwoWhenTheClocksChange() {
    ZoneId berlin = ZoneId.of("Europe/Berlin");
    assertThat(MomentReader.read("2027-03-28T02:30").orElseThrow().instants(berlin)).isEmpty();
    assertThat(MomentReader.read("2027-10-31T02:30").orElseThrow().instants(berlin))
        .containsExactly(
            Instant.parse("2027-10-31T00:30:00Z"), Instant.parse("2027-10-31T01:30:00Z"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          2027-01-01 | 2027-01-31 | Jan-27;jan27;January 2027;Jan '27;2027-01;2027/1;01/2027;202701;2027M01;F27;NGF27;TTF Jan-27;TTF Gas Base Jan 27;Jan-27 Baseload;janv. 2027;2027 Jan
          2027-08-01 | 2027-08-31 | Q27;août 27
          2027-04-01 | 2027-06-30 | Q2-27;Q2 2027;Q227;2Q27;2027Q2;2027-Q2;NBP Q2'27;Apr-Jun 27
          2027-04-01 | 2027-09-30 | Sum-27;Summer 2027;SUM27;S27;Apr27-Sep27;Apr-27 - Sep-27;Q2-27 to Q3-27;2027-04-01/2027-09-30
          2027-10-01 | 2028-03-31 | Win-27;Winter 2027/28;Win 27-28;TTF Win-27
          2027-01-01 | 2027-12-31 | Cal-27;CAL 2027;CY27;YR-27;2027;THE Cal 27
          2027-10-01 | 2028-09-30 | GY-27;GY27/28;Gas Year 2027;TTF Gas Year 27
          2027-07-01 | 2027-12-31 | H2-27;2H27
          2027-01-04 | 2027-01-10 | Wk01-27;2027-W01;Week 1 2027
          2027-03-19 | 2027-03-19 | 2027-03-19;19 Mar 27
          """)
  void periodsAreReadInTheirUsualSpellings(LocalDate first, LocalDate last, String spellings) {
    assertThat(spellings.split(";", -1))
        .allSatisfy(
            text ->
                assertThat(Periods.read(text)).as(text).contains(new DeliveryPeriod(first, last)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Q5-27", "2027-13", "Win-27/29", "Peak Jan-27", "Jan-27 off-peak", "BOM Jan-27",
        "Jan-27/Feb-27", "Storage year 27", "FY27", "Nov-Mar 27", "Oct Dec 27", "Week 54 2027",
        "jui 27", "01/02/2027", "Total 2027", "27", ""
      })
  void whatCouldBeAnotherProductIsNoPeriod(String text) {
    assertThat(Periods.read(text)).isEmpty();
  }

  @Property(tries = 300, seed = "1")
  void aPeriodIsReadBackFromItsName(
      @ForAll @IntRange(min = 1950, max = 2150) int year,
      @ForAll @IntRange(min = 1, max = 12) int month,
      @ForAll @IntRange(min = 1, max = 12) int months) {
    DeliveryPeriod period = DeliveryPeriod.ofMonths(year, month, months);
    assertThat(Periods.read(period.toString())).contains(period);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          1234.5 | 1234.5;1234,5;1,234.50;1.234,5;1'234.5;1 234,5 €;1.2345E+03;$1,234.5;EUR 1234.5;+1234.5
          -3     | -3;\u22123 €;(3.00);-$3;$-3;($3);- 3
          85.2   | 85.2p;85.2 p/th;85,2 EUR/MWh;85.2 ct/kWh
          0.25   | 0.250;0,250;.25
          """)
  void aNumberWithOneMeaningIsRead(double number, String spellings) {
    assertThat(spellings.split(";", -1))
        .allSatisfy(text -> assertThat(Decimals.read(text)).as(text).contains(number));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "10.000", "1,250", "13.14K", "5%", "1e999", "NaN", "-", "", "1$2", "1.2.3", "(-3)"
      })
  void anythingElseIsNoNumberByItself(String text) {
    assertThat(Decimals.read(text)).isEmpty();
  }

  @Test
  void aStatedMarkSettlesThousandsAndPercentages() {
    assertThat(Decimals.readings("10.000")).containsExactly(10.0, 10000.0);
    assertThat(Decimals.read("12,34,567.5", DecimalMark.POINT)).contains(1234567.5);
    assertThat(Decimals.readFraction("4,1 %", DecimalMark.COMMA)).contains(0.041);
  }
}
