package io.snell.engine.published;

import static io.snell.engine.Problems.alone;
import static io.snell.engine.Problems.contract;
import static io.snell.engine.Problems.lognormal;
import static io.snell.engine.Problems.seller;
import static io.snell.engine.Problems.struck;
import static io.snell.engine.Problems.uniform;

import io.snell.engine.Bracket;
import io.snell.engine.Monitor;
import io.snell.engine.Problems;
import io.snell.engine.ambiguity.Ambiguity;
import io.snell.engine.market.Anchor;
import io.snell.engine.market.JumpSize;
import io.snell.engine.market.Lognormal;
import io.snell.engine.market.Lognormal.Asset;
import io.snell.engine.market.MeanReverting;
import io.snell.engine.market.RateCurve;
import io.snell.engine.market.Scale;
import io.snell.engine.market.Underlying;
import io.snell.engine.math.Matrices;
import io.snell.engine.problem.Problem;
import io.snell.engine.product.Payoff.Shape;
import io.snell.engine.product.rights.Rights;
import io.snell.engine.published.plan.PublishedSettings;
import java.util.List;

/** The paper's examples. */
public final class Cases {
  static final PublishedSettings SMALL = new PublishedSettings(10_000, 20_000, 500, 100, 16, 8, 1);
  static final PublishedSettings TINY = new PublishedSettings(3_000, 3_000, 300, 40, 8, 2, 1);

  /** The paper's call with δ₁ = 0.1, from a finite-difference grid at two resolutions. */
  static final double CALL_PRICE = 9.4145;

  private Cases() {}

  static Problem call() {
    return seller(
        lognormal(0.05, 100, 0.2, 0.1),
        contract(struck(Shape.CALL, 100), uniform(3, 10), Rights.of(1)),
        new Ambiguity.Ball(0.1, 0));
  }

  static Problem maxCall(Ambiguity ambiguity) {
    Asset asset = Problems.asset(100, 0.2, 0.1);
    return seller(
        new Lognormal(RateCurve.flat(0.05), List.of(asset, asset), Matrices.identity(2), List.of()),
        Problems.contract(struck(Shape.CALL, 100), Underlying.MAX, uniform(3, 10), Rights.of(1), 1),
        ambiguity);
  }

  static Problem swing(int rights) {
    return seller(
        spiky(),
        contract(struck(Shape.CALL, 10), uniform(5, 20), Rights.of(rights)),
        new Ambiguity.Ball(0.2, 0.2));
  }

  public static MeanReverting spiky() {
    return new MeanReverting(
        RateCurve.flat(0),
        List.of(Problems.factor(10, 0.25)),
        Matrices.identity(1),
        List.of(new MeanReverting.Spike(50, 1, new JumpSize.Fixed(0.06))),
        new Anchor.Spot(10),
        Scale.LOG);
  }

  static PublishedResult price(Problem problem, PublishedSettings settings) {
    return PublishedPricer.price(problem, settings, alone(Monitor.PATIENT));
  }

  /** Allows for a reference price that is rounded to five digits. */
  static void assertBrackets(Bracket bounds, double price) {
    double rounding = 1e-4 * Math.abs(price) + 1e-9;
    Problems.assertBrackets(bounds, price - rounding, price + rounding);
  }
}
