package io.snell.engine.product;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.snell.engine.Problems;
import io.snell.engine.adaptive.AdaptiveResult;
import io.snell.engine.ambiguity.Ambiguity;
import io.snell.engine.ambiguity.Side;
import io.snell.engine.control.Moves;
import io.snell.engine.control.Positions;
import io.snell.engine.control.States;
import io.snell.engine.market.Lognormal;
import io.snell.engine.market.Market;
import io.snell.engine.market.RateCurve;
import io.snell.engine.math.Matrices;
import io.snell.engine.policy.Intrinsic;
import io.snell.engine.policy.KnownPrices;
import io.snell.engine.problem.Hedge;
import io.snell.engine.problem.PreparedProblem;
import io.snell.engine.problem.Problem;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;

/** Shows all that the engine needs of a new product. */
class NewProductTest {
  /** Earns the price less its fuel on each date that it runs, and pays for each start. */
  private record Plant(double[] times, double fuel, double startCost) implements Product {
    private static final int OFF = 0;
    private static final int ON = 1;

    @Override
    public List<Leg> legs(Market market) {
      Payoff margin = Problems.struck(Payoff.Shape.FORWARD, fuel);
      return List.of(
          new PayoffLeg(margin, underlying(), market.rates().discounted(1, times), true));
    }

    @Override
    public Positions positions(Market market, Rivalry rivalry) {
      return new States(dates(), 2, 2) {
        @Override
        public int initial() {
          return OFF;
        }

        @Override
        public void list(int date, double position, Moves moves) {
          boolean last = date == times.length - 1;
          double cost = position == OFF ? startCost * market.rates().discount(times[date]) : 0;
          moves.clear();
          moves.add(0, 0, 0, 0, last ? FINISHED : OFF);
          moves.add(1, 0, 1, -cost, last ? FINISHED : ON);
        }
      };
    }
  }

  private static final Market MARKET =
      new Lognormal(
          RateCurve.flat(0), List.of(Problems.asset(100, 0.3, 0)), Matrices.identity(1), List.of());

  /** With free starts the plant is a strip of calls, which the seller's rival drives up. */
  @Test
  void itIsPricedUnderAmbiguity() {
    double[] times = {0.5, 1};
    AdaptiveResult result =
        Problems.adaptive(
            Problems.seller(MARKET, new Plant(times, 100, 0), new Ambiguity.Ball(0.2, 0)), 0.002);
    NormalDistribution normal = new NormalDistribution(null, 0, 1);
    double price = 0;
    double delta = 0;
    for (double time : times) {
      double growth = Math.exp(0.2 * 0.3 * time);
      double score = (0.2 + 0.3 / 2) * Math.sqrt(time);
      delta += growth * normal.cumulativeProbability(score);
      price +=
          100
              * (growth * normal.cumulativeProbability(score)
                  - normal.cumulativeProbability(score - 0.3 * Math.sqrt(time)));
    }
    Problems.assertBrackets(result.bounds(), price, price);
    assertThat(result.deltas().get(0).value()).isCloseTo(delta, withinPercentage(0.5));
  }

  /** It starts once and never stops, so selling its output leaves a certain 3 · 99 − 20. */
  @Test
  void itCanBeHedged() {
    Plant plant = new Plant(new double[] {0.1, 0.2, 0.3}, 1, 20);
    Hedge hedge = new Hedge(Optional.of(Forwards.of(new double[3][1], MARKET, plant)), List.of());
    Problem problem = new Problem(MARKET, plant, new Ambiguity.Ball(0.5, 0), Side.BUYER, hedge);
    PreparedProblem prepared = PreparedProblem.of(problem);
    KnownPrices.Plan plan = Intrinsic.of(prepared);
    assertThat(plan.value()).isCloseTo(277, withinPercentage(1e-9));
    Problems.assertBrackets(
        Problems.adaptive(Intrinsic.hedged(prepared, plan), 0.001).bounds(), 277, 277);
  }
}
