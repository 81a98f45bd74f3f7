package io.snell.page;

import static io.snell.page.Page.numbers;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.snell.request.table.Workbooks;
import io.snell.testing.Snell;
import io.snell.testing.SnellExtension;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import tools.jackson.databind.JsonNode;

/** A desk's day: from a price history and quotes to a price and a nomination. */
@ExtendWith({PageExtension.class, SnellExtension.class})
final class DeskTest {
  private final Page page;

  DeskTest(Page page) {
    this.page = page;
  }

  @BeforeEach
  void open(Snell snell) {
    page.open(snell.url()); // Only a new page has no file and no options of a fit.
  }

  @Test
  void aWorkbooksRowsAndScaleAreChosenFromOneRefusal(@TempDir Path folder) throws IOException {
    page.shows("#fields", "Label");
    page.upload("#history-file", Files.write(folder.resolve("hubs.xlsx"), Workbooks.twoHubs()));
    page.shows("#fit", "Which rows are to be used?");
    assertThat(page.texts(".remedies button")).containsExactly("Hub=A", "Hub=B", "Arithmetic");
    page.click(".remedies button");
    page.shows("#prices .legend", "Price");
  }

  @Test
  void aHistoryAndQuotesLeadToAStoresNomination(@TempDir Path folder) throws IOException {
    page.shows("#fields", "Label");
    page.upload("#history-file", history(folder.resolve("TTF &amp; co.csv")));
    page.shows(".sources", "TTF &amp; co.csv");
    page.shows("#fit", "Which column has the prices?");
    assertThat(page.texts(".remedies button")).containsExactly("<b>Bid</b>", "Ask");
    page.click("#fit-options summary");
    page.choose("#at-fit-factors", "1");
    page.choose("#at-fit-seasonal", "false");
    page.click(".remedies button");

    page.shows("#prices .legend", "<b>Bid</b>\n4 spikes");
    double[] volatility = numbers(page.text("#parameters tbody tr:nth-child(2)"));
    assertThat(volatility[0]).isCloseTo(0.6, within(4 * volatility[1]));
    page.click("#use-fit");
    page.click("#next-quotes");
    assertThat(page.request().at("/model/factors/0/volatility").asDouble())
        .isCloseTo(volatility[0], within(0.001));
    page.paste("#pasted", "2027-01-01;20,00\n2027-01-04;40,00\n2027-01-06;40,00");
    page.click("#use-pasted:enabled");
    page.type("#at-valuationDate", "31/12/2026");
    page.type("#at-currency", "<i>EUR</i>");
    page.type("#at-unit", "<u>MWh</u>");

    page.click("#next-store");
    page.type("#at-storage-capacity", "300");
    page.type("#at-storage-injection-rate", "100");
    page.type("#at-storage-withdrawal-rate", "100");
    page.type("#at-method-tolerance", "5%");
    page.click("#next-price");

    page.shows("#interval", "<i>EUR</i>");
    page.shows(".sum", "Intrinsic value\n6,000");
    page.shows(".verdict", "Inject 100 <u>MWh</u>");
    assertThat(page.chart("#schedule"))
        .extracting(row -> numbers(row.get(1))[0])
        .containsExactly(100.0, 100.0, 100.0, -100.0, -100.0, -100.0);
    assertThat(page.chart("#fan"))
        .extracting(row -> numbers(row.get(4))[0])
        .containsExactly(100.0, 200.0, 300.0, 200.0, 100.0, 0.0);
    JsonNode policy = page.get("/jobs/" + page.jobId() + "/policy");
    assertThat(numbers(page.chart("#path").get(5).get(2))[0])
        .isCloseTo(policy.at("/dates/5/worstCasePrice").asDouble(), within(0.005));
    assertThat(numbers(page.chart("#cash").get(0).get(2))[0])
        .isCloseTo(policy.at("/cash/worstCase/quantiles/0/value").asDouble(), within(0.5));

    page.choose("#at-ask-dateIndex", "5");
    page.type("#at-ask-inventory", "60" + Keys.ENTER);
    page.shows(".verdict", "Withdraw 60");
    page.fitsAPhone("store");
  }

  @Test
  void aDroppedFileIsRefusedByItsLineAndTheExampleIsFitted() {
    page.shows("#fields", "Label");
    page.drop("body", "typo.csv", "Date,Price\n2026-01-01,31\n2026-01-02,3x2\n2026-01-03,32\n");
    page.shows("#fit [role=alert]", "Line 3");

    page.choose("#at-fit-model", "lognormal");
    page.choose("#at-fit-spikes", "false");
    page.click("nav [href='#/']");
    page.click(".welcome #example-history");
    page.shows("#prices", "2,191 prices");
    page.click("#use-fit");
    page.holds("/model/assets/0/spot", "270.04");
    page.holds("/contract/payoff/type", "\"put\"");
  }

  /** Writes two years of a price with a speed of 20, a volatility of 0.6 and four large spikes. */
  private static Path history(Path file) throws IOException {
    Random random = new Random(1);
    StringBuilder text = new StringBuilder("Day;<b>Bid</b>;Ask\n");
    double factor = 0;
    double spike = 0;
    for (int day = 0; day < 730; day++) {
      factor += -20 * factor / 365 + 0.6 * random.nextGaussian() / Math.sqrt(365);
      spike = 0.5 * spike + (day % 170 == 100 ? 0.8 : 0);
      double price = 30 * Math.exp(factor + spike);
      LocalDate date = LocalDate.of(2025, 1, 1).plusDays(day);
      text.append(String.format(Locale.GERMANY, "%s;%.2f;%.2f\n", date, price, price + 0.1));
    }
    return Files.writeString(file, text);
  }
}
