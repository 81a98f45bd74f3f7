package io.snell.page;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import io.snell.testing.Snell;
import io.snell.testing.SnellExtension;
import java.time.LocalDateTime;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.openqa.selenium.Keys;

/** Text that is typed or pasted into the form, and that the service reads. */
@ExtendWith({PageExtension.class, SnellExtension.class})
final class PastingTest {
  private final Page page;

  PastingTest(Page page) {
    this.page = page;
  }

  @BeforeEach
  void open(Snell snell) {
    page.startAt(snell.url());
  }

  @Test
  void typedTextIsReadAndADoubtHoldsBackThePriceUntilItIsSettled() {
    page.enter(Requests.put("typed").put("valuationDate", "2026-12-31").toString());
    page.type("#at-model-assets-0-volatility", "25%");
    page.type("#at-model-rate", "0,05");
    page.choose("#at-contract-exercise-type", "dates");
    page.type("#at-contract-exercise-dates", "19 Mar 2027, Jun 18, 2027");
    page.type("#at-contract-quantity", "10.000" + Keys.chord(Keys.CONTROL, Keys.ENTER));
    page.shows("#faults", "Quantity: This can be read in two ways");
    page.holds("/model/assets/0/volatility", "0.25");
    page.holds("/model/rate", "0.05");
    page.holds("/contract/exercise/dates", "[\"2027-03-19\", \"2027-06-18\"]");

    page.click("[data-answer=number-comma]");
    page.holds("/contract/quantity", "10000");
    page.type("#at-contract-payoff-strike", "40,5" + Keys.chord(Keys.CONTROL, Keys.ENTER));
    assertThat(page.get("/jobs/" + page.jobId()).at("/request/contract/payoff/strike").asDouble())
        .isEqualTo(40.5);
  }

  @Test
  void quotesStayPeriodsAndArePlottedAsResolved() {
    page.enter(Requests.swing().toString());
    page.paste("#at-model-forwardCurve-0-date", "Jan-27\t33\nFeb-27\t#N/A\n");
    page.shows("#reading", "Line 2, column 2: \"#N/A\"");
    page.paste(
        "#pasted", "TTF Jan-27\t85.2p\nG27\t80\nQ1-27\t80\nSum-27\t70\nWin-27\t90\n202804\t75");
    page.click("#use-pasted:enabled");
    page.holds(
        "/model/forwardCurve",
        """
        [{"period": "Jan-27", "price": 85.2}, {"period": "Q1-27", "price": 80},
         {"period": "Feb-27", "price": 80}, {"period": "Sum-27", "price": 70},
         {"period": "Win-27", "price": 90}, {"period": "Apr-28", "price": 75}]
        """);
    page.shows("#fields .curve", "As resolved");
    page.click("#fields .curve summary");
    // March is as long as January, so it lies as far below the quarter's average.
    page.shows("#fields .curve tbody", "1 Mar 2027\t74.80\tQ1-27");

    page.type("#at-model-forwardCurve-3-period", "Q2 2027" + Keys.TAB);
    page.holds("/model/forwardCurve/3", "{\"period\": \"Q2-27\", \"price\": 70}");
    page.shows("#fields .curve", "No quote covers 1 Jul 2027 until 1 Oct 2027");
    page.type("#at-model-forwardCurve-5-period", "1 Apr 2028 06:00" + Keys.TAB);
    page.holds("/model/forwardCurve/5", "{\"date\": \"2028-04-01T06:00\", \"price\": 75}");
  }

  @Test
  void aCurveIsUsedOnceItsQuestionIsAnswered() {
    page.enter(Requests.swing().toString());
    page.paste(
        "#at-model-forwardCurve-0-date",
        "<i>Datum</i>\tPreis\n01.01.2027 06:00\t33,4\n01.02.2027 06:00\t32,9\n");
    page.shows("dialog", "Which date is");
    assertThat(page.texts("#use-pasted:disabled")).hasSize(1);
    page.click("[data-answer=date-dmy]");
    page.shows("#reading", "<i>Datum</i>");
    page.click("#use-pasted:enabled");
    page.holds(
        "/model/forwardCurve",
        """
        [{"date": "2027-01-01", "price": 33.4}, {"date": "2027-02-01", "price": 32.9}]
        """);
  }

  @Test
  void anEditToALongRequestIsInItsJsonAtOnce() {
    page.enter(Requests.swing().toString());
    page.click("#at-model-forwardCurve-paste");
    LocalDateTime start = LocalDateTime.of(2027, 1, 1, 0, 0);
    page.paste(
        "#pasted",
        IntStream.range(0, 1200)
            .mapToObj(hour -> start.plusHours(hour) + "\t" + (30 + hour % 24))
            .collect(joining("\n")));
    page.click("#use-pasted:enabled");
    page.shows("#fields", "And 800 more quotes");
    page.type("#at-contract-rights", "7");
    page.click("#as-json");
    page.text("#json");
    assertThat(page.request().at("/contract/rights").asInt()).isEqualTo(7);
    assertThat(page.request().at("/model/forwardCurve")).hasSize(1200);
  }

  @Test
  void ratchetsAndVolatilitiesTakeThePlaceOfTheFlatFigures() {
    page.enter(Requests.store().toString());
    page.click("#at-storage-ratchets-paste");
    page.paste("#pasted", "0\t40\n100\t20");
    page.shows("#reading", "needs 3");
    page.paste("#pasted", "Full\tIn\tOut\n0%\t40\t25\n100%\t20\t50");
    page.click("[data-answer=shares-yes]");
    page.click("#use-pasted:enabled");
    page.holds(
        "/storage/ratchets",
        """
        [{"inventory": 0, "injectionRate": 40, "withdrawalRate": 25},
         {"inventory": 400, "injectionRate": 20, "withdrawalRate": 50}]
        """);
    assertThat(page.request().findValues("rate")).isEmpty();

    page.choose("#at-model-factors-0-volatilities-as", "byDate");
    page.click("#at-model-factors-0-volatilities-paste");
    page.paste("#pasted", "Jan-27\t85%\nApr-27\t50%");
    page.click("#use-pasted:enabled");
    page.holds(
        "/model/factors/0",
        """
        {"meanReversion": 400, "volatilities": [{"date": "2027-01-01", "volatility": 0.85},
                                                {"date": "2027-04-01", "volatility": 0.5}]}
        """);
  }
}
