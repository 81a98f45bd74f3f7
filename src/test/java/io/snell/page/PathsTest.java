package io.snell.page;

import static io.snell.page.Page.numbers;
import static io.snell.page.Requests.json;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.snell.history.SimulatedCurves;
import io.snell.testing.Snell;
import io.snell.testing.SnellExtension;
import io.snell.web.support.Cells;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** The page's whole paths, each from a desk's files to the figures that it acts on. */
@ExtendWith({PageExtension.class, SnellExtension.class})
final class PathsTest {
  private final Page page;
  @TempDir private Path folder;

  PathsTest(Page page) {
    this.page = page;
  }

  @BeforeEach
  void open(Snell snell) {
    page.open(snell.url());
    page.shows("#fields", "Label");
  }

  @Test
  void gasFilesGiveAModelAHedgedStoreAndItsBacktest() throws IOException {
    SimulatedCurves market = new SimulatedCurves(1, 1).withFastParts();
    Path futures = Files.writeString(folder.resolve("futures.csv"), market.file(3));
    Path spot =
        Files.writeString(folder.resolve("spot.csv"), market.spotFile(0), StandardCharsets.UTF_16);
    page.click("nav [href='#/calibrate']");
    page.click("#fit-options summary");
    page.choose("#at-fit-factors", "1");
    page.choose("#at-fit-spikes", "false");
    page.paste("#at-fit-to", "2015-09-30");
    page.upload("#history-file", futures);
    page.shows(".sources [aria-label='Past futures']", "futures.csv");
    page.upload("#source-csv", spot);
    page.shows("#parameters h3", "2 factors");
    double[] third = numbers(String.join(" ", page.chart("#volatilities").get(2)));
    assertThat(third[0]).as("months to delivery").isEqualTo(3);
    assertThat(third[1]).as("realised, in 190 moves").isCloseTo(thirdMonth(), withinPercentage(21));
    assertThat(third[2]).as("fitted").isCloseTo(thirdMonth(), withinPercentage(21));
    page.click("#use-fit");
    page.fitsAPhone("gas-fit");

    page.click("#next-last");
    page.holds("/valuationDate", "\"2015-09-30\"");
    page.holds("/hedge/factors", "[0]");
    page.click("#next-store");
    page.type("#at-storage-capacity", "300");
    page.choose("#at-storage-exercise-frequency", "weekly");
    page.type("#at-storage-injection-rate", "100");
    page.type("#at-storage-withdrawal-rate", "100");
    page.click("#at-hedge-intrinsic");
    page.type("#at-method-tolerance", "0.1" + Keys.ENTER);
    page.shows("#meaning", "with the hedge");
    List<List<String>> sold = page.chart("#hedge");
    assertThat(sold).extracting(row -> row.get(0)).isSubsetOf("Oct-15", "Nov-15", "Dec-15");
    assertThat(sold).extracting(row -> numbers(row.get(1))[0]).containsExactly(-300.0, 300.0);
    page.shows("#cash .legend", "unhedged");
    page.fitsAPhone("gas-store");

    page.click("#to-backtest");
    page.upload("#at-backtest-csv-file", Files.write(folder.resolve("spot.xlsx"), new byte[9]));
    page.shows("[data-pointer='/backtest/csv'] .fault", "save its sheet as CSV");
    page.upload("#at-backtest-csv-file", spot);
    page.upload("#at-backtest-curvesCsv-file", futures);
    page.choose("#at-backtest-reprice", "monthly");
    page.click("#price");
    page.shows("#backtest .legend", "Intrinsic schedule\nRolling intrinsic\nHindsight");
    JsonNode totals = page.get("/jobs/" + page.jobId()).at("/result/backtest");
    List<List<String>> cash = page.chart("#backtest");
    List<String> ways =
        List.of("total", "policy", "intrinsicSchedule", "rollingIntrinsic", "hindsight");
    assertThat(numbers(String.join(" ", cash.get(cash.size() - 1).subList(1, 6))))
        .as("each line ends at its total")
        .containsExactly(
            ways.stream().mapToDouble(way -> totals.get(way).asDouble()).toArray(), within(0.51));
    assertThat(numbers(page.text("#backtest dd"))[0])
        .isCloseTo(totals.get("total").asDouble(), within(0.51));
    page.shows("#pricings", "3 pricings");
    assertThat(page.download("Back-test (CSV)", "backtest.csv").lines()).hasSize(1 + cash.size());
    page.fitsAPhone("gas-backtest");

    page.click("#to-book");
    page.click("nav [href='#/calibrate']");
    page.drop(".sources > :last-child", "expiries.csv", "Month\nJanuary");
    page.shows("#fit [role=alert]", "expiries.csv: ");
    page.click(".sources > :last-child button");
    page.click("#use-fit");
    page.click("#next-what-ifs");
    page.holds("/whatIf/0/keepCurve", "true");
    page.holds("/deals/0/hedge", "{\"intrinsic\": true, \"factors\": [0]}");
    page.holds("/market/model/forwardCurve/0/period", "\"Oct-15\"");
  }

  /** The simulated volatility of a month whose middle is a quarter of a year away. */
  private static double thirdMonth() {
    double near = SimulatedCurves.VOLATILITY * Math.exp(-SimulatedCurves.SPEED / 4);
    double far = SimulatedCurves.LONG_TERM;
    return Math.sqrt(near * near + far * far + 2 * 0.3 * near * far);
  }

  @Test
  void aPowerFileAndTwoQuotesGiveABatterysValueAndTomorrowsSchedule() throws IOException {
    page.click("nav [href='#/calibrate']");
    page.click("#fit-options summary");
    page.choose("#at-fit-scale", "arithmetic");
    page.choose("#at-fit-factors", "1");
    page.choose("#at-fit-spikes", "false");
    page.paste("#at-fit-timeZone", "Europe/Berlin");
    page.upload("#history-file", Files.writeString(folder.resolve("day-ahead.csv"), hours()));
    page.shows("#parameters", "the shape of the day");
    page.click("#use-fit");
    page.click("#next-quotes");
    page.paste("#pasted", "Base Feb-27\t80\nPeak Feb-27\t95");
    page.click("#use-pasted:enabled");
    page.shows("#fields .curve", "As shaped");
    page.press("#fields .weeks input", Keys.ARROW_RIGHT);
    List<Double> week =
        page.chart("#fields .curve").stream().map(row -> numbers(row.get(1))[0]).toList();
    assertThat(week).hasSize(168);
    assertThat(mean(week, 0, 24, 7)).as("base").isCloseTo(80, within(0.01));
    assertThat(mean(week, 8, 20, 5)).as("peak").isCloseTo(95, within(0.01));
    assertThat(week.get(18) - week.get(13)).as("the evening over noon").isCloseTo(60, within(8.0));

    page.click("#next-battery");
    page.type("#at-storage-capacity", "20");
    page.paste("#at-valuationDate", "2027-01-31");
    page.paste("#at-storage-exercise-from", "2027-02-01");
    page.paste("#at-storage-exercise-to", "2027-02-02");
    page.type("#at-unit", "MWh");
    page.type("#at-storage-injection-power", "10");
    page.type("#at-storage-withdrawal-power", "10");
    page.type("#at-storage-maxCyclesPerDay", "1.5");
    page.type("#at-method-tolerance", "0.1" + Keys.ENTER);
    page.shows(".estimated", "One more a day adds");
    assertThat(numbers(page.text(".estimated dl:not(.sum) dd"))[0]).isBetween(2.9, 3.0);

    // Two cheap hours before each pair of dear ones would fill two cycles, if it had them.
    int[] prices = new int[24];
    Arrays.fill(prices, 50);
    Map.of(2, 10, 3, 11, 7, 150, 8, 140, 12, 0, 13, 1, 18, 200, 19, 190)
        .forEach((hour, price) -> prices[hour] = price);
    page.click("#paste-known");
    page.paste("#pasted", IntStream.of(prices).mapToObj("%d,00"::formatted).collect(joining("\n")));
    page.click("#use-pasted:enabled");
    page.paste("#at-plan-date", "2 Feb 2027 00:00");
    page.press("#at-plan-date", Keys.ENTER);
    page.shows("#plan dl", "Cash of 24 dates\n5,290");
    assertThat(page.chart("#plan"))
        .filteredOn(row -> !row.get(2).equals("0"))
        .extracting(row -> row.get(0).substring(11) + " " + row.get(2))
        .containsExactly("02:00 10", "07:00 −10", "12:00 10", "13:00 10", "18:00 −10", "19:00 −10");
    page.click("#plan .figures button");
    assertThat(Files.readAllLines(page.downloaded("schedule.csv"))).hasSize(25);
    assertThat(Cells.number(workbook().beside("Summary", "Intrinsic value")))
        .isCloseTo(numbers(page.text(".sum dd"))[0], within(0.51));
    page.fitsAPhone("battery");
  }

  @Test
  void aBookOfTenDealsNetsItsDeltasAndIsRevaluedOnANewCurve() throws IOException {
    page.enter(
        """
        {"label": "<b>Supply</b>", "valuationDate": "2026-12-29", "currency": "EUR", "unit": "MWh",
         "model": {"type": "meanReverting", "scale": "arithmetic",
                   "factors": [{"meanReversion": 4, "volatility": 0.1}],
                   "forwardCurve": [{"period": "Jan-27", "price": 33}, {"period": "Feb-27", "price": 31}]},
         "contract": %s, "method": {"type": "adaptive", "tolerance": 0.05}}
        """
            .formatted(firm("2027-01-15")));
    page.click("#to-book");
    page.click("#at-deals-add");
    page.type("#at-deals-1-position", "-3");
    page.shows("#at-deals-1", "−3 × Deal 2");
    page.click("#price");
    page.click("#shift");
    page.shows("#what-ifs tbody", "Curve down 1");
    assertThat(page.rows("#what-ifs").stream().mapToDouble(row -> numbers(row.get(2))[0]).toArray())
        .as("short 200")
        .containsExactly(new double[] {-200, 200}, within(0.5));

    ObjectNode book = ((ObjectNode) page.request()).put("label", "Desk").without("whatIf");
    for (int position = 1; position <= 8; position++) {
      book.withArray("deals")
          .addObject()
          .put("position", position)
          .set("contract", json(firm("2027-02-15")));
    }
    book.withObject("/deals/9/contract").put("quantity", -1);
    page.drop("body", "desk.json", book.toString());
    page.shows("#fields", "8 × Deal 10");
    page.click("#price");
    page.shows("#faults", "Quantity");
    page.type("#at-deals-9-contract-quantity", "100" + Keys.ENTER);
    page.shows(".view-head", "10 deals");
    page.shows("#deals", "<b>Supply</b>");
    double[] total = numbers(page.text("#interval"));
    assertThat(-200 * 3.0 + 3600 * 1.0).isBetween(total[0] - 1, total[1] + 1);
    assertThat(page.chart("#net-deltas"))
        .extracting(row -> row.get(0) + " " + row.get(1))
        .containsExactly("Jan-27 −200", "Feb-27 3,600");
    assertThat(workbook().numbers("Deals", "Position"))
        .containsExactly(1.0, -3.0, 1.0, 2.0, 3.0, 4.0, 5.0, 6.0, 7.0, 8.0);

    page.click("#revalue summary");
    page.paste("#at-later-market-valuationDate", "2026-12-30");
    page.paste("#at-later-market-model-forwardCurve-0-period", "Jan-27\t34\nFeb-27\t31,5");
    page.click("#use-pasted:enabled");
    page.click("#at-later-deals-9");
    page.type("#at-later-deals-9-position", "0");
    page.fitsAPhone("book");
    page.click("#revalue-now");
    page.shows("#change", "Changed positions");
    assertThat(numbers(String.join(" ", page.texts("#change dd"))))
        .as("the deltas of those kept times the moves, the closed deal, the rest, and their sum")
        .containsExactly(new double[] {-200 * 1 + 2800 * 0.5, -800, 0, 400}, within(2.0));
    page.shows(".view-head", "9 deals · valued on 30 Dec 2026");
    page.click("#downloads summary");
    page.click("#european-csv");
    page.click("#downloads summary");
    assertThat(page.download("Net deltas (CSV)", "deltas.csv")).contains(";Feb-27;");
    page.fitsAPhone("book-revalued");

    page.click("nav [href='#/history']");
    page.shows("#books", "Desk");
    page.fitsAPhone("history");
  }

  /** A contract to buy 100 at 30 on one day, whose value and delta need no model. */
  private static String firm(String day) {
    return """
        {"payoff": {"type": "forward", "strike": 30}, "minRights": 1, "quantity": 100,
         "exercise": {"type": "dates", "dates": ["%s"]}}
        """
        .formatted(day);
  }

  private Cells workbook() throws IOException {
    return Cells.of(Files.readAllBytes(page.downloadFile("Workbook (Excel)", "workbook.xlsx")));
  }

  /** The mean of some hours of the week's first days. */
  private static double mean(List<Double> week, int from, int until, int days) {
    return IntStream.range(0, 24 * days)
        .filter(hour -> hour % 24 >= from && hour % 24 < until)
        .mapToDouble(week::get)
        .average()
        .orElseThrow();
  }

  /** Four weeks of prices, 30 up at 08:00 and 18:00 and 30 down at 03:00 and 13:00. */
  private static String hours() {
    Random random = new Random(1);
    StringBuilder text = new StringBuilder("Start,Price\n");
    double factor = 0;
    for (int hour = 0; hour < 28 * 24; hour++) {
      factor = 0.9 * factor + 3 * random.nextGaussian();
      double price = 70 + factor - 30 * Math.cos(2 * Math.PI * (hour % 24 - 3) / 10);
      text.append(LocalDateTime.of(2026, 2, 1, 0, 0).plusHours(hour) + "," + price + "\n");
    }
    return text.toString();
  }
}
