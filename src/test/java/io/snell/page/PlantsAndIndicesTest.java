package io.snell.page;

import static io.snell.page.Page.numbers;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.snell.testing.Snell;
import io.snell.testing.SnellExtension;
import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.openqa.selenium.Keys;

/** Plants, indexed strikes, and the fit of their prices. */
@ExtendWith({PageExtension.class, SnellExtension.class})
final class PlantsAndIndicesTest {
  private final Page page;

  PlantsAndIndicesTest(Page page) {
    this.page = page;
  }

  @BeforeEach
  void open(Snell snell) {
    page.startAt(snell.url());
  }

  /** Power costs 20 / 0.5 = 40 to make, and a start costs 10 for each unit of an hour's output. */
  @Test
  void aPlantIsWrittenPricedAndDispatched() {
    page.enter(
        """
        {"valuationDate": "2026-12-31", "currency": "EUR", "unit": "MWh",
         "model": {"type": "meanReverting", "scale": "arithmetic",
                   "factors": [{"meanReversion": 800, "volatility": 240}],
                   "forwardCurve": [{"date": "2027-01-01T00:00", "price": 10},
                                    {"date": "2027-01-01T17:00", "price": 90},
                                    {"date": "2027-01-01T19:00", "price": 10},
                                    {"date": "2027-01-01T23:00", "price": 45}]},
         "storage": {"exercise": {"type": "calendar", "frequency": "hourly",
                                  "from": "2027-01-01", "to": "2027-01-01"}},
         "method": {"type": "adaptive", "tolerance": 0.05}}
        """);
    page.choose("#at-model-prices-as", "several");
    page.click("#at-model-prices-add");
    page.type("#at-model-prices-1-spot", "20");
    page.holds("/model/prices/1", "{\"name\": \"fuel\", \"spot\": 20}");
    page.choose("#at-deal-as", "plant");
    page.type("#at-plant-loads-0-power", "100");
    page.type("#at-plant-loads-0-efficiency", "50%");
    page.click("#at-plant-starts-add");
    page.type("#at-plant-starts-0-cost", "1000" + Keys.ENTER);

    page.shows(".sum", "Intrinsic value\n9,000");
    double[] outlook = numbers(String.join(" ", page.texts(".estimated dl:not(.sum) dd")));
    assertThat(outlook[0])
        .as("hours: the two dear ones, and at times the last")
        .isBetween(2.0, 2.5);
    assertThat(outlook[1]).as("starts").isCloseTo(outlook[0] - 1, within(0.02));
    assertThat(outlook[3]).as("fuel").isCloseTo(200 * outlook[0], within(2.0));
    assertThat(numbers(String.join(" ", page.chart("#dispatch").get(23).subList(1, 4))))
        .as("start above, stop below and the forward spread, in the last hour")
        .containsExactly(new double[] {10, 0, 5}, within(0.05));
    assertThat(page.chart("#sensitivities")).extracting(row -> row.get(0)).contains("fuel spot");

    page.shows(".verdict", "Stay off");
    page.choose("#at-ask-dateIndex", "17");
    assertThat(page.value("#at-ask-prices-0")).isEqualTo("90");
    page.click("#decide");
    page.shows(".verdict", "Start at 100 MW burning 200.0");
    page.choose("#at-ask-running", "true");
    page.type("#at-ask-prices-1", "60" + Keys.ENTER);
    page.shows(".verdict", "Stop");

    page.click("#paste-known");
    page.paste("#pasted", "2027-01-01 21:00\t70\n2027-01-01 22:00\t35\n2027-01-01 23:00\t60");
    page.click("#use-pasted:enabled");
    page.shows("#plan dl", "Cash of 3 dates\n3,500");
    assertThat(page.chart("#plan").get(0))
        .startsWith("1 Jan 2027 21:00, start", "70.00", "30.00", "100");
    page.fitsAPhone("plant");

    page.click("#to-book");
    page.click("#price");
    page.click("#revalue summary");
    page.click("#at-later-market-model-prices-1");
    page.type("#at-later-market-model-prices-1-spot", "21");
    page.click("#at-later-deals-0");
    page.choose("#at-later-deals-0-initial-running", "true");
    page.fitsAPhone("plant-book");
    page.click("#revalue-now");
    page.shows("#change tbody", "fuel spot\t1\t−4");
    page.holds("/deals/0/plant/initial/running", "true");
  }

  @Test
  void anIndexedStrikeAsksForBothPricesAndTheMonthsIndex() {
    page.enter(
        """
        {"valuationDate": "2026-12-15",
         "model": {"type": "meanReverting", "prices": [
           {"name": "gas", "spot": 32, "factors": [{"meanReversion": 4, "volatility": 0.6}]},
           {"name": "oil", "forwardCurve": [{"period": "Jan-27", "price": 70}]}]},
         "contract": {"payoff": {"type": "call", "strike": 2},
                      "exercise": {"type": "dates", "dates": ["2027-01-15"]}},
         "method": {"type": "adaptive", "tolerance": 0.1}}
        """);
    page.type("#at-contract-payoff-index-of", "oil");
    page.type("#at-contract-payoff-index-weight", "0.4");
    page.choose("#at-contract-payoff-index-fixing", "monthAhead");
    page.click("#price");
    page.shows("#sensitivities", "Delta of oil");
    page.text(".verdict");
    assertThat(page.texts("#decision label"))
        .containsSequence(List.of("Gas", "Oil", "Month's index"));
    page.type("#at-ask-prices-0", "40");
    page.type("#at-ask-prices-2", "80" + Keys.ENTER);
    page.shows("#answer", "Exercise 1\t6.0000");
    page.fitsAPhone("indexed");
  }

  @Test
  void twoColumnsAreFittedTogetherAndNamedForAPlant(Snell snell) {
    Random random = new Random(1);
    StringBuilder file = new StringBuilder("Date,Base price,TTF price\n");
    double[] factors = new double[2];
    for (int day = 0; day < 400; day++) {
      double shared = random.nextGaussian();
      factors[0] = 0.9 * factors[0] + 0.05 * (0.6 * shared + 0.8 * random.nextGaussian());
      factors[1] = 0.95 * factors[1] + 0.03 * shared;
      file.append(LocalDate.of(2025, 1, 1).plusDays(day));
      file.append("," + 80 * Math.exp(factors[0]) + "," + 30 * Math.exp(factors[1]) + "\n");
    }
    page.open(snell.url() + "/#/calibrate");
    page.click("#fit-options summary");
    page.choose("#at-fit-factors", "1");
    page.choose("#at-fit-spikes", "false");
    page.drop("body", "market.csv", file.toString());
    page.type("#at-fit-name", "power; fuel");
    page.click("#fit-together");
    page.shows("#parameters h3", "2 prices: power, fuel");
    page.click("#use-fit");
    page.click("#next-quotes1");
    page.paste("#pasted", "Cal-27\t31");
    page.click("#use-pasted:enabled");
    page.holds("/model/prices/1/forwardCurve", "[{\"period\": \"Cal-27\", \"price\": 31}]");
    assertThat(page.request().at("/model/correlation/0/1").asDouble())
        .isCloseTo(0.6, within(4 * (1 - 0.6 * 0.6) / Math.sqrt(400)));
    page.click("#next-plant");
    page.shows("#fields", "Loads");
    page.fitsAPhone("two-prices");
  }
}
