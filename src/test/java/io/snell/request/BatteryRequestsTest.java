package io.snell.request;

import static io.snell.request.Reading.assertOneFault;
import static io.snell.web.support.Requests.edit;
import static io.snell.web.support.Requests.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.snell.testing.Pricings;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.node.ObjectNode;

class BatteryRequestsTest {
  /** Prices are 10 until noon and 50 after it, on a day of 23 hours and an ordinary one. */
  private static ObjectNode battery(String edits) {
    return edit(
        json(
            """
            {valuationDate: '2027-03-27', timeZone: 'Europe/Berlin',
             model: {type: 'meanReverting', factors: [{meanReversion: 100, volatility: 0}],
               forwardCurve: [{date: '2027-03-28T00:00', price: 10}, {date: '2027-03-28T12:00', price: 50},
                 {date: '2027-03-29T00:00', price: 10}, {date: '2027-03-29T12:00', price: 50}]},
             storage: {capacity: 1000, injection: {power: 1}, withdrawal: {power: 2},
               exercise: {type: 'calendar', from: '2027-03-28', to: '2027-03-29', frequency: 'hourly'}}}
            """),
        edits.split("; "));
  }

  /** With no other terms, 23 MWh are bought in the mornings and each earns 40. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      /storage/exercise/frequency = 'fiveMinutes'                                       | 920
      /storage/injection/efficiency = 0.8                                               | 690
      /storage/withdrawal/cost = -3; /storage/injection/cost = 4                        | 897
      /storage/limits = [{hours: {from: 22, until: 2}, injectionRate: 0}]               | 760
      /storage/limits = [{from: '2027-03-29T06:00', until: '2027-03-29T09:00', injectionRate: 0}] | 800
      /storage/limits = [{injectionCost: 5}, {from: '2027-03-29', injectionCost: 1}]    | 853
      /storage/limits = [{to: '2027-03-28', ratchets: [{inventory: 0, injectionRate: 2, withdrawalRate: 2}]}] | 1360
      """)
  void aTermChangesThePriceByWhatItSays(String edits, double price) {
    assertThat(Pricings.result(battery(edits)).at("/estimates/intrinsicValue").asDouble())
        .isCloseTo(price, within(1e-6));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      /storage/injection/rate = 1                          | /storage/injection/power | not both
      /storage/maxCycles = -1                              | /storage/maxCycles       | Must be
      /storage/cyclesUsed = 2                              | /storage/cyclesUsed      | not given
      /storage/maxCycles = 1; /storage/cyclesUsed = 2      | /storage/cyclesUsed      | maxCycles
      /storage/inventory = 50; /storage/end = {maxInventory: 0}; /storage/maxCycles = 0.04 | /storage/maxCycles | Cannot be kept
      /storage/limits = [{hours: {from: 6, until: 6}, injectionRate: 0}]  | /storage/limits/0/hours/until | the same
      /storage/limits = [{hours: {from: 6, until: 9}}]     | /storage/limits/0        | Limits nothing
      /storage/limits = [{to: '2027-03-28', until: '2027-03-29', injectionRate: 0}] | /storage/limits/0/until | not both
      /storage/limits = [{from: '2027-03-28T02:30', injectionRate: 0}]    | /storage/limits/0/from | clocks
      /storage/exercise/frequency = 'daily'; /storage/limits = [{hours: {from: 6, until: 9}, injectionRate: 0}] | /storage/limits/0/hours | times of day
      """)
  void aFaultIsReportedOnceAtItsField(String edits, String pointer, String words) {
    assertOneFault(battery(edits), pointer, words);
  }
}
