package io.snell.engine.policy;

import static io.snell.engine.Problems.contract;
import static io.snell.engine.Problems.lognormal;
import static io.snell.engine.Problems.seller;
import static io.snell.engine.Problems.struck;
import static io.snell.engine.Problems.uniform;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.snell.engine.Problems;
import io.snell.engine.ReferenceCase;
import io.snell.engine.ambiguity.Ambiguity;
import io.snell.engine.fit.ZeroFit;
import io.snell.engine.fit.basis.FitStep;
import io.snell.engine.market.Lognormal;
import io.snell.engine.market.RateCurve;
import io.snell.engine.market.Underlying;
import io.snell.engine.market.filter.FactorLaw;
import io.snell.engine.market.filter.PriceFilter;
import io.snell.engine.math.Matrices;
import io.snell.engine.problem.PreparedProblem;
import io.snell.engine.problem.Problem;
import io.snell.engine.product.Contract;
import io.snell.engine.product.Payoff.Shape;
import io.snell.engine.product.rights.Rights;
import io.snell.engine.product.rights.RightsStates;
import io.snell.reference.GridSolver;
import io.snell.testing.Pricings;
import io.snell.web.support.Requests;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import tools.jackson.databind.JsonNode;

class ExercisePolicyTest {

  private static JsonNode request(Shape shape, int rights, double radius) {
    return Pricings.json(
        """
        {"model": {"type": "lognormal", "rate": 0.06,
           "assets": [{"spot": 100, "volatility": 0.2, "dividendYield": %s}]},
         "contract": {"payoff": {"type": "%s", "strike": 100}, "rights": %d,
           "exercise": {"type": "uniform", "maturity": 3, "intervals": 10}},
         "ambiguity": {"type": "ball", "drift": %s}}
        """,
        shape == Shape.PUT ? 0 : 0.1, shape.name().toLowerCase(Locale.ROOT), rights, radius);
  }

  private static Problem bermudan(Shape shape, int rights, double radius) {
    return Pricings.problem(request(shape, rights, radius));
  }

  /** Returns by date the finite ends of the exercise regions. */
  private static double[][] boundaries(Problem problem, int rightsLeft) {
    List<FitStep> fit = Problems.adaptive(problem, 0.003).fit();
    ExercisePolicy policy = new ExercisePolicy(PreparedProblem.of(problem));
    double[][] result = new double[problem.product().dates()][];
    Arrays.setAll(
        result,
        date -> {
          FitStep step =
              fit.stream().filter(each -> each.exerciseDate() == date).findFirst().orElse(null);
          double position = Problems.state(problem, date, rightsLeft);
          return policy.scan(date, step).regions(position).stream()
              .flatMapToDouble(region -> DoubleStream.of(region.low(), region.high()))
              .filter(Double::isFinite)
              .toArray();
        });
    return result;
  }

  /** A forward is taken from some price upwards, however far up and however few rights are left. */
  @Test
  void aLowRankFitHasOneBoundaryAlsoAtItsFewestAndMostRights() {
    Problem problem = ReferenceCase.named("contracts/gas-year-take-or-pay").problem();
    ExercisePolicy policy = new ExercisePolicy(PreparedProblem.of(problem));
    List<FitStep> fit = Problems.adaptive(problem, 0.005).fit();
    assertThat(fit.get(0).weights()).isNotEmpty();
    for (FitStep step : fit) {
      int date = step.exerciseDate();
      for (int rights : date % 10 == 0 ? new int[] {1, 2, 45, 90} : new int[0]) {
        int position = Problems.state(problem, date, rights);
        if (position != RightsStates.FORBIDDEN) {
          assertThat(policy.scan(date, step).regions(position))
              .as("date %d with %d rights", date, rights)
              .hasSizeLessThanOrEqualTo(1)
              .allMatch(region -> region.high() == Double.POSITIVE_INFINITY);
        }
      }
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"CALL", "PUT", "STRADDLE"})
  void theBoundariesAreThoseOfAGridFromTodayOn(Shape shape) {
    Problem problem = bermudan(shape, 2, 0.1);
    GridSolver reference = new GridSolver(request(shape, 2, 0.1), 60);
    double[][] found = boundaries(problem, 2);
    for (int date = 0; date < 9; date++) {
      double[] expected = reference.boundaries(date, 2);
      assertThat(found[date]).as("date %d", date).hasSize(shape == Shape.STRADDLE ? 2 : 1);
      for (int i = 0; i < found[date].length; i++) {
        // The reference's nodes are 0.6% apart.
        assertThat(found[date][i])
            .as("date %d", date)
            .isCloseTo(expected[i], withinPercentage(0.5));
      }
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"CALL", "PUT"})
  void moreAmbiguityMakesTheSellerWaitLonger(Shape shape) {
    double[][] plain = boundaries(bermudan(shape, 1, 0), 1);
    double[][] ambiguous = boundaries(bermudan(shape, 1, 0.1), 1);
    for (int date = 0; date < 10; date++) {
      assertThat((ambiguous[date][0] - plain[date][0]) * (shape == Shape.CALL ? 1 : -1))
          .isGreaterThan(0.3);
    }
  }

  @Test
  void theSliceOfABasketFollowsOneAssetOnEveryDate() {
    List<Lognormal.Asset> assets =
        List.of(Problems.asset(100, 0.2, 0.12), Problems.asset(100, 0.3, 0.05));
    Contract calls =
        Problems.contract(struck(Shape.CALL, 100), Underlying.MAX, uniform(2, 8), Rights.of(1), 1);
    double[][] found =
        boundaries(
            seller(
                new Lognormal(RateCurve.flat(0.04), assets, Matrices.identity(2), List.of()),
                calls,
                new Ambiguity.None()),
            1);
    assertThat(found[0][0]).isGreaterThan(found[1][0]).isCloseTo(found[1][0], withinPercentage(5));
  }

  @Test
  void aFitOfNothingSellsAllThatTheEndTermsAllow() {
    Problem problem = Pricings.problem(Requests.store());
    List<FitStep> fit = new ZeroFit(PreparedProblem.of(problem)).export();
    ExercisePolicy policy = new ExercisePolicy(PreparedProblem.of(problem));
    Decision decision = policy.on(7, fit.get(8)).decide(10, FactorLaw.known(new double[1]));
    // The last date can add 17.5 of the 20 that must be left.
    assertThat(decision.best().amount()).isCloseTo(-7.5, withinPercentage(1e-6));
    assertThat(policy.scan(7, fit.get(8)).rule(10).regions())
        .containsExactly(
            new ExerciseRegion(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, -1));
  }

  @Test
  void theLastDateWeighsTheRewardAgainstThePenalty() {
    Contract takeOrPay =
        contract(struck(Shape.FORWARD, 100), new double[] {1}, new Rights(3, 2, 3, 0, 5.0));
    Problem problem = seller(lognormal(0, 100, 0.2, 0), takeOrPay, new Ambiguity.None());
    ExercisePolicy policy = new ExercisePolicy(PreparedProblem.of(problem));
    double position = Problems.state(problem, 0, 3);
    assertThat(
            DoubleStream.of(94, 96, 101)
                .mapToObj(
                    price -> PriceFilter.of(problem.market()).on(1).apply(new double[] {price}))
                .map(law -> policy.on(0, null).decide(position, law).best().amount()))
        .containsExactly(0.0, 2.0, 3.0);
  }
}
