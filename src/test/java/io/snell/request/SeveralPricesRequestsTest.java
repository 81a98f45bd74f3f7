package io.snell.request;

import static io.snell.request.Reading.assertOneFault;
import static io.snell.web.support.Requests.indexed;
import static io.snell.web.support.Requests.plant;
import static io.snell.web.support.Requests.swing;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.snell.engine.problem.Problem;
import io.snell.engine.product.plant.Plant;
import io.snell.testing.Pricings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What is refused in plants, indices and models of several prices, and what is not. */
class SeveralPricesRequestsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      /plant/loads/1/efficiency = 57 | /plant/loads/1/efficiency | 0.57
      /plant/loads/1/efficiency = 0 | /plant/loads/1/efficiency | 0
      /plant/loads/1/power = 40 | /plant/loads/1/power | Another load
      /plant/loads = [] | /plant/loads | 1
      /plant/loads | /plant/loads | required
      /plant/exercise | /plant/exercise | required
      /plant/starts/1/afterHours = 0 | /plant/starts/1/afterHours | Another start
      /plant/starts/1/afterHours = 8000 | /plant/starts | states
      /plant/minUpHours = 8000 | /plant/minUpHours | states
      /plant/minDownHours = -1 | /plant/minDownHours | 0
      /plant/maxStarts = -1 | /plant/maxStarts | 0
      /plant/initial = {hours: 3} | /plant/initial/running | required
      /plant/hoursPerDate = 2 | /plant/hoursPerDate | Leave it out
      /plant/exercise = {type: 'dates', dates: ['2027-01-05']} | /plant/hoursPerDate | required
      /plant/exercise/frequency = 'daily'; /plant/hoursPerDate = 25 | /plant/hoursPerDate | a day
      /plant/limits = [{from: '2027-01-05', to: '2027-01-04', maxPower: 0}] | /plant/limits/0/to | before
      /plant/limits = [{from: '2027-01-04'}] | /plant/limits/0/maxPower | required
      /plant/limits = [{from: 'soon', maxPower: 0}] | /plant/limits/0/from | 20
      /model/prices/1/name = 'electricity' | /model/prices | none named power
      /model/prices/0/name = 'gas' | /model/prices | none named fuel
      /model/prices/2/name = 'Fuel' | /model/prices/2/name | Another price
      /model/prices/2/name = ' ' | /model/prices/2/name | blank
      /model/prices/2/name | /model/prices/2/name | required
      /model/prices/2/forwardCurve | /model/prices/2/spot | required
      /model/prices/0/forwardCurve/0/price = -1 | /model/prices/0/forwardCurve/0/price | positive
      /model/prices/0/forwardCurve/0/date = '2027-01-05' | /model/prices/0/forwardCurve | 2027-01-04
      /model/prices/0/factors/0/volatility = 80 | /model/prices/0/factors/0/volatility | 0.8
      /model/spot = 30 | /model/spot | each of the prices
      /model/correlation = [[1]] | /model/correlation | 2 rows
      /model = {type: 'lognormal', assets: [{spot: 60, volatility: 0.3}, {spot: 20, volatility: 0.3}]} | /model/assets | no names
      /ambiguity = {type: 'scenarios', drifts: [[0.1]]} | /ambiguity/drifts/0 | 2
      /hedge = {forwards: [{sold: 5}]} | /hedge/forwards/0/of | fuel, power, carbon
      /hedge = {forwards: [{sold: 5, of: 'gas'}]} | /hedge/forwards/0/of | fuel, power, carbon
      /hedge = {factors: [2]} | /hedge/factors/0 | 0 to 1
      /method = {type: 'published'} | /method/type | plant
      /backtest = {history: [{date: '2027-01-04T00:00', price: 50}]} | /backtest/history | has 3
      /plant/exercise/frequency = 'daily'; /backtest = {history: [{date: '2027-01-04', prices: [-1, 50, 60]}]} | /backtest/history | log scale
      /plant/exercise/frequency = 'daily'; /backtest = {history: [{date: '2027-01-04', prices: [20, 50, 60]}], curves: [{date: '2027-01-02', of: 'oil', points: []}]} | /backtest/curves/0/of | fuel, power, carbon
      """)
  void aPlantsFaultIsNamed(String edits, String pointer, String words) {
    assertOneFault(plant(edits.split(";")), pointer, words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      /contract/payoff/index/of = 'oil' | /contract/payoff/index/of | only one
      /contract/payoff/index/fixing = 'weekly' | /contract/payoff/index/fixing | monthAhead
      /contract/payoff/index/fixing = 'daily' | /contract/payoff/index | cancel
      /contract/payoff/index = {weight: 0.5, value: 30} | /contract/payoff/index/value | monthAhead
      /contract/payoff/index/value = 30 | /contract/payoff/index/value | Leave it out
      /valuationDate = '2027-01-01' | /contract/payoff/index/value | 2027-01 has begun
      /valuationDate = '2027-01-01'; /contract/payoff/index/value = 0 | /contract/payoff/index/value | positive
      /model/forwardCurve = [{date: '2027-01-04', price: 30}] | /model/forwardCurve | 2027-01-01
      /contract/exercise = {type: 'times', times: [0.1, 0.11, 0.12, 0.13, 0.14]} | /contract/payoff/index/fixing | calendar
      /model = {type: 'lognormal', assets: [{spot: 60, volatility: 0.3}]} | /contract/payoff/index | meanReverting
      /method = {type: 'published'} | /method/type | index
      /backtest = {history: [{date: '2027-01-04', price: 50}]} | /backtest/history | month's index
      """)
  void soIsThatOfAnIndex(String edits, String pointer, String words) {
    assertOneFault(indexed(edits.split(";")), pointer, words);
  }

  @Test
  void aPlantStandsAlone() {
    assertOneFault(plant().set("contract", swing().get("contract")), "/plant", "only one");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "/plant/starts = []",
        "/plant/limits = []",
        "/model/prices/1/name = ' Power '",
        "/plant/hoursPerDate = 1",
        "/model/prices/2/factors = []",
        "/plant/maxStarts = 30000; /plant/starts; /plant/minUpHours; /plant/minDownHours; /plant/hoursPerDate = 8; /plant/exercise = {type: 'dates', dates: ['2027-01-04', '2027-01-05']}"
      })
  void ordinaryPlantsAreAccepted(String edits) {
    assertThat(Pricings.problem(plant(edits.split(";"))).product()).isInstanceOf(Plant.class);
  }

  @Test
  void aPlantsLimitsMayBeByTheHourAndTheLowestHolds() {
    Plant built =
        (Plant)
            Pricings.problem(
                    plant(
                        """
        /plant/limits = [{hours: {from: 22, until: 2}, maxPower: 50}, {maxPower: 90},
          {from: '2027-01-04T01:00', until: '2027-01-04T03:00', maxPower: 0}]"""))
                .product();
    assertThat(built.terms().maxPower()).startsWith(50, 0, 0, 90).endsWith(90, 50, 50);
  }

  /** The dates are a weekend, which has no peak hours, and on which the clocks go forward. */
  @Test
  void anIndexOnHoursIsTheMonthsBasePrice() {
    Problem problem =
        Pricings.problem(
            indexed(
                "/timeZone = 'Europe/Berlin'",
                "/contract/exercise = {type: 'calendar', from: '2027-03-27', to: '2027-03-28', frequency: 'hourly'}",
                "/model/forwardCurve = [{period: 'Mar-27', price: 80}, {period: 'Peak Mar-27', price: 110}]"));
    double offPeak = (743 * 80 - 23 * 12 * 110) / (743 - 23 * 12.0);
    assertThat(problem.market().forwards(problem.product().maturity()))
        .containsExactly(new double[] {offPeak, 80}, within(1e-9));
  }
}
