package io.snell.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.snell.engine.policy.Intrinsic;
import io.snell.engine.policy.KnownPrices;
import io.snell.engine.policy.Move;
import io.snell.engine.problem.PreparedProblem;
import io.snell.testing.Pricings;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** A plant's intrinsic value and schedule, against the tests' own programme. */
class PlantRulesTest {
  private static KnownPrices.Plan assertFeasible(JsonNode request, PlantRules rules) {
    KnownPrices.Plan plan = Intrinsic.of(PreparedProblem.of(Pricings.problem(request)));
    double[] powers = plan.moves().stream().mapToDouble(Move::amount).toArray();
    assertThat(rules.earned(rules.forwards(), powers))
        .as("the schedule of %s", request)
        .isCloseTo(plan.value(), within(1e-9 * (1 + Math.abs(plan.value()))));
    return plan;
  }

  @Test
  void theIntrinsicScheduleKeepsTheTermsAndNoneEarnsMore() {
    int running = 0;
    for (long seed = 1; seed <= 150; seed++) {
      JsonNode request = RandomPlants.atKnownPrices(seed);
      PlantRules rules = new PlantRules(request);
      double best = rules.best(rules.forwards());
      assertThat(assertFeasible(request, rules).value())
          .as("%s", request)
          .isCloseTo(best, within(1e-9 * (1 + Math.abs(best))));
      running += best != 0 ? 1 : 0;
    }
    assertThat(running).isGreaterThan(100);
  }

  @Test
  void soItIsWhereStartsAreChargedAFee() {
    JsonNode request = KnownPrice.Family.MANY_STARTS.draw(2).request();
    assertThat(Pricings.problem(request).product().rationing().isNone()).isFalse();
    PlantRules rules = new PlantRules(request);
    double best = rules.best(rules.forwards());
    assertThat(assertFeasible(request, rules).value()).isCloseTo(best, within(1e-6 * best));
  }
}
