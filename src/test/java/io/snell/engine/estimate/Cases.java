package io.snell.engine.estimate;

import static io.snell.engine.Problems.contract;
import static io.snell.engine.Problems.struck;

import io.snell.engine.Problems;
import io.snell.engine.adaptive.AdaptivePricer;
import io.snell.engine.adaptive.AdaptiveResult;
import io.snell.engine.adaptive.AdaptiveSettings;
import io.snell.engine.ambiguity.Ambiguity;
import io.snell.engine.market.Anchor;
import io.snell.engine.market.MeanReverting;
import io.snell.engine.market.RateCurve;
import io.snell.engine.market.Scale;
import io.snell.engine.math.Matrices;
import io.snell.engine.problem.Problem;
import io.snell.engine.product.Contract;
import io.snell.engine.product.Payoff.Shape;
import io.snell.engine.product.rights.Rights;
import io.snell.testing.Pricings;
import java.util.List;
import org.apache.commons.math3.distribution.NormalDistribution;
import tools.jackson.databind.node.ObjectNode;

/** Problems and closed forms that the tests of the estimates share. */
final class Cases {
  static final NormalDistribution NORMAL = new NormalDistribution();
  static final Ambiguity NONE = new Ambiguity.None();

  private Cases() {}

  /** Black's formula, undiscounted. The vega is by the deviation of the log price. */
  record Black(double price, double delta, double gamma, double vega) {
    static Black call(double forward, double strike, double deviation) {
      double d = Math.log(forward / strike) / deviation + deviation / 2;
      double delta = NORMAL.cumulativeProbability(d);
      return new Black(
          forward * delta - strike * NORMAL.cumulativeProbability(d - deviation),
          delta,
          NORMAL.density(d) / (forward * deviation),
          forward * NORMAL.density(d));
    }
  }

  /** Prices at the default tolerance. */
  static AdaptiveResult price(Problem problem, long seed, boolean sensitivities) {
    return AdaptivePricer.price(
        problem, new AdaptiveSettings(0.005, 1e-6, seed, sensitivities), Problems.onAllCores());
  }

  static Contract call(double strike, double[] times, int rights) {
    return contract(struck(Shape.CALL, strike), times, Rights.of(rights));
  }

  /** Returns one factor around a flat forward curve, at a rate of zero. */
  static MeanReverting curve(
      double forward, double speed, double volatility, MeanReverting.Spike... spikes) {
    return new MeanReverting(
        RateCurve.flat(0),
        List.of(Problems.factor(speed, volatility)),
        Matrices.identity(1),
        List.of(spikes),
        new Anchor.ForwardCurve(new double[] {0}, new double[] {forward}),
        Scale.LOG);
  }

  /** Returns a weekly store on a curve of two points. */
  static ObjectNode store(double first, double second, double volatility, String side) {
    return Pricings.json(
        """
        {"valuationDate": "2027-01-01",
         "model": {"type": "meanReverting", "rate": 0.05,
           "factors": [{"meanReversion": 6, "volatility": %s}],
           "forwardCurve": [{"date": "2027-01-01", "price": %s}, {"date": "2027-03-01", "price": %s}]},
         "storage": {"exercise": {"type": "calendar", "from": "2027-01-08", "to": "2027-04-30", "frequency": "weekly"},
           "capacity": 100, "inventory": 20, "end": {"maxInventory": 0},
           "settlement": {"dayOfNextMonth": 20},
           "injection": {"rate": 20, "cost": 0.3}, "withdrawal": {"rate": 30, "cost": 0.3}},
         "ambiguity": {"type": "ball", "drift": 0.2}, "side": "%s"}
        """,
        volatility, first, second, side);
  }
}
