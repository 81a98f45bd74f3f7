package io.snell.request;

import static io.snell.request.Reading.assertOneFault;
import static io.snell.request.Reading.resolve;
import static io.snell.web.support.Requests.edit;
import static io.snell.web.support.Requests.swing;
import static org.assertj.core.api.Assertions.assertThat;

import io.snell.engine.problem.PreparedProblem;
import io.snell.engine.product.volumes.Levels;
import io.snell.engine.product.volumes.VolumeTerms;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class VolumeTermsTest {
  private static final String TEN_DAYS =
      "{type: 'calendar', from: '2027-01-11', to: '2027-01-20', frequency: 'daily'}";

  private static JsonNode store(String... edits) {
    return edit(
        swing(
            "/contract",
            "/storage = {exercise: %s, capacity: 100, inventory: 30, injection: {rate: 5}, withdrawal: {rate: 2}}"
                .formatted(TEN_DAYS)),
        edits);
  }

  private static JsonNode volumes(String... edits) {
    return edit(
        swing(
            "/contract = {payoff: {type: 'forward', strike: 30}, exercise: %s, volumes: {minPerDate: 1, maxPerDate: 4}}"
                .formatted(TEN_DAYS)),
        edits);
  }

  private static VolumeTerms terms(JsonNode request) {
    return ((Levels) PreparedProblem.of(resolve(request).problem()).positions()).terms();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      /storage/end = {minInventory: 81} | /storage/end/minInventory | Is 81, which cannot be met on 2027-01-20: the inventory can only be from 10 to 80
      /storage/end = {maxInventory: 0}  | /storage/end/maxInventory | from 10 to 80
      /storage/limits = [{from: '2027-01-01', to: '2027-01-12', injectionRate: 0}, {from: '2027-01-14', to: '2027-01-31', minInventory: 45}] | /storage/limits/1/minInventory | on 2027-01-14: the inventory can only be from 22 to 40
      /storage/limits = [{from: '2027-01-11', to: '2027-01-15', maxInventory: 35}, {from: '2027-01-15', to: '2027-01-15', minInventory: 36}] | /storage/limits/1/minInventory | /storage/limits/0/maxInventory allows at most 35
      /storage/limits = [{from: '2027-01-12', to: '2027-01-11', injectionRate: 0}] | /storage/limits/0/to | before from
      /storage/limits = [{from: '2027-01-12', to: '2027-01-13'}] | /storage/limits/0 | Limits nothing
      /storage/end = {minInventory: 40, maxInventory: 30} | /storage/end/minInventory | more than maxInventory, 30
      /storage/inventory = 100.000000000001 | /storage/inventory    | Is 100.000000000001, which is more than capacity, 100.
      /storage/withdrawal               | /storage/withdrawal/rate  | Is required
      /storage/injection/efficiency = 94 | /storage/injection/efficiency | at most 1
      /storage/exercise/to = '2027-01-01' | /storage/exercise/to    | before from
      /model/forwardCurve/0/date = '2027-01-12' | /model/forwardCurve | 2027-01-11
      /model = {type: 'lognormal', assets: [{spot: 1, volatility: 0}, {spot: 1, volatility: 0}]} | /model/assets | one commodity
      /method = {type: 'published'}     | /method/type              | does not cover storage
      /contract = {payoff: {type: 'put', strike: 1}, exercise: {type: 'times', times: [1]}} | /storage | not both
      """)
  void aFaultInAStoreIsReportedOnceAtItsField(String edit, String pointer, String words) {
    assertOneFault(store(edit), pointer, words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      /contract/volumes/minTotal = 41   | /contract/volumes/minTotal | on 2027-01-20: the total taken can only be from 10 to 40
      /contract/volumes/maxTotal = 7.5  | /contract/volumes/maxTotal | on 2027-01-18: minPerDate and the earlier limits take the total to at least 8
      /contract/volumes/cumulative = [{date: '2027-01-13', max: 2}] | /contract/volumes/cumulative/0/max | on 2027-01-13: the total taken can only be from 3 to 12
      /contract/volumes/cumulative = [{date: '2027-01-05', min: 2}] | /contract/volumes/cumulative/0/min | the total is still 0
      /contract/volumes/minPerDate = 5  | /contract/volumes/minPerDate | more than maxPerDate, 4
      /contract/rights = 3              | /contract/rights           | not both
      /contract/minRights = 1           | /contract/minRights        | not both
      /contract/maxPerDate = 4          | /contract/maxPerDate       | not both
      /contract/quantity = 10           | /contract/quantity         | not both
      /contract/refraction = 1          | /contract/refraction       | with volumes
      """)
  void aFaultInVolumesIsReportedOnceAtItsField(String edit, String pointer, String words) {
    assertOneFault(volumes(edit), pointer, words);
  }

  @Test
  void ratchetsReplaceBothRatesInAnyOrder() {
    String ratchets =
        "/storage/ratchets = [{inventory: 100, injectionRate: 2, withdrawalRate: 9}, {inventory: 0, injectionRate: 6, withdrawalRate: 1}]";
    assertOneFault(store(ratchets, "/storage/withdrawal"), "/storage/injection/rate", "not both");
    VolumeTerms terms = terms(store(ratchets, "/storage/withdrawal", "/storage/injection"));
    assertThat(terms.highestFrom(0, 50)).isEqualTo(54);
    assertThat(terms.lowestFrom(0, 50)).isEqualTo(45);
  }

  @Test
  void aLimitCoversEveryHourOfItsDays() {
    VolumeTerms terms =
        terms(
            store(
                "/timeZone = 'America/Chicago'",
                "/storage/exercise/frequency = 'hourly'",
                "/storage/limits = [{from: '2027-01-12', to: '2027-01-12', withdrawalRate: 0}]"));
    assertThat(terms.limits().subList(24, 48)).allMatch(limits -> limits.mostFall() == 0);
    assertThat(terms.limits()).filteredOn(limits -> limits.mostFall() == 0).hasSize(24);
  }

  @Test
  void aPenaltyMakesTheMinimumSoft() {
    JsonNode soft = volumes("/contract/volumes/minTotal = 41", "/contract/shortfallPenalty = 6");
    assertThat(terms(soft).end()).isEqualTo(new VolumeTerms.End(0, false, 41, 6));
    assertThat(resolve(soft).warnings()).singleElement().asString().contains("always paid");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      /storage/limits = [{from: '2027-02-01', to: '2027-02-02', minInventory: 99}] | no exercise date
      /storage/injection/efficiency = 0.015 | give 0.985
      /storage/loss = 0.1                   | loses 10%
      /valuationDate = '2027-01-13'         | inventory counts as what the store holds today
      """)
  void whatIsValidButOddGetsAWarning(String edit, String words) {
    assertThat(resolve(store()).warnings()).isEmpty();
    assertThat(resolve(store(edit)).warnings()).singleElement().asString().contains(words);
  }

  @Property(tries = 100, seed = "1")
  void theMostThatInjectingEveryDayReachesIsAcceptedAndNoMore(@ForAll long seed) {
    Random random = new Random(seed);
    double loss = random.nextDouble() / 50;
    double rate = 1 + 5 * random.nextDouble();
    int outage = 11 + random.nextInt(10);
    double most = 30;
    for (int day = 11; day <= 20; day++) {
      most = (1 - loss) * most + (day == outage ? 0 : rate);
    }
    JsonNode request =
        store(
            "/storage/loss = " + loss,
            "/storage/injection/rate = " + rate,
            "/storage/limits = [{from: '2027-01-%d', to: '2027-01-%d', injectionRate: 0}]"
                .formatted(outage, outage));
    assertThat(
            terms(edit(request, "/storage/end = {minInventory: " + most + "}"))
                .limits()
                .get(9)
                .lowest())
        .isEqualTo(most);
    assertOneFault(
        edit(request, "/storage/end = {minInventory: " + (most + 1e-5) + "}"),
        "/storage/end/minInventory",
        "cannot be met on 2027-01-20");
  }

  @Test
  void aDescriptionTellsRequestsApart() {
    assertThat(resolve(store("/unit = 'MWh'", "/side = 'buyer'")).description())
        .isEqualTo(
            "Store of 100 MWh, 10 dates from 2027-01-11 to 2027-01-20; 1 mean-reverting factor; ball 0.2; buyer");
    assertThat(resolve(volumes()).description())
        .startsWith("Forward at 30, up to 4 a date, 10 dates");
  }
}
