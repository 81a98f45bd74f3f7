package io.snell.request;

import static io.snell.request.Reading.assertOneFault;
import static io.snell.request.Reading.resolve;
import static io.snell.web.support.Requests.edit;
import static io.snell.web.support.Requests.put;
import static io.snell.web.support.Requests.swing;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.snell.engine.ambiguity.Ambiguity;
import io.snell.engine.market.Market;
import io.snell.engine.market.Volatility;
import io.snell.engine.product.Contract;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class MarketDataTest {
  private static final String MONTHS = "[0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1, 1.1, 1.2]";
  private static final String NO_JUMP = "{intensity: 0, size: {type: 'fixed', value: -0.1}}";
  private static final String A_JUMP = "{intensity: 2, size: {type: 'fixed', value: 0.1}}";

  /** A put over 2027 with no rate. */
  private static JsonNode dated(String... edits) {
    return edit(put("/valuationDate = '2027-01-01'", "/model/rate"), edits);
  }

  private static Market model(JsonNode request) {
    return resolve(request).problem().market();
  }

  @Test
  void zeroRatesAreLinearBetweenTheirDatesAndDriveTheForward() {
    Market model =
        model(
            dated(
                "/model/zeroRates = [{date: '2027-01-21', rate: 0.05}, {date: '2027-01-11', rate: 0.01}]"));
    assertThat(model.rates().zeroRate(15 / 365.0)).isCloseTo(0.03, within(1e-12));
    assertThat(model.forwards(1)[0]).isCloseTo(36 * Math.exp(0.05), within(1e-9));
  }

  @Test
  void volatilitiesByMonthRepeatEveryYear() {
    Volatility volatility =
        model(
                dated(
                    "/valuationDate = '2027-02-15'",
                    "/contract/exercise/maturity = 2",
                    "/model/assets = [{spot: 36, volatilityByMonth: " + MONTHS + "}]"))
            .volatilities()
            .get(0);
    assertThat(IntStream.of(0, 13, 14, 319, 320, 729).mapToObj(days -> volatility.at(days / 365.0)))
        .containsExactly(0.2, 0.2, 0.3, 1.2, 0.1, 0.2);
  }

  @Test
  void aVolatilityMayStartWithAMonthButNotWithALongerPeriod() {
    String assets =
        "/model/assets = [{spot: 36, volatilities: [{date: '2027-01', volatility: 0.2}, {date: '%s', volatility: 0.4}]}]";
    Volatility volatility = model(dated(assets.formatted("Feb-27"))).volatilities().get(0);
    assertThat(volatility.at(30 / 365.0)).isEqualTo(0.2);
    assertThat(volatility.at(31 / 365.0)).isEqualTo(0.4);
    assertOneFault(
        dated(assets.formatted("Sum-27")), "/model/assets/0/volatilities/1/date", "a date");
  }

  @Test
  void aDividendLowersTheForwardFromItsDateOnAndAPastOneIsLeftOut() {
    Market model =
        model(
            dated(
                "/model/assets/0/dividends = [{date: '2027-01-11', amount: 2}, {date: '2026-10-01', amount: 5}]"));
    assertThat(model.forwards(9 / 365.0)[0]).isEqualTo(36);
    assertThat(model.forwards(10 / 365.0)[0]).isEqualTo(34);
  }

  @Test
  void aSeasonalFactorHasItsFullWeightAtItsPeak() {
    Market model = model(swing("/model/factors/0/seasonalPeak = '2027-02-01'"));
    assertThat(model.exposure(32 / 365.0)[0][0]).isCloseTo(1, within(1e-12));
    assertThat(model.exposure((32 + 182.625) / 365)[0][0]).isCloseTo(-1, within(1e-12));
  }

  @Test
  void cashSettlesOnItsDayOfTheNextMonthOrOnThatMonthsLast() {
    double[] payments =
        ((Contract)
                resolve(swing("/contract/settlement = {dayOfNextMonth: 30}")).problem().product())
            .paymentTimes();
    // 28 February, 30 March and 30 April are days 59, 89 and 120 of the year.
    assertThat(new double[] {payments[3], payments[4], payments[8]})
        .containsExactly(59 / 365.0, 89 / 365.0, 120 / 365.0);
  }

  @Test
  void anIntensityOfZeroMeansNoJumps() {
    assertThat(model(put("/model/jumps = [" + NO_JUMP + "]")).factorModel().jumps()).isEmpty();
    JsonNode both = put("/model/jumps = [" + NO_JUMP + ", " + A_JUMP + "]");
    assertThat(resolve(edit(both, "/ambiguity = {type: 'box', intensity: 1}")).warnings())
        .singleElement()
        .asString()
        .contains("whose intensity is 0");
    Ambiguity scenarios =
        resolve(edit(both, "/ambiguity = {type: 'scenarios', intensities: [[0, 3]]}"))
            .problem()
            .ambiguity();
    assertThat(((Ambiguity.Scenarios) scenarios).intensities()).isDeepEqualTo(new double[][] {{3}});
    assertOneFault(
        edit(both, "/ambiguity = {type: 'scenarios', intensities: [[1, 3]]}"),
        "/ambiguity/intensities/0/0",
        "never happens");
    assertOneFault(
        edit(both, "/ambiguity = {type: 'scenarios', intensities: [[0, 0]]}"),
        "/ambiguity/intensities/0/1",
        "above 0");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      0.008 | volatility: 6
      1     | volatilities: [{date: '2027-01-01', volatility: 0.2}, {date: '2027-05-10', volatility: 6}, {date: '2027-05-12', volatility: 0.2}]
      """)
  void aHugeVolatilityOverAFewDaysIsAcceptedWithAWarning(double maturity, String volatility) {
    JsonNode request =
        dated(
            "/model/assets = [{spot: 36, " + volatility + "}]",
            "/contract/exercise/maturity = " + maturity);
    assertThat(resolve(request).warnings()).singleElement().asString().contains("600%");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      /model/zeroRates = [{date: '2027-06-01', rate: 3}] | /model/zeroRates/0/rate | Did you mean 0.03?
      /model/zeroRates = [{date: '2027-06-01', rate: 0}, {date: '2027-06-01', rate: 0.1}] | /model/zeroRates/1/date | another rate
      /model = {type: 'lognormal', rate: 0.01, zeroRates: [{date: '2027-06-01', rate: 0}], assets: [{spot: 1, volatility: 0}]} | /model/zeroRates | not both
      /model/assets/0/volatility                        | /model/assets/0/volatility | Is required
      /model/assets/0/volatilities = [{date: '2027-06-01', volatility: 0.3}] | /model/assets/0/volatilities | not both
      /model/assets = [{spot: 1, volatilityByMonth: [0.2]}] | /model/assets/0/volatilityByMonth | needs 12
      /model/assets = [{spot: 1, volatilities: [{date: '2027-01-01', volatility: 0.3}, {date: '2027-06-01', volatility: 45}]}] | /model/assets/0/volatilities/1/volatility | Did you mean 0.45?
      /model/assets/0/dividends = [{date: '2027-06-01', amount: 36}] | /model/assets/0/dividends | spot of 36
      /contract/settlement = {dayOfNextMonth: 0}        | /contract/settlement/dayOfNextMonth | at least 1
      """)
  void aFaultIsReportedOnceAtItsField(String edit, String pointer, String words) {
    assertOneFault(dated(edit), pointer, words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      zeroRates         | /model/zeroRates = [{date: '2027-06-01', rate: 0.01}]
      volatilities      | /model/assets = [{spot: 1, volatilities: [{date: '2027-01-01', volatility: 0.3}]}]
      volatilityByMonth | /model/assets = [{spot: 1, volatilityByMonth: [1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1]}]
      dividends         | /model/assets/0/dividends = [{date: '2027-06-01', amount: 1}]
      settlement        | /contract/settlement = {dayOfNextMonth: 20}
      volumes           | /contract/volumes = {maxPerDate: 2, cumulative: [{date: '2027-06-01', max: 3}]}
      seasonalPeak      | /model = {type: 'meanReverting', spot: 36, factors: [{meanReversion: 1, volatility: 0.2, seasonalPeak: '2027-02-01'}]}
      """)
  void aDatedFieldNeedsAValuationDateAndTheAdaptiveMethod(String name, String edit) {
    assertOneFault(dated(edit, "/valuationDate"), "/valuationDate", "Is required");
    assertOneFault(
        dated(edit, "/method = {type: 'published'}"), "/method/type", "cover " + name + ";");
  }
}
