package io.snell.request.paste;

import static org.assertj.core.api.Assertions.assertThat;

import io.snell.api.ReadingAnswersJson;
import io.snell.api.ReadingJson;
import io.snell.api.ReadingOptionJson;
import io.snell.api.ReadingRequestJson;
import io.snell.api.TextKindJson;
import io.snell.request.input.Faults;
import java.text.DecimalFormatSymbols;
import java.text.NumberFormat;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

final class PastedTextTest {
  private static final ReadingAnswersJson NONE = ReadingAnswersJson.builder().build();

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2027-01-01\t1234.5\n2027-04-01\t-3",
        "\uFEFFDate;Price\r\n2027-01-01;1.234,50\r\n2027-04-01;-3,00\r\n;\r\n",
        "date,price\n\"Jan 1, 2027\",\"1,234.5\"\n\"April 1st, 2027\",-$3",
        "2027-04-01,-3\n2027-01-01,1234.5",
        "1-Jan-27 1 234,5\n1 Apr 2027 -3",
        "20270101\t1.2345E+03\n20270401\t-3",
        "2027-01-01 00:00:00\t1234.5\n2027/4/1 0:00\t-3",
        "2027-01-01 06:00\t1234.5p\n2027-04-01 06:00\t-3p",
        "Fri 1 Jan 2027\t1234.5\nThursday, 1 April 2027\t-3",
        "Hub\tPrice\tFrom\nTTF\t1234.5\t2027-01-01\nTTF\t-3\t2027-04-01",
        "2027-01-01\t1234.5\n2027-04-01\t-3\n2027-04-01\t-3"
      })
  void theSameDatesAreReadHoweverTheyAreWritten(String text) {
    assertThat(rows(TextKindJson.CURVE, text))
        .containsExactly("2027-01-01 1234.5", "2027-04-01 -3");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "TTF settlement\n\nMonth\tEUR/MWh\nJan-27\t1,234.50\nApr-27\t(3.00)\n",
        "Monat\tPreis\nJanuar 2027\t1\u00a0234,5 €\nApr 27\t\u22123 €",
        "2027-01   1234,5\n04/2027   -3",
        "Month\tJan-27\tApr-27\nPrice\t1234,5\t-3",
        "TTF Jan-27 1234.5\nTTF Apr-27 -3",
        "F27,1234.5\nJ27,-3",
        "202701;1'234.5\n202704;-3"
      })
  void monthsStayPeriods(String text) {
    assertThat(rows(TextKindJson.CURVE, text)).containsExactly("Jan-27 1234.5", "Apr-27 -3");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Cal-27 Base\t80.5\nCal-27 Peak\t95\nQ2-27 Off-Peak\t60",
        "Baseload Cal 27;80,5\nDE Peakload Cal 27;95\nOffpeak Q2 2027;60",
        "Cal-27 80.5\nPeak Cal-27 95\nOff Peak Q2-27 60",
        "Period,Base,Peak (EUR/MWh),Off-Peak\nCal-27,80.5,95,\nQ2-27,,,60",
        "Product;Period;Price\nBase;Cal-27;80,5\nPeak;Cal-27;95\n\nOff-peak;Q2-27;60",
        "Cal-27\tBase\t80.5\nCal-27\tPeak\t95\nQ2-27\toffPeak\t60"
      })
  void blocksAreKeptInTheNamesOfTheirPeriods(String text) {
    assertThat(rows(TextKindJson.CURVE, text))
        .containsExactly("Cal-27 80.5", "Peak Cal-27 95", "Off-Peak Q2-27 60");
  }

  @Test
  void aLoneColumnOfPeakPricesIsNotTakenForBase() {
    assertThat(rows(TextKindJson.CURVE, "Month\tPeak\nJan-27\t120\nFeb-27\t110"))
        .containsExactly("Peak Jan-27 120", "Peak Feb-27 110");
    assertThat(
            read(TextKindJson.CURVE, "Month\tPrice\tPeak hours\nJan-27\t90\t252", NONE).questions())
        .map(question -> question.id())
        .containsExactly("valueColumn");
  }

  @Test
  void nestedPeriodsAndHoursAreKept() {
    assertThat(
            rows(TextKindJson.CURVE, "Jan-27\t31\nQ1 2027\t30\nWin-27\t29\nSum-27\t28\nCal 28\t27"))
        .containsExactly("Jan-27 31", "Q1-27 30", "Sum-27 28", "Win-27 29", "Cal-28 27");
    assertThat(rows(TextKindJson.CURVE, "2027-06-07 00:00;80\n2027-06-07 01:00;75"))
        .containsExactly("2027-06-07T00:00 80", "2027-06-07T01:00 75");
  }

  @Test
  void timesAreReadAsInAPriceFile() {
    assertThat(rows(TextKindJson.CURVE, "HourUTC\tPrice\n2027-06-06 22:00\t1\n2027-06-06 23:00\t2"))
        .containsExactly("2027-06-06T22:00Z 1", "2027-06-06T23:00Z 2");
    for (String text :
        List.of(
            "Date\tHour\tPrice\n2027-06-07\t3\t1\n2027-06-07\t4\t2",
            "Date\tHour Ending\tPrice\n2027-06-07\t03:00\t1\n\t04:00\t2",
            "2027-06-07\t2 AM\t1\n2027-06-07\t3 AM\t2",
            "2027-06-07 01:59:59.997\t1\n2027-06-07 03:00:01\t2")) {
      assertThat(rows(TextKindJson.CURVE, text))
          .as(text)
          .containsExactly("2027-06-07T02:00 1", "2027-06-07T03:00 2");
    }
  }

  @Test
  void withoutAZoneTheClocksChangesTellItOrAreAskedAbout() {
    assertThat(
            rows(TextKindJson.CURVE, "2027-10-31 02:00;1\n2027-10-31 02:00;1\n2027-10-31 03:00;2"))
        .containsExactly(
            "2027-10-31T02:00+02:00 1", "2027-10-31T02:00+01:00 1", "2027-10-31T03:00 2");
    assertThat(
            rows(TextKindJson.CURVE, "2027-03-28 00:00;1\n2027-03-28 02:00;\n2027-03-28 03:00;2"))
        .containsExactly("2027-03-28T00:00 1", "2027-03-28T03:00 2");
    String american = "2027-11-07 01:00;1\n2027-11-07 01:00;2\n2027-11-07 02:00;3";
    assertThat(options(american)).contains("America/New_York", "America/Chicago");
    ReadingAnswersJson chicago = ReadingAnswersJson.builder().timeZone("America/Chicago").build();
    assertThat(rows(read(TextKindJson.CURVE, american, chicago)))
        .startsWith("2027-11-07T01:00-05:00 1", "2027-11-07T01:00-06:00 2");
  }

  @Test
  void oneOfSeveralSeriesIsAskedFor() {
    String text = "Hub;Month;Price\nTTF;Jan-27;30\nTHE;Jan-27;31\nTTF;Feb-27;32\nTHE;Feb-27;33";
    assertThat(options(text)).containsExactly("\"Hub=TTF\"", "\"Hub=THE\"");
    assertThat(
            rows(read(TextKindJson.CURVE, text, ReadingAnswersJson.builder().series("1").build())))
        .containsExactly("Jan-27 31", "Feb-27 33");
  }

  @Test
  void oneRowCanSettleTheConventionForItsColumn() {
    assertThat(rows(TextKindJson.CURVE, "01.02.2027;1,250\n13.02.2027;31,5"))
        .containsExactly("2027-02-01 1.25", "2027-02-13 31.5");
    assertThat(rows(TextKindJson.CURVE, "1/2/2027\t1,250\n1/13/2027\t31.5"))
        .containsExactly("2027-01-02 1250", "2027-01-13 31.5");
  }

  @Test
  void whateverHasTwoReadingsIsAskedAbout() {
    assertThat(options("01/02/2027\t30\n01/03/2027\t31"))
        .containsExactly("Day first: 1 Feb 2027", "Month first: 2 Jan 2027");
    assertThat(options("2027-01-01;33,400"))
        .containsExactly("Decimal point: 33400", "Decimal comma: 33.4");
    assertThat(options("13/01/27\t30"))
        .containsExactly("Day first: 13 Jan 2027", "Year first: 27 Jan 2013");
    assertThat(options("46388\t30"))
        .containsExactly("Days since 1900, as is usual: 1 Jan 2027", "Days since 1904: 2 Jan 2031");
    assertThat(options("Month\tBid\tAsk\nJan-27\t30\t31"))
        .containsExactly("Bid: 30, …", "Ask: 31, …");
    assertThat(read(TextKindJson.NUMBER, "10.000", NONE).questions().get(0).options())
        .extracting(ReadingOptionJson::text)
        .containsExactly("Decimal point: 10", "Decimal comma: 10000");
  }

  @Test
  void twoColumnsCanBeOneNumberOrOnePeriod() {
    ReadingAnswersJson both = ReadingAnswersJson.builder().dateColumn("2").valueColumn("2").build();
    assertThat(rows(read(TextKindJson.CURVE, "2027-01-01,33,4\n2027-02-01,32", both)))
        .containsExactly("2027-01-01 33.4", "2027-02-01 32");
    for (String end : List.of("2027-03-31", "2027-04-01")) {
      String text = "Start;End;Price\n2027-01-01;" + end + ";30";
      assertThat(rows(read(TextKindJson.CURVE, text, both))).containsExactly("Q1-27 30");
    }
  }

  @Test
  void noRowIsDroppedInSilenceAndEachFaultNamesItsCell() {
    assertThat(faults("Jan-27\t#N/A\nFeb-27\t30\nMar-27\t"))
        .containsExactly(
            "Line 1, column 2: \"#N/A\" is not a price.",
            "Line 3, column 2: the price is missing.");
    assertThat(faults("2027-02-30\t30\n\n2027-03-01\t31\nAverage\t30.5"))
        .containsExactly(
            "Line 1, column 1: \"2027-02-30\" is not a date.",
            "Line 4, column 1: \"Average\" is not a date.");
    assertThat(faults("13/01/2027\t30\n01/14/2027\t31"))
        .containsExactly("Line 2, column 1: \"01/14/2027\" is not written like the other dates.");
    assertThat(faults("Month\tJan-27\tFeb-27\nPrice\t30.5\t30,5"))
        .containsExactly("Line 2, column 3: \"30,5\" is not written like the other prices.");
    assertThat(faults("Jan 2027\t30\nJan-27\t31"))
        .containsExactly("Line 2, column 1: Jan-27 already has another price.");
    assertThat(faults("30\n31")).singleElement().asString().startsWith("No line has both");
  }

  @Test
  void seriesTakePercentagesPeriodsAndTenors() {
    assertThat(rows(TextKindJson.SERIES, "Jan-27\t65%\nSum-27\t40,5 %"))
        .containsExactly("2027-01-01 0.65", "2027-04-01 0.405");
    assertThat(rows(TextKindJson.SERIES, "Tenor;Rate (%)\n1W;2.1\n2M;2.3\n1Y;2.5"))
        .containsExactly("2027-01-07 0.021", "2027-02-28 0.023", "2027-12-31 0.025");
  }

  @Test
  void listsAndTablesAreRead() {
    assertThat(rows(TextKindJson.DATES, "19 Mar 2027, Jun 18, 2027 17/09/2027\n2027-12-17"))
        .containsExactly("2027-03-19", "2027-06-18", "2027-09-17", "2027-12-17");
    for (String text :
        List.of("0.1,0.2,3", "0,1 0,2 3", "10 %, 20%, 3", "0.1\n0.2\n3", "0,1;0,2;3")) {
      assertThat(rows(TextKindJson.NUMBERS, text)).as(text).containsExactly("0.1", "0.2", "3");
    }
    assertThat(read(TextKindJson.NUMBERS, "0,1", NONE).faults()).hasSize(1);
    assertThat(rows(TextKindJson.TABLE, "Level\tIn\tOut\n0\t1.500\t0,5\n80.000\t900\t2"))
        .containsExactly("0 1500 0.5", "80000 900 2");
    assertThat(rows(TextKindJson.TABLE, ",TTF,NBP\nTTF,1,0.9\nNBP,0.9,1"))
        .containsExactly("1 0.9", "0.9 1");
    assertThat(read(TextKindJson.TABLE, "1 2\n3", NONE).faults()).hasSize(1);
    String gasYear = "Oct Nov Dec Jan Feb Mar Apr May Jun Jul Aug Sep\n10 11 12 1 2 3 4 5 6 7 8 9";
    assertThat(String.join(" ", rows(TextKindJson.BY_MONTH, gasYear)))
        .isEqualTo("1 2 3 4 5 6 7 8 9 10 11 12");
  }

  @ParameterizedTest
  @ValueSource(strings = {"en-US", "en-GB", "en-IN", "de-DE", "de-CH", "fr-FR", "nl-NL", "sv-SE"})
  void randomCurvesSurviveACountrysOwnFormats(String country) {
    Locale locale = Locale.forLanguageTag(country);
    DateTimeFormatter dates =
        DateTimeFormatter.ofLocalizedDate(FormatStyle.SHORT).withLocale(locale);
    // True answers, which count only where the reader asks.
    ReadingAnswersJson answers =
        ReadingAnswersJson.builder()
            .date(country.equals("en-US") ? "mdy" : "dmy")
            .number(
                new DecimalFormatSymbols(locale).getDecimalSeparator() == ',' ? "comma" : "point")
            .build();
    Random random = new Random(1);
    for (int trial = 0; trial < 40; trial++) {
      LocalDate day = LocalDate.of(2027, 1, 1);
      List<String> points = new ArrayList<>();
      StringBuilder text = new StringBuilder();
      for (int row = 0; row <= trial % 4; row++) {
        day = day.plusDays(1 + random.nextInt(40));
        double size =
            Math.ceil(Math.pow(10, 7 * random.nextDouble())) / Math.pow(10, trial % 5 % 4);
        double price = trial % 3 == 0 ? -size : size;
        points.add(day + " " + Faults.plain(price));
        text.append(dates.format(day)).append(trial % 2 == 0 ? ';' : '\t');
        text.append(NumberFormat.getInstance(locale).format(price)).append('\n');
      }
      assertThat(rows(read(TextKindJson.CURVE, text.toString(), answers)))
          .as("%s", text)
          .isEqualTo(points);
    }
  }

  @ParameterizedTest
  @EnumSource(TextKindJson.class)
  void jumbledTextNeverGivesRowsBesideFaults(TextKindJson kind) {
    String[] pieces = {
      "Jan-27",
      "2027-01-01",
      "01/02/27",
      "3M",
      "46388",
      "1,5",
      "1.250",
      "7%",
      "May",
      "\"",
      "06:00",
      "-",
      "\t",
      ";",
      ",",
      " ",
      "  ",
      "\n",
      "\n"
    };
    Random random = new Random(2);
    for (int trial = 0; trial < 150; trial++) {
      String text =
          random
              .ints(1 + random.nextInt(12), 0, pieces.length)
              .mapToObj(i -> pieces[i])
              .collect(Collectors.joining());
      ReadingJson reading = read(kind, text, NONE);
      assertThat(reading.rows().isEmpty() || reading.faults().isEmpty()).as(text).isTrue();
    }
  }

  private static ReadingJson read(TextKindJson kind, String text, ReadingAnswersJson answers) {
    return PastedText.read(
        ReadingRequestJson.builder()
            .kind(kind)
            .text(text)
            .valuationDate(LocalDate.of(2026, 12, 31))
            .answers(answers)
            .build());
  }

  private static List<String> rows(TextKindJson kind, String text) {
    ReadingJson reading = read(kind, text, NONE);
    assertThat(reading.faults()).isEmpty();
    assertThat(reading.questions()).isEmpty();
    return rows(reading);
  }

  private static List<String> rows(ReadingJson reading) {
    return reading.rows().stream()
        .map(
            row ->
                Stream.concat(
                        Stream.of(row.date(), row.period()).filter(Objects::nonNull),
                        row.values().stream().map(Faults::plain))
                    .collect(Collectors.joining(" ")))
        .toList();
  }

  private static List<String> options(String text) {
    ReadingJson reading = read(TextKindJson.CURVE, text, NONE);
    assertThat(reading.rows()).isEmpty();
    return reading.questions().get(0).options().stream().map(ReadingOptionJson::text).toList();
  }

  private static List<String> faults(String text) {
    ReadingJson reading = read(TextKindJson.CURVE, text, NONE);
    assertThat(reading.rows()).isEmpty();
    return reading.faults();
  }
}
