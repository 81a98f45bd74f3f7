package io.snell.engine.product.rights;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.snell.engine.Bracket;
import io.snell.engine.Problems;
import io.snell.engine.adaptive.AdaptiveResult;
import io.snell.engine.fit.basis.FitStep;
import io.snell.engine.policy.ExercisePolicy;
import io.snell.engine.policy.ExerciseRegion;
import io.snell.engine.problem.PreparedProblem;
import io.snell.engine.problem.Problem;
import io.snell.reference.GridSolver;
import io.snell.testing.Pricings;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

/** Where theory says that waiting loses nothing, the policy waits, and the price is unchanged. */
class WaitingTest {
  private static JsonNode request(
      String shape, int rights, String asset, String terms, String rest) {
    return Pricings.json(
        """
        {"valuationDate": "2027-01-01",
         "model": {"type": "lognormal", "rate": 0, "assets": [{"spot": 100, "volatility": 0.2 %s}]},
         "contract": {"payoff": {"type": "%s", "strike": 100}, "rights": %d %s,
           "exercise": {"type": "uniform", "maturity": 1, "intervals": 12}} %s}
        """,
        asset, shape, rights, terms, rest);
  }

  private static List<ExerciseRegion> regions(
      Problem problem, AdaptiveResult result, int date, int rights) {
    ExercisePolicy policy = new ExercisePolicy(PreparedProblem.of(problem));
    FitStep step =
        result.fit().stream().filter(each -> each.exerciseDate() == date).findFirst().orElse(null);
    return policy.scan(date, step).regions(Problems.state(problem, date, rights));
  }

  @ParameterizedTest
  @CsvSource({"call, 1", "put, 1", "straddle, 1", "call, 3", "put, 3"})
  void atARateOfZeroTheRightsAreKeptForTheLastDates(String shape, int rights) {
    Problem problem = Pricings.problem(request(shape, rights, "", "", ""));
    AdaptiveResult result = Problems.adaptive(problem, 0.005);
    for (int date = 0; date <= 12 - rights; date++) {
      assertThat(result.profile().probability()[date]).isZero();
      for (int left = 1; left <= rights; left++) {
        assertThat(regions(problem, result, date, left)).isEmpty();
      }
    }
    assertThat(result.profile().probability()[13 - rights]).isGreaterThan(0.4);
  }

  @Test
  void aCallIsExercisedEarlyOnlyJustBeforeItsDividendAndInOneRegion() {
    String dividend = ", \"dividends\": [{\"date\": \"2027-07-15\", \"amount\": 5}]";
    Problem problem = Pricings.problem(request("call", 1, dividend, "", ""));
    AdaptiveResult result = Problems.adaptive(problem, 0.005);
    for (int date = 0; date < 12; date++) {
      assertThat(regions(problem, result, date, 1)).as("date " + date).hasSize(date == 6 ? 1 : 0);
      assertThat(result.profile().probability()[date] > 0).isEqualTo(date == 6);
    }
  }

  /** The lower bound follows the rule, so a rule that lost money would leave a gap. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          call     | 3 | ''                       | ', "refraction": 2' | ''
          straddle | 4 | ''                       | ', "maxPerDate": 2' | ''
          call     | 2 | ', "dividendYield": 0.05' | ''                 | ''
          put      | 2 | ', "dividendYield": 0.05' | ''                 | ''
          call     | 3 | ', "dividends": [{"date": "2027-07-15", "amount": 5}]' | ', "refraction": 1' | ''
          straddle | 2 | '' | '' | ', "ambiguity": {"type": "ball", "drift": 0.2}'
          call     | 1 | '' | '' | ', "ambiguity": {"type": "ball", "drift": 0.2}, "side": "buyer"'
          """)
  void theRuleNeverChangesAPrice(
      String shape, int rights, String asset, String terms, String rest) {
    JsonNode request = request(shape, rights, asset, terms, rest);
    GridSolver.Price price = GridSolver.extrapolated(request, 40);
    Bracket bounds = Problems.adaptive(Pricings.problem(request), 0.002).bounds();
    Problems.assertBrackets(bounds, price.low(), price.high());
    assertThat(bounds.lower().value()).isCloseTo(price.value(), within(0.003 * price.value()));
  }
}
