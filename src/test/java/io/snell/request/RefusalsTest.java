package io.snell.request;

import static io.snell.request.Reading.assertOneFault;
import static io.snell.request.Reading.refusal;
import static io.snell.web.support.Requests.put;
import static io.snell.web.support.Requests.swing;
import static org.assertj.core.api.Assertions.assertThat;

import io.snell.api.FaultJson;
import io.snell.request.input.Refusal;
import java.util.Collections;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class RefusalsTest {
  private static final String THREE_ASSETS =
      "/model/assets = [{spot: 1, volatility: 0.2}, {spot: 1, volatility: 0.2}, {spot: 1, volatility: 0.2}]";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      /model/assets/0/volatility = -0.2      | /model/assets/0/volatility | at least 0, but is -0.2
      /model/assets/0/volatility = 20        | /model/assets/0/volatility | Did you mean 0.20?
      /model/assets/0/volatility = '0,2'     | /model/assets/0/volatility | decimals or thousands
      /model/assets/0/volatility = '20%'     | /model/assets/0/volatility | 0.2 for 20%
      /model/assets/0/spot = '1.250'         | /model/assets/0/spot       | separate thousands
      /model/assets/0/spot = 0               | /model/assets/0/spot       | above 0
      /model/assets/0/spot = 'NaN'           | /model/assets/0/spot       | Must be a number
      /model/assets/0/spot                   | /model/assets/0/spot       | Is required
      /model/assets/0/dividendYield = 3      | /model/assets/0/dividendYield | Did you mean 0.03?
      /model/assets = []                     | /model/assets              | too few
      /model/assets = {spot: 1}              | /model/assets              | Must be a list
      /model/rate = 5                        | /model/rate                | Did you mean 0.05?
      /model/rate = null                     | /model/rate                | leave the field out to mean 0
      /model/type = 'lognormol'              | /model/type                | Did you mean lognormal?
      /model/type                            | /model/type                | lognormal, meanReverting
      /model/correlation = [[1, 0], [0, 1]]  | /model/correlation         | one for each asset
      /model/correlation = [[0.5]]           | /model/correlation/0/0     | must be 1
      /model/jumps = [{intensity: 1, size: {type: 'fixed', value: 6}}] | /model/jumps/0/size | log price
      /model/jumps = [{intensity: 1, size: {type: 'fixed', value: -10}}] | /model | variance of 100
      /model/jumps = [{intensity: 1, size: {type: 'fixed', value: 0.1}, assets: [1]}] | /model/jumps/0/assets/0 | count from 0
      /contract/rights = 2.5                 | /contract/rights           | whole number, but is 2.5
      /contract/rights = 2.0000000000001     | /contract/rights           | but is 2.0000000000001
      /contract/exercise/maturity = 100.000000000001 | /contract/exercise/maturity | at most 100, but is 100.000000000001
      /ambiguity = {type: 'ball', drift: 4.473} | /ambiguity              | is 20.1, where the limit is 20
      /model/jumps = [{intensity: 1000, size: {type: 'fixed', value: 0}}, {intensity: 1000, size: {type: 'fixed', value: 0}}, {intensity: 0.1, size: {type: 'fixed', value: 0}}] | /model/jumps | 2001 jumps
      /contract/rigths = 3                   | /contract/rigths           | Did you mean rights?
      /contract/a~1b = 3                     | /contract/a~1b             | The fields are payoff
      /contract/minRights = 2                | /contract/minRights        | only 1 rights
      /contract/payoff = 'put'               | /contract/payoff           | an object with a type
      /contract/payoff/strike                | /contract/payoff/strike    | Is required
      /contract/payoff/strikes = [1]         | /contract/payoff/strikes   | not both
      /contract/payoff = {type: 'put', strikes: [1, 2, 3, 4]} | /contract/payoff/strikes | 4 strikes for 5 exercise dates
      /contract/payoff/underlying = 'spread' | /contract/payoff/underlying | two assets
      /contract/payoff = {type: 'piecewiseLinear', points: [{price: 1, value: 0}, {price: 1, value: 2}]} | /contract/payoff/points | two points at the price 1
      /contract/exercise/intervals = 2000000000 | /contract/exercise/intervals | at most 49999
      /contract/exercise = {type: 'times', times: [1, 0.5]} | /contract/exercise/times/1 | 0.5 follows 1
      /contract/exercise = {type: 'dates', dates: ['2027-01-15']} | /valuationDate | Is required
      /ambiguity = {type: 'ball', drift: 10} | /ambiguity                 | too wide
      /ambiguity = {type: 'scenarios'}       | /ambiguity/drifts          | Give drifts
      /ambiguity = {type: 'scenarios', drifts: [[0.1, 0.2]]} | /ambiguity/drifts/0 | one for each asset
      /ambiguity = {type: 'scenarios', intensities: [[1]]} | /ambiguity/intensities/0 | the model has 0
      /method = {type: 'adaptive', tolerance: 0} | /method/tolerance      | at least 0.00001
      /seed = 1e30                           | /seed                      | at most 9007199254740991
      /label = 'a\\u0000b'                   | /label                     | NUL
      /contract                              | /contract                  | Is required
      """)
  void aFaultInAnOptionIsReportedOnceAtItsField(String edit, String pointer, String words) {
    assertOneFault(put(edit), pointer, words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      /valuationDate = '01/02/2027'          | /valuationDate             | either way round
      /valuationDate = '2027-02-30'          | /valuationDate             | no such day
      /valuationDate = '2026-12-31T23:00:00Z' | /valuationDate            | no time of day
      /valuationDate = 46387                 | /valuationDate             | year-month-day
      /valuationDate                         | /valuationDate             | Is required
      /valuationDate = '2027-06-01'          | /contract/exercise         | before the valuation date
      /model/forwardCurve/0/date = '2027-01-05' | /model/forwardCurve     | after the first exercise date, 2027-01-04
      /model/forwardCurve/1/date = '2027-01-01' | /model/forwardCurve/0/date | another price
      /model/forwardCurve/1/price = -5       | /model/forwardCurve/1/price | scale to arithmetic
      /model/forwardCurve                    | /model/spot                | Is required
      /model/spot = 30                       | /model/spot                | not both
      /model/factors/0/volatility = 60       | /model/factors/0/volatility | Did you mean 0.60?
      /model/spikes = [{meanReversion: 50, intensity: 1, size: {type: 'exponential', mean: 0.5}}] | /model/spikes/0/size/mean | no finite variance
      /contract/exercise/to = '2026-03-01'   | /contract/exercise/to      | before from
      /contract/exercise/to = '9999-03-01'   | /contract/exercise/to      | Check the years
      /contract/exercise = {type: 'calendar', from: '2027-01-01', to: '2047-01-01', frequency: 'hourly'} | /contract/exercise | 175344 dates from today on, where the limit is 50000
      /contract/exercise = {type: 'calendar', from: '2027-01-02', to: '2027-01-03', frequency: 'weekdays'} | /contract/exercise | no dates
      /contract/exercise = {type: 'dates', dates: ['2027-01-02', '2027-01-02']} | /contract/exercise/dates/1 | remove repeats
      /contract/refraction = 4               | /contract/minRights        | room for only 2
      /contract/quantity = 0                 | /contract/quantity         | above 0
      """)
  void aFaultInASwingIsReportedOnceAtItsField(String edit, String pointer, String words) {
    assertOneFault(swing(edit), pointer, words);
  }

  @Test
  void faultsBetweenFieldsAreFound() {
    String best = "/contract/payoff/underlying = 'max'";
    assertOneFault(put(THREE_ASSETS), "/contract/payoff/underlying", "Is required");
    assertOneFault(
        put(
            THREE_ASSETS,
            best,
            "/model/correlation = [[1, -0.9, -0.9], [-0.9, 1, -0.9], [-0.9, -0.9, 1]]"),
        "/model/correlation",
        "semidefinite");
    assertOneFault(
        put(THREE_ASSETS, best, "/model/correlation = [[1, 0.5, 0], [0.4, 1, 0], [0, 0, 1]]"),
        "/model/correlation/1/0",
        "symmetric");
    assertOneFault(
        put(
            "/model/jumps = [{intensity: 1, size: {type: 'fixed', value: 0.1}}]",
            "/ambiguity = {type: 'box', intensity: 1}"),
        "/ambiguity/intensity",
        "to zero");
    assertOneFault(
        put("/side = 'buyer'", "/method = {type: 'published'}"), "/method/type", "adaptive");
    assertOneFault(
        swing("/contract/rights = 10000", "/contract/refraction = 2"),
        "/contract/rights",
        "30000 contract states");
  }

  @Test
  void everyFaultIsReportedAtOnce() {
    JsonNode request =
        swing(
            "/model/factors/0/volatility = 60",
            "/model/forwardCurve/0/date = '2027-01-20'",
            "/contract/minRights = 6",
            "/contract/payoff/strike = '30,5'",
            "/sied = 'buyer'");
    assertThat(refusal(request).faults())
        .extracting(FaultJson::pointer)
        .containsExactlyInAnyOrder(
            "/model/factors/0/volatility",
            "/model/forwardCurve",
            "/contract/minRights",
            "/contract/payoff/strike",
            "/sied");
  }

  @Test
  void aFieldGivenTwiceIsRefused() {
    assertOneFault(
        put().toString().replace("\"strike\":40", "\"strike\":40,\"strike\":41"),
        "/contract/payoff/strike",
        "twice");
  }

  @Test
  void aFloodOfFaultsIsCutAtAHundred() {
    String times = String.join(",", Collections.nCopies(4000, "'x'"));
    assertThat(
            refusal(put("/contract/exercise = {type: 'times', times: [" + times + "]}")).faults())
        .hasSize(100);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
      {"seed": 0,2}     | decimals with a point
      {"seed": 1,}      | before the closing bracket
      {"seed": NaN}     | finite
      {"seed": 1        | ends too soon
      // note           | no comments
      ```json           | Markdown
      {'seed': 1}       | straight double quotes
      {} {}             | as a batch
      [[[[[[[[[[[[[[[[[ | nested
      ~ ~               | empty
      """)
  void whatIsNotJsonIsRefusedWithARemedy(String body, String words) {
    Refusal refusal = refusal(body);
    assertThat(refusal.kind()).isEqualTo(Refusal.Kind.UNREADABLE);
    assertThat(refusal).hasMessageContaining(words);
  }

  @Test
  void theLimitsLieAboveRealUse() {
    Resolved decade =
        Reading.resolve(
            swing(
                "/contract/exercise/to = '2037-01-03'",
                "/contract/exercise/frequency = 'daily'",
                "/contract/rights = 1000"));
    assertThat(decade.schedule().size()).isEqualTo(3653);
    String fifty = String.join(",", Collections.nCopies(50, "{spot: 100, volatility: 0.2}"));
    Resolved basket =
        Reading.resolve(
            put("/model/assets = [" + fifty + "]", "/contract/payoff/underlying = 'min'"));
    assertThat(basket.problem().market().quotes()).isEqualTo(50);
  }
}
