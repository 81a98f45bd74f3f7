package io.snell.engine.published;

import static io.snell.engine.Problems.contract;
import static io.snell.engine.Problems.lognormal;
import static io.snell.engine.Problems.seller;
import static io.snell.engine.Problems.struck;
import static io.snell.engine.published.Cases.TINY;
import static io.snell.engine.published.Cases.price;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.snell.engine.Problems;
import io.snell.engine.ambiguity.Ambiguity;
import io.snell.engine.control.ContractState;
import io.snell.engine.fit.basis.FitStep;
import io.snell.engine.market.Underlying;
import io.snell.engine.policy.ExercisePolicy;
import io.snell.engine.policy.ExerciseRegion;
import io.snell.engine.problem.PreparedProblem;
import io.snell.engine.problem.Problem;
import io.snell.engine.product.Contract;
import io.snell.engine.product.Payoff.Shape;
import io.snell.engine.product.rights.Rights;
import io.snell.engine.published.plan.PublishedSettings;
import java.util.List;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;

/**
 * What the result says beside its bounds. The European call here, with σ = 0.2 and δ₁ = 0.25, is
 * worth its Black–Scholes price at a drift of σ δ₁ = 0.05.
 */
class PublishedFitTest {
  private static final PublishedSettings SIZES =
      new PublishedSettings(40_000, 40_000, 100, 50, 30, 1, 1);
  private static final PublishedResult EUROPEAN =
      price(
          seller(
              lognormal(0, 100, 0.2, 0),
              contract(struck(Shape.CALL, 100), new double[] {1}, Rights.of(1)),
              new Ambiguity.Ball(0.25, 0)),
          SIZES);

  @Test
  void theStoredTermsAreTheValueAndTheExposureOfBlackAndScholes() {
    FitStep step = EUROPEAN.fit().get(25);
    double[] factors = lognormal(0, 100, 0.2, 0).factorsAt(0.5, new double[] {105});
    double forward = 105 * Math.exp(0.05 * 0.5);
    double deviation = 0.2 * Math.sqrt(0.5);
    double d = Math.log(forward / 100) / deviation + deviation / 2;
    double value = forward * normal(d) - 100 * normal(d - deviation);
    double exposure = 0.2 * forward * normal(d);

    assertThat(step.time()).isEqualTo(0.5);
    assertThat(term(step, "value", factors)).isCloseTo(value, withinPercentage(1));
    assertThat(term(step, "beta1", factors)).isCloseTo(exposure, withinPercentage(2));
    assertThat(term(step, "value", factors) - term(step, "gamma", factors))
        .isCloseTo(0.25 * exposure * step.length(), withinPercentage(2));
  }

  @Test
  void aValueThatTheBasisSpansSurvivesManyStepsEvenWherePathsAreFew() {
    Problem pair = Cases.maxCall(new Ambiguity.None());
    Contract forward =
        Problems.contract(
            struck(Shape.FORWARD, 0),
            Underlying.AVERAGE,
            new double[] {3},
            new Rights(1, 1, 1, 0, null),
            1);
    PublishedSettings sizes = new PublishedSettings(5_000, 100, 100, 400, 9, 1, 1);

    FitStep step = price(seller(pair.market(), forward, pair.ambiguity()), sizes).fit().get(200);

    double[] corner = pair.market().factorsAt(1.5, new double[] {150, 150});
    assertThat(term(step, "value", corner))
        .isCloseTo(150 * Math.exp(-0.05 * 1.5 - 0.1 * 1.5), withinPercentage(1));
  }

  @Test
  void theProfileIsThatOfTheWorstModel() {
    double inTheMoney = normal((0.05 - 0.02) / 0.2);

    assertThat(EUROPEAN.profile().probability()[0])
        .isCloseTo(inTheMoney, within(4 * 0.55 / Math.sqrt(SIZES.lowerPaths())));
  }

  @Test
  void everyStepHasATermForEachDriverAndARowForEachState() {
    List<FitStep> fit = price(Cases.swing(2), TINY).fit();

    assertThat(fit).hasSize(40);
    FitStep step = fit.get(6);
    assertThat(step.exerciseDate()).isEqualTo(3);
    assertThat(step.states()).containsExactly(new ContractState(1, 0), new ContractState(2, 0));
    assertThat(step.terms())
        .allSatisfy(term -> assertThat(term.coefficients()).hasDimensions(2, 10))
        .extracting(FitStep.Term::name)
        .containsExactly("value", "gamma", "beta1", "betaTilde1");
  }

  @Test
  void aLargeFitIsKeptForTheExerciseDatesOnly() {
    PublishedSettings fine = new PublishedSettings(800, 100, 100, 2_000, 50, 1, 1);

    assertThat(price(Cases.swing(20), fine).fit()).hasSize(20);
  }

  @Test
  void theStoredPolicyExercisesWhereThePayoffBeatsBlackAndScholes() {
    Problem problem =
        seller(
            lognormal(0.1, 100, 0.2, 0),
            contract(struck(Shape.PUT, 100), new double[] {0.5, 1}, Rights.of(1)),
            new Ambiguity.None());
    FitStep step = price(problem, SIZES).fit().get(25);

    ExercisePolicy policy = new ExercisePolicy(PreparedProblem.of(problem));
    List<ExerciseRegion> regions = policy.scan(0, step).regions(Problems.state(problem, 0, 1));

    assertThat(regions).hasSize(1);
    double spot = regions.get(0).high();
    double deviation = 0.2 * Math.sqrt(0.5);
    double d = (Math.log(spot / 100) + 0.05) / deviation + deviation / 2;
    double put = 100 * Math.exp(-0.05) * normal(deviation - d) - spot * normal(-d);
    assertThat(100 - spot).isCloseTo(put, withinPercentage(2));
  }

  private static double term(FitStep step, String name, double[] factors) {
    FitStep.Term term =
        step.terms().stream().filter(t -> t.name().equals(name)).findFirst().orElseThrow();
    return step.basis().at(factors).dot(term.coefficients()[0]);
  }

  private static double normal(double x) {
    return new NormalDistribution().cumulativeProbability(x);
  }
}
