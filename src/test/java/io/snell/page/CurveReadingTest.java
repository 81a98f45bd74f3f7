package io.snell.page;

import static org.assertj.core.api.Assertions.assertThat;

import io.snell.testing.Snell;
import io.snell.testing.SnellExtension;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

@ExtendWith({PageExtension.class, SnellExtension.class})
final class CurveReadingTest {
  private final Page page;

  CurveReadingTest(Page page) {
    this.page = page;
  }

  @BeforeAll
  static void open(Page page, Snell snell) {
    page.open(snell.url());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2027-01-01\t1234.5\n2027-04-01\t-3",
        "\uFEFFDate;Price\r\n2027-01-01;1.234,50\r\n2027-04-01;-3,00\r\n;\r\n",
        "TTF settlement\n\nMonth\tEUR/MWh\nJan-27\t1,234.50\nApr-27\t(3.00)\n",
        "Monat\tPreis\nJanuar 2027\t1\u00a0234,5 €\nApr 27\t\u22123 €",
        "date,price\n\"Jan 1, 2027\",\"1,234.5\"\n\"April 1st, 2027\",-$3",
        "2027-04-01,-3\n2027-01-01,1234.5",
        "Q1 2027;1'234.5\nQ2-27;-3",
        "1-Jan-27 1 234,5\n1 Apr 2027 -3",
        "2027-01   1234,5\n04/2027   -3",
        "20270101\t1.2345E+03\n20270401\t-3",
        "2027-01-01 00:00:00\t1234.5\n2027/4/1 0:00\t-3",
        "Fri 1 Jan 2027\t1234.5\nThursday, 1 April 2027\t-3",
        "Month\tJan-27\tApr-27\nPrice\t1234,5\t-3",
        "Hub\tPrice\tFrom\nTTF\t1234.5\t2027-01-01\nTTF\t-3\t2027-04-01",
        "Cal 27\t1234.5\n2027-04-01\t-3\n2027-04-01\t-3"
      })
  void theSameCurveIsReadHoweverItIsWritten(String text) {
    JsonNode reading = read(text, Map.of());
    assertThat(points(reading))
        .as("%s", reading)
        .containsExactly("2027-01-01 1234.5", "2027-04-01 -3");
    assertThat(reading.get("questions")).isEmpty();
  }

  @Test
  void aDateThatCouldBeTwoDaysIsAskedAbout() {
    String text = "01/02/2027\t30\n01/03/2027\t31";
    assertThat(options(text)).containsExactly("Day first: 1 Feb 2027", "Month first: 2 Jan 2027");
    assertThat(points(read(text, Map.of("date", "dmy"))))
        .containsExactly("2027-02-01 30", "2027-03-01 31");
    assertThat(points(read(text, Map.of("date", "mdy"))))
        .containsExactly("2027-01-02 30", "2027-01-03 31");
  }

  @Test
  void oneRowCanSettleTheConventionForItsColumn() {
    assertThat(points(read("01.02.2027;1,250\n13.02.2027;31,5", Map.of())))
        .containsExactly("2027-02-01 1.25", "2027-02-13 31.5");
    assertThat(points(read("1/2/2027\t1,250\n1/13/2027\t31.5", Map.of())))
        .containsExactly("2027-01-02 1250", "2027-01-13 31.5");
  }

  @Test
  void whateverElseHasTwoReadingsIsAskedAbout() {
    assertThat(options("2027-01-01;33,400"))
        .containsExactly("Decimal point: 33400", "Decimal comma: 33.4");
    assertThat(options("2027-01-01;33.400"))
        .containsExactly("Decimal point: 33.4", "Decimal comma: 33400");
    assertThat(options("13/01/27\t30"))
        .containsExactly("Day first: 13 Jan 2027", "Year first: 27 Jan 2013");
    assertThat(options("46388\t30"))
        .containsExactly("Days since 1900, as is usual: 1 Jan 2027", "Days since 1904: 2 Jan 2031");
    assertThat(options("Month\tBid\tAsk\nJan-27\t30\t31"))
        .containsExactly("Bid: 30, …", "Ask: 31, …");
    assertThat(options("Start;End;Price\n2027-01-01;2027-01-31;30"))
        .containsExactly("Start: 2027-01-01, …", "End: 2027-01-31, …");
  }

  @Test
  void aDecimalCommaInAFileOfCommasCanBeRejoined() {
    String text = "2027-01-01,33,4\n2027-02-01,32";
    assertThat(options(text)).endsWith("Both, as one number: 33,4, …");
    assertThat(points(read(text, Map.of("priceColumn", "2"))))
        .containsExactly("2027-01-01 33.4", "2027-02-01 32");
  }

  @Test
  void noRowIsDroppedInSilence() {
    assertThat(faults("Jan-27\t#N/A\nFeb-27\t30\nMar-27\t"))
        .containsExactly("Line 1: “#N/A” is not a price.", "Line 3: the price is missing.");
    assertThat(faults("2027-02-30\t30\n2027-03-01\t31\nAverage\t30.5"))
        .containsExactly("Line 1: “2027-02-30” is not a date.", "Line 3: “Average” is not a date.");
    assertThat(faults("13/01/2027\t30\n01/14/2027\t31"))
        .containsExactly("Line 2: “01/14/2027” is not written like the other dates.");
    assertThat(faults("Jan-27\t30.5\nFeb-27\t30,5"))
        .containsExactly("Line 2: “30,5” is not written like the other prices.");
    assertThat(faults("Q1 2027\t30\nJan-27\t31"))
        .containsExactly("Line 2: 1 Jan 2027 already has another price.");
    assertThat(faults("30\n31")).singleElement().asString().startsWith("No line has both");
  }

  @Test
  void randomCurvesSurviveTheBrowsersOwnFormatsForEightCountries() {
    JsonNode misread =
        page.run(
            """
            const { readCurve } = await import("/page/curve/read.js");
            let state = 1;
            const random = () => (state = (state * 48271) % 2147483647) / 2147483647;
            const misread = [];
            const locales = ["en-US", "en-GB", "en-IN", "de-DE", "de-CH", "fr-FR", "nl-NL", "sv-SE"];
            for (const locale of locales) {
              const dates = new Intl.DateTimeFormat(locale, { timeZone: "UTC" });
              const prices = new Intl.NumberFormat(locale);
              for (let trial = 0; trial < 40; trial++) {
                let day = 20800;
                const points = Array.from({ length: 1 + (trial % 4) }, () => ({
                  date: new Date(864e5 * (day += Math.ceil(40 * random()))).toISOString().slice(0, 10),
                  price: Math.ceil(10 ** (7 * random())) / 10 ** (trial % 5 % 4) * (trial % 3 ? 1 : -1),
                }));
                const text = points
                  .map(({ date, price }) => [dates.format(new Date(date)), prices.format(price)])
                  .map((cells) => cells.join(trial % 2 ? ";" : "\\t"))
                  .join("\\n");
                // True answers, which count only where the reader asks.
                const date = locale === "en-US" ? "mdy" : "dmy";
                const price = prices.format(0.5).includes(",") ? "comma" : "point";
                const read = readCurve(text, { date, price }).points;
                if (JSON.stringify(read) !== JSON.stringify(points)) misread.push(text);
              }
            }
            return misread;
            """);
    assertThat(misread).isEmpty();
  }

  private JsonNode read(String text, Map<String, String> answers) {
    return page.run(
        "return (await import('/page/curve/read.js')).readCurve(...arguments)", text, answers);
  }

  private List<String> options(String text) {
    JsonNode reading = read(text, Map.of());
    assertThat(points(reading)).isEmpty();
    return reading.at("/questions/0/options").valueStream().map(o -> o.get(1).asString()).toList();
  }

  private List<String> faults(String text) {
    JsonNode reading = read(text, Map.of());
    assertThat(points(reading)).isEmpty();
    return Page.strings(reading.get("faults"));
  }

  private static List<String> points(JsonNode reading) {
    return reading
        .get("points")
        .valueStream()
        .map(point -> point.get("date").asString() + " " + point.get("price"))
        .toList();
  }
}
