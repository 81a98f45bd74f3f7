package io.snell.request;

import static io.snell.request.Reading.assertOneFault;
import static io.snell.web.support.Requests.put;
import static io.snell.web.support.Requests.swing;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.snell.testing.Pricings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class BacktestRequestsTest {
  /** The swing's first five Mondays. */
  private static final String CSV =
      "csv: 'Date,Price\\n2027-01-04,31\\n2027-01-11,32\\n2027-01-18,33\\n2027-01-25,30\\n2027-02-01,29'";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      {}                                            | /backtest/history | exactly one of history and csv
      {history: [{date: '2027-01-04', price: 30}, {date: '2027-01-18', price: 30}]} | /backtest/history | 2027-01-11
      {history: [{date: '2027-01-11', price: 30}], missingPrices: 'previous'} | /backtest/history | 2027-01-04
      {history: [{date: '2026-12-30', price: 30}]}  | /backtest/history | before the first exercise date
      {history: [{date: '2027-01-04', price: -3}]}  | /backtest/history | 0 or less on 2027-01-04
      {history: [{date: '2027-01-04', prices: [3, 4]}]} | /backtest/history | the model has 1
      {history: [{date: 'Monday', price: 30}]}      | /backtest/history/0 | Monday
      {%s, column: ['Bid']}                         | /backtest/column  | Price
      {%s, reprice: 'monthly'}                      | /backtest/curves  | Is needed
      {%s, reprice: 'daily'}                        | /backtest/reprice | weekly
      {%s, curves: [{date: '2026-12-01', points: [{period: 'Feb-27', price: 30}]}]} | /backtest/curves | no curve between
      {%s, curves: [{date: '2027-01-29', points: [{period: 'Feb-27', price: -3}]}]} | /backtest/curves | On 2027-01-31
      {%s, curvesCsv: 'Date,M1,M2\\n2027-01-28,30,31\\n2027-01-29,30,32'} | /backtest/expiries | Is needed
      """)
  void aFaultIsReportedAtItsField(String backtest, String pointer, String words) {
    assertOneFault(swing("/backtest = " + backtest.formatted(CSV)), pointer, words);
  }

  @Test
  void whatCannotBeTestedIsRefusedByName() {
    String test = "/backtest = {" + CSV + "}";
    assertOneFault(put(test), "/backtest", "times in years");
    assertOneFault(swing(test, "/method = {type: 'published'}"), "/method/type", "backtest");
  }

  /** February's contract has expired by the last curve, and a holiday has no price. */
  @Test
  void aMissingQuoteAndAMissingPriceAreTheLatestBeforeThem() {
    JsonNode report =
        Pricings.backtest(
            swing(
                "/contract/rights = 9",
                "/contract/minRights = 9",
                "/backtest = {" + CSV.replace("2027-01-18,33", "2027-01-15,35") + "}",
                "/backtest/missingPrices = 'previous'",
                "/backtest/reprice = 'monthly'",
                "/backtest/hedging = 'intrinsic'",
                "/backtest/curvesCsv = 'Date,Feb-27,Mar-27\\n2027-01-27,40,41\\n2027-01-29,,44\\n2027-02-01,,90'"));
    assertThat(report.at("/dates/2/price").asDouble()).isEqualTo(35);
    assertThat(report.get("warnings").toString()).contains("first on 2027-01-18");
    double january = 4 * 32 - (31 + 32 + 35 + 30);
    assertThat(report.at("/pricings/0/hedges").asDouble())
        .isCloseTo(100 * (january + 4 * (29 - 40) + (29 - 44)), within(1e-6));
  }
}
